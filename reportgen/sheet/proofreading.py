"""The check against misprints: every printed equality holds, and every number is rightly rounded."""

from __future__ import annotations

import math
from collections.abc import Iterator
from itertools import pairwise

from reportgen.errors import CheckError, Message
from reportgen.formula.evaluate import Unvalued, Value, evaluate
from reportgen.formula.tree import Formula, Number, Relation
from reportgen.sheet.blocks import Equation, Sheet

_TOLERANCE = 1e-9


def proofread(sheet: Sheet) -> None:
    if fault := next(misprints(sheet.blocks), None):
        raise CheckError([fault, Message("checks.our_fault")], sheet.document.language)


def misprints(blocks: object) -> Iterator[Message]:
    waiting = [blocks]
    while waiting:
        item = waiting.pop()
        if isinstance(item, Number):
            yield from _rounding(item)
        elif isinstance(item, tuple):
            waiting += item
        elif isinstance(item, dict):
            waiting += item.values()
        elif hasattr(item, "__dataclass_fields__"):
            waiting += vars(item).values()
            if isinstance(item, Equation):
                sides = tuple(side for line in (item.sides, *item.steps) for side in line)
                yield from _relation(Relation(sides)) if item.law else _equation(sides)
            elif isinstance(item, Relation):
                yield from _relation(item)


def _rounding(number: Number) -> Iterator[Message]:
    place = 10.0 ** (number.exponent - len(number.digits.partition(".")[2]))
    shown = float(f"{number.digits}e{number.exponent}")
    if not abs(shown - number.value) <= place / 2 + 1e-14 * shown:
        yield Message("proofreading.misrounded", {"shown": f"{shown:.12g}", "value": f"{number.value:.12g}"})


def _equation(sides: tuple[Formula, ...]) -> Iterator[Message]:
    """Unlike a law or a relation in a sentence, an equation may hold nothing that cannot be evaluated."""
    try:
        values = [evaluate(side) for side in sides]
    except (Unvalued, ArithmeticError):
        yield Message("proofreading.unvalued")
        return
    yield from (_unequal(left, right) for left, right in pairwise(values) if not _equal(left, right))


def _relation(relation: Relation) -> Iterator[Message]:
    for left, right in pairwise(filter(None, map(_value, relation.sides))):
        below, equal = left.number < right.number, _equal(left, right)
        if not {"=": equal, "<": below, "≤": below or equal, ">": not below}.get(relation.sign, True):
            yield _unequal(left, right)


def _value(formula: Formula) -> Value | None:
    try:
        return evaluate(formula)
    except Unvalued:
        return None


def _equal(left: Value, right: Value) -> bool:
    difference = abs(left.number - right.number)
    return math.isfinite(difference) and difference <= _TOLERANCE * max(left.size, right.size)


def _unequal(left: Value, right: Value) -> Message:
    return Message("proofreading.unequal", {"left": f"{left.number:.12g}", "right": f"{right.number:.12g}"})
