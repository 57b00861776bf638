"""Every number follows from what stands above it, and no figure misleads."""

import pytest

from reportgen.figures.scene import Deflected, Joint, Note
from tests.sheet.plain import SAMPLES, every, page, sheet_of, text

CANTILEVER = '[nodes]\nA = 0\nB = 1\nC = 3\n[supports]\nC = "fixed"\n[[find]]\nrotation = "A"\n'
GABLE = """
[nodes]
A = [0, 0]
B = [0, 4]
C = [4, 7]
D = [8, 4]
E = [8, 1]
[[beams]]
members = ["AB", "DE"]
[[beams]]
members = ["BC", "CD"]
EI = "2EI"
[joints]
C = "hinge"
[supports]
A = "pin"
E = "pin"
[[loads]]
force = 10
at = "B"
direction = "right"
[[find]]
deflection = "C"
direction = "down"
"""


@pytest.mark.parametrize(
    ("intensities", "line"),
    [("[0, 6]", "6(1 + x)/3 = 2 + 2x"), ("[9, 3]", "9 + (3 − 9)(1 + x)/3 = 7 − 2x")],
)
def test_a_linear_load_has_its_intensity_worked_at_the_cut(intensities, line):
    assert f"At O the load has the intensity {line}." in page(
        f'{CANTILEVER}[[loads]]\ndistributed = {intensities}\non = "AC"'
    )


def test_a_rotation_is_told_with_a_unit_couple_throughout():
    told = page(f'{CANTILEVER}[[loads]]\nforce = 5\nat = "A"\n[beams]\nEI = 900')
    assert "Divide by the unit couple" in told
    assert "unit load" not in told


def test_the_lever_arms_on_a_slope_are_given_once():
    assert page(GABLE).count("going (4/5)x = 0.8x to the right and (3/5)x = 0.6x downward") == 1


def test_simultaneous_equations_are_collected():
    # Moments about E of the whole, and about C of the left half, with A_x to the left and A_y down.
    assert "⇒A_x−8A_y=−30" in page(GABLE)
    assert "⇒7A_x−4A_y=30" in page(GABLE)


def test_a_frame_is_tabled_along_its_nodes():
    assert [line[:2] for line in page(GABLE).splitlines() if " | 0 → " in line] == ["AB", "BC", "CD", "ED"]


def test_a_column_is_cut_on_the_side_with_fewer_terms():
    assert "AB | A | 0 → 10 | EI | 40x − 2x^2 | x" in page("frames/sway")


def test_only_the_asked_component_is_marked_on_the_deflected_shape():
    assert [axis for shape in every(sheet_of(GABLE), Deflected) for _, axis in shape.axes] == [(0, -1)]


def test_a_tie_does_not_look_like_a_hinge_in_its_beam():
    circles = [
        joint for joint in every(sheet_of("frames/beam-and-tie"), Joint) if joint.style in ("pin", "hinge")
    ]
    assert [joint.toward for joint in circles if joint.at == (3, 0)] == [pytest.approx((-0.6, 0.8))] * 3


def test_each_face_bears_its_own_change_of_temperature():
    notes = every(sheet_of("frames/heat-and-settlement"), Note)
    assert [(note.side, text(note.label)) for note in notes if note.side] == [
        (1, "ΔT = −10°"),
        (-1, "ΔT = 30°"),
    ] * 2


def test_a_negative_curvature_has_one_sign():
    cooled = (SAMPLES / "frames/heat-and-settlement.toml").read_text("utf-8").replace("= 30", "= -50")
    assert "=−0.0012[(x^2)/(2)]_0^4−0.0012[" in page(cooled)


def test_a_lever_arm_does_not_run_into_a_sine():
    assert "(10sinθ°)(3)" in page(f'{CANTILEVER}[[loads]]\nforce = "10*sin(theta)"\nat = "A"')


def test_a_largest_deflection_with_no_unit_load_still_has_its_stiffness():
    beam = '[nodes]\nA = 0\nB = 2\n[supports]\nA = "fixed"\n[beams]\nE = "200 GPa"\nI = 1e-4\n'
    told = page(beam + '[[loads]]\nforce = 3\nat = "B"\n[[find]]\nmax_deflection = "AB"')
    assert told.index("EI=(200×10^6)(0.0001)=20000") < told.index("Divide by EI = 20000")


def test_the_coefficients_have_their_formulas_and_a_redundant_reaction_its_letter():
    told = page("indeterminate/propped-cantilever")
    assert "Δ_i0=∫(m_iM_0)/(EI)dx" in told
    assert "f_ij=∫(m_im_j)/(EI)dx" in told
    assert "B_y=X_1=(3wL)/(8)↑" in told
    assert "ΣM_O" not in told


def test_the_bar_that_is_asked_for_is_the_redundant():
    assert "Take as the redundant the force in bar AC" in page("indeterminate/braced-panel")


def test_shares_that_work_against_one_another_are_left_out():
    assert "Share of" in page("trusses/tower-heated")
    assert "Share of" not in page("trusses/load-heat-misfit")


def test_a_joint_with_no_force_on_it_takes_one_sentence():
    assert "No other force acts at joint E, so n_EF = 0." in page("trusses/two-questions")


def test_a_warren_truss_needs_no_simultaneous_equations():
    assert "solved together" not in page("trusses/warren-bridge")


def test_a_centroid_is_measured_from_the_origin_in_the_table():
    assert "Segment CB, with centroids measured from B" in page("frames/graph-multiplication")


def test_the_other_members_are_all_that_were_not_named():
    assert "For the other members, take A = 2500 mm^2" in page("trusses/pratt-bridge")
    symbolic = (SAMPLES / "trusses/pratt-bridge.toml").read_text("utf-8").replace('A = "4000 mm^2"', "")
    assert "For the other members" not in page(symbolic)


@pytest.mark.parametrize(
    ("sample", "line"),
    [
        ("beams/load-ratio-for-zero", "=(5)/(16)=0.3125"),
        ("beams/loads-between-nodes", "B_y=35.5625kip↑"),
        ("beams/loads-between-nodes", ", in inches;"),
        ("indeterminate/two-hinged-arch", "ds = Rdθ"),
        ("trusses/tower-heated", "W_T=ΣnαΔTL="),
    ],
)
def test_lines_as_a_lecturer_writes_them(sample, line):
    assert line in page(sample)
