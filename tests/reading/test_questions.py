"""The [[find]] and [analysis] tables."""

from fractions import Fraction as F

import pytest

from reportgen.exact import Exact, sqrt
from tests.reading.files import BEAM, FRAME, TRUSS, answers, asking, beam, faults, loaded, read, refusal

HINGED = beam('"pin"', '"fixed"', "[supports]", '[joints]\nC = "hinge"\n[supports]')
PROPPED = beam('"pin"', '"fixed"')
UNKNOWN_LOAD = beam("48", '"P"')


@pytest.mark.parametrize(
    ("question", "text", "expected"),
    [
        ('deflection = "C"\ndirection = "up"', BEAM, {"q1": F(-1, 80)}),
        ('deflection = "C"\ndirection = "vertical"\nid = "Δ"', BEAM, {"Δ": F(1, 80)}),
        # Px(3L² − 4x²)/48EI
        ('deflection = "BA"\nx = 1', BEAM, {"q1": F(71, 10_000)}),
        ('deflection = "C"\ndirection = "horizontal"', FRAME, {"q1": F(24, 1000)}),
        ('slope = "A"', BEAM, {"q1": F(3, 400)}),
        ('rotation = "A"\ndirection = "ccw"', BEAM, {"q1": F(-3, 400)}),
        ('rotation = "C"', HINGED, {"q1.CA": F(3, 200), "q1.CB": F(-1, 100)}),
        ('rotation = "C"\non = "BC"', HINGED, {"q1": F(-1, 100)}),
        ('rotation = "A"\non = "AB"', TRUSS, {"q1": 0}),
        ('relative = ["A", "B"]', TRUSS, {"q1": F(-32, 10_000)}),
        ('reaction = "A"\ndirection = "vertical"', BEAM, {"q1": 24}),
        ('reaction = "A"\ndirection = "counterclockwise"', FRAME, {"q1": 30}),
        ('force = "CA"', TRUSS, {"q1": -50}),
        ('moment = "C"', BEAM, {"q1": 60}),
        ("energy = true", BEAM, {"q1": F(3, 10)}),
        ('max_deflection = "AB"', BEAM, {"q1": F(1, 80), "q1.x": F(5, 2)}),
        ('deflection = "C"\nequals = "25 mm"\nunknown = "P"\nunit = "N"', UNKNOWN_LOAD, {"q1": 96_000}),
        ('moment = "C"\nid = "M"\n[[find]]\nreaction = "B"', BEAM, {"M": 60, "q2": 24}),
    ],
)
def test_a_question_has_the_ids_and_signs_of_the_format(question, text, expected):
    assert answers(asking(question, text)) == expected


def test_a_deflection_with_no_direction_has_components_and_a_resultant():
    found = answers(asking('deflection = "C"\nunit = "mm"', FRAME))
    assert (found["q1.horizontal"], found["q1.vertical"], found["q1"]) == (24, 45, sqrt(Exact(24**2 + 45**2)))
    assert found["q1.angle"].at() == pytest.approx(298.0724869)


def test_marks_may_be_halves():
    assert read(asking('moment = "C"\nmarks = ٢٫٥')).questions[0].marks == F(5, 2)


@pytest.mark.parametrize(
    ("question", "text", "fault"),
    [
        ('deflection = "Z"', BEAM, "unknown_node"),
        ('deflection = "AB"', BEAM, "member_needs_x"),
        ('deflection = "C"\nx = 1', BEAM, "x_with_node"),
        ('deflection = "C"\nrotation = "A"', BEAM, "two_kinds"),
        ('deflection = "C"\ndirection = "clockwise"', BEAM, "unknown_word"),
        ('rotation = "C"', TRUSS, "joint_rotation"),
        ('relative = ["A", "A"]', TRUSS, "need_pair"),
        ('reaction = "C"', BEAM, "not_a_support"),
        ('force = "AC"', BEAM, "not_a_bar"),
        ('moment = "C"', TRUSS, "no_bending"),
        ('moment = "C"', loaded('moment = 5\nat = "C"\ndirection = "cw"'), "moment_differs"),
        ("energy = false", BEAM, "unknown_word"),
        ('max_deflection = "AB"', FRAME, "not_level"),
        ('moment = "C"\nmarks = "1/3"', BEAM, "bad_marks"),
        ('moment = "C"\nid = ""', BEAM, "bad_id"),
        ('moment = "C"\nid = "q2"\n[[find]]\nmoment = "A"', BEAM, "id_twice"),
        ('moment = "C"\nid = "q2.x"\n[[find]]\nmoment = "A"', BEAM, "id_twice"),
        ('moment = "C"\n[[find]]\nmoment = "A"\nid = "q1.x"', BEAM, "id_twice"),
        ('moment = "C"\nequals = 5', UNKNOWN_LOAD, "missing_key"),
        ('moment = "C"\nequals = 5\nunknown = "2P"', UNKNOWN_LOAD, "bad_unknown"),
        ('moment = "C"\nequals = 5\nunknown = "Q"', UNKNOWN_LOAD, "unknown_absent"),
        ('moment = "C"\nequals = 5\nunknown = "P"\n[values]\nP = 1', UNKNOWN_LOAD, "unknown_has_value"),
        ('moment = "C"\nequals = -5\nunknown = "P"', UNKNOWN_LOAD, "only_bad_roots"),
        ('deflection = "C"\nequals = 5\nunknown = "P"', FRAME, "inverse_one"),
    ],
)
def test_a_faulty_question_is_refused(question, text, fault):
    assert faults(asking(question, text)) == [fault]


def test_a_file_that_asks_nothing_is_refused():
    assert faults(BEAM[: BEAM.index("[[find]]")]) == ["no_questions"]


@pytest.mark.parametrize("redundant", ["B.y", "b.Y", "A.m", "C.m", "CB@C.m", "AC @ C.v"])
def test_any_redundant_gives_the_same_prop(redundant):
    # 5P/16
    assert answers(asking(f'reaction = "B"\n[analysis]\nredundants = ["{redundant}"]', PROPPED)) == {"q1": 15}


def test_effects_and_method_take_synonyms():
    analysis = read(
        BEAM + '[analysis]\neffect = ["Flexure", "محوري"]\nmethod = "Graph multiplication"'
    ).analysis
    assert (analysis.effects, analysis.method) == ({"bending", "axial"}, "product")


@pytest.mark.parametrize(
    ("line", "fault", "shown"),
    [
        ('effects = ["sheer"]', "unknown_word", '"shear"'),
        ("effects = []", "no_value", "effects"),
        ('effects = ["bending", "shear"]', "no_form_factor", "6/5"),
        ('method = "castigliano"', "unknown_word", "integration"),
        ('redundants = ["B"]', "bad_redundant", '"B.y"'),
        ('redundants = ["B.x"]', "no_such_redundant", "B.x"),
        ('redundants = ["B.y", "A.m"]', "redundant_count", '["B.y"]'),
        ('redundants = ["A.x"]', "released_unstable", '["B.y"]'),
    ],
)
def test_a_faulty_analysis_is_refused_with_its_cure(line, fault, shown):
    text = f"{PROPPED}[analysis]\n{line}"
    assert faults(text) == [fault]
    assert shown in refusal(text).text("en").splitlines()[-1]
