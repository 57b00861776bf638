"""What is already on the page, filed in a grid so that a question costs the same in any size of figure.

A box with `along` is turned about its centre, so that its width lies in that direction.
"""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator

from reportgen.figures.plane import RIGHT, Box, bounding, box_at, line_meets_box, segments_cross, unit

_CELL = 32.0
# The bounds, then for a line its two ends and half its width. A solid box has both ends at 0.
Entry = tuple[float, float, float, float, complex, complex, float]


class Obstacles:
    def __init__(self) -> None:
        self._cells: defaultdict[tuple[int, int], list[Entry]] = defaultdict(list)

    def add_box(self, box: Box, along: complex = RIGHT) -> Entry:
        if along == RIGHT:
            return self._file((*box, 0j, 0j, 0.0))
        reach = along * box.width / 2
        return self._file((*box.turned(along), box.centre - reach, box.centre + reach, box.height / 2))

    def add_line(self, start: complex, end: complex, margin: float) -> None:
        left, right = (start.real, end.real) if start.real < end.real else (end.real, start.real)
        bottom, top = (start.imag, end.imag) if start.imag < end.imag else (end.imag, start.imag)
        self._file((left - margin, bottom - margin, right + margin, top + margin, start, end, margin))

    def remove(self, entry: Entry) -> None:
        for cell in _cells(*entry[:4]):
            self._cells[cell].remove(entry)

    def hit(self, box: Box, along: complex = RIGHT) -> bool:
        return any(self.meeting(box, along))

    def meeting(self, box: Box, along: complex = RIGHT) -> Iterator[Entry]:
        """What a box overlaps, perhaps more than once."""
        if along != RIGHT:
            yield from (entry for entry in self.meeting(box.turned(along)) if _meets(entry, box, along))
            return
        left, bottom, right, top = box
        for cell in _cells(left, bottom, right, top):
            for entry in self._cells.get(cell, ()):
                if entry[0] < right and left < entry[2] and entry[1] < top and bottom < entry[3]:
                    start, end, margin = entry[4:]
                    if start == end or line_meets_box(start, end, box, margin):
                        yield entry

    def crossings(self, start: complex, end: complex) -> int:
        """How many lines and boxes a line runs through."""
        return sum(
            line_meets_box(start, end, Box(*entry[:4]))
            if entry[4] == entry[5]
            else segments_cross(start, end, *entry[4:6])
            for entry in set(self.meeting(bounding((start, end))))
        )

    def lines_near(self, point: complex) -> list[tuple[complex, complex]]:
        return [(entry[4], entry[5]) for entry in dict.fromkeys(self.meeting(box_at(point, 1 + 1j)))]

    def free_run(self, start: complex, direction: complex, limit: float, margin: float = 1.5) -> float:
        """How far a line can go before it comes within `margin` of anything."""
        if limit <= 0 or not self.hit(bounding((start, start + direction * limit)).grown(margin)):
            return limit
        if limit < 2:
            return 0.0
        half = limit / 2
        first = self.free_run(start, direction, half, margin)
        return (
            first if first < half else half + self.free_run(start + direction * half, direction, half, margin)
        )

    def _file(self, entry: Entry) -> Entry:
        for cell in _cells(*entry[:4]):
            self._cells[cell].append(entry)
        return entry


def _meets(entry: Entry, box: Box, along: complex) -> bool:
    """Whether an entry overlaps a turned box, seen from the box's own axes."""
    centre, (start, end, margin) = box.centre, entry[4:]
    if start == end:
        solid = Box(*entry[:4])
        return (
            solid.turned(1 / along).moved(centre + (solid.centre - centre) / along - solid.centre).meets(box)
        )
    start, end = centre + (start - centre) / along, centre + (end - centre) / along
    side = unit(end - start) * margin * 1j
    outline = bounding((start + side, start - side, end + side, end - side))
    return outline.meets(box) and line_meets_box(start, end, box, margin)


def _cells(left: float, bottom: float, right: float, top: float) -> list[tuple[int, int]]:
    rows = range(int(bottom // _CELL), int(top // _CELL) + 1)
    return [(column, row) for column in range(int(left // _CELL), int(right // _CELL) + 1) for row in rows]
