"""The steps of a drawing's paths, which all the formats share."""

from __future__ import annotations

from collections.abc import Iterator
from itertools import groupby

from reportgen.figures.fonts import Step
from reportgen.figures.ink import JOINTS, Drawing, Pen, Shape
from reportgen.figures.lettering import RULE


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


def channels(colour: str) -> tuple[float, float, float]:
    red, green, blue = bytes.fromhex(colour[1:])
    return red / 255, green / 255, blue / 255


def _rules(drawing: Drawing) -> Iterator[Shape]:
    for label in drawing.labels:
        for rule in label.lettering.rules:
            pen = Pen(label.colour, RULE * label.size, layer=JOINTS, rounded=True)
            yield Shape([label.origin + point * label.size for point in rule], pen)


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
