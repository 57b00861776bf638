"""A drawn value or an answer, as the spreadsheet and the table of answers show it."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from dataclasses import dataclass

from reportgen.captions import caption, way
from reportgen.errors import Message
from reportgen.exact import Exact, python_text
from reportgen.formula.numbers import Printer
from reportgen.formula.tree import Formula, Name
from reportgen.model.problem import Problem
from reportgen.model.questions import Answer
from reportgen.model.units import Unit
from reportgen.sheet.blocks import Inline, Sentence


@dataclass(frozen=True)
class Cell:
    """`full` is a number, or an expression while symbols remain. `meaning` tells what an answer measures."""

    full: float | str
    printed: Formula
    unit: tuple[tuple[str, int], ...]
    meaning: Sentence | None = None


def value_cell(problem: Problem, name: str, unit: Unit) -> Cell:
    return _cell(problem, problem.values[name].value / unit.scale, unit, None)


def answer_cell(problem: Problem, answer: Answer) -> Cell:
    return _cell(problem, answer.in_unit, answer.unit, meaning(problem, answer))


def meaning(problem: Problem, answer: Answer) -> Sentence:
    """What the answer measures, with the way that counts as positive."""
    what = caption(problem, answer)
    if answer.direction:
        what = Message("course.signed", {"what": what, "direction": way(answer, answer.direction)})
    return _sentence(what)


def columns(rows: Iterable[Mapping[str, Cell]]) -> list[str]:
    """All the rows' names in order. Some have more, as when an inverse question has a second root."""
    names: list[str] = []
    for row in dict.fromkeys(map(tuple, rows)):
        place = 0
        for name in row:
            if name not in names:
                names.insert(place, name)
            place = names.index(name) + 1
    return names


def _cell(problem: Problem, value: Exact, unit: Unit, meaning: Sentence | None) -> Cell:
    printer = Printer(problem.document.digits, problem.sample)
    printed = printer.value(value) if value.symbols - set("EIAG") else printer.rounded(value)
    return Cell(python_text(value) if value.symbols else float(value.decimal()), printed, unit.parts, meaning)


def _sentence(message: Message) -> Sentence:
    def inline(argument: object) -> Inline:
        return _sentence(argument) if isinstance(argument, Message) else Name(str(argument))

    return Sentence(message.key, {name: inline(argument) for name, argument in message.arguments.items()})
