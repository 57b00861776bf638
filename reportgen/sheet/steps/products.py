"""Graph multiplication: a segment's integral from areas and ordinates."""

from __future__ import annotations

from fractions import Fraction

from reportgen.exact import Exact
from reportgen.figures.scene import Dimension, Item, Joint, MemberLine, Plot, Scene, Track
from reportgen.formula.build import (
    add,
    bracketed,
    distinct,
    equal,
    grouped,
    over,
    power,
    substituted,
    times,
    whole,
)
from reportgen.formula.tree import Brackets, Formula, Integral, Name, Product, Quotient, Relation, Symbol
from reportgen.mechanics.layout import Segment
from reportgen.mechanics.profile import Extent, Profile
from reportgen.mechanics.working.shapes import Shape, Split, split
from reportgen.sheet.blocks import (
    Block,
    Column,
    Equation,
    Equations,
    Figures,
    Paragraph,
    Sentence,
    Table,
    Together,
    say,
)
from reportgen.sheet.scenes.diagrams import ordinates
from reportgen.sheet.story import Pairing, Story, System
from reportgen.sheet.symbols import valued
from reportgen.sheet.writer import LENGTH, MOMENT

AREA, CENTROID = Symbol("Ω"), Symbol("x", "c")


def ordinate_symbol(story: Story) -> Symbol:
    return story.symbols.action("m", True, "c")


def trapezoid_rule(length: Formula, a: Formula, b: Formula, c: Formula, d: Formula) -> Formula:
    """L[a(2c + d) + b(c + 2d)]/6"""
    two = whole(2)
    first, second = add((substituted(two, c), d)), add((c, substituted(two, d)))
    return Product(
        (Quotient(length, whole(6)), Brackets(add((substituted(a, first), substituted(b, second))), "[]"))
    )


def _split(pairing: Pairing, segment: Segment) -> Split | None:
    real, virtual = (system.forces.profile(segment, "m") for system in (pairing.real, pairing.virtual))
    return None if segment.member.circle else split(real, virtual, segment.length)


def trapezoid_sentences(story: Story) -> list[Sentence]:
    """The rule for two trapezoids, if any segment calls for it."""
    splits = (_split(pairing, segment) for pairing in story.pairings for segment in story.layout.bending)
    if not any(parts and parts.trapezoids for parts in splits):
        return []
    length, a, b, c, d = map(Symbol, "Labcd")
    return [say("work.trapezoids", rule=trapezoid_rule(length, a, b, c, d), first=(a, b), second=(c, d))]


def multiplied(story: Story, pairing: Pairing, segment: Segment, value: Exact) -> list[Block]:
    """No blocks where the method cannot serve the segment."""
    real, virtual = (system.forces.profile(segment, "m") for system in (pairing.real, pairing.virtual))
    if (parts := _split(pairing, segment)) is None:
        return []
    writer, terms = story.writer, list[Formula]()
    sentences = [
        say("work.multiplying", segment=Name(segment.name), origin=Name(story.cuts[segment].origin.name))
    ]
    for shape in (shape for shape in parts.shapes if shape.kind == "parabola"):
        load, length = writer.number(real.coefficient(2) * -2), bracketed(writer.number(segment.length))
        general = Quotient(times(Symbol("w"), power(Symbol("L"), 2)), whole(8))
        rise = equal(general, over(times(load, power(length, 2)), whole(8)), writer.number(shape.height))
        sentences.append(say("work.parabola_rise", rise=rise))
    blocks: list[Block] = [Paragraph(tuple(sentences))]
    if not story.brief:
        blocks.append(
            Figures(
                (
                    _graph(story, pairing.real, segment, parts, True),
                    _graph(story, pairing.virtual, segment, parts, False),
                )
            )
        )
    if parts.shapes:
        blocks.append(_shape_table(story, segment, parts, virtual))
    if parts.trapezoids:
        terms.append(trapezoid_rule(*map(writer.number, (segment.length, *parts.trapezoids))))
    terms += [
        substituted(writer.number(_area(s, segment)), writer.number(_under(s, segment, virtual)))
        for s in parts.shapes
    ]
    letters = times(story.letter(pairing.virtual, "m"), story.letter(pairing.real, "m"))
    row = Equation(distinct((Integral(letters, Symbol("x")), add(terms), writer.decimal(value))), law=True)
    return [Together(tuple(blocks[:2])), *blocks[2:], Equations((row,))]


