"""Members, with their labels and positive faces."""

from __future__ import annotations

from collections.abc import Iterator
from itertools import pairwise

from reportgen.figures.canvas import Canvas, Rank
from reportgen.figures.ink import BLACK, GREY, MEMBERS, Pen
from reportgen.figures.plane import dot
from reportgen.figures.projection import Course
from reportgen.figures.scene import MemberLine
from reportgen.figures.spots import beside

_BAR = Pen(BLACK, 1.2, layer=MEMBERS, rounded=True)
_PENS = {
    "beam": _BAR._replace(width=2.2),
    "bar": _BAR,
    "cut": _BAR,
    "faint": _BAR._replace(colour=GREY, width=0.9),
}
_FACE = Pen(BLACK, 0.5, (2.6, 1.8))
_FACE_OFFSET = 3.6


def draw_member(canvas: Canvas, member: MemberLine) -> None:
    course = canvas.projection.course(member.track)
    points, pen = course.points(), _PENS[member.style]
    for start, end in pairwise(points):
        canvas.members.add_line(start, end, 0.0)
    if member.style == "cut":
        _draw_cut_bar(canvas, course, pen)
    else:
        canvas.line(points, pen)
    if member.face and course.length > 14:
        inset = 5 / course.length
        face = Course(course.at(inset), course.at(1 - inset), course.centre, course.sweep * (1 - 2 * inset))
        canvas.line(face.points(-_FACE_OFFSET), _FACE)

    def spots(half: complex) -> Iterator[complex]:
        # The outer side first, and on a beam the lower, since its loads are above.
        outward = course.at(0.5) - 1e-3j
        side = 1 if dot(course.left(0.5), outward) > 0 else -1
        for gaps in ((3.0, 6.0), (10.0,)):
            for fraction in (0.5, 0.4, 0.6, 0.3, 0.7, 0.22, 0.78):
                for gap in gaps:
                    for sign in (side, -side):
                        yield beside(course.at(fraction), course.left(fraction) * sign, half, gap)

    canvas.request(member.label, course.at(0.45), spots, Rank.DETAIL, size=0.9)


def _draw_cut_bar(canvas: Canvas, course: Course, pen: Pen) -> None:
    middle, along = course.at(0.5), course.tangent(0.5)
    for end, lip in ((course.start, middle - along * 3), (course.end, middle + along * 3)):
        canvas.line((end, lip), pen)
        canvas.line((lip + along * 3j, lip - along * 3j), pen._replace(width=0.7))
