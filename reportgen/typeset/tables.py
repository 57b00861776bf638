"""Tables fitted to the page, by wrapping long cells and then by splitting the columns."""

from __future__ import annotations

from collections.abc import Sequence

from reportgen.typeset.metrics import EM

# The space that the templates leave between two columns.
COLUMN_GAP = 1.3 * EM
# Wrapping cells to less than this reads worse than splitting the table.
_NARROWEST = 11 * EM


def fit(natural: Sequence[float], key_columns: int, room: float) -> list[dict[int, float]]:
    """The parts of a table whose columns have these `natural` widths: each column's place and width."""
    keys = list(range(min(key_columns, len(natural) - 1)))
    if not _fits([natural[key] for key in keys], room / 2):
        keys = keys[:1]
    parts: list[list[int]] = [[]]
    for column in range(len(keys), len(natural)):
        if parts[-1] and not _fits([natural[each] for each in (*keys, *parts[-1], column)], room):
            parts.append([])
        parts[-1].append(column)
    parts = _evened(parts, keys, natural, room)
    return [_widths({column: natural[column] for column in (*keys, *part)}, room) for part in parts]


def _fits(natural: Sequence[float], room: float) -> bool:
    return sum(_least(each) + COLUMN_GAP for each in natural) <= room


def _least(natural: float) -> float:
    """A cell wraps to about three lines at most before it asks for more room."""
    return min(natural, max(_NARROWEST, min(natural / 3, 2 * _NARROWEST)))


def _evened(
    parts: list[list[int]], keys: list[int], natural: Sequence[float], room: float
) -> list[list[int]]:
    """The same number of parts with equal counts of columns, if they fit, so that none is left alone."""
    columns = [column for part in parts for column in part]
    size = -(-len(columns) // len(parts))
    even = [columns[start : start + size] for start in range(0, len(columns), size)]
    return even if all(_fits([natural[each] for each in (*keys, *part)], room) for part in even) else parts


def _widths(natural: dict[int, float], room: float) -> dict[int, float]:
    """Narrow columns keep their width, and the wide ones share what is left."""
    room -= COLUMN_GAP * len(natural)
    widths = dict(natural)
    for done, column in enumerate(sorted(natural, key=natural.__getitem__)):
        widths[column] = min(natural[column], room / (len(natural) - done))
        room -= widths[column]
    return widths
