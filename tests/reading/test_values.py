"""The grammar of values: what each means, what is refused, and what is only doubted."""

import math
import random
from fractions import Fraction

import pytest

from reportgen.exact import PI, Exact, sqrt
from tests.reading.files import beam, faults, loaded, read, refusal, warnings

L, P, E, a, w = map(Exact.symbol, "LPEaw")
EI = E * Exact.symbol("I")


def with_force(typed, *changes):
    return beam("48", f'"{typed}"', *changes)


def value(typed):
    return read(with_force(typed)).loads[0].size.value


@pytest.mark.parametrize(
    ("typed", "meant"),
    [
        ("0.1", Fraction(1, 10)),
        (".5", Fraction(1, 2)),
        ("+5.", 5),
        ("2E3", 2000),
        ("1_000", 1000),
        ("1e–3", Fraction(1, 1000)),
        ("−٣٫٥", Fraction(-7, 2)),
        ("٢ر٥", Fraction(5, 2)),
        ("٢،٥", Fraction(5, 2)),
        ("0,250", Fraction(1, 4)),
        ("1250,500", Fraction(2501, 2)),
        ("1,250,000.5", Fraction(2500001, 2)),
        ("١٬٢٥٠", 1250),
        ("10 000", 10_000),
        ("10\u202f000", 10_000),
        ("50(10^6)", 50_000_000),
        ("50(10)^6", 50_000_000),
        ("12×10⁻⁶", Fraction(12, 10**6)),
        ("2 x 10^3", 2000),
        ("2·10^3", 2000),
        ("6 ÷ 4", Fraction(3, 2)),
        ("¾", Fraction(3, 4)),
        ("４８", 48),
        ("2 - 3 - 4", -5),
        ("12/3/2", 2),
        ("-2^2", -4),
        ("2^3^2", 512),
        ("2**-1", Fraction(1, 2)),
        ("8^(1/3)", 2),
        ("2 + 1.5*sqrt(3)", 2 + sqrt(Exact(27)) / 2),
        ("3√2", sqrt(Exact(18))),
        ("10sin(30) + COS(60°) + tan(45 deg)", Fraction(13, 2)),
        ("sin(90° - 60°)", Fraction(1, 2)),
        ("2πL", 2 * PI * L),
        ("3L/4", 3 * L / 4),
        ("w*L²/8", w * L * L / 8),
        ("2(L - a)(L + a)", 2 * L * L - 2 * a * a),
        ("P/(2a)", P / a / 2),
        ("2E", 2 * E),
        ("2EI", 2 * EI),
        ("AE", E * Exact.symbol("A")),
        ("2𝑃", 2 * P),
        ("P₁ - P١ + P1", Exact.symbol("P1")),
        ("θ + theta", 2 * Exact.symbol("theta")),
        *((name, Exact.symbol(name)) for name in ("S", "N", "gamma", "k", "w0", "ق")),
        *((f"2{name}", 2 * Exact.symbol(name)) for name in ("M", "K", "T", "n", "l", "h", "F")),
        ("2*k", 2 * Exact.symbol("k")),
        ("2 a", 2 * a),
    ],
)
def test_a_value_means_what_it_says(typed, meant):
    assert value(typed) == meant


def arithmetic(rng, depth):
    if depth == 0:
        return rng.choice(["2", "3", "0.5", "7.25", "12", "L", "a", "pi"])
    first, second = arithmetic(rng, depth - 1), arithmetic(rng, rng.randrange(depth))
    forms = [f"{first}{sign}{second}" for sign in "+-*/"]
    return rng.choice([*forms, *forms, f"({first})", f"-{first}", f"({first})^2", f"sqrt(1+({first})^2)"])


def test_random_arithmetic_agrees_with_python():
    rng, sample = random.Random(1), {"L": Fraction(73, 10), "a": Fraction(23, 10)}
    for _ in range(200):
        typed = arithmetic(rng, 3)
        meant = eval(typed.replace("^", "**"), {"sqrt": math.sqrt, "pi": math.pi, **sample})
        assert value(typed).at(sample) == pytest.approx(meant, rel=1e-9, abs=1e-9), typed


