"""One problem's values as formulas: with their units, along a segment, and as slopes."""

from __future__ import annotations

import math
from fractions import Fraction
from functools import lru_cache

from reportgen.exact import ONE, Exact, sqrt
from reportgen.formula.build import (
    NOUGHT,
    UNITY,
    add,
    distinct,
    divided,
    grouped,
    power,
    signed,
    unsigned,
    whole,
)
from reportgen.formula.numbers import DEGREE, Printer
from reportgen.formula.tree import Arrow, Formula, Function, Quantity, Quotient
from reportgen.mechanics.profile import Profile
from reportgen.mechanics.solution import Solution
from reportgen.model.geometry import CLOCKWISE, Vector
from reportgen.model.units import Given, Unit

# The powers of force and of length.
Dimensions = tuple[int, int]
PLAIN, FORCE, LENGTH, MOMENT, INTENSITY = (0, 0), (1, 0), (0, 1), (1, 1), (1, -1)
_ARROWS: dict[tuple[int, int], Arrow] = {
    (0, 1): "↑",
    (0, -1): "↓",
    (-1, 0): "←",
    (1, 0): "→",
    (1, 1): "↗",
    (-1, 1): "↖",
    (1, -1): "↘",
    (-1, -1): "↙",
}


def with_unit(amount: Formula, unit: Unit) -> Formula:
    if amount == NOUGHT or not unit.parts:
        return amount
    sign, size = unsigned(amount)
    parts = DEGREE if unit.parts == (("deg", 1),) else unit.parts
    return signed(sign, Quantity(grouped(size), parts, unit.scale.at()))


def turn_arrow(turn: int) -> Arrow:
    return "↻" if turn == CLOCKWISE else "↺"


