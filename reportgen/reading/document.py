"""The [document] and [units] tables."""

from __future__ import annotations

from dataclasses import replace
from pathlib import Path
from typing import Any, get_args

from reportgen.model.problem import Document
from reportgen.model.units import Units
from reportgen.reading import schema, units
from reportgen.reading.characters import plain_value
from reportgen.reading.entries import Entry
from reportgen.reading.faults import Fault, cure

_WORDS = ("language", "terms", "notation", "paper")
_TEXTS = ("institution", "course", "instructor", "date", "duration")
_DIGITS = range(2, 13)


def file_beside(folder: Path, typed: str) -> Path:
    """A path as typed on any system, from the folder of the file that names it."""
    return folder / typed.strip().replace("\\", "/").replace("\0", "")


def read_document(entry: Entry, folder: Path) -> Document:
    fields: dict[str, Any] = {}
    for key, item in entry.items.items():
        with entry.faults.gathering(item.line):
            if key in _WORDS:
                fields[key] = entry.word(key, get_args(schema.Document.__annotations__[key]))
            elif key in _TEXTS:
                fields[key] = entry.text(key)
            elif key == "digits":
                digits = plain_value(entry.scalar(key).text)
                if digits not in map(str, _DIGITS):
                    raise Fault("bad_digits", least=_DIGITS[0], most=_DIGITS[-1])
                fields[key] = int(digits)
            elif key == "logo":
                fields[key] = _logo(file_beside(folder, entry.scalar(key).text))
    return Document(**fields)


def _logo(path: Path) -> Path:
    try:
        with path.open("rb") as file:
            start = file.read(4)
    except OSError:
        raise Fault("no_file", file=str(path)) from None
    if not start.startswith((b"\x89PNG", b"\xff\xd8")):
        raise Fault("bad_logo", file=str(path))
    return path


def read_units(entry: Entry, degree: str) -> Units:
    result = Units(degree=degree)
    for key, dimension in (("force", units.FORCE), ("length", units.LENGTH)):
        if key in entry:
            with entry.faults.gathering(entry[key].line):
                typed = plain_value(entry.scalar(key).text)
                parts = units.parse_unit(typed[:60]) or ()
                if len(parts) != 1 or units.dimension_of(parts) != dimension:
                    choices = get_args(schema.Units.__annotations__[key])
                    raise Fault("unknown_word", word=typed, key=key, cure=cure(typed, choices))
                result = replace(result, **{key: parts[0][0]})
    return result
