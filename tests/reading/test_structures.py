"""Nodes, members, sections, joints and supports."""

from fractions import Fraction as F

import pytest

from reportgen.exact import PI, Exact, sqrt
from tests.reading.files import (
    FRAME,
    TRUSS,
    answer,
    asking,
    beam,
    changed,
    faults,
    frame,
    loaded,
    read,
    refusal,
    truss,
    warnings,
)

L, a = Exact.symbol("L"), Exact.symbol("a")
SECTION = 'E = "200 GPa"\nI = "50e6 mm^4"'
ARCH = """\
[nodes]
A = [-5, 0]
C = [0, 5]
B = [5, 0]
[[arcs]]
members = ["AB"]
centre = [0, 0]
turn = "clockwise"
[supports]
A = "pin"
B = "roller"
[[loads]]
force = 2
at = "C"
[[find]]
deflection = "B"
direction = "right"
"""
TIED = changed(ARCH, "[supports]", '[[bars]]\nmembers = ["AB"]\n[supports]')
RING = changed(ARCH, "[[arcs]]", "D = [0, -5]\n[[arcs]]", '["AB"]', '["AC", "CB", "BD", "DA"]')


def names(text):
    return [member.name for member in read(text).members]


def test_the_truss_and_the_frame_have_their_closed_forms():
    assert (answer(TRUSS), answer(FRAME)) == (F(63, 10), 45)


@pytest.mark.parametrize("members", ['["BA", "ca", "C-B"]', "[AB، A–C، B C]", '["bar AB", "A - C", "bC"]'])
def test_a_member_is_named_by_its_nodes_in_any_order_and_case(members):
    assert answer(truss('["AB", "AC", "BC"]', members)) == F(63, 10)


def test_longer_names_may_be_joined_with_or_without_a_hyphen():
    text = truss(
        "\nA =", "\nL0 =", "B =", "L1 =", "C =", "U1 =", '"C"', "u1", '"AB", "AC", "BC"', "L0L1, L0-U1, l1u1"
    )
    assert names(text) == ["L0-L1", "L0-U1", "L1-U1"]


def test_nodes_that_differ_only_in_case_are_two_nodes():
    assert answer(beam("C =", "a =", '"C"', '"a"')) == F(25, 2)


def test_nodes_in_any_order_form_one_beam():
    assert names(beam("A = 0\nC = 2.5\nB = 5", "B = 5\nA = 0\nC = 2.5")) == ["AC", "CB"]


def test_a_member_is_joined_to_the_nodes_that_it_runs_through():
    assert names(frame("C = [3, 4]", "C = [3, 4]\nD = [0, 3]\nE = [0, 1]")) == ["AE", "ED", "DB", "BC"]
    assert names(ARCH) == ["AC", "CB"]


def test_a_node_that_just_misses_a_member_is_pointed_out():
    near = frame("B = [0, 4]", "B = [3, 4]", "C = [3, 4]", "C = [6, 4]\nD = [1, 1.333]")
    assert faults(near) == ["near_member"]
    assert "near_member" in warnings(changed(near, '"BC"', '"BC", "DC"'))
    assert names(changed(near, "1.333", '"4/3"')) == ["AD", "DB", "BC"]


def test_symbolic_points_lie_in_the_order_of_the_nodes():
    assert read(beam("2.5", '"a"', "B = 5", 'B = "L"')).order.positive == (L - a,)
    assert read(beam("2.5", '"L"', "B = 5", 'B = "a"')).order.positive == (a - L,)
    assert read(beam("2.5", '"a"', "B = 5", 'B = "a + L"')).order.positive == ()


def test_a_root_in_a_coordinate_is_taken_as_real():
    problem = read(frame("[0, 4]", '["L", "sqrt(a^2 - L^2)"]', "[3, 4]", '["2L", 0]'))
    assert problem.members[0].length == a
    assert problem.sample["a"] > problem.sample["L"]


def test_an_arc_goes_the_shorter_way_unless_told():
    quarter = changed(ARCH, "B = [5, 0]\n", "", '"AB"', '"AC"', 'B = "roller"', 'C = "roller"', '"B"', '"C"')
    assert read(changed(quarter, 'turn = "clockwise"\n', "")).members[0].length == 5 * PI / 2
    assert read(changed(quarter, "clockwise", "ccw", "centre", "center")).members[0].length == 15 * PI / 2


