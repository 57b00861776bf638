"""The diagrams, the deflected shape, and the line that gives the independent check."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace
from fractions import Fraction
from typing import Literal

from reportgen.exact import Exact
from reportgen.formula.build import equal
from reportgen.formula.tree import Formula
from reportgen.mechanics.equilibrium import Action
from reportgen.sheet.blocks import Block, Figures, Heading, Paragraph, Sentence, Together, say
from reportgen.sheet.scenes.diagrams import deflected_scene, diagram
from reportgen.sheet.steps.inverse import sample_at_root, unknown_formula
from reportgen.sheet.story import Story
from reportgen.sheet.writer import FORCE, MOMENT, with_unit

# A beam of more segments than this needs the page's whole width.
_MOST_IN_HALF = 4
_MOST_LISTED = 6


def closing_blocks(story: Story) -> Iterator[Block]:
    bending, beam = story.layout.bending, story.problem.kind == "beam"
    size: Literal["full", "half"] = "half" if bending and len(bending) <= _MOST_IN_HALF else "full"
    actions: list[Action] = ["m", "v", "n"]
    drawn = [(story.real, action) for action in actions]
    drawn += [
        (system, "m")
        for system in (*story.units[:3], *(each.virtual for each in story.displacements.values()))
    ]
    pictured, sentences = _at_the_answer(story)
    scenes = [
        diagram(pictured, system, action, size)
        for system, action in drawn
        if any(system.forces.profile(s, action) for s in bending)
    ]

    if scenes:
        sentences.append(say("answers.diagrams_beam" if beam else "answers.diagrams_frame"))
        if (moment := story.writer.column_unit(MOMENT)) and (force := story.writer.column_unit(FORCE)):
            sentences.append(say("answers.diagram_units", moment=moment, force=force))
    if shape := deflected_scene(pictured, size):
        sentences.append(say("answers.deflected_last" if scenes else "answers.deflected"))
        scenes.append(shape)
    if scenes:
        rows = [
            tuple(scenes[start : start + (2 if size == "half" else 1)])
            for start in range(0, len(scenes), 2 if size == "half" else 1)
        ]
        heading = Heading(say("answers.diagrams" if len(scenes) > bool(shape) else "answers.shape"))
        yield Together((heading, Paragraph(tuple(sentences)), Figures(rows[0])))
        yield from map(Figures, rows[1:])
    yield Paragraph((check_sentence(story),))


def _at_the_answer(story: Story) -> tuple[Story, list[Sentence]]:
    """After an inverse question, the figures show the structure that answers it."""
    for question, inversion in story.solution.inversions.items():
        assert question.inverse
        if set(question.inverse.unknown) <= set("EIAG"):
            continue  # A stiffness does not change the shape of the figures.
        root = inversion.roots[0]
        problem = replace(story.problem, sample=sample_at_root(story, question.inverse, root))
        setting = equal(unknown_formula(question.inverse, {}), story.writer.decimal(root))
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
