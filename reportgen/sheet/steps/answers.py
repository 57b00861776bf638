"""Each question worked down to its answers."""

from __future__ import annotations

from collections.abc import Iterator

from reportgen.exact import Exact
from reportgen.formula.build import (
    NOUGHT,
    UNITY,
    add,
    bracketed,
    distinct,
    equal,
    power,
    signed,
    substituted,
    whole,
)
from reportgen.formula.tree import Brackets, Formula, Function, Marked, Name, Product, Quotient, Root
from reportgen.mechanics.loading import unit_load
from reportgen.model import questions as ask
from reportgen.model.geometry import Vector
from reportgen.sheet.blocks import Block, Equation, Equations, Heading, Paragraph, Result, say
from reportgen.sheet.phrases import target_phrase
from reportgen.sheet.steps.curve import curve_blocks, curve_opening
from reportgen.sheet.steps.inverse import inverse_blocks
from reportgen.sheet.steps.results import answer_forms, boxed
from reportgen.sheet.steps.shares import share_blocks
from reportgen.sheet.steps.work import displacement_blocks, worked
from reportgen.sheet.story import Story
from reportgen.sheet.symbols import valued
from reportgen.sheet.targets import dimensions_of
from reportgen.sheet.writer import LENGTH, MOMENT, PLAIN, with_unit


