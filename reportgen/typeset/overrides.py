"""Checks of a user's templates folder: faults in its locale files, and files that will have no effect."""

from __future__ import annotations

import re
import tomllib
from collections.abc import Iterator
from pathlib import Path

from reportgen.errors import InputError, Message, Origin
from reportgen.typeset.templating import SUFFIXES, Engine, origin_in, read_text
from reportgen.wording import PLACEHOLDER, TEMPLATES


def check_locales(folder: Path | None) -> None:
    if folder is None:
        return
    if not folder.is_dir():
        raise InputError(Message("typeset.no_folder", {"folder": str(folder)}))
    if faults := [fault for path in sorted(folder.glob("locales/*/*.toml")) for fault in _faults(path)]:
        raise InputError(faults)


def idle_overrides(folder: Path | None, engine: Engine) -> list[Message]:
    """Notes on templates that were changed for the other engine only, and on files that replace nothing."""
    if folder is None:
        return []
    notes = []
    other: Engine = "typst" if engine == "latex" else "latex"
    if idle := sorted(_changed(folder, other) - _changed(folder, engine)):
        files = [f"{other}/{name}{SUFFIXES[other]}" for name in idle]
        notes.append(Message(f"typeset.idle_{other}", {"files": files}))
    paths = [*folder.glob(f"{engine}/*"), *folder.glob("locales/*/*.toml"), *folder.glob("*.j2")]
    relative = sorted(path.relative_to(folder) for path in paths if not path.name.startswith("."))
    if strays := [path.as_posix() for path in relative if not _shipped(path).exists()]:
        notes.append(Message("typeset.stray_files", {"files": strays}))
    return notes


def _changed(folder: Path, engine: Engine) -> set[str]:
    return {
        ours.name.removesuffix(SUFFIXES[engine])
        for ours in (TEMPLATES / engine).iterdir()
        if (theirs := folder / engine / ours.name).is_file() and read_text(theirs) != read_text(ours)
    }


def _shipped(relative: Path) -> Path:
    """Our file that a user's replaces. A term set may replace any sentence of its language."""
    if relative.parts[0] == "locales":
        return TEMPLATES / "locales" / relative.parts[1].split("-")[0] / relative.name
    return TEMPLATES / relative


def _faults(path: Path) -> Iterator[Message]:
    if not _shipped(Path(*path.parts[-3:])).is_file():
        return
    text = read_text(path)
    try:
        entries = tomllib.loads(text)
    except tomllib.TOMLDecodeError as error:
        place = re.search(r"line (\d+)", str(error))
        line = int(place[1]) if place else text.rstrip().count("\n") + 1
        yield Message("typeset.bad_locale", {"detail": str(error)}, origin_in(path, line))
        return
    offered = _placeholders(path.name)
    for key, entry in entries.items():
        if key not in offered:
            yield Message("typeset.unknown_sentence", {"key": key}, _origin(path, key))
        elif not _is_sentence(entry, counted="count" in offered[key]):
            yield Message("typeset.not_a_sentence", {"key": key}, _origin(path, key))
        else:
            for name in sorted(_named(entry) - offered[key]):
                arguments = {"name": f"{{{name}}}", "key": key}
                yield Message("typeset.unknown_placeholder", arguments, _origin(path, key))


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
