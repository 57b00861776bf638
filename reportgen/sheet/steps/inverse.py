"""An inverse question: the equation for its unknown, and the roots that can stand."""

from __future__ import annotations

from collections.abc import Iterator
from fractions import Fraction

from reportgen.exact import Exact, Sample
from reportgen.exact.text import sum_factors
from reportgen.formula.build import (
    NOUGHT,
    add,
    distinct,
    equal,
    negated,
    power,
    signed,
    substituted,
    whole,
)
from reportgen.formula.numbers import Printer, symbol
from reportgen.formula.tree import Brackets, Formula, Quotient, Root, Symbol
from reportgen.mechanics.inverse import UNKNOWN, Inversion, replacement
from reportgen.model.questions import Inverse, Question
from reportgen.model.section import PRODUCTS
from reportgen.sheet.blocks import Block, Equation, Equations, Paragraph, Result, say
from reportgen.sheet.steps.results import answer_forms
from reportgen.sheet.story import Story
from reportgen.sheet.targets import dimensions_of
from reportgen.sheet.writer import PLAIN


def unknown_formula(inverse: Inverse, sample: Sample) -> Formula:
    def letter(name: str) -> Symbol:
        factors = name if name in PRODUCTS else [name]
        size = Fraction(1)
        for factor in factors if sample else ():
            size *= sample[factor]
        return symbol(name, float(size) if sample else None)

    return Quotient(letter(inverse.unknown), letter(inverse.per)) if inverse.per else letter(inverse.unknown)


def sample_at_root(story: Story, inverse: Inverse, root: Exact) -> Sample:
    """The sample with the unknown at a root, where alone the equation holds."""
    sample = story.problem.sample
    return {
        **sample,
        **{name: Fraction(value.decimal(sample)) for name, value in replacement(inverse, root).items()},
    }


def inverse_blocks(story: Story, question: Question, inverse: Inverse, quantity: Symbol) -> Iterator[Block]:
    inversion, target, writer = story.solution.inversions[question], question.parts[0][1], story.writer
    printer = Printer(story.problem.document.digits, sample_at_root(story, inverse, inversion.roots[0]))
    general, stated = unknown_formula(inverse, {}), writer.typed(inverse.equals, dimensions_of(target))
    yield Paragraph((say("answers.setting", setting=equal(quantity, stated), unknown=general),))
    first = Equation((printer.value(story.solution.values[target]), printer.value(inverse.equals.value)))
    factors = sum_factors(inversion.equation)
    rows = [row for factor in factors for row in _factor_rows(story, inverse, factor, inversion)]
    yield Equations((first, *(row for row in rows if row.sides != first.sides)))
    if inversion.rejected:
        roots = tuple(equal(general, writer.decimal(root)) for root in inversion.rejected)
        yield Paragraph((say("answers.rejected", roots=roots, count=len(roots)),))
    if len(inversion.roots) > 1:
        yield Paragraph((say("answers.several_roots"),))
    for root in inversion.roots:
        letter = unknown_formula(inverse, sample_at_root(story, inverse, root))
        forms, ratio = answer_forms(story, root, inverse.unit, PLAIN), root.fraction
        if (
            inverse.per
            and not inverse.unit.parts
            and ratio
            and ratio.numerator < 100
            and 1 < ratio.denominator < 100
        ):
            forms.insert(0, Quotient(whole(ratio.numerator), whole(ratio.denominator)))
        yield Result(Equation(distinct((letter, *forms))))


def _factor_rows(story: Story, inverse: Inverse, factor: Exact, inversion: Inversion) -> Iterator[Equation]:
    """One factor of the equation set to zero, if it has a root that can stand."""
    sample, powers = story.problem.sample, factor.coefficients(UNKNOWN)
    if not powers:
        return

    def solves(root: Exact) -> bool:
        terms = [c.at(sample) * root.at(sample) ** n for n, c in powers.items()]
        return abs(sum(terms)) <= 1e-9 * sum(map(abs, terms))

    if (root := next(filter(solves, inversion.roots), None)) is None:
        return
    flip = -1 if powers[max(powers)].at(sample) < 0 else 1
    unknown = unknown_formula(inverse, sample_at_root(story, inverse, root))
    if max(powers) == 1 and inverse.equals.value:
        yield Equation((unknown, story.writer.decimal(root)))
        return
    base = Brackets(unknown) if inverse.per else unknown
    terms = [
        story.writer.printer.value(c * flip, *[power(base, n)] * (n > 0))
        for n, c in sorted(powers.items(), reverse=True)
    ]
    yield Equation((add(terms), NOUGHT))
    if max(powers) == 2 and 1 in powers and not any(c.symbols for c in powers.values()):
        roots = tuple(filter(solves, (*inversion.roots, *inversion.rejected)))
        yield from _quadratic(
            story, unknown_formula(inverse, {}), [powers.get(n, Exact()) * flip for n in (2, 1, 0)], roots
        )


def _quadratic(
    story: Story, unknown: Formula, coefficients: list[Exact], roots: tuple[Exact, ...]
) -> Iterator[Equation]:
    a, b, c = map(story.writer.number, coefficients)
    radical = Root(add((power(b, 2), negated(substituted(whole(4), a, c)))))
    for root in roots:
        side = 1 if (root * 2 * coefficients[0] + coefficients[1]).at() >= 0 else -1
        formula = Quotient(add((negated(b), signed(side, radical))), substituted(whole(2), a))
        yield Equation((unknown, formula, story.writer.decimal(root)), law=True)
