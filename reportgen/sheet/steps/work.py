"""One virtual-work equation, worked source by source down to its value."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from reportgen.exact import ONE, Exact
from reportgen.formula.build import NOUGHT, add, distinct, signed, unsigned
from reportgen.formula.numbers import Printer
from reportgen.formula.tree import Formula, Product, Quantity, Symbol
from reportgen.mechanics.work import ACTION_OF, Source
from reportgen.model.units import RADIAN
from reportgen.sheet.blocks import Block, Column, Equation, Equations, Paragraph, Table, say
from reportgen.sheet.steps.derivation import Derivation
from reportgen.sheet.steps.integrals import member_integrals
from reportgen.sheet.steps.sums import bar_terms, other_terms
from reportgen.sheet.story import Pairing, Story
from reportgen.sheet.symbols import valued
from reportgen.sheet.writer import LENGTH, MOMENT, PLAIN, Dimensions, with_unit


def derive(story: Story, pairing: Pairing, source: Source) -> Derivation:
    if source in ACTION_OF:
        return member_integrals(story, pairing, source)
    return bar_terms(story, pairing) if source == "bars" else other_terms(story, pairing, source)


def _chain(left: Formula, derivation: Derivation, closing: Sequence[Formula]) -> Equations:
    """Each line on a row of its own, and the closing values after the last."""
    sides = distinct((*derivation.lines, *closing))
    rows = [[side] for side in sides[: 1 if derivation.short else len(distinct(derivation.lines))]]
    rows[-1] += sides[len(rows) :]
    return Equations((Equation((left, *rows[0]), tuple(map(tuple, rows[1:]))),))


def _closing(
    story: Story, derivation: Derivation, dimensions: Dimensions | None, to_the_end: bool
) -> list[Formula]:
    writer = story.writer
    if not derivation.parts:
        return [NOUGHT]
    sides = [derivation.in_symbols(writer, dimensions)]
    if to_the_end and derivation.awaits_stiffness:
        sides += [
            derivation.with_stiffness(writer, None),
            writer.quantity(derivation.value, dimensions or PLAIN, decimal=True),
        ]
    return sides


def worked(
    story: Story, pairing: Pairing, left: Formula, dimensions: Dimensions | None, to_the_end: bool = True
) -> tuple[list[Block], dict[Source, Derivation]]:
    """`dimensions` are those of `left`, if units are to be shown. Stiffnesses go in only `to_the_end`."""
    writer = story.writer
    idle = [source for source in pairing.sources if not any(term.value for term in pairing.work.of(source))]
    if idle == pairing.sources:
        idle = idle[1:]
    derivations = {source: derive(story, pairing, source) for source in pairing.sources if source not in idle}
    blocks: list[Block] = []
    if idle and dimensions:
        blocks.append(
            Paragraph((say("work.nothing_from", sources=tuple(say(f"work.{source}") for source in idle)),))
        )
    if not derivations:
        return [Equations((Equation((left, NOUGHT)),))], derivations
    if len(derivations) == 1:
        (only,) = derivations.values()
        return [
            *blocks,
            *only.before,
            _chain(left, only, _closing(story, only, dimensions, to_the_end)),
        ], derivations
    letters, values = [], []
    for number, (source, derivation) in enumerate(derivations.items(), 1):
        letters.append(
            valued(
                story.symbols.free("U" if pairing.halved else "W", str(number)), writer.at(derivation.value)
            )
        )
        values.append(writer.decimal(derivation.value))
        blocks += [
            Paragraph(
                (
                    say(
                        "work.due_to" if dimensions else "work.part_of",
                        source=say(f"work.{source}"),
                        symbol=pairing.symbol,
                    ),
                )
            ),
            *derivation.before,
        ]
        blocks.append(_chain(letters[-1], derivation, _closing(story, derivation, dimensions, True)))
    whole = writer.quantity(
        sum((each.value for each in derivations.values()), Exact()), dimensions or PLAIN, decimal=True
    )
    blocks += [
        Paragraph((say("work.adding"),)),
        Equations((Equation(distinct((left, add(letters), add(values), whole))),)),
    ]
    return blocks, derivations


def displacement_blocks(story: Story, pairing: Pairing, couple: bool) -> Iterator[Block]:
    """From 1 kN · Δ = … to Δ itself, with the stiffness put in last."""
    writer, symbol = story.writer, pairing.symbol
    left = Product((writer.unit_action(couple), symbol), "·")
    blocks, derivations = worked(story, pairing, left, MOMENT, to_the_end=False)
    yield from blocks
    only = next(iter(derivations.values())) if len(derivations) == 1 else None
    if only and only.awaits_stiffness:
        dimensions, value = PLAIN if couple else LENGTH, pairing.work.value
        last = writer.quantity(value, dimensions, decimal=True)
        last = with_unit(last, RADIAN) if couple and not value.symbols else last
        sides = (symbol, only.in_symbols(writer, dimensions), only.with_stiffness(writer, dimensions), last)
        yield from () if story.brief else (Paragraph((say("work.putting_in"),)),)
        yield Equations((Equation(distinct(sides)),))
    if not story.brief:
        yield from _shares(
            story, pairing.symbol, {source: each.value for source, each in derivations.items()}
        )


def _shares(story: Story, symbol: Symbol, values: dict[Source, Exact]) -> Iterator[Block]:
    whole, writer = sum(values.values(), Exact()), story.writer
    if len(values) < 2 or not whole:
        return
    # Dividing by a sum of roots is slow in exact form, and only a few digits are wanted.
    plain = len(whole.terms) == 1
    shares = {
        source: value / whole if plain else value.in_decimals() / whole.in_decimals()
        for source, value in values.items()
    }
    if any(share.symbols for share in shares.values()):
        return

    def per_cent(share: Exact) -> Formula:
        sign, size = unsigned(Printer(4, writer.sample).rounded(share * 100))
        return signed(sign, Quantity(size, (("%", 1),), 0.01))

    rows = tuple(
        (say(f"work.{source}_row"), writer.decimal(value), per_cent(shares[source]))
        for source, value in values.items()
    )
    unit = None if whole.symbols else writer.column_unit(MOMENT)
    columns = (
        Column(say("work.effect")),
        Column(story.symbols.free("W"), unit),
        Column(say("work.share", symbol=symbol)),
    )
    yield Table(columns, rows, (say("work.sum"), writer.decimal(whole), per_cent(ONE)))
