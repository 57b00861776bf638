"""The stiffness check fires when the mechanics is broken on purpose, and then nothing is written."""

from dataclasses import replace
from fractions import Fraction
from pathlib import Path

import pytest

import reportgen
from reportgen import solving
from reportgen.cli import run
from reportgen.mechanics import analysis, work
from reportgen.mechanics.loading import imposed_deformations
from reportgen.reading.source import open_file, open_text
from reportgen.verification.check import check_answers
from tests.random_structures import KINDS, random_text

SAMPLES = Path(__file__).parents[2] / "samples"
BEAM = SAMPLES / "beams/part-uniform-and-point.toml"
SLIGHTLY_MORE = 1 + Fraction(1, 10**8)


@pytest.fixture
def wrong_flexibility(monkeypatch):
    right = work.flexibility
    monkeypatch.setattr(work, "flexibility", lambda *arguments: right(*arguments) * Fraction(1001, 1000))


@pytest.mark.parametrize(
    "path",
    sorted(path for path in SAMPLES.rglob("*.toml") if path.parent.name != "course"),
    ids=lambda path: path.stem,
)
def test_an_error_in_the_eighth_digit_of_any_answer_is_caught(path):
    problem = open_file(path).read()
    answers = analysis.analyse(problem).answers
    assert check_answers(problem, answers).keys() == {answer.id for answer in answers}
    for spoilt in answers:
        wrong = replace(
            spoilt, value=spoilt.value * SLIGHTLY_MORE + (0 if spoilt.value else Fraction(1, 10**9))
        )
        with pytest.raises(reportgen.CheckError, match="failed its check"):
            check_answers(problem, [wrong if answer is spoilt else answer for answer in answers])


def test_a_missing_answer_is_caught():
    problem = open_file(SAMPLES / "beams/hinge-three-questions.toml").read()
    with pytest.raises(reportgen.CheckError, match="only one of the two methods"):
        check_answers(problem, analysis.analyse(problem).answers[1:])


def test_forgotten_heat_is_caught(monkeypatch):
    cold = SAMPLES / "trusses/load-heat-misfit.toml"

    def none(layout):
        layout.problem = replace(layout.problem, loads=())
        return imposed_deformations(layout)

    monkeypatch.setattr(analysis, "imposed_deformations", none)
    with pytest.raises(reportgen.CheckError):
        reportgen.solve(cold)


@pytest.mark.parametrize(
    "command",
    [
        ["solve", str(BEAM), "--json"],
        ["build", str(BEAM), "-o", "kept.pdf", "--engine", "typst"],
        ["build", str(BEAM), "-o", "new.tex"],
        ["variants", str(SAMPLES / "course/tutorial.toml"), "--count", "2", "--engine", "typst"],
    ],
    ids=["solve", "pdf", "tex", "variants"],
)
def test_a_wrong_answer_is_never_written(command, wrong_flexibility, tmp_path, monkeypatch, capsys):
    monkeypatch.chdir(tmp_path)
    Path("kept.pdf").write_bytes(b"earlier")
    assert run(command) == 1
    out, err = capsys.readouterr()
    assert out == ""
    assert "failed its check" in err
    assert "The fault is in reportgen" in err
    assert [(path.name, path.read_bytes()) for path in tmp_path.iterdir()] == [("kept.pdf", b"earlier")]


@pytest.mark.parametrize("symbols", [False, True], ids=["numbers", "symbols"])
@pytest.mark.parametrize("redundant", [False, True], ids=["determinate", "indeterminate"])
@pytest.mark.parametrize("kind", KINDS)
def test_right_answers_raise_no_alarm(kind, redundant, symbols):
    for seed in range(2 if symbols else 5):
        problem = open_text(random_text(kind, seed, redundant=redundant, symbols=symbols)).read()
        solution = solving.solve(problem)
        assert bool(solution.degree) == redundant
        assert solution.confirmed == pytest.approx(
            {a.id: a.value.at(problem.sample) for a in solution.answers}
        )
