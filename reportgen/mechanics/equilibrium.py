"""Equilibrium of every node as one linear system, and the internal forces that solve it.

The unknowns are the reactions, each bar's force over its length, and the force and bending moment at the
start of each segment that bends. A redundant adds one more equation, which gives it a chosen value.
"""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import Literal

from reportgen.exact import ONE, ZERO, Exact, total
from reportgen.mechanics.elimination import Elimination
from reportgen.mechanics.layout import Layout, Segment
from reportgen.mechanics.loading import LoadCase
from reportgen.mechanics.profile import Field, Profile
from reportgen.model.geometry import Vector
from reportgen.model.problem import EndAction, Redundant
from reportgen.model.structure import Member, Node, Restraint

Action = Literal["m", "n", "v"]
Unknown = Restraint | tuple[Segment, str]
Equation = tuple[Node, str | Segment] | Redundant


def moment_equation(segment: Segment, node: Node) -> Equation:
    """A hinged end balances its own moments; a rigid one shares those of its node."""
    return (node, segment if segment.hinged_at(node) else "m")


class Forces:
    """The forces of one load case. M stretches the right of a segment's way, V is dM/ds, and N pulls."""

    def __init__(self, layout: Layout, case: LoadCase, unknowns: Mapping[Unknown, Exact]) -> None:
        self.layout, self.case, self.unknowns = layout, case, unknowns
        self._profiles: dict[tuple[Segment, Action], Profile] = {}

    def _at_start(self, segment: Segment) -> Field:
        return Field.of(
            Vector(self.unknowns.get((segment, "x"), ZERO), self.unknowns.get((segment, "y"), ZERO))
        )

    def resultant(self, segment: Segment) -> Field:
        """The sum of the forces on the segment from its start up to a section."""
        carried = self.case.carried.get(segment)
        return self._at_start(segment) + carried[0] if carried else self._at_start(segment)

    def profile(self, segment: Segment, action: Action) -> Profile:
        if (segment, action) not in self._profiles:
            self._profiles[segment, action] = self._profile(segment, action)
        return self._profiles[segment, action]

    def _profile(self, segment: Segment, action: Action) -> Profile:
        if not segment.bends:
            return Profile.of(self.bar(segment) if action == "n" else ZERO)
        if action != "m":
            return self.resultant(segment).dot(
                segment.tangent.left if action == "v" else segment.tangent * -1
            )
        moment = segment.path.cross(self._at_start(segment)) + self.unknowns.get((segment, "m"), ZERO)
        return (moment + self.case.carried[segment][1]).tidy() if segment in self.case.carried else moment

    def at_end(self, segment: Segment, node: Node, action: Action) -> Exact:
        return self.profile(segment, action).at(segment.extent_at(node))

    def bar(self, segment: Segment) -> Exact:
        return self.unknowns.get((segment, "n"), ZERO) * segment.length

    def reaction(self, restraint: Restraint) -> Exact:
        return self.unknowns.get(restraint, ZERO)

    def of(self, redundant: Redundant) -> Exact:
        if isinstance(redundant, Restraint):
            return self.reaction(redundant)
        if isinstance(redundant, Member):
            return self.bar(self.layout.of_member[redundant][0])
        return self.at_end(
            self.layout.end_of(redundant.member, redundant.node), redundant.node, redundant.action
        )

    def multiple_of(self, other: Forces) -> Exact | None:
        """The factor by which another case's forces give all of these, if there is one."""
        first = next((unknown for unknown, value in other.unknowns.items() if value), None)
        if first is None or self.case.patches or other.case.patches or not self.unknowns[first]:
            return None
        mine, theirs = self.unknowns[first], other.unknowns[first]
        if all(value * theirs == other.unknowns[unknown] * mine for unknown, value in self.unknowns.items()):
            return mine / theirs
        return None


class Equilibrium:
    def __init__(
        self, layout: Layout, restraints: Sequence[Restraint], redundants: Sequence[Redundant] = ()
    ) -> None:
        self.layout, self.restraints, self.redundants = layout, tuple(restraints), tuple(redundants)
        self._rows: dict[Equation, dict[Unknown, Exact]] = {}
        self._columns: dict[Unknown, None] = {}
        for restraint in restraints:
            if restraint.direction is None:
                self._put((restraint.node, "m"), restraint, ONE)
            else:
                self._put_force(restraint.node, restraint, restraint.direction.vector)
        for segment in layout.segments:
            self._put_segment(segment)
        for redundant in redundants:
            own: list[Unknown] = (
                [redundant] if isinstance(redundant, Restraint) else self._unknowns_of(redundant)
            )
            for unknown in own:
                self._put(redundant, unknown, Forces(layout, LoadCase(), {unknown: ONE}).of(redundant))
        self.system = Elimination(self._rows, self._columns)

    def _unknowns_of(self, redundant: Member | EndAction) -> list[Unknown]:
        if isinstance(redundant, Member):
            return [(self.layout.of_member[redundant][0], "n")]
        return [(self.layout.end_of(redundant.member, redundant.node), part) for part in "xym"]

    def _put(self, equation: Equation, unknown: Unknown, coefficient: Exact) -> None:
        self._rows.setdefault(equation, {})[unknown] = coefficient
        self._columns[unknown] = None

    def _put_force(self, node: Node, unknown: Unknown, force: Vector) -> None:
        self._put((node, "x"), unknown, force.x)
        self._put((node, "y"), unknown, force.y)

    def _put_segment(self, segment: Segment) -> None:
        start, end, chord = segment.start, segment.end, segment.chord
        if not segment.bends:
            self._put_force(start, (segment, "n"), chord)
            self._put_force(end, (segment, "n"), -chord)
            return
        for axis, arm in (("x", -chord.y), ("y", chord.x)):
            self._put((start, axis), (segment, axis), -ONE)
            self._put((end, axis), (segment, axis), ONE)
            self._put(moment_equation(segment, end), (segment, axis), -arm)
        self._put(moment_equation(segment, start), (segment, "m"), ONE)
        self._put(moment_equation(segment, end), (segment, "m"), -ONE)

    @property
    def stable(self) -> bool:
        return not self.system.empty_rows

    @property
    def degree(self) -> int:
        return len(self.system.free_columns)

    def self_stresses(self) -> list[Forces]:
        return [Forces(self.layout, LoadCase(), state) for state in self.system.null_space().values()]

    def solve(self, case: LoadCase) -> Forces:
        applied: dict[Equation, list[Exact]] = {}

        def push(node: Node, force: Vector) -> None:
            applied.setdefault((node, "x"), []).append(force.x)
            applied.setdefault((node, "y"), []).append(force.y)

        for force in case.forces:
            push(force.node, force.direction * force.size)
        for couple in case.couples:
            applied.setdefault((couple.node, couple.end or "m"), []).append(couple.size)
        for segment, (resultant, moment) in case.carried.items():
            push(segment.end, resultant.at(segment.extent))
            applied.setdefault(moment_equation(segment, segment.end), []).append(-moment.at(segment.extent))
        loads_alone = Forces(self.layout, case, {})
        for redundant in self.redundants:
            applied[redundant] = [loads_alone.of(redundant), -case.redundants.get(redundant, ZERO)]
        right = {equation: -total(values) for equation, values in applied.items()}
        return Forces(self.layout, case, self.system.solve(right))
