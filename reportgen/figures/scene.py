"""What a figure shows, in the structure's own coordinates. How it is laid out is decided later.

Directions are unit vectors with y up, angles are radians counterclockwise from +x, and a `turn` is
1 for counterclockwise and -1 for clockwise. Labels are formulas, so one figure serves every language.
"""

from __future__ import annotations

from dataclasses import dataclass
from typing import Literal

from reportgen.formula.tree import Formula

Point = tuple[float, float]
# Each role has its own colour and its own line, since sheets are photocopied.
Role = Literal["load", "reaction", "unit", "internal"]


@dataclass(frozen=True)
class Track:
    """A straight line from `start` to `end`, or with `centre` an arc that turns through signed `sweep`."""

    start: Point
    end: Point
    centre: Point | None = None
    sweep: float = 0.0


@dataclass(frozen=True)
class MemberLine:
    """A member. `face` marks the side on the right of its track, which a positive moment stretches.

    A "faint" member is there for reference only, and a "cut" one is a bar with a gap in its middle.
    """

    track: Track
    style: Literal["beam", "bar", "faint", "cut"] = "beam"
    label: Formula | None = None
    face: bool = False


@dataclass(frozen=True)
class Joint:
    """A named point. A "hinge" is an open circle, and so is a smaller "pin" of a truss.

    With `toward`, the hinge sits just off the point in that direction, on the one member it releases.
    A "cut" is the broken end of a member, and a "gap" is a member sawn through.
    """

    at: Point
    label: Formula | None = None
    style: Literal["plain", "hinge", "pin", "cut", "gap"] = "plain"
    toward: Point | None = None


@dataclass(frozen=True)
class SupportSymbol:
    """`axis` is the line of a roller's, guide's or spring's force; the symbol takes the free side of it."""

    at: Point
    kind: Literal["pin", "roller", "fixed", "guided", "spring", "coil"]
    axis: Point = (0.0, 1.0)
    label: Formula | None = None


@dataclass(frozen=True)
class ForceArrow:
    """A force at a point. Its head or its tail touches the point, whichever leaves it clear of the rest.

    With `pulls`, the tail always does. `slope` holds the run, rise and hypotenuse of a small slope
    triangle, and `angle` labels the acute angle to the horizontal.
    """

    at: Point
    direction: Point
    label: Formula | None
    role: Role = "load"
    pulls: bool = False
    slope: tuple[Formula, Formula, Formula] | None = None
    angle: Formula | None = None


@dataclass(frozen=True)
class CoupleArrow:
    """A couple at a point, or with `toward` on the member's end that lies in that direction."""

    at: Point
    turn: int
    label: Formula | None
    role: Role = "load"
    toward: Point | None = None


@dataclass(frozen=True)
class LoadBand:
    """A distributed load, with signed `intensities` at even steps along the track (two at least).

    With no `direction` it is normal to the track, toward its right side. A `projected` band stands on a
    straight base across its direction. Each label goes at a fraction of the way along.
    """

    track: Track
    intensities: tuple[float, ...]
    direction: Point | None
    labels: tuple[tuple[float, Formula], ...]
    projected: bool = False


@dataclass(frozen=True)
class Dimension:
    """A dimension line outside the drawing, measured horizontally, vertically, or along start to end.

    A "radius" is an arrow from the centre `start` to `end`. Neighbours share a row; overlaps stack.
    """

    start: Point
    end: Point
    label: Formula
    way: Literal["horizontal", "vertical", "aligned", "radius"] = "horizontal"


@dataclass(frozen=True)
class Coordinate:
    """The x or θ of a segment: a short arrow beside the track from its start.

    With `whole`, it reaches the track's end, and on an arc it is the angle drawn at the centre.
    """

    track: Track
    label: Formula
    whole: bool = False


@dataclass(frozen=True)
class Plot:
    """A diagram along a track, with `values` at even steps; positive ones are drawn on its left side.

    All plots of a scene share one scale. Each label goes by the ordinate at a fraction of the way along.
    `dividers` are further curves of values, dashed, that split the area into simple shapes.
    `centroids` are dots at (fraction, value) with their labels. `ordinates` are fractions at which
    the ordinate is drawn as a strong line.
    """

    track: Track
    values: tuple[float, ...]
    labels: tuple[tuple[float, Formula], ...] = ()
    role: Role = "load"
    dividers: tuple[tuple[float, ...], ...] = ()
    centroids: tuple[tuple[float, float, Formula], ...] = ()
    ordinates: tuple[float, ...] = ()


@dataclass(frozen=True)
class Deflected:
    """A track's displacements at even steps, to be magnified alike over the whole scene.

    `labels` name displacements and `rotations` name slopes, each at a fraction of the way along.
    Where only one component of a displacement is meant, `axes` gives its direction at that fraction.
    """

    track: Track
    displacements: tuple[Point, ...]
    labels: tuple[tuple[float, Formula], ...] = ()
    rotations: tuple[tuple[float, Formula], ...] = ()
    axes: tuple[tuple[float, Point], ...] = ()


@dataclass(frozen=True)
class Note:
    """A label near a point, such as a settlement, or `along` a member, such as a change of temperature.

    A `side` of 1 holds it to the left of the member's track, and one of −1 to the right.
    """

    at: Point
    label: Formula
    along: Track | None = None
    side: int = 0


Item = (
    MemberLine
    | Joint
    | SupportSymbol
    | ForceArrow
    | CoupleArrow
    | LoadBand
    | Dimension
    | Coordinate
    | Plot
    | Deflected
    | Note
)


@dataclass(frozen=True)
class Scene:
    """`size` is the room that it has: the text's "full" width, "half" of it, or "small" beside equations.

    `title` is a symbol, such as M, that stands at the side of a diagram. `zoom` asks for a larger scale
    than the members alone would need.
    """

    items: tuple[Item, ...]
    size: Literal["full", "half", "small"] = "full"
    title: Formula | None = None
    zoom: float = 1.0
