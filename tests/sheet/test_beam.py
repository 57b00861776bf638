"""The working of beams, against lines worked by hand."""

import pytest

from tests.sheet.plain import page

SIMPLE = "beams/part-uniform-and-point"


@pytest.mark.parametrize(
    "line",
    [
        "ΣM_A=0↻:10(4)(2)+40(6)−D_y(8)=0⇒D_y=40kN↑",
        "ΣF_y=0↑:A_y−10(4)−40+40=0⇒A_y=40kN↑",
        "Segment BC, with x from B, 0 ≤ x ≤ 2",
        "40(4+x)−10(4)(2+x)−M=0⇒M=80",
        "AB | A | 0 → 4 | EI | 40x − 5x^2 | 0.25x",
        "BC | B | 0 → 2 | EI | 80 | 1 + 0.25x",
        "CD | D | 0 → 2 | EI | 40x | 0.75x",
        "1kN·Δ_C=∫_0^4((40x−5x^2)(0.25x))/(EI)dx",
        "[∫_0^4(10x^2−1.25x^3)dx+∫_0^2(80+20x)dx+∫_0^230x^2dx]",
        "[(10x^3)/(3)−(1.25x^4)/(4)]_0^4+[80x+10x^2]_0^2+[10x^3]_0^2",
        "(133.33+200+80)",
        "Δ_C=(1240)/(3EI)=(413.33kN⋅m^3)/(EI)↓",
        "The result is positive, so C moves the way the unit load points: downward.",
    ],
)
def test_every_step_of_a_simple_span(line):
    assert line in page(SIMPLE)


def test_a_cantilever_is_worked_from_its_free_end_and_the_stiffness_goes_in_last():
    text = page("beams/cantilever-uniform")
    assert "Segment AB, with x from B" in text
    assert "the reactions are not needed" in text
    assert "E=200GPa=200×10^6kN/m^2" in text
    assert "Δ_B=(15000kN⋅m^3)/(EI)=(15000kN⋅m^3)/(100000kN⋅m^2)=0.15m" in text
    assert "Δ_B=150mm↓" in text


def test_a_negative_answer_is_read_out_against_the_unit_load():
    text = page("beams/overhang-point")
    assert "⇒(67.5kN⋅m^3)/(EI)↑" in text
    assert "The result is negative, so D moves against the unit load: upward." in text


def test_symmetry_gives_the_reactions_at_once():
    assert "A_y−12(10)+B_y=0⇒A_y=B_y=60kN↑" in page("beams/end-rotation")


def test_a_hinge_has_a_rotation_on_each_side_and_one_table():
    text = page("beams/hinge-three-questions")
    assert "member db, on the left of the hinge b, turns" in text
    assert "member bc, on the right of the hinge b, turns" in text
    assert "Segment | Origin | Limits | EI | M | m_1 | m_2 | m_3" in text
    assert text.index("For the part bc") < text.index("For the whole structure")


def test_an_assumed_order_is_stated():
    assert "It is assumed that a < L." in page("beams/load-at-symbolic-place")


def test_an_inverse_question_shows_its_equation_and_the_root_that_it_rejects():
    text = page("beams/overhang-length-for-zero")
    assert "a^2+2a−12=0" in text
    assert "a = −4.6056 are rejected" in text
    assert "a=(√(13)−1)m=2.6056m" in text


def test_a_users_symbol_is_never_confused_with_ours():
    text = page(
        '[nodes]\nA = 0\nB = "L"\n[supports]\nA = "fixed"\n'
        '[[loads]]\nmoment = "M"\nat = "B"\ndirection = "clockwise"\n[[find]]\nrotation = "B"\n'
    )
    assert "⇒M_x=−M" in text
    assert "θ_B=(ML)/(EI)↻" in text


def test_a_long_beam_carries_its_shear_and_moment_forward():
    nodes = "".join(f"N{n} = {n}\n" for n in range(21))
    loads = "".join(f'[[loads]]\nforce = 1\nat = "N{n}"\n' for n in range(1, 20))
    text = page(f'[nodes]\n{nodes}[supports]\nN0 = "pin"\nN20 = "roller"\n{loads}[[find]]\nrotation = "N0"\n')
    # At the ninth of 19 unit loads, the moment is 9.5(9) − 8(4.5) and the shear before it 1.5.
    assert "49.5+1.5x−1(x)−M=0⇒M=49.5+0.5x" in text


def test_a_polynomial_load_is_summed_by_an_integral():
    text = page(
        '[nodes]\nA = 0\nB = 3\n[supports]\nB = "fixed"\n'
        '[[loads]]\ndistributed = "x^2"\non = "AB"\n[[find]]\ndeflection = "A"\n'
    )
    assert "⇒M=−(x^4)/(12)" in text
    assert "Δ_A=(10.125kN⋅m^3)/(EI)↓" in text.replace("(81)/(8EI)=", "")
