"""Faults and notes as data, so that they can be told in either language."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field

from reportgen.wording import Wording


@dataclass(frozen=True)
class Origin:
    """Where something was typed: the file, and if known the line's number and text."""

    file: str
    line: int | None = None
    text: str = ""


@dataclass(frozen=True)
class Message:
    """A sentence of the locale files. An argument may be another message, or a list to be joined."""

    key: str
    arguments: Mapping[str, object] = field(default_factory=dict)
    origin: Origin | None = None

    def sentence(self, wording: Wording) -> str:
        return "".join(_plain(piece, wording) for piece in wording.fill(self.key, self.arguments))

    def text(self, language: str = "en") -> str:
        """The message with its place. `both` gives the two languages, one under the other."""
        wordings = [Wording(each) for each in (("en", "ar") if language == "both" else (language,))]
        lines = [self.sentence(wording) for wording in wordings]
        if self.origin is None:
            return "\n".join(lines)
        key = "common.in_file" if self.origin.line is None else "common.at_line"
        place = Message(key, {"file": self.origin.file, "line": self.origin.line}).sentence(wordings[0])
        quoted = [f"    {self.origin.text}"] if self.origin.text else []
        return "\n".join([place, *quoted, *(f"  {line}" for line in lines)])


def _plain(piece: object, wording: Wording) -> str:
    if isinstance(piece, Message):
        return piece.sentence(wording)
    if isinstance(piece, list | tuple):
        return "".join(_plain(item, wording) for item in wording.listed(piece))
    return str(piece)


class ReportgenError(Exception):
    """Any failure that reportgen can explain. `language` is the file's, where that is known."""

    def __init__(self, messages: Message | Sequence[Message], language: str = "en") -> None:
        self.messages = (messages,) if isinstance(messages, Message) else tuple(messages)
        self.language = language
        super().__init__(self.messages, language)

    def __str__(self) -> str:
        return self.text(self.language)

    def text(self, language: str) -> str:
        return "\n\n".join(message.text(language) for message in self.messages)


class InputError(ReportgenError):
    """The input is wrong or past a limit, or the structure is unstable."""


class OutputError(ReportgenError):
    """The result could not be typeset or written."""


class CheckError(ReportgenError):
    """A check against misprints failed. The fault is reportgen's own."""
