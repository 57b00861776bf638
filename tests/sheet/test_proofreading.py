"""The check of printed equalities fires when a sheet is spoilt on purpose, and is quiet otherwise."""

import random
import re
from dataclasses import replace
from pathlib import Path

import pytest

from reportgen.cli import run
from reportgen.formula.build import NOUGHT, UNITY
from reportgen.formula.tree import Marked, Number, Quantity, Relation, Sum, Symbol
from reportgen.mechanics.working import terms
from reportgen.sheet import blocks
from reportgen.sheet.proofreading import misprints
from reportgen.sheet.writer import Writer
from tests.random_structures import KINDS, random_structure
from tests.sheet.plain import PROBLEMS, SAMPLES, every, page, sheet_of, solved, walk

BEAM = str(SAMPLES / "beams/part-uniform-and-point.toml")
CLUMSY = re.compile(r"(?<![\d._^,/])1[a-zθ](?![a-zA-Z])(?<!m)|[+−] ?−|−0(?![.\d])|\de[-+]?\d")
ARROWS = {"down": "↓", "up": "↑", "left": "←", "right": "→", "clockwise": "↻", "counterclockwise": "↺"}
ARROWS |= {"tension": "T", "compression": "C"}


def faults(*sides, law=False):
    return [message.key.split(".")[1] for message in misprints(blocks.Equation(sides, law=law))]


def test_each_kind_of_misprint_is_named():
    third, metre = Number("0.33333", 1 / 3), (("m", 1),)
    assert faults(Sum((third, third, third)), UNITY) == []
    assert faults(Sum((third, third)), UNITY) == ["unequal"]
    assert faults(Number("0.33334", 1 / 3), third) == ["misrounded"]
    assert faults(Symbol("M"), NOUGHT) == ["unvalued"]
    assert faults(Symbol("M"), UNITY, NOUGHT, law=True) == ["unequal"]
    assert faults(Quantity(UNITY, metre), Quantity(UNITY, (("mm", 1),), 0.001)) == ["unequal"]
    assert any(misprints(blocks.Paragraph((Relation((UNITY, NOUGHT), "≤"),))))


def with_changed(item, old, new):
    if item is old:
        return new
    if isinstance(item, tuple):
        return tuple(with_changed(part, old, new) for part in item)
    if hasattr(item, "__dataclass_fields__"):
        return replace(item, **{name: with_changed(part, old, new) for name, part in vars(item).items()})
    return item


def test_any_number_of_any_equation_is_guarded():
    rng = random.Random(0)
    for equation in every(sheet_of("beams/part-uniform-and-point"), blocks.Equation):
        chain = (equation.sides, equation.steps, equation.results)
        numbers = [each for each in walk(chain) if isinstance(each, Number) and each.value > 1]
        for number in rng.sample(numbers, min(len(numbers), 4)):
            wrong = Number(f"{number.value + 1:.2f}", number.value + 1)
            assert any(misprints(with_changed(equation, number, wrong))), number


def wrong_antiderivative(monkeypatch):
    monkeypatch.setattr(Writer, "antiderivative", Writer.profile)


def dropped_term(monkeypatch):
    right = terms.Resolver.about
    monkeypatch.setattr(terms.Resolver, "about", lambda *arguments: list(right(*arguments))[1:])


@pytest.mark.parametrize("spoil", [wrong_antiderivative, dropped_term])
def test_a_misprint_is_never_written(spoil, monkeypatch, tmp_path, capsys):
    spoil(monkeypatch)
    monkeypatch.chdir(tmp_path)
    Path("kept.pdf").write_bytes(b"earlier")
    assert run(["build", BEAM, "-o", "kept.pdf", "--engine", "typst"]) == 1
    message = capsys.readouterr().err
    assert "An equation of the sheet failed its check" in message
    assert "The fault is in reportgen" in message
    assert [(path.name, path.read_bytes()) for path in tmp_path.iterdir()] == [("kept.pdf", b"earlier")]


def assert_well_told(source):
    """Composing proofreads. Beyond that, each boxed answer is a confirmed one, and points its way."""
    solution = solved(source)
    for mode in ("solution", "key"):
        boxes = [result.equation for result in every(sheet_of(source, mode), blocks.Result)]
        answers = [a for a in solution.answers if not a.id.endswith((".x", ".angle"))]
        for box, answer in zip(boxes, answers, strict=True):
            if not answer.question.inverse:
                assert box.sides[0].value == pytest.approx(solution.confirmed[answer.id], abs=1e-15)
            marks = {each.mark for each in walk(box) if isinstance(each, Marked)}
            assert answer.sense not in ARROWS or marks == {ARROWS[answer.sense]}
    for language, terms_set in (("en", "iraqi"), ("ar", "iraqi"), ("ar", "syrian")):
        assert not CLUMSY.search(page(source, "solution", language, terms_set))


@pytest.mark.parametrize("name", PROBLEMS)
def test_every_sample_is_well_told(name):
    assert_well_told(name)


@pytest.mark.parametrize("redundant", [False, True], ids=["determinate", "indeterminate"])
@pytest.mark.parametrize("kind", KINDS)
def test_random_structures_are_well_told(kind, redundant):
    for seed in range(3):
        structure = random_structure(kind, seed, redundant=redundant, symbols=seed == 2)
        if seed == 1:
            structure.analysis["method"] = "product"
        assert_well_told(structure.text())
