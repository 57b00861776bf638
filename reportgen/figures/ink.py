"""Pens, colours, and the finished drawing that every file format is written from."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

from reportgen.figures.lettering import Lettering
from reportgen.figures.plane import RIGHT, Box
from reportgen.figures.scene import Role

BLACK, WHITE, GREY, PALE = "#1a1a1a", "#ffffff", "#808080", "#dfe3e8"
DEFLECTED = "#1f4e9c"
COLOURS: dict[Role, str] = {
    "load": "#b3261e",
    "reaction": "#1f4e9c",
    "unit": "#1b7038",
    "internal": "#5e2d8c",
}
TINTS: dict[Role, str] = {"load": "#f8e3e0", "reaction": "#e0e8f6", "unit": "#e0f0e4", "internal": "#ebe3f4"}

# Layers, from the back.
SHADING, GUIDES, MEMBERS, ARROWS, JOINTS = range(5)


class Pen(NamedTuple):
    """A line of `colour`, if any, around an area of `fill`, if any."""

    colour: str | None
    width: float = 0.0
    dashes: tuple[float, ...] = ()
    fill: str | None = None
    layer: int = GUIDES
    rounded: bool = False


HAIRLINE = Pen(BLACK, 0.4)


class Shape(NamedTuple):
    """A polyline, or if `curved` the control points of a chain of cubic Béziers."""

    points: Sequence[complex]
    pen: Pen
    closed: bool = False
    curved: bool = False


class Label(NamedTuple):
    """Lettering at a type size, whose ink fills `box` before that is turned to read `along` a direction."""

    lettering: Lettering
    size: float
    box: Box
    colour: str
    along: complex = RIGHT

    @property
    def bounds(self) -> Box:
        return self.box.turned(self.along)

    @property
    def room(self) -> Box:
        """Two labels need more space between them than a label and a line, or they read as one."""
        left, bottom, right, top = self.box
        return Box(left - 2.6, bottom - 0.6, right + 2.6, top + 0.6)

    def place(self, point: complex) -> complex:
        """Where a point of the lettering lies on the page."""
        return self.box.centre + (point - self.lettering.ink.centre) * self.size * self.along


class Drawing(NamedTuple):
    """Shapes from back to front under their labels. `scale` is below 1 where nothing else made it fit."""

    shapes: Sequence[Shape]
    labels: Sequence[Label]
    bounds: Box
    scale: float = 1.0

    @property
    def width(self) -> float:
        return round(self.bounds.width * self.scale, 2)

    @property
    def height(self) -> float:
        return round(self.bounds.height * self.scale, 2)
