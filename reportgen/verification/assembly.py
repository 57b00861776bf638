"""A problem as elements over freedoms, and their solution."""

from __future__ import annotations

from collections import defaultdict
from decimal import Decimal

from reportgen.model.problem import Problem
from reportgen.model.structure import Member, Node, Support
from reportgen.verification.equations import Element, Form, inverse, measure, solve, times
from reportgen.verification.flexibility import Flexibilities
from reportgen.verification.loading import Loading, Triple
from reportgen.verification.numbers import Numbers, Pair
from reportgen.verification.rod import AT_REST, Course, Rod
from reportgen.verification.series import NIL, UNITY

_AXES = (UNITY, NIL), (NIL, UNITY)
_PARALLEL = Decimal("1e-50")


class Assembly:
    """The solved structure. A supported node's two freedoms lie along its reaction and across it."""

    def __init__(self, problem: Problem, numbers: Numbers, flexibilities: Flexibilities) -> None:
        self.numbers, self.flexibilities = numbers, flexibilities
        self.loading = Loading(problem, numbers, flexibilities.size)
        self.members: dict[Member, Element] = {}
        self.springs: list[Element] = []
        self._rods: dict[Member, Rod] = {}
        self._freedoms: dict[tuple[Node, int | Member | None], int] = {}
        self._axes: dict[Node, Pair] = {}
        self._held: dict[int, Decimal] = {}
        self._loads: dict[int, Decimal] = defaultdict(Decimal)
        for support in problem.supports:
            self._support(support)
        for member in problem.members:
            self.members[member] = self._rod(member) if member.bends else self._bar(member)
        for place, action in self.loading.nodal:
            assert place.node
            self._load(place.node, place.member, action)
        self.stays = self._stays(problem)
        self.movements = solve([*self.members.values(), *self.springs, *self.stays], self._loads, self._held)
        self.forces = {member: element.forces(self.movements) for member, element in self.members.items()}

    def _freedom(self, node: Node, which: int | Member | None) -> int:
        return self._freedoms.setdefault((node, which), len(self._freedoms))

    def shift(self, node: Node, x: Decimal, y: Decimal) -> Form:
        """A node's movement, times the vector (x, y)."""
        c, s = self._axes.get(node, _AXES[0])
        parts = enumerate((x * c + y * s, y * c - x * s))
        return [(self._freedom(node, axis), part) for axis, part in parts if part]

    def turn(self, node: Node, member: Member | None = None, factor: Decimal = UNITY) -> Form:
        """The rotation of a node, or of a member's end there."""
        return [(self._freedom(node, member if member and member.hinged_at(node) else None), factor)]

    def chord(self, first: Node, second: Node) -> Pair:
        start, end = self.numbers.pair(first.at), self.numbers.pair(second.at)
        return end[0] - start[0], end[1] - start[1]

    def parting(self, first: Node, second: Node, x: Decimal, y: Decimal) -> Form:
        """The second node's movement less the first's, times the vector (x, y)."""
        return self.shift(second, x, y) + self.shift(first, -x, -y)

    def _support(self, support: Support) -> None:
        node, settled = support.node, self.loading.settled[support.node]
        rigid = [r.direction for r in support.restraints if r.direction and not r.spring]
        if rigid:
            self._axes[node] = self.numbers.pair(rigid[0].vector)
        for restraint in support.restraints:
            form, moved = self.turn(node), settled[2]
            if restraint.direction:
                x, y = self.numbers.pair(restraint.direction.vector)
                form, moved = self.shift(node, x, y), settled[0] * x + settled[1] * y
            if restraint.spring:
                self.springs.append(Element([form], [[self.numbers(restraint.spring.value)]], [moved]))
            else:
                freedom, coefficient = max(form, key=lambda term: abs(term[1]))
                self._held[freedom] = moved / coefficient

    def _stays(self, problem: Problem) -> list[Element]:
        """Springs against a slide of the whole structure. They must turn out to carry nothing."""
        lines = [self.numbers.pair(r.direction.vector) for r in problem.restraints if r.direction]
        if any(abs(x * lines[0][1] - y * lines[0][0]) > _PARALLEL for x, y in lines):
            return []
        slides = [(-lines[0][1], lines[0][0])] if lines else _AXES
        stiffness = [[1 / self.flexibilities.most]]
        return [Element([self.shift(problem.nodes[0], *slide)], stiffness, [NIL]) for slide in slides]

    def _load(self, node: Node, member: Member | None, action: Triple) -> None:
        turning = self.turn(node, member, action[2]) if action[2] else []
        for freedom, amount in self.shift(node, action[0], action[1]) + turning:
            self._loads[freedom] += amount

    def _bar(self, member: Member) -> Element:
        length, (x, y) = self.flexibilities.lengths[member], self.chord(member.start, member.end)
        return Element(
            [self.parting(member.start, member.end, x / length, y / length)],
            [[1 / (self.flexibilities.of[member].axial * length)]],
            [self.loading.members[member].strain * length],
        )

    def _rod(self, member: Member) -> Element:
        """The deformations are the end's movements against the start's tangent.

        The member's own loads are carried to its end; the element's forces are the rest of the forces there.
        """
        start, end = member.start, member.end
        rod = Rod(member, self.flexibilities.of[member], self.loading.members[member], self.numbers)
        self._rods[member], (x, y) = rod, rod.chord
        _, free, carried = rod.follow(AT_REST, AT_REST, True)
        self._load(end, member, (-carried[0], -carried[1], -carried[2]))
        units = (UNITY, NIL, -y), (NIL, UNITY, x), (NIL, NIL, UNITY)
        deformations = [
            self.parting(start, end, UNITY, NIL) + self.turn(start, member, y),
            self.parting(start, end, NIL, UNITY) + self.turn(start, member, -x),
            self.turn(end, member) + self.turn(start, member, -UNITY),
        ]
        return Element(deformations, inverse([rod.follow(AT_REST, unit, False)[1] for unit in units]), free)

    def moved(self, form: Form) -> Decimal:
        return measure(form, self.movements)

    def courses(self, member: Member) -> list[Course]:
        """The solution along a beam or an arc."""
        rod, node, (fx, fy, moment) = self._rods[member], member.start, self.forces[member]
        x, y = (self.moved(self.shift(node, *axis)) for axis in _AXES)
        force = fx, fy, moment + rod.chord[0] * fy - rod.chord[1] * fx
        return rod.follow((x, y, self.moved(self.turn(node, member))), force, True)[0]

    def reaction(self, form: Form) -> Decimal:
        """What the members ask of these freedoms beyond the loads on them."""
        weights = dict(form)
        total = -measure(form, self._loads)
        for member, element in self.members.items():
            shares = [
                sum((c * weights[f] for f, c in each if f in weights), NIL) for each in element.deformations
            ]
            total += times([shares], self.forces[member])[0]
        return total

    def largest(self) -> tuple[Decimal, Decimal]:
        """The sizes of the largest force and the largest movement."""
        size, forces, movements = self.flexibilities.size, [self.loading.force], [self.loading.movement]
        arms = UNITY, UNITY, size
        for member, element in self.members.items():
            for force, free, arm in zip(self.forces[member], element.free, arms, strict=False):
                forces.append(abs(force) / arm)
                movements.append(abs(free) * arm)
        for key, freedom in self._freedoms.items():
            movements.append(abs(self.movements.get(freedom, NIL)) * (1 if key[1] in (0, 1) else size))
        return max(forces), max(movements)
