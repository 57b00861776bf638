"""The diagrams, the deflected shape, and the line that gives the independent check."""

from __future__ import annotations

from collections.abc import Collection, Iterator
from dataclasses import replace
from fractions import Fraction
from typing import Literal

from reportgen.exact import Exact
from reportgen.formula.build import equal
from reportgen.formula.tree import Formula
from reportgen.mechanics.equilibrium import Action
from reportgen.sheet.blocks import Beside, Block, Figures, Heading, Paragraph, Sentence, Together, say
from reportgen.sheet.scenes.deflection import deflected_scene
from reportgen.sheet.scenes.diagrams import diagram
from reportgen.sheet.steps.inverse import sample_at_root, unknown_formula
from reportgen.sheet.steps.results import answer_forms
from reportgen.sheet.story import Story
from reportgen.sheet.writer import FORCE, MOMENT, PLAIN, with_unit

# A structure of more segments or bars than this needs the page's whole width.
_MOST_IN_HALF = {"level": 4, "bent": 7, "bars": 9}
_MOST_LISTED = 6


def closing_blocks(story: Story) -> Iterator[Block]:
    bending, bars = story.layout.bending, story.layout.bars
    level = all(not segment.chord.y and not segment.member.circle for segment in bending)
    small = len(bending or bars) <= _MOST_IN_HALF["bars" if not bending else "level" if level else "bent"]
    size: Literal["full", "half"] = "half" if small else "full"
    actions: list[Action] = ["m", "v", "n"]
    wanted = [(story.real, action) for action in actions]
    wanted += [
        (system, "m")
        for system in (*story.units[:3], *(each.virtual for each in story.displacements.values()))
    ]
    drawn = [(system, a) for system, a in wanted if any(system.forces.profile(s, a) for s in bending)]
    pictured, sentences = _at_the_answer(story)
    scenes = [diagram(pictured, system, action, size) for system, action in drawn]
    sentences += _conventions(story, {action for _, action in drawn})
    if shape := deflected_scene(pictured, size):
        sentences.append(say("answers.deflected_last" if scenes else "answers.deflected"))
    text, check = Paragraph(tuple(sentences)), Paragraph((check_sentence(story),))
    heading = Heading(say("answers.diagrams" if scenes else "answers.shape"))
    if shape and small and not scenes:
        yield Together((heading, Beside(shape, (text, check))))
        return
    if figures := (*scenes, *filter(None, [shape])):
        yield Together((heading, text, Figures(figures)))
    yield check


def _conventions(story: Story, actions: Collection[Action]) -> Iterator[Sentence]:
    if actions:
        yield say("answers.diagrams_beam" if story.problem.kind == "beam" else "answers.diagrams_frame")
    if "v" in actions:
        yield say("answers.shear_sign", letter=story.letter(story.real, "v"))
    if "n" in actions:
        yield say("answers.axial_sign", letter=story.letter(story.real, "n"))
    if (
        actions
        and (moment := story.writer.column_unit(MOMENT))
        and (force := story.writer.column_unit(FORCE))
    ):
        yield say("answers.diagram_units", moment=moment, force=force)


def _at_the_answer(story: Story) -> tuple[Story, list[Sentence]]:
    """After an inverse question, the figures show the structure that answers it."""
    for question, inversion in story.solution.inversions.items():
        assert question.inverse
        if set(question.inverse.unknown) <= set("EIAG"):
            continue  # A stiffness does not change the shape of the figures.
        root = inversion.roots[0]
        problem = replace(story.problem, sample=sample_at_root(story, question.inverse, root))
        setting = equal(
            unknown_formula(question.inverse, {}), answer_forms(story, root, question.inverse.unit, PLAIN)[-1]
        )
        return Story(replace(story.solution, problem=problem)), [say("answers.drawn_for", setting=setting)]
    return story, []


def check_sentence(story: Story) -> Sentence:
    solution, listed = story.solution, list[Formula]()
    for question in story.problem.questions:
        for name, target in question.parts:
            if question.inverse or solution.values[target].symbols or name not in solution.confirmed:
                return say("answers.check_symbols")
            found = (
                Exact(Fraction(f"{solution.confirmed[name]:.13g}"), approximate=True) / question.unit.scale
            )
            listed.append(
                equal(story.answer_symbol(target), with_unit(story.writer.decimal(found), question.unit))
            )
    return (
        say("answers.check", values=tuple(listed))
        if len(listed) <= _MOST_LISTED
        else say("answers.check_all")
    )
