"""Exact values as printed: a short decimal, a simple fraction, or else rounded."""

from __future__ import annotations

import math
import re
import unicodedata
from collections.abc import Callable, Sequence
from contextlib import suppress
from decimal import ROUND_HALF_UP, Context, Decimal
from fractions import Fraction

from reportgen.exact import PI, Exact, Sample
from reportgen.exact.atoms import Atom, to_decimal
from reportgen.exact.terms import Terms
from reportgen.exact.text import Factored, addends, factored, reading_order, with_stiffness_names
from reportgen.formula.build import NOUGHT, UNITY, add, grouped, over, power, signed, times, unsigned, whole
from reportgen.formula.tree import (
    Brackets,
    Formula,
    Function,
    Number,
    Power,
    Quantity,
    Quotient,
    Root,
    Symbol,
)
from reportgen.model.section import PRODUCTS

DEGREE = (("°", 1),)
_LARGEST_PLAIN, _SMALLEST_PLAIN = 10**7, Decimal("0.0001")
_MOST_CONSTANT_TERMS = 3
_TRUSTED = Context(prec=40)
# Whether a positive fraction is easier to read than its decimal, given whether it multiplies symbols.
Fits = Callable[[Fraction, bool], bool]


def _simple(number: Fraction, of_symbols: bool) -> bool:
    """In the working: 140/3 and 1/36, but not 709/26."""
    above, below = number.numerator, number.denominator
    if of_symbols:
        return above <= 999 and below <= 999
    if above <= 9:
        return below <= 200 and (above == 1 or below <= 13 or 5040**2 % below == 0)
    return above <= 999 and below <= (30 if above <= 99 else 9) and 5040 % below == 0


def _short(number: Fraction, _of_symbols: bool) -> bool:
    """In an answer."""
    return number.numerator <= 99_999 and number.denominator <= 99_999


def _with_root_below(number: Fraction, root: int) -> tuple[Fraction, int]:
    """2/√17 rather than 2√17/17: the number that is left, and the power of the root."""
    return (number * root, -1) if root > 1 and number.denominator % root == 0 else (number, 1)


def symbol(name: str, value: float | None = None) -> Symbol:
    """A user's symbol: P1 with its subscript, and gamma as γ."""
    found = re.fullmatch(r"(.+?)(?:_(.+)|(\d+))?", name)
    stem, subscript = (found[1], found[2] or found[3] or "") if found else (name, "")
    with suppress(KeyError):
        case = "CAPITAL" if stem[0].isupper() else "SMALL"
        stem = unicodedata.lookup(f"GREEK {case} LETTER {stem.upper().replace('LAMBDA', 'LAMDA')}")
    return Symbol(stem, subscript, value)


