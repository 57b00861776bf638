"""Inverse questions and largest deflections at their edges, against closed forms."""

import math

import pytest

import reportgen
from tests.sheet.plain import page
from tests.solving.test_samples import evaluate

CANTILEVER = '[nodes]\nA = 0\nB = "{}"\n[supports]\nA = "fixed"\n'
SPAN = '[nodes]\nA = 0\nB = "L/2"\nC = "L"\n[supports]\nA = "pin"\nC = "roller"\n'
TIP = '[[loads]]\nforce = "P"\nat = "B"\n'


def answers(text):
    """The sheet is composed too, so that its own check runs."""
    assert page(text)
    return reportgen.solve(reportgen.loads(text)).answers


@pytest.mark.parametrize("load", ['force = "10*sin(theta)"', 'force = -10\ndirection = "theta"'])
@pytest.mark.parametrize(
    ("unit", "told", "roots"),
    [
        ("", "deg", [30, 150]),
        ('unit = "deg"', "deg", [30, 150]),
        ('unit = "rad"', "rad", [math.pi / 6, 5 * math.pi / 6]),
    ],
)
def test_an_unknown_angle_is_in_degrees_unless_radians_are_asked_for(load, unit, told, roots):
    find = f'[[find]]\nreaction = "A"\nequals = 5\nunknown = "theta"\n{unit}'
    found = answers(f'{CANTILEVER.format(4)}[[loads]]\n{load}\nat = "B"\n{find}')
    assert [(each.value, each.unit) for each in found] == [(pytest.approx(root), told) for root in roots]


def test_an_unknown_turn_of_a_support_is_in_radians():
    load = '[[loads]]\nsettlement = "t"\nat = "A"\ndirection = "clockwise"\n'
    (found,) = answers(
        f'{CANTILEVER.format(4)}{load}[[find]]\ndeflection = "B"\nequals = "8 mm"\nunknown = "t"'
    )
    assert (found.value, found.unit) == (pytest.approx(0.002), "rad")


def test_a_symbol_before_a_unit_is_a_pure_number():
    text = CANTILEVER.format(4) + TIP.replace("P", "(2*P) N")
    text += '[[find]]\nreaction = "A"\nequals = 10\nunknown = "P"\n'
    assert [(each.value, each.unit) for each in answers(text)] == [(5000, "")]
    with pytest.raises(reportgen.InputError, match="kN"):
        reportgen.loads(text + 'unit = "kN"')


def test_an_unknown_length_may_be_a_cube_root():
    (found,) = answers(
        f'{CANTILEVER.format("L")}{TIP}[[find]]\ndeflection = "B"\nequals = 0.01\nunknown = "L"'
    )
    assert evaluate(found.exact) ** 3 == pytest.approx(evaluate("0.03*EI/P"))


def test_the_load_for_a_stated_largest_deflection():
    span = SPAN + '[values]\nL = 6\nEI = 1000\n[[loads]]\ndistributed = "w"\non = "AC"\n'
    (found,) = answers(span + '[[find]]\nmax_deflection = "AC"\nequals = "10 mm"\nunknown = "w"')
    assert found.value == pytest.approx(0.01 * 384 * 1000 / (5 * 6**4))


@pytest.mark.parametrize(
    ("structure", "run", "size", "place"),
    [
        (CANTILEVER.format("L") + TIP, "AB", "P*L**3/(3*EI) + w*L**4/(8*EI)", "L"),
        (SPAN + TIP, "AC", "P*L**3/(48*EI) + 5*w*L**4/(384*EI)", "L/2"),
        (
            SPAN.replace('B = "L/2"\n', "") + '[beams]\nK = 1\n[analysis]\neffects = ["bending", "shear"]\n',
            "AC",
            "5*w*L**4/(384*EI) + w*L**2/(8*GA)",
            "L/2",
        ),
    ],
    ids=["cantilever", "span", "shear"],
)
def test_the_largest_deflection_is_found_where_no_symbol_moves_it(structure, run, size, place):
    found = answers(
        f'{structure}[[loads]]\ndistributed = "w"\non = "{run}"\n[[find]]\nmax_deflection = "{run}"'
    )
    assert [evaluate(each.exact) for each in found] == pytest.approx([evaluate(size), evaluate(place)])


@pytest.mark.parametrize("factor", ['I = "500e6 mm^4"', 'E = "200 GPa"'])
def test_a_rigidity_under_values_is_refused_beside_one_of_its_factors(factor):
    text = f'{CANTILEVER.format(4)}{TIP}[beams]\n{factor}\n[values]\nEI = 5\n[[find]]\ndeflection = "B"'
    with pytest.raises(reportgen.InputError, match="this value would not be used"):
        reportgen.loads(text)


@pytest.mark.parametrize(
    ("section", "value"), [("EI = 1000", "EI = 77"), ("width = 0.2\ndepth = 0.4", "I = 77")]
)
def test_a_value_that_the_section_overrides_is_warned_of_and_not_printed(section, value):
    text = f'{CANTILEVER.format(4)}{TIP}[beams]\n{section}\n[values]\n{value}\n[[find]]\ndeflection = "B"'
    (warning,) = reportgen.solve(reportgen.loads(text)).warnings
    assert "every section gives" in warning
    assert value not in page(text)
