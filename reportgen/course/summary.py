"""The table of all answers that opens keys.pdf."""

from __future__ import annotations

import math
from collections.abc import Callable, Mapping, Sequence

from reportgen.course.cells import Cell, columns
from reportgen.course.version import Version
from reportgen.formula.build import whole
from reportgen.formula.numbers import symbol
from reportgen.formula.tree import Name, Quantity
from reportgen.model.problem import Text
from reportgen.sheet.blocks import Block, Column, Heading, Inline, Paragraph, Sheet, Table, say
from reportgen.typeset.cells import table_parts
from reportgen.typeset.languages import Languages
from reportgen.typeset.notation import Notation

# In points, about what a page has left between a full heading and the legend.
_HEIGHT = 480.0
_MOST_FOLDS = 6

Strip = tuple[Column, list[Inline | None]]


def summary(versions: Sequence[Version], languages: Languages) -> Sheet:
    heading = Heading(say("course.all_answers"), numbered=False)
    blocks = heading, _shortest(versions, languages), *_legend(versions)
    return Sheet(versions[0].title, versions[0].key.document, "key", blocks)


def _shortest(versions: Sequence[Version], languages: Languages) -> Table:
    """The plainest table that fits on a page, or else the shortest that fits across one."""
    who = [_numbers(versions), *_students(versions)]
    values = _strips(versions, lambda version: version.values, _symbol_title)
    answers = _strips(versions, lambda version: version.answers, Name)
    best, least = _table([*who, *answers], 1, len(who)), math.inf
    # The drawn values are on each key too, so they are the first to give way.
    for strips in ([*who, *values, *answers], [*who, *answers]):
        for folds in range(1, _MOST_FOLDS + 1):
            table = _table(strips, folds, len(who))
            first, *further = table_parts(table, languages, Notation())
            if further:
                break
            if first.height <= _HEIGHT:
                return table
            if first.height < least:
                best, least = table, first.height
    return best


def _numbers(versions: Sequence[Version]) -> Strip:
    return Column(say("course.version")), [whole(version.number) for version in versions]


def _students(versions: Sequence[Version]) -> list[Strip]:
    names = [Text(each.student.name, each.student.name) if each.student else None for each in versions]
    return [(Column(say("course.student")), list(names))] if any(names) else []


def _symbol_title(name: str) -> Inline:
    return Name(name) if "." in name else symbol(name)


def _strips(
    versions: Sequence[Version], part: Callable[[Version], Mapping[str, Cell]], title: Callable[[str], Inline]
) -> list[Strip]:
    strips: list[Strip] = []
    for name in columns(map(part, versions)):
        cells = [part(version).get(name) for version in versions]
        unit = next(cell.unit for cell in cells if cell)
        column = Column(title(name), Quantity(None, unit) if unit else None)
        strips.append((column, [cell.printed if cell else None for cell in cells]))
    return strips


def _table(strips: Sequence[Strip], folds: int, key_columns: int) -> Table:
    """With several `folds`, the rows go on in further columns, to keep to one page."""
    rows = list(zip(*(cells for _, cells in strips), strict=True))
    height = -(-len(rows) // folds)
    rows += [(None,) * len(strips)] * (height * folds - len(rows))
    folded = tuple(tuple(cell for row in rows[start::height] for cell in row) for start in range(height))
    return Table(tuple(column for column, _ in strips) * folds, folded, key_columns=key_columns)


def _legend(versions: Sequence[Version]) -> list[Block]:
    """What each column measures, unless that itself differs between versions."""
    entries = []
    for name in columns(version.answers for version in versions):
        first, *others = (version.answers[name].meaning for version in versions if name in version.answers)
        if first and all(other == first for other in others):
            entries.append(say("course.legend", id=Name(name), meaning=first))
    cells = (cell for version in versions for cell in version.answers.values())
    if any(isinstance(cell.full, str) for cell in cells):
        entries.append(say("course.symbols_in_file_units"))
    return [Paragraph(tuple(entries))] if entries else []
