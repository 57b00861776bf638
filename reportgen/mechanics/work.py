"""The terms of the virtual-work equation."""

from __future__ import annotations

from collections.abc import Collection, Iterable, Iterator
from dataclasses import dataclass
from typing import Literal

from reportgen.exact import ONE, Exact, total
from reportgen.mechanics.equilibrium import Action, Forces
from reportgen.mechanics.layout import Segment
from reportgen.mechanics.loading import Imposed
from reportgen.model.problem import Effect
from reportgen.model.structure import Restraint

Source = Literal[
    "bending", "axial", "shear", "bars", "temperature", "gradient", "misfit", "spring", "settlement"
]
ACTION_OF: dict[str, Action] = {"bending": "m", "axial": "n", "shear": "v"}


@dataclass(frozen=True)
class Term:
    """What one segment or support adds to a displacement."""

    source: Source
    part: Segment | Restraint
    value: Exact


@dataclass(frozen=True)
class Work:
    """The work of the `virtual` forces on the deformation that goes with the `real` ones."""

    virtual: Forces
    real: Forces
    terms: tuple[Term, ...]
    value: Exact

    def of(self, source: Source) -> list[Term]:
        return [term for term in self.terms if term.source == source]


def stiffness(segment: Segment, source: str) -> Exact:
    section = segment.member.section
    return section.EI if source == "bending" else section.GA if source == "shear" else segment.member.EA


def flexibility(segment: Segment, source: str) -> Exact:
    return ((segment.member.section.K or ONE) if source == "shear" else ONE) / stiffness(segment, source)


def virtual_work(virtual: Forces, real: Forces, imposed: Imposed | None = None) -> Work:
    problem = real.layout.problem
    terms = []
    if real.case:
        terms += [
            *member_terms(virtual, real, problem.analysis.effects),
            *_bar_and_spring_terms(virtual, real),
        ]
    if imposed:
        terms += _imposed_terms(virtual, imposed)
    return work_of(virtual, real, terms)


def work_of(virtual: Forces, real: Forces, terms: Iterable[Term]) -> Work:
    terms = tuple(terms)
    return Work(virtual, real, terms, total(term.value for term in terms))


def member_terms(virtual: Forces, real: Forces, effects: Collection[Effect]) -> Iterator[Term]:
    for effect in ("bending", "axial", "shear"):
        for segment in real.layout.bending if effect in effects else ():
            product = virtual.profile(segment, ACTION_OF[effect]) * real.profile(segment, ACTION_OF[effect])
            yield Term(
                effect,
                segment,
                product.integral(segment.extent) * segment.scale * flexibility(segment, effect),
            )


def _bar_and_spring_terms(virtual: Forces, real: Forces) -> Iterator[Term]:
    for bar in real.layout.bars:
        yield Term("bars", bar, virtual.bar(bar) * real.bar(bar) * bar.length / bar.member.EA)
    for restraint in real.layout.problem.restraints:
        if restraint.spring:
            yield Term(
                "spring",
                restraint,
                virtual.reaction(restraint) * real.reaction(restraint) / restraint.spring.value,
            )


def area(forces: Forces, segment: Segment, action: Action) -> Exact:
    """The area under one of a segment's diagrams."""
    return forces.profile(segment, action).integral(segment.extent) * segment.scale


def _imposed_terms(virtual: Forces, imposed: Imposed) -> Iterator[Term]:
    for segment in virtual.layout.segments:
        if segment in imposed.rise:
            strain = segment.member.section.alpha * imposed.rise[segment]
            yield Term("temperature", segment, area(virtual, segment, "n") * strain)
        if segment in imposed.gradient:
            yield Term("gradient", segment, area(virtual, segment, "m") * imposed.curvature(segment))
        if segment in imposed.misfit:
            yield Term(
                "misfit", segment, area(virtual, segment, "n") / segment.length * imposed.misfit[segment]
            )
    for restraint, moved in imposed.settlement.items():
        yield Term("settlement", restraint, -virtual.reaction(restraint) * moved)
