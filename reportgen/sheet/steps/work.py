"""One virtual-work equation, worked source by source down to its value."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from reportgen.exact import Exact
from reportgen.formula.build import NOUGHT, add, distinct
from reportgen.formula.tree import Formula, Product
from reportgen.mechanics.work import ACTION_OF, Source
from reportgen.model.units import RADIAN
from reportgen.sheet.blocks import Block, Equation, Equations, Paragraph, say
from reportgen.sheet.steps.derivation import Derivation
from reportgen.sheet.steps.integrals import member_integrals
from reportgen.sheet.steps.laws import unit_phrase
from reportgen.sheet.steps.sums import bar_terms, other_terms
from reportgen.sheet.story import Pairing, Story
from reportgen.sheet.symbols import valued
from reportgen.sheet.writer import LENGTH, MOMENT, PLAIN, Dimensions, with_unit

_SUBSCRIPTS: dict[Source, str] = {
    "bending": "M",
    "axial": "N",
    "shear": "V",
    "bars": "b",
    "temperature": "T",
    "gradient": "h",
    "misfit": "δ",
    "spring": "k",
    "settlement": "s",
}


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
        ((source, only),) = derivations.items()
        if idle and not dimensions and not story.brief:
            blocks.append(
                Paragraph((say("work.all_from", symbol=pairing.symbol, source=say(f"work.{source}")),))
            )
        return [
            *blocks,
            *only.before,
            _chain(left, only, _closing(story, only, dimensions, to_the_end)),
        ], derivations
    letters, values = [], []
    opening = "work.due_to" if dimensions and not pairing.halved else "work.part_of"
    for source, derivation in derivations.items():
        letter = story.symbols.free("U" if pairing.halved else "W", _SUBSCRIPTS[source])
        letters.append(valued(letter, writer.at(derivation.value)))
        values.append(writer.decimal(derivation.value))
        blocks.append(Paragraph((say(opening, source=say(f"work.{source}"), symbol=pairing.symbol),)))
        blocks += derivation.before
        blocks.append(_chain(letters[-1], derivation, _closing(story, derivation, dimensions, True)))
    whole = writer.quantity(
        sum((each.value for each in derivations.values()), Exact()), dimensions or PLAIN, decimal=True
    )
    blocks += [
        Paragraph((say("work.adding"),)),
        Equations((Equation(distinct((left, add(letters), add(values), whole))),)),
    ]
    return blocks, derivations


def displacement_blocks(story: Story, pairing: Pairing, couple: bool, converted: bool) -> Iterator[Block]:
    """From 1 kN · Δ = … to Δ itself, with the stiffness put in last.

    An answer that is to be `converted` to another unit is first given in that of the working.
    """
    writer, symbol, value = story.writer, pairing.symbol, pairing.work.value
    left = Product((writer.unit_action(couple), symbol), "·")
    blocks, derivations = worked(story, pairing, left, MOMENT, to_the_end=False)
    yield from blocks
    dimensions = PLAIN if couple else LENGTH
    last = writer.quantity(value, dimensions, decimal=True)
    last = with_unit(last, RADIAN) if couple and not value.symbols else last
    only = next(iter(derivations.values())) if len(derivations) == 1 else None
    if only and only.awaits_stiffness:
        sides = (symbol, only.in_symbols(writer, dimensions), only.with_stiffness(writer, dimensions), last)
        yield from () if story.brief else (Paragraph((say("work.putting_in", unit=unit_phrase(couple)),)),)
        yield Equations((Equation(distinct(sides)),))
    elif converted and value and not value.symbols:
        yield Equations((Equation((symbol, last)),))
