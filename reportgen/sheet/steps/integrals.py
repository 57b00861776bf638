"""The integrals of bending, axial force and shear along the members that bend."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from fractions import Fraction

from reportgen.exact import ONE, Exact
from reportgen.formula.build import (
    NOUGHT,
    UNITY,
    add,
    bracketed,
    distinct,
    divided,
    grouped,
    over,
    power,
    substituted,
    times,
    whole,
)
from reportgen.formula.tree import (
    Between,
    Brackets,
    Formula,
    Integral,
    Name,
    Number,
    Power,
    Product,
    Quotient,
    Sum,
    Symbol,
)
from reportgen.mechanics.layout import Segment
from reportgen.mechanics.profile import Profile
from reportgen.mechanics.work import ACTION_OF, Source
from reportgen.sheet.blocks import Block, Equation, Equations, Paragraph, say
from reportgen.sheet.steps.derivation import Derivation, gathered
from reportgen.sheet.steps.products import multiplied
from reportgen.sheet.story import Pairing, Story
from reportgen.sheet.symbols import names

# With more segments than this, each is integrated on a line of its own.
_MOST_IN_ONE_CHAIN = 4
_MOST_ZEROS = 3


@dataclass(frozen=True)
class Integrand:
    """A product of `factors` along a segment. `expanded` includes an arc's radius."""

    story: Story
    segment: Segment
    factors: tuple[Formula, ...]
    expanded: Profile

    @property
    def variable(self) -> Symbol:
        return self.story.variable(self.segment)

    @property
    def value(self) -> Exact:
        return self.expanded.integral(self.segment.extent)

    def _integral(self, body: Formula) -> Integral:
        return Integral(
            grouped(body), self.variable, NOUGHT, self.story.writer.number(self.segment.extent.value)
        )

    def written(self, below: Formula = UNITY, before: Sequence[Formula] = ()) -> Integral:
        radius = [self.story.writer.number(self.segment.scale)] if self.segment.member.circle else []
        factors = [*before, *self.factors, *radius]
        first, rest = factors[0], factors[1:]
        body = Product((first if before else _led(first), *map(bracketed, rest))) if rest else first
        return self._integral(body if below == UNITY else Quotient(body, below))

    def multiplied_out(self) -> Integral:
        return self._integral(self.story.writer.profile(self.expanded, self.variable))

    def integrated(self) -> Between:
        body = self.story.writer.antiderivative(self.expanded, self.variable)
        return Between(body, self.variable, NOUGHT, self.story.writer.number(self.segment.extent.value))

    def results(self) -> tuple[Formula, ...]:
        writer = self.story.writer
        exact = [writer.number(self.value)] if self.segment.member.circle else []
        return distinct((*exact, writer.decimal(self.value)))


def _led(factor: Formula) -> Formula:
    return factor if isinstance(factor, Number | Power) and factor != UNITY else bracketed(factor)


def _integrand(story: Story, pairing: Pairing, segment: Segment, source: Source) -> Integrand:
    cut, action, variable = story.cuts[segment], ACTION_OF[source], story.variable(segment)
    real, virtual = (cut.profile(system.forces, action) for system in (pairing.real, pairing.virtual))
    factors = tuple(story.writer.profile(profile, variable) for profile in (real, virtual))
    if pairing.real is pairing.virtual:
        factors = (power(factors[0], 2),)
    return Integrand(story, segment, factors, real * virtual * segment.scale)


