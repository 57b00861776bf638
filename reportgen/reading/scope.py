"""Values in the setting of one file: its units, its [values], and the symbols met so far."""

from __future__ import annotations

import re
from collections.abc import Collection, Iterable, Mapping
from contextlib import suppress
from dataclasses import dataclass

from reportgen.errors import Message
from reportgen.exact import PI, Exact, substitute
from reportgen.exact.functions import plain_sign
from reportgen.model.geometry import CLOCKWISE, COUNTERCLOCKWISE, Direction
from reportgen.model.section import PRODUCTS, Section
from reportgen.model.units import Given, Unit, Units
from reportgen.reading import limits, units, vocabulary
from reportgen.reading.characters import plain_name, plain_value
from reportgen.reading.dimensions import lone_symbols, may_hide_unit, worked_out
from reportgen.reading.doubts import doubts
from reportgen.reading.entries import scalar
from reportgen.reading.expression import evaluate, within_limits
from reportgen.reading.faults import Fault, Faults, at_line, cure
from reportgen.reading.ordering import radicands
from reportgen.reading.symbols import Symbols
from reportgen.reading.syntax import Item, Scalar
from reportgen.reading.tokens import Typed, symbol_name, tokenise
from reportgen.reading.units import Dimension

STRAIGHT = ("down", "up", "left", "right")
TURNS = {"clockwise": CLOCKWISE, "counterclockwise": COUNTERCLOCKWISE}
_MOST_NESTED_VALUES = 8


@dataclass(frozen=True)
class Draw:
    """One choice of a [values] entry: what was typed, plus some steps of a range."""

    first: Scalar
    step: Scalar | None = None
    steps: int = 0


