"""Units, and the numbers that [values] gives to symbols. The sizes here are the legal definitions."""

from fractions import Fraction as F

import pytest

from reportgen.exact import PI, Exact
from reportgen.reading.source import open_text
from tests.reading.files import answer, asking, beam, faults, loaded, read, truss, warnings

INCH, FOOT, POUND, KGF = F("0.0254"), F("0.3048"), F("0.0044482216152605"), F("0.00980665")
LENGTHS = {"mm": F(1, 1000), "cm": F(1, 100), "m": 1, "in": INCH, "ft": FOOT}
FORCES = {
    "N": F(1, 1000),
    "kN": 1,
    "MN": 1000,
    "kgf": KGF,
    "tonf": 1000 * KGF,
    "lb": POUND,
    "kip": 1000 * POUND,
}
STRESSES = {"Pa": F(1, 1000), "kPa": 1, "MPa": 1000, "GPa": 10**6, "psi": POUND / INCH**2}
STRESSES["ksi"] = 1000 * STRESSES["psi"]


def section(key, typed, head=""):
    text = head + "\n" + truss("EA = 1e5", f'{key} = "{typed}"')
    return read(text).members[0].section.given(key)


@pytest.mark.parametrize(("force", "length"), [("kN", "m"), ("N", "mm"), ("kip", "in"), ("tonf", "cm")])
def test_every_unit_has_its_exact_size_in_the_files_units(force, length):
    head = f'[units]\nforce = "{force}"\nlength = "{length}"'
    own_force, own_length = F(FORCES[force]), F(LENGTHS[length])
    for name, size in LENGTHS.items():
        assert section("depth", f"3 {name}", head) == 3 * size / own_length
    for name, size in FORCES.items():
        assert section("EA", f"3 {name}", head) == 3 * size / own_force
    for name, size in STRESSES.items():
        assert section("E", f"3 {name}", head) == 3 * size / own_force * own_length**2


@pytest.mark.parametrize(
    ("key", "typed", "meant"),
    [
        ("depth", "5/8 in", INCH * 5 / 8),
        ("depth", "(2 + 0.5) M", F(5, 2)),
        ("depth", "400MM", F(2, 5)),
        ("depth", "٤٠ سم", F(2, 5)),
        ("depth", "2 feet", 2 * FOOT),
        ("EA", "2k", 2000 * POUND),
        ("EA", "2 t", 2000 * KGF),
        ("EA", "5 KN", 5),
        ("EA", "٥ كيلو نيوتن", 5),
        ("EA", "2 طن", 2000 * KGF),
        ("I", "500e6 mm4", F(1, 2000)),
        ("I", "500(10⁶) mm⁴", F(1, 2000)),
        ("E", "200 N/mm2", 200_000),
        ("E", "200 Gpa", 200_000_000),
        ("E", "2 kN mm^-2", 2_000_000),
        *(("EI", f"7 {unit}", 7) for unit in ("kN.m2", "kN·m²", "kN-m^2", "kN m2", "kNm2", "kN*m**2")),
        ("L_over_A", "5 /cm", 500),
        ("L_over_A", "0.5 m/cm^2", 5000),
        *(
            ("alpha", f"12e-6{unit}", F(12, 10**6))
            for unit in (" m/m/°C", "/°c", " 1/℃", " /C", "/K", " /oC")
        ),
    ],
)
def test_units_are_read_as_people_spell_them(key, typed, meant):
    assert section(key, typed) == meant


def test_a_load_may_be_per_running_metre():
    assert read(loaded('distributed = "2 t/m\'"\non = "AC"')).loads[0].stretches[0].intensity == (2000 * KGF,)


def test_an_answer_comes_in_the_unit_asked_for():
    assert answer(beam('"mm"', '"in"')) == F(1, 80) / INCH
    # PL²/16EI
    assert answer(asking('rotation = "A"\nunit = "°"')) == F(3, 400) * 180 / PI
    assert answer(asking('moment = "C"\nunit = "N.mm"')) == 60_000_000


def heated(alpha, rise, values=""):
    """How much the 8 m tie grows, in millimetres."""
    text = loaded(f'temperature = "{rise}"\non = "AB"', truss("EA = 1e5", f'alpha = "{alpha}"'))
    return asking('deflection = "B"\ndirection = "right"\nunit = "mm"', text) + f"[values]\n{values}"


@pytest.mark.parametrize(
    ("alpha", "rise", "values"),
    [
        ("1e-5", "50", ""),
        ("1e-5", "50 °F", ""),
        ("1e-5 /°F", "50", ""),
        ("1e-5 /°C", "90 °F", ""),
        ("1e-5 /°C", "50K", ""),
        ("1e-5 /°C", "T", 'T = "90 °F"'),
        ("1e-5", "50 °C", 'P = "2F"'),
    ],
)
def test_temperatures_and_alpha_share_one_degree(alpha, rise, values):
    assert answer(heated(alpha, rise, values)) == 4


def test_a_bare_temperature_among_both_degrees_is_refused():
    assert faults(heated("1e-5 /°C", "50", 'T = "90 °F"')) == ["which_degree"]


def valued(values, *changes):
    return beam('title = "Beam"', f"[values]\n{values}", *changes)


SECTION = 'E = "200 GPa"\nI = "50e6 mm^4"\n\n[supports]'


