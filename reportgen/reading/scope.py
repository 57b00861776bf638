"""Values in the setting of one file: its units, its [values], and the symbols met so far."""

from __future__ import annotations

import re
from collections.abc import Collection, Mapping
from dataclasses import dataclass

from reportgen.errors import Message
from reportgen.exact import PI, Exact
from reportgen.exact.functions import plain_sign
from reportgen.model.geometry import CLOCKWISE, COUNTERCLOCKWISE, Direction
from reportgen.model.units import Given, Unit, Units
from reportgen.reading import units, vocabulary
from reportgen.reading.characters import plain_name, plain_value
from reportgen.reading.entries import scalar
from reportgen.reading.expression import evaluate, is_symbol, within_limits
from reportgen.reading.faults import Fault, Faults, at_line, cure
from reportgen.reading.symbols import PRODUCTS, Symbols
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
        def lookup(name: str, in_degrees: bool) -> Exact:
            if name == "x" and not along:
                raise Fault("x_reserved")
            return Exact.symbol(name) if name == "x" else self._lookup(name, in_degrees, item.line)

        try:
            if not item.quoted and re.fullmatch(r"0(x[\da-fA-F_]+|o[0-7_]+|b[01_]+)", item.text):
                raise Fault("stray_character", character=item.text[1])
            typed = tokenise(item.text, bool(dimension and dimension.temperature))
            value = evaluate(typed, lookup, degrees)
            unit = self._unit(typed, item.line, dimension)
            if dimension is not None:
                self._note_dimensions(typed, dimension)
            if unit is not None:
                value = within_limits(value * unit.scale * (180 / PI if degrees else 1))
        except Fault as fault:
            if fault.line:
                raise
            reason = Message(f"reading.{fault.key}", fault.arguments)
            raise Fault("bad_value", item.line, key=key, value=item.text, reason=reason) from None
        return Given(value, unit or self._unit_of_valued(typed, dimension))

    def _valued(self, typed: Typed) -> list[Unit]:
        """The units that the expression's symbols have in [values]."""
        givens = (self.values.get(token.text) for token in typed.tokens if token.kind == "name")
        return [given.unit for given in givens if given and given.unit]

    def _unit_of_valued(self, typed: Typed, dimension: Dimension | None) -> Unit | None:
        return next((u for u in self._valued(typed) if units.dimension_of(u.parts) == dimension), None)

    def _unit(self, typed: Typed, line: int, dimension: Dimension | None) -> Unit | None:
        if typed.unit is None:
            if dimension and dimension.temperature and not self._valued(typed):
                self._bare_degree = line
            return None
        if any(units.dimension_of(unit.parts) != units.ANGLE for unit in self._valued(typed)):
            raise Fault("unit_twice")
        if typed.unit_text.isalpha():
            self.symbols.joined_units.setdefault((typed.text, typed.unit_text), line)
        return self.fitting(typed.unit, typed.unit_text.strip(), dimension)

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
        example = units.file_unit(dimension, Units(self.units.force, self.units.length, "°C"))
        return Fault("wrong_unit", unit=text, example=str(example))

    def _note_dimensions(self, typed: Typed, dimension: Dimension) -> None:
        """Learn what a symbol measures from where it stands alone, and check it against its value."""
        names = {token.text for token in typed.tokens if token.kind == "name" and is_symbol(token.text)}
        if typed.unit is not None or not names or any(t.text in "^(" for t in typed.tokens):
            return
        signs = {token.text for token in typed.tokens if token.kind == "sign"}
        if len(names) > 1 and signs & {"*", "/"}:
            return
        divides = any(
            a.text == "/" and b.kind == "name" for a, b in zip(typed.tokens, typed.tokens[1:], strict=False)
        )
        # A bare number before a symbol may carry a unit of its own in a load, as in "10*L".
        may_scale = dimension in (units.FORCE, units.MOMENT, units.INTENSITY) and len(typed.tokens) > 1
        for name in names - {"x"} if not divides else ():
            unit = self.values[name].unit if name in self.values else None
            if unit is not None and not may_scale:
                self.fitting(unit.parts, f"{name}: {unit}", dimension)
            elif not may_scale or name not in self.dimensions:
                self.dimensions[name] = dimension

    def _lookup(self, name: str, in_degrees: bool, line: int) -> Exact:
        self.symbols.lines.setdefault(name, line)
        self.used.add(name)
        if name not in self.draws and name in PRODUCTS:
            return self._lookup(name[0], False, line) * self._lookup(name[1], False, line)
        if name not in self.draws:
            return Exact.symbol(name)
        given = self.value(name)
        angle = given.unit is not None and units.dimension_of(given.unit.parts) == units.ANGLE
        return given.value * 180 / PI if angle and in_degrees else given.value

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
        if any(each.unit and each.unit.scale != 1 for each in (first, given)) and not (
            first.unit and given.unit
        ):
            raise Fault("range_units", item.line)
        return given.value

    def direction(self, item: Item, words: Collection[str]) -> Direction | str:
        """One of the words, or else a direction in degrees. "down" and its like come as directions."""
        text = scalar(item, "direction").text
        if word := vocabulary.word_among(text, words):
            return Direction.of_word(word) if word in STRAIGHT else word
        name = plain_name(text)
        known = name and symbol_name(name) in {*self.symbols.lines, "alpha", "beta", "gamma", "theta", "phi"}
        if re.fullmatch(r"[-+]?[^\W\d][^\d*/+()]*", name) and not known:
            raise Fault("unknown_word", item.line, word=text, key="direction", cure=cure(text, words))
        return Direction.of_degrees(self.quantity(item, "direction", units.ANGLE, degrees=True).value)

    def unit(self, item: Item, dimension: Dimension | None) -> Unit:
        text = plain_value(scalar(item, "unit").text)
        parts = units.parse_unit(text[:60], degrees=True)
        if not parts:
            raise Fault("not_a_unit", item.line, unit=text, cure=cure(text, units.NAMES))
        with at_line(item.line):
            return self.fitting(parts, text, dimension)

    def check(self) -> None:
        """What can be judged only once every value has been read."""
        self.symbols.check(self.faults)
        if len(self._degrees) > 1 and self._bare_degree:
            self.faults.add("which_degree", self._bare_degree)


def first_degree(texts: list[str]) -> str:
    """The degree that the file first names, which its bare temperatures then share."""
    for text in texts:
        try:
            names = {name for name, _ in tokenise(text, degrees=True).unit or ()}
        except Fault:
            continue
        if found := names & {"°C", "°F"}:
            return min(found)
    return ""
