"""Equations laid out in four columns: label, left side, the rest, and results."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

from reportgen.sheet.blocks import Equation
from reportgen.typeset.breaking import break_chain, break_formula, fill
from reportgen.typeset.metrics import EM, line_height, line_width, width
from reportgen.typeset.pieces import COMMA, INDENT, MARGIN, Line, Sign

Row = tuple[Line, Line, Line, Line]
# The templates leave this space after a label.
_LABEL_GAP = 1.5 * EM
# A label as short as a member's name always stands before its equation.
_SHORT_LABEL = 3.5 * EM


@dataclass(frozen=True)
class Group:
    """Rows that share their columns. Where the left sides are `aligned`, the equals signs line up.

    A `derivation` is one equation of several steps, which stands a little apart from its neighbours.
    """

    rows: list[Row]
    aligned: bool
    columns: tuple[float, ...]
    derivation: bool = False

    @property
    def width(self) -> float:
        return sum(self.columns) + _LABEL_GAP * bool(self.columns[0])

    @cached_property
    def height(self) -> float:
        return sum(line_height(piece for line in row for piece in line) for row in self.rows)


def lay_out(equations: Sequence[Equation], room: float) -> list[Group]:
    """Neighbours share their columns for as long as they are alike and fit."""
    bare = [each for each in equations if not (each.steps or each.label or each.results)]
    widest = (0.3 if all(width(each.sides[0]) <= 0.3 * room for each in bare) else 0.1) * room
    alone = [_alone(each, room, widest) for each in equations]
    if any(_is_cramped(*pair) for pair in zip(equations, alone, strict=True)):
        alone = [_alone(each, room, widest, label_above=True) for each in equations]

    groups: list[Group] = []
    for group in alone:
        if groups and _alike(groups[-1], group) and (merged := _merged(groups[-1], group, room)):
            groups[-1] = merged
        else:
            groups.append(group)
    return [_folded(group) if _results_stray(group) else group for group in groups]


def _is_cramped(equation: Equation, group: Group) -> bool:
    """Whether a label leaves so little room that the equation itself takes three lines or more."""
    long_label = width(equation.label) > _SHORT_LABEL
    return long_label and len(group.rows) - len(equation.steps) - bool(equation.results) > 2


def _alike(one: Group, other: Group) -> bool:
    if one.derivation or other.derivation:
        return False
    return one.aligned == other.aligned and bool(one.columns[0]) == bool(other.columns[0])


def _merged(one: Group, other: Group, room: float) -> Group | None:
    merged = Group(one.rows + other.rows, one.aligned, tuple(map(max, one.columns, other.columns)))
    if merged.width > room:
        merged = _folded(merged)
    return merged if merged.width <= room else None


def _results_stray(group: Group) -> bool:
    """Whether another, longer row would push the column of results far from their equations."""
    own = [line_width(right) for _, _, right, results in group.rows if results]
    return bool(own) and group.columns[2] - max(own) > 2 * EM


def _folded(group: Group) -> Group:
    """The rows with each result straight after its own equation, and not in a column."""
    return _group(
        [(label, left, right + results, ()) for label, left, right, results in group.rows], group.aligned
    )


def _group(rows: list[Row], aligned: bool, derivation: bool = False) -> Group:
    columns = tuple(max(map(line_width, column)) for column in zip(*rows, strict=True))
    return Group(rows, aligned, columns, derivation)


def _alone(equation: Equation, room: float, widest: float, label_above: bool = False) -> Group:
    """A left side up to `widest` gets a column of its own, and so does a longer one that steps follow."""
    label: Line = (equation.label,) if equation.label else ()
    if line_width(label) > (_SHORT_LABEL if label_above else 0.45 * room):
        assert equation.label is not None
        lines = break_formula(equation.label, room)
        lines += [
            (INDENT if isinstance(line[0], Sign) else MARGIN, *line)
            for line in _lines(equation, room - width(INDENT), aligned=False)
        ]
        return _group([((), (), line, ()) for line in lines], False, bool(equation.steps))

    room -= line_width(label) + _LABEL_GAP * bool(label)
    first = equation.sides[0]
    if equation.steps:
        widest = 0.42 * room
    elif label or equation.results:
        # An equation of equilibrium, which ends in "= 0", starts straight after its label.
        widest = 0.0 if equation.results or width(equation.sides[-1]) < EM else 3 * EM
    aligned = bool(equation.sides[1:] or equation.steps) and width(first) <= widest
    left: Line = (first,) if aligned else ()
    top, *later = _lines(equation, room - line_width(left), aligned)
    cut = top.index(Sign("⇒")) if not later and Sign("⇒") in top else len(top)
    rows: list[Row] = [(label, left, top[:cut], top[cut:]), *(((), (), line, ()) for line in later)]
    return _group(rows, aligned, bool(equation.steps))


def _lines(equation: Equation, room: float, aligned: bool) -> list[Line]:
    """The chain and its results, without the first side if that is `aligned` in a column of its own."""
    lines = break_chain(equation.sides[aligned:], room, continues=aligned)
    for step in equation.steps:
        lines += break_chain(step, room, continues=True)
    results = _results(equation, room)
    if len(results) == 1 and line_width(lines[-1] + results[0]) <= room:
        return [*lines[:-1], lines[-1] + results[0]]
    return lines + results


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
