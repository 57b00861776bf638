"""Files for the user to change: a first problem, and copies of the templates."""

from __future__ import annotations

import os
from collections.abc import Iterable
from pathlib import Path

from reportgen.errors import InputError, Message
from reportgen.output.files import check_targets, write_files
from reportgen.wording import TEMPLATES

_STARTERS = TEMPLATES / "starters"
_EXAM_PROBLEMS = ("beam", "frame", "truss")


def write_starter(kind: str, path: Path, language: str | None) -> list[Path]:
    """An exam comes with its three problems, in files named after it."""
    if not path.name or path.is_dir():
        raise InputError(Message("output.is_a_folder", {"file": str(path)}))
    if path.suffix.lower() != ".toml":
        path = path.with_name(f"{path.name}.toml")
    texts = {path: _starter(kind, language)}
    if kind == "exam":
        parts = {path.with_name(f"{path.stem}-q{n}.toml"): each for n, each in enumerate(_EXAM_PROBLEMS, 1)}
        names = ", ".join('"' + part.name.replace('"', '\\"') + '"' for part in parts)
        texts[path] = texts[path].replace("problems = []", f"problems = [{names}]")
        texts |= {part: _starter(each, language) for part, each in parts.items()}
    _refuse_existing(texts)
    write_files({file: text.replace("\n", os.linesep).encode() for file, text in texts.items()})
    return list(texts)


def copy_templates(folder: Path) -> None:
    ours = [path for pattern in ("*/*.j2", "locales/*/*.toml") for path in sorted(TEMPLATES.glob(pattern))]
    files = {folder / path.relative_to(TEMPLATES): path.read_bytes() for path in ours}
    _refuse_existing(files)
    write_files(files)


def _starter(kind: str, language: str | None) -> str:
    """Its comments are in Arabic if the sheet is to be."""
    commented = "ar" if language == "ar" else "en"
    text = (_STARTERS / commented / f"{kind}.toml").read_text(encoding="utf-8")
    return text.replace(f'\nlanguage = "{commented}"', f'\nlanguage = "{language or commented}"')


def _refuse_existing(paths: Iterable[Path]) -> None:
    for path in paths:
        if os.path.lexists(path):
            raise InputError(Message("output.exists", {"file": str(path)}))
        check_targets([path], ())
