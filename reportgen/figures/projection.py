"""From the structure's coordinates to the page, with room made for short segments."""

from __future__ import annotations

import bisect
from collections.abc import Iterable, Iterator
from itertools import accumulate, pairwise

from reportgen.figures import scene as items
from reportgen.figures.course import Course
from reportgen.figures.plane import RIGHT, UP, bounding, cross, dot, unit
from reportgen.figures.scene import Point, Scene, Track
from reportgen.figures.sizing import beam_sizing, plane_sizing

_SHORTEST_ON_LINE, _SHORTEST_IN_FRAME = 30.0, 22.0
# A ruler may grow to this length; a longer one only shares its length out anew.
_FREE_LENGTH = 80.0


class Projection:
    """Scenes with the same members get the same projection, so that a beam's diagrams line up."""

    def __init__(self, scene: Scene, zoom: float = 1.0) -> None:
        courses = [_course(track) for track in _tracks(scene)]
        points = [course.at(fraction) for course in courses for fraction in course.fractions()]
        points += [complex(*point) for point in _points(scene)]
        extent = bounding(points or [0j])
        self._origin = extent.centre
        self._offsets = [point - self._origin for point in points]
        size = max(extent.width, extent.height)
        line = _common_line(points, size)
        self.is_beam = line is not None and abs(line.imag) < 1e-6
        scale, self.strips = 1.0, 1
        # It is names that need the length; a shape without them is better seen whole.
        may_fold = sum(isinstance(item, items.Joint) and item.label is not None for item in scene.items) > 8
        if self.is_beam:
            scale, self.strips = beam_sizing(scene.size, _distinct(point.real for point in points), may_fold)
        elif size:
            scale, self.strips = plane_sizing(
                scene.size, extent, [course.length for course in courses], may_fold
            )
        self._scale = scale * zoom * scene.zoom
        # Only along a line, or along the axes of a square frame, can gaps be widened with no angle changed.
        self._rulers: list[_Ruler] = []
        if any(isinstance(item, items.Deflected) for item in scene.items):
            pass  # Uneven gaps would put kinks in a smooth curve.
        elif line is not None:
            self._rulers = [_Ruler(line, self._offsets, self._scale, _SHORTEST_ON_LINE)]
        elif courses and all(_is_square(course) for course in courses):
            self._rulers = [
                _Ruler(axis, self._offsets, self._scale, _SHORTEST_IN_FRAME) for axis in (RIGHT, UP)
            ]
        self.body = bounding([self._placed(offset) for offset in self._offsets] or [0j])

    def point(self, point: Point) -> complex:
        return self._placed(complex(*point) - self._origin)

    def course(self, track: Track) -> Course:
        centre = None if track.centre is None else self.point(track.centre)
        return Course(self.point(track.start), self.point(track.end), centre, track.sweep)

    def stations(self) -> list[float]:
        """Each x on the page at which something stands, from left to right."""
        return _distinct(self._placed(offset).real for offset in self._offsets)

    def _placed(self, offset: complex) -> complex:
        if not self._rulers:
            return offset * self._scale
        return sum(ruler.place(offset) for ruler in self._rulers)


class _Ruler:
    """A scale along one axis that widens the short gaps between points, at the expense of the long ones."""

    def __init__(self, axis: complex, points: list[complex], scale: float, shortest: float) -> None:
        self._axis = axis
        self._stations = _distinct(dot(point, axis) for point in points)
        gaps = [(end - start) * scale for start, end in pairwise(self._stations)]
        total = sum(gaps)
        least = min(shortest, max(0.9 * total, _FREE_LENGTH) / max(1, len(gaps)))
        spare, rest, shrink = total, total, 1.0
        for gap in sorted(gaps)[:-1]:
            if gap * shrink >= least:
                break
            spare, rest = spare - least, rest - gap
            shrink = spare / rest
        places = list(accumulate((max(least, gap * shrink) for gap in gaps), initial=0.0))
        self._places = [place - places[-1] / 2 for place in places]

    def place(self, point: complex) -> complex:
        if len(self._stations) < 2:
            return 0j
        along = dot(point, self._axis)
        index = min(max(bisect.bisect(self._stations, along), 1), len(self._stations) - 1)
        (start, end), (low, high) = self._stations[index - 1 : index + 1], self._places[index - 1 : index + 1]
        return self._axis * (low + (high - low) * (along - start) / (end - start))


def _distinct(values: Iterable[float]) -> list[float]:
    ordered = sorted(values)
    tiny = (ordered[-1] - ordered[0]) * 1e-7
    return ordered[:1] + [value for before, value in pairwise(ordered) if value - before > tiny]


def _is_square(course: Course) -> bool:
    along = course.tangent(0)
    return course.centre is None and abs(along.real * along.imag) < 1e-7


def _common_line(points: list[complex], size: float) -> complex | None:
    if size == 0:
        return None
    axis = unit(max(points, key=lambda point: abs(point - points[0])) - points[0])
    return axis if all(abs(cross(axis, point - points[0])) < size * 1e-7 for point in points) else None


def _course(track: Track) -> Course:
    centre = None if track.centre is None else complex(*track.centre)
    return Course(complex(*track.start), complex(*track.end), centre, track.sweep)


def _tracks(scene: Scene) -> list[Track]:
    drawn = (items.MemberLine, items.Plot, items.Deflected, items.LoadBand)
    return list(dict.fromkeys(item.track for item in scene.items if isinstance(item, drawn)))


def _points(scene: Scene) -> Iterator[Point]:
    for item in scene.items:
        if isinstance(item, items.Dimension):
            yield from (item.start, item.end)
        elif isinstance(item, items.Coordinate):
            yield from (item.track.start, item.track.end)
            if item.whole and item.track.centre is not None:
                yield item.track.centre
        elif isinstance(item, items.Joint | items.SupportSymbol | items.ForceArrow | items.CoupleArrow):
            yield item.at
