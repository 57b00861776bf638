"""A system's internal forces, by one cut through each segment."""

from __future__ import annotations

from collections.abc import Iterator

from reportgen.formula.build import NOUGHT, add, equal, negated
from reportgen.formula.tree import Formula, Name, Relation
from reportgen.mechanics.equilibrium import Action
from reportgen.mechanics.profile import Field
from reportgen.mechanics.working.cuts import Cut
from reportgen.mechanics.working.pushes import path_from
from reportgen.sheet.blocks import Beside, Block, Equation, Equations, Paragraph, Sentence, Together, say
from reportgen.sheet.scenes.free_bodies import cut_scene
from reportgen.sheet.steps.equilibrium import balance_label, summed_loads, written_terms
from reportgen.sheet.story import Story, System
from reportgen.sheet.symbols import names, valued
from reportgen.sheet.writer import turn_arrow


def function_of(story: Story, system: System, cut: Cut, action: Action) -> Formula:
    return story.writer.profile(cut.profile(system.forces, action), story.variable(cut.segment))


def cut_blocks(story: Story, system: System, figures: bool) -> Iterator[Block]:
    unloaded = []
    for segment, cut in story.cuts.items():
        if not cut.pushes(system.statics):
            unloaded.append(segment)
            continue
        variable = story.variable(segment)
        limits = Relation((NOUGHT, variable, story.writer.number(segment.extent.value)), "≤")
        sentence = say(
            "statics.cut",
            segment=Name(segment.name),
            variable=variable,
            origin=Name(cut.origin.name),
            limits=limits,
        )
        rows = tuple(row for action in story.actions(system) for row in _rows(story, system, cut, action))
        blocks = (Paragraph((sentence, *_place_on_arc(story, system, cut))), Equations(rows))
        yield Beside(cut_scene(story, system, cut), blocks) if figures else Together(blocks)
    if unloaded:
        zero = equal(*(story.letter(system, action) for action in story.actions(system)), NOUGHT)
        yield Paragraph(
            (say("statics.nothing_acts", segments=names(unloaded), count=len(unloaded), zero=zero),)
        )


def _place_on_arc(story: Story, system: System, cut: Cut) -> list[Sentence]:
    """The lever arms of an arc that starts off its axes are not plain from the figure."""
    circle = cut.segment.member.circle
    if circle is None or system is not story.base:
        return []
    radial = cut.origin.at - circle.centre
    if not (radial.x and radial.y):
        return []
    path, variable = path_from(cut.segment, cut.origin) - Field.of(circle.centre), story.variable(cut.segment)
    x, y = (story.writer.profile(part, variable) for part in (path.x, path.y))
    return [say("statics.place_on_arc", point=Name(story.symbols.cut_point), x=x, y=y)]


def _rows(story: Story, system: System, cut: Cut, action: Action) -> list[Equation]:
    variable, terms = story.variable(cut.segment), cut.terms(system.statics, action)
    value = cut.profile(system.forces, action).numeric(story.problem.sample)(cut.probe(system.forces))
    letter = valued(story.letter(system, action), value)
    if action == "m":
        label = balance_label("M", story.symbols.cut_point, turn_arrow(-cut.way))
    elif cut.segment.member.circle:
        label = balance_label("F", "t" if action == "n" else "r", None)
    else:
        axis = cut.axis(action).at(cut.segment.extent)
        label = balance_label(
            "F", "" if axis.x and axis.y else "x" if axis.x else "y", story.writer.arrow(axis)
        )
    if not terms:
        return [Equation((letter, NOUGHT), label=label)]
    written = add([*written_terms(story, terms, {}, variable), negated(letter)])
    result = Relation((letter, function_of(story, system, cut, action)))
    return [
        *summed_loads(story, terms, variable),
        Equation((written, NOUGHT), label=label, results=(result,)),
    ]
