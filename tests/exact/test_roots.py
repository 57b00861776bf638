"""The roots of equations, against SymPy and closed forms."""

import random
from fractions import Fraction

import pytest
import sympy

from reportgen.exact import Exact, TooComplex, cos, radians, sqrt, total
from reportgen.exact.roots import real_roots
from tests.exact.oracle import L, a, agrees, mp

x = Exact.symbol("x")


def test_random_polynomials_have_the_real_roots_that_sympy_finds():
    rng = random.Random(1)
    for _ in range(60):
        numbers = [rng.randint(1, 4), *(rng.randint(-6, 6) for _ in range(rng.randint(1, 5)))]
        found = real_roots(total(c * x**n for n, c in enumerate(reversed(numbers))), "x")
        expected = sorted({float(root) for root in sympy.Poly(numbers, sympy.Symbol("x")).real_roots()} - {0})
        assert sorted(root.at() for root in found) == pytest.approx(expected, rel=1e-12), numbers


def test_roots_in_symbols_are_closed_forms():
    # The level points of a propped cantilever under a uniform load, and of a span under a triangular one.
    assert set(real_roots(8 * x**2 - 15 * L * x + 6 * L**2, "x")) == {
        L * (15 + sign * sqrt(Exact(33))) / 16 for sign in (1, -1)
    }
    roots = real_roots(15 * x**4 - 30 * L**2 * x**2 + 7 * L**4, "x")
    assert sum(agrees(root / L, mp.sqrt(1 - mp.sqrt(mp.mpf(8) / 15))) for root in roots) == 1
    assert real_roots((x - a) ** 2 * (x**2 + L**2), "x") == [a]


def test_an_unknown_under_a_root_or_in_a_cosine_is_searched_for():
    assert real_roots(sqrt(x**2 + 9) - 5, "x") == [4]
    assert real_roots(sqrt(x**2 + L**2) - 2 * x, "x")[0].at({"L": Fraction(3)}) == pytest.approx(3**0.5)
    assert real_roots(2 * cos(radians(x)) - 1, "x") == [60, 300]


def test_an_equation_with_no_closed_form_raises():
    with pytest.raises(TooComplex):
        real_roots(x**3 + a * x + L, "x")
