"""Loads and imposed deformations. A negative value acts against its direction."""

from __future__ import annotations

from dataclasses import dataclass

from reportgen.exact import Exact
from reportgen.model.geometry import Direction
from reportgen.model.structure import Member, Node, Place, Run
from reportgen.model.units import Given


@dataclass(frozen=True, eq=False)
class PointLoad:
    place: Place
    size: Given
    direction: Direction


@dataclass(frozen=True, eq=False)
class Couple:
    """`turn` is CLOCKWISE or COUNTERCLOCKWISE. At a hinge, the place names the member's end."""

    place: Place
    size: Given
    turn: int


@dataclass(frozen=True)
class Stretch:
    """The loaded part of one member, from `start` to `end` in distance from the member's start.

    `intensity` holds the coefficients of 1, s, s², … where s is that same distance.
    """

    member: Member
    start: Exact
    end: Exact
    intensity: tuple[Exact, ...]


@dataclass(frozen=True, eq=False)
class DistributedLoad:
    """A load along one run; a list of members in the file makes one of these for each.

    With no `direction` it is normal to the member, pressing on the upper or outer face. A `projected`
    load is per unit of length measured across its direction.
    """

    run: Run
    stretches: tuple[Stretch, ...]
    direction: Direction | None
    projected: bool = False


@dataclass(frozen=True, eq=False)
class Temperature:
    """A rise on each face, the same on both if it is uniform.

    `positive_face` is the lower face, a column's right face or an arc's inside.
    """

    members: tuple[Member, ...]
    positive_face: Exact
    negative_face: Exact


@dataclass(frozen=True, eq=False)
class Misfit:
    """A run made too long by `excess`, which its members share in proportion to their lengths."""

    run: Run
    excess: Given


@dataclass(frozen=True, eq=False)
class Settlement:
    """A support moved along `direction`, or with None turned in the sense of `turn`."""

    node: Node
    size: Given
    direction: Direction | None
    turn: int = 0


Load = PointLoad | Couple | DistributedLoad | Temperature | Misfit | Settlement
