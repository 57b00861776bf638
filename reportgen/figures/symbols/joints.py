"""Hinges, pins and cut ends, and the labels that stand at a point."""

from __future__ import annotations

from collections.abc import Iterator

from reportgen.figures.canvas import Canvas, Rank
from reportgen.figures.ink import BLACK, JOINTS, WHITE, Pen, Shape
from reportgen.figures.plane import RIGHT, clearance, heading, openings
from reportgen.figures.scene import Joint, Note
from reportgen.figures.spots import COMPASS, Spots, off
from reportgen.figures.symbols.members import label_member

_RING = Pen(BLACK, 0.8, fill=WHITE, layer=JOINTS)
_DOT = Pen(None, fill=BLACK, layer=JOINTS)
_EDGE = Pen(BLACK, 0.7, layer=JOINTS, rounded=True)
_ERASER = Pen(None, fill=WHITE, layer=JOINTS)
_RADII = {"hinge": 2.7, "pin": 2.0}


def draw_joint(canvas: Canvas, joint: Joint) -> None:
    point = canvas.projection.point(joint.at)
    here, spokes = canvas.at(point), canvas.spokes(point)
    canvas.nodes.append(point)
    along = spokes[0] if spokes else RIGHT
    if joint.style in _RADII:
        radius = _RADII[joint.style]
        if joint.toward is None:
            here.radius = radius + 0.4
        canvas.circle(point + complex(*joint.toward or (0, 0)) * (radius + 1.4), radius, _RING)
    elif joint.style == "cut":
        here.is_cut = True
        canvas.line([point + along * step for step in (4.5j, 1.2 + 1.5j, -1.2 - 1.5j, -4.5j)], _EDGE)
    elif joint.style == "gap":
        corners = [point + along * step for step in (2 + 4j, 2 - 4j, -2 - 4j, -2 + 4j)]
        canvas.solid(
            [Shape(corners, _ERASER, closed=True), Shape(corners[:2], _EDGE), Shape(corners[2:], _EDGE)]
        )
    elif not spokes:
        canvas.circle(point, 1.8, _DOT)
    elif joint.label is not None and len(spokes) == 2 and abs(sum(spokes)) < 0.1:
        # Nothing else shows where a named point lies on a straight run.
        canvas.line((point + along * 2.6j, point - along * 2.6j), _EDGE)
    canvas.request(joint.label, point, _spots(canvas, point), Rank.NAME)


def draw_note(canvas: Canvas, note: Note) -> None:
    point = canvas.projection.point(note.at)
    if note.along is None:
        canvas.request(note.label, point, _spots(canvas, point), Rank.VALUE, size=0.9)
    else:
        label_member(canvas, canvas.projection.course(note.along), note.label, Rank.VALUE, note.side)


def _spots(canvas: Canvas, point: complex) -> Spots:
    def spots(half: complex) -> Iterator[complex]:
        taken = canvas.taken(point)
        if canvas.projection.is_beam:
            # A beam's names read best in one row.
            for side in (1, -1):
                row = point + side * 1j * (half.imag + 4.6)
                shift = (half.real + 4.2) * (1 if point.real > 0 else -1)
                yield from (row, row + shift, row - shift)
        directions = [bisector for angle, bisector in openings(taken) if angle > 50]
        directions += sorted(COMPASS, key=lambda direction: -round(clearance(direction, taken)))
        directions += [direction * heading(22.5) for direction in COMPASS]
        for gap in (4.6, 7.5, 11.0, 15.0):
            for direction in directions:
                yield off(point, direction, half, gap)

    return spots
