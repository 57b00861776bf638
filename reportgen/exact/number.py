"""The exact value and its arithmetic."""

from __future__ import annotations

from collections.abc import Iterable
from decimal import Decimal
from fractions import Fraction
from math import gcd, inf, isinf
from zlib import crc32

from reportgen.exact import terms as sums
from reportgen.exact.atoms import PRECISION, Atom, Sample
from reportgen.exact.factoring import Factor, factorise
from reportgen.exact.terms import UNIT, Terms, TooComplex

__all__ = ["ONE", "ZERO", "Exact", "Sample", "total"]

# Clearing n independent roots from a denominator makes 2^n terms.
_MOST_ROOTS = 4
_MOST_CONSTANT_PRODUCTS = 400


class Exact:
    """A sum of terms over a product of polynomial factors. Immutable.

    Where a constant would become unreadable, such as one over a sum of many roots, it turns into a
    decimal of some 60 digits, and everything made from it is `approximate`.
    """

    __slots__ = ("approximate", "below", "terms")

    terms: Terms
    below: dict[Factor, int]
    approximate: bool

    def __init__(self, number: int | Fraction = 0, approximate: bool = False) -> None:
        self.terms = {UNIT: Fraction(number)} if number else {}
        self.below, self.approximate = {}, approximate and bool(number)

    @staticmethod
    def symbol(name: str) -> Exact:
        return Exact.of_atom(Atom(name))

    @staticmethod
    def of_atom(atom: Atom) -> Exact:
        return Exact.of_terms({(1, ((atom, 1),)): Fraction(1)})

    @staticmethod
    def of_terms(terms: Terms, below: dict[Factor, int] | None = None, approximate: bool = False) -> Exact:
        """The value of terms that are already in normal form."""
        value = object.__new__(Exact)
        value.terms = terms
        value.below = below if below and terms else {}
        value.approximate = approximate and bool(terms)
        return value

    @property
    def atoms(self) -> set[Atom]:
        return sums.atoms_of(self.terms) | sums.atoms_of(m for factor in self.below for m, _ in factor)

    @property
    def symbols(self) -> frozenset[str]:
        return frozenset(name for atom in self.atoms for name in atom.symbols)

    @property
    def fraction(self) -> Fraction | None:
        """The value as a fraction, if it is one. A decimal is one too."""
        if not self.terms:
            return Fraction(0)
        return self.terms.get(UNIT) if len(self.terms) == 1 and not self.below else None

    @property
    def numerator(self) -> Exact:
        return Exact.of_terms(self.terms, None, self.approximate)

    def decimal(self, sample: Sample | None = None) -> Decimal:
        """The value to some 60 digits, with `sample` giving a number to each symbol."""
        value = sums.evaluate(self.terms, sample or {})
        for factor, power in self.below.items():
            value = PRECISION.divide(value, PRECISION.power(sums.evaluate(dict(factor), sample or {}), power))
        return value

    def at(self, sample: Sample | None = None) -> float:
        """The value as a float. One too large for that raises TooComplex."""
        fraction = self.fraction
        try:
            number = float(self.decimal(sample) if fraction is None else fraction)
        except OverflowError:
            number = inf
        if isinf(number):
            raise TooComplex
        return number

    def in_decimals(self) -> Exact:
        """The same value with its irrational constants as decimals."""
        value = Exact.of_terms(sums.in_decimals(self.terms), None, True)
        for factor, power in self.below.items():
            if any(atom.symbols for atom in sums.atoms_of(dict(factor))):
                value = Exact.of_terms(value.terms, value.below | {factor: power}, True)
            else:
                scale = Fraction(sums.evaluate(dict(factor), {})) ** -power
                value = Exact.of_terms(sums.multiply(value.terms, {UNIT: scale}), value.below, True)
        return value

    def coefficients(self, name: str) -> dict[int, Exact] | None:
        """The coefficient of each power of a symbol, or None if it stands in a function or a divisor."""
        divisors = sums.atoms_of(m for factor in self.below for m, _ in factor)
        if name in divisors or any(name in atom.symbols and atom != name for atom in self.atoms):
            return None
        groups: dict[int, Terms] = {}
        for (root, powers), coefficient in self.terms.items():
            rest = tuple(item for item in powers if item[0] != name)
            groups.setdefault(dict(powers).get(Atom(name), 0), {})[root, rest] = coefficient
        return {power: _normal(terms, self.below, self.approximate) for power, terms in groups.items()}

    def __bool__(self) -> bool:
        return bool(self.terms)

    def __eq__(self, other: object) -> bool:
        if not isinstance(other, Exact | int | Fraction):
            return NotImplemented
        other = _exact(other)
        if self.terms == other.terms and self.below == other.below:
            return True
        plain = not (self.approximate or other.approximate) and None not in (self.fraction, other.fraction)
        return not plain and not (self - other).terms

    def __hash__(self) -> int:
        # Equal values may differ in form, so only the size can count, with arbitrary numbers for symbols.
        sample = {name: Fraction(crc32(name.encode()) + (1 << 32), 1 << 32) for name in self.symbols}
        try:
            return hash(float(f"{self.at(sample):.9e}"))
        except ArithmeticError:
            return 0

    def __repr__(self) -> str:
        from reportgen.exact.text import python_text

        return python_text(self)

    def __neg__(self) -> Exact:
        return Exact.of_terms({m: -c for m, c in self.terms.items()}, self.below, self.approximate)

    def __add__(self, other: Exact | int | Fraction) -> Exact:
        other = _exact(other)
        if not self.terms or not other.terms:
            return self if self.terms else other
        approximate = self.approximate or other.approximate
        left, right = (self.in_decimals(), other.in_decimals()) if approximate else (self, other)
        if left.below == right.below:
            return _normal(sums.add(left.terms, right.terms, approximate), left.below, approximate)
        below = {f: max(left.below.get(f, 0), right.below.get(f, 0)) for f in left.below | right.below}
        widened = (left._widened(below, approximate), right._widened(below, approximate))
        return _normal(sums.add(*widened, approximate), below, approximate)

    __radd__ = __add__

    def _widened(self, below: dict[Factor, int], approximate: bool) -> Terms:
        terms = self.terms
        for factor, power in below.items():
            for _ in range(power - self.below.get(factor, 0)):
                terms = sums.multiply(terms, dict(factor))
        return sums.in_decimals(terms) if approximate else terms

    def __sub__(self, other: Exact | int | Fraction) -> Exact:
        return self + -other

    def __rsub__(self, other: int | Fraction) -> Exact:
        return -self + other

    def __mul__(self, other: Exact | int | Fraction) -> Exact:
        other = _exact(other)
        if not self.terms or not other.terms:
            return ZERO
        approximate = self.approximate or other.approximate or _unwieldy(self.terms, other.terms)
        left, right = (self.in_decimals(), other.in_decimals()) if approximate else (self, other)
        below = left.below | {f: power + left.below.get(f, 0) for f, power in right.below.items()}
        return _normal(sums.multiply(left.terms, right.terms, approximate), below, approximate)

    __rmul__ = __mul__

    def __truediv__(self, other: Exact | int | Fraction) -> Exact:
        return self * _exact(other)._inverse()

    def __rtruediv__(self, other: int | Fraction) -> Exact:
        return self._inverse() * other

    def __pow__(self, power: int) -> Exact:
        if fraction := self.fraction:
            result = Exact(fraction**power, self.approximate and bool(power))
            return result.in_decimals() if result.approximate else result
        result, base = ONE, self if power >= 0 else self._inverse()
        for _ in range(abs(power)):
            result *= base
        return result

    def _inverse(self) -> Exact:
        if not self.terms:
            raise ZeroDivisionError("division by an exact zero")
        if fraction := self.fraction:
            return Exact(1 / fraction, self.approximate)
        content, (root, powers), rest = sums.split_content(self.terms)
        result = Exact.of_terms({(root, ()): 1 / (content * root)}, None, self.approximate)
        for atom, power in powers:
            if (square := _square_of(atom)) is not None:
                result *= (Exact.of_atom(atom) / square) ** power
            else:
                result *= Exact.of_terms({(1, ((atom, -power),)): Fraction(1)})
        if len(rest) > 1:
            result *= _inverse_of_sum(rest, self.approximate)
        for factor, power in self.below.items():
            result *= Exact.of_terms(dict(factor)) ** power
        return result


