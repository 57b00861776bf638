"""The force method: the released structure, the coefficients, and the compatibility equations."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from reportgen.exact import ONE, Exact
from reportgen.formula.build import NOUGHT, UNITY, add, distinct, equal, negated, over, times
from reportgen.formula.tree import Formula, Name, Summation, Symbol
from reportgen.mechanics.working.bodies import Link
from reportgen.model.problem import EndAction, Redundant
from reportgen.model.structure import Member, Restraint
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
    Together,
    say,
)
from reportgen.sheet.scenes.overviews import released_scene
from reportgen.sheet.steps.laws import Letters, law_term
from reportgen.sheet.steps.systems import applying, worked_system
from reportgen.sheet.steps.work import worked
from reportgen.sheet.stiffness import Reference
from reportgen.sheet.story import MANY_REDUNDANTS, SOURCES, Pairing, Story, System
from reportgen.sheet.symbols import valued
from reportgen.sheet.writer import FORCE, MOMENT, Dimensions


def redundant_letters(story: Story) -> dict[Redundant, Symbol]:
    redundants = story.compatibility.redundants if story.compatibility else ()
    return {redundant: story.symbols.free("X", str(number)) for number, redundant in enumerate(redundants, 1)}


def _link(story: Story, redundant: Redundant) -> Link:
    return next(link for link in story.planner.bodies.links if link.redundant is redundant)


def _dimensions(story: Story, redundant: Redundant) -> Dimensions:
    return FORCE if _link(story, redundant).pulls[0].direction else MOMENT


def _phrase(story: Story, redundant: Redundant) -> Sentence:
    if isinstance(redundant, Member):
        return say("statement.bar_force", bar=Name(redundant.name))
    node = Name(redundant.node.name)
    if isinstance(redundant, EndAction):
        # Two members that run on from one another share their positive face.
        starts = sorted(segment.start is redundant.node for segment in story.layout.at_node[redundant.node])
        plain = redundant.action == "m" and starts == [False, True]
        key = "statement.bending_moment" if plain else f"redundants.end_{redundant.action}"
        return say(key, node=node, member=Name(redundant.member.name))
    assert isinstance(redundant, Restraint)
    if redundant.spring:
        return say(
            "redundants.spring_force" if redundant.direction else "redundants.spring_moment", node=node
        )
    if redundant.direction is None:
        return say("statement.fixing_moment", node=node)
    axis = {"up": "statement.vertical_reaction", "right": "statement.horizontal_reaction"}
    return say(axis.get(redundant.direction.word or "", "redundants.reaction"), node=node)


def released_structure(story: Story) -> Iterator[Block]:
    letters = redundant_letters(story)
    chosen = tuple(
        say("redundants.named", what=_phrase(story, each), letter=letter) for each, letter in letters.items()
    )
    sentences = [say("redundants.choice", chosen=chosen, count=len(chosen))]
    scene = released_scene(story, {_link(story, each): letter for each, letter in letters.items()})
    sentences.append(say("redundants.released", count=len(chosen)))
    yield Together((Heading(say("redundants.heading")), Paragraph(tuple(sentences)), Figures((scene,))))


def unit_system(story: Story, system: System) -> Iterator[Block]:
    letters, values = redundant_letters(story), system.forces.case.redundants
    setting = tuple(
        equal(letters[each], story.writer.number(value)) for each, value in values.items() if each in letters
    )
    heading = Heading(say("redundants.unit_system", setting=setting))
    action = say(
        "redundants.unit_opening",
        setting=setting,
        letter=story.letter(system, "n" if story.problem.kind == "truss" else "m"),
    )
    figures = len(letters) < MANY_REDUNDANTS or system is story.units[0]
    yield from worked_system(story, system, heading, [applying(story, action)], figures)


def coefficients_in_full(story: Story) -> list[Pairing]:
    """Without those that Maxwell's theorem gives; and of many, only the first."""
    conditions = story.compatibility.conditions if story.compatibility else ()
    pairings = [row[0] for row in story.coefficients]
    for i, row in enumerate(story.coefficients):
        pairings += [
            each for j, each in enumerate(row[1:]) if j >= i or conditions[i].rigid or conditions[j].rigid
        ]
    if len(conditions) < MANY_REDUNDANTS:
        return pairings
    return [next(pairing for pairing in pairings if pairing.work.value)]


def _common_stiffness(story: Story) -> Reference | None:
    """The stiffness to multiply through by: one that divides every coefficient, or else a known main one."""
    sources = {source for row in story.coefficients for pairing in row for source in pairing.sources}
    references = {story.stiffnesses.bar_form.outside} if "bars" in sources else set()
    if "bending" in sources:
        references = {story.stiffnesses.of(segment, "bending")[1] for segment in story.layout.bending}
    reference = references.pop() if len(references) == 1 else None
    return reference if reference and (len(sources) == 1 or not reference.value.symbols) else None


