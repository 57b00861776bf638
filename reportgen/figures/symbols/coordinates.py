"""The x or θ of a segment, and the radius of an arc."""

from __future__ import annotations

import cmath
from collections.abc import Iterator

from reportgen.figures.canvas import Canvas, Rank
from reportgen.figures.course import Course
from reportgen.figures.ink import BLACK, GREY, HAIRLINE, Pen
from reportgen.figures.plane import box_at, dot, unit
from reportgen.figures.spots import Spots, beside, off
from reportgen.figures.symbols.arrows import MEASURE, draw_arrow, draw_curved_arrow
from reportgen.formula.tree import Formula

_ARROW = MEASURE._replace(shaft=MEASURE.shaft._replace(width=0.55), breadth=1.5)
_RAY = Pen(GREY, 0.4, (3.0, 1.8))
_CENTRE = Pen(None, fill=BLACK)


def draw_origin(canvas: Canvas, course: Course, label: Formula) -> None:
    """A short arrow from the start of a course, as close beside it as there is room."""
    share = min(18.0, 0.55 * course.length) / course.length
    along, half = unit(course.at(share) - course.start), canvas.half_size(label)
    length = share * course.length
    # Under a beam, and inside a frame, there are fewer loads.
    first = -1 if dot(course.left(0), course.at(0.5) + 1e-3j) > 0 else 1

    def cost(offset: float) -> float:
        tail = course.start + course.left(0) * offset
        tip = tail + along * length
        blocked = length - 4 - canvas.obstacles.free_run(tail + along * 4, along, length - 4, 2.5)
        covered = canvas.obstacles.hit(box_at(off(tip, along, half), half).grown(1.5))
        return abs(offset) + 30 * (blocked > 0) + blocked + 12 * covered

    offset = min((side * gap for gap in (8.5, 13.0, 19.0, 25.0, 31.0) for side in (first, -first)), key=cost)
    outward = course.left(0) * (1 if offset > 0 else -1)
    tail = course.start + outward * abs(offset)
    tip = tail + along * length
    canvas.line((tail - outward * 3, tail + outward * 3), HAIRLINE)
    draw_arrow(canvas, tail, tip, _ARROW)

    def spots(half: complex) -> Iterator[complex]:
        yield off(tip, along, half)
        for gap in (3.0, 5.5):
            for point in ((tail + tip) / 2, tip):
                yield from (beside(point, outward, half, gap), beside(point, -outward, half, gap))

    canvas.request(label, tip, spots, Rank.TIED, size=0.92)


def draw_central_angle(canvas: Canvas, course: Course, centre: complex, label: Formula) -> None:
    radius = min(17.0, 0.45 * abs(course.start - centre))
    canvas.line((course.start, centre, course.end), _RAY)
    canvas.circle(centre, 1.0, _CENTRE)
    draw_curved_arrow(canvas, centre, radius, cmath.phase(course.start - centre), course.sweep, _ARROW)
    middle = unit(course.at(0.5) - centre)

    def spots(half: complex) -> Iterator[complex]:
        for gap in (2.5, 6.0, 11.0):
            for share in (0.5, 0.3, 0.7):
                way = unit(course.at(share) - centre)
                yield beside(centre + way * radius, way, half, gap)

    canvas.request(label, centre + middle * radius, spots, Rank.TIED)


def draw_radius(canvas: Canvas, centre: complex, end: complex, label: Formula) -> None:
    canvas.circle(centre, 1.0, _CENTRE)
    draw_arrow(canvas, centre, end - unit(end - centre) * 1.1, MEASURE)
    canvas.request(label, (centre + end) / 2, _along(centre, end), Rank.LOAD, size=0.92)


def _along(start: complex, end: complex) -> Spots:
    def spots(half: complex) -> Iterator[complex]:
        for share in (0.5, 0.35, 0.65, 0.2):
            for side in (1j, -1j):
                yield beside(start + (end - start) * share, unit(end - start) * side, half, 2.2)

    return spots
