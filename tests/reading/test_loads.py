"""Each way to give a load, judged by the reactions and movements that it makes."""

from fractions import Fraction as F

import pytest

from reportgen.exact import Exact, sqrt
from tests.reading.files import (
    BEAM,
    FRAME,
    TRUSS,
    answer,
    asking,
    beam,
    faults,
    frame,
    loaded,
    refusal,
    warnings,
)

INCLINED = beam("2.5", "[2, 1.5]", "B = 5", "B = [4, 3]")
SYMBOLIC = beam("2.5", '"L"', "B = 5", 'B = "2L"')
HINGED = beam('"pin"', '"fixed"', "[supports]", '[joints]\nC = "hinge"\n[supports]')
DEEP = beam("[beams]", "[beams]\nalpha = 1e-5\ndepth = 0.5")


@pytest.mark.parametrize(
    ("load", "reaction"),
    [
        ('force = 10\non = "AB"\nx = 1', 2),
        ('force = 10\non = "BA"\nx = "100 cm"', 8),
        ('force = 10\non = "CB"\nx = 0', 5),
        ('force = -10\nat = "C"', -5),
        ('force = 10\nat = "C"\ndirection = "Upward"', -5),
        ('force = 10\nat = "C"\ndirection = "لليسار"', 0),
        ('force = 10\nat = "C"\ndirection = 210', F(5, 2)),
        ('force = 10\nat = "C"\ndirection = "-45°"', 5 / sqrt(Exact(2))),
        ('force = 10\nat = "C"\ndirection = "(pi/2) rad"', -5),
        ('moment = 10\nat = "C"\ndirection = "cw"', 2),
        ('couple = "10 kNm"\non = "AB"\nx = 1\ndirection = "anti-clockwise"', -2),
        ('moment = 10\nat = "A"\ndirection = "عكس عقارب الساعة"', -2),
        ('distributed = 10\non = "AB"', 25),
        ('udl = 10\non = ["AC", "BC"]', 25),
        ('distributed = 10\non = "AB"\nfrom = 1\nto = 3', 8),
        ('distributed = 10\non = "BA"\nto = 2', 16),
        ('distributed = [0, 6]\non = "AB"', 10),
        ('distributed = [0, 6]\non = "BA"', 5),
        ('distributed = [0, 10]\non = "AB"\nfrom = 1\nto = 4', 9),
        ('distributed = "4x^2"\non = "AB"', 125),
        ('distributed = "15x"\non = "AB"\nfrom = 1\nto = 2', 7),
        ('distributed = "6x"\non = "BA"', 25),
    ],
)
def test_a_load_gives_the_reaction_that_statics_does(load, reaction):
    assert answer(asking('reaction = "B"', loaded(load))) == reaction


@pytest.mark.parametrize(
    ("more", "reaction"), [("", 20), ('per = "projection"', 16), ('direction = "normal"', 25)]
)
def test_a_load_on_a_slope_is_per_length_unless_told(more, reaction):
    assert (
        answer(asking('reaction = "B"', loaded(f'distributed = 8\non = "AB"\n{more}', INCLINED))) == reaction
    )


@pytest.mark.parametrize(
    ("load", "text", "millimetres"),
    [
        # κL²/8
        ('temperature = { top = 0, bottom = 40 }\non = "AB"', DEEP, F(5, 2)),
        ('settlement = "10 mm"\nat = "B"', BEAM, 5),
        ('settlement = "10 mm"\nat = "B"\ndirection = "up"', BEAM, -5),
        ('settlement = 0.001\nat = "A"\ndirection = "clockwise"', FRAME, 3),
        ('misfit = "3 mm"\non = "AB"', TRUSS, 2),
    ],
)
def test_an_imposed_deformation_moves_the_structure_its_way(load, text, millimetres):
    assert answer(loaded(load, text)) == millimetres


@pytest.mark.parametrize(("end", "reaction"), [("CB", 4), ("CA", 0)])
def test_a_couple_at_a_hinge_acts_on_the_end_named(end, reaction):
    load = f'moment = 10\nat = "C"\non = "{end}"\ndirection = "clockwise"'
    assert answer(asking('reaction = "B"', loaded(load, HINGED))) == reaction


def test_a_file_without_loads_and_a_slip_in_units_are_warned_of():
    assert warnings(beam('[[loads]]\nforce = 48\nat = "C"', "")) == ["no_loads"]
    assert warnings(beam('"200 GPa"', "200")) == ["large_displacement"]


