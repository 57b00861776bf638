"""Couples, as curved arrows that open toward their members."""

from __future__ import annotations

import cmath
import math
from collections.abc import Iterator
from typing import NamedTuple

from reportgen.figures.canvas import Canvas, Rank
from reportgen.figures.ink import COLOURS
from reportgen.figures.plane import box_at, heading, openings
from reportgen.figures.scene import CoupleArrow
from reportgen.figures.spots import off
from reportgen.figures.symbols.arrows import STYLES, draw_curved_arrow

_RADIUS = 12.0
_STEP = 6.5


class _Arc(NamedTuple):
    """So many degrees of a circle, about the direction of its `middle`."""

    middle: complex
    sweep: float
    radius: float


def draw_couple(canvas: Canvas, couple: CoupleArrow) -> None:
    centre = canvas.projection.point(couple.at)
    if couple.toward is None:
        middle, sweep, radius = min(_arcs(canvas, centre), key=lambda arc: _cost(canvas, centre, arc))
        canvas.at(centre).ring = radius
    else:
        # Across its own member only, so that it cannot be read as acting on the others.
        middle, sweep, radius = complex(*couple.toward), 150.0, _RADIUS
        centre += middle * 4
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


def _arcs(canvas: Canvas, point: complex) -> Iterator[_Arc]:
    """The arcs that could be drawn about a point, best first."""
    here, spokes = canvas.at(point), canvas.spokes(point)
    radius = max(_RADIUS, here.ring + _STEP)
    if here.is_cut and len(spokes) == 1:
        yield _Arc(-spokes[0], 100.0, radius + 5)
        return
    for opening, middle in openings(spokes)[:2]:
        yield _Arc(middle, 210.0 if opening > 260 else 200.0 if here.ring else 150.0, radius)
    for opening, middle in openings(canvas.taken(point))[:3]:
        for extra in (3.0, 10.0):
            yield _Arc(middle, min(210.0, max(110.0, opening - 60)), radius + extra)


def _cost(canvas: Canvas, point: complex, arc: _Arc) -> float:
    samples = (point + arc.middle * heading(arc.sweep * step / 8) * arc.radius for step in range(-4, 5))
    return sum(canvas.obstacles.hit(box_at(sample, 1.5 + 1.5j)) for sample in samples) + arc.radius / 5
