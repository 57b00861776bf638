"""A class list, as Excel or Moodle saves it."""

from __future__ import annotations

import csv
import io
import re
import unicodedata
from dataclasses import dataclass
from pathlib import Path

from reportgen.errors import InputError, Message, Origin
from reportgen.reading import limits
from reportgen.reading.decoding import decode

# A heading is made of these words only, so that a student called طالب or أسماء is not taken for one.
_NAMES = {"name", "names", "firstname", "lastname", "fullname", "surname", "اسم", "الاسم", "الإسم", "اللقب"}
_NAMES |= {"الأسماء", "الاسماء"}
_STUDENTS = {"student", "students", "الطالب", "الطالبة", "الطلاب", "الطلبة", "الطالبات"}
_NUMBERS = {"id", "number", "idnumber", "no", "رقم", "الرقم"}
_QUALIFIERS = {"full", "first", "last", "family", "given", "middle", "father", "s", "university", "exam"}
_QUALIFIERS |= {"الكامل", "الثلاثي", "الرباعي", "الأول", "الأخير", "الأب", "الجد", "العائلة", "واللقب"}
_QUALIFIERS |= {"الجامعي", "الامتحاني", "المعرف", "القيد", "أسماء", "اسماء"}


@dataclass(frozen=True)
class Student:
    name: str
    number: str = ""


def read_roster(path: Path) -> tuple[list[Student], list[Message]]:
    """The students in order, and a note if a code page had to be assumed."""
    text, page = _text(path)
    lines = text.split("\n")

    def fault(key: str, line: int | None = None) -> Message:
        return Message(
            f"course.{key}", origin=Origin(str(path), line, _clean(lines[line - 1])[:120] if line else "")
        )

    # Excel parts its columns with semicolons where the decimal mark is a comma.
    delimiter = max(",;\t", key=next((line for line in lines if line.strip()), "").count)
    reader = csv.reader(io.StringIO(text), delimiter=delimiter, strict=True)
    try:
        rows = [(reader.line_num, [_clean(cell) for cell in row]) for row in reader]
    except csv.Error:
        raise InputError(fault("roster_broken", reader.line_num)) from None
    rows = [(line, cells) for line, cells in rows if any(cells)]
    roles = [_role(cell) for cell in rows[0][1]] if rows else []
    headed = "name" in roles
    students, faults = [], []
    for line, cells in rows[headed:]:
        by_heading = roles if headed else [_guessed_role(cell) for cell in cells]
        names = [cell for cell, role in zip(cells, by_heading, strict=False) if cell and role == "name"]
        numbers = [cell for cell, role in zip(cells, by_heading, strict=False) if cell and role == "number"]
        if not headed and (len(names) > 1 or len(numbers) > 1):
            raise InputError(fault("roster_columns", line))
        if any(cells[len(by_heading) :]):
            faults.append(fault("roster_extra", line))
        elif not names:
            faults.append(fault("roster_no_name", line))
        students.append(Student(" ".join(names), numbers[-1] if numbers else ""))
    if faults or not students:
        raise InputError(faults[: limits.FAULTS] or fault("roster_empty"))
    return students, [Message("reading.code_page", {"page": page}, Origin(str(path)))] if page else []


def _text(path: Path) -> tuple[str, str | None]:
    try:
        with path.open("rb") as file:
            data = file.read(limits.FILE_BYTES + 1)
    except (OSError, ValueError):
        raise InputError(Message("reading.no_file", {"file": str(path)})) from None
    try:
        # A workbook is a zip archive.
        if len(data) > limits.FILE_BYTES or data.startswith(b"PK\x03\x04"):
            raise UnicodeError
        return decode(data)
    except UnicodeError:
        raise InputError(Message("course.roster_not_csv", origin=Origin(str(path)))) from None


def _clean(cell: str) -> str:
    spaced = " ".join(cell.split())
    return "".join(each for each in spaced if each.isprintable() or each in "\u200c\u200d").strip()


def _role(heading: str) -> str | None:
    bare = "".join(each for each in heading.casefold() if not unicodedata.combining(each))
    words = set(re.findall(r"[^\W_]+", bare))
    if not words <= _NAMES | _STUDENTS | _NUMBERS | _QUALIFIERS:
        return None
    return "number" if words & _NUMBERS else "name" if words & (_NAMES | _STUDENTS) else None


def _guessed_role(cell: str) -> str:
    return "number" if any(character.isdigit() for character in cell) else "name"
