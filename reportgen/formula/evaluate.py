"""The number that a formula comes to, from its printed structure alone."""

from __future__ import annotations

import math
from collections.abc import Mapping
from functools import cache
from typing import NamedTuple

from reportgen.formula import tree
from reportgen.formula.tree import Formula

_POINTS = 32


class Unvalued(Exception):
    """The formula holds a name or a general symbol, which stands for no number."""


class Value(NamedTuple):
    """`size` is what the number would be if nothing in it cancelled, which sets its rounding error."""

    number: float
    size: float


def evaluate(formula: Formula, bound: Mapping[str, float] | None = None) -> Value:
    bound = bound or {}
    match formula:
        case tree.Number(value=value):
            return _plain(value)
        case tree.Symbol(name, "") if name in bound:
            return _plain(bound[name])
        case tree.Symbol(value=float() as value) | tree.Summation(value=float() as value):
            return _plain(value)
        case tree.Negative(operand):
            inner = evaluate(operand, bound)
            return Value(-inner.number, inner.size)
        case tree.Sum(terms):
            values = [evaluate(term, bound) for term in terms]
            return Value(math.fsum(value.number for value in values), sum(value.size for value in values))
        case tree.Product(factors):
            values = [evaluate(factor, bound) for factor in factors]
            return Value(
                math.prod(value.number for value in values), math.prod(value.size for value in values)
            )
        case tree.Quotient(above, below):
            top, bottom = evaluate(above, bound), evaluate(below, bound)
            return Value(top.number / bottom.number, top.size * bottom.size / bottom.number**2)
        case tree.Power(base, exponent):
            inner, raised = evaluate(base, bound), evaluate(exponent, bound).number
            return Value(inner.number**raised, inner.size**raised)
        case tree.Root(radicand):
            inner = evaluate(radicand, bound)
            return Value(math.sqrt(max(inner.number, 0)), math.sqrt(inner.size))
        case tree.Function(name, argument, power):
            number = getattr(math, name)(evaluate(argument, bound).number) ** power
            return Value(number, max(abs(number), 1e-3))
        case tree.Brackets(enclosed, shape):
            inner = evaluate(enclosed, bound)
            return Value(abs(inner.number), inner.size) if shape == "||" else inner
        case tree.Integral(body, variable, lower, upper) if lower and upper:
            start, end = evaluate(lower, bound).number, evaluate(upper, bound).number
            weighted = [
                (w * (end - start), evaluate(body, {**bound, variable.name: start + t * (end - start)}))
                for t, w in _gauss()
            ]
            return Value(sum(w * v.number for w, v in weighted), sum(abs(w) * v.size for w, v in weighted))
        case tree.Between(body, variable, lower, upper):
            low, high = (
                evaluate(body, {**bound, variable.name: evaluate(x, bound).number}) for x in (lower, upper)
            )
            return Value(high.number - low.number, high.size + low.size)
        case tree.Quantity(amount, _, scale):
            inner = evaluate(amount, bound) if amount else _plain(1.0)
            return Value(inner.number * scale, inner.size * scale)
        case tree.Marked(operand):
            return evaluate(operand, bound)
    raise Unvalued


def _plain(number: float) -> Value:
    return Value(number, abs(number))


@cache
def _gauss() -> list[tuple[float, float]]:
    """Gauss–Legendre points and weights on 0 to 1, by Newton's method."""
    rule = []
    for index in range(_POINTS):
        x = math.cos(math.pi * (index + 0.75) / (_POINTS + 0.5))
        slope = 1.0
        for _ in range(6):
            before, value = 1.0, x
            for n in range(2, _POINTS + 1):
                before, value = value, ((2 * n - 1) * x * value - (n - 1) * before) / n
            slope = _POINTS * (x * value - before) / (x * x - 1)
            x -= value / slope
        rule.append(((1 + x) / 2, 1 / ((1 - x * x) * slope**2)))
    return rule
