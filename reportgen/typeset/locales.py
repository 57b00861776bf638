"""Checks of the locale files in a user's templates folder."""

from __future__ import annotations

import re
import tomllib
from collections.abc import Iterator
from functools import cache, lru_cache
from pathlib import Path

from reportgen.errors import InputError, Message, Origin
from reportgen.typeset.templating import origin_in, read_text
from reportgen.wording import PLACEHOLDER, TEMPLATES

# Only a note, since a later release may no longer use a sentence that the user once copied.
_UNUSED = "typeset.unknown_sentence"


def check_locales(folder: Path | None) -> list[Message]:
    """Refuses files that cannot be used, and returns notes on sentences that replace none of ours."""
    if folder is None:
        return []
    if not folder.is_dir():
        raise InputError(Message("typeset.no_folder", {"folder": str(folder)}))
    paths = [path for path in sorted(folder.glob("locales/*/*.toml")) if original(path).is_file()]
    found = [message for path in paths for message in _findings(path, read_text(path))]
    if faults := [message for message in found if message.key != _UNUSED]:
        raise InputError(faults)
    return found


def original(path: Path) -> Path:
    """Our locale file that a user's replaces. A term set may replace any sentence of its language."""
    return TEMPLATES / "locales" / path.parent.name.split("-")[0] / path.name


@lru_cache(maxsize=256)
def _findings(path: Path, text: str) -> tuple[Message, ...]:
    try:
        entries = tomllib.loads(text)
    except tomllib.TOMLDecodeError as error:
        place = re.search(r"line (\d+)", str(error))
        line = int(place[1]) if place else text.rstrip().count("\n") + 1
        return (Message("typeset.bad_locale", {"detail": str(error)}, origin_in(path, line)),)
    return tuple(message for key, entry in entries.items() for message in _of_entry(path, key, entry))


def _of_entry(path: Path, key: str, entry: str | dict[str, str]) -> Iterator[Message]:
    offered = _placeholders(path.name).get(key)
    if offered is None:
        yield Message(_UNUSED, {"key": key}, _origin(path, key))
    elif not _is_sentence(entry, counted="count" in offered):
        yield Message("typeset.not_a_sentence", {"key": key}, _origin(path, key))
    else:
        for name in sorted(_named(entry) - offered):
            yield Message(
                "typeset.unknown_placeholder", {"name": f"{{{name}}}", "key": key}, _origin(path, key)
            )


@cache
def _placeholders(name: str) -> dict[str, set[str]]:
    """What each sentence of a topic is given, to judge by all our languages."""
    offered: dict[str, set[str]] = {}
    for path in TEMPLATES.glob(f"locales/*/{name}"):
        for key, entry in tomllib.loads(read_text(path)).items():
            offered.setdefault(key, set()).update(_named(entry), ["count"] * isinstance(entry, dict))
    return offered


def _is_sentence(entry: object, counted: bool) -> bool:
    if isinstance(entry, dict):
        return counted and "other" in entry and all(isinstance(form, str) for form in entry.values())
    return isinstance(entry, str)


def _named(entry: str | dict[str, str]) -> set[str]:
    return set(PLACEHOLDER.findall(entry if isinstance(entry, str) else " ".join(entry.values())))


def _origin(path: Path, key: str) -> Origin:
    text = read_text(path)
    found = re.search(rf"^[ \t\[\"']*{re.escape(key)}[\"' \t]*[=.\]]", text, re.MULTILINE)
    return origin_in(path, text.count("\n", 0, found.start()) + 1 if found else None)
