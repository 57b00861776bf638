"""Couples, as curved arrows that open toward their members."""

from __future__ import annotations

import cmath
import math
from collections.abc import Iterator

from reportgen.figures.canvas import Canvas, Rank
from reportgen.figures.ink import COLOURS
from reportgen.figures.plane import heading, openings
from reportgen.figures.scene import CoupleArrow
from reportgen.figures.spots import off
from reportgen.figures.symbols.arrows import STYLES, draw_curved_arrow

_RADIUS = 12.0
_STEP = 6.5


def draw_couple(canvas: Canvas, couple: CoupleArrow) -> None:
    point = canvas.projection.point(couple.at)
    here, spokes = canvas.at(point), canvas.spokes(point)
    opening, middle = openings(spokes)[0]
    centre, radius, sweep = point, max(_RADIUS, here.ring + _STEP), min(210.0, max(200.0, opening - 70))
    if couple.toward is not None:
        # Across its own member only, so that it cannot be read as acting on the others.
        middle = complex(*couple.toward)
        centre, radius, sweep = point + middle * 4, _RADIUS, 150.0
    else:
        if here.is_cut and len(spokes) == 1:
            radius, sweep = radius + 5, 100.0
        elif any(claim.spread < 90 for claim in here.claims):
            opening, middle = openings(canvas.taken(point))[0]
            radius, sweep = radius + 3, min(210.0, max(130.0, opening - 50))
        here.ring = radius
    start = cmath.phase(middle) - couple.turn * math.radians(sweep / 2)
    draw_curved_arrow(canvas, centre, radius, start, couple.turn * math.radians(sweep), STYLES[couple.role])
    turns = [
        turn for turn in (0, 45, -45, 25, -25, 70, -70, 95, -95, 120, -120) if abs(turn) < sweep / 2 + 25
    ]
    directions = sorted((middle * heading(turn) for turn in turns), key=lambda way: way.imag < -0.1)

    def spots(half: complex) -> Iterator[complex]:
        for gap in (3.0, 6.0, 10.0, 15.0):
            for direction in directions:
                yield off(centre + direction * radius, direction, half, gap)

    anchor = centre + middle * heading(20) * radius
    canvas.request(couple.label, anchor, spots, Rank.LOAD, COLOURS[couple.role])
