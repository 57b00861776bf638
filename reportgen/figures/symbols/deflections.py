"""The deflected shape, magnified, with a line from each labelled point to where it has moved."""

from __future__ import annotations

import cmath
from collections.abc import Iterator, Sequence

from reportgen.figures.canvas import Canvas, Rank
from reportgen.figures.course import Course
from reportgen.figures.ink import ARROWS, BLACK, DEFLECTED, JOINTS, Pen
from reportgen.figures.plane import dot, heading, sample, thinned, unit
from reportgen.figures.scene import Deflected
from reportgen.figures.spots import Spots, beside, off
from reportgen.formula.tree import Formula

_CURVE = Pen(DEFLECTED, 1.3, layer=ARROWS, rounded=True)
_SHIFT = Pen(DEFLECTED, 0.4)
_TANGENT = Pen(BLACK, 0.4)
_DOT = Pen(None, fill=DEFLECTED, layer=JOINTS)


def draw_deflections(canvas: Canvas, shapes: Sequence[Deflected]) -> None:
    peak = max((abs(complex(*shift)) for shape in shapes for shift in shape.displacements), default=0.0)
    scale = (19.0 if canvas.projection.is_beam else 15.0) / peak if peak else 0.0
    for shape in shapes:
        course = canvas.projection.course(shape.track)
        fractions = course.fractions(len(shape.displacements))
        canvas.line(thinned(_moved(course, shape, fractions, scale)), _CURVE)
        for fraction, label in shape.labels:
            before, after = course.at(fraction), _moved(course, shape, [fraction], scale)[0]
            canvas.circle(after, 1.5, _DOT)
            if axis := dict(shape.axes).get(fraction):
                corner = before + complex(*axis) * dot(after - before, complex(*axis))
                if abs(after - corner) > 1.5:
                    canvas.line((corner, after), _TANGENT._replace(dashes=(1.2, 1.2)))
                after = corner
            has_moved = abs(after - before) > 1.5
            if has_moved:
                canvas.line((before, after), _SHIFT)
            away = unit(after - before) if has_moved else course.left(fraction)
            canvas.request(label, after, _spots(after, away), Rank.LOAD, DEFLECTED, 0.9)
        for fraction, label in shape.rotations:
            inward = 1 if fraction < 0.5 else -1
            point, next_point = _moved(course, shape, [fraction, fraction + inward * 1e-3], scale)
            before = course.tangent(fraction) * inward
            _draw_rotation(
                canvas, point, before, unit(next_point - point), min(34.0, 0.8 * course.length), label
            )


def _draw_rotation(
    canvas: Canvas, point: complex, before: complex, after: complex, reach: float, label: Formula
) -> None:
    """The angle between the member's old direction and its tangent."""
    sweep = cmath.phase(after / before)
    canvas.line((point + before * reach, point, point + after * reach), _TANGENT)
    radius = reach * 0.75
    canvas.arc(point, radius, cmath.phase(before), sweep, _SHIFT)

    def spots(half: complex) -> Iterator[complex]:
        turn = 1j if sweep > 0 else -1j
        for gap in (2.6, 6.0, 10.0):
            for along in (radius, reach, radius / 2):
                yield beside(point + before * along, -before * turn, half, gap)
                yield beside(point + after * along, after * turn, half, gap)

    canvas.request(label, point + unit(before + after) * radius, spots, Rank.LOAD, DEFLECTED, 0.9)


def _moved(course: Course, shape: Deflected, fractions: list[float], scale: float) -> list[complex]:
    xs, ys = zip(*shape.displacements, strict=True)
    return [course.at(share) + complex(sample(xs, share), sample(ys, share)) * scale for share in fractions]


def _spots(point: complex, away: complex) -> Spots:
    def spots(half: complex) -> Iterator[complex]:
        for gap in (3.6, 7.0, 11.0, 15.0):
            for turn in (0, 40, -40, 90, -90, 135, -135, 180):
                yield off(point, away * heading(turn), half, gap)

    return spots
