"""A formula set on one line as glyphs. Lengths are in ems, from the left end of the baseline."""

from __future__ import annotations

import math
from bisect import bisect
from collections.abc import Iterable
from functools import lru_cache, reduce
from itertools import groupby
from typing import NamedTuple, assert_never

from reportgen.figures import fonts
from reportgen.figures.outlines import Glyph
from reportgen.figures.plane import Box, bounding
from reportgen.formula import tree
from reportgen.formula.tree import Formula

RULE = 0.045
_THIN, _MEDIUM, _THICK = 0.17, 0.2, 0.26
_SCRIPT = 0.72
_LEADING = 1.2
# Amiri's letters are small beside Computer Modern's capitals.
_ARABIC_SIZE = 1.1


class Placed(NamedTuple):
    glyph: Glyph
    at: complex
    size: float


class Lettering(NamedTuple):
    """`rules` are the polylines of radical signs, and `text` is a plain reading for messages.

    `breaks` are the places along the line at which it may be broken.
    """

    text: str
    advance: float
    ink: Box
    glyphs: tuple[Placed, ...] = ()
    rules: tuple[tuple[complex, ...], ...] = ()
    breaks: tuple[float, ...] = ()


@lru_cache(maxsize=4096)
def letter(formula: Formula) -> Lettering:
    match formula:
        case tree.Number(digits, _, exponent):
            if not exponent:
                return _text(digits)
            return _row(_text(digits), _THIN, _text("×"), _THIN, _raised(_text("10"), _integer(exponent)))
        case tree.Symbol(name, subscript):
            base = _text(name, italic=True)
            return _lowered(base, _text(subscript, italic=True)) if subscript else base
        case tree.Name(text):
            return _text(text, italic=True)
        case tree.Negative(operand):
            return _row(_text("−"), _grouped(operand, tree.Sum))
        case tree.Sum(terms):
            return _sum(terms)
        case tree.Product(factors, sign):
            return _product(factors, sign)
        case tree.Quotient(above, below):
            under = _grouped(below, tree.Sum, tree.Product, tree.Quotient, tree.Negative)
            return _row(_grouped(above, tree.Sum, tree.Quotient), _text("/"), under)
        case tree.Power(base, exponent):
            return _raised(
                _grouped(base, tree.Sum, tree.Product, tree.Quotient, tree.Negative), letter(exponent)
            )
        case tree.Root(radicand):
            return _root(letter(radicand))
        case tree.Function(name, argument, power):
            word, power = ("tan", -1) if name == "atan" else (name, power)
            head = _text(word) if power == 1 else _raised(_text(word), _integer(power))
            gap = 0.0 if isinstance(argument, tree.Brackets) else _THIN
            return _row(head, gap, _grouped(argument, tree.Sum, tree.Quotient))
        case tree.Brackets(inner, shape):
            return _row(_text(shape[0]), letter(inner), _text(shape[1]))
        case tree.Integral(body, variable, lower, upper):
            integral = _limited(
                _moved(_text("∫"), 0.75j if fonts.glyph("∫").ink.top < 0.3 else 0), lower, upper
            )
            return _row(integral, _THIN, letter(body), _THIN, _text("d", italic=True), letter(variable))
        case tree.Between(body, _, lower, upper):
            return _limited(_row(_text("["), letter(body), _text("]")), lower, upper)
        case tree.Summation(body):
            return _row(_text("Σ"), letter(body))
        case tree.Quantity(amount, units):
            return _quantity(amount, units)
        case tree.Marked(operand, mark):
            return _row(letter(operand), _THICK, _text(f"({mark})" if mark in "TC" else mark))
        case tree.Relation(sides, relation):
            return _joined(map(letter, sides), _row(_THICK, _text(relation), _THICK))
        case _:
            assert_never(formula)


def wrapped(lettering: Lettering, width: float) -> Lettering:
    """A long sum on several lines, each of about `width` at most."""
    if lettering.advance <= width or not lettering.breaks:
        return lettering
    count = math.ceil(lettering.advance / width)
    evens = (lettering.advance * line / count for line in range(1, count))
    starts = sorted({0.0, *(min(lettering.breaks, key=lambda x: abs(x - even)) for even in evens)})

    def shift(point: complex) -> complex:
        line = max(0, bisect(starts, point.real + 0.01) - 1)
        return complex(-starts[line], -_LEADING * line)

    glyphs = tuple(Placed(glyph, at + shift(at), size) for glyph, at, size in lettering.glyphs)
    rules = tuple(tuple(point + shift(rule[0]) for point in rule) for rule in lettering.rules)
    corners = [at + complex(*glyph.ink[i : i + 2]) * size for glyph, at, size in glyphs for i in (0, 2)]
    ink = bounding([*corners, *(point for rule in rules for point in rule)])
    return Lettering(lettering.text, ink.right, ink, glyphs, rules)


def _sum(terms: tuple[Formula, ...]) -> Lettering:
    parts: list[Lettering | float] = [letter(term) for term in terms[:1]]
    for term in terms[1:]:
        if isinstance(term, tree.Negative):
            parts += [_MEDIUM, _text("−")._replace(breaks=(0.0,)), _MEDIUM, _grouped(term.operand, tree.Sum)]
        else:
            parts += [_MEDIUM, _text("+")._replace(breaks=(0.0,)), _MEDIUM, letter(term)]
    return _row(*parts)