def test_a_half_circle_spreads_by_its_closed_form():
    # PR³/2EI
    assert answer(ARCH) * Exact.symbol("E") * Exact.symbol("I") == 125


def test_an_arc_and_its_tie_are_told_apart():
    for kind, count in (("arc", 2), ("bar", 1)):
        members = read(loaded(f'temperature = 5\non = "{kind} AB"', TIED)).loads[0].members
        assert [member.kind for member in members] == [kind] * count


@pytest.mark.parametrize(
    ("keys", "stiffness", "form"),
    [
        ("E = 10\nwidth = 2\ndepth = 3", 45, F(6, 5)),
        ("E = 4\ndiameter = 2", PI, F(10, 9)),
        ("E = 4\nradius = 1\nK = 2", PI, 2),
        ('I = "2I"', 2 * Exact.symbol("E") * Exact.symbol("I"), None),
        ("E = 2\nI = 3\nEI = 6", 6, None),
    ],
)
def test_a_section_follows_from_its_keys(keys, stiffness, form):
    section = read(beam(SECTION, keys)).members[0].section
    assert (stiffness, form) == (section.EI, section.K)


@pytest.mark.parametrize("keys", ["AE = 1e5", "E = 2e8\nA = 5e-4", 'E = "200 GPa"\nA = "5 cm2"'])
def test_a_bar_takes_its_stiffness_whole_or_in_factors(keys):
    assert answer(truss("EA = 1e5", keys)) == F(63, 10)


def test_a_hinge_releases_all_ends_or_only_those_named():
    def released(joint):
        problem = read(frame("[supports]", f"[joints]\nb = {joint}\n[supports]"))
        return [member.hinged_at(problem.nodes[1]) for member in problem.members]

    assert released('"مفصل"') == [True, True]
    assert released('{ hinge = ["CB"] }') == [False, True]


@pytest.mark.parametrize(
    ("support", "held"),
    [
        ('"built-in"', [0, 90, None]),
        ('"Fixed end"', [0, 90, None]),
        ('"وثاقة"', [0, 90, None]),
        ('{ type = "roller", reaction = "أفقي" }', [0]),
        ('{ type = "roller", reaction = "60°" }', [60]),
        ('{ type = "guided", reaction = "horizontal" }', [0, None]),
        ('{ type = "pin", kr = "5 kN.m/rad" }', [0, 90, None]),
        ('{ type = "spring", ky = "5 kN/mm" }', [90]),
    ],
)
def test_a_support_holds_what_its_type_says(support, held):
    restraints = read(beam('"roller"', support)).supports[1].restraints
    assert [each.direction and each.direction.degrees for each in restraints] == held


def test_an_inclined_roller_pushes_along_its_line():
    text = beam('"roller"', '{ type = "roller", reaction = 135 }')
    assert answer(asking('reaction = "B"\ndirection = 135', text)) == 24 * sqrt(Exact(2))


def test_a_hinge_support_under_a_continuous_member_is_warned_of():
    assert warnings(beam('A = "pin"', 'C = "hinge"')) == ["hinge_support"]
    assert warnings(beam('"pin"', '"hinge"')) == []


def test_a_value_typed_among_the_nodes_is_warned_of():
    assert warnings(beam("48", '"P"', "B = 5", "B = 5\nP = 48")) == ["value_as_node"]
    assert warnings(beam("B = 5", 'B = "C + 2.5"')) == ["value_as_node"]


def test_a_node_may_share_its_name_with_a_load_or_a_modulus():
    assert warnings(beam("48", '"C"')) == warnings(beam(SECTION, 'EI = "2EI"', "B = 5", "B = 5\nE = 6")) == []


