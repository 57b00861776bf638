"""Stiffnesses from what is given: units converted, I and A from dimensions, and G from ν."""

from __future__ import annotations

import math
from collections.abc import Iterator

from reportgen.exact import Exact
from reportgen.formula.build import UNITY, add, bracketed, distinct, power, substituted, times, whole
from reportgen.formula.tree import Formula, Quotient, Relation, Symbol
from reportgen.model.structure import Member
from reportgen.model.units import Given
from reportgen.sheet.blocks import Block, Equation, Equations, Paragraph, say
from reportgen.sheet.givens import KEYS, by_name, sections
from reportgen.sheet.stiffness import NAME_OF
from reportgen.sheet.story import Story

_PI = Symbol("π", value=math.pi)
_MOST_NAMED = 8


def stiffness_blocks(story: Story) -> Iterator[Block]:
    groups = sections(story)
    worked = [
        (members, rows)
        for members, givens in groups
        if (rows := _SectionWork(story, members[0], givens).rows())
    ]
    # A modulus that all share is converted once.
    shared = (
        [row for row in worked[0][1] if all(row in rows for _, rows in worked)] if len(worked) > 1 else []
    )
    worked = [
        (members, own) for members, rows in worked if (own := [row for row in rows if row not in shared])
    ]
    single = len(groups) > 1 and all(len(rows) == 1 for _, rows in worked)
    if single and sum(len(members) for members, _ in worked) > _MOST_NAMED:
        # The statement and the table both say which member has which.
        shared, worked = [*shared, *(rows[0] for _, rows in worked)], []
    if shared:
        yield from (Paragraph((say("work.sections"),)), Equations(tuple(shared)))
    named = by_name(story, worked)
    if single and named:
        yield Paragraph(
            tuple(
                say("work.section_is", members=names, value=Relation(rows[0].sides)) for names, rows in named
            )
        )
        return
    for names, rows in named:
        if len(groups) > 1:
            yield Paragraph((say("work.section_of", members=names),))
        elif not story.brief:
            yield Paragraph((say("work.sections"),))
        yield Equations(tuple(rows))


class _SectionWork:
    def __init__(self, story: Story, member: Member, givens: dict[str, Given]) -> None:
        self.story, self.writer, self.member, self.givens = story, story.writer, member, givens
        self.section = member.section
        own = ("bending", "axial", "shear") if member.bends else ("bars",)
        self.sources = [source for source in own if source in story.sources]

    def rows(self) -> list[Equation]:
        needed = {letter for source in self.sources for letter in (*NAME_OF[source], NAME_OF[source])}
        needed |= {"L_over_A"} if "bars" in self.sources else set()
        needed |= (
            {"width", "depth", "diameter", "radius"}
            if needed
            else {"depth"}
            if "gradient" in self.story.sources
            else set()
        )
        needed |= {"E"} if "G" in needed and "nu" in self.givens else set()
        converted = [
            key
            for key, given in self.givens.items()
            if key in needed and given.unit and given.unit.scale != 1
        ]
        rows = [
            self._row(
                KEYS[key][0],
                self.writer.typed(self.givens[key], KEYS[key][1]),
                self._stated(key, self.givens[key].value),
            )
            for key in converted
        ]
        rows += [
            row for key in "IAG" if key in needed and key not in self.givens and (row := self._derived(key))
        ]
        if "shear" in self.sources and "K" not in self.givens and self.section.K:
            rows.append(self._row(Symbol("K"), self.writer.number(self.section.K)))
        products = [row for source in self.sources if (row := self._product(source))]
        return products if self.story.brief and products else rows + products

    def _stated(self, key: str, value: Exact) -> Formula:
        amount = self.writer.stated(value, KEYS[key][1])
        return (
            amount
            if value.fraction is not None
            else self.writer.stated(value if value.symbols else value.in_decimals(), KEYS[key][1])
        )

    @staticmethod
    def _row(*sides: Formula) -> Equation:
        """A law, since the letters of a section stand for no one number."""
        return Equation(distinct(sides), law=True)

    def _derived(self, key: str) -> Equation | None:
        value, number, section = self.section.stated(key), self.writer.number, self.section
        if value is None:
            return None
        law: Formula
        filled: Formula
        if key == "G":
            nu = section.given("nu") or Exact()
            law, filled = (
                Quotient(e, times(whole(2), add((UNITY, v))))
                for e, v in ((Symbol("E"), Symbol("ν")), (number(section.modulus), number(nu)))
            )
        elif (width := section.given("width")) and section.depth:
            law = times(Symbol("b"), power(Symbol("h"), 3 if key == "I" else 1))
            filled = times(number(width), power(bracketed(number(section.depth)), 3 if key == "I" else 1))
            law, filled = (Quotient(each, whole(12)) if key == "I" else each for each in (law, filled))
        else:
            by_radius = "radius" in self.givens
            exponent, divisor = (4, 4 if by_radius else 64) if key == "I" else (2, 1 if by_radius else 4)
            size = number(self.givens["radius" if by_radius else "diameter"].value)
            law, filled = (
                times(_PI, power(base, exponent))
                for base in (Symbol("r" if by_radius else "d"), bracketed(size))
            )
            law, filled = (Quotient(each, whole(divisor)) if divisor > 1 else each for each in (law, filled))
        return self._row(Symbol(key), law, filled, self._stated(key, value))

    def _product(self, source: str) -> Equation | None:
        name, story = NAME_OF[source], self.story
        value = self.member.EA if name == "EA" else getattr(self.section, name)
        if source == "bars":
            form, named = story.stiffnesses.bar_form, list[Formula]()
            if (
                form.column in ("A", "L_over_A")
                or "L_over_A" in self.givens
                or (form.outside and form.outside.literal)
            ):
                return None
            letter = form.outside.formula if form.outside else Symbol(name)
        else:
            segment = story.layout.of_member[self.member][0]
            reference = story.stiffnesses.of(segment, source)[1]
            if reference.literal:
                return None
            letter, written = Symbol(name), story.stiffnesses.written(segment, source)
            named = [written] if getattr(reference.formula, "subscript", "") else []
        factors = [self._factor(key) for key in name]
        filled, renamed = [], bool(getattr(letter, "subscript", ""))
        if name not in self.givens and factors[0] * factors[1] == value and not value.symbols >= set(name):
            filled = [substituted(*map(self.writer.decimal, factors))]
        return (
            self._row(letter, *filled, self._stated(name, value), *named)
            if filled or named or renamed
            else None
        )

    def _factor(self, key: str) -> Exact:
        known = self.section.modulus if key == "E" else self.section.stated(key)
        return known or (self.givens[key].value if key in self.givens else Exact.symbol(key))
