"""The [document] and [units] tables."""

from __future__ import annotations

import os
import re
from dataclasses import replace
from pathlib import Path
from typing import Any, get_args

from reportgen.model.problem import Document
from reportgen.model.units import Units
from reportgen.reading import schema, units
from reportgen.reading.characters import DIRECTION_MARKS, plain_value
from reportgen.reading.entries import Entry
from reportgen.reading.faults import Fault, cure
from reportgen.reading.vocabulary import word_among

_WORDS = ("language", "terms", "notation", "paper")
_TEXTS = ("institution", "course", "instructor", "date", "duration")
_DIGITS = range(2, 13)


def file_beside(folder: Path, typed: str) -> Path:
    """A path as typed on any system, from the folder of the file that names it."""
    # In "figures\new.png", TOML took \n for a new line.
    plain = typed.replace("\\", "/").strip().replace("\n", "/n")
    return folder / plain.translate(dict.fromkeys(map(ord, DIRECTION_MARKS + "\0")))


def missing_file(path: Path) -> Fault:
    """Notepad adds .txt to a name, and Windows then hides it."""
    twin = f"{path}.txt"
    return Fault("saved_as_txt", file=twin) if os.path.isfile(twin) else Fault("no_file", file=str(path))  # noqa: PTH113


def likely_language(text: str) -> str:
    """The language to tell faults in, even where its own line is misplaced or cannot be parsed."""
    found = re.search(r"(?im)^[^\w\n#]*+lang(?:uage)?[ \t]*+[=:][^\w\n]*+(\w{2,12})", text)
    return (found and word_among(found[1], ("ar", "both"))) or "en"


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
    except (OSError, ValueError):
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
