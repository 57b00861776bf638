"""Cut a drawing that is too long for the page into strips, and set them one under another."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from functools import reduce
from itertools import pairwise

from reportgen.figures.canvas import Canvas
from reportgen.figures.ink import ARROWS, GREY, Drawing, Label, Pen, Shape
from reportgen.figures.plane import Box, bounding

_BETWEEN = 12.0
_MATCH_LINE = Pen(GREY, 0.5)


def fold(canvas: Canvas) -> Drawing:
    cuts = _cuts(canvas)
    shapes: list[Shape] = []
    labels: list[Label] = []
    boxes: list[Box] = []
    spans = [(shape, bounding(shape.points)) for shape in canvas.shapes]
    for left, right in pairwise([-math.inf, *cuts, math.inf]):
        # A label that is centred on a cut, as a dimension's is, stands on both sides of it.
        words = [label for label in canvas.labels if left - 1 < label.box.centre.real < right + 1]
        lines = [piece for shape, box in spans for piece in _within(shape, box, left, right)]
        lines += [dash for x in (left, right) if math.isfinite(x) for dash in _match_line(canvas, x)]
        inked = [bounding(shape.points).grown(shape.pen.width / 2) for shape in lines]
        box = reduce(Box.joined, [*inked, *(label.bounds for label in words)])
        start = max(left, canvas.bounds.left + 12)
        shift = complex(-start, (boxes[-1].bottom - _BETWEEN if boxes else 0.0) - box.top)
        shapes += [shape._replace(points=[point + shift for point in shape.points]) for shape in lines]
        labels += [label._replace(box=label.box.moved(shift)) for label in words]
        boxes.append(box.moved(shift))
    return Drawing(shapes, labels, reduce(Box.joined, boxes))


def _cuts(canvas: Canvas) -> list[float]:
    """Even cuts, each moved to a place nearby that parts no label or arrow from its point."""
    bounds, strips = canvas.bounds, canvas.projection.strips
    middles = [(a + b) / 2 for a, b in pairwise(canvas.projection.stations())]
    fragile = [label.bounds for label in canvas.labels]
    arrows = [bounding(shape.points) for shape in canvas.shapes if shape.pen.layer == ARROWS]

    def harm(x: float) -> int:
        words = sum(box.left < x < box.right and abs(box.centre.real - x) >= 1 for box in fragile)
        return words + sum(box.left < x < box.right and box.height < 1 and box.width < 25 for box in arrows)

    cuts = []
    for strip in range(1, strips):
        even = bounds.left + bounds.width * strip / strips
        near = [x for x in middles if abs(x - even) < 26] or [even]
        cuts.append(min(near, key=lambda x: 30 * harm(x) + abs(x - even)))
    return cuts


def _within(shape: Shape, box: Box, left: float, right: float) -> Iterator[Shape]:
    if box.right < left or right <= box.left:
        return
    if shape.curved or box.width < 15 or (left <= box.left and box.right <= right):
        if left <= box.centre.real < right:
            yield shape
    elif shape.closed:
        runs = _clipped([*shape.points, shape.points[0]], left, right)
        yield shape._replace(points=[point for run in runs for point in run])
    else:
        yield from (shape._replace(points=run) for run in _clipped(shape.points, left, right))


def _clipped(points: Sequence[complex], left: float, right: float) -> list[list[complex]]:
    """The runs of a polyline that lie between two x."""
    runs: list[list[complex]] = []
    for start, end in pairwise(points):
        if max(start.real, end.real) < left or right < min(start.real, end.real):
            continue
        first, last = (
            point
            if left <= point.real <= right
            else start + (end - start) * (min(max(point.real, left), right) - start.real) / (end - start).real
            for point in (start, end)
        )
        if runs and runs[-1][-1] == first:
            runs[-1].append(last)
        else:
            runs.append([first, last])
    return runs


def _match_line(canvas: Canvas, x: float) -> Iterator[Shape]:
    """The chain line across the members where one strip ends and the next goes on."""
    body = canvas.projection.body.grown(13)
    for step in range(math.ceil(body.height / 9)):
        for low, high in ((0.0, 5.0), (6.5, 7.5)):
            dash = [complex(x, body.bottom + 9 * step + y) for y in (low, high)]
            if not canvas.lettered.hit(bounding(dash).grown(0.5)):
                yield Shape(dash, _MATCH_LINE)