@pytest.mark.parametrize(
    "text",
    [
        valued('L = "500 cm"', "2.5", '"L/2"', "B = 5", 'B = "L"'),
        valued('P = "2Q"\nQ = "24000 N"', "48", '"P"'),
        valued("P = [48, 60]", "48\n", '"P"\n'),
        valued("P = { from = 48, to = 60, step = 4 }", "48\n", '"P"\n'),
        valued('E = "200 GPa"\nI = "50e6 mm^4" ', SECTION, "[supports]"),
        valued('E = "100 GPa"\nI = "50e6 mm^4" ', SECTION, 'EI = "2EI"\n[supports]'),
        valued("EI = 5000", SECTION, 'EI = "2EI"\n[supports]'),
        valued("EI = 5000", SECTION, 'EI = "2*E*I"\n[supports]'),
        valued("EI = 5000", SECTION, 'I = "2I"\n[supports]'),
        valued("EI = 10000\nE = 2e8", SECTION, "[supports]"),
        valued('w = "3 kN/m"\nL = "8 m"', "48", '"w*(L + L)"'),
        valued('L = "4 m"', "48", '"3*L^2"'),
        valued('a = "3 m"\nb = "4 m"', "B = 5", 'B = "sqrt(a^2 + b^2)"'),
        valued('a = "2 m"', "B = 5", 'B = "2(a + 0.5)"'),
        valued('theta = "0.5 rad"', "48", '"48(sin(theta)^2 + cos(theta)^2)"'),
        valued('theta = "30 deg"', "48", '"96*sin(theta)"'),
        valued('θ = "(pi/6) rad"', "48", '"(96000*sin(theta)) N"'),
        valued('theta = 60\nphi = "90 - theta"', "48", '"96*sin(phi)"'),
        valued('theta = "90°"', 'at = "C"', 'at = "C"\ndirection = "-theta"'),
    ],
)
def test_values_fill_the_symbols(text):
    assert answer(text) == F(25, 2)
    assert warnings(text) == []


def test_each_choice_of_a_list_or_a_range_can_be_read():
    source = open_text(
        valued('P = [1, 2, 3]\nQ = { from = "1 N", to = "2.1 N", step = "0.5 N" }', "48", '"P + Q"')
    )
    assert {name: each.count for name, each in source.problems[0].offered({}).items()} == {"P": 3, "Q": 3}
    assert source.read([{"P": 1, "Q": 2}]).loads[0].size.value == F(2002, 1000)


def test_a_value_may_hold_a_symbol():
    assert answer(valued('P = "48Q"', "48\n", '"P"\n')) == Exact.symbol("Q") * 25 / 2


def test_an_unused_value_is_warned_of():
    assert warnings(valued("p = 48", "48\na", '"P"\na')) == ["unused_value"]


@pytest.mark.parametrize(
    ("text", "fault"),
    [
        (beam("200 GPa", "200 kN"), "wrong_unit"),
        (beam("mm^4", "mm^2"), "wrong_unit"),
        (beam("200 GPa", "200 kN/m*m"), "unit_not_last"),
        (beam('"mm"', '"kN"'), "wrong_unit"),
        (beam('"mm"', '"mms"'), "not_a_unit"),
        (beam("[beams]", '[beams]\nK = "1.2 m"'), "no_unit_here"),
        (beam('title = "Beam"', '[units]\nforce = "m"'), "unknown_word"),
        (beam('title = "Beam"', 'units = "SI"'), "need_table"),
        (beam('at = "C"', 'at = "C"\nunit = "N"'), "unit_key"),
        (valued('L = "5 kN"', "B = 5", 'B = "L"'), "wrong_unit"),
        (valued('E = "200 m"', SECTION, "[supports]"), "wrong_unit"),
        (valued('E = "200 GPa"\nJ = "5 mm^2"', SECTION, 'EI = "2E*J"\n[supports]'), "wrong_product"),
        (valued('w = "4 kN/m"\nL = "6 m"', "48", '"w*L^2/2"'), "wrong_product"),
        (valued('L = "5 m"', "48", '"L/2"'), "wrong_unit"),
        (valued("I = 0", SECTION, "[supports]"), "not_positive"),
        (valued('L = "5 ft"', "B = 5", 'B = "(L) ft"'), "unit_twice"),
        (valued('a = "5 ft"\nL = "2a"', "B = 5", 'B = "(L) ft"'), "unit_twice"),
        (valued('theta = "30 deg"\nphi = "90 - theta"', "48", '"sin(phi)"'), "angle_in_value"),
        (valued('T = "30 C"'), "two_readings"),
        (valued('a = "2a"'), "circular_value"),
        (valued("x = 2"), "bad_symbol"),
        (valued("P = []"), "no_value"),
        (valued("P = { from = 4, to = 8 }"), "missing_key"),
        (valued("P = { from = 4, to = 8, step = 0 }"), "bad_range"),
        (valued("P = { from = 8, to = 4, step = 1 }"), "bad_range"),
        (valued('P = { from = "4 N", to = "8 N", step = 1 }'), "range_units"),
        (valued("EI = 1\nE = 2\nI = 3"), "section_twice"),
    ],
)
def test_a_wrong_unit_or_value_is_refused(text, fault):
    assert faults(text) == [fault]
