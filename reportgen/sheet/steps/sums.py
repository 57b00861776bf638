"""The terms that are sums: bars, temperature, misfit, springs and settlement."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from dataclasses import replace

from reportgen.exact import Exact, total
from reportgen.formula.build import (
    NOUGHT,
    UNITY,
    add,
    bracketed,
    grouped,
    negated,
    over,
    power,
    signed,
    substituted,
    times,
    unsigned,
    whole,
)
from reportgen.formula.tree import Formula, Product, Quotient, Summation, Symbol
from reportgen.mechanics.equilibrium import Action
from reportgen.mechanics.layout import Segment
from reportgen.mechanics.work import Source, Term
from reportgen.model.structure import Restraint
from reportgen.sheet.blocks import Block, Equation, Equations
from reportgen.sheet.steps.derivation import Derivation, gathered
from reportgen.sheet.steps.integrals import Integrand
from reportgen.sheet.steps.laws import Letters, law_term
from reportgen.sheet.steps.tables import bar_sum
from reportgen.sheet.story import Pairing, Story
from reportgen.sheet.symbols import valued


def bar_terms(story: Story, pairing: Pairing) -> Derivation:
    summation, value = bar_sum(story, pairing)
    outside, halves = story.stiffnesses.bar_form.outside, 2 if pairing.halved else 1
    below = [*([whole(halves)] if pairing.halved else []), *([outside.formula] if outside else [])]
    lines: list[Formula] = [Product((Quotient(UNITY, times(*below)), summation)) if below else summation]
    if pairing.halved:
        lines.append(over(story.writer.decimal(value), times(*below)))
    return Derivation(lines, gathered([(outside, value / halves)]), short=True)


def other_terms(story: Story, pairing: Pairing, source: Source) -> Derivation:
    writer, halves = story.writer, 2 if pairing.halved else 1
    terms = pairing.work.of(source)
    stages = [_STAGES[source](story, pairing, term) for term in terms]
    depth = max(map(len, stages))
    lines = [
        add(each[min(stage, len(each) - 1)] for each in stages)
        for stage in range(1 if story.brief else depth)
    ]
    if len(terms) > 1:
        lines.append(add(writer.decimal(term.value / halves) for term in terms))
    value = total(term.value for term in terms) / halves
    letters = (Letters(system.virtual, system.index) for system in (pairing.virtual, pairing.real))
    sign, law = unsigned(law_term(story, source, next(letters), next(letters), pairing.halved))
    if isinstance(law, Summation):
        lines.insert(0, signed(sign, replace(law, value=sign * writer.at(value))))
    before = list(_mean_rises(story)) if source == "temperature" else []
    return Derivation(lines, gathered([(None, value)]), before, short=len(terms) == 1 or source != "gradient")


def _mean_rises(story: Story) -> Iterator[Block]:
    imposed, writer = story.solution.imposed, story.writer
    rows = []
    for rise, gradient in dict.fromkeys(
        (imposed.rise[s], imposed.gradient[s]) for s in imposed.rise if s in imposed.gradient
    ):
        faces = add((writer.number(rise + gradient / 2), writer.number(rise - gradient / 2)))
        rows.append(
            Equation(
                (valued(Symbol("ΔT"), writer.at(rise)), Quotient(faces, whole(2)), writer.temperature(rise))
            )
        )
    if rows:
        yield Equations(tuple(rows))


def _along(
    story: Story, pairing: Pairing, segment: Segment, action: Action, factor: Formula, value: Exact
) -> list[Formula]:
    """A constant times the integral of one virtual force."""
    profile = story.cuts[segment].profile(pairing.virtual.forces, action)
    if not profile:
        return [NOUGHT]
    area = Integrand(
        story, segment, (story.writer.profile(profile, story.variable(segment)),), profile * segment.scale
    )
    constant = story.writer.number(value)
    return [
        _before(factor, area.written()),
        _before(constant, area.integrated()),
        substituted(constant, area.results()[-1]),
    ]


def _before(factor: Formula, integral: Formula) -> Formula:
    sign, size = unsigned(factor)
    return signed(sign, Product((grouped(size), integral)))


def _temperature(story: Story, pairing: Pairing, term: Term) -> list[Formula]:
    segment, number = term.part, story.writer.number
    assert isinstance(segment, Segment)
    alpha, rise = segment.member.section.alpha, story.solution.imposed.rise[segment]
    if segment.member.circle:
        return _along(story, pairing, segment, "n", substituted(number(alpha), number(rise)), alpha * rise)
    force = pairing.virtual.forces.profile(segment, "n").start
    return [substituted(*map(number, (force, alpha, rise, segment.length))) if force else NOUGHT]


def _gradient(story: Story, pairing: Pairing, term: Term) -> list[Formula]:
    segment, number, imposed = term.part, story.writer.number, story.solution.imposed
    assert isinstance(segment, Segment)
    section, rise, gradient = (
        segment.member.section,
        imposed.rise.get(segment, Exact()),
        imposed.gradient[segment],
    )
    assert section.depth
    other = number(rise - gradient / 2)
    faces = add((number(rise + gradient / 2), negated(other) if other != NOUGHT else other))
    factor = Quotient(substituted(number(section.alpha), faces), number(section.depth))
    return _along(story, pairing, segment, "m", factor, imposed.curvature(segment))


def _misfit(story: Story, pairing: Pairing, term: Term) -> list[Formula]:
    segment, number = term.part, story.writer.number
    assert isinstance(segment, Segment)
    excess = story.solution.imposed.misfit[segment]
    if segment.member.circle:
        return _along(
            story,
            pairing,
            segment,
            "n",
            over(number(excess), number(segment.length)),
            excess / segment.length,
        )
    force = pairing.virtual.forces.profile(segment, "n").start
    return [substituted(number(force), number(excess)) if force else NOUGHT]


def _spring(story: Story, pairing: Pairing, term: Term) -> list[Formula]:
    restraint, number = term.part, story.writer.number
    assert isinstance(restraint, Restraint) and restraint.spring
    virtual, real = (number(system.forces.reaction(restraint)) for system in (pairing.virtual, pairing.real))
    above = power(real, 2) if pairing.virtual is pairing.real else substituted(virtual, real)
    below = number(restraint.spring.value)
    return [over(above, substituted(whole(2), below) if pairing.halved else below) if term.value else NOUGHT]


def _settlement(story: Story, pairing: Pairing, term: Term) -> list[Formula]:
    restraint, number = term.part, story.writer.number
    assert isinstance(restraint, Restraint)
    factors = (pairing.virtual.forces.reaction(restraint), story.solution.imposed.settlement[restraint])
    return [negated(Product(tuple(bracketed(number(each)) for each in factors))) if term.value else NOUGHT]


_STAGES: dict[Source, Callable[[Story, Pairing, Term], list[Formula]]] = {
    "temperature": _temperature,
    "gradient": _gradient,
    "misfit": _misfit,
    "spring": _spring,
    "settlement": _settlement,
}
