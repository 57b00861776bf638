"""Noticing saves. Polling a handful of files is cheap, and works on network and cloud drives too."""

from __future__ import annotations

import time
from collections.abc import Iterable
from pathlib import Path

from reportgen.errors import Message

_PAUSE = 0.05
Stamp = tuple[int, int, int] | None


class Watcher:
    def __init__(self, templates: Path | None) -> None:
        self._templates = templates
        self._files: set[Path] = set()
        self._seen = self._stamps()

    def add(self, files: Iterable[Path]) -> None:
        """Watch these too. A file that does not exist yet counts as saved when it appears."""
        for file in set(files) - self._files:
            self._files.add(file)
            self._seen[file] = _stamp(file)

    def wait(self) -> None:
        """Return once something has changed since the last return, and the editor has finished writing."""
        while (now := self._stamps()) == self._seen:
            time.sleep(_PAUSE)
        while now != self._seen:
            time.sleep(_PAUSE / 2)
            self._seen, now = now, self._stamps()

    def _stamps(self) -> dict[Path, Stamp]:
        try:
            found = [path for kind in ("j2", "toml") for path in _under(self._templates, kind)]
        except OSError:
            found = []
        return {path: _stamp(path) for path in (*self._files, *found)}


def files_named(messages: Iterable[Message]) -> list[Path]:
    """The files that faults of reading are in, or say are missing: saving one of those may be the cure."""
    names = [(each.origin and each.origin.file, each.arguments.get("file")) for each in messages]
    return [Path(name) for pair in names for name in pair if isinstance(name, str)]


def _under(templates: Path | None, kind: str) -> list[Path]:
    return [*templates.glob(f"*/*.{kind}"), *templates.glob(f"locales/*/*.{kind}")] if templates else []


def _stamp(path: Path) -> Stamp:
    try:
        status = path.stat()
    except (OSError, ValueError):
        return None
    return status.st_mtime_ns, status.st_size, status.st_ino
