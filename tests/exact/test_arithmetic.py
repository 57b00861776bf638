"""Sums, products and quotients against mpmath, and the normal form by the laws of algebra."""

import pickle
import random
import re
from fractions import Fraction

import pytest

from reportgen.exact import ONE, PI, Exact, TooComplex, python_text, sqrt, substitute, total
from reportgen.exact.terms import OutOfWork, work_limit
from tests.exact.oracle import SAMPLE, E, I, L, a, agrees, mp, random_value, real


def values(seed, count, depth, symbols=True):
    rng = random.Random(seed)
    return [random_value(rng, depth, symbols) for _ in range(count)]


@pytest.mark.parametrize("symbols", [False, True])
def test_random_values_agree_with_mpmath(symbols):
    for value, expected in values(1, 300, 4, symbols):
        assert agrees(value, expected), value


def test_the_text_of_a_value_has_its_value():
    names = {name: real(number) for name, number in SAMPLE.items()}
    names |= {name: getattr(mp, name) for name in ("sqrt", "sin", "cos", "pi", "mpf")}
    names |= {"EI": names["E"] * names["I"], "Abs": abs}
    for value, _ in values(2, 300, 3):
        text = re.sub(r"(?<![\w.])[\d.]+(e[-+]?\d+)?", r'mpf("\g<0>")', python_text(value))
        assert agrees(value, eval(text, names), digits=20), value


def test_equal_values_are_equal_and_hash_alike_whatever_their_making():
    made = [value for value, _ in values(3, 240, 2)]
    for x, y, z in zip(made[::3], made[1::3], made[2::3], strict=True):
        pairs = [((x + y) * z, z * y + x * z), ((x - y) * (x + y), x**2 - y**2), ((x + y) - y, x)]
        for left, right in pairs + ([(x * y / y, x), (x / y + z, (x + z * y) / y)] if y else []):
            assert left == right
            assert hash(left) == hash(right)
        assert x + 1 != x


def test_substituting_numbers_gives_the_value_at_them():
    numbers = {name: Exact(number) for name, number in SAMPLE.items()}
    for value, expected in values(4, 150, 3):
        assert agrees(substitute(value, numbers), expected, {}), value


@pytest.mark.parametrize(
    ("value", "text"),
    [
        (Exact(Fraction(1240, 3)) / (E * I), "1240/(3*EI)"),
        ((L**2 - a**2) / (L - a), "L + a"),
        (a**2 * (L**2 - 2 * L * a + a**2) / (3 * L), "a**2*(L - a)**2/(3*L)"),
        (1 / (1 + sqrt(Exact(2))), "sqrt(2) - 1"),
        (sqrt(Exact(6)) * sqrt(Exact(10)), "2*sqrt(15)"),
        (1 / L - 1 / (L + a), "a/(L*(L + a))"),
        (-PI * L / 4, "-pi*L/4"),
        (L - L, "0"),
    ],
)
def test_a_value_is_written_in_lowest_terms(value, text):
    assert python_text(value) == text


def test_a_quotient_by_many_roots_turns_into_a_marked_decimal():
    primes = (2, 3, 5, 7, 11, 13)
    value = 1 / total(sqrt(Exact(prime)) for prime in primes)
    assert value.approximate
    assert (value * L + 1).approximate
    assert agrees(value, 1 / sum(map(mp.sqrt, primes)), digits=55)


def test_coefficients_are_found_only_of_a_polynomial():
    assert (3 * L**2 / a + 5).coefficients("L") == {2: 3 / a, 0: 5}
    assert (1 / (L + 1)).coefficients("L") is sqrt(L).coefficients("L") is None


def test_division_by_a_hidden_zero_raises():
    with pytest.raises(ZeroDivisionError):
        ONE / (sqrt(Exact(8)) - 2 * sqrt(Exact(2)))


def test_long_algebra_and_huge_numbers_raise_too_complex():
    with pytest.raises(OutOfWork), work_limit(1000):
        (L + a + E + I) ** 12
    for huge in (Exact(10**400), PI * 10**400):
        with pytest.raises(TooComplex):
            huge.at()


def test_a_value_survives_pickling():
    value = sqrt(L**2 + a**2) / (L + PI)
    copy = pickle.loads(pickle.dumps(value))
    assert (copy, copy.symbols) == (value, {"L", "a"})
