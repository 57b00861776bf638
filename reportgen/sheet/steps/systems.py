"""One system of forces, from its free-body diagram to its internal forces."""

from __future__ import annotations

from collections.abc import Iterator

from reportgen.formula.build import equal, over, signed, whole
from reportgen.formula.tree import Name, Symbol
from reportgen.mechanics.layout import Segment
from reportgen.mechanics.working.bodies import Connection
from reportgen.model import questions as ask
from reportgen.model.geometry import turn_word
from reportgen.model.structure import Restraint
from reportgen.sheet.blocks import Block, Figures, Heading, Paragraph, Sentence, Together, say
from reportgen.sheet.phrases import way_phrase
from reportgen.sheet.scenes.free_bodies import bar_forces_scene
from reportgen.sheet.scenes.overviews import supported_scene
from reportgen.sheet.steps.cuts import cut_blocks
from reportgen.sheet.steps.reactions import Equilibrium, found_links, free_body_figure
from reportgen.sheet.story import Story, System
from reportgen.sheet.writer import FORCE


def real_system(story: Story) -> Iterator[Block]:
    base = story.base
    heading = Heading(say("statics.real_system" if base.kind == "real" else "statics.base_system"))
    if not base.forces.case:
        yield from (heading, Paragraph((say("statics.no_loads"),)))
        return
    sentences = [say("statics.joints_method" if story.problem.kind == "truss" else "statics.real_opening")]
    if story.problem.kind == "composite":
        sentences.append(say("statics.bars_first"))
    if any(isinstance(link.source, Connection) and not link.redundant for link in story.planner.bodies.links):
        sentences.append(say("statics.parts", across=Symbol("H"), up=Symbol("V")))
    yield from worked_system(story, base, heading, sentences)


def virtual_system(story: Story, target: ask.Displacement) -> Iterator[Block]:
    pairing = story.displacements[target]
    system, heading = pairing.virtual, Heading(say("statics.virtual_system", symbol=pairing.symbol))
    sentences = [applying(story, _unit_load(story, target))]
    if story.compatibility and pairing is story.asked[0]:
        sentences.append(say("redundants.unit_load_on_released"))
    truss = story.problem.kind == "truss"
    if truss and story.base.forces.case and (factor := system.forces.multiple_of(story.base.forces)):
        real = story.letter(story.base, "n")
        share = factor.fraction
        scaled = story.writer.printer.value(factor, real)
        if share and abs(share.numerator) == 1:
            scaled = signed(share.numerator, over(real, whole(share.denominator)))
        rule = equal(story.letter(system, "n"), scaled)
        yield Together((heading, Paragraph((*sentences, say("statics.multiple", rule=rule)))))
        yield from () if story.brief else (_closing_figure(story, system, story.base),)
        return
    if truss and system.statics.wants_bars and not story.real.forces.case and pairing is story.asked[0]:
        sentences.append(say("statics.only_affected"))
    yield from worked_system(story, system, heading, sentences)


def applying(story: Story, action: Sentence) -> Sentence:
    return say("statics.remove_and" if story.base.forces.case else "statics.simply", action=action)


def _unit_load(story: Story, target: ask.Displacement) -> Sentence:
    writer, layout = story.writer, story.layout
    if isinstance(target, ask.Approach):
        return say("statics.unit_pair", first=Name(target.first.name), second=Name(target.second.name))
    if isinstance(target, ask.Deflection):
        way = way_phrase(writer, target.direction)
        return say("statics.unit_force", node=Name(layout.node_at(target.place).name), way=way)
    way = say(f"statement.{turn_word(target.turn)}")
    if isinstance(target, ask.BarRotation):
        size = equal(*writer.forms(1 / target.bar.length, FORCE))
        return say("statics.unit_on_bar", bar=Name(target.bar.name), way=way, size=size)
    node = Name(layout.node_at(target.place).name)
    if end := layout.hinged_end(target.place):
        return say("statics.unit_couple_on_end", node=node, member=Name(end.member.name), way=way)
    return say("statics.unit_couple", node=node, way=way)


def worked_system(
    story: Story, system: System, heading: Heading, sentences: list[Sentence], figures: bool = True
) -> Iterator[Block]:
    """Without `figures`, only the whole structure is drawn."""
    figures, truss = figures and not story.brief, story.problem.kind == "truss"
    needed = _needs_links(story, system)
    if not needed:
        sentences = [*sentences, say("statics.free_end")]
    opening: list[Block] = [heading]
    if not story.brief:
        opening.append(Paragraph(tuple(sentences)))
        if needed and (not truss or _works_reactions(story, system)):
            opening.append(free_body_figure(story, system))
        elif system.kind == "virtual":
            opening.append(Figures((supported_scene(story, system),)))
    elif system.virtual or truss:
        opening.append(
            Paragraph(tuple(sentences[:1] if system.virtual else [say("statics.joints_in_table")]))
        )
    yield Together(tuple(opening))
    if needed:
        yield from Equilibrium(story, system, figures).blocks()
    if not story.brief:
        yield from cut_blocks(story, system, figures)
        yield from [_closing_figure(story, system, system)] if truss and system.statics.wants_bars else []


def _works_reactions(story: Story, system: System) -> bool:
    return any(
        balance.free is story.planner.whole for step in system.statics.steps for balance in step.balances
    )


def _needs_links(story: Story, system: System) -> bool:
    """A unit load on a cantilever is followed from the free end, with no need of reactions."""
    if system.kind != "virtual":
        return True
    links, settled = story.planner.bodies.links, story.solution.imposed.settlement
    return (
        any(not link.redundant for cut in story.cuts.values() for link, _ in cut.pulls)
        or any(isinstance(link.source, Segment) for link in links)
        or any(isinstance(k.source, Restraint) and (k.source.spring or k.source in settled) for k in links)
    )


def _closing_figure(story: Story, system: System, worked: System) -> Figures:
    unit, letter = story.writer.column_unit(FORCE), story.letter(system, "n")
    caption = say("statics.bar_forces", letter=letter)
    if unit:
        caption = say("statics.bar_forces_in", letter=letter, unit=unit)
    return Figures((bar_forces_scene(story, system, found_links(worked)),), caption)