@pytest.mark.parametrize(
    ("load", "text", "fault", "shown"),
    [
        ('at = "C"', BEAM, "no_kind", "force, moment"),
        ('force = 1\nmoment = 2\nat = "C"', BEAM, "two_kinds", "[[loads]]"),
        ("force = 1\nat = 2.5", BEAM, "number_as_node", "x = 2.5"),
        ("force = 1", BEAM, "no_place", "at ="),
        ('force = 1\non = "AB"', BEAM, "no_place", "x ="),
        ('force = 1\nat = "C"\nx = 1', BEAM, "at_and_x", "Keep"),
        ('force = 1\nat = ["A", "C"]', BEAM, "need_one", "an entry for each"),
        ('force = 1\nat = "C"\nper = "length"', BEAM, "key_not_for", "per"),
        ('forse = 1\nat = "C"', BEAM, "unknown_key", '"force"'),
        ('force = 1\nat = "C"\ndeflection = "C"', BEAM, "key_elsewhere", "[[find]]"),
        ('force = 1\nat = "C"\ndirection = "dwon"', BEAM, "unknown_word", '"down"'),
        ('force = 1\nat = "C"\ndirection = "-down"', BEAM, "unknown_word", "-down"),
        ('force = 1\nat = "C"\ndirection = "vertical"', BEAM, "unknown_word", "down, up"),
        ('force = 1\nat = "C"\ndirection = "pi/2"', BEAM, "radians_unsaid", "degrees"),
        ('force = 1\non = "AB"\nx = 7', BEAM, "off_member", "5 m"),
        ('force = 1\non = "AB"\nx = -1', BEAM, "off_member", "first-named"),
        ('force = 1\non = "AB"\nx = "d"', SYMBOLIC, "open_order", "Put a node"),
        ('force = 1\non = "AB"\nx = 1', TRUSS, "along_bar", "joints"),
        ('moment = 1\nat = "C"', BEAM, "couple_sense", "clockwise"),
        ('moment = 1\nat = "C"\ndirection = "anticlockwize"', BEAM, "unknown_word", '"anticlockwise"'),
        ('moment = 1\nat = "C"\ndirection = "cw"', TRUSS, "couple_on_joint", "two forces"),
        ('moment = 1\nat = "C"\ndirection = "cw"', HINGED, "couple_at_hinge", "CA, CB"),
        ('distributed = 1\non = "AB"', TRUSS, "along_bar", "[[beams]]"),
        ('distributed = 1\non = "AC"', FRAME, "no_member", "list"),
        ('distributed = 1\non = ["AB", "AC"]', BEAM, "loaded_twice", "AC"),
        ('distributed = [1, 2]\non = ["AC", "CB"]', BEAM, "list_uniform", "uniform"),
        ('distributed = [1, 2, 3]\non = "AB"', BEAM, "need_pair", "two items"),
        ('distributed = 1\non = "AB"\nfrom = 3\nto = 1', BEAM, "from_to", "from A"),
        ('distributed = 1\non = "AB"\nfrom = "C"', BEAM, "node_as_distance", 'on = "BC"'),
        ('distributed = 1\non = "AB"\nfrom = "a"', BEAM, "open_order", "node"),
        ('distributed = 1\non = "AB"\ndirection = "normal"', FRAME, "normal_column", '"left"'),
        (
            'distributed = 1\non = "AB"\ndirection = "normal"\nper = "projection"',
            BEAM,
            "normal_projected",
            "per",
        ),
        ('temperature = { top = 1, bottom = 2 }\non = "AB"', BEAM, "no_depth", "depth"),
        ('temperature = { top = 1 }\non = "AB"', DEEP, "wrong_faces", "top and bottom"),
        (
            'temperature = { top = 1, bottom = 2 }\non = "AB"',
            frame("EI = 1e4", "depth = 1"),
            "wrong_faces",
            "left",
        ),
        ('temperature = { top = 1, bottom = 2 }\non = "AB"', TRUSS, "bar_gradient", "one change"),
        ('settlement = 1\nat = "C"', BEAM, "not_a_support", "C"),
        ('settlement = 1\nat = "B"\ndirection = "left"', BEAM, "settlement_free", "B"),
        ('settlement = "1 mm"\nat = "A"\ndirection = "cw"', FRAME, "wrong_unit", "rad"),
    ],
)
def test_a_faulty_load_is_refused_with_its_cure(load, text, fault, shown):
    assert faults(loaded(load, text)) == [fault]
    assert shown in refusal(loaded(load, text)).text("en").splitlines()[-1]


def test_two_points_whose_order_is_open_are_refused():
    loads = 'force = 1\non = "AC"\nx = "L/2"\n[[loads]]\nforce = 1\non = "AC"\nx = "L/(1 + d)"'
    assert faults(loaded(loads, SYMBOLIC)) == ["open_order"]
