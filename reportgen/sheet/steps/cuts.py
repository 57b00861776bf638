"""A system's internal forces, by one cut through each segment."""

from __future__ import annotations

from collections.abc import Iterator

from reportgen.exact import total
from reportgen.formula.build import NOUGHT, add, bracketed, equal, negated, over, substituted, times
from reportgen.formula.tree import Formula, Function, Name, Relation
from reportgen.mechanics.equilibrium import Action
from reportgen.mechanics.profile import VARIABLE, Field
from reportgen.mechanics.working.cuts import Cut
from reportgen.mechanics.working.pushes import loaded_runs, path_from, seen_from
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
        first = next(each for each in story.worked_systems if cut.pushes(each.statics))
        notes = [*(_place(story, cut) if system is first else ()), *_intensities(story, system, cut)]
        blocks = (Paragraph((sentence, *notes)), Equations(rows))
        yield Beside(cut_scene(story, system, cut), blocks) if figures else Together(blocks)
    if unloaded:
        zero = equal(*(story.letter(system, action) for action in story.actions(system)), NOUGHT)
        yield Paragraph(
            (say("statics.nothing_acts", segments=names(unloaded), count=len(unloaded), zero=zero),)
        )


def _place(story: Story, cut: Cut) -> Iterator[Sentence]:
    """Lever arms that the figure leaves unclear: on a slope, or on an arc that starts off its axes."""
    segment, writer, variable = cut.segment, story.writer, story.variable(cut.segment)
    path, point = path_from(segment, cut.origin), Name(story.symbols.cut_point)
    if circle := segment.member.circle:
        radial, path = cut.origin.at - circle.centre, path - Field.of(circle.centre)
        if radial.x and radial.y:
            x, y = (writer.profile(part, variable) for part in (path.x, path.y))
            yield say("statics.place_on_arc", point=point, x=x, y=y)
    elif segment.chord.x and segment.chord.y:
        way, legs = segment.chord / segment.length * cut.way, []
        for part, words in ((way.x, ("right", "left")), (way.y, ("up", "down"))):
            sign = -1 if writer.at(part) < 0 else 1
            slant = writer.slant(way, "right" in words, None)
            resolved = (
                times(variable, slant) if isinstance(slant, Function) else times(bracketed(slant), variable)
            )
            distance = equal(resolved, writer.profile(VARIABLE * (part * sign), variable))
            legs.append(say("statics.leg", distance=distance, way=say(f"statement.{words[sign < 0]}")))
        yield say("statics.place_on_slope", point=point, origin=Name(cut.origin.name), legs=tuple(legs))


def _intensities(story: Story, system: System, cut: Cut) -> Iterator[Sentence]:
    """The intensity at the cut of each load that varies linearly, from its values at its two ends."""
    writer, variable, patches = story.writer, story.variable(cut.segment), system.forces.case.patches
    linear = [patch for patch in patches.get(cut.segment, ()) if patch.intensity.degree == 1]
    if not linear or cut.segment.member.circle:
        return
    for run in loaded_runs(system.forces.case, story.layout.bending, writer.sample):
        for index, (_, patch) in enumerate(run):
            if not any(patch is each for each in linear):
                continue
            near, far = (run[0][1].intensity.start, run[-1][1].intensity.at(run[-1][0].extent))[:: cut.way]
            behind = total(each.length for each, _ in (run[:index] if cut.way > 0 else run[index + 1 :]))
            reach = add([*[writer.number(behind)] * bool(behind), variable])
            change = add((writer.number(far), negated(writer.number(near)))) if near else writer.number(far)
            rise = over(substituted(change, reach), writer.number(total(each.length for each, _ in run)))
            found = writer.profile(seen_from(cut.segment, cut.origin, patch.intensity), variable)
            intensity = equal(add([*[writer.number(near)] * bool(near), rise]), found)
            yield say("statics.intensity", point=Name(story.symbols.cut_point), intensity=intensity)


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
