"""What to tell of a user's templates: those that had no effect, and the one that an engine stopped at."""

from __future__ import annotations

import re
from pathlib import Path

from reportgen.errors import Message, Origin
from reportgen.typeset.locales import original
from reportgen.typeset.templating import SUFFIXES, Engine, origin_in, read_text
from reportgen.wording import TEMPLATES

_JINJA = re.compile(r"<<.*?>>|<%.*?%>")


def idle_overrides(folder: Path | None, engine: Engine) -> list[Message]:
    """Notes on templates that were changed for the other engine only, and on files that replace nothing."""
    if folder is None:
        return []
    notes = []
    other: Engine = "typst" if engine == "latex" else "latex"
    alike = {path.name.removesuffix(SUFFIXES[engine]) for path in _changed(folder, engine)}
    idle = [path for path in _changed(folder, other) if path.name.removesuffix(SUFFIXES[other]) not in alike]
    if idle:
        notes.append(Message(f"typeset.idle_{other}", {"files": _names(idle, folder)}))
    strays = [path for path in folder.glob("locales/*/*.toml") if not original(path).is_file()]
    strays += [path for path in folder.glob(f"{engine}/*") if not (TEMPLATES / engine / path.name).is_file()]
    if names := _names([*strays, *folder.glob("*.j2")], folder):
        notes.append(Message("typeset.stray_files", {"files": names}))
    return notes


def blame(folder: Path | None, engine: Engine, line: str) -> Message | None:
    """The changed templates, with the place in them that wrote `line` of the source if one did."""
    if folder is None or not (changed := _changed(folder, engine)):
        return None
    origin = next(filter(None, (_writer_of(line, path) for path in changed)), None)
    files = _names([Path(origin.file)] if origin else changed, folder)
    return Message("typeset.suspect_templates", {"files": files}, origin)


def _writer_of(written: str, path: Path) -> Origin | None:
    ours = read_text(TEMPLATES / path.parent.name / path.name).split("\n")
    for number, line in enumerate(read_text(path).split("\n"), 1):
        literals = [part.strip() for part in _JINJA.split(line) if part.strip()]
        if line not in ours and len("".join(literals)) > 2 and all(part in written for part in literals):
            return origin_in(path, number)
    return None


def _changed(folder: Path, engine: Engine) -> list[Path]:
    return [
        theirs
        for ours in sorted((TEMPLATES / engine).iterdir())
        if (theirs := folder / engine / ours.name).is_file() and read_text(theirs) != read_text(ours)
    ]


def _names(paths: list[Path], folder: Path) -> list[str]:
    return sorted(path.relative_to(folder).as_posix() for path in paths if not path.name.startswith("."))
