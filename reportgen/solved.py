"""A file's problems, all solved and confirmed."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass, replace

from reportgen import results
from reportgen.errors import InputError, Message, Origin, ReportgenError
from reportgen.exact import python_text
from reportgen.mechanics.solution import Solution
from reportgen.model.problem import Language, Paper, Problem
from reportgen.model.questions import Answer
from reportgen.solving import solve


@dataclass(frozen=True)
class Solved:
    work: Problem | Paper
    solutions: tuple[Solution, ...]

    def numbered(self) -> Iterator[tuple[str, Solution]]:
        """Each solution with what its ids start with: "2." in a paper, and nothing for a lone problem."""
        for number, solution in enumerate(self.solutions, 1):
            yield f"{number}." if isinstance(self.work, Paper) else "", solution

    @property
    def warnings(self) -> list[Message]:
        found = list(self.work.warnings) if isinstance(self.work, Paper) else []
        for solution in self.solutions:
            found += _located(self.work, solution.problem, (*solution.problem.warnings, *solution.warnings))
        return [message for index, message in enumerate(found) if message not in found[:index]]

    def result(self) -> results.Result:
        warnings = tuple(message.text(self.work.document.language) for message in self.warnings)
        parts = tuple(
            results.Result(
                kind=solution.problem.kind,
                degree=solution.degree,
                answers=tuple(_plain(prefix, answer) for answer in solution.answers),
            )
            for prefix, solution in self.numbered()
        )
        if isinstance(self.work, Problem):
            return replace(parts[0], warnings=warnings)
        answers = tuple(answer for part in parts for answer in part.answers)
        return results.Result(kind="paper", degree=None, answers=answers, warnings=warnings, problems=parts)


def solve_all(work: Problem | Paper) -> Solved:
    """Raises one InputError for all the problems that cannot be solved."""
    solutions, faults = [], []
    for problem in work.problems if isinstance(work, Paper) else (work,):
        try:
            solutions.append(solve(problem))
        except InputError as error:
            faults += _located(work, problem, error.messages)
    if faults:
        raise InputError(faults, work.document.language)
    return Solved(work, tuple(solutions))


def in_language(work: Problem | Paper, language: Language | None) -> Problem | Paper:
    if language is None:
        return work
    document = replace(work.document, language=language)
    if isinstance(work, Problem):
        return replace(work, document=document)
    return replace(
        work, document=document, problems=tuple(replace(each, document=document) for each in work.problems)
    )


@contextmanager
def speaking(language: str | None) -> Iterator[None]:
    """Have any failure inside told in this language."""
    try:
        yield
    except ReportgenError as error:
        error.language = language or error.language
        error.args = error.messages, error.language
        raise


def _located(work: Problem | Paper, problem: Problem, messages: tuple[Message, ...]) -> list[Message]:
    """In a paper, every message names its problem's file."""
    if isinstance(work, Problem) or problem.path is None:
        return list(messages)
    return [replace(message, origin=message.origin or Origin(str(problem.path))) for message in messages]


def _plain(prefix: str, answer: Answer) -> results.Answer:
    value = answer.in_unit
    return results.Answer(
        id=prefix + answer.id,
        exact=python_text(value),
        value=None if value.symbols else float(value.decimal()),
        unit=str(answer.unit),
        direction=answer.direction,
        sense=answer.sense,
        approximate=value.approximate,
    )
