"""Random structures give the same answers as PyNiteFEA."""

import pytest

import reportgen
from tests.random_structures import random_structure
from tests.solving.outside import Outside

SEEDS = range(8)


def assert_agreement(structure):
    structure.find += [{"deflection": node, "direction": 300} for node in structure.nodes]
    structure.find += [{"reaction": node, "direction": 70} for node in structure.supports]
    outside, answers = Outside(structure), reportgen.solve(reportgen.loads(structure.text())).answers
    # Where beams are only made very stiff along their length, PyNite is itself a little off.
    exact = not structure.beams or "axial" in structure.analysis["effects"]
    for find, answer in zip(structure.find, answers, strict=True):
        floor = 1e-9 if answer.unit in ("m", "rad") else 1e-3
        tolerance = {"rel": 1e-7, "abs": floor / 1000} if exact else {"rel": 1e-4, "abs": floor * 10}
        if (expected := outside.answer(find)) is not None:
            assert answer.value == pytest.approx(expected, **tolerance), find


@pytest.mark.parametrize("seed", SEEDS)
@pytest.mark.parametrize("redundant", [False, True], ids=["determinate", "indeterminate"])
@pytest.mark.parametrize("kind", ["beam", "truss", "frame", "composite"])
def test_answers_agree(kind, redundant, seed):
    assert_agreement(random_structure(kind, seed, redundant=redundant, plain=True))
