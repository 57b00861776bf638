"""Sizes on the page in points, and estimates of what text and formulas take, erring on the large side."""

from __future__ import annotations

from collections.abc import Iterable
from itertools import pairwise

from reportgen.formula import tree
from reportgen.typeset.letters import name_ems, text_ems
from reportgen.typeset.pieces import COMMA, INDENT, MARGIN, Differential, Fence, IntegralSign, Piece, Sign
from reportgen.typeset.shapes import holds_ratio, is_product, is_tall, stand_apart, takes_slash
from reportgen.typeset.spans import Markup, Span

# The templates set these same sizes.
EM = 10.5
TEXT_WIDTH = 470.0
TEXT_HEIGHT = 690.0
LINE = 14.0
ARABIC_LINE = 17.0

_SCRIPT = 0.8
_SIGN = 1.22
_RELATION = 1.34
_SPACED = {INDENT.text: 1.3, MARGIN.text: 1.0, COMMA.text: 1.45, "⇒": 2.6, "→": 1.6}
# Allows for what the two engines do differently.
_SAFETY = 1.015


def width(piece: Piece | None, compact: bool = False) -> float:
    """A `compact` formula has slashes for its simple fractions."""
    return _SAFETY * EM * _ems(piece, compact)


def line_width(line: Iterable[Piece]) -> float:
    return sum(map(width, line))


def span_width(span: Span) -> float:
    total = 0.0
    for part in span.parts:
        if isinstance(part, str):
            total += EM * text_ems(part)
        elif isinstance(part, Span):
            total += span_width(part)
        else:
            total += EM if isinstance(part, Markup) else width(part, True)
    return total


def widest_formula(span: Span) -> float:
    return max((width(part, True) for part in span.parts if isinstance(part, tree.Formula)), default=0.0)


def span_height(span: Span, room: float) -> float:
    lines = 1 + span_width(span) // (0.92 * room) + newlines(span)
    return lines * (ARABIC_LINE if span.rtl else LINE)


def line_height(line: Iterable[Piece]) -> float:
    return 30.0 if any(map(is_tall, line)) else 17.0


def newlines(span: Span) -> int:
    texts = sum(part.count("\n") for part in span.parts if isinstance(part, str))
    return texts + sum(newlines(part) for part in span.parts if isinstance(part, Span))


def _limits_ems(lower: Piece | None, upper: Piece | None) -> float:
    return _SCRIPT * max(_compact_ems(lower), _compact_ems(upper)) + 0.05


def _compact_ems(piece: Piece | None) -> float:
    return _ems(piece, True)


def _ems(piece: Piece | None, compact: bool = False) -> float:
    ems = _compact_ems if compact else _ems
    match piece:
        case None:
            return 0.0
        case tree.Number(digits, _, exponent):
            power = _SIGN + 1.1 + 0.4 * len(str(exponent)) + 0.25 * (exponent < 0) if exponent else 0.0
            return 0.5 * len(digits) - 0.22 * digits.count(".") + power
        case tree.Symbol(name, subscript):
            return name_ems(name) + (_SCRIPT * name_ems(subscript) + 0.05 if subscript else 0.0)
        case tree.Name(text):
            return name_ems(text)
        case tree.Negative(operand):
            return 0.78 + ems(operand)
        case tree.Sum(terms):
            later = (term.operand if isinstance(term, tree.Negative) else term for term in terms[1:])
            return sum(map(ems, terms[:1])) + sum(_SIGN + ems(term) for term in later)
        case tree.Product(factors, sign):
            thin = sum(stand_apart(*pair) for pair in pairwise(factors)) * 0.17
            return sum(map(ems, factors)) + (
                (len(factors) - 1) * {"·": 0.75, "×": _SIGN}[sign] if sign else thin
            )
        case tree.Quotient(above, below) if compact and takes_slash(piece):
            return ems(above) + ems(below) + (1.28 if is_product(below) else 0.5)
        case tree.Quotient(above, below):
            return max(_compact_ems(above), _compact_ems(below)) + 0.24
        case tree.Power(base, exponent):
            return ems(base) + _SCRIPT * _compact_ems(exponent) + 0.06
        case tree.Root(radicand):
            return 1.0 + ems(radicand)
        case tree.Function(name, argument, power):
            return 1.7 + ems(argument) + (1.1 if name == "atan" else 0.5 * (power != 1))
        case tree.Brackets(inner) if holds_ratio(piece):
            return _compact_ems(inner) + 0.78
        case tree.Brackets(inner):
            return ems(inner) + (1.75 if is_tall(inner, compact) else 0.78)
        case tree.Integral(body, variable, lower, upper):
            return ems(IntegralSign(lower, upper)) + ems(body) + ems(Differential(variable))
        case tree.Between(body, _, lower, upper):
            return ems(body) + (1.3 if is_tall(body) else 0.86) + _limits_ems(lower, upper)
        case tree.Summation(body):
            return (1.65 if is_tall(piece) else 0.75) + ems(body)
        case tree.Quantity(amount, unit):
            parts = (
                text_ems(name) + (0.5 if power < 0 else 0.28) + 0.5 * (abs(power) != 1)
                for name, power in unit
            )
            under = sum(power < 0 for _, power in unit)
            return ems(amount) + sum(parts) + 0.8 * (under if under == len(unit) else under > 1)
        case tree.Marked(operand, mark):
            return ems(operand) + (1.8 if mark in "TC" else 0.8 if mark in "↑↓" else 1.3)
        case tree.Relation(sides, sign):
            return sum(map(ems, sides)) + (len(sides) - 1) * ems(Sign(sign))
        case Sign(text):
            return _SPACED.get(text, _RELATION)
        case Fence(_, _, lower, upper):
            return 0.8 + _limits_ems(lower, upper)
        case IntegralSign(lower, upper):
            return 1.17 + _limits_ems(lower, upper)
        case Differential(variable):
            return 0.69 + ems(variable)
