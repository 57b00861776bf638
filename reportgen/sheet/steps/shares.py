"""Each effect's share of a displacement, in per cent."""

from __future__ import annotations

from collections.abc import Iterator

from reportgen.exact import ONE, Exact, total
from reportgen.formula.build import signed, unsigned
from reportgen.formula.numbers import Printer
from reportgen.formula.tree import Formula, Quantity
from reportgen.sheet.blocks import Block, Column, Paragraph, Table, Together, say
from reportgen.sheet.story import Pairing, Story
from reportgen.sheet.writer import MOMENT


def share_blocks(story: Story, pairing: Pairing) -> Iterator[Block]:
    sums = {source: total(term.value for term in pairing.work.of(source)) for source in pairing.sources}
    values = {source: value for source, value in sums.items() if value or source in ("axial", "shear")}
    whole, writer, symbol = pairing.work.value, story.writer, pairing.symbol
    if sum(map(bool, values.values())) < 2 or not whole:
        return
    # Dividing by a sum of roots is slow in exact form, and only a few digits are wanted.
    plain = len(whole.terms) == 1
    shares = {
        source: value / whole if plain else value.in_decimals() / whole.in_decimals()
        for source, value in values.items()
    }
    if any(share.symbols for share in shares.values()):
        return
    # Effects that work against one another have shares such as 1280%, which tell a student nothing.
    if any(share.at() < 0 for share in shares.values()) and story.problem.analysis.effects == {"bending"}:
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
    table = Table(columns, rows, (say("work.sum"), writer.decimal(whole), per_cent(ONE)))
    yield Together((Paragraph((say("work.shares"),)), table))
