"""What is asked, and what is answered."""

from __future__ import annotations

from dataclasses import dataclass
from fractions import Fraction

from reportgen.exact import Exact
from reportgen.model.geometry import Direction
from reportgen.model.structure import Member, Node, Place, Run
from reportgen.model.units import Given, Unit


@dataclass(frozen=True)
class Deflection:
    place: Place
    direction: Direction


@dataclass(frozen=True)
class Rotation:
    """At a hinge, the place names the member's end."""

    place: Place
    turn: int


@dataclass(frozen=True)
class BarRotation:
    bar: Member
    turn: int


@dataclass(frozen=True)
class Approach:
    first: Node
    second: Node


@dataclass(frozen=True)
class Reaction:
    """A support's whole force resolved along `direction`, or with None its moment in the sense of `turn`."""

    node: Node
    direction: Direction | None
    turn: int = 0


@dataclass(frozen=True)
class BarForce:
    bar: Member


@dataclass(frozen=True)
class BendingMoment:
    """The moment at the ends of these members, which must all have the same."""

    node: Node
    members: tuple[Member, ...]


@dataclass(frozen=True)
class Energy:
    """The strain energy of the counted effects, bars and springs."""


@dataclass(frozen=True)
class LargestDeflection:
    """Answered as ID, down positive, and ID.x from the run's first node."""

    run: Run


Displacement = Deflection | Rotation | BarRotation | Approach
Target = Displacement | Reaction | BarForce | BendingMoment | Energy | LargestDeflection


@dataclass(frozen=True)
class Inverse:
    """Find the symbol `unknown`, or its ratio to `per`, that makes the target equal `equals`.

    Either name may be EI, EA or GA. `unit` is the answer's, and has no parts if it is not known.
    """

    unknown: str
    per: str | None
    equals: Given
    unit: Unit


@dataclass(frozen=True, eq=False)
class Question:
    """One [[find]] entry. `parts` pairs each answer's id with what it measures.

    Most have one part. A rotation at a hinge has one for each member. With `resultant`, the parts are
    ID.horizontal (right) and ID.vertical (down), and ID and ID.angle (0 to 360) follow from them.
    `unit` is that of the parts. An inverse question has one part.
    """

    id: str
    parts: tuple[tuple[str, Target], ...]
    unit: Unit
    resultant: bool = False
    marks: Fraction | None = None
    inverse: Inverse | None = None


@dataclass(frozen=True, eq=False)
class Answer:
    """`value` is in the file's units, and radians; dividing by `unit.scale` puts it in `unit`.

    `direction` is the way that counts as positive and `sense` the way it really goes: a word such as
    "down", "clockwise", "tension", "together" or "sagging", or degrees such as "120".
    """

    id: str
    question: Question
    value: Exact
    unit: Unit
    direction: str | None = None
    sense: str | None = None

    @property
    def in_unit(self) -> Exact:
        return self.value / self.unit.scale
