"""Input at each limit is read, and input just past it is refused."""

import subprocess
import sys

import pytest

from tests.reading.files import BEAM, answer, beam, faults, read


def long_beam(count, supports='N0 = "fixed"', place=str):
    nodes = "".join(f'N{index} = "{place(index)}"\n' for index in range(count))
    return f'[nodes]\n{nodes}[supports]\n{supports}\n[[find]]\ndeflection = "N1"\n'


def ladder(extra):
    """A determinate truss of 500 nodes and 997 bars, with some more."""
    nodes = "".join(f"L{i} = [{4 * i}, 0]\nU{i} = [{4 * i}, 3]\n" for i in range(250))
    bars = [f"L{i}-U{i}" for i in range(250)] + [f"U{i}-L{i + 1}" for i in range(extra)]
    bars += [f"{a}{i}-{b}{i + 1}" for i in range(249) for a, b in ("LL", "UU", "LU")]
    supports = 'L0 = "pin"\nL249 = "roller"'
    return f"[nodes]\n{nodes}[bars]\nmembers = {bars}\n[supports]\n{supports}\n[find]\nenergy = true"


def test_500_nodes_and_1000_members_are_the_most():
    assert len(read(ladder(3)).members) == 1000
    assert faults(ladder(4)) == faults(long_beam(501)) == ["too_many"]


def test_degree_12_is_the_highest():
    def continuous(count):
        return long_beam(count, 'N0 = "pin"\n' + "".join(f'N{i} = "roller"\n' for i in range(1, count)))

    assert answer(continuous(14)) == 0
    assert faults(continuous(15)) == ["degree_too_high"]


@pytest.mark.parametrize(
    ("within", "past", "fault"),
    [
        ("1+" * 99 + "10", "1+" * 100 + "1", "too_long"),
        ("(" * 20 + "1" + ")" * 20, "(" * 21 + "1" + ")" * 21, "too_deep"),
        ("1e100", "1.1e100", "too_large"),
        ("1e-100", "1e-101", "too_large"),
        ("10^50*10^50", "10^60*10^60/10^60", "too_large"),
        ("9^9", "9^9^9", "too_large"),
        ("1e0", "1e999999999", "too_large"),
        ("pi^200", "pi^202", "too_large"),
        ("L^20", "L^21", "too_high"),
        ("L^10*a^10", "L^10*a^11", "too_high"),
        ("(a+b)^20", "(a+b+c+d)^20", "too_many_terms"),
        ("(1+pi)^3", "(1+pi)^3000", "too_many_terms"),
    ],
)
def test_an_expression_has_limits(within, past, fault):
    assert read(beam("48", f'"{within}"')).loads[0].size.value
    assert faults(beam("48", f'"{past}"')) == [fault]


@pytest.mark.parametrize(
    ("make", "fault"),
    [
        (lambda: "[[loads]]\n" * 25_001, "too_many_values"),
        (lambda: BEAM + '[[find]]\nmoment = "C"\n' * 2000, "too_many"),
        (lambda: BEAM + f"[values]\nP = {[1] * 2001}", "too_many"),
        (lambda: BEAM + "[values]\n" + "".join(f"v{i} = 1\n" for i in range(501)), "too_many"),
        (lambda: long_beam(101) + '[[loads]]\ntemperature = 1\non = "N0-N100"\n' * 51, "too_many_loaded"),
        (lambda: long_beam(31, place="a{}".format), "too_many_symbols"),
        (lambda: BEAM + '[[loads]]\nforce = "(a+b+c)^7*(a-b-c)^7"\nat = "C"\n' * 200, "too_complex"),
        (lambda: "?\n" * 100, "too_many_faults"),
        (lambda: beam("B = 5", "B = 5e99", "2.5", "2.5e99", "48", "1e99"), "too_many_symbols"),
    ],
)
def test_a_file_has_limits(make, fault):
    assert faults(make())[-1] == fault


@pytest.mark.parametrize("unit", ["\r", " ", "[", '" ', "”\u200f", "\\", "a", "1,"])
def test_a_long_run_of_one_mark_is_refused_in_linear_time(unit):
    assert faults(f'title = "{unit * 100_000}x\nformat = {unit * 100_000}')


def test_reading_a_metric_file_loads_no_large_library():
    script = (
        "import sys; from reportgen.reading.source import open_text; open_text(sys.stdin.read()).read();"
        "print(*{'mpmath', 'numpy', 'pint', 'pydantic', 'sympy'} & set(sys.modules))"
    )
    run = subprocess.run(
        [sys.executable, "-c", script], input=BEAM, capture_output=True, text=True, check=True
    )
    assert run.stdout.split() == []