class Answering:
    """What one question has worked out, a later one takes as found."""

    def __init__(self, story: Story) -> None:
        self.story, self.writer, self.solution = story, story.writer, story.solution
        self._found: set[ask.Target] = set()

    def blocks(self, question: ask.Question) -> Iterator[Block]:
        story = self.story
        for name, target in question.parts:
            symbol, value = story.answer_symbol(target), self.solution.values[target]
            if len(question.parts) > 1 and not story.brief:
                what = target_phrase(self.writer, story.layout, target)
                yield Heading(say("answers.finding", what=what), 3, numbered=False)
            working = list(self._working(target, question.unit.scale != 1 and not question.inverse))
            # An equation that is only set up needs no line saying where its terms were found.
            yield from (
                ()
                if question.inverse and len(working) == 1 and isinstance(working[0], Paragraph)
                else working
            )
            if question.inverse:
                yield from inverse_blocks(story, question, question.inverse, symbol)
            elif isinstance(target, ask.LargestDeflection):
                yield self._largest(question, name, target)
            else:
                yield boxed(story, symbol, target, value, question.unit)
                if target in story.displacements and not story.brief:
                    yield from share_blocks(story, story.displacements[target])
        if question.resultant:
            yield from self._resultant(question)

    def _working(self, target: ask.Target, converted: bool = False) -> Iterator[Block]:
        story = self.story
        if target in self._found:
            sentence = say("answers.worked_above", symbol=story.answer_symbol(target))
            yield from () if story.brief else (Paragraph((sentence,)),)
            return
        self._found.add(target)
        if isinstance(target, ask.Reaction):
            yield from self._reaction(target)
        elif isinstance(target, ask.BarForce):
            yield from () if story.brief else (Paragraph((say("answers.found_above"),)),)
        elif isinstance(target, ask.BendingMoment):
            yield from self._bending_moment(target)
        elif isinstance(target, ask.Energy):
            assert story.energy
            yield from worked(story, story.energy, story.energy.symbol, MOMENT)[0]
        elif isinstance(target, ask.LargestDeflection):
            yield curve_opening(story, target)
            for start in self.solution.curves[target].starts:
                if start in story.displacements and start not in self._found:
                    yield from self._working(start)
            yield from curve_blocks(story, target)
        elif target in story.displacements:
            couple = dimensions_of(target) == PLAIN
            yield from displacement_blocks(story, story.displacements[target], couple, converted)
        else:
            yield from () if ask.Energy() in self._found else self._working(ask.Energy())
            yield from self._external_work(target)

    def _reaction(self, target: ask.Reaction) -> Iterator[Block]:
        story, writer, terms = self.story, self.writer, list[Formula]()
        for restraint in story.problem.restraints:
            if restraint.node is target.node and restraint.direction and target.direction:
                share, size = (
                    restraint.direction.vector.dot(target.direction.vector),
                    self.solution.real.reaction(restraint),
                )
                if share and size and share not in (1, -1):
                    terms.append(substituted(writer.number(size), writer.number(share)))
                elif share and size:
                    terms.append(writer.number(size * share))
        if (
            any(isinstance(getattr(term, "operand", term), Product) for term in terms)
            and not self.solution.values[target].symbols
        ):
            value = self.solution.values[target]
            yield Paragraph((say("answers.resolving"),))
            yield Equations(
                (
                    Equation(
                        distinct(
                            (
                                valued(story.symbols.target(target), writer.at(value)),
                                add(terms),
                                writer.decimal(value),
                            )
                        )
                    ),
                )
            )
        elif not story.brief:
            yield Paragraph((say("answers.found_above"),))

    def _bending_moment(self, target: ask.BendingMoment) -> Iterator[Block]:
        story, writer, node = self.story, self.writer, target.node
        cuts = [story.cuts[story.layout.end_of(member, node)] for member in target.members]
        cut = min(cuts, key=lambda cut: cut.origin is not node)
        place = NOUGHT if cut.origin is node else writer.number(cut.segment.extent.value)
        value = self.solution.values[target]
        filled = writer.profile(cut.profile(self.solution.real, "m"), bracketed(place))
        setting = equal(story.symbols.variable(cut.segment), place)
        yield Paragraph(
            (
                say(
                    "answers.putting",
                    setting=setting,
                    letter=story.letter(story.real, "m"),
                    segment=Name(cut.segment.name),
                ),
            )
        )
        yield Equations(
            (
                Equation(
                    distinct(
                        (
                            valued(story.symbols.target(target), writer.at(value)),
                            filled,
                            writer.quantity(value, MOMENT),
                        )
                    )
                ),
            )
        )

    def _external_work(self, target: ask.Displacement) -> Iterator[Block]:
        story, writer, case = self.story, self.writer, self.solution.real.case
        assert story.energy
        unit = unit_load(story.layout, target)
        if case.forces:
            load = case.forces[0].size * case.forces[0].direction.dot(unit.forces[0].direction)
        else:
            load = case.couples[0].size * unit.couples[0].size
        value, energy = self.solution.values[target], story.energy.work.value / 2
        symbol = valued(story.symbols.target(target), writer.at(value))
        half = Product((Quotient(UNITY, whole(2)), bracketed(writer.number(load)), symbol))
        yield Paragraph((say("answers.external_work"),))
        yield Equations(
            (
                Equation(
                    distinct((half, story.energy.symbol, writer.decimal(energy))),
                    results=(equal(symbol, writer.decimal(value)),),
                ),
            )
        )

    def _answer(self, question: ask.Question, name: str) -> ask.Answer | None:
        return next((a for a in self.solution.answers if a.question is question and a.id == name), None)

    def _largest(self, question: ask.Question, name: str, target: ask.LargestDeflection) -> Result:
        story, place = self.story, self._answer(question, f"{name}.x")
        assert place
        forms = answer_forms(story, place.value, place.unit, PLAIN)
        sentence = say("answers.largest_at", distance=equal(*forms), node=Name(target.run.nodes[0].name))
        return boxed(
            story,
            story.symbols.target(target),
            target,
            self.solution.values[target],
            question.unit,
            [sentence],
        )

    def _resultant(self, question: ask.Question) -> Iterator[Block]:
        story, writer, first = self.story, self.writer, question.parts[0][1]
        size, angle = self._answer(question, question.id), self._answer(question, f"{question.id}.angle")
        assert size and isinstance(first, ask.Deflection)
        right, down = (self.solution.values[target] for _, target in question.parts)
        symbol = valued(story.symbols.resultant(first), writer.at(size.value))
        parts = [writer.decimal(part / question.unit.scale) for part in (right, down)]
        root = (
            with_unit(Root(add(power(part, 2) for part in parts)), question.unit)
            if question.unit.scale != 1
            else Root(add(power(part, 2) for part in parts))
        )
        *forms, last = answer_forms(story, size.value, size.unit, LENGTH)
        found = (
            last
            if question.unit.scale != 1 or size.value.symbols
            else writer.quantity(size.value, LENGTH, decimal=True)
        )
        rows, sentences = [Equation(distinct((symbol, root, found)))], []
        signs = [story.problem.order.sign(part) for part in (right, -down)]
        if angle:
            letter = valued(story.symbols.inner_angle, writer.at(angle.value))
            shown = writer.number(angle.value) if angle.value.symbols else writer.printer.angle(angle.value)
            if signs[0] and signs[1]:
                rows.append(
                    Equation(
                        distinct((letter, self._angle(right, down, signs[0], signs[1], question), shown))
                    )
                )
            sentences.append(
                say(
                    "answers.resultant_angle",
                    node=Name(story.layout.node_at(first.place).name),
                    angle=equal(letter, shown),
                )
            )
            if None not in signs:
                last = Marked(last, writer.arrow(Vector(right, -down)))
        yield Paragraph((say("answers.resultant"),))
        yield Equations(tuple(rows))
        yield Result(Equation((symbol, *forms, last)), tuple(sentences))

    def _angle(self, right: Exact, down: Exact, across: int, up: int, question: ask.Question) -> Formula:
        """Counterclockwise from +x, by way of the acute angle to the horizontal."""
        rise, run = (self.writer.decimal(part / question.unit.scale) for part in (down * -up, right * across))
        acute = signed(across * up, Function("atan", Brackets(Quotient(rise, run))))
        start = 180 if across < 0 else 360 if up < 0 else 0
        return add((self.writer.degrees(Exact(start)), acute)) if start else acute
