"""Formulas broken into lines: before +, − and =, and inside brackets only where a term is too long."""

from __future__ import annotations

from collections.abc import Iterable, Sequence

from reportgen.formula import tree
from reportgen.formula.tree import Formula
from reportgen.typeset.metrics import EM, line_width, width
from reportgen.typeset.pieces import INDENT, Differential, Fence, IntegralSign, Line, Piece, Sign
from reportgen.typeset.shapes import is_tall

_ONE = tree.Number("1", 1.0)
_HALF = tree.Quotient(_ONE, tree.Number("2", 2.0))
# What an indent and the sign that opens a line take from its width.
_LEAD = width(INDENT) + width(Sign("="))


def break_formula(formula: Formula, room: float) -> list[Line]:
    return [(formula,)] if width(formula) <= room else fill(_chunks(formula, room - _LEAD), room)


def break_chain(sides: Sequence[Formula], room: float, continues: bool) -> list[Line]:
    """Sides joined by "=", with one before the first too if the chain `continues` an earlier one.

    A side that does not fit after the last starts a line of its own, but neither a closing "= 0"
    nor an opening "M =" stands alone.
    """
    lines: list[Line] = []
    closing: Line = ()
    if len(sides) > 1 and width(sides[-1]) < EM:
        sides, closing = sides[:-1], (Sign("="), sides[-1])
    opening: Line = (Sign("="),) if continues else ()
    if len(sides) > 1 and not continues and width(sides[0]) < 3 * EM:
        sides, opening = sides[1:], (sides[0], Sign("="))
    for index, side in enumerate(sides):
        sign: Line = (Sign("="),) if index else opening
        end = closing if index == len(sides) - 1 else ()
        whole = (*sign, side, *end)
        if lines and line_width(lines[-1] + whole) <= room:
            lines[-1] += whole
        elif line_width(whole) <= room:
            lines.append(whole)
        else:
            chunks = _around(sign, side, end, room - _LEAD)
            # Alone on a line, "− M = 0" would be read as an equation of its own.
            if end and len(chunks) > 2 and line_width(chunks[-2] + chunks[-1]) <= room - _LEAD:
                chunks[-2:] = [chunks[-2] + chunks[-1]]
            lines += fill(chunks, room)
    return lines


def fill(chunks: Iterable[Line], room: float) -> list[Line]:
    """As many chunks to a line as fit, with the later lines indented."""
    lines: list[Line] = []
    used = 0.0
    for chunk in chunks:
        if lines and used + line_width(chunk) <= room:
            lines[-1] += chunk
            used += line_width(chunk)
        else:
            lines.append((INDENT, *chunk) if lines else chunk)
            used = line_width(lines[-1])
    return lines


def _chunks(formula: Formula, room: float) -> list[Line]:
    """Stretches that a line may end between, each within `room` but for its first sign."""
    if width(formula) <= room:
        return [(formula,)]
    match formula:
        case tree.Sum(terms):
            chunks = _chunks(terms[0], room)
            for term in terms[1:]:
                sign, size = ("−", term.operand) if isinstance(term, tree.Negative) else ("+", term)
                chunks += _after(Sign(sign), size, room)
            return chunks
        case tree.Relation(sides, relation):
            later = (chunk for side in sides[1:] for chunk in _after(Sign(relation), side, room))
            return [*_chunks(sides[0], room), *later]
        case tree.Product():
            return _factors(formula, room)
        case tree.Quotient(above, below) if width(below) < room / 2:
            return _factors(tree.Product((tree.Quotient(_ONE, below), _bracketed(above))), room)
        case tree.Quotient(above, below):
            return _chunks(_bracketed(above), room) + _after(Sign("÷"), _bracketed(below), room)
        case tree.Negative(operand):
            return _around((tree.Negative(tree.Name("")),), operand, (), room)
        case tree.Brackets(inner, shape):
            return _fenced(inner, shape, room)
        case tree.Between(body, _, lower, upper):
            return _fenced(body, "[]", room, lower, upper)
        case tree.Power(tree.Brackets(inner, shape), exponent):
            return _fenced(inner, shape, room, upper=exponent)
        case tree.Power(base, exponent):
            return _fenced(base, "()", room, upper=exponent)
        case tree.Root(radicand):
            return _fenced(radicand, "[]", room, upper=_HALF)
        case tree.Integral(body, variable, lower, upper):
            return _around((IntegralSign(lower, upper),), body, (Differential(variable),), room)
        case tree.Function(name, argument, power):
            return _around((tree.Function(name, tree.Name(""), power),), argument, (), room)
        case tree.Summation(body):
            return _around((tree.Summation(tree.Name("")),), body, (), room)
        case tree.Quantity(amount, unit) if amount is not None:
            return _around((), amount, (tree.Quantity(tree.Name(""), unit),), room)
        case tree.Marked(operand, mark):
            return _around((), operand, (tree.Marked(tree.Name(""), mark),), room)
        case tree.Number(digits, value, exponent):
            *first, last = _cut(digits)
            return [*((tree.Number(part, value),) for part in first), (tree.Number(last, value, exponent),)]
        case tree.Name(text):
            return [(tree.Name(part),) for part in _cut(text)]
        case tree.Symbol(name, subscript):
            parts = [*map(tree.Symbol, _cut(name)), *(tree.Symbol("", part) for part in _cut(subscript))]
            return [(part,) for part in parts]
    return [(formula,)]


def _factors(product: tree.Product, room: float) -> list[Line]:
    """A short factor stays with the bracket that follows it. A line that starts with a factor shows ×."""
    first, *rest = product.factors
    chunks = _chunks(first, room)
    for factor in rest:
        joint: Line = (Sign(product.sign),) if product.sign else ()
        left = room - line_width((*chunks[-1], *joint))
        if width(factor) <= left:
            chunks[-1] += (*joint, factor)
            continue
        opened = _chunks(factor, left if left > room / 2 else room)
        if line_width(opened[0]) <= left:
            chunks[-1:] = [(*chunks[-1], *joint, *opened[0]), *opened[1:]]
        else:
            chunks += [(Sign("×"), *opened[0]), *opened[1:]]
    return chunks


def _after(sign: Sign, formula: Formula, room: float) -> list[Line]:
    first, *rest = _chunks(formula, room)
    return [(sign, *first), *rest]


def _around(before: Line, formula: Formula, after: Line, room: float) -> list[Line]:
    chunks = _chunks(formula, max(room - line_width((*before, *after)), 4 * EM))
    chunks[0] = (*before, *chunks[0])
    chunks[-1] += after
    return chunks


def _fenced(
    inner: Formula, shape: str, room: float, lower: Formula | None = None, upper: Formula | None = None
) -> list[Line]:
    closing: Piece = Fence(shape[1], is_tall(inner), lower, upper)
    return _around((Fence(shape[0], is_tall(inner)),), inner, (closing,), room)


def _bracketed(formula: Formula) -> Formula:
    return formula if isinstance(formula, tree.Brackets) else tree.Brackets(formula, "[]")


def _cut(text: str) -> list[str]:
    return [text[start : start + 6] for start in range(0, len(text), 6)]