class Printer:
    def __init__(self, digits: int, sample: Sample) -> None:
        self.digits, self.sample = digits, sample
        self._rounding = Context(prec=digits, rounding=ROUND_HALF_UP)

    def _is_short_decimal(self, number: Fraction, spare: int = 1) -> bool:
        if number.denominator == 1 and number < _LARGEST_PLAIN:
            return True
        return Fraction(Context(prec=self.digits + spare).plus(to_decimal(number))) == number

    def decimal(self, number: Fraction) -> Number:
        """A positive number in full if that is short, and otherwise rounded."""
        # A value that was worked in decimals may be a short one with noise in its last digits.
        exact = _TRUSTED.plus(to_decimal(number))
        shown = exact.normalize() if self._is_short_decimal(Fraction(exact)) else self._rounding.plus(exact)
        exponent = 0
        if shown != exact and self.digits <= shown.adjusted() and shown < _LARGEST_PLAIN:
            # Zeros that only filled places would pass for digits.
            return Number(str(exact.to_integral_value(ROUND_HALF_UP)), float(number))
        if shown and not _SMALLEST_PLAIN <= shown < _LARGEST_PLAIN:
            exponent = shown.adjusted() // 3 * 3
        if shown != exact and shown.adjusted() - exponent >= self.digits:
            exponent = shown.adjusted()
        return Number(f"{shown.scaleb(-exponent):f}", float(number), exponent)

    def rounded(self, value: Exact) -> Formula:
        """With every constant as a decimal."""
        if number := value.fraction:
            return signed(1 if number > 0 else -1, self.decimal(abs(number)))
        return self._written(value.in_decimals(), (), _simple)

    def value(self, value: Exact, *after: Formula) -> Formula:
        """The value times some further factors, such as powers of x."""
        if number := value.fraction:
            # Most values are plain fractions, which need no factoring.
            return self._product(Factored(number, 1, (), ()), after, _simple, value.approximate)
        return self._written(value if self._readable(value, _simple) else value.in_decimals(), after, _simple)

    def is_exact(self, value: Exact) -> bool:
        """Whether `value` would print it with no rounding."""
        return self._readable(value, _simple)

    def closed(self, value: Exact) -> Formula | None:
        """The exact form of an answer, if it is short."""
        return self._written(value, (), _short) if self._readable(value, _short) else None

    def angle(self, radians: Exact) -> Formula:
        return Quantity(grouped(self.rounded(radians * 180 / PI)), DEGREE, math.pi / 180)

    def _readable(self, value: Exact, fits: Fits) -> bool:
        if value.approximate or (not value.symbols and len(value.terms) > _MOST_CONSTANT_TERMS):
            return False
        if (number := value.fraction) is not None:
            return fits(abs(number), False) or self._is_short_decimal(abs(number), spare=0)
        # A sum such as 26 + 6√3 is for an answer; the working reads better with its decimal.
        with_roots = len(value.terms) > 1 and not value.symbols and any(root > 1 for root, _ in value.terms)
        if fits is _simple and (with_roots or any(atom.opaque for atom in value.atoms)):
            return False
        for part in addends(value):
            product, of_symbols = factored(part), bool(part.symbols - set("EIAG"))
            numbers = [_with_root_below(abs(product.number), product.root)[0]]
            if not of_symbols and not part.below and len(part.terms) > 1:
                numbers = [abs(c) for c in part.terms.values()]
            if not all(fits(n, of_symbols) or self._is_short_decimal(n, spare=0) for n in numbers):
                return False
            inner = (abs(c) for terms, _ in product.sums for c in terms.values())
            most = 99_999 if fits is _short else 999 if of_symbols else 20
            if any(root > 200 for root, _ in part.terms) or any(c > most for c in inner):
                return False
        return True

    def _written(self, value: Exact, after: Sequence[Formula], fits: Fits) -> Formula:
        if not value:
            return NOUGHT
        if after:
            return self._product(factored(value), after, fits, value.approximate)
        return add(self._part(part, fits) for part in addends(value))

    def _part(self, value: Exact, fits: Fits) -> Formula:
        product = factored(value)
        # A plain sum, such as 6 + 2a or 2 + 1.5√3, reads better term by term than in factors.
        flat = not value.below and all(p > 0 for _, powers in value.terms for _, p in powers)
        if (
            flat
            and len(product.sums) == 1
            and product.sums[0][1] == 1
            and not any(a.symbols for a, _ in product.powers)
        ):
            return self._sum(value.terms, fits, value.approximate)
        return self._product(product, (), fits, value.approximate)

    def _sum(self, terms: Terms, fits: Fits, approximate: bool) -> Formula:
        return add(
            self._product(Factored(terms[m], *m, ()), (), fits, approximate) for m in reading_order(terms)
        )

    def _product(self, product: Factored, after: Sequence[Formula], fits: Fits, approximate: bool) -> Formula:
        number, side = _with_root_below(abs(product.number), product.root)
        factors: list[tuple[Formula, int]] = [(Root(whole(product.root)), side)] if product.root > 1 else []
        named = with_stiffness_names(product.powers)
        sums = list(product.sums)
        for atom, exponent in named:
            rooted = atom.argument.terms if atom.kind == "sqrt" and atom.argument and exponent == 1 else None
            if twin := next((each for each in sums if each[0] == rooted), None):
                sums.remove(twin)
                factors.append(self._half_power(atom, 2 * twin[1] + 1))
            else:
                factors.append((self._atom(atom), exponent))
        factors += [(Brackets(self._sum(terms, _short, approximate)), exponent) for terms, exponent in sums]
        letters = any(atom not in PRODUCTS for atom, _ in named) or bool(product.sums)
        as_fraction = (letters or product.root > 1) and (
            number.denominator <= 16 or number.denominator % 5 != 0 or number.numerator == 1
        )
        as_fraction |= not self._is_short_decimal(number, -1 if fits is _short else 0)
        top, bottom = self.decimal(number), 1
        if as_fraction and not approximate and fits(number, letters):
            top, bottom = whole(number.numerator), number.denominator
        above = [*(power(base, n) for base, n in factors if n > 0), *after]
        above.sort(key=lambda factor: isinstance(factor, Function))
        below = [power(base, -n) for base, n in factors if n < 0]
        above = [top, *above] if top != UNITY or not above else above
        below = [whole(bottom), *below] if bottom > 1 else below
        if len(below) == 1 and isinstance(below[0], Brackets):
            below = [below[0].inner]
        written = over(times(*above), times(*below)) if below else times(*above)
        return signed(1 if product.number > 0 else -1, written)

    def _half_power(self, root: Atom, halves: int) -> tuple[Formula, int]:
        """A root with whole powers of its radicand, as one factor: 1/√s, or s to the 3/2."""
        written, side = self._atom(root), 1 if halves > 0 else -1
        if abs(halves) > 1 and isinstance(written, Root):
            written = Power(Brackets(written.radicand), Quotient(whole(abs(halves)), whole(2)))
        return written, side

    def _atom(self, atom: Atom) -> Formula:
        if atom.kind == "pi":
            return Symbol("π", value=math.pi)
        if atom.argument is None:
            names = atom if atom in PRODUCTS else [atom]
            known = all(name in self.sample for name in names)
            return symbol(atom, float(math.prod(self.sample[name] for name in names)) if known else None)
        if atom.kind in ("sqrt", "Abs"):
            inner = self._written(atom.argument, (), _short)
            return Root(inner) if atom.kind == "sqrt" else Brackets(inner, "||")
        if atom.kind == "cbrt":
            return Power(Brackets(self._written(atom.argument, (), _short)), Quotient(UNITY, whole(3)))
        if atom.kind == "atan" or "pi" not in atom.argument.atoms:
            argument: Formula = Brackets(self._written(atom.argument, (), _short))
        else:
            degrees = self._written(atom.argument * 180 / PI, (), _short)
            argument = Quantity(
                degrees if isinstance(unsigned(degrees)[1], Number | Symbol) else Brackets(degrees),
                DEGREE,
                math.pi / 180,
            )
        return Function("sin" if atom.kind == "sin" else "cos" if atom.kind == "cos" else "atan", argument)