def coefficient_blocks(story: Story) -> Iterator[Block]:
    assert story.compatibility
    common, full = _common_stiffness(story), coefficients_in_full(story)
    rigid = tuple(
        say("redundants.rigid", letter=story.letter(row[0].virtual, "m"))
        for row, each in zip(story.coefficients, story.compatibility.conditions, strict=True)
        if each.rigid
    )
    yield Heading(say("redundants.coefficients_heading"))
    yield from [Paragraph(rigid)] if rigid else []
    for flexibilities in (False, True):
        yield from () if story.brief else _coefficient_law(story, flexibilities)
        for pairing in (each for each in full if each.real.virtual == flexibilities):
            yield from worked(story, pairing, pairing.symbol, None, to_the_end=common is None)[0]
    if len(story.units) >= MANY_REDUNDANTS:
        yield Paragraph((say("redundants.tabled", rule=equal(Symbol("f", "ij"), Symbol("f", "ji"))),))
        yield _coefficient_table(story, common)
    elif mirrored := [
        (i, j) for i, row in enumerate(story.coefficients) for j in range(i) if row[j + 1] not in full
    ]:
        rules = tuple(
            equal(story.coefficients[i][j + 1].symbol, story.coefficients[j][i + 1].symbol)
            for i, j in mirrored
        )
        yield Paragraph((say("redundants.maxwell", rules=rules),))


def _coefficient_law(story: Story, flexibilities: bool) -> Iterator[Block]:
    pairings = [each for row in story.coefficients for each in row if each.real.virtual == flexibilities]
    sources = [source for source in SOURCES if any(source in each.sources for each in pairings)]
    i, gap, flexibility = Symbol("X", "i"), Symbol("Δ", "i0"), Symbol("f", "ij")
    sentence = say("redundants.gaps", gap=gap, i=i)
    if flexibilities:
        sentence = say(
            "redundants.flexibilities", flexibility=flexibility, i=i, j=equal(Symbol("X", "j"), UNITY)
        )
    deforming = Letters(True, "j") if flexibilities else Letters(False, "0")
    law = add(law_term(story, source, Letters(True, "i"), deforming) for source in sources)
    row = Equation((flexibility if flexibilities else gap, law), law=True)
    yield Together((Paragraph((sentence,)), Equations((row,))))


def _coefficient_table(story: Story, common: Reference | None) -> Table:
    def title(name: str, index: str) -> Column:
        letter = Symbol(name, f"i{',' * (len(index) > 1)}{index}")
        return Column(times(common.formula, letter) if common else letter)

    scale = common.value if common else ONE
    rows = tuple(
        (Name(row[0].virtual.index), *(story.writer.decimal(each.work.value * scale) for each in row))
        for row in story.coefficients
    )
    return Table(
        (Column(Symbol("i")), title("Δ", "0"), *(title("f", unit.index) for unit in story.units)), rows
    )


def compatibility_blocks(story: Story) -> Iterator[Block]:
    assert story.compatibility
    writer, common, values = story.writer, _common_stiffness(story), story.compatibility.values
    named = redundant_letters(story)
    letters = [valued(letter, writer.at(value)) for letter, value in zip(named.values(), values, strict=True)]
    scale = common.value if common else ONE
    numbers = [[each.work.value * scale for each in row] for row in story.coefficients]
    yield Heading(say("redundants.compatibility_heading"))
    if len(letters) < MANY_REDUNDANTS:
        laws = [
            add((gap.symbol, *map(times, (f.symbol for f in rest), letters)))
            for gap, *rest in story.coefficients
        ]
        general = [Equation((law, NOUGHT)) for law in laws]
    else:
        each = Summation(times(Symbol("f", "ij"), Symbol("X", "j")))
        general = [Equation((add((Symbol("Δ", "i0"), each)), NOUGHT), law=True)]
    yield from (Paragraph((say("redundants.compatibility"),)), Equations(tuple(general)))
    if common:
        yield Paragraph((say("redundants.multiplied", stiffness=story.stiffnesses.with_value(common)),))
    else:
        yield Paragraph((say("redundants.filled"),))
    rows = [Equation((_linear(story, row, letters), NOUGHT)) for row in numbers]
    results = [
        equal(letter, *_forms(story, value, _dimensions(story, each)))
        for letter, value, each in zip(letters, values, named, strict=True)
    ]
    if len(letters) == 1:
        gap, flexibility = map(writer.decimal, numbers[0])
        quotient = (
            [over(negated(gap), flexibility)]
            if not any(each.symbols for each in numbers[0]) and gap != NOUGHT
            else []
        )
        sides = distinct(
            (letters[0], *quotient, *_forms(story, values[0], _dimensions(story, next(iter(named)))))
        )
        yield Equations((Equation(rows[0].sides, results=(equal(*sides),)),))
    else:
        yield from (
            Equations(tuple(rows)),
            Paragraph((say("statics.solved_together", results=tuple(results), count=len(results)),)),
        )
    if any(writer.sign(value) < 0 for value in values) and not story.brief:
        yield Paragraph((say("redundants.negative"),))


def _forms(story: Story, value: Exact, dimensions: Dimensions) -> Sequence[Formula]:
    return distinct(
        (*story.writer.forms(value, dimensions), story.writer.quantity(value, dimensions, decimal=True))
    )


def _linear(story: Story, row: Sequence[Exact], letters: Sequence[Symbol]) -> Formula:
    gap, *flexibilities = (value if value.symbols else value.in_decimals() for value in row)
    terms = [
        story.writer.printer.value(f, letter) for f, letter in zip(flexibilities, letters, strict=True) if f
    ]
    return add([story.writer.number(gap)] * bool(gap) + terms)