ZERO, ONE = Exact(0), Exact(1)


def total(values: Iterable[Exact]) -> Exact:
    return sum(values, ZERO)


def _exact(value: Exact | int | Fraction) -> Exact:
    return value if isinstance(value, Exact) else Exact(value)


def _unwieldy(left: Terms, right: Terms) -> bool:
    if len(left) * len(right) <= _MOST_CONSTANT_PRODUCTS or min(len(left), len(right)) == 1:
        return False
    constants = {(root, tuple(p for p in powers if not p[0].symbols)) for root, powers in left | right}
    return len(constants) > 1 << _MOST_ROOTS


def _square_of(atom: Atom) -> Exact | None:
    if atom.argument is None or atom.kind not in ("sqrt", "Abs"):
        return None
    return atom.argument if atom.kind == "sqrt" else atom.argument * atom.argument


def _normal(terms: Terms, below: dict[Factor, int], approximate: bool) -> Exact:
    """The value of terms over factors, with identities applied and common factors cancelled."""
    functions = [atom for _, powers in terms for atom, _ in powers if atom.argument is not None]
    for atom in sorted(set(functions)):
        terms = _simplified(terms, atom)
    if len(terms) > 1 and any(atom.opaque for atom in functions) and not sums.in_decimals(terms):
        return ZERO
    left: dict[Factor, int] = {}
    for factor, power in below.items():
        while power and (quotient := sums.divide(terms, dict(factor), approximate)) is not None:
            terms, power = quotient, power - 1
        if power:
            left[factor] = power
    return Exact.of_terms(sums.in_decimals(terms) if approximate else terms, left, approximate)


