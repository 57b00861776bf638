"""The slope triangle or the angle that tells an inclined force's direction."""

from __future__ import annotations

import cmath
from collections.abc import Iterator

from reportgen.figures.canvas import Canvas, Rank
from reportgen.figures.ink import HAIRLINE
from reportgen.figures.plane import box_at, dot, unit
from reportgen.figures.spots import Spots, around, beside
from reportgen.formula.tree import Formula

_HYPOTENUSE = 16.0
_SIZE = 0.75


def draw_slope(
    canvas: Canvas, outer: complex, inner: complex, sides: tuple[Formula, Formula, Formula]
) -> None:
    """A triangle on the shaft that runs from `outer` to `inner`, where its numbers have most room."""
    along = unit(inner - outer)
    starts = [outer + along * shift for shift in (0, 6, 12) if shift + _HYPOTENUSE < abs(inner - outer)]
    triangles = [
        (start, corner, end)
        for start in starts or [outer]
        for end in (start + along * _HYPOTENUSE,)
        for corner in (complex(end.real, start.imag), complex(start.real, end.imag))
    ]

    def crowding(triangle: tuple[complex, complex, complex]) -> float:
        start, corner, end = triangle
        cost = 0.0
        for label, (middle, normal), weight in zip(sides, _edges(*triangle), (2, 2, 1), strict=True):
            half = canvas.half_size(label) * _SIZE
            box = box_at(beside(middle, normal, half, 2.0), half)
            cost += weight * (2 * canvas.obstacles.hit(box.grown(1.3)) + canvas.reserved.hit(box.grown(2)))
        return cost + 3 * canvas.obstacles.crossings((start + end + corner) / 3, corner)

    triangle = min(triangles, key=crowding)
    canvas.line(triangle, HAIRLINE)
    # The hypotenuse follows from the other two, so it gives way in a crowd.
    for label, (middle, normal), rank in zip(
        sides, _edges(*triangle), (Rank.TIED, Rank.TIED, Rank.SPARE), strict=True
    ):
        half = canvas.half_size(label) * _SIZE
        canvas.reserved.add_box(box_at(beside(middle, normal, half, 2.0), half))
        canvas.request(label, middle, _flank(middle, normal), rank, size=_SIZE)


def _edges(start: complex, corner: complex, end: complex) -> Iterator[tuple[complex, complex]]:
    """The middle and the outward normal of the run, the rise and the hypotenuse."""
    level, plumb = (start, end) if start.imag == corner.imag else (end, start)
    for a, b in ((level, corner), (plumb, corner), (start, end)):
        middle, normal = (a + b) / 2, unit(b - a) * 1j
        yield middle, normal if dot(normal, middle - (start + corner + end) / 3) > 0 else -normal


def _flank(point: complex, normal: complex) -> Spots:
    def spots(half: complex) -> Iterator[complex]:
        for gap in (2.0, 3.5):
            for slide in (0, 2, -2, 4, -4):
                yield beside(point + normal * 1j * slide, normal, half, gap)

    return spots


def draw_angle(canvas: Canvas, vertex: complex, direction: complex, label: Formula) -> None:
    level = complex(1 if direction.real > 0 else -1)
    sweep = cmath.phase(direction / level)
    canvas.line((vertex, vertex + level * 19), HAIRLINE)
    canvas.arc(vertex, 13.0, cmath.phase(level), sweep, HAIRLINE)
    bisector = unit(level + direction)
    away = complex(0, -1 if direction.imag > 0 else 1)
    anchor = vertex + bisector * 13
    ways = around(anchor, (bisector, level), (2.0, 4.5, 8.0))
    under = around(vertex + level * 11, (away, unit(level + away)), (2.0, 4.5))
    canvas.request(label, anchor, lambda half: (*ways(half), *under(half)), Rank.TIED, size=0.85)
