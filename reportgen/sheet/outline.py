"""The order of a solution's steps, and the weight of each in a key."""

from __future__ import annotations

from collections.abc import Collection, Iterator, Sequence

from reportgen.model import questions as ask
from reportgen.sheet.blocks import Block, Heading, Inline, Paragraph, Result, Together, say
from reportgen.sheet.marks import Step
from reportgen.sheet.phrases import question_phrase
from reportgen.sheet.statement import question_label
from reportgen.sheet.steps import redundants
from reportgen.sheet.steps.answers import Answering
from reportgen.sheet.steps.closing import closing_blocks
from reportgen.sheet.steps.determinacy import determinacy
from reportgen.sheet.steps.inverse import unknown_formula
from reportgen.sheet.steps.method import assumptions, method_blocks
from reportgen.sheet.steps.sections import stiffness_blocks
from reportgen.sheet.steps.superposition import final_forces
from reportgen.sheet.steps.systems import real_system, virtual_system
from reportgen.sheet.steps.tables import member_tables, tables_use_sections
from reportgen.sheet.story import Pairing, Story, System


def steps_of(story: Story) -> list[Step]:
    questions = story.problem.questions
    steps = [Step(list(_brief_method(story) if story.brief else method_blocks(story)))]
    if story.compatibility:
        steps.append(Step(list(redundants.released_structure(story)), 1, questions))
    steps.append(Step(list(real_system(story)), 2 * bool(story.base.forces.case), questions))
    if story.compatibility:
        steps += _force_method(story)
    for target in story.displacements:
        steps.append(
            Step(
                list(virtual_system(story, target)),
                2,
                [q for q in questions if target in _displacements(story, q)],
            )
        )
    if story.asked or not story.compatibility:
        systems = [story.real, *(pairing.virtual for pairing in story.displacements.values())]
        steps += _table(story, systems, story.asked, questions, stiffnesses=not story.compatibility)
    answering = Answering(story)
    for question in questions:
        steps += _answer(story, question, list(answering.blocks(question)))
    return steps if story.brief else [*steps, Step(list(closing_blocks(story)))]


def _brief_method(story: Story) -> Iterator[Block]:
    if story.solution.degree or story.solution.slide:
        yield from determinacy(story)
    if story.problem.order.positive:
        yield Paragraph(tuple(assumptions(story)))


def _force_method(story: Story) -> list[Step]:
    questions, systems = story.problem.questions, story.redundant_systems
    return [
        *(Step(list(redundants.unit_system(story, system)), 1, questions) for system in systems),
        *_table(
            story, [story.base, *systems], redundants.coefficients_in_full(story), questions, stiffnesses=True
        ),
        Step(list(redundants.coefficient_blocks(story)), 4, questions),
        Step(list(redundants.compatibility_blocks(story)), 2, questions),
        Step(list(final_forces(story)), 2, questions),
    ]


def _displacements(story: Story, question: ask.Question) -> set[ask.Target]:
    curves, targets = story.solution.curves, {target for _, target in question.parts}
    return targets | {start for target in targets if target in curves for start in curves[target].starts}


def _table(
    story: Story,
    systems: Sequence[System],
    pairings: Sequence[Pairing],
    serves: Collection[ask.Question],
    stiffnesses: bool,
) -> list[Step]:
    blocks: list[Block] = list(member_tables(story, systems, pairings))
    if not blocks:
        return []
    sections = list(stiffness_blocks(story)) if stiffnesses else []
    heading = Heading(say("work.table" if stiffnesses else "work.second_table"))
    if len(blocks) > 1:
        blocks[1] = Together((Paragraph((say("work.and_bars"),)), blocks[1]))
    if sections and tables_use_sections(story):
        return [Step([heading, *sections, *blocks], 3, serves)]
    return [Step([Together((heading, blocks[0])), *blocks[1:], *sections], 3, serves)]


def _answer(story: Story, question: ask.Question, blocks: list[Block]) -> list[Step]:
    """The working and the last boxed result earn marks apart."""
    what: Inline = question_phrase(story.writer, story.layout, question)
    if inverse := question.inverse:
        what = say("answers.ratio" if inverse.per else "answers.value", unknown=unknown_formula(inverse, {}))
    title = say("answers.finding", what=what)
    if len(story.problem.questions) > 1:
        title = say("answers.labelled", label=question_label(story, question), what=what)
    last = max(index for index, block in enumerate(blocks) if isinstance(block, Result))
    working, closing = blocks[:last], blocks[last:]
    if all(isinstance(block, Paragraph) for block in working):
        return [Step([Together((Heading(title), *blocks))], 1, [question])]
    return [Step([Heading(title), *working], 3, [question]), Step(closing, 1, [question])]