def _area(shape: Shape, segment: Segment) -> Exact:
    return shape.height * segment.length * shape.fullness


def _under(shape: Shape, segment: Segment, virtual: Profile) -> Exact:
    return virtual.at(Extent(segment.length * shape.share))


def _shape_table(story: Story, segment: Segment, parts: Split, virtual: Profile) -> Table:
    writer, rows = story.writer, []
    for number, shape in enumerate(parts.shapes, 1):
        fullness = [Quotient(whole(shape.fullness.numerator), whole(shape.fullness.denominator))] * (
            shape.fullness != 1
        )
        area = substituted(*fullness, writer.number(segment.length), writer.number(shape.height))
        reach = shape.share if story.cuts[segment].way > 0 else 1 - shape.share
        share = Quotient(whole(reach.numerator), whole(reach.denominator))
        centroid = substituted(share, writer.number(segment.length)), writer.number(segment.length * reach)
        rows.append(
            (
                say(f"work.{shape.kind}"),
                Relation(
                    (
                        valued(Symbol(AREA.name, str(number)), writer.at(_area(shape, segment))),
                        area,
                        writer.number(_area(shape, segment)),
                    )
                ),
                Relation(centroid),
                grouped(writer.number(under))
                if (under := _under(shape, segment, virtual)).symbols
                else writer.number(under),
            )
        )
    columns = (
        Column(say("work.shape")),
        Column(say("work.area"), writer.column_unit((1, 2))),
        Column(CENTROID, writer.column_unit(LENGTH)),
        Column(ordinate_symbol(story), writer.column_unit(MOMENT)),
    )
    return Table(columns, tuple(rows))


def _graph(story: Story, system: System, segment: Segment, parts: Split, real: bool) -> Scene:
    """A segment's diagram laid level: the real one with its shapes, the virtual one with its ordinates."""
    writer, profile = story.writer, system.forces.profile(segment, "m")
    line = Track((0.0, 0.0), (writer.at(segment.length), 0.0))
    ends = ((0.0, profile.start), (1.0, profile.at(segment.extent)))
    labels = [(share, writer.number(value)) for share, value in ends if value]
    if profile.constant is not None:
        labels = [(0.5 if real else 0.0, labels[0][1])]
    values, shares = ordinates(story, profile, segment), tuple(float(shape.share) for shape in parts.shapes)
    if real:
        plot = Plot(line, values, tuple(labels), "load", *_divisions(story, segment, parts, profile))
    else:
        if profile.constant is None:
            labels += [
                (float(shape.share), writer.number(_under(shape, segment, profile))) for shape in parts.shapes
            ]
        plot = Plot(line, values, tuple(labels), "unit", ordinates=shares)
    items: list[Item] = [
        MemberLine(line),
        plot,
        Dimension(line.start, line.end, writer.stated(segment.length, LENGTH)),
    ]
    items += [Joint(line.start, Name(segment.start.name)), Joint(line.end, Name(segment.end.name))]
    return Scene(tuple(items), "half", story.letter(system, "m"))


def _divisions(
    story: Story, segment: Segment, parts: Split, profile: Profile
) -> tuple[tuple[tuple[float, ...], ...], tuple[tuple[float, float, Formula], ...]]:
    """The lines between the shapes, which stand on one another, and a dot within each at its centroid."""
    below = profile - sum((shape.outline for shape in parts.shapes), Profile())
    dividers, centroids = [], []
    for number, shape in enumerate(parts.shapes, 1):
        if below:
            dividers.append(ordinates(story, below, segment))
        middle = (below + shape.outline * Fraction(1, 2)).at(Extent(segment.length * shape.share))
        centroids.append((float(shape.share), story.writer.at(middle), Symbol(AREA.name, str(number))))
        below += shape.outline
    return tuple(dividers), tuple(centroids)
