"""Stiffnesses as a few symbols, which stay in the working until its last line."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Literal

from reportgen.exact import ONE, Exact
from reportgen.formula.build import equal, times
from reportgen.formula.tree import Formula, Symbol
from reportgen.mechanics.layout import Layout, Segment
from reportgen.mechanics.work import stiffness
from reportgen.sheet.writer import Dimensions, Writer

NAME_OF = {"bending": "EI", "axial": "EA", "shear": "GA", "bars": "EA"}
DIMENSIONS: dict[str, Dimensions] = {"EI": (1, 2), "EA": (1, 0), "GA": (1, 0), "E": (1, -2)}


@dataclass(frozen=True, eq=False)
class Reference:
    """A stiffness by its name. A `literal` one is the user's own symbol, so nothing is put in for it."""

    formula: Formula
    value: Exact
    dimensions: Dimensions
    literal: bool


@dataclass(frozen=True)
class BarForm:
    """What the table of bars has a column for, and what is then taken outside its sum."""

    column: Literal["EA", "A", "L_over_A"] | None
    outside: Reference | None


def _simple(ratio: Exact, most: int) -> bool:
    number = ratio.fraction
    return number is not None and number.numerator <= most and number.denominator <= most


def _own_symbols(value: Exact) -> Exact | None:
    """EI of 2EI: the symbols of a stiffness that is a simple multiple of one or two."""
    if len(value.terms) != 1 or value.below or not value.symbols:
        return None
    (root, powers), coefficient = next(iter(value.terms.items()))
    plain = root == 1 and len(powers) <= 2 and all(power == 1 and atom.symbols for atom, power in powers)
    return value / coefficient if plain and _simple(Exact(coefficient), 200) else None


class Stiffnesses:
    def __init__(self, layout: Layout, writer: Writer) -> None:
        self.layout, self.writer = layout, writer
        self._shared: dict[str, dict[Segment, tuple[Exact, Reference]]] = {}

    def of(self, segment: Segment, source: str) -> tuple[Exact, Reference]:
        """A bending segment's stiffness as a multiple of a reference."""
        if source not in self._shared:
            self._shared[source] = self._share(self.layout.bending, source)
        return self._shared[source][segment]

    def written(self, segment: Segment, source: str, factor: int = 1) -> Formula:
        ratio, reference = self.of(segment, source)
        ratio *= factor
        return reference.formula if ratio == 1 else times(self.writer.number(ratio), reference.formula)

    def with_value(self, reference: Reference) -> Formula:
        """EI = 24000, or the name alone where it is the user's own symbol."""
        value = self.writer.decimal(reference.value)
        return reference.formula if reference.literal else equal(reference.formula, value)

    def _share(self, segments: Sequence[Segment], source: str) -> dict[Segment, tuple[Exact, Reference]]:
        name, values = NAME_OF[source], {segment: stiffness(segment, source) for segment in segments}
        bases: dict[Exact, Exact] = {}
        for value in sorted(dict.fromkeys(values.values()), key=self.writer.at):
            alike = (base for base in bases.values() if _simple(value / base, 12))
            bases[value] = _own_symbols(value) or next(alike, value)
        distinct = list(dict.fromkeys(bases.values()))
        subscripts = [
            str(n + 1) if len(distinct) > 1 else "0" * (len(bases) > 1) for n in range(len(distinct))
        ]
        references = {base: self._named(name, n, base) for base, n in zip(distinct, subscripts, strict=True)}
        return {
            segment: (value / bases[value], references[bases[value]]) for segment, value in values.items()
        }

    def _named(self, name: str, subscript: str, value: Exact) -> Reference:
        if _own_symbols(value) == value:
            return Reference(self.writer.number(value), value, DIMENSIONS[name], literal=True)
        return Reference(
            Symbol(name, subscript, self.writer.at(value)), value, DIMENSIONS[name], literal=False
        )

    @cached_property
    def bar_form(self) -> BarForm:
        members = [bar.member for bar in self.layout.bars]
        first, sections = members[0], {member.section for member in members}
        # The bars' E or EA must not pass for that of the members that bend.
        subscript = "b" * bool(self.layout.bending and "axial" in self.layout.problem.analysis.effects)
        modulus = first.section.modulus
        one_modulus = all(section.modulus == modulus and not section.given("EA") for section in sections)
        one_modulus &= _own_symbols(modulus) in (None, modulus)
        if one_modulus and all(section.given("L_over_A") for section in sections):
            return BarForm("L_over_A", self._named("E", subscript, modulus))
        if all(member.EA == first.EA for member in members) and _own_symbols(first.EA) in (None, first.EA):
            return BarForm(None, self._named("EA", subscript, first.EA))
        if one_modulus and all(section.stated("A") and not section.given("L_over_A") for section in sections):
            return BarForm("A", self._named("E", subscript, modulus))
        return BarForm("EA", None)

    def bar_divisor(self) -> Exact:
        return self.bar_form.outside.value if self.bar_form.outside else ONE
