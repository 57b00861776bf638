"""An unknown stiffness, where EI, EA and GA share their factors."""

import pytest

import reportgen

# The tip moves 45° down and to the left by 6(9/EI + 3/EA + 1.2 * 3/GA).
CANTILEVER = """[nodes]
A = 0
B = 3
[beams]
K = 1.2
[supports]
A = "fixed"
[analysis]
effects = ["bending", "axial", "shear"]
[loads]
force = 12
at = "B"
direction = 225
[find]
deflection = "B"
direction = 225
equals = 0.5
"""
KNOWN = {"E": 900, "I": 2, "A": 3, "G": 400}


def solve(unknown):
    return reportgen.solve(reportgen.loads(f'{CANTILEVER}unknown = "{unknown}"'))["q1"].exact


@pytest.mark.parametrize(
    ("unknown", "changed"),
    [
        ("EI", lambda root: {"I": root / 900}),
        ("EA", lambda root: {"A": root / 900}),
        ("GA", lambda root: {"G": root / 3}),
        ("EI/EA", lambda root: {"I": root * 3}),
        ("GA/EA", lambda root: {"G": root * 900}),
        ("EA/GA", lambda root: {"E": root * 400}),
    ],
)
def test_the_root_gives_the_stated_displacement(unknown, changed):
    root = eval(solve(unknown), KNOWN | {"EI": 1800, "EA": 2700, "GA": 1200})
    found = KNOWN | changed(root)
    bending, axial, shear = (found[modulus] * found[section] for modulus, section in ("EI", "EA", "GA"))
    assert 6 * (9 / bending + 3 / axial + 3.6 / shear) == pytest.approx(0.5)


def test_a_ratio_in_which_the_unknown_cancels_is_refused():
    with pytest.raises(reportgen.InputError, match="Choose another unknown"):
        solve("E/EI")
