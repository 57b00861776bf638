"""Plane geometry on the page. A point or a direction is a complex number, in points, with y up."""

from __future__ import annotations

import cmath
import math
from collections.abc import Iterable, Sequence
from typing import NamedTuple

UP, DOWN, LEFT, RIGHT = 1j, -1j, -1 + 0j, 1 + 0j


class Box(NamedTuple):
    left: float
    bottom: float
    right: float
    top: float

    @property
    def width(self) -> float:
        return self.right - self.left

    @property
    def height(self) -> float:
        return self.top - self.bottom

    @property
    def centre(self) -> complex:
        return complex(self.left + self.right, self.bottom + self.top) / 2

    def grown(self, by: float) -> Box:
        return Box(self.left - by, self.bottom - by, self.right + by, self.top + by)

    def moved(self, by: complex) -> Box:
        return Box(self.left + by.real, self.bottom + by.imag, self.right + by.real, self.top + by.imag)

    def turned(self, along: complex) -> Box:
        """The bounds of this box when it is turned about its centre."""
        x, y = abs(along.real) / 2, abs(along.imag) / 2
        return box_at(
            self.centre, complex(self.width * x + self.height * y, self.width * y + self.height * x)
        )

    def joined(self, other: Box) -> Box:
        return Box(
            min(self[0], other[0]), min(self[1], other[1]), max(self[2], other[2]), max(self[3], other[3])
        )

    def meets(self, other: Box) -> bool:
        return self[0] < other[2] and other[0] < self[2] and self[1] < other[3] and other[1] < self[3]

    def reach(self, direction: complex) -> float:
        """How far the box extends along a direction, from the page's origin."""
        x, y = direction.real, direction.imag
        return max(self.left * x, self.right * x) + max(self.bottom * y, self.top * y)


def bounding(points: Iterable[complex]) -> Box:
    listed = list(points)
    xs, ys = [point.real for point in listed], [point.imag for point in listed]
    return Box(min(xs), min(ys), max(xs), max(ys))


def box_at(centre: complex, half: complex) -> Box:
    return Box(
        centre.real - half.real, centre.imag - half.imag, centre.real + half.real, centre.imag + half.imag
    )


def key_of(point: complex) -> tuple[int, int]:
    """The same for points that coincide on the page."""
    # The odd shift keeps round coordinates off the edge between two keys.
    return round(point.real * 2 + 0.137), round(point.imag * 2 + 0.137)


def unit(vector: complex) -> complex:
    length = abs(vector)
    return vector / length if length > 1e-12 else RIGHT


def dot(a: complex, b: complex) -> float:
    return a.real * b.real + a.imag * b.imag


def cross(a: complex, b: complex) -> float:
    return a.real * b.imag - a.imag * b.real


def heading(degrees: float) -> complex:
    return cmath.rect(1.0, math.radians(degrees))


def readable(direction: complex) -> complex:
    """The way along a line in which text reads from the left, or from below."""
    if abs(direction.imag) < 1e-6:
        return RIGHT
    return direction if dot(direction, 1 + 1e-6j) > 0 else -direction


def clearance(direction: complex, taken: Iterable[complex]) -> float:
    """The angle in degrees from a direction to the nearest taken one."""
    return min((abs(math.degrees(cmath.phase(other / direction))) for other in taken), default=180.0)


def openings(taken: Iterable[complex]) -> list[tuple[float, complex]]:
    """The angle in degrees and the bisector of each gap between directions: widest first, then highest."""
    angles = sorted(math.degrees(cmath.phase(direction)) for direction in taken)
    if not angles:
        return [(360.0, UP)]
    pairs = zip(angles, [*angles[1:], angles[0] + 360], strict=True)
    gaps = [(end - start, heading((start + end) / 2)) for start, end in pairs]
    return sorted(gaps, key=lambda gap: (-round(gap[0]), -round(gap[1].imag, 3), gap[1].real))


def distance_to_segment(point: complex, start: complex, end: complex) -> float:
    run = end - start
    share = dot(point - start, run) / dot(run, run) if run else 0.0
    return abs(start + run * min(1.0, max(0.0, share)) - point)


def segments_cross(a: complex, b: complex, c: complex, d: complex) -> bool:
    return cross(b - a, c - a) * cross(b - a, d - a) < 0 and cross(d - c, a - c) * cross(d - c, b - c) < 0


def line_meets_box(start: complex, end: complex, box: Box, margin: float = 0.0) -> bool:
    """Whether the endless line through two points comes within `margin` of the box."""
    left, bottom, right, top = box
    run = end - start
    x, y = run.real, run.imag
    offset = x * (bottom + top - 2 * start.imag) - y * (left + right - 2 * start.real)
    return abs(offset) <= abs(x) * (top - bottom) + abs(y) * (right - left) + 2 * margin * abs(run)


def arc_curve(
    centre: complex, radius: float, start: float, sweep: float, step: float = math.pi / 2
) -> list[complex]:
    """The control points of an arc as cubic Béziers, each turning through `step` radians at most."""
    pieces = max(1, math.ceil(abs(sweep) / step - 1e-9))
    turn = cmath.rect(1.0, sweep / pieces)
    handle = 4j / 3 * math.tan(sweep / pieces / 4)
    spoke = cmath.rect(radius, start)
    points = [centre + spoke]
    for _ in range(pieces):
        following = spoke * turn
        points += [centre + spoke * (1 + handle), centre + following * (1 - handle), centre + following]
        spoke = following
    return points


def sample(values: Sequence[float], fraction: float) -> float:
    """The value at a fraction of the way along evenly spaced samples."""
    place = min(1.0, max(0.0, fraction)) * (len(values) - 1)
    index = min(int(place), len(values) - 2)
    return values[index] + (values[index + 1] - values[index]) * (place - index)


def thinned(points: Sequence[complex], tolerance: float = 0.04) -> list[complex]:
    """A polyline without the points that lie on a straight run."""
    if len(points) < 3:
        return list(points)
    start, end = points[0], points[-1]
    error, index = max((distance_to_segment(points[i], start, end), i) for i in range(1, len(points) - 1))
    if error <= tolerance:
        return [start, end]
    return thinned(points[: index + 1], tolerance)[:-1] + thinned(points[index:], tolerance)
