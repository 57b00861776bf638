"""The method: why it works, the count of unknowns, the equation, and the cuts."""

from __future__ import annotations

from collections.abc import Iterator

from reportgen.exact import Exact
from reportgen.formula.build import (
    NOUGHT,
    UNITY,
    add,
    distinct,
    equal,
    negated,
    power,
    substituted,
    times,
    whole,
)
from reportgen.formula.tree import (
    Formula,
    Integral,
    Name,
    Product,
    Quantity,
    Quotient,
    Relation,
    Root,
    Summation,
    Symbol,
)
from reportgen.mechanics.layout import Segment
from reportgen.mechanics.work import ACTION_OF, Source
from reportgen.mechanics.working.count import count_of
from reportgen.mechanics.working.pushes import Spread
from reportgen.model import questions as ask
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
from reportgen.sheet.steps.integrals import standard_integrals
from reportgen.sheet.steps.products import AREA, ordinate_symbol, trapezoid_sentences
from reportgen.sheet.stiffness import NAME_OF
from reportgen.sheet.story import Story
from reportgen.sheet.symbols import valued
from reportgen.sheet.writer import FORCE, LENGTH, MOMENT, PLAIN

_MOST_CUTS_NAMED = 8
_X = Symbol("x")


def method_blocks(story: Story) -> Iterator[Block]:
    yield Together((Heading(say("method.heading")), *determinacy(story)))
    energy_only = not story.displacements and not story.compatibility
    if story.sources and not energy_only:
        yield from _virtual_work(story)
    if story.energy:
        yield from _strain_energy(story)
    if notes := (*_cuts(story), *assumptions(story)):
        yield Paragraph(notes)
    if rows := tuple(_sloping_lengths(story)):
        yield from (Paragraph((say("method.lengths"),)), Equations(rows))
    if rows := tuple(standard_integrals(story)):
        yield from (Paragraph((say("method.standard_integrals"),)), Equations(rows))


def determinacy(story: Story) -> Iterator[Block]:
    count, degree = count_of(story.layout, story.solution.slide is not None), story.solution.degree
    unknowns = [("b", 1, count.bars), ("r", 1, count.reactions), ("k", 3, count.rings)]
    equations = [("p", 3, count.pieces), ("j", 2, count.pins), ("c", 1, count.releases)]
    meanings = tuple(
        say(
            "method.count_joints" if name == "j" and not count.pieces else f"method.count_{name}",
            letter=Symbol(name),
        )
        for name, _, n in (*unknowns, *equations)
        if n > (name == "p")
    )
    verdict = say("method.indeterminate", degree=degree) if degree else say("method.determinate")
    (left, many), (right, few) = _counted(unknowns), _counted(equations)
    assert many - few == degree
    sentences = [say("method.counting", unknowns=left, equations=right, meanings=meanings), verdict]
    if story.solution.slide:
        sentences.append(say("method.slide"))
    if (closing := story.solution.compatibility) and closing.idle:
        links = [link for link in story.planner.bodies.links if link.redundant in closing.idle]
        letters = [story.link_symbol(story.real, link, Exact()) for link in links]
        sentences.append(say("redundants.idle", zero=equal(*letters, NOUGHT)))
        sentences.append(
            say("redundants.others_remain", count=len(closing.redundants))
            if closing.redundants
            else say("redundants.none_remain")
        )
    yield Paragraph(tuple(sentences))


def _counted(terms: list[tuple[str, int, int]]) -> tuple[Formula, int]:
    """b + r = 9 + 3 = 12, from each term's letter, factor and number."""
    letters, numbers = list[Formula](), list[Formula]()
    for name, factor, number in (term for term in terms if term[2]):
        lone_piece, before = name == "p" and number == 1, [whole(factor)] * (factor > 1)
        letters.append(whole(factor) if lone_piece else times(*before, valued(Symbol(name), number)))
        numbers.append(whole(factor) if lone_piece else substituted(*before, whole(number)))
    count = sum(factor * number for _, factor, number in terms)
    return equal(add(letters), add(numbers), whole(count)), count


def _law_term(story: Story, source: Source, energy: bool) -> Formula:
    symbols, length = story.symbols, story.symbols.free("L")
    virtual, real = (
        symbols.action(ACTION_OF.get(source, "m" if source == "gradient" else "n"), flag)
        for flag in (True, False)
    )
    if source in ("spring", "settlement"):
        virtual, real = Symbol("r"), symbols.free("R", extra="s")
    pair = [power(real, 2)] if energy else [virtual, real]
    below = times(*[whole(2)] * energy, Symbol(NAME_OF.get(source, "k")))
    along = Symbol("s") if any(segment.member.circle for segment in story.layout.bending) else _X
    if source in ACTION_OF:
        return Integral(Quotient(times(*[Symbol("K")] * (source == "shear"), *pair), below), along)
    if source in ("bars", "spring"):
        return Summation(Quotient(times(*pair, *[length] * (source == "bars")), below))
    if source == "gradient":
        faces = add((Symbol("T", "1"), negated(Symbol("T", "2"))))
        return Integral(Product((virtual, Quotient(times(Symbol("α"), faces), Symbol("h")))), along)
    if source == "temperature":
        return Summation(times(virtual, Symbol("α"), Symbol("ΔT"), length))
    return (
        Summation(times(virtual, Symbol("δ")))
        if source == "misfit"
        else negated(Summation(times(virtual, Symbol("δ", "s"))))
    )


