"""answers.csv, as Excel opens it."""

from __future__ import annotations

import csv
import io
from collections.abc import Sequence

from reportgen.course.cells import Cell, columns
from reportgen.course.version import Version

_FORMULA_STARTS = ("=", "+", "-", "@", "＝", "＋", "－", "＠")


def spreadsheet(versions: Sequence[Version]) -> bytes:
    students = [version.student for version in versions if version.student]
    about = ["student"] * bool(students) + ["number"] * any(student.number for student in students)
    symbols, ids = columns(each.values for each in versions), columns(each.answers for each in versions)
    # Every heading must be a different one, though an id may be "P" or "number".
    own = [f"({name})" if name in ids else name for name in ("variant", *about)]
    headings = [*own, *(f"values.{name}" if name in (*own, *ids) else name for name in symbols), *ids]
    text = io.StringIO()
    writer = csv.writer(text)
    writer.writerow(map(_as_text, headings))
    for version in versions:
        who = (version.student.name, version.student.number) if version.student else ("", "")
        cells = [*map(version.values.get, symbols), *map(version.answers.get, ids)]
        writer.writerow([version.number, *map(_as_text, who[: len(about)]), *map(_as_value, cells)])
    # Without the byte order mark, Excel reads Arabic in the system's code page.
    return text.getvalue().encode("utf-8-sig")


def _as_text(text: str) -> str:
    # Where Excel parts columns at semicolons, what follows one would start a cell.
    return ";".join(
        f"'{part}" if part.lstrip().startswith(_FORMULA_STARTS) else part for part in text.split(";")
    )


def _as_value(cell: Cell | None) -> str:
    if cell is None:
        return ""
    if isinstance(cell.full, str):
        # Brackets keep Excel from running a negative expression, and leave its value as it is.
        return f"({cell.full})" if cell.full.startswith("-") else cell.full
    return repr(cell.full).removesuffix(".0")
