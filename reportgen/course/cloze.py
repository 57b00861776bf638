"""One version as the text of a Moodle cloze question, with a field for each number that is asked."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from decimal import Decimal
from fractions import Fraction
from pathlib import Path

from reportgen.captions import rounded
from reportgen.course.cells import meaning
from reportgen.course.page import Page
from reportgen.exact import Exact
from reportgen.exact.text import reading_order
from reportgen.formula.build import whole
from reportgen.formula.numbers import Printer
from reportgen.formula.tree import Name, Quantity
from reportgen.mechanics.solution import Solution
from reportgen.model.problem import Paper, Problem
from reportgen.model.questions import Answer
from reportgen.sheet.blocks import say
from reportgen.sheet.statement import problem_blocks
from reportgen.solved import Solved

TOLERANCE_PERCENT = 1
# Moodle keeps a question's total weight in five digits.
_MOST_WEIGHT = 9999


@dataclass(frozen=True)
class Cloze:
    """`unasked` are the ids of answers that are no sum of numbers times symbols, and so have no field."""

    text: str
    pictures: Mapping[str, bytes]
    fields: int
    unasked: tuple[str, ...]


@dataclass(frozen=True, eq=False)
class _Field:
    """A number to be typed in, which multiplies `letters`."""

    number: Decimal
    letters: Exact


def cloze(solved: Solved, templates: Path | None) -> Cloze:
    work, page = solved.work, Page(solved.work.document, templates)
    fields = {answer: _fields(answer.in_unit) for each in solved.solutions for answer in each.answers}
    weights = _weights(fields)
    if isinstance(work, Paper) and work.statement:
        page.say(work.statement)
    for number, solution in enumerate(solved.solutions, 1):
        title = [solution.problem.title] if solution.problem.title else []
        if heading := [*([say("course.problem", number=number)] if isinstance(work, Paper) else []), *title]:
            page.say(*heading, tag="h4")
        page.add(problem_blocks(solution))
        _ask(page, solution, fields, weights)
    page.say(say("course.how_to_answer", tolerance=Quantity(whole(TOLERANCE_PERCENT), (("%", 1),))))
    unasked = (prefix + a.id for prefix, each in solved.numbered() for a in each.answers if not fields[a])
    return Cloze("\n".join(page.markup), page.pictures, len(weights), tuple(unasked))


def _fields(value: Exact) -> list[_Field]:
    if not value.symbols:
        return [_Field(value.decimal(), Exact(1))]
    if value.below or any(atom.symbols and atom.kind != "symbol" for atom in value.atoms):
        return []
    terms = value.in_decimals().terms
    return [
        _Field(Exact(terms[monomial]).decimal(), Exact.of_terms({monomial: Fraction(1)}))
        for monomial in reading_order(terms)
    ]


def _weights(fields: Mapping[Answer, Sequence[_Field]]) -> dict[_Field, int]:
    """Whole numbers in proportion to the marks, which a question's fields share. Unmarked, it counts as 1."""
    shares: dict[_Field, Fraction] = {}
    for question in dict.fromkeys(answer.question for answer in fields):
        own = [field for answer, each in fields.items() if answer.question is question for field in each]
        shares |= {field: (question.marks or Fraction(1)) / len(own) for field in own}
    scale = Fraction(math.lcm(*(share.denominator for share in shares.values())))
    if shares:
        scale = min(scale, _MOST_WEIGHT / sum(shares.values(), Fraction(0)))
    return {field: max(1, round(share * scale)) for field, share in shares.items()}


def _ask(
    page: Page, solution: Solution, fields: Mapping[Answer, Sequence[_Field]], weights: Mapping[_Field, int]
) -> None:
    problem = solution.problem
    for answer in filter(fields.get, solution.answers):
        page.say(say("course.enter", meaning=meaning(problem, answer)))
        terms = [_box(field, weights[field]) + _factor(page, problem, field) for field in fields[answer]]
        unit = page.notation.line((Quantity(None, answer.unit.parts),)) if answer.unit.parts else ""
        # After symbols, a bare unit would read as one more of them.
        unit = f"[{unit}]" if unit and answer.value.symbols else unit
        page.formula(f"{' + '.join(terms)} {unit}".strip())
    if any(field.letters.symbols for answer in solution.answers for field in fields[answer]):
        page.say(
            say("captions.symbols_in", force=Name(problem.units.force), length=Name(problem.units.length))
        )


def _box(field: _Field, weight: int) -> str:
    tolerance = abs(field.number) * TOLERANCE_PERCENT / 100
    return f"{{{weight}:NUMERICAL:={rounded(field.number, 10)}:{rounded(tolerance, 6)}}}"


def _factor(page: Page, problem: Problem, field: _Field) -> str:
    if not field.letters.symbols:
        return ""
    letters = Printer(problem.document.digits, problem.sample).value(field.letters)
    return f" × {page.notation.line((letters,), True)}"
