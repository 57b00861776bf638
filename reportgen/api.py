"""The public functions. They import the rest when called, so that importing reportgen costs little."""

from __future__ import annotations

from dataclasses import dataclass
from os import PathLike
from pathlib import Path
from typing import TYPE_CHECKING, Literal

from reportgen.results import Result

if TYPE_CHECKING:
    from reportgen.reading.source import Source


class Problem:
    """A problem, or a paper of several, that has been read without fault. `load` and `loads` make one."""

    def __init__(self, source: Source) -> None:
        self._files, self._work = source.files, source.read()

    @property
    def path(self) -> Path | None:
        """The file that it was read from, if any."""
        return self._work.path

    def __repr__(self) -> str:
        return f"<reportgen.Problem from {self.path or 'text'}>"


@dataclass(frozen=True, kw_only=True)
class Written:
    """The file that `build` wrote, and what the command line would have said about it."""

    path: Path
    warnings: tuple[str, ...]


def load(path: str | PathLike[str]) -> Problem:
    """Read a problem file. Raises InputError with all its faults."""
    from reportgen.reading.source import open_file

    return Problem(open_file(Path(path)))


def loads(text: str) -> Problem:
    """Read the text of a problem file. Files that it names are sought from the current folder."""
    from reportgen.reading.source import open_text

    return Problem(open_text(text.removeprefix("\ufeff").replace("\r\n", "\n").replace("\r", "\n")))


def solve(problem: Problem | str | PathLike[str]) -> Result:
    """The answers, each confirmed by the stiffness method."""
    from reportgen.solved import solve_all

    return solve_all(_loaded(problem)._work).result()


def build(
    problem: Problem | str | PathLike[str],
    output: str | PathLike[str],
    *,
    language: Literal["en", "ar", "both"] | None = None,
    mode: Literal["solution", "key", "handout"] = "solution",
    engine: Literal["auto", "latex", "typst"] = "auto",
    templates: str | PathLike[str] | None = None,
) -> Written:
    """Write the sheet to a .pdf, .tex or .zip, whole or not at all. `language` wins over the file's."""
    from reportgen.building import build_sheet
    from reportgen.solved import in_language, speaking

    _one_of("language", language, (None, "en", "ar", "both"))
    _one_of("mode", mode, ("solution", "key", "handout"))
    _one_of("engine", engine, ("auto", "latex", "typst"))
    with speaking(language):
        loaded = _loaded(problem)
    work, folder = in_language(loaded._work, language), None if templates is None else Path(templates)
    notes = build_sheet(work, loaded._files, Path(output), mode, engine, folder)
    return Written(path=Path(output), warnings=tuple(note.text(work.document.language) for note in notes))


def _loaded(problem: Problem | str | PathLike[str]) -> Problem:
    return problem if isinstance(problem, Problem) else load(problem)


def _one_of(name: str, value: object, choices: tuple[object, ...]) -> None:
    if value not in choices:
        raise ValueError(f"{name} must be one of {choices}, not {value!r}")
