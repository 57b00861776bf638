"""Point forces, each on the side of its point that leaves it clear, with its slope or angle."""

from __future__ import annotations

import cmath
from collections.abc import Iterator
from typing import NamedTuple

from reportgen.figures.canvas import Canvas, Claim, Rank
from reportgen.figures.ink import COLOURS, HAIRLINE
from reportgen.figures.plane import clearance, dot, heading, unit
from reportgen.figures.scene import ForceArrow
from reportgen.figures.spots import Spots, around, beside, off
from reportgen.figures.symbols.arrows import STYLES, draw_arrow
from reportgen.formula.tree import Formula

_LENGTH = 23.0
_ANNOTATED_LENGTH = 42.0
_SIDESTEP = 7.0


class _Stance(NamedTuple):
    """An arrow from `near`, by its point, to `far`."""

    near: complex
    far: complex


def draw_force(canvas: Canvas, force: ForceArrow) -> None:
    point, direction = canvas.projection.point(force.at), unit(complex(*force.direction))
    near, far = _stance(canvas, force, point, direction)
    side = unit(far - near)
    tail, tip = (near, far) if dot(side, direction) > 0 else (far, near)
    draw_arrow(canvas, tail, tip, STYLES[force.role])
    canvas.at(point).claims.append(Claim(side, dot(far - point, side)))
    if min(abs(side.real), abs(side.imag)) > 0.02:
        if force.slope is not None:
            _draw_slope(canvas, far - side * (9 if tip == far else 4), -side, force.slope)
        elif force.angle is not None:
            _draw_angle(canvas, far if tail == far else near + side * 8, direction, force.angle)
    spots = _label_spots(canvas, force, near, far)
    canvas.request(force.label, far - side * 3, spots, Rank.LOAD, COLOURS[force.role])


def _stance(canvas: Canvas, force: ForceArrow, point: complex, direction: complex) -> _Stance:
    here, spokes = canvas.at(point), canvas.spokes(point)
    length = _LENGTH if force.slope is None and force.angle is None else _ANNOTATED_LENGTH
    if here.is_cut and len(spokes) == 1 and abs(dot(spokes[0], direction)) < 0.1:
        # A shear force lies along the cut face.
        middle = point - spokes[0] * 5.5
        return _Stance(middle - direction * 11, middle + direction * 13)
    if not spokes:
        length = max(length, 30.0)
    sides = (direction,) if force.pulls else (-direction, direction)
    side = min(sides, key=lambda side: _cost(canvas, force, point, side, length) + (side == direction))
    start = here.radius + 0.3
    if clearance(side, spokes) < 12 and not force.pulls:
        # Along a member, the arrow steps aside and is tied back to its point.
        aside = max((side * 1j, side * -1j), key=lambda a: (round(clearance(a, canvas.taken(point))), a.imag))
        foot = point + aside * _SIDESTEP
        while canvas.obstacles.free_run(foot + side * 8, side, 6.0) < 6 and abs(foot - point) < 30:
            foot += aside * 3
        canvas.line((point, foot + aside * 2.5), HAIRLINE)
        return _Stance(foot, foot + side * length)
    end = 0.0
    for claim in here.claims:
        if clearance(side, [claim.direction]) < claim.spread:
            if claim.spread == 90:
                end = max(end, claim.reach + 13)
            else:
                start = max(start, claim.reach + 2)
    return _Stance(point + side * start, point + side * max(start + length, end, here.ring + 14))


def _cost(canvas: Canvas, force: ForceArrow, point: complex, side: complex, length: float) -> float:
    angle = clearance(side, canvas.spokes(point))
    cost = 100.0 if angle < 12 else max(0.0, 42 - angle)
    in_band = False
    for claim in canvas.at(point).claims:
        if clearance(side, [claim.direction]) < claim.spread:
            in_band |= claim.spread == 90
            cost += (0 if force.role == "load" else 8) if claim.spread == 90 else 6 + claim.reach / 2
    cost += 4 * canvas.members.crossings(point + side * 4, point + side * (length + 8))
    if canvas.projection.is_beam:
        # Reactions stand under a beam.
        return cost + (2 * side.imag if force.role == "reaction" else 0)
    # Outside a frame or truss, where there is room for the label.
    body = canvas.projection.body.grown(-1)
    far = point + side * length
    return cost + 3 * (
        not in_band and body.left < far.real < body.right and body.bottom < far.imag < body.top
    )


def _label_spots(canvas: Canvas, force: ForceArrow, near: complex, far: complex) -> Spots:
    side = unit(far - near)

    def spots(half: complex) -> Iterator[complex]:
        outward = far + (1e3j if abs(side.imag) < 0.5 else 1e-3)
        across = side * 1j if dot(side * 1j, outward) > 0 else side * -1j
        # Level with the far end of the shaft, which saves the label's own height.
        level = far - side * (abs(side.real) * half.real + abs(side.imag) * half.imag)
        flanks = [beside(level, normal, half, 4.2) for normal in (across, -across)]
        ahead = off(far, side, half)
        if force.role in ("reaction", "internal") and abs(side.imag) > 0.9 and canvas.projection.is_beam:
            yield from (*flanks, ahead)
        else:
            yield from (ahead, *flanks)
        for gap in (3.0, 7.0):
            for turn in (25, -25, 60, -60, 90, -90, 0):
                yield off(far, side * heading(turn), half, gap)
        for share in (0.5, 0.25):
            for normal in (across, -across):
                yield beside(near + (far - near) * share, normal, half, 4.2)
        for normal in (across, -across):
            yield beside(near + side * (abs(side.real) * half.real + 8), normal, half, 4.6)

    return spots


def _draw_slope(
    canvas: Canvas, start: complex, along: complex, sides: tuple[Formula, Formula, Formula]
) -> None:
    end = start + along * 17
    # The right angle points away from the horizontal through the loaded point, where a beam would be.
    corner = complex(end.real, start.imag)
    canvas.line((start, corner, end), HAIRLINE)
    centre = (start + corner + end) / 3
    for label, (a, b) in zip(sides, ((start, corner), (corner, end), (start, end)), strict=True):
        middle, normal = (a + b) / 2, unit(b - a) * 1j
        canvas.request(
            label,
            middle,
            _flank(middle, normal if dot(normal, middle - centre) > 0 else -normal),
            Rank.TIED,
            size=0.75,
        )


def _flank(point: complex, normal: complex) -> Spots:
    def spots(half: complex) -> Iterator[complex]:
        for gap in (2.0, 3.5, 5.5):
            for slide in (0, 3, -3, 6, -6):
                yield beside(point + normal * 1j * slide, normal, half, gap)

    return spots


def _draw_angle(canvas: Canvas, vertex: complex, direction: complex, label: Formula) -> None:
    level = complex(1 if direction.real > 0 else -1)
    sweep = cmath.phase(direction / level)
    canvas.line((vertex, vertex + level * 19), HAIRLINE)
    canvas.arc(vertex, 13.0, cmath.phase(level), sweep, HAIRLINE)
    bisector = unit(level + direction)
    away = complex(0, -1 if direction.imag > 0 else 1)
    anchor = vertex + bisector * 13
    spots = around(anchor, (bisector, level, unit(level + away), away), (2.0, 4.5, 8.0))
    canvas.request(label, anchor, spots, Rank.TIED, size=0.85)