def _product(factors: tuple[Formula, ...], sign: str) -> Lettering:
    parts: list[Lettering | float] = []
    for index, factor in enumerate(factors):
        if index and sign:
            parts += [_THIN, _text(sign), _THIN]
        elif index and any(
            isinstance(f, tree.Function | tree.Quantity) for f in factors[index - 1 : index + 1]
        ):
            parts.append(_THIN)
        # With a slash, 1/2 x would read as 1/(2x).
        parts.append(_grouped(factor, tree.Sum, tree.Quotient) if len(factors) > 1 else letter(factor))
    return _row(*parts)


def _quantity(amount: Formula | None, units: tuple[tuple[str, int], ...]) -> Lettering:
    def product(powers: list[tuple[str, int]]) -> Lettering:
        factors = (_text(name) if n == 1 else _raised(_text(name), _integer(n)) for name, n in powers)
        return _joined(factors, _text("·"))

    above = [(name, power) for name, power in units if power > 0]
    below = [(name, -power) for name, power in units if power < 0]
    if above and below:
        under = product(below) if len(below) == 1 else _bracketed(product(below))
        written = _row(product(above), _text("/"), under)
    else:
        written = product(list(units))
    if amount is None or not units:
        return written if amount is None else letter(amount)
    return _row(_grouped(amount, tree.Sum), 0.0 if units[0][0] in ("°", "%") else _THICK, written)


def _root(radicand: Lettering) -> Lettering:
    top, bottom = max(radicand.ink.top, 0.55) + 0.13, min(radicand.ink.bottom, 0.0) - 0.1
    hook = bottom + 0.42
    rule = tuple(
        complex(x, y)
        for x, y in (
            (0.06, hook - 0.07),
            (0.17, hook),
            (0.35, bottom),
            (0.66, top),
            (0.72 + radicand.advance, top),
        )
    )
    sign = Lettering("√", 0.7, bounding(rule).grown(RULE / 2), rules=(rule,))
    return _row(sign, radicand._replace(breaks=()), 0.05)


def _grouped(formula: Formula, *kinds: type) -> Lettering:
    return _bracketed(letter(formula)) if isinstance(formula, kinds) else letter(formula)


def _bracketed(inner: Lettering) -> Lettering:
    return _row(_text("("), inner, _text(")"))


def _integer(number: int) -> Lettering:
    return _text(str(number).replace("-", "−"))


def _raised(base: Lettering, script: Lettering) -> Lettering:
    return _row(base, 0.03, _moved(script, 0.38j, _SCRIPT))


def _lowered(base: Lettering, script: Lettering) -> Lettering:
    # A subscript tucks under the overhang of a letter such as V.
    tuck = -0.12 if base.text[-1:] in ("F", "P", "T", "V", "W", "Y") else 0.0
    return _row(base, tuck, _moved(script, -0.17j, _SCRIPT))


def _limited(base: Lettering, lower: Formula | None, upper: Formula | None) -> Lettering:
    low = _moved(letter(lower), -0.3j, _SCRIPT) if lower else _row()
    high = _moved(letter(upper), 0.5j, _SCRIPT) if upper else _row()
    return _row(base, low, -low.advance, high, max(0.0, low.advance - high.advance))


@lru_cache(maxsize=4096)
def _text(text: str, italic: bool = False) -> Lettering:
    if not fonts.is_arabic(text):
        return _row(*(_single(character, fonts.glyph(character, italic)) for character in text))
    runs = [(known, "".join(run)) for known, run in groupby(text, fonts.can_shape)]
    parts = [
        _moved(_single(run, fonts.shaped(run)), 0, _ARABIC_SIZE)
        if known and fonts.is_arabic(run)
        else _row(*(_single(character, fonts.glyph(character, italic)) for character in run))
        for known, run in reversed(runs)
    ]
    return _row(*parts)._replace(text=text)


def _single(text: str, glyph: Glyph) -> Lettering:
    # TeX's italic correction: a slanted letter leans past its own width.
    advance = max(glyph.advance, glyph.ink.right)
    return Lettering(text, advance, glyph.ink, (Placed(glyph, 0, 1.0),) if glyph.outline else ())


def _moved(part: Lettering, by: complex, size: float = 1.0) -> Lettering:
    left, bottom, right, top = part.ink
    return Lettering(
        part.text,
        part.advance * size,
        Box(left * size + by.real, bottom * size + by.imag, right * size + by.real, top * size + by.imag),
        tuple(Placed(glyph, at * size + by, own * size) for glyph, at, own in part.glyphs),
        tuple(tuple(point * size + by for point in rule) for rule in part.rules),
        tuple(x + by.real for x in part.breaks if size == 1),
    )


def _joined(parts: Iterable[Lettering], between: Lettering) -> Lettering:
    return _row(*[piece for part in parts for piece in (between, part)][1:])


def _row(*parts: Lettering | float) -> Lettering:
    """Parts side by side, where a number is a space."""
    advance, text = 0.0, ""
    inked: list[Lettering] = []
    for part in parts:
        if isinstance(part, Lettering):
            if part.glyphs or part.rules:
                inked.append(_moved(part, advance) if advance else part)
            advance, text = advance + part.advance, text + part.text
        else:
            advance, text = advance + part, text + " " * (part >= _THIN)
    return Lettering(
        text,
        advance,
        reduce(Box.joined, (part.ink for part in inked)) if inked else Box(0, 0, 0, 0),
        tuple(glyph for part in inked for glyph in part.glyphs),
        tuple(rule for part in inked for rule in part.rules),
        tuple(x for part in inked for x in part.breaks),
    )