@pytest.mark.parametrize(
    ("text", "fault", "shown"),
    [
        (beam("2.5", "5"), "same_place", "C and B"),
        (beam("2.5", "[2.5, 1]"), "not_straight", "[[beams]]"),
        (beam("B = 5", "B = 5\n" + "D" * 21 + " = 6"), "node_name", "20"),
        (beam("B = 5", "B = 5\nEI = 5000"), "key_elsewhere", "[beams]"),
        (beam("B = 5", 'B = 5\nlanguage = "en"'), "key_elsewhere", "[document]"),
        (beam("B = 5", 'B = 5\ntitle = "Beam"'), "top_level_key", "top of the file"),
        (beam("[nodes]\nA = 0\nC = 2.5\nB = 5", ""), "no_nodes", "[nodes]"),
        (beam("[nodes]", "[nods]"), "unknown_table", '"node'),
        (truss("C = [4, 3]", "C = [4, 3]\nD = [9, 9]"), "loose_node", "D"),
        (truss("C = [4, 3]", "C = [4, 3]\nD = [4, 0]"), "bar_through_node", "AD, DB"),
        (truss('"BC"', '"BC", "CB"'), "member_twice", "CB"),
        (truss('"BC"', '"BZ"'), "not_a_member_name", "A, B, C"),
        (truss('"BC"', '["B", "C"]'), "member_as_list", '"AB"'),
        (truss('members = ["AB", "AC", "BC"]', ""), "missing_key", "members"),
        (truss("C = [4, 3]", "C = [4, 3]\nAB = [1, 5]\nBC = [2, 5]", '"BC"', '"ABC"'), "two_members", "AB-C"),
        (loaded('misfit = 1\non = "AB"', TIED), "two_members", '"bar AB" or "arc AB"'),
        (loaded('distributed = 1\non = "AB"', RING), "two_ways_round", "AB"),
        (changed(ARCH, 'turn = "clockwise"\n', ""), "which_turn", "clockwise"),
        (changed(ARCH, "[0, 0]", "[1, 0]"), "not_on_circle", "6 and 4"),
        (changed(ARCH, "centre = [0, 0]\n", ""), "missing_key", "centre"),
        (beam("50e6", "-50e6"), "not_positive", "I"),
        (beam(SECTION, "E = 2\nI = 3\nEI = 7"), "section_twice", "EI"),
        (beam(SECTION, "I = 3\ndiameter = 1"), "section_twice", "diameter"),
        (beam(SECTION, 'I = "2EI"'), "product_as_factor", "key EI"),
        (beam(SECTION, 'EI = "constant"'), "reserved_name", "constant"),
        (beam("[beams]", "[section]"), "member_tables", "[[beams]]"),
        (beam(SECTION, 'EI = 1\nC = "roller"'), "key_elsewhere", "[supports]"),
        (beam(SECTION, "width = 3"), "width_alone", "depth"),
        (beam(SECTION, "nu = 3"), "poisson", "0.5"),
        (beam(SECTION, "L_over_A = 3"), "key_elsewhere", "[[bars]]"),
        (beam("[supports]", '[joints]\nC = "rigid"\n[supports]'), "unknown_joint", 'C = "hinge"'),
        (beam("[supports]", "[joints]\nC = { hinge = [] }\n[supports]"), "no_value", "hinge"),
        (beam("[supports]", '[joints]\nC = { hinge = ["AB"] }\n[supports]'), "not_an_end", "CA, CB"),
        (beam('"roller"', '"rollr"'), "unknown_support", 'kind of support. Did you mean "roller"'),
        (beam('"roller"', '"متدحرح"'), "unknown_support", '"متدحرج"'),
        (beam('"roller"', '"ثابت"'), "thabit", "وثاقة"),
        (beam('"roller"', '["roller", 30]'), "support_form", "B = { type"),
        (beam('"roller"', '"roller"\nreaction = 30'), "support_key", "braces"),
        (beam('"roller"', '"roller"\nforce = 30'), "key_elsewhere", "[[loads]]"),
        (beam('"roller"', '"roller"\nb = "pin"'), "key_twice", "line 14"),
        (beam('B = "roller"', 'Z = "roller"'), "unknown_node", "A, C, B"),
        (beam('"roller"', '{ type = "roller", reaction = "vertcal" }'), "unknown_word", "reaction takes"),
        (beam('"roller"', '{ type = "pin", reaction = 30 }'), "key_not_for", "reaction"),
        (beam('"roller"', '"guided"'), "guided_reaction", "B = { type"),
        (beam('"roller"', '"spring"'), "spring_empty", "ky"),
        (beam('"roller"', '{ type = "roller", ky = 5 }'), "spring_held", "ky"),
        (beam('A = "pin"\nB = "roller"', ""), "no_supports", "pin"),
        (truss('"pin"', '"fixed"'), "fixed_bars", "A"),
        (beam("[supports]", '[joints]\nC = "hinge"\n[supports]'), "unstable", "C can move down"),
        (beam('B = "roller"', ""), "unstable", "turn as a whole about A"),
    ],
)
def test_a_faulty_structure_is_refused_with_its_cure(text, fault, shown):
    assert faults(text) == [fault]
    assert shown in refusal(text).text("en").splitlines()[-1]
