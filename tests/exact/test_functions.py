"""Roots, trigonometry and factors against SymPy and mpmath."""

import random
from fractions import Fraction
from math import prod

import pytest
import sympy

from reportgen.exact import PI, Exact, Order, absolute, angle_of, cos, radians, sin, sqrt, substitute
from reportgen.exact.squares import split_square
from reportgen.exact.text import factored
from tests.exact.oracle import L, a, agrees, mp


def test_square_factors_are_those_of_sympy():
    rng = random.Random(1)
    made = [rng.randrange(1, 10 ** rng.randint(1, 6)) * rng.randrange(1, 9999) ** 2 for _ in range(300)]
    for number in (
        *range(1, 200),
        101**2 * 97,
        101 * 103 * 107,
        49_999**3,
        50_021 * 50_023,
        50_021**4 * 6,
        *made,
    ):
        factors = sympy.factorint(number).items()
        assert split_square(number) == (
            prod(p ** (n // 2) for p, n in factors),
            prod(p for p, n in factors if n % 2),
        )


def test_a_root_that_cannot_be_reduced_is_a_marked_decimal():
    number = sympy.nextprime(10**20) ** 2 * sympy.nextprime(10**21)
    root = sqrt(Exact(int(number)))
    assert root.approximate
    assert agrees(root, mp.sqrt(int(number)))


def test_roots_come_out_where_they_can():
    two = sqrt(Exact(2))
    assert sqrt(Exact(Fraction(9, 8))) == 3 * two / 4
    assert repr(sqrt(3 - 2 * two)) == "sqrt(2) - 1"
    assert sqrt(2 * L**2 + 4 * L * a + 2 * a**2) == two * (L + a)
    assert sqrt(L**2 + a**2) ** 2 == L**2 + a**2
    with pytest.raises(ValueError, match="negative"):
        sqrt(1 - two)


def test_the_root_of_a_square_keeps_its_sign_open_until_the_order_is_known():
    assert substitute(sqrt((a - L) ** 2), {"a": L + 3}) == substitute(absolute(a - L), {"L": a + 3}) == 3
    assert sqrt((a - L) ** 2, Order().assuming(L - a).sign) == L - a


def test_sines_and_cosines_agree_with_mpmath_and_with_each_other():
    for degrees in range(-365, 730, 5):
        sine, cosine = sin(radians(Exact(degrees))), cos(radians(Exact(degrees)))
        assert agrees(sine, mp.sin(mp.radians(degrees)))
        assert agrees(cosine, mp.cos(mp.radians(degrees)))
        assert sine**2 + cosine**2 == 1
        assert bool(sine.atoms) == bool(degrees % 15)


def test_identities_that_the_normal_form_cannot_see_still_cancel():
    twenty = radians(Exact(20))
    assert 2 * sin(twenty) * cos(twenty) == sin(2 * twenty)
    assert (L * sin(a)) ** 2 + (L * cos(a)) ** 2 == L**2


def test_the_angle_of_a_direction_is_right_in_every_quadrant():
    for x in range(-3, 4):
        for y in (-4, -3, 0, 1, 3):
            expected = mp.atan2(y, x) % (2 * mp.pi)
            assert agrees(angle_of(Exact(x), Exact(y)), expected)
            if y:
                assert agrees(angle_of(L - 5, a - 5), expected, {"L": Fraction(x + 5), "a": Fraction(y + 5)})
    assert repr(angle_of(-sqrt(Exact(3)), Exact(1)) / PI) == "5/6"


@pytest.mark.parametrize(
    "text",
    [
        "L**2 + a**2",
        "4*L**2 - 9*a**2",
        "L**3 + 8*a**3",
        "L**4 + 4*a**4",
        "L**2 + a**3",
        "L**3 - 3*L*a**2 + 2*a**3",
    ],
)
def test_polynomials_have_as_many_factors_as_in_sympy(text):
    found = factored(eval(text, {"L": L, "a": a})).sums
    assert sorted(power for _, power in found) == sorted(power for _, power in sympy.factor_list(text)[1])
