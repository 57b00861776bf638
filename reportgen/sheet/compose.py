"""From solutions to a sheet that has been proofread."""

from __future__ import annotations

from collections.abc import Sequence

from reportgen.mechanics.solution import Solution
from reportgen.model.problem import Paper, Problem
from reportgen.sheet.blocks import Block, Heading, Mode, Paragraph, Room, Sheet, Together, say
from reportgen.sheet.marks import marked, marks_sentence, total_marks
from reportgen.sheet.outline import steps_of
from reportgen.sheet.proofreading import proofread
from reportgen.sheet.statement import told
from reportgen.sheet.steps.tables import blank_tables
from reportgen.sheet.story import Story


def compose(work: Problem | Paper, solutions: Sequence[Solution], mode: Mode) -> Sheet:
    blocks: list[Block] = []
    if isinstance(work, Paper):
        blocks += [Paragraph((work.statement,))] if work.statement else []
        for number, solution in enumerate(solutions, 1):
            blocks += _problem(solution, mode, _numbered(solution.problem, number))
    else:
        blocks += _problem(solutions[0], mode, Heading(say("statement.problem"), numbered=mode == "solution"))
    marks = total_marks(question for solution in solutions for question in solution.problem.questions)
    title = work.title or say(
        "statement.untitled" if isinstance(work, Paper) else f"statement.untitled_{work.kind}"
    )
    total = say("statement.total", marks=sentence) if (sentence := marks_sentence(marks)) else None
    sheet = Sheet(title, work.document, mode, tuple(blocks), total)
    proofread(sheet)
    return sheet


def _numbered(problem: Problem, number: int) -> Heading:
    text = say("statement.numbered", number=number)
    if problem.title:
        text = say("statement.numbered_with_title", number=number, title=problem.title)
    return Heading(text, 1, marks_sentence(total_marks(problem.questions)), numbered=False)


def _problem(solution: Solution, mode: Mode, heading: Heading) -> list[Block]:
    story = Story(solution, mode)
    opening = Together((heading, *told(story)))
    if mode == "handout":
        return [opening, *blank_tables(story), Room()]
    return [opening, *marked(steps_of(story), solution.problem.questions if mode == "key" else ())]
