"""The working of trusses, against lines worked by hand."""

import pytest

from tests.sheet.plain import SAMPLES, page

TOWER = "trusses/tower-heated"


def test_joints_are_solved_from_the_top_with_slopes_as_fractions():
    text = page(TOWER)
    assert "b + r = 7 + 3 = 10 unknowns and 2j = 2(5) = 10 equations" in text
    assert "Joint E:\nΣF_x=0→:40+N_ED(4/5)=0⇒N_ED=−50kN(C)\nΣF_y=0↑:−N_EC+50(3/5)=0⇒N_EC=30kN(T)" in text
    assert "For the whole structure" not in text


def test_virtual_forces_that_are_a_multiple_take_one_line():
    text = page(TOWER)
    assert "n = N/40 in every bar" in text
    assert "n_ED" not in text


def test_the_equation_has_only_the_terms_of_the_problem():
    assert "1·Δ=Σ(nNL)/(EA)\n" in page("trusses/three-panels")
    assert "1·Δ=Σnδ\n" in page("trusses/misfit-total")
    assert "1·Δ=Σ(nNL)/(EA)+ΣnαΔTL+Σnδ\n" in page("trusses/load-heat-misfit")


def test_lengths_stay_exact_and_a_common_stiffness_is_taken_outside():
    text = page("trusses/three-panels")
    assert "AF | 10√(2) | −4√(2)" in text
    assert "Sum |  |  |  | 246.47" in text
    assert "(1)/(EA)ΣnNL" in text


def test_a_zero_force_member_is_named_by_inspection():
    assert "At joint B all the forces but one act along the same line, so N_AB = 0." in page(
        "trusses/zero-force-member"
    )


def test_with_no_loads_only_the_affected_bars_are_worked():
    text = page("trusses/misfit-total")
    assert "There are no forces to find here." in text
    assert "n_ae" not in text
    assert "Δ_c=√((−2.5)^2+(−1.875)^2)cm=3.125cm" in text
    assert "=143.13°" in text


def test_a_section_starts_where_no_joint_can():
    text = page("trusses/no-two-bar-joint")
    assert "pass a section through AD, BE and CF" in text
    assert "so the following are solved together" not in text


@pytest.mark.parametrize(("notation", "law"), [("Su", "Σ(uSL)/(EA)"), ("Fv", "Σ(F_vF_AL)/(EA)")])
def test_the_notation_picks_the_letters(notation, law):
    text = page(
        (SAMPLES / "trusses/three-panels.toml").read_text("utf-8") + f'[document]\nnotation = "{notation}"\n'
    )
    assert law in text
    assert "N_" not in text
