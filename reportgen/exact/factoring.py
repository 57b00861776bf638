"""Factors of a polynomial, from SymPy."""

from __future__ import annotations

from fractions import Fraction
from functools import lru_cache
from math import gcd

from reportgen.exact import terms as sums
from reportgen.exact.terms import Monomial, Terms

Factor = tuple[tuple[Monomial, Fraction], ...]

# Larger polynomials rarely factor, and trying can take minutes.
_MOST_TERMS, _MOST_ATOMS, _MOST_DEGREE, _MOST_BITS = 60, 7, 40, 256


def factorise(terms: Terms) -> tuple[Fraction, dict[Factor, int]]:
    """A number and factors whose product is the polynomial, which must have no content."""
    return _factorise(tuple(sorted(terms.items())))


@lru_cache(maxsize=4096)
def _factorise(polynomial: Factor) -> tuple[Fraction, dict[Factor, int]]:
    terms = dict(polynomial)
    atoms = sorted(sums.atoms_of(terms))
    roots = sorted({root for root, _ in terms} - {1})
    rows = [
        (*(dict(powers).get(atom, 0) for atom in atoms), *(int(root == each) for each in roots))
        for root, powers in terms
    ]
    columns = list(zip(*rows, strict=True))
    plainly_irreducible = any(sum(column) == 1 for column in columns)
    if len(terms) == 2:
        # Two terms factor only as like powers do, and a sum of two squares does not.
        shared = gcd(*rows[0], *rows[1])
        plainly_irreducible |= shared == 1 or (shared == 2 and min(terms.values()) > 0)
    too_large = len(terms) > _MOST_TERMS or len(columns) > _MOST_ATOMS or max(map(sum, rows)) > _MOST_DEGREE
    too_large |= any(number.numerator.bit_length() > _MOST_BITS for number in terms.values())
    if plainly_irreducible or too_large or not atoms:
        return Fraction(1), {polynomial: 1}

    from sympy import ZZ
    from sympy.polys.rings import ring

    polynomials = ring([f"g{index}" for index in range(len(columns))], ZZ)[0]
    whole = polynomials(dict(zip(rows, map(int, terms.values()), strict=True)))
    number, found = whole.factor_list()
    scale, factors = Fraction(int(number)), {}
    for factor, power in found:
        rebuilt: Terms = {}
        for exponents, coefficient in factor.items():
            root = next((r for r, used in zip(roots, exponents[len(atoms) :], strict=True) if used), 1)
            powers = tuple((atom, used) for atom, used in zip(atoms, exponents, strict=False) if used)
            rebuilt[root, powers] = Fraction(int(coefficient))
        if rebuilt[sums.in_order(rebuilt)[0]] < 0:
            rebuilt, scale = {m: -c for m, c in rebuilt.items()}, scale * (-1) ** power
        factors[tuple(sorted(rebuilt.items()))] = power
    return scale, factors
