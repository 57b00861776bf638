"""The steps of a drawing's paths, which all the formats share."""

from __future__ import annotations

from collections.abc import Iterator
from itertools import groupby

from reportgen.figures.ink import JOINTS, Drawing, Label, Pen, Shape
from reportgen.figures.lettering import RULE
from reportgen.figures.outlines import EM, Glyph, Step


def painted(drawing: Drawing) -> Iterator[tuple[Pen, list[Step]]]:
    """The paths from back to front, with the origin at the lower left corner.

    Shapes of one layer and pen share a path, which keeps files small. Shading does not, since two
    areas that wind opposite ways would cancel where they overlap.
    """
    origin = complex(drawing.bounds.left, drawing.bounds.bottom)
    for layer, shapes in groupby([*drawing.shapes, *_rules(drawing)], key=lambda shape: shape.pen.layer):
        paths: dict[tuple[Pen, int], list[Step]] = {}
        for index, shape in enumerate(shapes):
            apart = layer == JOINTS or (shape.pen.fill is not None and len(shape.points) > 3)
            paths.setdefault((shape.pen, index if apart else -1), []).extend(_steps(shape, origin))
        for (pen, _), steps in paths.items():
            yield pen, steps


def stamped(drawing: Drawing, label: Label) -> Iterator[tuple[Glyph, complex, complex]]:
    """A label's glyphs, each with the factor that scales and turns its outline, and with its place."""
    origin = complex(drawing.bounds.left, drawing.bounds.bottom)
    for glyph, at, size in label.lettering.glyphs:
        yield glyph, label.along * size * label.size / EM, label.place(at) - origin


def _rules(drawing: Drawing) -> Iterator[Shape]:
    for label in drawing.labels:
        for rule in label.lettering.rules:
            pen = Pen(label.colour, RULE * label.size, layer=JOINTS, rounded=True)
            yield Shape([label.place(point) for point in rule], pen)


def _steps(shape: Shape, origin: complex) -> list[Step]:
    points = [point - origin for point in shape.points]
    steps: list[Step] = [("M", (points[0],))]
    if shape.curved:
        steps += [("C", tuple(points[index : index + 3])) for index in range(1, len(points), 3)]
    else:
        steps += [("L", (point,)) for point in points[1:]]
    if shape.closed:
        steps.append(("Z", ()))
    return steps
