"""Equations laid out in four columns: label, left side, the rest, and results."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

from reportgen.sheet.blocks import Equation
from reportgen.typeset.breaking import break_chain, break_formula, fill
from reportgen.typeset.metrics import EM, line_height, line_width, width
from reportgen.typeset.pieces import COMMA, INDENT, Line, Sign

Row = tuple[Line, Line, Line, Line]
# The templates leave this space after a label.
_LABEL_GAP = 1.5 * EM


@dataclass(frozen=True)
class Group:
    """Rows that share their columns. Where the left sides are `aligned`, the equals signs line up."""

    rows: list[Row]
    aligned: bool
    columns: tuple[float, ...]

    @property
    def width(self) -> float:
        return _total(self.columns)

    @property
    def height(self) -> float:
        return sum(line_height(piece for line in row for piece in line) for row in self.rows)


def lay_out(equations: Sequence[Equation], room: float) -> list[Group]:
    """Neighbours share their columns for as long as they are alike and fit."""
    groups: list[Group] = []
    for equation in equations:
        group = _alone(equation, room)
        if groups and _alike(groups[-1], group) and (merged := _merged(groups[-1], group, room)):
            groups[-1] = merged
        else:
            groups.append(group)
    return groups


def _merged(one: Group, other: Group, room: float) -> Group | None:
    """Where a column of results would not fit, each result follows its own equation."""
    rows = one.rows + other.rows
    columns = tuple(map(max, one.columns, other.columns))
    if _total(columns) > room:
        rows = [(label, left, right + results, ()) for label, left, right, results in rows]
        columns = _columns(rows)
    return Group(rows, one.aligned, columns) if _total(columns) <= room else None


def _columns(rows: Sequence[Row]) -> tuple[float, ...]:
    return tuple(max(map(line_width, column)) for column in zip(*rows, strict=True))


def _alike(one: Group, other: Group) -> bool:
    return one.aligned == other.aligned and bool(one.columns[0]) == bool(other.columns[0])


def _total(columns: Sequence[float]) -> float:
    return sum(columns) + _LABEL_GAP * bool(columns[0])


def _alone(equation: Equation, room: float) -> Group:
    """A label goes over its equation if that takes no more lines."""
    if equation.label is None:
        return _labelled(equation, [], (), room)
    above = _labelled(equation, break_formula(equation.label, room), (), room)
    if width(equation.label) > 0.45 * room:
        return above
    before = _labelled(equation, [], (equation.label,), room)
    return before if len(before.rows) <= max(len(above.rows) - 1, 2) else above


def _labelled(equation: Equation, above: list[Line], label: Line, room: float) -> Group:
    rows: list[Row] = [((), (), line, ()) for line in above]
    room -= line_width(label) + _LABEL_GAP * bool(label)

    first, *rest = equation.sides
    widest = 0.42 * room if equation.steps else 0.0 if label or equation.results else 0.2 * room
    aligned = not rows and bool(rest or equation.steps) and width(first) <= widest
    left: Line = (first,) if aligned else ()
    room -= line_width(left)

    lines = break_chain(rest if aligned else equation.sides, room, continues=aligned)
    for step in equation.steps:
        lines += break_chain(step, room, continues=True)
    results = _results(equation, room)
    beside: Line = ()
    if len(results) == 1 and line_width(lines[-1] + results[0]) <= room:
        if len(lines) == 1:
            beside = results[0]
        else:
            lines[-1] += results[0]
    else:
        lines += results

    rows += [(label, left, lines[0], beside), *(((), (), line, ()) for line in lines[1:])]
    return Group(rows, aligned, _columns(rows))


def _results(equation: Equation, room: float) -> list[Line]:
    chunks: list[Line] = []
    for index, result in enumerate(equation.results):
        lines = break_formula(result, room - line_width((Sign("⇒"), COMMA)))
        if index:
            chunks[-1] += (COMMA,)
        else:
            lines[0] = (Sign("⇒"), *lines[0])
        chunks += [tuple(piece for piece in line if piece != INDENT) for line in lines]
    return fill(chunks, room)