class Scope:
    def __init__(self, file_units: Units, draws: Mapping[str, Draw], faults: Faults) -> None:
        self.units, self.draws, self.faults = file_units, draws, faults
        self.symbols = Symbols()
        self.values: dict[str, Given] = {}
        self.dimensions: dict[str, Dimension] = {}
        self.used: set[str] = set()
        self._in_degrees: set[str] = set()
        self._elsewhere: set[str] = set()
        self.faulty_sections: set[Section] = set()
        self.radicands: set[Exact] = set()
        self._made_from: dict[str, dict[str, Unit]] = {}
        self._pending: list[str] = []
        self._degrees: set[str] = set()
        self._bare_degree: int | None = None
        for name, draw in draws.items():
            self.symbols.lines[name] = draw.first.line

    def quantity(self, item: Item, key: str, dimension: Dimension | None, degrees: bool = False) -> Given:
        """A value in the file's units. An angle is in radians, or with `degrees` in degrees."""
        return self._read(scalar(item, key), key, dimension, degrees, along=False)

    def polynomial(self, item: Item, key: str) -> dict[int, Exact]:
        """The coefficient of each power of x in a distributed load."""
        value = self._read(scalar(item, key), key, units.INTENSITY, False, along=True).value
        coefficients = value.coefficients("x")
        if coefficients is None or any(power < 0 for power in coefficients):
            raise Fault("not_polynomial", item.line)
        return coefficients

    def positive(self, item: Item, key: str, dimension: Dimension) -> Given:
        given = self.quantity(item, key, dimension)
        if plain_sign(given.value) in (0, -1):
            raise Fault("not_positive", item.line, key=key)
        return given

    def _read(self, item: Scalar, key: str, dimension: Dimension | None, degrees: bool, along: bool) -> Given:
        carried: dict[str, Unit] = {}

        def lookup(name: str, in_wave: bool) -> Exact:
            if name == "x" and not along:
                raise Fault("x_reserved")
            value = Exact.symbol(name) if name == "x" else self._lookup(name, in_wave or degrees, item.line)
            if not in_wave:
                carried.update(self._carried(name))
            return value

        try:
            if not item.quoted and re.fullmatch(r"0(x[\da-fA-F_]+|o[0-7_]+|b[01_]+)", item.text):
                raise Fault("stray_character", character=item.text[1])
            typed = tokenise(item.text, bool(dimension and dimension.temperature))
            value = self._with_stiffness(evaluate(typed, lookup))
            self.symbols.note(typed, item.line)
            if dimension is None:
                self._note_value(key, typed, carried)
            else:
                self._note_dimensions(typed, dimension, bool(carried))
            if typed.unit is None:
                unit = self._bare_unit(value, item.line, dimension, degrees, carried)
            elif carried:
                raise Fault("unit_twice")
            else:
                unit = self._typed_unit(typed.unit, typed, dimension)
                value = within_limits(value * unit.scale * (180 / PI if degrees else 1))
        except Fault as fault:
            if fault.line:
                raise
            reason = Message(f"reading.{fault.key}", fault.arguments)
            raise Fault("bad_value", item.line, key=key, value=item.text, reason=reason) from None
        for doubt in doubts(typed, self.draws, along):
            self.faults.warn(doubt.key, item.line, **doubt.arguments)
        self.radicands |= radicands([value])
        return Given(value, unit)

    def _carried(self, name: str) -> dict[str, Unit]:
        """The symbols with units that a symbol's value is made from."""
        if name in PRODUCTS and name not in self.draws:
            return self._carried(name[0]) | self._carried(name[1])
        unit = self.values[name].unit if name in self.values else None
        return {name: unit} if unit else self._made_from.get(name, {})

    def _note_value(self, name: str, typed: Typed, carried: dict[str, Unit]) -> None:
        """An entry of [values] has no key to say what it measures, so it must be plain by itself."""
        self._made_from[name] = carried
        for other, unit in carried.items():
            if units.dimension_of(unit.parts) == units.ANGLE:
                raise Fault("angle_in_value", name=other)
        if found := re.fullmatch(r"([-+]?[\d.e-]+) ?(/ ?| )([CF])", typed.text):
            number, sign = found[1], found[2].strip()
            raise Fault(
                "two_readings",
                first=f"{number} {sign}°{found[3]}",
                second=f"({number}){sign or '*'}{found[3]}",
            )

    def _with_stiffness(self, value: Exact) -> Exact:
        """A value for EI serves E*I too."""
        for name in PRODUCTS:
            if name in self.draws and name not in self._pending and value.symbols >= set(name):
                filled = substitute(value, {name[1]: self.value(name).value / Exact.symbol(name[0])})
                if name[0] not in filled.symbols:
                    value = filled
                    self.used.add(name)
        return value

    def _bare_unit(
        self, value: Exact, line: int, dimension: Dimension | None, degrees: bool, carried: dict[str, Unit]
    ) -> Unit | None:
        """The unit to show a value in that has none typed: that of its symbols, if one fits."""
        if degrees and "pi" in value.atoms and not carried:
            raise Fault("radians_unsaid")
        if dimension and dimension.temperature and not carried:
            self._bare_degree = line
        return next((unit for unit in carried.values() if units.dimension_of(unit.parts) == dimension), None)

    def _typed_unit(self, parts: units.Parts, typed: Typed, dimension: Dimension | None) -> Unit:
        try:
            return self.fitting(parts, typed.unit_text.strip(), dimension)
        except Fault as fault:
            if fault.key != "wrong_unit" or not re.fullmatch("[A-Za-z]{1,2}", typed.unit_text):
                raise
            raise Fault(
                "wrong_joined_unit", product=f"{typed.text}*{typed.unit_text}", **fault.arguments
            ) from None

    def fitting(self, parts: units.Parts, text: str, dimension: Dimension | None) -> Unit:
        self._degrees |= {name for name, _ in parts} & {"°C", "°F"}
        own = units.dimension_of(parts)
        # A rotational spring is as often given in kN·m as in kN·m/rad.
        if dimension not in (None, own) and (dimension != Dimension(1, 1, 0, -1) or own != units.MOMENT):
            raise self._wrong_unit(text, dimension or own)
        return units.unit_of(parts, self.units)

    def _wrong_unit(self, text: str, dimension: Dimension) -> Fault:
        if dimension == units.NUMBER:
            return Fault("no_unit_here", unit=text)
        return Fault("wrong_unit", unit=text, example=self._example(dimension))

    def _example(self, dimension: Dimension) -> str:
        return str(units.file_unit(dimension, Units(self.units.force, self.units.length, "°C"))) or "1"

    def _note_dimensions(self, typed: Typed, dimension: Dimension, with_units: bool) -> None:
        """Learn what a symbol measures from where it stands alone, and check the units of [values]."""
        sure = not may_hide_unit(typed, dimension)
        for name in (lone := lone_symbols(typed)):
            unit = self.values[name].unit if name in self.values else None
            if unit is not None and sure:
                self.fitting(unit.parts, f"{name}: {unit}", dimension)
            elif sure or name not in self.dimensions:
                self.dimensions[name] = dimension
        if typed.unit is not None:
            # The unit is typed, so what stands before it is a pure number.
            for token in (token for token in typed.tokens if token.kind == "name"):
                self.dimensions.setdefault(token.text, units.NUMBER)
        own = (
            worked_out(typed, self.values)
            if sure and with_units and not lone and typed.unit is None
            else None
        )
        if own is not None and own != dimension._replace(angle=0):
            raise Fault("wrong_product", unit=self._example(own), example=self._example(dimension))

    def _lookup(self, name: str, in_degrees: bool, line: int) -> Exact:
        self.symbols.lines.setdefault(name, line)
        self.used.add(name)
        (self._in_degrees if in_degrees else self._elsewhere).add(name)
        if name not in self.draws and name in PRODUCTS:
            return self._lookup(name[0], False, line) * self._lookup(name[1], False, line)
        if name not in self.draws:
            return Exact.symbol(name)
        given = self.value(name)
        angle = given.unit is not None and units.dimension_of(given.unit.parts) == units.ANGLE
        return given.value * 180 / PI if angle and in_degrees else given.value

    def counts_degrees(self, name: str) -> bool:
        """Whether a symbol is a number of degrees: a direction, or the angle of a sine."""
        measures = self.dimensions.get(name)
        return name in self._in_degrees and (
            measures == units.ANGLE or (measures is None and name not in self._elsewhere)
        )

    def value(self, name: str) -> Given:
        """The number that [values] gives a symbol."""
        if name in self.values:
            return self.values[name]
        draw = self.draws[name]
        if name in self._pending or len(self._pending) > _MOST_NESTED_VALUES:
            raise Fault("circular_value", draw.first.line, name=name)
        self._pending.append(name)
        try:
            given = self.quantity(draw.first, name, None)
            if draw.step is not None:
                given = Given(given.value + self.like(draw.step, "step", given) * draw.steps, given.unit)
        finally:
            self._pending.pop()
        self.values[name] = given
        return given

    def like(self, item: Scalar, key: str, first: Given) -> Exact:
        """Another value of a range, which must have a unit if the first has one of its own."""
        given = self.quantity(item, key, units.dimension_of(first.unit.parts) if first.unit else None)
        named = [each.unit for each in (first, given) if each.unit]
        if len(named) == 1 and named[0].scale != 1:
            raise Fault("range_units", item.line)
        return given.value

    def direction(self, item: Item, words: Collection[str], key: str = "direction") -> Direction | str:
        """One of the words, or else a direction in degrees. "down" and its like come as directions."""
        text = scalar(item, key).text
        if word := vocabulary.word_among(text, words):
            return Direction.of_word(word) if word in STRAIGHT else word
        name = plain_name(text).lstrip("+-")
        known = name and symbol_name(name) in {*self.symbols.lines, "alpha", "beta", "gamma", "theta", "phi"}
        if re.fullmatch(r"[^\W\d][^\d*/+()]*", name) and not known:
            raise Fault("unknown_word", item.line, word=text, key=key, cure=vocabulary.word_cure(text, words))
        return Direction.of_degrees(self.quantity(item, key, units.ANGLE, degrees=True).value)

    def unit(self, item: Item, dimension: Dimension | None) -> Unit:
        text = plain_value(scalar(item, "unit").text)
        thermal = bool(dimension.temperature) if dimension else text.upper() != "K"
        parts = units.parse_unit(re.sub("^1 ?/", "/", text[: limits.CHARACTERS]), thermal)
        if not parts:
            raise Fault("not_a_unit", item.line, unit=text, cure=cure(text, units.NAMES))
        with at_line(item.line):
            return self.fitting(parts, text, dimension)

    def check(self) -> None:
        """What can be judged only once every value has been read."""
        self.symbols.check(self.faults, self.draws)
        if len(self._degrees) > 1 and self._bare_degree:
            self.faults.add("which_degree", self._bare_degree)


def first_degree(texts: Iterable[str]) -> str:
    """The degree that the file first names, which its bare temperatures then share."""
    for text in texts:
        with suppress(Fault):
            if found := dict(tokenise(text, degrees=True).unit or ()).keys() & {"°C", "°F"}:
                return min(found)
    return ""