@pytest.mark.parametrize(
    ("typed", "fault", "shown"),
    [
        ("P/2a", "two_readings", "P/(2*a) or P/2*a"),
        ("1/2(3)", "two_readings", "1/(2*(3)) or 1/2*(3)"),
        ("L^2w", "two_readings", "L^(2*w) or L^2*w"),
        ("√2L", "two_readings", "sqrt(2*L) or sqrt(2)*L"),
        ("2·5", "two_readings", "2.5 or 2*5"),
        ("200 e6", "two_readings", "200e6 or 200*e6"),
        ("1.2e^-5", "two_readings", "1.2e-5 or 1.2*e^-5"),
        ("2 + 500 N", "unit_on_sum", "(2 + 500) N"),
        ("1,250", "ambiguous_comma", "1250 or 1.250"),
        ("١،٢٥٠", "ambiguous_comma", "1250 or 1.250"),
        ("1.250.000", "number_marks", "1.250.000"),
        ("1.250,5", "number_marks", "1.250,5"),
        ("1 1/2", "mixed_number", "(1 + 1/2)"),
        ("2½", "mixed_number", "(2 + ½)"),
        ("w + L + wL", "run_together", "w*L"),
        ("piL + L", "run_together", "pi*L"),
        ("2E1 + E1", "unit_or_symbol", "2*E1"),
        ("w L", "missing_sign", "w*L"),
        ("w(1 + a)", "missing_sign", "w*(1 + a)"),
        ("log(2)", "missing_sign", "only functions"),
        ("10cos30", "function_brackets", "cos(30)"),
        ("P*sinθ", "function_brackets", "sin(θ)"),
        ("sin 45", "function_brackets", "sin(45)"),
        ("sqrt2", "function_brackets", "sqrt(2)"),
        ("sin(pi/6)", "degrees_only", "degrees"),
        ("P kN", "unit_after_name", "(P) kN"),
        ("10*kN", "unit_not_last", "kN"),
        ("10 kN + 5 kN", "unit_not_last", "kN"),
        ("10 kg", "unknown_unit", "kgf"),
        ("5 ton", "unknown_unit", "tonf"),
        ("5mN", "unknown_unit", "mN"),
        ("10 kN/m", "wrong_unit", "like kN."),
        ("2Ft", "wrong_joined_unit", "2*Ft"),
        ("2x", "x_reserved", "distance"),
        ("", "empty_value", "empty"),
        ("(2 + 3", "unfinished", "bracket"),
        ("2 + 3)", "stray_character", ")"),
        ("2(30°)", "stray_character", "°"),
        ("5%", "stray_character", "%"),
        ("①", "stray_character", "①"),
        ("__import__('os')", "stray_character", "_"),
        ("inf", "reserved_name", "inf"),
        ("1/(L - L)", "divide_by_zero", "zero"),
        ("tan(90)", "divide_by_zero", "zero"),
        ("sqrt(-4)", "negative_root", "negative"),
        ("2^L", "exponent", "power"),
        ("L^(1/3)", "exponent", "power"),
    ],
)
def test_a_faulty_value_is_refused_with_its_cure(typed, fault, shown):
    assert faults(with_force(typed)) == [fault]
    assert shown in refusal(with_force(typed)).text("en").splitlines()[-1]


def test_a_joined_unit_that_is_also_the_files_symbols_is_refused():
    assert faults(with_force("2k", "2.5", '"k"')) == ["unit_or_symbol"]
    assert faults(with_force("P", "2.5", '"a"', "200 GPa", "2Pa")) == ["unit_or_symbol"]


@pytest.mark.parametrize(
    ("typed", "warning"),
    [
        ("0.2×103", "dropped_power"),
        ("1(103)", "dropped_power"),
        ("12*10-6", "dropped_power"),
        ("1O", "maybe_other"),
        ("2El", "maybe_other"),
        ("2*PI", "maybe_other"),
        ("2x10", "maybe_other"),
        ("10*KN", "maybe_unit"),
        ("10/m", "maybe_unit"),
        ("wL + L", "maybe_product"),
        ("wL2/8 + L", "maybe_product"),
        ("Pa + a", "maybe_product"),
    ],
)
def test_a_likely_slip_is_warned_of(typed, warning):
    assert warnings(with_force(typed)) == [warning]


@pytest.mark.parametrize("typed", ["2*100", "P1 + P2", "w*L^2/8", "x1", "2*10^2", "w0*L + EI/L^2", "Pa"])
def test_an_ordinary_value_draws_no_warning(typed):
    assert warnings(with_force(typed)) == []


def test_a_spaced_unit_that_is_also_a_symbol_is_warned_of():
    assert warnings(with_force("2 T", "200 GPa", "T")) == ["read_as_unit"]


@pytest.mark.parametrize(
    ("typed", "coefficients"),
    [("2 + 0.5x^2", (2, 0, Fraction(1, 2))), ("w*(1 - x/5)", (w, -w / 5)), ("(3000x) N/m", (0, 3))],
)
def test_a_distributed_load_may_be_a_polynomial(typed, coefficients):
    assert read(loaded(f'distributed = "{typed}"\non = "AC"')).loads[0].stretches[0].intensity == coefficients


@pytest.mark.parametrize("typed", ["1/x", "sin(x)", "sqrt(x)", "1/(1 + x)"])
def test_a_distributed_load_may_be_no_other_function(typed):
    assert faults(loaded(f'distributed = "{typed}"\non = "AB"')) == ["not_polynomial"]


@pytest.mark.parametrize("typed", ["2X", "3x2"])
def test_a_slip_for_x_is_warned_of(typed):
    assert warnings(loaded(f'distributed = "{typed}"\non = "AB"')) == ["maybe_other"]


def test_symbols_get_numbers_that_keep_a_root_real():
    problem = read(with_force("sqrt(a - L)"))
    assert problem.sample["a"] > problem.sample["L"]
    assert faults(with_force("sqrt(a - L) + sqrt(L - a)")) == ["never_real"]
