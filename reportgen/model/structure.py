"""Nodes, members and supports. Each is one object, compared by identity."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property
from typing import Literal

from reportgen.exact import Exact
from reportgen.model.geometry import Direction, Vector
from reportgen.model.section import Section
from reportgen.model.units import Given


@dataclass(frozen=True, eq=False)
class Node:
    name: str
    at: Vector


def joined_name(*names: str) -> str:
    """A member's name from those of its ends: AB, or L0-U1."""
    return ("" if all(len(name) == 1 for name in names) else "-").join(names)


@dataclass(frozen=True)
class Circle:
    """The circle of an arc, and the angle in radians through which the arc turns clockwise."""

    centre: Vector
    radius: Exact
    sweep: Exact


@dataclass(frozen=True, eq=False)
class Member:
    """A member between two neighbouring nodes; one that was typed through other nodes is split at them.

    A beam runs from `start` to `end` left to right, or upward if it is a column, and an arc runs
    clockwise. So the face that a positive moment stretches is always on the right of the way it runs.
    A bar keeps the order in which it was typed.
    """

    kind: Literal["beam", "bar", "arc"]
    start: Node
    end: Node
    length: Exact
    section: Section
    hinged_start: bool = False
    hinged_end: bool = False
    circle: Circle | None = None

    @property
    def name(self) -> str:
        return joined_name(self.start.name, self.end.name)

    @property
    def bends(self) -> bool:
        return self.kind != "bar"

    @property
    def is_column(self) -> bool:
        return self.circle is None and self.start.at.x == self.end.at.x

    @property
    def faces(self) -> tuple[str, str]:
        """The face that a positive moment stretches, and the other."""
        return (
            ("inside", "outside")
            if self.circle
            else ("right", "left")
            if self.is_column
            else ("bottom", "top")
        )

    @cached_property
    def EA(self) -> Exact:
        slenderness = self.section.given("L_over_A")
        return self.section.modulus * self.length / slenderness if slenderness else self.section.EA

    def hinged_at(self, node: Node) -> bool:
        return not self.bends or (self.hinged_start if node is self.start else self.hinged_end)

    def other(self, node: Node) -> Node:
        return self.end if node is self.start else self.start


@dataclass(frozen=True)
class Place:
    """A node, one member's end at a node (`node` and `member`), or a point inside a member.

    A point inside has `member` and its `distance` from the member's start, strictly between the ends.
    """

    node: Node | None = None
    member: Member | None = None
    distance: Exact | None = None


@dataclass(frozen=True)
class Run:
    """Members end to end along one line or one circle, with their nodes in the order that was typed."""

    nodes: tuple[Node, ...]
    members: tuple[Member, ...]

    @property
    def name(self) -> str:
        return joined_name(self.nodes[0].name, self.nodes[-1].name)

    @property
    def forward(self) -> bool:
        """Whether it goes the way that its members run."""
        return self.members[0].start is self.nodes[0]


@dataclass(frozen=True, eq=False)
class Restraint:
    """One reaction: a force along `direction`, or with None a counterclockwise moment."""

    node: Node
    direction: Direction | None
    spring: Given | None = None


@dataclass(frozen=True, eq=False)
class Support:
    """A support with its reactions. Those along an axis point right or up."""

    node: Node
    kind: Literal["pin", "roller", "fixed", "guided", "spring"]
    restraints: tuple[Restraint, ...]
