"""The deflected shape, magnified, with a line from each labelled point to where it has moved."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from reportgen.figures.canvas import Canvas, Rank
from reportgen.figures.course import Course
from reportgen.figures.ink import ARROWS, DEFLECTED, JOINTS, Pen
from reportgen.figures.plane import heading, sample, thinned, unit
from reportgen.figures.scene import Deflected
from reportgen.figures.spots import Spots, off

_CURVE = Pen(DEFLECTED, 1.3, layer=ARROWS, rounded=True)
_SHIFT = Pen(DEFLECTED, 0.4)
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
            has_moved = abs(after - before) > 1.5
            if has_moved:
                canvas.line((before, after), _SHIFT)
            canvas.circle(after, 1.5, _DOT)
            away = unit(after - before) if has_moved else course.left(fraction)
            canvas.request(label, after, _spots(after, away), Rank.LOAD, DEFLECTED, 0.9)


def _moved(course: Course, shape: Deflected, fractions: list[float], scale: float) -> list[complex]:
    xs, ys = zip(*shape.displacements, strict=True)
    return [course.at(share) + complex(sample(xs, share), sample(ys, share)) * scale for share in fractions]


def _spots(point: complex, away: complex) -> Spots:
    def spots(half: complex) -> Iterator[complex]:
        for gap in (3.6, 7.0, 11.0):
            for turn in (0, 40, -40, 90, -90, 135, -135, 180):
                yield off(point, away * heading(turn), half, gap)

    return spots
