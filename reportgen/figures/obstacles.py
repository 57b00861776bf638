"""What is already on the page, filed in a grid so that a question costs the same in any size of figure."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator

from reportgen.figures.plane import Box, bounding, box_at, line_meets_box, segments_cross

_CELL = 32.0
# The bounds, then for a line its two ends and half its width. A solid box has both ends at 0.
_Entry = tuple[float, float, float, float, complex, complex, float]


class Obstacles:
    def __init__(self) -> None:
        self._cells: defaultdict[tuple[float, float], list[_Entry]] = defaultdict(list)

    def add_box(self, box: Box) -> None:
        self._file((*box, 0j, 0j, 0.0))

    def add_line(self, start: complex, end: complex, margin: float) -> None:
        left, right = (start.real, end.real) if start.real < end.real else (end.real, start.real)
        bottom, top = (start.imag, end.imag) if start.imag < end.imag else (end.imag, start.imag)
        self._file((left - margin, bottom - margin, right + margin, top + margin, start, end, margin))

    def hit(self, box: Box) -> bool:
        left, bottom, right, top = box
        for cell in _cells(left, bottom, right, top):
            for x0, y0, x1, y1, start, end, margin in self._cells.get(cell, ()):
                if x0 < right and left < x1 and y0 < top and bottom < y1:  # noqa: SIM102
                    if start == end or line_meets_box(start, end, box, margin):
                        return True
        return False

    def crossings(self, start: complex, end: complex) -> int:
        """How many lines and boxes a line runs through."""
        return sum(
            line_meets_box(start, end, Box(*entry[:4]))
            if entry[4] == entry[5]
            else segments_cross(start, end, *entry[4:6])
            for entry in self._within(bounding((start, end)))
        )

    def lines_near(self, point: complex) -> list[tuple[complex, complex]]:
        return [(entry[4], entry[5]) for entry in self._within(box_at(point, 1 + 1j))]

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

    def _within(self, box: Box) -> Iterator[_Entry]:
        left, bottom, right, top = box
        near = dict.fromkeys(
            entry
            for cell in _cells(*box)
            for entry in self._cells.get(cell, ())
            if entry[0] < right and left < entry[2] and entry[1] < top and bottom < entry[3]
        )
        return iter(near)

    def _file(self, entry: _Entry) -> None:
        for cell in _cells(*entry[:4]):
            self._cells[cell].append(entry)


def _cells(left: float, bottom: float, right: float, top: float) -> list[tuple[int, int]]:
    rows = range(int(bottom // _CELL), int(top // _CELL) + 1)
    return [(column, row) for column in range(int(left // _CELL), int(right // _CELL) + 1) for row in rows]
