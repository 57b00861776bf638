"""Couples, as curved arrows in the widest opening between the members and forces at their point."""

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

_RADIUS = 12.5
_STEP = 6.5


class _Arc(NamedTuple):
    """So many degrees of a circle, about the direction of its `middle`."""

    centre: complex
    radius: float
    middle: complex
    sweep: float


def draw_couple(canvas: Canvas, couple: CoupleArrow) -> None:
    point = canvas.projection.point(couple.at)
    arcs = _about(canvas, point) if couple.toward is None else _across(point, complex(*couple.toward))
    centre, radius, middle, sweep = _clearest(canvas, arcs, couple.turn)
    start = cmath.phase(middle) - couple.turn * math.radians(sweep / 2)
    draw_curved_arrow(canvas, centre, radius, start, couple.turn * math.radians(sweep), STYLES[couple.role])
    turns = [turn for turn in (0, 25, -25, 45, -45, 70, -70, 95, -95) if abs(turn) < sweep / 2 + 10]

    def spots(half: complex) -> Iterator[complex]:
        for gap in (3.0, 5.5, 9.0):
            for turn in turns:
                yield off(centre + middle * heading(turn) * radius, middle * heading(turn), half, gap)

    anchor = centre + middle * heading(20) * radius
    canvas.request(couple.label, anchor, spots, Rank.LOAD, COLOURS[couple.role])


def _about(canvas: Canvas, point: complex) -> Iterator[_Arc]:
    spokes = canvas.spokes(point)
    if canvas.at(point).is_cut and len(spokes) == 1:
        yield from (_Arc(point, radius, -spokes[0], 100.0) for radius in (16.0, 21.0))
        return
    between = [gap for gap in openings(canvas.taken(point))[:2] if gap[0] > 125]
    for radius in (_RADIUS, _RADIUS + _STEP, _RADIUS + 2 * _STEP):
        for opening, middle in between:
            yield _Arc(point, radius, middle, min(180.0 if radius == _RADIUS else 130.0, opening - 40))
        for _, middle in openings(spokes)[:2]:
            for turn in (0, 45, -45, 90, -90):
                yield _Arc(point, radius + 2, middle * heading(turn), 130.0)


def _across(point: complex, along: complex) -> Iterator[_Arc]:
    """Across its own member only, so that it cannot be read as acting on the others."""
    return (_Arc(point + along * shift, _RADIUS, along, 140.0) for shift in (4.0, 10.0, 16.0))


def _clearest(canvas: Canvas, arcs: Iterator[_Arc], turn: int) -> _Arc:
    """The first arc that touches nothing, or else the one that touches least, above all with its head."""
    tried = []
    for arc in arcs:
        steps = math.ceil(arc.radius * math.radians(arc.sweep) / 4)
        cost = 0.0
        for step in range(steps + 1):
            spot = arc.centre + arc.middle * heading(turn * arc.sweep * (0.5 - step / steps)) * arc.radius
            cost += canvas.obstacles.hit(box_at(spot, 2 + 2j)) * (4 if step < 3 else 1)
        tried.append((cost + arc.radius / 5, arc))
        if not cost:
            break
    return min(tried, key=lambda entry: entry[0])[1]
