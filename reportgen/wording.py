"""Sentences from the locale files."""

from __future__ import annotations

import re
import tomllib
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cache
from pathlib import Path

_PACKAGE = Path(__file__).parent
# A wheel holds the templates inside the package; a checkout holds them beside it.
TEMPLATES = _PACKAGE / "templates" if (_PACKAGE / "templates").is_dir() else _PACKAGE.parent / "templates"
PLACEHOLDER = re.compile(r"\{(\w+)\}")

Entry = str | dict[str, str]


class Words(str):
    """A stretch of a locale's own text, as against an argument put into it."""


@dataclass(frozen=True)
class Wording:
    """One language's sentences. The key `topic.name` is `name` in `locales/LANGUAGE/topic.toml`.

    A term set such as `ar-syrian` holds only the sentences that differ. `overrides` is a user's
    templates folder, whose sentences win over ours.
    """

    language: str = "en"
    terms: str = "iraqi"
    overrides: Path | None = None

    def fill(self, key: str, arguments: Mapping[str, object]) -> list[object]:
        """The sentence as its own `Words` and, between them, the arguments that it names.

        An entry that is a table has a form for each plural class, chosen by the argument `count`.
        """
        entry = self._entry(key)
        if isinstance(entry, dict):
            entry = entry.get(_plural_class(self.language, arguments["count"]), entry["other"])
        pieces = enumerate(PLACEHOLDER.split(entry))
        return [arguments[piece] if index % 2 else Words(piece) for index, piece in pieces if piece]

    def listed(self, items: Sequence[object]) -> list[object]:
        """The items with the language's commas and "and" between them."""
        pieces: list[object] = []
        for index, item in enumerate(items):
            if index:
                pieces += self.fill("common.and" if index == len(items) - 1 else "common.comma", {})
            pieces.append(item)
        return pieces

    def _entry(self, key: str) -> Entry:
        topic, name = key.split(".", 1)
        for locale in (f"{self.language}-{self.terms}", self.language):
            file = Path("locales", locale, f"{topic}.toml")
            if self.overrides and (path := self.overrides / file).is_file():
                entries = _read(path, path.stat().st_mtime_ns)
                if name in entries:
                    return entries[name]
            if name in (entries := _shipped(locale, topic)):
                return entries[name]
        raise KeyError(key)


@cache
def _shipped(locale: str, topic: str) -> dict[str, Entry]:
    path = TEMPLATES / "locales" / locale / f"{topic}.toml"
    return _read(path, 0) if path.is_file() else {}


@cache
def _read(path: Path, _modified: int) -> dict[str, Entry]:
    return tomllib.loads(path.read_text(encoding="utf-8-sig"))


def _plural_class(language: str, count: object) -> str:
    """The plural class as CLDR names it."""
    if not isinstance(count, int):
        return "other"
    if language != "ar":
        return "one" if count == 1 else "other"
    if count <= 2:
        return ("zero", "one", "two")[count]
    return "few" if 3 <= count % 100 <= 10 else "many" if count % 100 >= 11 else "other"
