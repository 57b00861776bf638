"""The final forces of an indeterminate structure: those of the loads, plus each redundant's."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence

from reportgen.exact import Exact
from reportgen.formula.build import NOUGHT, UNITY, add, distinct, equal, substituted, times
from reportgen.formula.tree import Formula, Marked, Name, Relation, Summation, Symbol
from reportgen.mechanics.equilibrium import Action, Forces
from reportgen.mechanics.working.cuts import Cut
from reportgen.model.geometry import COUNTERCLOCKWISE
from reportgen.model.structure import Restraint
from reportgen.sheet.blocks import (
    Block,
    Column,
    Equation,
    Equations,
    Figures,
    Heading,
    Paragraph,
    Sentence,
    Table,
    say,
)
from reportgen.sheet.scenes.free_bodies import bar_forces_scene, whole_scene
from reportgen.sheet.steps.cuts import function_of
from reportgen.sheet.steps.redundants import redundant_letters
from reportgen.sheet.story import Story
from reportgen.sheet.symbols import valued
from reportgen.sheet.writer import FORCE, MOMENT, turn_arrow


def _rule(story: Story, base: Symbol, units: Sequence[Symbol]) -> Formula:
    if len(units) > 3:
        return add(
            (base, Summation(times(Symbol(units[0].name, units[0].subscript[:-1] + "i"), Symbol("X", "i"))))
        )
    return add((base, *map(times, units, redundant_letters(story).values())))


def _summed(story: Story, base: Formula, units: Sequence[Formula]) -> Formula:
    assert story.compatibility
    values, writer = story.compatibility.values, story.writer
    written = writer.number if all(map(writer.printer.is_exact, values)) else writer.decimal
    pairs = zip(values, units, strict=True)
    terms = [substituted(written(value), unit) for value, unit in pairs if value and unit != NOUGHT]
    return add(terms if base == NOUGHT else [base, *terms])


def _row(
    story: Story, letter: Formula, read: Callable[[Forces], Exact], dimensions: tuple[int, int]
) -> Equation:
    base, *units = (story.writer.number(read(system.forces)) for system in (story.base, *story.units))
    return Equation(
        distinct(
            (letter, _summed(story, base, units), *story.writer.forms(read(story.real.forces), dimensions))
        )
    )


def final_forces(story: Story) -> Iterator[Block]:
    base, units = story.symbols.support_force(False, "0"), [Symbol("r", unit.index) for unit in story.units]
    rows = tuple(
        _reaction(story, restraint) for restraint in story.problem.restraints if _matters(story, restraint)
    )
    yield Heading(say("redundants.final_heading"))
    if rows:
        index = "i" if len(units) > 1 else "1"
        meanings = {"base": base, "unit": Symbol("r", index), "setting": equal(Symbol("X", index), UNITY)}
        yield Paragraph((say("redundants.final_reactions", rule=_rule(story, base, units), **meanings),))
        yield Equations(rows)
    if story.layout.bars:
        yield Paragraph((_final_sentence(story, "n", "redundants.final_bars"),))
        yield _bar_table(story)
    for action in story.actions(story.real) if story.layout.bending else ():
        systems = (story.base, *story.units)
        if action == "m" or any(
            each.forces.profile(segment, action) for each in systems for segment in story.cuts
        ):
            yield Paragraph((_final_sentence(story, action, "redundants.final_segments"),))
            yield Equations(tuple(_function(story, cut, action) for cut in story.cuts.values()))
    if not story.brief:
        truss, links = story.problem.kind == "truss", story.planner.bodies.links
        scene = (
            bar_forces_scene(story, story.real, set(links)) if truss else whole_scene(story, story.real, ())
        )
        yield Figures(
            (scene,), say("redundants.final_figure" if truss else "redundants.final_reactions_figure")
        )


def _matters(story: Story, restraint: Restraint) -> bool:
    return any(system.forces.reaction(restraint) for system in (story.base, *story.units))


def _final_sentence(story: Story, action: Action, key: str) -> Sentence:
    rule = _rule(
        story, story.letter(story.base, action), [story.letter(unit, action) for unit in story.units]
    )
    return say(key, rule=Relation((story.letter(story.real, action), rule)))


def _reaction(story: Story, restraint: Restraint) -> Equation:
    writer, value = story.writer, story.real.forces.reaction(restraint)
    dimensions = FORCE if restraint.direction else MOMENT
    row = _row(
        story,
        valued(story.symbols.reaction(restraint), writer.at(value)),
        lambda forces: forces.reaction(restraint),
        dimensions,
    )
    if letter := redundant_letters(story).get(restraint):
        row = Equation((row.sides[0], valued(letter, writer.at(value)), *writer.forms(value, dimensions)))
    if not value:
        return row
    sign = writer.sign(value)
    way = (
        writer.arrow(restraint.direction.vector * sign)
        if restraint.direction
        else turn_arrow(COUNTERCLOCKWISE * sign)
    )
    if sign > 0:
        return Equation((*row.sides[:-1], Marked(row.sides[-1], way)))
    return Equation(row.sides, results=(Marked(writer.forms(-value, dimensions)[-1], way),))


def _bar_table(story: Story) -> Table:
    assert story.compatibility
    writer, rows, checks = story.writer, [], []
    for bar in story.layout.bars:
        parts = [story.base.forces.bar(bar)]
        parts += [
            unit.forces.bar(bar) * value
            for unit, value in zip(story.units, story.compatibility.values, strict=True)
        ]
        *cells, final = (writer.decimal(part) for part in (*parts, story.real.forces.bar(bar)))
        sign = story.problem.order.sign(story.real.forces.bar(bar))
        rows.append((Name(bar.name), *cells, Marked(final, "T" if sign > 0 else "C") if sign else final))
        checks.append(Equation((add(cells), final)))
    letters = map(times, (story.letter(unit, "n") for unit in story.units), redundant_letters(story).values())
    titles = (story.letter(story.base, "n"), *letters, story.letter(story.real, "n"))
    columns = (Column(say("work.bar")), *(Column(title, writer.column_unit(FORCE)) for title in titles))
    return Table(columns, tuple(rows), checks=tuple(checks))


def _function(story: Story, cut: Cut, action: Action) -> Equation:
    base, *units, final = (
        function_of(story, system, cut, action) for system in (story.base, *story.units, story.real)
    )
    value = cut.profile(story.real.forces, action).numeric(story.problem.sample)(cut.probe(story.real.forces))
    sides = (valued(story.letter(story.real, action), value), _summed(story, base, units), final)
    return Equation(distinct(sides), label=Name(cut.segment.name))
