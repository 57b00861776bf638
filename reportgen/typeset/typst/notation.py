"""Formulas and text in Typst. The functions that are not standard come from commands.typ."""

from __future__ import annotations

import re
from collections.abc import Iterable
from itertools import pairwise
from typing import Literal

from reportgen.typeset.notation import Notation, Shape
from reportgen.typeset.spans import Markup

_SIGNS = {
    "⇒": "gives",
    "/": "slash",
    "⋅": 'class("normal", ⋅)',
    "·": "⋅",
    ",": r"\, quad",
    "\t": "indent",
    "\v": "margin",
}
_JOINER = "\u2060"
# Typst would end a line inside kN/m or L0-U1, which TeX does not.
_WITHIN_WORD = re.compile(r"(?<=\w[/-])(?=\w)")


class TypstNotation(Notation):
    page_number = Markup("#page-number;")
    page_count = Markup("#page-count;")

    def literal(self, text: str) -> str:
        """A string, in which nothing is markup."""
        return '"' + text.replace("\\", "\\\\").replace('"', '\\"').replace("\n", "\\n") + '"'

    def need(self, height: float) -> str:
        return f"#need({height:.0f}pt)"

    def text(self, text: str, rtl: bool) -> str:
        return f"#{self.literal(_WITHIN_WORD.sub(_JOINER, text))};"

    def turned(self, markup: str, rtl: bool) -> str:
        return f"#ar[{markup}];" if rtl else f"#en[{markup}];"

    def unbroken(self, markup: str) -> str:
        return f"#box[{markup}];"

    def run_on(self, parts: list[str]) -> str:
        # A line may end before any box, which would part a formula from the Arabic "and" joined to it.
        written = parts[:1]
        for before, part in pairwise(parts):
            joined = part.startswith(("#box", "#formula")) and not before.endswith((' ";', '\\n";'))
            written.append(f'#"{_JOINER}";{part}' if joined else part)
        return "".join(written)

    def inline(self, formula: str, rtl: bool = False) -> str:
        return f"#{'formula' if rtl else 'box'}(${formula.strip()}$);"

    def full_size(self, formula: str) -> str:
        return f"tall({formula})"

    def embedded(self, text: str) -> str:
        return f"words(#[{text}])"

    def joined(self, parts: Iterable[str]) -> str:
        # A space would show beside upright text, so an empty comment keeps two names apart.
        written: list[str] = []
        for part in filter(None, parts):
            written.append(
                f"/**/{part}" if written and written[-1][-1].isalnum() and part[0].isalnum() else part
            )
        return "".join(written)

    def letters(self, letters: str, shape: Shape) -> str:
        if shape == "upright":
            return {",": r"\,", "′": "attach(zws, t: prime)"}.get(
                letters
            ) or f"roman({self.literal(letters)})"
        return letters if len(letters) == 1 else f'tight("{letters}")'

    def sign(self, sign: str) -> str:
        return _SIGNS.get(sign, sign)

    def minus(self, operand: str) -> str:
        return f"−{operand}"

    def space(self, size: Literal["thin", "unit", "word"]) -> str:
        return {"thin": "thin", "unit": "med", "word": "thick"}[size]

    def arrow(self, arrow: str) -> str:
        return f'class("normal", {arrow})'

    def scripts(self, base: str, lower: str, upper: str) -> str:
        if not lower and not upper:
            return base
        return (
            f"attach({base or 'zws'}" + f", br: {lower}" * bool(lower) + f", tr: {upper}" * bool(upper) + ")"
        )

    def fraction(self, above: str, below: str) -> str:
        return f"frac({above}, {below})"

    def root(self, radicand: str) -> str:
        return f"sqrt({radicand})"

    def function(self, name: str) -> str:
        return "integral" if name == "int" else name

    def summation(self, tall: bool) -> str:
        return "sum" if tall else "Σ"

    def brackets(self, inner: str, shape: str, tall: bool) -> str:
        if shape == "||":
            return f"abs({inner})"
        closed = f"\\{shape[0]}{inner}\\{shape[1]}"
        return f"lr({closed})" if tall else closed

    def fence(self, bracket: str, tall: bool) -> str:
        return f"stretch(\\{bracket}, size: #{2.4 if tall else 1.2}em)"
