"""Point forces, each on the side of its point that leaves it clear, with its slope or angle."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from reportgen.figures.canvas import Canvas, Claim, Rank
from reportgen.figures.ink import COLOURS, HAIRLINE
from reportgen.figures.plane import box_at, clearance, dot, heading, unit
from reportgen.figures.scene import ForceArrow, Point
from reportgen.figures.spots import Spots, beside, off
from reportgen.figures.symbols.arrows import STYLES, draw_arrow
from reportgen.figures.symbols.slopes import draw_angle, draw_slope

_LENGTH = 23.0
_SIDESTEPS = (7.5, 11.0, 15.0, 19.0, 23.0, 27.0)


class _Stance(NamedTuple):
    """An arrow from `near`, by its point, to `far`."""

    near: complex
    far: complex


def draw_forces(canvas: Canvas, forces: Sequence[ForceArrow]) -> None:
    fellows: dict[Point, list[ForceArrow]] = {}
    for force in forces:
        fellows.setdefault(force.at, []).append(force)
    # Forces that pull have no choice of side, so they go first.
    ordered = sorted(
        forces, key=lambda force: (not force.pulls, force.role != "internal", force.role == "reaction")
    )
    stances = [_draw_force(canvas, force, _length(canvas, force, fellows[force.at])) for force in ordered]
    for force, (near, far) in zip(ordered, stances, strict=True):
        side, direction = unit(far - near), unit(complex(*force.direction))
        leaves = dot(side, direction) > 0
        if force.slope is not None and _is_annotated(force):
            draw_slope(
                canvas, far - side * (8 if leaves else 3), near + side * (4 if leaves else 9), force.slope
            )
        elif force.angle is not None and _is_annotated(force):
            draw_angle(canvas, far - side * 28 if leaves else far, direction, force.angle)


def _is_annotated(force: ForceArrow) -> bool:
    return (force.slope or force.angle) is not None and min(map(abs, force.direction)) > 0.02


def _length(canvas: Canvas, force: ForceArrow, fellows: Sequence[ForceArrow]) -> float:
    """Longer where a slope triangle must get clear of neighbours, or a couple must pass the head."""

    def usual_side(force: ForceArrow) -> complex:
        return complex(*force.direction) * (1 if force.pulls else -1)

    point = canvas.projection.point(force.at)
    spokes = canvas.spokes(point)
    if _is_annotated(force):
        others = [usual_side(other) for other in fellows if other is not force]
        return min(62.0, max(40.0, 1900 / max(1.0, clearance(usual_side(force), [*spokes, *others]))))
    crowded = canvas.at(point).has_couple and len(fellows) > 1
    return 30.0 if crowded or not spokes or (force.pulls and canvas.at(point).is_cut) else _LENGTH


def _draw_force(canvas: Canvas, force: ForceArrow, length: float) -> _Stance:
    point, direction = canvas.projection.point(force.at), unit(complex(*force.direction))
    near, far = stance = _stance(canvas, force, point, direction, length)
    side = unit(far - near)
    draw_arrow(canvas, *(stance if dot(side, direction) > 0 else stance[::-1]), STYLES[force.role])
    canvas.at(point).claims.append(Claim(side, dot(far - point, side), 10.0))
    spots = _label_spots(canvas, force, near, far)
    canvas.request(force.label, far - side * 3, spots, Rank.LOAD, COLOURS[force.role])
    return stance


def _stance(canvas: Canvas, force: ForceArrow, point: complex, direction: complex, length: float) -> _Stance:
    here, spokes = canvas.at(point), canvas.spokes(point)
    if here.is_cut and len(spokes) == 1 and abs(dot(spokes[0], direction)) < 0.1:
        # A shear force lies along the cut face.
        middle = point - spokes[0] * 5.5
        return _Stance(middle - direction * 11, middle + direction * 13)
    sides = (direction,) if force.pulls else (-direction, direction)
    side = min(sides, key=lambda side: _cost(canvas, force, point, side, length) + (side == direction))
    start = here.radius + 0.3
    if clearance(side, spokes) < 12 and not force.pulls:
        # Along a member, the arrow steps aside and is tied back to its point.
        taken = canvas.taken(point)
        asides = sorted(
            (side * 1j, side * -1j),
            key=lambda way: (-round(clearance(way, spokes)), -round(clearance(way, taken)), -way.imag),
        )
        feet = [(point + aside * step, aside) for step in _SIDESTEPS for aside in asides]
        clear = (
            entry for entry in feet if canvas.obstacles.free_run(entry[0] + side * 4, side, 14.0, 2.0) == 14
        )
        foot, aside = next(clear, feet[0])
        canvas.line((point, foot + aside * 2.5), HAIRLINE)
        return _Stance(foot, foot + side * length)
    end = 0.0
    for claim in here.claims:
        if clearance(side, [claim.direction]) < claim.spread:
            if claim.spread == 90:
                end = max(end, claim.reach + 13)
            else:
                start, length = max(start, claim.reach + 2), min(length, claim.room)
    return _Stance(point + side * start, point + side * max(start + length, end))


def _cost(canvas: Canvas, force: ForceArrow, point: complex, side: complex, length: float) -> float:
    angle = clearance(side, canvas.spokes(point))
    cost = 100.0 if angle < 12 else max(0.0, 42 - angle) / 2
    in_band = False
    for claim in canvas.at(point).claims:
        if clearance(side, [claim.direction]) < claim.spread:
            in_band |= claim.spread == 90
            cost += (0 if force.role == "load" else 8) if claim.spread == 90 else 6 + claim.reach / 2
        elif claim.spread < 90:
            cost += max(0.0, 35 - clearance(side, [claim.direction])) / 2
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
        is_upright = abs(side.imag) > 0.99
        if is_upright and half.real > 14:
            across = -across
        # Level with the far end of the shaft, which saves the label's own height.
        level = far - side * (abs(side.real) * half.real + abs(side.imag) * half.imag - 1)
        flanks = [(beside(level, normal, half, 4.6), normal) for normal in (across, -across)]
        if (
            is_upright
            and force.role in ("reaction", "internal")
            and canvas.spokes(canvas.projection.point(force.at))
        ):
            # Unless it would stand as near to the next arrow as to its own.
            yield from (at for at, way in flanks if not canvas.obstacles.hit(box_at(at + way * 12, half)))
        yield off(far, side, half)
        yield from (at for at, _ in flanks)
        for gap in (3.0, 7.0):
            for turn in (25, -25, 60, -60, 90, -90, 0):
                yield off(far, side * heading(turn), half, gap)
        for share in (0.5, 0.25):
            for normal in (across, -across):
                yield beside(near + (far - near) * share, normal, half, 4.2)
        for normal in (across, -across):
            for inset in (8, 3):
                yield beside(near + side * (abs(side.real) * half.real + inset), normal, half, 4.8)

    return spots
