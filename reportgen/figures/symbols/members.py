"""Members, with their labels and positive faces."""

from __future__ import annotations

from collections.abc import Iterator
from itertools import pairwise

from reportgen.figures.canvas import Canvas, Claim, Rank
from reportgen.figures.course import Course
from reportgen.figures.ink import BLACK, GREY, MEMBERS, Pen
from reportgen.figures.plane import RIGHT, dot, readable
from reportgen.figures.scene import MemberLine
from reportgen.figures.spots import beside
from reportgen.formula.tree import Formula

_BAR = Pen(BLACK, 1.2, layer=MEMBERS, rounded=True)
_PENS = {
    "beam": _BAR._replace(width=2.2),
    "bar": _BAR,
    "cut": _BAR,
    "faint": _BAR._replace(colour=GREY, width=0.9),
}
_FACE = Pen(BLACK, 0.5, (2.6, 1.8))
_FACE_OFFSET = 3.6
_SIZE = 0.9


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

    if member.label is not None:
        label_member(canvas, course, member.label, Rank.DETAIL)


def label_member(canvas: Canvas, course: Course, label: Formula, rank: Rank, only_side: int = 0) -> None:
    # The outer side first, and on a beam the lower, since its loads are above.
    side = 1 if dot(course.left(0.5), course.at(0.5) - 1e-3j) > 0 else -1
    # Among the bars of a truss, only a label that lies along its own bar is sure to be read with it.
    width = 2 * _SIZE * canvas.half_size(label).real
    along = (
        readable(course.tangent(0.5)) if course.centre is None and 17 < width < course.length - 8 else RIGHT
    )

    def spots(half: complex) -> Iterator[complex]:
        fractions = [0.5, 0.42, 0.58, 0.34, 0.66, 0.27, 0.73, 0.2, 0.8]
        if course.centre is None and canvas.members.crossings(
            *(course.at(f) + course.left(f) for f in (0.4, 0.6))
        ):
            fractions = fractions[5:] + fractions[:5]
        for gap in (2.8, 5.8, 10.0):
            for fraction in fractions:
                for sign in (only_side,) if only_side else (side, -side):
                    normal = course.left(fraction) * sign
                    yield course.at(fraction) + beside(0, normal / along, half, gap) * along

    canvas.request(label, course.at(0.45), spots, rank, size=_SIZE, along=along)


def _draw_cut_bar(canvas: Canvas, course: Course, pen: Pen) -> None:
    """Two stubs, with room between them for the pair of forces that stands for the bar."""
    stub = max(7.0, course.length / 2 - 29)
    for end, along in ((course.start, course.tangent(0)), (course.end, -course.tangent(0))):
        lip = end + along * stub
        canvas.line((end, lip), pen)
        canvas.line((lip + along * 2.6j, lip - along * 2.6j), pen._replace(width=0.7))
        canvas.at(end).claims.append(Claim(along, stub - 1.5, 2.0, max(9.0, course.length / 2 - stub - 4)))
