"""Fit a scene to its width: try a larger scale, then smaller type, until every label has a place."""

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
_TALLEST_TO_ENLARGE = 300.0


class Layout(NamedTuple):
    """A drawing, and the labels that it had no room for."""

    drawing: Drawing
    omitted: tuple[Request, ...]


class _Attempt(NamedTuple):
    """`price` is what an attempt must save, counted in leader lines, to be chosen over the first."""

    zoom: float
    type_size: float
    price: float


_ATTEMPTS = (
    _Attempt(1.0, 10.0, 0.0),
    _Attempt(1.25, 10.0, 0.5),
    _Attempt(1.25, 9.0, 1.3),
    _Attempt(1.6, 9.0, 1.9),
    _Attempt(1.6, 8.0, 3.2),
    _Attempt(1.6, 7.0, 6.0),
)


@lru_cache(maxsize=64)
def lay_out(scene: Scene) -> Layout:
    projection, room = Projection(scene), WIDTHS[scene.size] - 2 * _MARGIN
    if projection.strips > 1:
        canvas = _best(scene, projection, projection.body.width + 130)
        drawing = fold(canvas)
    else:
        canvas = _best(scene, projection, room)
        drawing = Drawing(canvas.shapes, canvas.labels, _centred(canvas, scene, room))
    bounds = drawing.bounds.grown(_MARGIN)
    shapes = sorted(drawing.shapes, key=lambda shape: shape.pen.layer)
    scale = min(1.0, WIDTHS[scene.size] / bounds.width)
    return Layout(Drawing(shapes, drawing.labels, bounds, scale), tuple(canvas.omitted))


def _best(scene: Scene, projection: Projection, room: float) -> Canvas:
    body = projection.body
    # A beam keeps its length, so that its diagrams line up.
    is_fixed = projection.strips > 1 or (projection.is_beam and scene.size != "small")
    largest = min((room - 45) / max(body.width, 1), _TALLEST_TO_ENLARGE / max(body.height, 1))
    largest = 1.0 if is_fixed else max(1.0, largest)
    tried: dict[tuple[float, float], tuple[float, Canvas]] = {}
    for zoom, type_size, price in _ATTEMPTS:
        if any(cost <= price for cost, _ in tried.values()):
            break
        if (key := (min(zoom, largest), type_size)) not in tried:
            canvas = _fitted(scene, room, *key)
            tried[key] = price + _trouble(canvas, room), canvas
    return min(tried.values(), key=lambda entry: entry[0])[1]


def _fitted(scene: Scene, room: float, zoom: float, type_size: float) -> Canvas:
    """The scene at the given zoom. If that is too wide, its labels are drawn in and then it is shrunk."""
    projection = Projection(scene, zoom)
    reach = room / 2 if projection.is_beam and scene.title is not None else room - projection.body.width / 2
    window = (-reach, reach)
    for _ in range(4):
        canvas = Canvas(projection, type_size, window)
        compose(canvas, scene)
        bounds, body = canvas.bounds, projection.body
        excess = bounds.width - room
        if excess <= 1e-6:
            break
        factor = max(0.88, 1 - (excess + 1) / max(body.width, 1))
        zoom *= factor
        projection = Projection(scene, zoom)
        left, right = body.left - bounds.left, bounds.right - body.right
        start = projection.body.left - (room - projection.body.width) * left / (left + right)
        window = (start, start + room)
    return canvas


def _trouble(canvas: Canvas, room: float) -> float:
    omitted = sum(12 if request.rank <= Rank.LOAD else 4 for request in canvas.omitted)
    return canvas.leaders + omitted + max(0.0, canvas.bounds.width - room) / 3


def _centred(canvas: Canvas, scene: Scene, room: float) -> Box:
    """The bounds, widened as far as the room allows to bring the members to the middle."""
    bounds = canvas.bounds
    # Only beams' diagrams line up in columns; the others stand as many to a row as fit.
    if scene.size == "small" or (scene.size == "half" and not canvas.projection.is_beam):
        return bounds
    extra = min(abs(bounds.left + bounds.right), max(0.0, room - bounds.width))
    if bounds.centre.real > 0:
        return bounds._replace(left=bounds.left - extra)
    return bounds._replace(right=bounds.right + extra)
