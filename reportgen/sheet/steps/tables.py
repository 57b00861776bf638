"""The member tables: one for the members that bend, and one for the bars."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from reportgen.exact import Exact, total
from reportgen.formula.build import NOUGHT, add, power, substituted, times
from reportgen.formula.tree import Formula, Name, Quotient, Relation, Summation, Symbol
from reportgen.mechanics.equilibrium import Action
from reportgen.mechanics.layout import Segment
from reportgen.sheet.blocks import Block, Column, Equation, Heading, Inline, Table, say
from reportgen.sheet.steps.cuts import function_of
from reportgen.sheet.stiffness import NAME_OF
from reportgen.sheet.story import Pairing, Story, System
from reportgen.sheet.writer import FORCE, LENGTH, MOMENT, Dimensions

_ACTIONS: tuple[Action, ...] = ("m", "n", "v")


@dataclass(frozen=True)
class _Column:
    head: Column
    cells: Sequence[Inline]
    total: Formula | None = None
    checks: tuple[Equation, ...] = ()


def _table(columns: Sequence[_Column]) -> Table:
    footer = (say("work.sum"), *(column.total for column in columns[1:]))
    return Table(
        tuple(column.head for column in columns),
        tuple(zip(*(column.cells for column in columns), strict=True)),
        footer if any(footer[1:]) and len(columns[0].cells) > 1 else None,
        checks=tuple(check for column in columns for check in column.checks),
    )


def member_tables(story: Story, systems: Sequence[System], pairings: Sequence[Pairing]) -> Iterator[Table]:
    """`pairings` get a column of their products for the bars."""
    systems = [system for system in systems if system.forces.case]
    if story.layout.bending and systems:
        yield _table(list(_bending_columns(story, systems)))
    imposed, strained = story.solution.imposed, story.solution.real.case
    bars = [
        bar
        for bar in story.layout.bars
        if strained or story.compatibility or bar in imposed.rise or bar in imposed.misfit
    ]
    if bars and systems:
        yield _table(list(_bar_columns(story, bars, systems, pairings)))


def tables_use_sections(story: Story) -> bool:
    """Whether a table holds a converted area, or a stiffness such as EI₀, that must be explained above it."""
    bending = story.layout.bending if "bending" in story.sources else ()
    named = (story.stiffnesses.of(segment, "bending")[1].formula for segment in bending)
    areas = "bars" in story.sources and story.stiffnesses.bar_form.column
    return bool(areas or any(isinstance(name, Symbol) and name.subscript for name in named))


def _bending_columns(story: Story, systems: Sequence[System]) -> Iterator[_Column]:
    cuts, writer = list(story.cuts.values()), story.writer
    yield _Column(Column(say("work.segment")), [Name(cut.segment.name) for cut in cuts])
    yield _Column(Column(say("work.origin")), [Name(cut.origin.name) for cut in cuts])
    limits = [Relation((NOUGHT, writer.number(cut.segment.extent.value)), "→") for cut in cuts]
    curved = any(cut.segment.member.circle for cut in cuts)
    yield _Column(Column(say("work.limits"), None if curved else writer.column_unit(LENGTH)), limits)
    for source in ("bending", "axial", "shear"):
        if source in story.sources:
            cells = [story.stiffnesses.written(cut.segment, source) for cut in cuts]
            # EI has its column by custom, and the others only where they vary.
            if source == "bending" or any(getattr(cell, "name", "") != NAME_OF[source] for cell in cells):
                yield _Column(Column(Symbol(NAME_OF[source])), cells)
    for action in _ACTIONS:
        for system in (system for system in systems if action in story.actions(system)):
            head = Column(
                story.letter(system, action), writer.column_unit(MOMENT if action == "m" else FORCE)
            )
            yield _Column(head, [function_of(story, system, cut, action) for cut in cuts])


def _bar_columns(
    story: Story, bars: Sequence[Segment], systems: Sequence[System], pairings: Sequence[Pairing]
) -> Iterator[_Column]:
    writer, form, imposed = story.writer, story.stiffnesses.bar_form, story.solution.imposed

    def plain(title: Formula, dimensions: Dimensions, values: Sequence[Exact]) -> _Column:
        unit = None if any(value.symbols for value in values) else writer.column_unit(dimensions)
        return _Column(Column(title, unit), [writer.number(value) for value in values])

    yield _Column(Column(say("work.bar")), [Name(bar.name) for bar in bars])
    length = story.symbols.free("L")
    yield plain(length, LENGTH, [bar.length for bar in bars])
    if "bars" in story.sources and form.column:
        title = Quotient(length, Symbol("A")) if form.column == "L_over_A" else Symbol(form.column)
        dimensions = {"EA": FORCE, "A": (0, 2), "L_over_A": (0, -1)}[form.column]
        yield plain(title, dimensions, [_section_value(story, bar) for bar in bars])
    for system in systems:
        yield plain(story.letter(system, "n"), FORCE, [system.forces.bar(bar) for bar in bars])
    if any(bar in imposed.rise for bar in bars):
        yield _Column(
            Column(Symbol("ΔT")), [writer.temperature(imposed.rise.get(bar, Exact())) for bar in bars]
        )
    if any(bar in imposed.misfit for bar in bars):
        yield plain(Symbol("δ"), LENGTH, [imposed.misfit.get(bar, Exact()) for bar in bars])
    yield from (_products(story, pairing) for pairing in pairings if "bars" in pairing.sources)


def _section_value(story: Story, bar: Segment) -> Exact:
    """EA, A or L/A, whichever has a column."""
    rest = bar.member.EA / story.stiffnesses.bar_divisor()
    return bar.length / rest if story.stiffnesses.bar_form.column == "L_over_A" else rest


def bar_product(story: Story, pairing: Pairing) -> Formula:
    """nNL, over whatever of EA is not taken outside the sum."""
    virtual, real = (story.letter(system, "n") for system in (pairing.virtual, pairing.real))
    above = times(*([power(real, 2)] if virtual == real else [virtual, real]), story.symbols.free("L"))
    column = story.stiffnesses.bar_form.column
    return Quotient(above, Symbol("EA" if column == "EA" else "A")) if column else above


def bar_product_dimensions(story: Story) -> Dimensions:
    outside = story.stiffnesses.bar_form.outside
    return (1 + outside.dimensions[0], 1 + outside.dimensions[1]) if outside else MOMENT


def bar_sum(story: Story, pairing: Pairing) -> tuple[Summation, Exact]:
    value = total(term.value for term in pairing.work.of("bars")) * story.stiffnesses.bar_divisor()
    return Summation(bar_product(story, pairing), story.writer.at(value)), value


def _products(story: Story, pairing: Pairing) -> _Column:
    writer, column = story.writer, story.stiffnesses.bar_form.column
    values = [term.value * story.stiffnesses.bar_divisor() for term in pairing.work.of("bars")]
    cells, checks = [writer.decimal(value) for value in values], []
    for bar, cell in zip(story.layout.bars, cells, strict=True):
        size = _section_value(story, bar) if column == "L_over_A" else bar.length
        row = substituted(
            *map(writer.number, (pairing.virtual.forces.bar(bar), pairing.real.forces.bar(bar), size))
        )
        if column in ("EA", "A"):
            row = Quotient(row, writer.number(_section_value(story, bar)))
        checks.append(Equation((row, cell)))
    summed = writer.decimal(bar_sum(story, pairing)[1])
    unit = (
        None if any(value.symbols for value in values) else writer.column_unit(bar_product_dimensions(story))
    )
    return _Column(
        Column(bar_product(story, pairing), unit), cells, summed, (*checks, Equation((add(cells), summed)))
    )


def blank_tables(story: Story) -> list[Block]:
    """The tables of a handout, with nothing in them but the names of the bars."""
    layout, symbols, effects = story.layout, story.symbols, story.problem.analysis.effects
    count = len(story.compatibility.redundants) if story.compatibility else 0
    count += len(story.solution.works)
    indices = [str(number) if count > 1 else "" for number in range(1, count + 1)]

    def letters(action: Action) -> list[Inline]:
        return [symbols.action(action, False), *(symbols.action(action, True, index) for index in indices)]

    def blank(titles: Sequence[Inline], firsts: Sequence[Inline | None]) -> Table:
        return Table(
            tuple(map(Column, titles)),
            tuple((first, *[None] * (len(titles) - 1)) for first in firsts),
            blank=True,
        )

    blocks: list[Block] = [Heading(say("work.table"), 3, numbered=False)]
    if layout.bending:
        actions = [
            a for a, effect in zip(_ACTIONS, ("bending", "axial", "shear"), strict=True) if effect in effects
        ]
        titles: list[Inline] = [say("work.segment"), say("work.origin"), say("work.limits"), Symbol("EI")]
        blocks.append(
            blank([*titles, *(each for a in actions for each in letters(a))], [None] * len(layout.bending))
        )
    if layout.bars:
        length, (real, *virtuals) = (
            symbols.free("L"),
            (symbols.action("n", bool(i), n) for i, n in enumerate(["", *indices])),
        )
        products = [Quotient(times(virtual, real, length), Symbol("EA")) for virtual in virtuals]
        blocks.append(
            blank(
                [say("work.bar"), length, Symbol("EA"), real, *virtuals, *products],
                [Name(bar.name) for bar in layout.bars],
            )
        )
    return blocks