def _virtual_work(story: Story) -> Iterator[Block]:
    turning = [isinstance(target, ask.Rotation | ask.BarRotation) for target in story.displacements]
    letter = Symbol("θ" if turning and all(turning) and not story.compatibility else "Δ")
    terms = [_law_term(story, source, energy=False) for source in story.sources]
    sides = [Product((UNITY, letter), "·"), add(terms)]
    opening = [say("method.why_unit_load" if letter.name == "Δ" else "method.why_unit_couple")]
    if story.compatibility:
        opening.insert(0, say("method.why_force_method"))
    yield Together((Paragraph(tuple(opening)), Equations((Equation(tuple(sides), law=True),))))
    legend = [
        _legend(story, source) for source in story.sources if source != "axial" or "bars" not in story.sources
    ]
    if {"temperature", "misfit"}.intersection(story.sources) and {"axial", "bars"}.isdisjoint(story.sources):
        legend.insert(0, say("method.legend_virtual", virtual=story.symbols.action("n", True)))
    if "temperature" in story.sources and "gradient" in story.sources:
        legend.append(say("method.mean_rise", rise=Symbol("ΔT")))
    if any(turning) and letter.name == "Δ":
        legend.append(say("method.rotation_too"))
    if (
        story.layout.bending
        and story.problem.kind != "beam"
        and story.problem.analysis.effects == {"bending"}
        and "bending" in story.sources
    ):
        legend.append(say("method.bending_only"))
    yield Paragraph(tuple(legend))
    if story.problem.analysis.method == "product" and "bending" in story.sources:
        real, virtual = (story.symbols.action("m", flag) for flag in (False, True))
        law = Equation(
            (Integral(times(virtual, real), _X), Summation(times(AREA, ordinate_symbol(story)))), law=True
        )
        sentence = say(
            "method.why_product", real=real, virtual=virtual, area=AREA, ordinate=ordinate_symbol(story)
        )
        yield Together((Paragraph((sentence,)), Equations((law,))))
        yield from (Paragraph((each,)) for each in trapezoid_sentences(story))


def _legend(story: Story, source: Source) -> Sentence:
    action = ACTION_OF.get(source, "m" if source == "gradient" else "n")
    real, virtual = (story.symbols.action(action, flag) for flag in (False, True))
    letters = {
        "rise": Symbol("ΔT"),
        "excess": Symbol("δ"),
        "first": Symbol("T", "1"),
        "second": Symbol("T", "2"),
        "depth": Symbol("h"),
    }
    letters |= {
        "r": Symbol("r"),
        "R": story.symbols.free("R", extra="s"),
        "k": Symbol("k"),
        "movement": Symbol("δ", "s"),
        "K": Symbol("K"),
    }
    return say(f"method.legend_{source}", real=real, virtual=virtual, **letters)


def _strain_energy(story: Story) -> Iterator[Block]:
    assert story.energy
    terms = [_law_term(story, source, energy=True) for source in story.energy.sources]
    why = "method.why_work_energy" if story.problem.analysis.method == "work-energy" else "method.why_energy"
    law = Equation((story.symbols.target(ask.Energy()), add(terms)), law=True)
    yield Together((Paragraph((say(why, energy=story.symbols.target(ask.Energy())),)), Equations((law,))))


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
    if any(segment.member.circle for segment in bending):
        rule = Relation(
            (
                times(Symbol("d"), Symbol("s")),
                times(story.symbols.free("R"), Symbol("d"), story.symbols.angle),
            )
        )
        yield say("method.arcs", angle=story.symbols.angle, rule=rule)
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
    writer, units = story.writer, story.problem.units
    orders = []
    for gap in story.problem.order.positive:
        gains = Exact.of_terms({m: c for m, c in gap.terms.items() if c > 0}, gap.below)
        orders.append(Relation((writer.number(gains - gap), writer.number(gains)), "<"))
    if orders:
        yield say("method.assuming", orders=tuple(orders))
    if writer.has_numbers:
        force, length = (Quantity(None, ((name, 1),)) for name in (units.force, units.length))
        yield say("method.units", force=force, length=length)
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


def _sloping_lengths(story: Story) -> Iterator[Equation]:
    writer, alike = story.writer, dict[tuple[Exact, ...], list[Segment]]()
    for segment in story.layout.segments:
        if segment.chord.x and segment.chord.y and not segment.member.circle:
            sides = tuple(
                part if writer.at(part) > 0 else -part for part in (segment.chord.x, segment.chord.y)
            )
            alike.setdefault(sides, []).append(segment)
    for sides, segments in alike.items():
        letters = [valued(Symbol("L", segment.name), writer.at(segment.length)) for segment in segments[:4]]
        squares = Root(add(power(writer.number(side), 2) for side in sides))
        yield Equation(distinct((*letters, squares, *writer.forms(segments[0].length, LENGTH))))
