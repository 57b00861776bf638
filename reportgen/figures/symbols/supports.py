"""Supports. Each is designed with its point at 0 and the ground toward +x, then turned to its free side."""

from __future__ import annotations

import cmath
import math
from collections.abc import Iterator

from reportgen.figures.canvas import Canvas, Claim, Rank
from reportgen.figures.ink import BLACK, JOINTS, MEMBERS, PALE, WHITE, Pen, Shape
from reportgen.figures.plane import DOWN, LEFT, RIGHT, UP, arc_curve, clearance, dot, heading, openings
from reportgen.figures.scene import SupportSymbol
from reportgen.figures.spots import beside, off

_LINE = Pen(BLACK, 0.7, layer=MEMBERS, rounded=True)
_BODY = _LINE._replace(fill=PALE)
_WHEEL = _LINE._replace(width=0.6, fill=WHITE)
_WALL = Pen(BLACK, 1.2, layer=MEMBERS)
_HATCH = Pen(BLACK, 0.4)
_PIVOT = Pen(BLACK, 0.7, fill=WHITE, layer=JOINTS)


def draw_support(canvas: Canvas, support: SupportSymbol) -> None:
    point = canvas.projection.point(support.at)
    side = _free_side(support, canvas.spokes(point), canvas.taken(point))
    reach = 0.0
    for group in _design(support.kind):
        canvas.solid([shape._replace(points=[point + side * p for p in shape.points]) for shape in group])
        reach = max(reach, *(p.real for shape in group for p in shape.points))
    here = canvas.at(point)
    here.claims.append(
        Claim(side, reach, {"fixed": 80.0, "guided": 80.0, "spring": 25.0}.get(support.kind, 40.0))
    )
    # On a member that runs through, a pivot would be read as a hinge.
    if support.kind in ("pin", "roller") and len(canvas.spokes(point)) < 2:
        here.radius = max(here.radius, 2.2)
        canvas.circle(point, 1.7, _PIVOT)

    def spots(half: complex) -> Iterator[complex]:
        across = side * 1j if dot(side * 1j, point + 1e-3) > 0 else side * -1j
        for gap in (7.0, 12.0, 16.0):
            yield beside(point + side * reach * 0.6, across, half, gap)
            yield beside(point + side * reach * 0.6, -across, half, gap)
        for turn in (0, 45, -45):
            yield off(point + side * reach, side * heading(turn), half)

    canvas.request(support.label, point + side * reach * 0.6, spots, Rank.LOAD, size=0.9)


def _free_side(support: SupportSymbol, spokes: list[complex], taken: list[complex]) -> complex:
    if support.kind == "fixed":
        behind = openings(spokes)[0][1]
        if len(spokes) == 1:
            return behind
        sides = [DOWN, LEFT, RIGHT, UP]
        return max(sides, key=lambda side: round(min(clearance(side, spokes), 90)))
    if support.kind == "coil":
        sides = [DOWN, UP, LEFT, RIGHT] if len(taken) == len(spokes) else [LEFT, RIGHT, UP, DOWN]
        return max(sides, key=lambda side: round(min(clearance(side, taken), 80)))
    if support.kind == "pin":
        sides = [DOWN, LEFT, RIGHT, UP]
        if clearance(DOWN, taken) < 10 or (spokes and all(spoke.imag < -0.5 for spoke in spokes)):
            sides = [UP, LEFT, RIGHT, DOWN]
    else:
        axis = complex(*support.axis)
        sides = sorted((axis, -axis), key=lambda side: (round(side.imag, 6), -clearance(side, taken)))
    return max(
        sides, key=lambda side: round(min(clearance(side, taken), 55 if support.kind == "pin" else 24))
    )


def _design(kind: str) -> list[list[Shape]]:
    """The shapes of a symbol, in groups that each keep labels out of their own box."""
    match kind:
        case "pin":
            return [*_triangle(10.5, 6.2), _ground(10.5, 9.5)]
        case "roller":
            return [*_triangle(7.5, 5.8), _wheels(9.3, (-3.4, 3.4)), _ground(11.2, 9.5)]
        case "fixed":
            return [_ground(0.0, 11.0, _WALL, 4.5)]
        case "guided":
            return [
                [Shape((9j, -9j), _WALL), *_wheels(2.6, (-5.0, 0.0, 5.0))],
                _ground(4.7, 11.0, _LINE, 4.0),
            ]
        case "spring":
            zigzag = [complex(5.75 + 2.5 * step, 3.6 * (-1) ** step) for step in range(6)]
            return [[Shape((0, 4.5), _LINE)], [Shape((4.5, *zigzag, 19.5, 23), _LINE)], _ground(23.0, 8.0)]
        case _:
            spiral = [cmath.rect(1.5 + 6.5 * step / 48, math.tau * 2 * step / 48) for step in range(49)]
            return [[Shape(spiral, _LINE._replace(width=0.6))], [Shape((8, 15), _LINE)], _ground(15.0, 6.0)]


def _triangle(height: float, half_base: float) -> list[list[Shape]]:
    return [[Shape((0, complex(height, half_base), complex(height, -half_base)), _BODY, closed=True)]]


def _wheels(depth: float, places: tuple[float, ...]) -> list[Shape]:
    return [Shape(arc_curve(complex(depth, y), 1.7, 0, math.tau), _WHEEL, True, True) for y in places]


def _ground(depth: float, half_width: float, pen: Pen = _LINE, hatch: float = 3.2) -> list[Shape]:
    count = round((2 * half_width - hatch) / 3.0)
    roots = [
        complex(depth, half_width - (2 * half_width - hatch) * step / count) for step in range(count + 1)
    ]
    strokes = [Shape((root, root + complex(hatch, -hatch)), _HATCH) for root in roots]
    return [Shape((complex(depth, half_width), complex(depth, -half_width)), pen), *strokes]
