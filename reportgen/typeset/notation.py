"""How formulas and text are written. This base writes plain text, and each engine overrides its marks."""

from __future__ import annotations

import re
from collections.abc import Iterable
from itertools import pairwise
from typing import Literal

from reportgen.formula import tree
from reportgen.formula.tree import Formula
from reportgen.typeset.breaking import break_formula
from reportgen.typeset.fonts import PLACEHOLDER, face_of
from reportgen.typeset.metrics import TEXT_WIDTH, width
from reportgen.typeset.pieces import Differential, Fence, IntegralSign, Line, Piece, Sign
from reportgen.typeset.shapes import holds_ratio, is_product, is_tall, stand_apart, takes_slash
from reportgen.typeset.spans import Markup, Span, typed

Shape = Literal["italic", "upright", "greek"]
GREEK = "αβγδεζηθικλμνξπρστυφχψωΓΔΘΛΞΠΣΦΨΩ"
_MATHEMATICAL = re.compile(f"[A-Za-z0-9{GREEK},'′-]*")
_TOKEN = re.compile("[A-Za-z]+|[0-9]+|.")
_LONG_WORD = re.compile(r"\S{21,}")
# Marks where a very long word may be cut.
BREAK = "\u200b"


class Notation:
    """`missing` gathers the characters that no font has."""

    page_number = page_count = Markup("")

    def __init__(self) -> None:
        self.missing: set[str] = set()

    def phrase(self, span: Span, room: float = TEXT_WIDTH) -> str:
        """A span for a place that runs left to right."""
        return self.within(Span((span,), False), room)

    def within(self, span: Span, room: float = TEXT_WIDTH) -> str:
        """A span's parts, for a place that already runs the span's way."""
        written = []
        for part in span.parts:
            if isinstance(part, str):
                written.append(self.text(self._printable(part, span.rtl), span.rtl))
            elif isinstance(part, Markup):
                written.append(self.turned(part.source, False) if span.rtl else part.source)
            elif isinstance(part, Span):
                inner = self.within(part, room)
                turned = inner if part.rtl == span.rtl else self.turned(inner, part.rtl)
                written.append(self.unbroken(turned) if span.rtl and _is_quantity(part) else turned)
            else:
                broken = [(part,)] if width(part, True) <= 0.9 * room else break_formula(part, 0.6 * room)
                lines = (self.inline(self.line(line, True), span.rtl) for line in broken)
                written.append(self.text("\n", span.rtl).join(lines))
        return self.run_on(written)

    def line(self, line: Line, compact: bool = False) -> str:
        return self.joined(self._piece(piece, compact) for piece in line)

    def column(self, line: Line) -> str:
        """A line in a column of equations."""
        return self.line(line).strip()

    def displayed(self, line: Line) -> str:
        """A line within text, but with its fractions at full size."""
        return self.inline(self.full_size(self.line(line)) if any(map(is_tall, line)) else self.line(line))

    def _printable(self, text: str, rtl: bool) -> str:
        lacking = {each for each in set(text) - {"\n"} if face_of(each, rtl) is None}
        self.missing |= lacking
        text = text.translate(dict.fromkeys(map(ord, lacking), PLACEHOLDER))
        return _LONG_WORD.sub(lambda word: BREAK.join(re.findall(r".{1,8}", word[0])), text)

    def _piece(self, piece: Piece, compact: bool, factor: bool = False) -> str:
        """A `compact` quotient takes a slash, unless it is a `factor`, which would then read wrongly."""

        def part(inner: Formula) -> str:
            return self._piece(inner, compact)

        def tight(inner: Formula) -> str:
            return self._piece(inner, compact, factor=True)

        match piece:
            case tree.Number(digits, _, 0):
                return digits
            case tree.Number(digits, _, exponent):
                power = self.scripts("10", "", str(exponent).replace("-", self.minus("")))
                return self.joined((digits, self.sign("×"), power))
            case tree.Symbol(name, subscript):
                return self.scripts(self._name(name), self._name(subscript, words=True), "")
            case tree.Name(text):
                return self._name(text)
            case tree.Negative(operand):
                return self.minus(part(operand))
            case tree.Sum(terms):
                written = [part(term) for term in terms[:1]]
                for term in terms[1:]:
                    sign, size = ("−", term.operand) if isinstance(term, tree.Negative) else ("+", term)
                    written += [self.sign(sign), part(size)]
                return self.joined(written)
            case tree.Product(factors, ""):
                written = [tight(each) for each in factors[:1]]
                for before, each in pairwise(factors):
                    written += [self.space("thin")] * stand_apart(before, each) + [tight(each)]
                return self.joined(written)
            case tree.Product(factors, sign):
                return self._between(map(tight, factors), sign)
            case tree.Relation(sides, relation):
                return self._between(map(part, sides), relation)
            case tree.Quotient(above, below) if compact and not factor and takes_slash(piece):
                under = self.brackets(part(below), "()", False) if is_product(below) else part(below)
                return self.joined((part(above), self.sign("/"), under))
            case tree.Quotient(above, below):
                return self.fraction(self._piece(above, True), self._piece(below, True))
            case tree.Power(tree.Symbol(name, subscript), exponent):
                lower = self._name(subscript, words=True)
                return self.scripts(self._name(name), lower, self._script(exponent))
            case tree.Power(base, exponent):
                return self.scripts(tight(base), "", self._script(exponent))
            case tree.Root(radicand):
                return self.root(part(radicand))
            case tree.Function(name, argument, power):
                upper = self.minus("1") if name == "atan" else "" if power == 1 else str(power)
                function = self.scripts(self.function(name.removeprefix("a")), "", upper)
                return self.joined((function, part(argument)))
            case tree.Brackets(inner, shape) if holds_ratio(piece):
                return self.brackets(self._piece(inner, True), shape, False)
            case tree.Brackets(inner, shape):
                return self.brackets(part(inner), shape, is_tall(inner, compact))
            case tree.Integral(body, variable, lower_limit, upper_limit):
                ends = (self.line((each,), compact) for each in _ends(variable, lower_limit, upper_limit))
                return self.joined((next(ends), tight(body), next(ends)))
            case tree.Between(body, _, start, end):
                tall = is_tall(body)
                if tall:
                    closed = self.brackets(part(body), "[]", True)
                    return self.scripts(closed, self._script(start), self._script(end))
                return self.line((Fence("[", False), body, Fence("]", False, start, end)), compact)
            case tree.Summation(body):
                return self.joined((self.summation(is_tall(piece) and not compact), tight(body)))
            case tree.Quantity(None, unit):
                return self._unit(unit)
            case tree.Quantity(amount, unit):
                assert amount is not None
                gap = [self.space("unit")] * (bool(unit) and unit[0][0] not in ("°", "%"))
                return self.joined((tight(amount), *gap, self._unit(unit)))
            case tree.Marked(operand, mark):
                shown = self.letters(f"({mark})", "upright") if mark in "TC" else self.arrow(mark)
                return self.joined((part(operand), self.space("word"), shown))
            case Sign(text):
                return self.sign(text)
            case Fence(text, tall, start_limit, end_limit):
                fence = self.fence(text, tall and not compact)
                return self.scripts(fence, self._script(start_limit), self._script(end_limit))
            case IntegralSign(start_limit, end_limit):
                return self.scripts(self.function("int"), self._script(start_limit), self._script(end_limit))
            case Differential(variable):
                return self.joined((self.space("thin"), "d", part(variable)))

    def _script(self, formula: Formula | None) -> str:
        return "" if formula is None else self._piece(formula, True)

    def _between(self, parts: Iterable[str], sign: str) -> str:
        return self.joined([each for part in parts for each in (self.sign(sign), part)][1:])

    def _name(self, name: str, words: bool = False) -> str:
        """Letters in italics and digits upright. With `words`, so are those such as "max"."""
        if not _MATHEMATICAL.fullmatch(name):
            return self.embedded(self.phrase(typed(" ".join(name.split()))).replace(BREAK, ""))
        written = []
        for token in _TOKEN.findall(name):
            if token in GREEK and not token.isascii():
                written.append(self.letters(token, "greek"))
            elif token.isalpha() and not (words and token.islower() and len(token) > 2):
                written.append(self.letters(token, "italic"))
            else:
                written.append(token if token.isdigit() else self.letters(token.replace("'", "′"), "upright"))
        return self.joined(written)

    def _unit(self, unit: tuple[tuple[str, int], ...]) -> str:
        """kN·m³, kN/m, kN/(m·°C), and with nothing above the line, °C⁻¹."""

        def product(parts: Iterable[tuple[str, int]]) -> str:
            powers = (
                self.scripts(
                    self.letters(name, "upright"),
                    "",
                    "" if power == 1 else str(power).replace("-", self.minus("")),
                )
                for name, power in parts
            )
            return self._between(powers, "⋅")

        above = [(name, power) for name, power in unit if power > 0]
        below = [(name, -power) for name, power in unit if power < 0]
        if not above or not below:
            return product(unit)
        under = self.brackets(product(below), "()", False) if len(below) > 1 else product(below)
        return self.joined((product(above), self.sign("/"), under))

    def literal(self, text: str) -> str:
        """Plain text for a bookmark or the PDF's title."""
        return text

    def need(self, height: float) -> str:
        """What starts a new page unless this much of the present one is left."""
        return ""

    def text(self, text: str, rtl: bool) -> str:
        return text.replace("\n", " ").replace(BREAK, "")

    def turned(self, markup: str, rtl: bool) -> str:
        """Text that runs against the text around it."""
        return markup

    def unbroken(self, markup: str) -> str:
        return markup

    def run_on(self, parts: list[str]) -> str:
        return "".join(parts)

    def inline(self, formula: str, rtl: bool = False) -> str:
        """A formula in one piece, within text of the given direction."""
        return formula

    def full_size(self, formula: str) -> str:
        return formula

    def embedded(self, text: str) -> str:
        """Text within a formula."""
        return text

    def joined(self, parts: Iterable[str]) -> str:
        return "".join(parts)

    def letters(self, letters: str, shape: Shape) -> str:
        return letters

    def sign(self, sign: str) -> str:
        """A sign between two things. "/" and a unit's "⋅" take no space."""
        return sign if sign in "/⋅" else f" {sign} "

    def minus(self, operand: str) -> str:
        return f"−{operand}"

    def space(self, size: Literal["thin", "unit", "word"]) -> str:
        return " "

    def arrow(self, arrow: str) -> str:
        return arrow

    def scripts(self, base: str, lower: str, upper: str) -> str:
        return base + f"_{lower}" * bool(lower) + f"^{upper}" * bool(upper)

    def fraction(self, above: str, below: str) -> str:
        return f"({above})/({below})"

    def root(self, radicand: str) -> str:
        return f"√({radicand})"

    def function(self, name: str) -> str:
        """sin, cos, tan, or "int" for the integral sign."""
        return "∫" if name == "int" else f"{name} "

    def summation(self, tall: bool) -> str:
        return "Σ"

    def brackets(self, inner: str, shape: str, tall: bool) -> str:
        return shape[0] + inner + shape[1]

    def fence(self, bracket: str, tall: bool) -> str:
        """A bracket whose size does not depend on what it holds."""
        return bracket


def _is_quantity(span: Span) -> bool:
    """Whether a span is a short Latin stretch, such as "10 kN/m", which reads badly if a line parts it."""
    text = span.parts[0] if len(span.parts) == 1 else None
    return not span.rtl and isinstance(text, str) and len(text) <= 14 and "\n" not in text


def _ends(variable: tree.Symbol, lower: Formula | None, upper: Formula | None) -> Line:
    return IntegralSign(lower, upper), Differential(variable)