def _simplified(terms: Terms, atom: Atom) -> Terms:
    """Square out a root, or use sin² + cos² = 1 where that shortens the sum."""
    if atom.kind in ("sqrt", "Abs"):
        if all(dict(powers).get(atom, 0) < 2 for _, powers in terms):
            return terms
        return _without_square(terms, atom, (_square_of(atom) or ONE).terms, 0)
    if atom.kind not in ("sin", "cos") or not terms:
        return terms
    twin = Atom("cos" + atom[3:], "cos", atom.argument)
    if atom.kind == "cos":
        twin = Atom("sin" + atom[3:], "sin", atom.argument)
    lowest = min(dict(powers).get(atom, 0) for _, powers in terms)
    other = _without_square(terms, atom, {UNIT: Fraction(1), (1, ((twin, 2),)): Fraction(-1)}, lowest)
    return other if len(other) < len(terms) else terms


def _without_square(terms: Terms, atom: Atom, square: Terms, lowest: int) -> Terms:
    result: Terms = {}
    for (root, powers), coefficient in terms.items():
        squares = max(dict(powers).get(atom, 0) - lowest, 0) // 2
        term = {(root, sums.join_powers(powers, ((atom, -2 * squares),))): coefficient}
        for _ in range(squares):
            term = sums.multiply(term, square)
        result = sums.add(result, term)
    return result


def _inverse_of_sum(terms: Terms, approximate: bool) -> Exact:
    value, atoms = Exact.of_terms(terms), sums.atoms_of(terms)
    roots = independent_roots({root for root, _ in terms})
    if any(atom.opaque for atom in atoms) or len(roots) > _MOST_ROOTS:
        return 1 / value.in_decimals()
    if not atoms:
        conjugate = Exact.of_terms({m: -c if m[0] % roots[0] == 0 else c for m, c in terms.items()})
        return conjugate / (value * conjugate)
    scale, factors = (Fraction(1), {tuple(sorted(terms.items())): 1}) if approximate else factorise(terms)
    result = Exact(1 / scale)
    for factor, power in factors.items():
        if len(factor) > 1 and sums.atoms_of(dict(factor)):
            result = Exact.of_terms(result.terms, result.below | {factor: power})
        else:
            result /= Exact.of_terms(dict(factor)) ** power
    return result


def independent_roots(radicands: set[int]) -> list[int]:
    """Coprime integers whose products make up all the radicands."""
    base: list[int] = []
    for radicand in sorted(radicands):
        for known in list(base):
            shared = gcd(known, radicand)
            if 1 < shared < known:
                base[base.index(known)] = shared
                base.append(known // shared)
            radicand //= shared
        if radicand > 1:
            base.append(radicand)
    return base
