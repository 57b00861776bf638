"""Measure a finished drawing for labels that touch, from its ink and not from the layout's own records."""

from __future__ import annotations

from collections.abc import Iterator
from itertools import pairwise

from reportgen.figures.ink import SHADING, Drawing, Shape
from reportgen.figures.obstacles import Obstacles


def collisions(drawing: Drawing) -> Iterator[str]:
    lines, lettered = Obstacles(), Obstacles()
    for shape in drawing.shapes:
        if shape.pen.layer != SHADING:
            for start, end in pairwise(_traced(shape)):
                lines.add_line(start, end, shape.pen.width / 2)
    for label in drawing.labels:
        box, text = label.box.grown(0.3), label.lettering.text
        if lines.hit(box, label.along):
            yield f"{text} touches a line"
        if lettered.hit(box, label.along):
            yield f"{text} touches another label"
        if drawing.bounds.joined(label.bounds.grown(0.3)) != drawing.bounds:
            yield f"{text} touches the edge"
        lettered.add_box(label.box, label.along)


def _traced(shape: Shape) -> list[complex]:
    points = list(shape.points)
    if shape.curved:
        pieces = [points[index : index + 4] for index in range(0, len(points) - 1, 3)]
        points = points[:1] + [
            (1 - t) ** 3 * a + 3 * t * (1 - t) ** 2 * b + 3 * t**2 * (1 - t) * c + t**3 * d
            for a, b, c, d in pieces
            for t in (0.25, 0.5, 0.75, 1.0)
        ]
    return points + points[:1] if shape.closed else points
