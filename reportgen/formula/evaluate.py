"""The number that a formula comes to, from its printed structure alone."""

from __future__ import annotations

import math
from collections.abc import Mapping
from functools import cache
from typing import NamedTuple

from reportgen.formula import tree
from reportgen.formula.tree import Formula

# Enough for the highest power of a sine that an arc gives, over a whole turn.
_POINTS_ON_AN_ARC = 32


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
                for t, w in _gauss(_points(body, variable))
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


def _points(body: Formula, variable: tree.Symbol) -> int:
    degree = _degree(body, variable.name)
    return _POINTS_ON_AN_ARC if math.isinf(degree) else int(degree) // 2 + 1


def _degree(formula: Formula, name: str) -> float:
    """A bound on the degree as a polynomial in one symbol; infinite if it may be none."""
    match formula:
        case tree.Number():
            return 0
        case tree.Symbol():
            return formula.name == name and not formula.subscript
        case tree.Negative(inner) | tree.Brackets(inner, "()" | "[]"):
            return _degree(inner, name)
        case tree.Sum(terms):
            return max(_degree(term, name) for term in terms)
        case tree.Product(factors):
            return sum(_degree(factor, name) for factor in factors)
        case tree.Quotient(above, below) if not _degree(below, name):
            return _degree(above, name)
        case tree.Power(base, tree.Number(value=exponent)):
            return _degree(base, name) * exponent
        case tree.Root(inner) if not _degree(inner, name):
            return 0
    return math.inf


@cache
def _gauss(points: int) -> list[tuple[float, float]]:
    """Gauss–Legendre points and weights on 0 to 1, by Newton's method."""
    rule = []
    for index in range(points):
        x = math.cos(math.pi * (index + 0.75) / (points + 0.5))
        slope = 1.0
        for _ in range(6):
            before, value = 1.0, x
            for n in range(2, points + 1):
                before, value = value, ((2 * n - 1) * x * value - (n - 1) * before) / n
            slope = points * (x * value - before) / (x * x - 1)
            x -= value / slope
        rule.append(((1 + x) / 2, 1 / ((1 - x * x) * slope**2)))
    return rule
