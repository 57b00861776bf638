"""The faults and warnings of one file, gathered so that a single run can tell them all."""

from __future__ import annotations

import copy
import difflib
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from math import inf
from typing import NoReturn

from reportgen.errors import InputError, Message, Origin
from reportgen.exact.terms import OutOfWork
from reportgen.reading import limits

_LONGEST_QUOTE = 120


class Fault(Exception):
    """One fault, named by its sentence in reading.toml. With no line, it takes that of its value."""

    def __init__(self, key: str, line: int | None = None, /, **arguments: object) -> None:
        super().__init__(key)
        self.key, self.line, self.arguments = key, line, arguments


class AlreadyTold(Exception):
    """This entry rests on something whose fault is already on the list."""


class Faults:
    def __init__(self, file: str, text: str = "", language: str = "en") -> None:
        self.file, self.lines, self.language = file, text.split("\n"), language
        self.errors: list[Message] = []
        self.warnings: list[Message] = []
        self.partial = False

    def copy(self) -> Faults:
        other = copy.copy(self)
        other.errors, other.warnings = list(self.errors), list(self.warnings)
        return other

    def origin(self, line: int | None) -> Origin:
        if not line:
            return Origin(self.file)
        text = "".join(c if c.isprintable() else " " for c in self.lines[line - 1][: 2 * _LONGEST_QUOTE])
        return Origin(self.file, line, shortened(text.strip(), _LONGEST_QUOTE))

    def _message(self, key: str, line: int | None, arguments: dict[str, object]) -> Message:
        short = {name: shortened(item) if isinstance(item, str) else item for name, item in arguments.items()}
        return Message(f"reading.{key}", short, self.origin(line))

    def add(self, key: str, line: int | None, /, **arguments: object) -> None:
        message = self._message(key, line, arguments)
        if message not in self.errors:
            self.errors.append(message)
        if len(self.errors) >= limits.FAULTS:
            self.stop("too_many_faults", None, most=limits.FAULTS)

    def stop(self, key: str, line: int | None, /, **arguments: object) -> NoReturn:
        """End the reading at a fault that leaves nothing worth reading on for."""
        self.errors.append(self._message(key, line, arguments))
        raise self._error()

    def warn(self, key: str, line: int | None, /, **arguments: object) -> None:
        message = self._message(key, line, arguments)
        if len(self.warnings) < limits.FAULTS and message not in self.warnings:
            self.warnings.append(message)

    @contextmanager
    def gathering(self, line: int | None = None) -> Iterator[None]:
        """Put a fault inside on the list, and go on after it."""
        try:
            yield
        except Fault as fault:
            self.add(fault.key, fault.line or line, **fault.arguments)
        except AlreadyTold:
            pass
        except OutOfWork:
            self.stop("too_complex", line)
        except ArithmeticError:
            self.add("too_complex", line)

    def stop_if_any(self) -> None:
        if self.errors:
            raise self._error()

    def _error(self) -> InputError:
        """This file's faults by line, then those of the files that it names."""

        def place(error: Message) -> float:
            own = error.origin is not None and error.origin.file == self.file
            return ((error.origin and error.origin.line) or len(self.lines) + 1) if own else inf

        return InputError(sorted(self.errors, key=place), self.language)


@contextmanager
def at_line(line: int) -> Iterator[None]:
    try:
        yield
    except Fault as fault:
        fault.line = fault.line or line
        raise


def shortened(text: str, most: int = 240) -> str:
    text = "".join(c if c.isprintable() else " " for c in text[: most + 1])
    return text if len(text) <= most else text[: most - 1] + "…"


def cure(typed: str, choices: Iterable[str], synonyms: Iterable[str] = ()) -> Message:
    """The nearest choice or synonym as "did you mean", or else the choices."""
    listed = list(choices)
    by_case = {choice.casefold(): choice for choice in (*synonyms, *listed)}
    if close := difflib.get_close_matches(typed[:60].casefold(), by_case, n=1, cutoff=0.65):
        return Message("reading.did_you_mean", {"word": by_case[close[0]]})
    return Message("reading.choices", {"words": ", ".join(listed[:24]) + (", …" if len(listed) > 24 else "")})
