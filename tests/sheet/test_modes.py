"""Keys and their marks, and handouts."""

import random
from fractions import Fraction

import pytest

from reportgen.reading.source import open_file
from reportgen.sheet import blocks
from reportgen.sheet.compose import compose
from reportgen.sheet.marks import apportion
from reportgen.solving import solve
from tests.sheet.plain import PROBLEMS, SAMPLES, every, lines, page, sheet_of


def step_marks(sheet):
    bearers = [each for each in every(sheet, blocks.Heading | blocks.Result) if getattr(each, "level", 2) > 1]
    return sum(Fraction(each.marks.arguments["amount"].digits) for each in bearers if each.marks)


@pytest.mark.parametrize("name", PROBLEMS)
def test_the_marks_of_the_steps_add_up_to_those_of_the_questions(name):
    text = (SAMPLES / f"{name}.toml").read_text("utf-8")
    marks = Fraction(random.Random(name).choice(["1", "2.5", "7", "12.25", "3.3"]))
    sheet = sheet_of(text.replace("[[find]]", f"[[find]]\nmarks = {float(marks)}"), "key")
    assert step_marks(sheet) == marks * text.count("[[find]]")


def test_shares_are_half_marks_near_their_weights():
    assert apportion(Fraction(10), [2, 2, 3, 3, 1]) == [2, 2, Fraction(5, 2), Fraction(5, 2), 1]


def test_a_paper_numbers_its_problems_and_totals_its_marks():
    paper = open_file(SAMPLES / "course/exam.toml").read()
    sheet = compose(paper, [solve(problem) for problem in paper.problems], "key")
    assert step_marks(sheet) == sum(q.marks for problem in paper.problems for q in problem.questions)
    assert [line[:9] for line in lines(sheet) if line.startswith("Problem ")] == [
        f"Problem {n}" for n in "123"
    ]


def test_a_key_keeps_reactions_table_sums_and_answer():
    text = page("beams/part-uniform-and-point", "key")
    for kept in ("D_y=40kN↑", "BC | B | 0 → 2", "(133.33+200+80)", "Δ_C=(1240)/(3EI)"):
        assert kept in text
    for dropped in ("Segment AB, with", "[80x+10x^2]", "Diagrams"):
        assert dropped not in text


@pytest.mark.parametrize("name", PROBLEMS)
def test_a_handout_has_the_problem_an_empty_table_and_no_working(name):
    sheet = sheet_of(name, "handout")
    assert len(every(sheet, blocks.Figures)) == len(every(sheet, blocks.Room)) == 1
    assert not every(sheet, blocks.Equation | blocks.Result | blocks.Beside)
    tables = every(sheet, blocks.Table)
    assert tables
    assert all(cell is None for table in tables for row in table.rows for cell in row[1:])
