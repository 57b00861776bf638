"""How flexible each member is, with the effects that are not counted made all but rigid."""

from __future__ import annotations

from decimal import Decimal
from typing import NamedTuple

from reportgen.exact import ONE
from reportgen.model.problem import Problem
from reportgen.model.structure import Member
from reportgen.verification.numbers import Numbers
from reportgen.verification.series import NIL

RIGID = Decimal("1e-30")


class Compliance(NamedTuple):
    """1/EA, K/GA and 1/EI."""

    axial: Decimal
    shear: Decimal
    bending: Decimal


class Flexibilities:
    """`least` and `most` bound the counted flexibilities, as lengths per unit of force.

    `spread` is the ratio of the largest flexibility to the smallest, rigid ones included.
    """

    def __init__(self, problem: Problem, numbers: Numbers) -> None:
        effects = problem.analysis.effects
        self.lengths = {member: numbers(member.length) for member in problem.members}
        self.size = sum(map(abs, self.lengths.values()), NIL)
        self.of = {member: _compliance(member, "shear" in effects, numbers) for member in problem.members}
        beams = [member for member in problem.members if member.bends]

        counted = [self._reach(member).axial for member in problem.members if not member.bends]
        counted += [getattr(self._reach(member), effect) for member in beams for effect in effects]
        for restraint in problem.restraints:
            if restraint.spring:
                counted.append(
                    abs((1 if restraint.direction else self.size**2) / numbers(restraint.spring.value))
                )
        self.least, self.most = min(counted), max(counted)

        # One factor serves all the beams, so their stiffnesses grow in proportion. Bending is made
        # stiffer still, so that EA alone settles a redundant that does no work.
        rigid = self.least
        for effect in ("axial", "bending"):
            if beams and effect not in effects:
                rigid *= RIGID
                factor = rigid / max(getattr(self._reach(member), effect) for member in beams)
                for member in beams:
                    own = self.of[member]
                    self.of[member] = own._replace(**{effect: getattr(own, effect) * factor})
        reaches = [reach for member in beams for reach in self._reach(member) if reach]
        self.spread = self.most / min([self.least, *reaches])

    def _reach(self, member: Member) -> Compliance:
        length, (axial, shear, bending) = self.lengths[member], self.of[member]
        return Compliance(abs(axial * length), abs(shear * length), abs(bending * length**3))


def _compliance(member: Member, shear: bool, numbers: Numbers) -> Compliance:
    section, axial = member.section, 1 / numbers(member.EA)
    if not member.bends:
        return Compliance(axial, NIL, NIL)
    return Compliance(
        axial, numbers(section.K or ONE) / numbers(section.GA) if shear else NIL, 1 / numbers(section.EI)
    )
