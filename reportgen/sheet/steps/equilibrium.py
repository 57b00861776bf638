"""Equations of equilibrium, written term by term."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping
from fractions import Fraction

from reportgen.exact import cos, sin
from reportgen.formula.build import NOUGHT, UNITY, add, distinct, grouped, signed, substituted, times, whole
from reportgen.formula.tree import (
    Arrow,
    Between,
    Formula,
    Integral,
    Marked,
    Number,
    Quotient,
    Relation,
    Summation,
    Symbol,
)
from reportgen.mechanics.profile import UNIT, Extent, Profile
from reportgen.mechanics.working.bodies import Link
from reportgen.mechanics.working.terms import Factor, Slant, Summed, Term
from reportgen.sheet.blocks import Equation
from reportgen.sheet.story import Story

_X = Symbol("x")


def balance_label(letter: str, subscript: str, positive: Arrow | None) -> Formula:
    """ΣF_y = 0 ↑"""
    label = Relation((Summation(Symbol(letter, subscript)), NOUGHT))
    return Marked(label, positive) if positive else label


def written_terms(
    story: Story, terms: Iterable[Term], unknown: Mapping[Link, Symbol], variable: Symbol = _X
) -> list[Formula]:
    written = []
    for term in terms:
        factors = [_factor(story, factor, variable) for factor in term.factors]
        if len(factors) > 2 and factors[0] == Number("0.5", 0.5):
            factors[0] = Quotient(UNITY, whole(2))  # The half of a triangle's area.
        written.append(
            signed(term.sign, substituted(*([unknown[term.unknown]] if term.unknown else []), *factors))
        )
    return written


def _factor(story: Story, factor: Factor, variable: Symbol) -> Formula:
    if isinstance(factor, Slant):
        return story.writer.slant(factor.direction, factor.horizontal, factor.degrees)
    if isinstance(factor, Profile):
        # Half the loaded length is written x/2, which shows where it comes from.
        if factor.terms == {(1, 0, 0): Fraction(1, 2)}:
            return Quotient(variable, whole(2))
        return story.writer.profile(factor, variable)
    writer, own = story.writer, _inner_variable(story, factor)
    body = [writer.profile(factor.weight, own)]
    if factor.inner is not None and factor.outer is not None:
        parts = [
            writer.profile(part, letter)
            for part, letter in ((factor.outer, variable), (factor.inner, own))
            if part
        ]
        body.append(add(parts))
    return Integral(grouped(substituted(*body)), own, NOUGHT, writer.profile(factor.spread.upper, variable))


def _inner_variable(story: Story, summed: Summed) -> Symbol:
    return story.symbols.inner_angle if summed.spread.curved else story.symbols.inner_distance


def summed_loads(story: Story, terms: Iterable[Term], variable: Symbol = _X) -> Iterator[Equation]:
    """Each integral among the terms, worked out."""
    writer = story.writer
    for summed in (factor for term in terms for factor in term.factors if isinstance(factor, Summed)):
        own, spread = _inner_variable(story, summed), summed.spread
        parts = [(UNIT, summed.weight)]
        if summed.inner is not None and summed.outer is not None:
            parts = [(summed.outer, summed.weight), (UNIT, summed.weight * summed.inner)]
        parts = [(outer, inner) for outer, inner in parts if outer and inner]
        body = add(
            writer.antiderivative(inner * outer.constant, own)
            if outer.constant is not None
            else times(writer.profile(outer, variable), grouped(writer.antiderivative(inner, own)))
            for outer, inner in parts
        )
        value = sum((outer * _up_to(inner, spread.upper, spread.curved) for outer, inner in parts), Profile())
        between = Between(body, own, NOUGHT, writer.profile(spread.upper, variable))
        yield Equation(
            distinct((_factor(story, summed, variable), between, writer.profile(value.tidy(), variable)))
        )


def _up_to(profile: Profile, upper: Profile, curved: bool) -> Profile:
    if (end := upper.constant) is None:
        return profile.accumulated()
    return Profile.of(profile.integral(Extent(end, sin(end), cos(end)) if curved else Extent(end)))
