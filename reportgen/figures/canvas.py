"""A figure while it is drawn: its ink, what is taken around each point, and the labels still to place."""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Sequence
from enum import IntEnum
from itertools import pairwise
from typing import NamedTuple

from reportgen.figures.ink import BLACK, Label, Pen, Shape
from reportgen.figures.lettering import Lettering, letter, wrapped
from reportgen.figures.obstacles import Obstacles
from reportgen.figures.plane import RIGHT, arc_curve, bounding, distance_to_segment, key_of, unit
from reportgen.figures.projection import Projection
from reportgen.figures.spots import Spots
from reportgen.formula.tree import Formula

_WIDEST_LABEL = 115.0


class Rank(IntEnum):
    """Labels are placed in this order, so the last are the first to be left out of a crowded figure.

    A SPARE one tells nothing new, and is dropped unremarked if its own spots are taken.
    """

    TIED = 0
    LOAD = 1
    NAME = 2
    VALUE = 3
    DETAIL = 4
    SPARE = 5


class Request(NamedTuple):
    """A label to place. If none of its spots is free, a leader line ties it to `anchor`."""

    lettering: Lettering
    anchor: complex
    spots: Spots
    rank: Rank
    colour: str
    size: float
    along: complex


class Claim(NamedTuple):
    """A symbol that stands out from a point, as far as `reach`, within `spread` degrees of a direction.

    An arrow that goes on from it can be no longer than `room`.
    """

    direction: complex
    reach: float
    spread: float = 15.0
    room: float = math.inf


class Surroundings:
    """What stands at one point. `radius` is that of a hinge there."""

    def __init__(self) -> None:
        self.claims: list[Claim] = []
        self.radius = 1.2
        self.has_couple = False
        self.is_cut = False


class Canvas:
    def __init__(self, projection: Projection, type_size: float, window: tuple[float, float]) -> None:
        self.projection = projection
        self.type_size = type_size
        # Labels stay between these two x.
        self.window = window
        self.shapes: list[Shape] = []
        self.labels: list[Label] = []
        self.requests: list[Request] = []
        self.omitted: list[Request] = []
        self.leaders = 0
        self.nodes: list[complex] = []
        self.obstacles = Obstacles()
        self.lettered = Obstacles()
        # Where labels that are not yet placed will want to stand.
        self.reserved = Obstacles()
        self.shading = Obstacles()
        self.members = Obstacles()
        self.bounds = projection.body
        self._surroundings: defaultdict[tuple[int, int], Surroundings] = defaultdict(Surroundings)

    def line(self, points: Sequence[complex], pen: Pen, closed: bool = False) -> None:
        self.shapes.append(Shape(points, pen, closed))
        self._block([*points, points[0]] if closed else points, pen)

    def arc(self, centre: complex, radius: float, start: float, sweep: float, pen: Pen) -> None:
        points = arc_curve(centre, radius, start, sweep, math.pi / 4 if radius < 25 else math.pi / 16)
        self.shapes.append(Shape(points, pen, curved=True))
        self._block(points, pen)

    def circle(self, centre: complex, radius: float, pen: Pen) -> None:
        self.solid([Shape(arc_curve(centre, radius, 0.0, math.tau), pen, closed=True, curved=True)])

    def solid(self, shapes: Sequence[Shape]) -> None:
        """Add shapes that keep labels out of the whole box around them."""
        self.shapes += shapes
        box = bounding(point for shape in shapes for point in shape.points)
        box = box.grown(max(shape.pen.width for shape in shapes) / 2)
        self.obstacles.add_box(box)
        self.bounds = self.bounds.joined(box)

    def request(
        self,
        formula: Formula | None,
        anchor: complex,
        spots: Spots,
        rank: Rank,
        colour: str = BLACK,
        size: float = 1.0,
        along: complex = RIGHT,
    ) -> None:
        """Ask for a label, at `size` times the figure's type size."""
        if formula is not None:
            points = max(self.type_size * size, min(self.type_size, 7.0))
            self.requests.append(Request(self.lettering(formula), anchor, spots, rank, colour, points, along))

    def write(self, label: Label) -> None:
        self.labels.append(label)
        self.obstacles.add_box(label.room, label.along)
        self.lettered.add_box(label.box.grown(0.8), label.along)
        self.bounds = self.bounds.joined(label.bounds)

    def lettering(self, formula: Formula) -> Lettering:
        return wrapped(letter(formula), _WIDEST_LABEL / self.type_size)

    def half_size(self, formula: Formula) -> complex:
        ink = self.lettering(formula).ink
        return complex(ink.width, ink.height) * self.type_size / 2

    def at(self, point: complex) -> Surroundings:
        return self._surroundings[key_of(point)]

    def spokes(self, point: complex) -> list[complex]:
        """The directions in which members leave a point."""
        return [
            unit(tip - other)
            for start, end in self.members.lines_near(point)
            if distance_to_segment(point, start, end) < 0.3
            for tip, other in ((start, end), (end, start))
            if abs(tip - point) > 0.3
        ]

    def taken(self, point: complex) -> list[complex]:
        return self.spokes(point) + [claim.direction for claim in self.at(point).claims]

    def _block(self, points: Sequence[complex], pen: Pen) -> None:
        margin = pen.width / 2
        for start, end in pairwise(points):
            self.obstacles.add_line(start, end, margin)
        self.bounds = self.bounds.joined(bounding(points).grown(margin))