def member_integrals(story: Story, pairing: Pairing, source: Source) -> Derivation:
    writer, stiffnesses, halves = story.writer, story.stiffnesses, 2 if pairing.halved else 1
    integrands = [_integrand(story, pairing, segment, source) for segment in story.layout.bending]
    working = [each for each in integrands if each.expanded]
    if not working:
        return Derivation([NOUGHT], {})
    shares = {each.segment: stiffnesses.of(each.segment, source) for each in working}
    forms = {segment: (segment.member.section.K or ONE) if source == "shear" else ONE for segment in shares}
    references = list(dict.fromkeys(reference for _, reference in shares.values()))
    parts = gathered(
        (shares[each.segment][1], each.value * forms[each.segment] / shares[each.segment][0] / halves)
        for each in working
    )

    def weighted(each: Integrand, formula: Formula) -> Formula:
        """With its form factor, and over what of its stiffness is not taken outside."""
        below = writer.number(shares[each.segment][0])
        if len(references) > 1:
            below = stiffnesses.written(each.segment, source, halves)
        form = writer.number(forms[each.segment])
        if isinstance(formula, Integral | Between):
            return formula if (weight := over(form, below)) == UNITY else Product((weight, formula))
        formula = formula if form == UNITY else substituted(form, formula)
        return formula if below == UNITY else divided(formula, below)

    def summed(terms: Sequence[Formula], shape: str = "()") -> Formula:
        inner = add(terms)
        if len(references) > 1:
            return inner
        below = references[0].formula if halves == 1 else times(whole(halves), references[0].formula)
        plain = isinstance(inner, Integral | Between)
        return Product(
            (Quotient(UNITY, below), inner if plain else Brackets(inner, "[]" if shape == "[]" else "()"))
        )

    apart = story.problem.analysis.method == "product" and source == "bending"
    apart |= not story.brief and (
        len(working) > (1 if any(each.segment.member.circle for each in working) else _MOST_IN_ONE_CHAIN)
    )
    shown = integrands if len(integrands) - len(working) <= _MOST_ZEROS else working
    values = summed(
        [weighted(each, each.results()[-1 if apart else 0]) if each.expanded else NOUGHT for each in shown]
    )
    if apart:
        return Derivation([values], parts, list(_one_by_one(story, pairing, source, integrands)))
    written = Sum(
        tuple(
            each.written(
                stiffnesses.written(each.segment, source, halves),
                [writer.number(forms[each.segment])] * (source == "shear"),
            )
            if each.expanded
            else NOUGHT
            for each in shown
        )
    )
    steps = [
        summed([weighted(each, each.multiplied_out()) for each in working], "[]"),
        summed([weighted(each, each.integrated()) for each in working]),
    ]
    return Derivation(
        [add(written.terms), *([] if story.brief else steps), values], parts, short=len(working) == 1
    )


def _one_by_one(
    story: Story, pairing: Pairing, source: Source, integrands: Sequence[Integrand]
) -> Iterator[Block]:
    by_graph = story.problem.analysis.method == "product" and source == "bending"
    left = []
    for each in integrands:
        if each.expanded and by_graph and (blocks := multiplied(story, pairing, each.segment, each.value)):
            yield from blocks
        elif each.expanded:
            left.append(each)
    if left:
        sentences = [say("work.one_by_one", symbol=pairing.symbol)]
        if by_graph:
            sentences = [
                say("work.not_by_graph", segments=names([each.segment for each in left]), count=len(left))
            ]
        yield from [Paragraph(tuple(sentences))] if by_graph or len(pairing.sources) == 1 else []
        yield Equations(
            tuple(
                Equation(
                    distinct((each.written(), each.multiplied_out(), each.integrated(), *each.results())),
                    label=Name(each.segment.name),
                )
                for each in left
            )
        )
    if idle := [each.segment for each in integrands if not each.expanded]:
        yield Paragraph((say("work.zero_product", segments=names(idle), count=len(idle)),))


def standard_integrals(story: Story) -> list[Equation]:
    """The trigonometric integrals that an arc's products call for."""
    shapes: set[tuple[int, int, int]] = set()
    for pairing in story.pairings:
        for source in (source for source in pairing.sources if source in ACTION_OF):
            for segment in (segment for segment in story.layout.bending if segment.member.circle):
                shapes.update(_integrand(story, pairing, segment, source).expanded.terms)
    rows, angle, writer = [], story.symbols.angle, story.writer
    for shape in sorted((s for s in shapes if sum(s) > 1 and s[1] + s[2]), key=lambda s: (sum(s), s)):
        profile, terms = Profile([(shape, ONE)]), []
        for part, coefficient in sorted(
            profile.antiderivative().terms.items(), key=lambda term: term[1].at() < 0
        ):
            divisor = (coefficient.fraction or Fraction(1)).denominator
            terms.append(
                over(writer.profile(Profile([(part, coefficient * divisor)]), angle), whole(divisor))
            )
        rows.append(Equation((Integral(writer.profile(profile, angle), angle), add(terms)), law=True))
    return rows
