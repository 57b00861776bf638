"""One version: solved, checked, and made ready for each file of the set. It runs in a worker process."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from pathlib import Path

from reportgen.course.cells import Cell, answer_cell, value_cell
from reportgen.course.cloze import Cloze, cloze
from reportgen.course.roster import Student
from reportgen.errors import Message
from reportgen.model.problem import Language, Paper, Problem
from reportgen.reading.source import Source
from reportgen.reading.values import Picks, Varied
from reportgen.sheet.blocks import Inline, Mode, Sheet
from reportgen.sheet.compose import compose
from reportgen.solved import in_language, solve_all
from reportgen.typeset.product import Engine, Prepared, prepare


@dataclass(frozen=True)
class Job:
    """What all versions share. `varied` has an entry for each problem."""

    source: Source
    varied: Sequence[Mapping[str, Varied]]
    language: Language | None
    engine: Engine
    templates: Path | None

    def read(self, picks: Sequence[Picks]) -> Problem | Paper:
        return in_language(self.source.read(picks), self.language)


@dataclass(frozen=True)
class Ticket:
    number: int
    student: Student | None
    picks: tuple[Picks, ...]


@dataclass(frozen=True)
class Version:
    """`values` are by symbol and `answers` by id, both after the problem's number in a paper."""

    number: int
    student: Student | None
    title: Inline
    values: Mapping[str, Cell]
    answers: Mapping[str, Cell]
    handout: Prepared
    key: Prepared
    cloze: Cloze
    warnings: Sequence[Message]


def make_version(job: Job, ticket: Ticket) -> Version:
    solved = solve_all(job.read(ticket.picks))

    def sheet(mode: Mode) -> Sheet:
        blank = replace(compose(solved.work, solved.solutions, mode), version=ticket.number)
        who = ticket.student
        return replace(blank, student=who.name, student_number=who.number) if who else blank

    values: dict[str, Cell] = {}
    answers: dict[str, Cell] = {}
    for (prefix, solution), varied in zip(solved.numbered(), job.varied, strict=True):
        problem = solution.problem
        values |= {prefix + name: value_cell(problem, name, each.unit) for name, each in varied.items()}
        answers |= {prefix + answer.id: answer_cell(problem, answer) for answer in solution.answers}
    key = sheet("key")
    return Version(
        number=ticket.number,
        student=ticket.student,
        title=key.title,
        values=values,
        answers=answers,
        handout=prepare(sheet("handout"), job.engine, job.templates),
        key=prepare(key, job.engine, job.templates),
        cloze=cloze(solved, job.templates),
        warnings=solved.warnings,
    )
