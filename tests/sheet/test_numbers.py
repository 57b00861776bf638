"""How exact values are printed."""

from fractions import Fraction

import pytest

from reportgen.exact import PI, Exact, sqrt
from reportgen.formula.numbers import Printer
from tests.sheet.plain import text

a, h, L, w = map(Exact.symbol, "ahLw")
EI = Exact.symbol("E") * Exact.symbol("I")


def number(*fraction):
    return Exact(Fraction(*fraction))


@pytest.mark.parametrize(
    ("value", "printed"),
    [
        (number(1, 4), "0.25"),
        (number(2, 3), "(2)/(3)"),
        (number(709, 26), "27.269"),
        (number(-1, 100_000), "−10×10^−6"),
        (number(200_000_000), "200×10^6"),
        (number(390625, 3), "130208"),
        (number(99999951, 10**8), "1.0000"),
        (Exact(4 - Fraction(1, 10**55), approximate=True), "4"),
        (sqrt(number(32)), "4√(2)"),
        (2 / sqrt(number(17)), "(2)/(√(17))"),
        (26 + 6 * sqrt(number(3)), "36.392"),
        (PI / 4, "(π)/(4)"),
        (5 * w * L**4 / (384 * EI), "(5wL^4)/(384EI)"),
        (a / sqrt(a * a + h * h), "(a)/(√(a^2+h^2))"),
        (sqrt(a * a + h * h) ** 3, "(a^2+h^2)^3/2"),
    ],
)
def test_a_value_in_the_working(value, printed):
    assert text(Printer(5, {}).value(value)).replace(" ", "") == printed


def test_digits_sets_the_significant_figures():
    assert [text(Printer(digits, {}).rounded(number(1240, 3))) for digits in (3, 5, 8)] == [
        "413",
        "413.33",
        "413.33333",
    ]


def test_an_answer_has_an_exact_form_only_if_it_is_short():
    assert text(Printer(5, {}).closed(number(709, 26))) == "(709)/(26)"
    assert Printer(5, {}).closed(number(10**9 + 7, 10**6 + 3)) is None
