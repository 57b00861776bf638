"""The opening of a solution: its method, where it is cut, and what it assumes."""

from __future__ import annotations

from collections.abc import Iterator

from reportgen.exact import Exact
from reportgen.formula.build import (
    add,
    distinct,
    power,
    times,
)
from reportgen.formula.tree import (
    Formula,
    Name,
    Relation,
    Root,
    Symbol,
)
from reportgen.mechanics.layout import Segment
from reportgen.mechanics.working.pushes import Spread
from reportgen.model.loads import Couple, Misfit, PointLoad, Settlement
from reportgen.model.structure import Node
from reportgen.sheet.blocks import (
    Block,
    Equation,
    Equations,
    Heading,
    Paragraph,
    Sentence,
    Together,
    say,
)
from reportgen.sheet.phrases import units_sentence
from reportgen.sheet.steps.determinacy import determinacy
from reportgen.sheet.steps.integrals import standard_integrals
from reportgen.sheet.steps.laws import strain_energy_law, virtual_work_law
from reportgen.sheet.story import Story
from reportgen.sheet.symbols import valued
from reportgen.sheet.writer import FORCE, LENGTH, MOMENT, PLAIN

_MOST_CUTS_NAMED = 8
_MOST_ALIKE = 4


def method_blocks(story: Story) -> Iterator[Block]:
    yield Together((Heading(say("method.heading")), *determinacy(story)))
    energy_only = not story.displacements and not story.compatibility
    if story.sources and not energy_only:
        yield from virtual_work_law(story)
    if story.energy:
        yield from strain_energy_law(story)
    if notes := (*_cuts(story), *assumptions(story)):
        yield Paragraph(notes)
    yield from _sloping_lengths(story)
    if rows := tuple(standard_integrals(story)):
        yield from (Paragraph((say("method.standard_integrals", count=len(rows)),)), Equations(rows))


def _cuts(story: Story) -> Iterator[Sentence]:
    bending, beam = story.layout.bending, story.problem.kind == "beam"
    if len(bending) > 1:
        inner = [node for node in story.layout.nodes if sum(s.bends for s in story.layout.at_node[node]) > 1]
        inner.sort(key=lambda node: node.at.at(story.problem.sample))
        places = tuple(say(f"method.at_{_reason(story, node)}", node=Name(node.name)) for node in inner)
        yield (
            say("method.cuts", places=places)
            if 0 < len(inner) <= _MOST_CUTS_NAMED
            else say("method.many_cuts")
        )
    elif bending:
        yield say("method.one_cut")
    if bending:
        yield say("method.sagging" if beam else "method.dashed_face")
        yield say("method.cut_point", point=Name(story.symbols.cut_point))
    if radii := {circle.radius for segment in bending if (circle := segment.member.circle)}:
        radius = radii.pop()
        letter = story.writer.number(radius) if radius.symbols and not radii else story.symbols.free("R")
        rule = Relation((times(Symbol("d"), Symbol("s")), times(letter, Symbol("d"), story.symbols.angle)))
        yield say("method.arcs", angle=story.symbols.angle, rule=rule)
        if any(len(story.actions(system)) > 1 for system in story.worked_systems):
            yield say("method.arc_axes", tangent=Symbol("t"), radius=Symbol("r"))
    patches = story.solution.real.case.patches
    if any(patch.intensity.degree == 1 for s in patches if not s.member.circle for patch in patches[s]):
        yield say("method.triangles")
    summed = {
        p.curved
        for cut in story.cuts.values()
        for p in cut.pushes(story.base.statics)
        if isinstance(p, Spread)
    }
    for curved in sorted(summed):
        yield say(
            "method.summed_load",
            variable=story.symbols.inner_angle if curved else story.symbols.inner_distance,
        )
    if any(cut.follows for cut in story.cuts.values()):
        yield say("method.following")


def _reason(story: Story, node: Node) -> str:
    """The first reason why one segment ends at a node and another begins."""
    meeting, case = story.layout.at_node[node], story.solution.real.case
    one, other = [segment for segment in meeting if segment.bends][:2]
    tangents = [segment.tangent.at(segment.extent_at(node)) for segment in (one, other)]
    virtual = [pairing.virtual.forces.case for pairing in story.displacements.values()]
    reasons = {
        "hinge": one.hinged_at(node) or other.hinged_at(node),
        "support": any(support.node is node for support in story.problem.supports),
        "joint": len(meeting) > 2 or bool(tangents[0].cross(tangents[1])) or one.scale != other.scale,
        "force": any(force.node is node for force in case.forces),
        "couple": any(couple.node is node for couple in case.couples),
        "load": len({frozenset(patch.load for patch in case.patches.get(s, ())) for s in (one, other)}) > 1,
        "section": one.member.section.EI != other.member.section.EI,
        "question": any(
            load.node is node for each in virtual for loads in (each.forces, each.couples) for load in loads
        ),
    }
    return next((reason for reason, holds in reasons.items() if holds), "node")


def assumptions(story: Story) -> Iterator[Sentence]:
    writer = story.writer
    orders = []
    for gap in story.problem.order.positive:
        gains = Exact.of_terms({m: c for m, c in gap.terms.items() if c > 0}, gap.below)
        orders.append(Relation((writer.number(gains - gap), writer.number(gains)), "<"))
    if orders:
        yield say("method.assuming", orders=tuple(orders))
    if writer.has_numbers:
        yield units_sentence(writer)
    if conversions := tuple(dict.fromkeys(_conversions(story))):
        yield say("method.conversions", conversions=conversions)
    if story.compatibility and any(value.approximate for value in story.compatibility.values):
        yield say("method.decimals")


def _conversions(story: Story) -> Iterator[Formula]:
    givens = [(r.spring, (1, -1) if r.direction else MOMENT) for r in story.problem.restraints if r.spring]
    for load in story.problem.loads:
        if isinstance(load, PointLoad | Couple):
            givens.append((load.size, FORCE if isinstance(load, PointLoad) else MOMENT))
        elif isinstance(load, Misfit):
            givens.append((load.excess, LENGTH))
        elif isinstance(load, Settlement):
            givens.append((load.size, LENGTH if load.direction else PLAIN))
    for given, dimensions in givens:
        if given.unit and given.unit.scale != 1 and given.value:
            yield Relation(
                (story.writer.typed(given, dimensions), story.writer.stated(given.value, dimensions))
            )


def _sloping_lengths(story: Story) -> Iterator[Block]:
    writer, alike = story.writer, dict[tuple[Exact, ...], list[Segment]]()
    for segment in story.layout.segments:
        if segment.chord.x and segment.chord.y and not segment.member.circle:
            sides = tuple(
                part if writer.at(part) > 0 else -part for part in (segment.chord.x, segment.chord.y)
            )
            alike.setdefault(sides, []).append(segment)
    rows, many = [], any(len(segments) > _MOST_ALIKE for segments in alike.values())
    for sides, segments in alike.items():
        named = segments[:1] if many else segments
        letters = [valued(Symbol("L", segment.name), writer.at(segment.length)) for segment in named]
        squares = Root(add(power(writer.number(side), 2) for side in sides))
        rows.append(Equation(distinct((*letters, squares, *writer.forms(segments[0].length, LENGTH)))))
    if rows:
        count = sum(map(len, alike.values()))
        yield Paragraph((say("method.lengths_alike" if many else "method.lengths", count=count),))
        yield Equations(tuple(rows))
