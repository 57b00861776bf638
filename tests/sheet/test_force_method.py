"""The working of indeterminate structures, against lines worked by hand."""

from tests.sheet.plain import page


def test_a_propped_cantilever_from_its_degree_to_its_final_forces():
    text = page("indeterminate/propped-cantilever")
    for line in (
        "statically indeterminate to degree 1",
        "Take as the redundant the vertical reaction at B (X_1).",
        "=−(wL^4)/(8EI)\n",
        "=(L^3)/(3EI)\n",
        "Δ_10+f_11X_1=0",
        "⇒X_1=(3wL)/(8)",
        "A_y=wL+(3wL)/(8)(−1)=(5wL)/(8)↑",
        "The unit load may act on the released structure",
        "⇒x=(L(15−√(33)))/(16)=0.57846L",
    ):
        assert line in text


def test_maxwells_theorem_spares_the_mirrored_coefficients():
    text = page("indeterminate/fixed-portal")
    assert "f_21 = f_12, f_31 = f_13 and f_32 = f_23" in text
    assert "\nf_21=" not in text


def test_from_degree_four_one_coefficient_is_worked_and_the_rest_tabled():
    nodes = "".join(f"{name} = {6 * n}\n" for n, name in enumerate("ABCDEF"))
    rollers = "".join(f'{name} = "roller"\n' for name in "BCDEF")
    text = page(
        f'[nodes]\n{nodes}[supports]\nA = "pin"\n{rollers}'
        '[[loads]]\ndistributed = 10\non = "AF"\n[[find]]\nmoment = "B"\n'
    )
    assert "\nΔ_10=" in text
    assert "\nf_11=" not in text
    # Equal spans: wL³/12, 2L/3 and L/6, and the known −2wL²/19.
    assert "2 | 180 | 1 | 4 | 1 | 0" in text
    assert "M_B=−(720)/(19)kN⋅m=−37.895kN⋅m" in text


def test_a_beam_on_two_pins_reads_like_a_simple_beam():
    text = page(
        '[nodes]\nA = 0\nB = 6\n[supports]\nA = "pin"\nB = "pin"\n'
        '[[loads]]\ndistributed = 4\non = "AB"\n[[find]]\nrotation = "A"\n'
    )
    assert "The rest follows from equilibrium alone." in text
    assert "X_1" not in text
    assert "Using the unit-load method" in text


def test_a_redundant_that_bends_nothing_takes_its_limit_and_says_so():
    text = page(
        '[nodes]\nA = 0\nB = 4\nC = 10\n[supports]\nA = "pin"\nC = "pin"\n'
        '[[loads]]\nforce = 10\nat = "B"\ndirection = "right"\n[[find]]\nreaction = "C"\ndirection = "left"\n'
    )
    assert "as the members grow stiffer" in text
    assert "X_1=−4kN" in text
