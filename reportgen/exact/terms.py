"""Sums of terms, each a fraction times the root of a square-free integer times powers of atoms."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from decimal import Decimal, localcontext
from fractions import Fraction
from functools import lru_cache
from math import gcd, lcm

from reportgen.exact.atoms import PRECISION, Atom, Sample, to_decimal

Powers = tuple[tuple[Atom, int], ...]
Monomial = tuple[int, Powers]
Terms = dict[Monomial, Fraction]

UNIT: Monomial = (1, ())
_SHORT, MOST_PRODUCTS = 8, 30_000
_BITS_A_PRODUCT = 600
# Decimals keep about 66 digits, so a sum that loses 40 of them is a zero spoilt by rounding.
_KEPT_BITS = 220
_NOISE = 10**40


class TooComplex(ArithmeticError):
    """The value has too many terms in its symbols to be worked or read."""


class OutOfWork(TooComplex):
    """The work that `work_limit` allows is spent."""


_products_left: ContextVar[list[int] | None] = ContextVar("products_left", default=None)


@contextmanager
def work_limit(products: int) -> Iterator[None]:
    """Raise OutOfWork once long sums have been multiplied this many times, term by term."""
    token = _products_left.set([products])
    try:
        yield
    finally:
        _products_left.reset(token)


def _spend(products: int) -> None:
    """Count work against the limit, in products of two short terms."""
    if left := _products_left.get():
        left[0] -= products
        if left[0] < 0:
            raise OutOfWork


def _weight(terms: Terms) -> int:
    """How many products of short terms one of these costs, judged by the last."""
    last = next(reversed(terms.values()))
    return 1 + (last.numerator.bit_length() + last.denominator.bit_length()) // _BITS_A_PRODUCT


def atoms_of(terms: Iterable[Monomial]) -> set[Atom]:
    return {atom for _, powers in terms for atom, _ in powers}


def add(left: Terms, right: Terms, approximate: bool = False) -> Terms:
    result = dict(left)
    for monomial, coefficient in right.items():
        _gather(result, monomial, coefficient, approximate)
    return result


def _gather(terms: Terms, monomial: Monomial, coefficient: Fraction, approximate: bool) -> None:
    if monomial not in terms:
        terms[monomial] = coefficient
        return
    summed = terms[monomial] + coefficient
    if not summed or (approximate and abs(summed) * _NOISE < abs(coefficient)):
        del terms[monomial]
    else:
        terms[monomial] = summed


@lru_cache(maxsize=1 << 16)
def join_powers(left: Powers, right: Powers) -> Powers:
    powers = dict(left)
    for atom, power in right:
        powers[atom] = powers.get(atom, 0) + power
    return tuple(sorted(item for item in powers.items() if item[1]))


def invert_powers(powers: Powers) -> Powers:
    return tuple((atom, -power) for atom, power in powers)


def multiply(left: Terms, right: Terms, approximate: bool = False) -> Terms:
    if (products := len(left) * len(right)) > MOST_PRODUCTS:
        raise TooComplex
    if products > _SHORT:
        _spend(products * _weight(left) * _weight(right))
    result: Terms = {}
    for (root, powers), coefficient in left.items():
        for (other_root, other_powers), other in right.items():
            product, shared = coefficient * other, gcd(root, other_root)
            joined = join_powers(powers, other_powers) if powers and other_powers else powers or other_powers
            monomial = (root * other_root // shared**2, joined)
            _gather(result, monomial, product * shared if shared > 1 else product, approximate)
    return result


def split_content(terms: Terms) -> tuple[Fraction, Monomial, Terms]:
    """The common fraction and monomial, and what remains: whole coefficients, the first one positive."""
    exponents = [dict(powers) for _, powers in terms]
    lowest = ((atom, min(each.get(atom, 0) for each in exponents)) for atom in sorted(atoms_of(terms)))
    common = tuple(item for item in lowest if item[1])
    root = gcd(*(root for root, _ in terms))
    inverse = invert_powers(common)
    rest = {(own // root, join_powers(powers, inverse)): value for (own, powers), value in terms.items()}
    content = Fraction(
        gcd(*(c.numerator for c in rest.values())), lcm(*(c.denominator for c in rest.values()))
    )
    if rest[in_order(rest)[0]] < 0:
        content = -content
    return content, (root, common), {monomial: value / content for monomial, value in rest.items()}


def in_order(terms: Terms) -> list[Monomial]:
    """The monomials in reading order: by falling powers of each atom, with plain numbers before roots."""
    atoms = sorted(atoms_of(terms))
    return sorted(terms, key=lambda monomial: _rank(monomial, atoms))


def _rank(monomial: Monomial, atoms: list[Atom]) -> tuple[int, ...]:
    powers = dict(monomial[1])
    return (*(-powers.get(atom, 0) for atom in atoms), monomial[0])


def divide(terms: Terms, factor: Terms, approximate: bool) -> Terms | None:
    """The quotient by a polynomial with no content, or None if long division leaves a remainder."""
    if len(terms) < 2 or not atoms_of(factor) <= atoms_of(terms):
        return None
    content, common, rest = split_content(terms)
    atoms = sorted(atoms_of(rest) | atoms_of(factor))
    ranks: dict[Monomial, tuple[int, ...]] = {}
    lead = in_order(factor)[0]
    inverse = {(lead[0], invert_powers(lead[1])): 1 / (factor[lead] * lead[0])}
    quotient: Terms = {}
    for _ in range(4 * len(terms) + 20):
        ranks.update({monomial: _rank(monomial, atoms) for monomial in rest.keys() - ranks.keys()})
        _spend(len(rest) // 4)
        first = min(rest, key=ranks.__getitem__)
        step = multiply({first: rest[first]}, inverse)
        if any(power < 0 for _, powers in step for _, power in powers):
            return None
        quotient = add(quotient, step)
        rest = add(rest, multiply({m: -c for m, c in step.items()}, factor), approximate)
        if not rest:
            return multiply(quotient, {common: content})
    return None


def evaluate(terms: Terms, sample: Sample) -> Decimal:
    with localcontext(PRECISION):
        values = {atom: atom.decimal(sample) for atom in atoms_of(terms)}
        result = Decimal(0)
        for (root, powers), coefficient in terms.items():
            term = to_decimal(coefficient) * _root(root)
            for atom, power in powers:
                term *= values[atom] ** power
            result += term
        return result


@lru_cache(maxsize=4096)
def _root(radicand: int) -> Decimal:
    return PRECISION.sqrt(radicand)


def in_decimals(terms: Terms) -> Terms:
    """The same sum with every constant folded into a rounded coefficient."""
    result: Terms = {}
    for (root, powers), coefficient in terms.items():
        constants = tuple(item for item in powers if not item[0].symbols)
        if constants or root > 1:
            coefficient *= Fraction(evaluate({(root, constants): Fraction(1)}, {}))
            powers = tuple(item for item in powers if item[0].symbols)
        _gather(result, (1, powers), _rounded(coefficient), approximate=True)
    return result


def _rounded(number: Fraction) -> Fraction:
    above, below = number.numerator, number.denominator
    if below.bit_length() < _KEPT_BITS:
        return number
    shift = _KEPT_BITS - above.bit_length() + below.bit_length()
    return Fraction((above << shift) // below, 1 << shift) if shift > 0 else Fraction(above // below)
