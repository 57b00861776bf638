"""The working of frames, arcs, composites and the energy methods, against lines worked by hand."""

from tests.sheet.plain import SAMPLES, page

PRODUCT = '[analysis]\nmethod = "product"\n'


def sample(name):
    return (SAMPLES / f"{name}.toml").read_text("utf-8")


def test_an_arc_is_worked_in_its_angle_and_keeps_pi():
    text = page("frames/quarter-circle")
    assert "⇒M=−15.4sinθ" in text
    assert "(−15.4sinθ)(−7sinθ)(7)" in text
    assert "188.65π" in text
    assert "Δ_B=(3773π)/(200)mm=59.266mm↓" in text


def test_a_tie_is_found_first_and_sections_are_worked_from_their_dimensions():
    text = page("frames/beam-and-tie")
    assert text.index("N_BD=50kN(T)") < text.index("A_x=30kN")
    assert "I=(bh^3)/(12)=(0.1(0.3)^3)/(12)=0.000225m^4" in text
    assert "A=(πd^2)/(4)=(π(0.02)^2)/(4)=0.00031416m^2" in text


def test_each_effect_has_its_share():
    text = page("frames/sway-axial-shear")
    assert "∫(KvV)/(GA)dx" in text
    # 273.333, 0.030048 and 0.129808 mm.
    assert "Bending | 0.27333 | 99.94%" in text
    assert "| 0.01099%" in text
    assert "| 0.04746%" in text


def test_the_shear_modulus_follows_from_poissons_ratio():
    text = page(sample("frames/sway-axial-shear").replace('G = "80 GPa"', "nu = 0.25"))
    assert "G=(E)/(2(1+ν))=(200×10^6)/(2(1+0.25))=80×10^6kN/m^2" in text


def test_heat_and_settlement_are_labelled_terms():
    text = page("frames/heat-and-settlement")
    assert "ΔT=(30−10)/(2)=10°" in text
    assert "The work that comes from the difference of temperature through the depth:" in text
    assert "W_T+W_h+W_s=0.00104+0.024+0.01=0.03504kN⋅m" in text


def test_graph_multiplication_tables_areas_and_ordinates():
    text = page("frames/graph-multiplication")
    assert "Ω_1 = 5(−100) = −500" in text
    assert "∫mMdx=−500(2.5)=−1250" in text


def test_two_trapezoids_use_their_rule():
    text = page(
        '[nodes]\nA = 0\nB = 3\nC = 5\n[supports]\nA = "fixed"\n[[loads]]\nforce = 10\nat = "C"\n'
        f'{PRODUCT}[[find]]\ndeflection = "C"\n'
    )
    assert "(3)/(6)[−50(2(−5)−2)−20(−5+2(−2))]=390" in text


def test_what_graphs_cannot_serve_is_integrated_with_the_reason():
    assert "That does not hold on BA, so integrate" in page(sample("frames/quarter-circle") + PRODUCT)


def test_work_is_set_equal_to_strain_energy():
    text = page("frames/work-and-energy")
    assert "(1)/(2)(P)Δ_A=U=(P^2L^3)/(6EI)⇒Δ_A=(PL^3)/(3EI)" in text
    assert "unit load" not in text