class Writer:
    """The working carries units only if it is `numeric`: if no length or load is a symbol."""

    def __init__(self, solution: Solution) -> None:
        self.problem = problem = solution.problem
        self.sample, self.printer = problem.sample, Printer(problem.document.digits, problem.sample)
        case = solution.real.case
        stated = [part for node in solution.layout.nodes for part in (node.at.x, node.at.y)]
        stated += [load.size for load in case.forces] + [load.size for load in case.couples]
        stated += [c for each in case.patches.values() for p in each for c in p.intensity.terms.values()]
        self.numeric = not any(value.symbols for value in stated)
        self.has_numbers = any(value and not value.symbols for value in stated)
        self.slope = lru_cache(maxsize=None)(self._slope)

    def at(self, value: Exact) -> float:
        return value.at(self.sample)

    def sign(self, value: Exact) -> int:
        """−1 where the value is sure to be negative, and otherwise 1."""
        return self.problem.order.sign(value) or 1

    def number(self, value: Exact) -> Formula:
        return self.printer.value(value)

    def decimal(self, value: Exact) -> Formula:
        """A number as a decimal; anything in symbols keeps its fractions."""
        return self.number(value) if value.symbols else self.printer.rounded(value)

    def unit(self, dimensions: Dimensions) -> Unit:
        return self.problem.units.of(*dimensions) if self.numeric else Unit()

    def column_unit(self, dimensions: Dimensions) -> Formula | None:
        return Quantity(None, parts) if (parts := self.unit(dimensions).parts) else None

    def quantity(self, value: Exact, dimensions: Dimensions, decimal: bool = False) -> Formula:
        amount = self.decimal(value) if decimal else self.number(value)
        return amount if value.symbols else with_unit(amount, self.unit(dimensions))

    def forms(self, value: Exact, dimensions: Dimensions) -> tuple[Formula, ...]:
        """A value, followed by its decimal if it holds a root or π."""
        if value.symbols or value.fraction is not None:
            return (self.quantity(value, dimensions),)
        return distinct((self.number(value), self.quantity(value, dimensions, decimal=True)))

    def stated(self, value: Exact, dimensions: Dimensions) -> Formula:
        """A given of the problem, which has its unit whatever else is a symbol."""
        return with_unit(self.number(value), Unit() if value.symbols else self.problem.units.of(*dimensions))

    def typed(self, given: Given, dimensions: Dimensions) -> Formula:
        if given.unit is None:
            return self.stated(given.value, dimensions)
        return with_unit(self.number(given.value / given.unit.scale), given.unit)

    def temperature(self, value: Exact) -> Formula:
        degree = Unit(((self.problem.units.degree or "°", 1),))
        return with_unit(self.number(value), Unit() if value.symbols else degree)

    def profile(self, profile: Profile, variable: Formula) -> Formula:
        ordered = sorted(profile.terms.items(), key=lambda term: (sum(term[0]), term[0][::-1]))
        # Fractions do not stand beside rounded numbers.
        if not all(self.printer.is_exact(c) for _, c in ordered):
            ordered = [(shape, c.in_decimals()) for shape, c in ordered]
        return add(self._term(c, *_factors(shape, variable)) for shape, c in ordered)

    def _term(self, coefficient: Exact, *factors: Formula) -> Formula:
        """With its sign in front where that is known: −P(L − a)x rather than P(a − L)x."""
        sign = self.sign(coefficient) if factors and len(coefficient.terms) > 1 else 1
        return signed(sign, self.printer.value(coefficient * sign, *factors))

    def antiderivative(self, profile: Profile, variable: Formula) -> Formula:
        """With each new divisor in sight, as in 1.25x⁴/4, unless it divides out."""
        if any(sines or cosines for _, sines, cosines in profile.terms):
            return self.profile(profile.antiderivative(), variable)
        terms, exact = [], all(map(self.printer.is_exact, profile.terms.values()))
        for (exponent, _, _), c in sorted(profile.terms.items(), key=lambda term: term[0]):
            c = c if exact else c.in_decimals()
            raised, quotient = power(variable, exponent + 1), c / (exponent + 1)
            shown = self._term(c, raised)
            reduced = quotient.fraction is None or quotient.fraction.denominator == 1 or not exact
            if reduced or (isinstance(unsigned(shown)[1], Quotient) and self.printer.is_exact(quotient)):
                terms.append(self._term(quotient, raised))
            else:
                terms.append(divided(shown, whole(exponent + 1)))
        return add(terms)

    def arrow(self, direction: Vector) -> Arrow:
        x, y = direction.at(self.sample)
        return _ARROWS[(x > 0) - (x < 0) if direction.x else 0, (y > 0) - (y < 0) if direction.y else 0]

    def degrees(self, value: Exact) -> Formula:
        return Quantity(grouped(self.decimal(value)), DEGREE, math.pi / 180)

    def to_horizontal(self, degrees: Fraction) -> Formula:
        """The acute angle between a direction and the horizontal."""
        return self.degrees(Exact(90 - abs(90 - degrees % 180)))

    def acute(self, direction: Vector, degrees: Exact | None) -> Formula | None:
        """The angle of a sloping line to the horizontal, if it was given or is a well-known one."""
        if degrees is not None and degrees.fraction is not None:
            return self.to_horizontal(degrees.fraction)
        square = (direction.y * direction.y).fraction
        known = {Fraction(1, 4): 30, Fraction(3, 4): 60}
        return self.degrees(Exact(known[square])) if square in known else None

    def _slope(self, direction: Vector) -> tuple[Formula, Formula, Formula] | None:
        """The run, rise and hypotenuse of a sloping line, in small whole numbers."""
        ratio = (direction.y / direction.x).fraction
        if ratio is None or max(abs(ratio.numerator), ratio.denominator) > 60:
            return None
        run, rise = ratio.denominator, abs(ratio.numerator)
        return whole(run), whole(rise), self.number(sqrt(Exact(run**2 + rise**2)))

    def slant(self, direction: Vector, horizontal: bool, degrees: Exact | None) -> Formula:
        """The size of a unit vector's horizontal or vertical part: cos 30°, or 3/5."""
        if angle := self.acute(direction, degrees):
            return Function("cos" if horizontal else "sin", angle)
        if triangle := self.slope(direction):
            return Quotient(triangle[0 if horizontal else 1], triangle[2])
        part = direction.x if horizontal else direction.y
        return self.number(part * (ONE if self.at(part) > 0 else -ONE))

    def unit_action(self, couple: bool) -> Formula:
        return with_unit(UNITY, self.unit(MOMENT if couple else FORCE))


def _factors(shape: tuple[int, int, int], variable: Formula) -> list[Formula]:
    bases = (variable, Function("sin", variable), Function("cos", variable))
    return [power(base, exponent) for base, exponent in zip(bases, shape, strict=True) if exponent]
