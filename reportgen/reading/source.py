"""A file and the files that it names, parsed once and read as often as there are variants."""

from __future__ import annotations

import os
from collections.abc import Sequence
from dataclasses import dataclass, replace
from pathlib import Path

from reportgen.errors import InputError, Message
from reportgen.exact.terms import work_limit
from reportgen.model.problem import Document, Paper, Problem
from reportgen.reading import limits, schema
from reportgen.reading.characters import plain_value
from reportgen.reading.decoding import decode, plain_lines
from reportgen.reading.document import file_beside, likely_language, missing_file, read_document
from reportgen.reading.entries import Entry, scalar, several
from reportgen.reading.faults import Fault, Faults
from reportgen.reading.problem import read_problem
from reportgen.reading.syntax import Item, Table, parse
from reportgen.reading.values import Picks, Varied, read_values

_PAPER_KEYS = ("format", "title", "statement", "document")


@dataclass(frozen=True)
class ProblemSource:
    """The parsed file of one problem. `notes` are the faults and warnings of its parsing."""

    root: Table
    notes: Faults
    document: Document
    path: Path | None

    def read(self, picks: Picks) -> Problem:
        with work_limit(limits.WORK):
            return read_problem(self._file(), self.document, self.path, picks)

    def offered(self, picks: Picks) -> dict[str, Varied]:
        """Only [values] is read, since the rest of the file may be impossible under these picks."""
        file = self._file()
        with work_limit(limits.WORK):
            _, offered = read_values(file, picks)
        file.faults.stop_if_any()
        return offered

    def _file(self) -> Entry:
        return Entry(self.root, schema.ProblemFile, "", self.notes.copy())


@dataclass(frozen=True)
class Source:
    """One problem, or with `paper` the heading of several. `files` are all that it was read from."""

    problems: tuple[ProblemSource, ...]
    files: tuple[Path, ...]
    paper: Paper | None = None

    def read(self, picks: Sequence[Picks] | None = None) -> Problem | Paper:
        problems, errors, language = [], list[Message](), "en"
        for index, source in enumerate(self.problems):
            try:
                problems.append(source.read(picks[index] if picks else {}))
            except InputError as error:
                errors, language = [*errors, *error.messages], error.language
        if errors:
            raise InputError(errors, self.paper.document.language if self.paper else language)
        if self.paper is None:
            return problems[0]
        document = self.paper.document
        return replace(self.paper, problems=tuple(replace(each, document=document) for each in problems))


def open_file(path: Path, within: tuple[Path, ...] = ()) -> Source:
    faults = Faults(str(path))
    try:
        with path.open("rb") as file:
            data = file.read(limits.FILE_BYTES + 1)
    except (OSError, ValueError):
        fault = missing_file(path)
        faults.stop(fault.key, None, **fault.arguments)
    if len(data) > limits.FILE_BYTES:
        faults.stop("file_too_large", None)
    try:
        text, page = decode(data)
    except UnicodeError:
        faults.stop("not_text", None)
    return open_text(text, path, within, page)


def open_text(
    text: str, path: Path | None = None, within: tuple[Path, ...] = (), page: str | None = None
) -> Source:
    name = str(path or "<text>")
    if len(text) > limits.FILE_BYTES:
        Faults(name).stop("file_too_large", None)
    text = plain_lines(text)
    faults = Faults(name, text, likely_language(text))
    if page:
        faults.warn("code_page", None, page=page)
    root = parse(text, faults)
    file = Entry(root, schema.ProblemFile, "", faults)
    heading = Entry(file.get("document"), schema.Document, "[document]", faults)
    folder = path.parent if path else Path()
    document = read_document(heading, folder)
    faults.language = document.language if "language" in heading else faults.language
    with faults.gathering():
        if "format" in file and plain_value(file.scalar("format").text) != "1":
            raise Fault("newer_format", file["format"].line)
    files = tuple(each for each in (path, document.logo) if each)
    if "problems" not in file and "problems" not in heading:
        return Source((ProblemSource(root, faults, document, path),), files)
    parts = _open_problems(file, heading, folder, (*within, *((path.resolve(),) if path else ())))
    with faults.gathering():
        paper = Paper((), file.text("title"), file.text("statement"), document, tuple(faults.warnings), path)
    problems = tuple(problem for part in parts for problem in part.problems)
    if faults.errors and problems:
        # The files that did open may have faults of their own, which belong in the same run.
        try:
            Source(problems, ()).read()
        except InputError as error:
            _take_over(faults, error)
    faults.stop_if_any()
    return Source(problems, (*files, *(each for part in parts for each in part.files)), paper)


def _take_over(faults: Faults, error: InputError) -> None:
    """A problem's faults become its paper's, once each however often the paper names it."""
    faults.errors += [message for message in error.messages if message not in faults.errors]


def _open_problems(file: Entry, heading: Entry, folder: Path, within: tuple[Path, ...]) -> list[Source]:
    faults, parts = file.faults, list[Source]()
    file.only(_PAPER_KEYS, "problems")
    if "problems" in file and "problems" in heading:
        faults.add("key_twice", heading["problems"].line, key="problems", first=file["problems"].line)
    listing = file.get("problems") or heading["problems"]
    items: list[Item] = []
    with faults.gathering():
        items = several(listing, "problems")
    for item in items:
        with faults.gathering(item.line):
            path = file_beside(folder, scalar(item, "problems").text)
            if not os.path.isfile(path):  # noqa: PTH113 - Path.is_file raises on a name that is too long
                raise missing_file(path)
            if path.resolve() in within or len(within) > limits.BRACKETS:
                raise Fault("includes_itself", file=str(path))
            try:
                parts.append(open_file(path, within))
            except InputError as error:
                _take_over(faults, error)
                # Papers within papers could name a faulty file without end.
                if within[1:]:
                    break
        if sum(len(part.problems) for part in parts) > limits.PROBLEMS:
            faults.stop("too_many", listing.line, what="problems", most=limits.PROBLEMS)
    return parts
