"""A table's cells as an engine's markup, in parts that each fit the page."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

from reportgen.formula.tree import Formula
from reportgen.sheet.blocks import Column, Inline, Table
from reportgen.typeset.breaking import break_formula
from reportgen.typeset.languages import Languages
from reportgen.typeset.metrics import LINE, TEXT_WIDTH, line_height, newlines, span_height, span_width, width
from reportgen.typeset.notation import Notation
from reportgen.typeset.pieces import Line
from reportgen.typeset.shapes import is_tall
from reportgen.typeset.spans import Span
from reportgen.typeset.tables import COLUMN_GAP, fit

_BLANK_ROW = 26.0
_BLANK_COLUMN = 40.0
_RULES = 24.0
_MOST_LINES = 8
Content = list[Span | Formula]


@dataclass(frozen=True)
class Cell:
    """Lines that stand one over the other. With a `width`, they wrap to it."""

    lines: list[str]
    width: int | None


@dataclass(frozen=True)
class Part:
    """Columns from left to right. `widths` are given for a blank table only.

    `opening` is the height of the header and the first three rows.
    """

    header: list[Cell]
    rows: list[list[Cell]]
    footer: list[Cell]
    widths: list[int]
    height: float
    opening: float


def table_parts(table: Table, languages: Languages, notation: Notation) -> list[Part]:
    def content(*inlines: Inline | None) -> Content:
        found: Content = []
        for inline in filter(None, inlines):
            found += [inline] if isinstance(inline, Formula) else languages.spans(inline)
        return found

    def title(column: Column) -> Content:
        match content(column.title):
            # A title in two languages has used its two lines, so the unit joins the first.
            case [Span() as first, second] if column.unit:
                return [replace(first, parts=(*first.parts, " (", column.unit, ")")), second]
        return content(column.title, column.unit)

    body = [*table.rows, *filter(None, [table.footer])]
    grid = [list(map(title, table.columns))]
    grid += [[content(cell) for cell in row] for row in body]
    least = _BLANK_COLUMN if table.blank else 1.0
    natural = [
        max([least, *(_width(item, at > 0) for at, cell in enumerate(cells) for item in cell)])
        for cells in zip(*grid, strict=True)
    ]

    parts = []
    for widths in fit(natural, table.key_columns, TEXT_WIDTH - 4):
        if table.blank:
            widths = _spread(widths, table)
        columns = languages.in_order(list(widths))
        cells = [
            [_cell(row[each], widths[each], notation, row is not grid[0]) for each in columns] for row in grid
        ]
        heights = [max(_BLANK_ROW * table.blank, *(height for _, height in row)) for row in cells]
        header, *rows = [[cell for cell, _ in row] for row in cells]
        footer = rows.pop() if table.footer else []
        if table.footer and not table.blank and not any(table.footer[each] for each in columns if each):
            footer = []
        if any(len(cell.lines) > _MOST_LINES for cell in footer):
            rows, footer = [*rows, footer], []
        rows = [part for row in rows for part in _sliced(row)]
        fixed = [int(widths[each]) for each in columns] if table.blank else []
        parts.append(Part(header, rows, footer, fixed, sum(heights) + _RULES, sum(heights[:4]) + _RULES))
    return parts


def _sliced(row: list[Cell]) -> Iterator[list[Cell]]:
    """No engine ends a page within a row, so a very tall one is set as several."""
    for start in range(0, max(1, *(len(cell.lines) for cell in row)), _MOST_LINES):
        yield [replace(cell, lines=cell.lines[start : start + _MOST_LINES]) for cell in row]


def _width(item: Span | Formula, slashes: bool) -> float:
    return span_width(item) if isinstance(item, Span) else width(item, slashes and not is_tall(item, True))


def _spread(widths: dict[int, float], table: Table) -> dict[int, float]:
    """The page's spare width goes to the columns that are to be filled in."""
    spare = TEXT_WIDTH - 4 - sum(widths.values()) - COLUMN_GAP * len(widths)
    empty = [column for column in widths if all(row[column] is None for row in table.rows)] or list(widths)
    return {column: each + spare / len(empty) * (column in empty) for column, each in widths.items()}


def _lies_flat(line: Line, room: float) -> bool:
    return not any(is_tall(each, True) for each in line) and sum(width(each, True) for each in line) <= room


def _cell(
    content: Sequence[Span | Formula], room: float, notation: Notation, slashes: bool
) -> tuple[Cell, float]:
    """With `slashes`, simple fractions are written as 2/3, which keeps the rows even."""
    lines, height, wraps = [], 0.0, False
    for item in content:
        if isinstance(item, Span):
            lines.append(notation.phrase(item, room / 0.9))
            wraps |= span_width(item) > room or newlines(item) > 0
            height += span_height(item, room + 30)
        else:
            broken = [(item,)] if slashes and _lies_flat((item,), room) else break_formula(item, room)
            flat = slashes and all(_lies_flat(line, room) for line in broken)
            lines += [
                notation.inline(notation.line(line, True)) if flat else notation.displayed(line)
                for line in broken
            ]
            height += len(broken) * (LINE + 1) if flat else sum(map(line_height, broken))
    return Cell(lines, int(room) + 1 if wraps else None), height
