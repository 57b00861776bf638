"""The largest deflection: the slope equation, its roots, and the points to compare."""

from __future__ import annotations

from collections.abc import Iterator

from reportgen.exact import ONE, Exact
from reportgen.formula.build import (
    NOUGHT,
    add,
    bracketed,
    distinct,
    equal,
    grouped,
    negated,
    times,
)
from reportgen.formula.tree import Formula, Integral, Name, Quotient, Symbol
from reportgen.mechanics.elastic_curve import Piece
from reportgen.mechanics.profile import Extent, Profile
from reportgen.model import questions as ask
from reportgen.sheet.blocks import Block, Column, Equation, Equations, Paragraph, Table, Together, say
from reportgen.sheet.story import Story
from reportgen.sheet.symbols import valued
from reportgen.sheet.writer import LENGTH

_X = Symbol("x")


def curve_opening(story: Story, target: ask.LargestDeflection) -> Block:
    curve = story.solution.curves[target]
    told = _Curve(story, curve.pieces)
    bending = Integral(Quotient(story.letter(story.real, "m"), Symbol("EI")), _X, NOUGHT, _X)
    laws = (
        Equation((told.turn, add((Symbol(told.turn.name, "0"), negated(bending)))), law=True),
        Equation(
            (told.sag, add((Symbol(told.sag.name, "0"), Integral(told.turn, _X, NOUGHT, _X)))), law=True
        ),
    )
    sentences = [say("answers.curve", turn=told.turn, sag=told.sag)]
    if len(curve.pieces) > 1:
        sentences.append(say("answers.curve_goes_on"))
    if "shear" in story.problem.analysis.effects:
        sentences.append(say("answers.curve_shear"))
    if any(piece.segment in story.solution.imposed.gradient for piece in curve.pieces):
        sentences.append(say("answers.curve_heat"))
    starts = []
    if held := [equal(story.symbols.target(s), NOUGHT) for s in curve.starts if s not in story.displacements]:
        starts.append(say("answers.curve_held", zeros=tuple(held)))
    if worked := [story.symbols.target(start) for start in curve.starts if start in story.displacements]:
        starts.append(say("answers.curve_starts", starts=tuple(worked)))
    return Together(
        (Paragraph(tuple(sentences)), *([] if story.brief else [Equations(laws)]), Paragraph(tuple(starts)))
    )


def curve_blocks(story: Story, target: ask.LargestDeflection) -> Iterator[Block]:
    curve, writer = story.solution.curves[target], story.writer
    told = _Curve(story, curve.pieces)
    for piece in curve.pieces:
        yield from told.piece(piece, last=piece is curve.pieces[-1])
    rows = tuple(
        (
            Name(each.node.name) if each.node else Name(each.piece.segment.name),
            writer.decimal(_plain(each.distance)),
            writer.decimal(_plain(each.deflection)),
        )
        for each in curve.candidates
    )
    numeric = not any(each.deflection.symbols for each in curve.candidates)
    columns = (
        Column(say("answers.place")),
        Column(say("answers.distance_from", node=Name(target.run.nodes[0].name)), writer.column_unit(LENGTH)),
        Column(told.sag, writer.column_unit(LENGTH) if numeric else None),
    )
    sentence = say("answers.comparing")
    if told.reference:
        sentence = say("answers.comparing_scaled", stiffness=story.stiffnesses.with_value(told.reference))
    yield Together((Paragraph((sentence,)), Table(columns, rows)))


def _plain(value: Exact) -> Exact:
    """Roots as decimals, so that sizes can be compared at a glance."""
    return value.in_decimals() if any(root > 1 for root, _ in value.terms) else value


class _Curve:
    """With one flexural rigidity, both equations are multiplied through by it."""

    def __init__(self, story: Story, pieces: tuple[Piece, ...]) -> None:
        self.story, self.writer = story, story.writer
        self.turn, self.sag = story.symbols.free("θ", extra="x"), story.symbols.free("y", extra="x")
        references = {story.stiffnesses.of(piece.segment, "bending")[1] for piece in pieces}
        self.reference = references.pop() if len(references) == 1 else None
        self.scale = self.reference.value if self.reference else ONE

    def _left(self, letter: Symbol, profile: Profile, x: Symbol) -> Formula:
        letter = valued(letter, profile.numeric(self.writer.sample)(x.value or 0.0))
        return times(self.reference.formula, letter) if self.reference else letter

    def _integrated(self, letter: Symbol, profile: Profile, rate: Profile, sign: int, x: Symbol) -> Equation:
        writer, scaled = self.writer, profile * self.scale
        sides = [self._left(letter, profile, x)]
        if rate:
            integral = Integral(grouped(writer.profile(rate * self.scale, x)), x, NOUGHT, x)
            sides.append(add((writer.number(scaled.start), integral if sign > 0 else negated(integral))))
        return Equation(distinct((*sides, writer.profile(scaled, x))))

    def _at(self, letter: Symbol, profile: Profile, place: Exact) -> Equation:
        """One of the two functions with a value of x put in."""
        writer, x = self.writer, valued(_X, self.writer.at(place))
        shown, scaled = writer.number(_plain(place)), profile * self.scale
        sides = (
            self._left(letter, profile, x),
            writer.profile(scaled, bracketed(shown)),
            writer.decimal(_plain(scaled.at(Extent(place)))),
        )
        return Equation(distinct(sides), label=equal(x, shown))

    def piece(self, piece: Piece, last: bool) -> list[Block]:
        story, writer, segment = self.story, self.writer, piece.segment
        x = story.variable(segment)
        sentences = [say("answers.piece", segment=Name(segment.name), origin=Name(segment.start.name), x=x)]
        moment = story.solution.real.profile(segment, "m")
        if story.cuts[segment].way < 0 and moment.degree:
            turned = equal(story.letter(story.real, "m"), writer.profile(moment, x))
            other = add((writer.number(segment.length), negated(x)))
            sentences.append(say("answers.turned_round", other=other, x=x, moment=turned))
        rows = [
            self._integrated(self.turn, piece.rotation, -piece.rotation.derivative(), -1, x),
            self._integrated(self.sag, piece.deflection, piece.slope, 1, x),
        ]
        for root in piece.roots:
            there = valued(_X, writer.at(root))
            slope = writer.profile(piece.slope * self.scale, there)
            place = equal(there, *distinct((writer.number(root), writer.decimal(_plain(root)))))
            level = equal(Quotient(times(Symbol("d"), self.sag), times(Symbol("d"), _X)), NOUGHT)
            rows.append(Equation((slope, NOUGHT), label=level, results=(place,)))
            rows.append(self._at(self.sag, piece.deflection, root))
        rows += [] if last else [self._at(self.turn, piece.rotation, segment.length)]
        rows += (
            [self._at(self.sag, piece.deflection, segment.length)]
            if not last or piece.deflection.at(segment.extent)
            else []
        )
        blocks: list[Block] = [Paragraph(tuple(sentences)), Equations(tuple(rows))]
        if not piece.roots and piece.slope.constant is None:
            blocks.append(Paragraph((say("answers.no_level_point", segment=Name(segment.name)),)))
        return blocks
