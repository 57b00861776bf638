"""The answers as `solve` lists them for people."""

from __future__ import annotations

import re
from collections.abc import Iterator
from decimal import Decimal

from reportgen.captions import caption, rounded, way
from reportgen.errors import Message
from reportgen.exact import Exact, python_text
from reportgen.exact.text import addends
from reportgen.mechanics.solution import Solution
from reportgen.model.problem import Paper, Text
from reportgen.solved import Solved
from reportgen.wording import Wording

_DECIMAL = re.compile(r"(?<![\w.])\d+\.\d+(e[-+]?\d+)?")
_LONGEST_CLOSED_FORM = 40


def listing(solved: Solved, language: str) -> str:
    work, paragraphs = solved.work, []
    for each in ("en", "ar") if language == "both" else (language,):
        wording = Wording(each, work.document.terms)
        if isinstance(work, Paper) and work.title:
            paragraphs.append(_title(work.title, wording))
        paragraphs += ["\n".join(_lines(prefix, solution, wording)) for prefix, solution in solved.numbered()]
    return "\n\n".join(paragraphs)


def _title(title: Text, wording: Wording) -> str:
    text = title.ar if wording.language == "ar" else title.en
    return "".join(character if character.isprintable() else " " for character in text)


def _lines(prefix: str, solution: Solution, wording: Wording) -> Iterator[str]:
    problem = solution.problem
    if heading := f"{prefix} {_title(problem.title, wording) if problem.title else ''}".strip():
        yield heading
    key = "captions.indeterminate" if solution.degree else "captions.determinate"
    yield Message(key, {"degree": solution.degree}).sentence(wording)
    for answer in solution.answers:
        yield f"  {prefix}{answer.id}: {caption(problem, answer).sentence(wording)}"
        value = f"{' = '.join(_forms(answer.in_unit, problem.document.digits))} {answer.unit}".strip()
        if answer.sense:
            # The sign is kept, so the line says what it is counted along and also where that leads.
            against = answer.direction and answer.direction != answer.sense
            key = "captions.against" if against else "captions.along"
            ways = {
                "sense": way(answer, answer.sense),
                "direction": way(answer, answer.direction or answer.sense),
            }
            value = Message(key, {"value": value, **ways}).sentence(wording)
        elif answer.direction and answer.value:
            arguments = {"value": value, "direction": way(answer, answer.direction)}
            value = Message("captions.open", arguments).sentence(wording)
        yield f"      {value}"
    if any(answer.value.symbols for answer in solution.answers):
        units = {"force": problem.units.force, "length": problem.units.length}
        yield Message("captions.symbols_in", units).sentence(wording)


def _forms(value: Exact, digits: int) -> list[str]:
    """The closed form where it is readable, and the decimal one where that says more."""
    exact = python_text(value)
    parts = [python_text(part.in_decimals()) for part in addends(value)]
    decimals = " + ".join(parts).replace("+ -", "- ")
    decimals = _DECIMAL.sub(lambda number: rounded(Decimal(number[0]), digits), decimals)
    if value.approximate:
        return [decimals]
    if value.symbols - set("EIAG") or decimals == exact:
        return [exact]
    short = value.fraction is not None and Decimal(decimals) == value.decimal()
    return [decimals] if short or len(exact) > _LONGEST_CLOSED_FORM else [exact, decimals]
