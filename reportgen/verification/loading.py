"""The loads, sorted by what they act on."""

from __future__ import annotations

from collections import defaultdict
from dataclasses import dataclass, field
from decimal import Decimal

from reportgen.exact import Exact
from reportgen.model.loads import (
    Couple,
    DistributedLoad,
    Load,
    Misfit,
    PointLoad,
    Settlement,
    Stretch,
    Temperature,
)
from reportgen.model.problem import Problem
from reportgen.model.structure import Member, Node, Place
from reportgen.verification.numbers import Numbers
from reportgen.verification.series import NIL, value

# Along x, along y, and counterclockwise.
Triple = tuple[Decimal, Decimal, Decimal]


@dataclass
class MemberLoads:
    """What acts between a member's ends. `strain` and `curvature` are those that it takes when free."""

    points: list[tuple[Exact, Triple]] = field(default_factory=list)
    spread: list[tuple[DistributedLoad, Stretch]] = field(default_factory=list)
    strain: Decimal = NIL
    curvature: Decimal = NIL


class Loading:
    """`force` and `movement` are the sizes of the largest load and imposed deformation, before any cancel."""

    def __init__(self, problem: Problem, numbers: Numbers, size: Decimal) -> None:
        self._numbers, self._size = numbers, size
        self.nodal: list[tuple[Place, Triple]] = []
        self.members: dict[Member, MemberLoads] = defaultdict(MemberLoads)
        self.settled: dict[Node, Triple] = defaultdict(lambda: (NIL, NIL, NIL))
        self.force = self.movement = NIL
        for load in problem.loads:
            self._add(load)

    def _add(self, load: Load) -> None:
        numbers, size = self._numbers, self._size
        match load:
            case PointLoad(place, given, direction):
                amount, (x, y) = numbers(given.value), numbers.pair(direction.vector)
                self._point(place, (amount * x, amount * y, NIL))
            case Couple(place, given, turn):
                self._point(place, (NIL, NIL, numbers(given.value) * turn))
            case DistributedLoad():
                for stretch in load.stretches:
                    self.members[stretch.member].spread.append((load, stretch))
                    end = abs(numbers(stretch.end))
                    self.force = max(
                        self.force, end * value([abs(numbers(c)) for c in stretch.intensity], end)
                    )
            case Temperature(members, positive_face, negative_face):
                under, over = numbers(positive_face), numbers(negative_face)
                for member in members:
                    alpha, depth = numbers(member.section.alpha), member.section.depth
                    curvature = alpha * (under - over) / numbers(depth) if depth else NIL
                    self._deform(member, alpha * (under + over) / 2, curvature)
            case Misfit(run, excess):
                strain = numbers(excess.value) / sum(numbers(member.length) for member in run.members)
                for member in run.members:
                    self._deform(member, strain, NIL)
            case Settlement(node, given, way, turn):
                amount, (x, y) = numbers(given.value), numbers.pair(way.vector) if way else (NIL, NIL)
                before = self.settled[node]
                self.settled[node] = (
                    before[0] + amount * x,
                    before[1] + amount * y,
                    before[2] + amount * turn,
                )
                self.movement = max(self.movement, abs(amount if way else amount * size))

    def _point(self, place: Place, action: Triple) -> None:
        if place.member and place.distance is not None:
            self.members[place.member].points.append((place.distance, action))
        else:
            self.nodal.append((place, action))
        self.force = max(self.force, abs(action[0]), abs(action[1]), abs(action[2]) / self._size)

    def _deform(self, member: Member, strain: Decimal, curvature: Decimal) -> None:
        self.members[member].strain += strain
        self.members[member].curvature += curvature
        self.movement = max(self.movement, abs(strain) * self._size, abs(curvature) * self._size**2)
