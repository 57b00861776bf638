"""From the structure's coordinates to the page: the scale, and room for a beam's short segments."""

from __future__ import annotations

import bisect
import cmath
import math
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import pairwise
from statistics import median

from reportgen.figures import scene as items
from reportgen.figures.plane import Box, bounding, cross, dot, unit
from reportgen.figures.scene import Point, Scene, Track

WIDTHS = {"full": 460.0, "half": 226.0, "small": 185.0}
# The room for the members alone, and for a straight beam, which needs more for its loads.
_ROOMS = {"full": (280.0, 125.0), "half": (140.0, 105.0), "small": (105.0, 70.0)}
_BEAM_SPANS = {"full": 320.0, "half": 156.0, "small": 112.0}
_SHORTEST_SEGMENT = 30.0
_USUAL_MEMBER = {"full": 62.0, "half": 45.0, "small": 30.0}
_TALLEST = 480.0


@dataclass(frozen=True)
class Course:
    """A track on the page."""

    start: complex
    end: complex
    centre: complex | None = None
    sweep: float = 0.0

    @property
    def length(self) -> float:
        if self.centre is None:
            return abs(self.end - self.start)
        return abs((self.start - self.centre) * self.sweep)

    def at(self, fraction: float) -> complex:
        if self.centre is None:
            return self.start + (self.end - self.start) * fraction
        return self.centre + (self.start - self.centre) * cmath.rect(1.0, self.sweep * fraction)

    def tangent(self, fraction: float) -> complex:
        if self.centre is None:
            return unit(self.end - self.start)
        return unit((self.at(fraction) - self.centre) * 1j * self.sweep)

    def left(self, fraction: float) -> complex:
        return self.tangent(fraction) * 1j

    def fractions(self, samples: int = 2) -> list[float]:
        """Even steps that take in each of so many samples, and are fine enough to draw an arc."""
        steps = max(1, samples - 1)
        if self.centre is not None:
            steps *= max(1, math.ceil(abs(self.sweep) / 0.06 / steps))
        return [step / steps for step in range(steps + 1)]

    def points(self, offset: float = 0.0) -> list[complex]:
        """A polyline along the course, `offset` to its left."""
        return [self.at(fraction) + self.left(fraction) * offset for fraction in self.fractions()]


class Projection:
    """Scenes with the same members get the same projection, so that a beam's diagrams line up."""

    def __init__(self, scene: Scene, zoom: float = 1.0) -> None:
        courses = [_course(track) for track in _tracks(scene)]
        points = [course.at(fraction) for course in courses for fraction in course.fractions()]
        points += [complex(*point) for point in _points(scene)]
        extent = bounding(points or [0j])
        self._origin = extent.centre
        self._size = max(extent.width, extent.height)
        self._axis = _common_line(points, self._size)
        self._scale = _scale(scene, extent, courses) * zoom if self._size > 0 else 1.0
        self._stations: list[float] = []
        self._places: list[float] = []
        if self._axis is not None:
            self._space_out(points, self._axis)
        self.is_beam = self._axis is not None and abs(self._axis.imag) < 1e-6
        self.body = Box(
            *(side * self._scale / 2 for side in (-extent.width, -extent.height, extent.width, extent.height))
        )

    def point(self, point: Point) -> complex:
        offset = complex(*point) - self._origin
        if self._axis is None or not self._stations:
            return offset * self._scale
        along = dot(offset, self._axis)
        index = min(max(bisect.bisect(self._stations, along), 1), len(self._stations) - 1)
        (start, end), (low, high) = self._stations[index - 1 : index + 1], self._places[index - 1 : index + 1]
        return self._axis * (low + (high - low) * (along - start) / (end - start))

    def course(self, track: Track) -> Course:
        centre = None if track.centre is None else self.point(track.centre)
        return Course(self.point(track.start), self.point(track.end), centre, track.sweep)

    def _space_out(self, points: list[complex], axis: complex) -> None:
        """Widen the short gaps between points on one line, at the expense of the long ones."""
        stations: list[float] = []
        for along in sorted(dot(point - self._origin, axis) for point in points):
            if not stations or along - stations[-1] > self._size * 1e-7:
                stations.append(along)
        gaps = [(end - start) * self._scale for start, end in pairwise(stations)]
        total = sum(gaps)
        least = min(_SHORTEST_SEGMENT, 0.8 * total / len(gaps))
        if min(gaps) >= least:
            return
        spare, rest, shrink = total, total, 1.0
        for gap in sorted(gaps)[:-1]:
            if gap * shrink >= least:
                break
            spare, rest = spare - least, rest - gap
            shrink = spare / rest
        self._stations, self._places = stations, [-total / 2]
        for gap in gaps:
            self._places.append(self._places[-1] + max(least, gap * shrink))


def _scale(scene: Scene, extent: Box, courses: list[Course]) -> float:
    def fitting(width: float, height: float) -> float:
        tiny = max(extent.width, extent.height) * 1e-9
        return min(width / max(extent.width, tiny), height / max(extent.height, tiny))

    lengths = [course.length for course in courses if course.length > 0]
    if extent.height < extent.width * 1e-6:
        ends = {round(end.real / extent.width, 6) for course in courses for end in (course.start, course.end)}
        if scene.size == "small":
            return (
                min(_BEAM_SPANS["small"] + 8 * (len(ends) - 3), 135.0, 76.0 if len(ends) < 3 else 135.0)
                / extent.width
            )
        crowded = scene.size == "full" and len(ends) > 10
        return (_BEAM_SPANS[scene.size] + 50 * crowded) / extent.width
    scale = fitting(*_ROOMS[scene.size])
    if lengths:
        usual = _USUAL_MEMBER[scene.size]
        wanted = max(usual / median(lengths), min(0.4 * usual / min(lengths), 1.4 * scale))
        scale = max(scale, min(wanted, fitting(WIDTHS[scene.size] - 60, _TALLEST)))
    return scale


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
