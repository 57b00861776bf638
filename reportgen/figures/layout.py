"""Fit a scene to its width: try larger or smaller scales and type until every label has a place."""

from __future__ import annotations

from functools import lru_cache
from typing import NamedTuple

from reportgen.figures.canvas import Canvas, Rank, Request
from reportgen.figures.composition import compose
from reportgen.figures.folding import fold
from reportgen.figures.ink import Drawing
from reportgen.figures.plane import Box
from reportgen.figures.projection import Projection
from reportgen.figures.scene import Scene
from reportgen.figures.sizing import WIDTHS

_MARGIN = 1.0
_TYPE_SIZES = (10.0, 9.0, 8.0, 7.0)


class Layout(NamedTuple):
    """A drawing, and the labels that it had no room for."""

    drawing: Drawing
    omitted: tuple[Request, ...]


@lru_cache(maxsize=64)
def lay_out(scene: Scene) -> Layout:
    body = (projection := Projection(scene)).body
    room = WIDTHS[scene.size] - 2 * _MARGIN if projection.strips == 1 else body.width + 100
    best: tuple[float, Canvas] | None = None
    zoom = 1.0
    for step, type_size in enumerate(_type_sizes(scene)):
        canvas, zoom = _fitted(scene, room, zoom, type_size)
        trouble = _trouble(canvas, room)
        if best is None or trouble + 1.2 * step < best[0]:
            best = trouble + 1.2 * step, canvas
        if best[0] <= 1.2 * (step + 1):
            break
        if projection.strips == 1 and not projection.is_beam and canvas.bounds.height < 300:
            zoom *= max(
                1.0, min(1.2, 1 + (room - canvas.bounds.width) / max(canvas.projection.body.width, 1))
            )
    assert best is not None
    canvas = best[1]
    if canvas.projection.strips > 1:
        drawing = fold(canvas)
    else:
        drawing = Drawing(canvas.shapes, canvas.labels, _bounds(canvas, scene, room))
    bounds = drawing.bounds.grown(_MARGIN)
    shapes = sorted(drawing.shapes, key=lambda shape: shape.pen.layer)
    scale = min(1.0, WIDTHS[scene.size] / bounds.width)
    return Layout(Drawing(shapes, drawing.labels, bounds, scale), tuple(canvas.omitted))


def _type_sizes(scene: Scene) -> tuple[float, ...]:
    """A large scene starts small, so that it is not laid out four times."""
    count = len(scene.items)
    return _TYPE_SIZES[(count > 80) + (count > 400) + (count > 600) :]


def _fitted(scene: Scene, room: float, zoom: float, type_size: float) -> tuple[Canvas, float]:
    """The scene at the given zoom, or at a smaller one if that is too wide."""
    for attempt in range(3):
        projection = Projection(scene, zoom)
        # Labels may hang further to one side, unless the figure is to be centred on its beam.
        reach = (
            room / 2 if _is_centred(projection, scene) or attempt == 2 else room - projection.body.width / 2
        )
        canvas = Canvas(projection, type_size, (-reach, reach))
        compose(canvas, scene)
        excess, width = canvas.bounds.width - room, projection.body.width
        if excess <= 0:
            break
        if width > 1 and attempt < 2:
            zoom *= max(0.78, 1 - (excess + 2) / width)
    return canvas, zoom


def _trouble(canvas: Canvas, room: float) -> float:
    omitted = sum(12 if request.rank <= Rank.LOAD else 4 for request in canvas.omitted)
    return canvas.leaders + omitted + max(0.0, canvas.bounds.width - room) / 4


def _is_centred(projection: Projection, scene: Scene) -> bool:
    return projection.is_beam and scene.size == "full"


def _bounds(canvas: Canvas, scene: Scene, room: float) -> Box:
    bounds = canvas.bounds
    reach = max(-bounds.left, bounds.right)
    if _is_centred(canvas.projection, scene) and reach <= room / 2 + 1e-3:
        return bounds._replace(left=-reach, right=reach)
    return bounds
