"""Formulas and text in LaTeX. The commands that are not standard come from commands.tex."""

from __future__ import annotations

import re
from collections.abc import Iterable
from itertools import groupby
from typing import Literal

from pylatex.utils import escape_latex

from reportgen.typeset.fonts import face_of
from reportgen.typeset.notation import BREAK, GREEK, Notation, Shape
from reportgen.typeset.pieces import Line
from reportgen.typeset.spans import Markup

_GREEK_NAMES = (
    "alpha beta gamma delta varepsilon zeta eta theta iota kappa lambda mu nu xi pi rho sigma tau upsilon "
    "varphi chi psi omega Gamma Delta Theta Lambda Xi Pi Sigma Phi Psi Omega"
)
_GREEK = dict(zip(GREEK, _GREEK_NAMES.split(), strict=True))
_SIGNS = {
    "−": " - ",
    "×": r" \times ",
    "÷": r" \div ",
    "·": r" \cdot ",
    "≈": r" \approx ",
    "≤": r" \le ",
    "→": r" \to ",
    "⇒": r" \gives ",
    "/": "/",
    "⋅": r"{\cdot}",
    ",": r",\quad ",
    "\t": r"\quad{}",
    "\v": r"\quad\mathopen{}",
}
_ARROWS = {
    "↑": "uparrow",
    "↓": "downarrow",
    "←": "leftarrow",
    "→": "rightarrow",
    "↗": "nearrow",
    "↖": "nwarrow",
    "↘": "searrow",
    "↙": "swarrow",
    "↻": "circlearrowright",
    "↺": "circlearrowleft",
}
_UPRIGHT = {",": ",", "′": r"{}^{\prime}", "°": r"{}^{\circ}", "%": r"\%"}
_ENDS_IN_WORD = re.compile(r"(\\[A-Za-z]+|[_^]\w)$")


def escape(text: str) -> str:
    # The preamble turns TeX's ligatures off, so a hyphen needs no braces.
    return str(escape_latex(text)).replace("{-}", "-")


def _script(mark: str, script: str) -> str:
    return script and mark + (script if len(script) == 1 and script.isalnum() else f"{{{script}}}")


class LatexNotation(Notation):
    page_number = Markup(r"\thepage{}")
    page_count = Markup(r"\pagecount{}")

    def column(self, line: Line) -> str:
        # The column starts with an empty group, after which a bare minus would be spaced as a subtraction.
        return re.sub("^-", "{-}", super().column(line))

    def literal(self, text: str) -> str:
        # hyperref has ligatures of its own, such as -- and !`.
        return re.sub("(?<=-)-", r"\\unichar{45}", escape(text)).replace("`", r"\textasciigrave{}")

    def need(self, height: float) -> str:
        return rf"\need{{{height:.0f}pt}}"

    def text(self, text: str, rtl: bool) -> str:
        own = "arabic" if rtl else "latin"
        written = ""
        for face, group in groupby(text, lambda each: own if each in ("\n", BREAK) else face_of(each, rtl)):
            lines = map(escape, "".join(group).split("\n"))
            stretch = r"\nextline{}".join(lines).replace(BREAK, r"\allowbreak{}")
            written += stretch if face == own else rf"{{\{face}font {stretch}}}"
        return written

    def turned(self, markup: str, rtl: bool) -> str:
        return rf"\ar{{{markup}}}" if rtl else rf"\en{{{markup}}}"

    def unbroken(self, markup: str) -> str:
        return markup if "{\\" in markup else markup.replace(" ", "~")

    def inline(self, formula: str, rtl: bool = False) -> str:
        return f"${formula.strip() or '{}'}$"

    def full_size(self, formula: str) -> str:
        return rf"\tall{{{formula}}}"

    def embedded(self, text: str) -> str:
        return rf"\words{{{text}}}"

    def joined(self, parts: Iterable[str]) -> str:
        written: list[str] = []
        for part in filter(None, parts):
            apart = written and part[0].isalpha() and _ENDS_IN_WORD.search(written[-1][-20:])
            written.append(f" {part}" if apart else part)
        return "".join(written)

    def letters(self, letters: str, shape: Shape) -> str:
        if shape == "greek":
            return f"\\{_GREEK[letters]}"
        if shape == "italic":
            return letters if len(letters) == 1 else rf"\mathit{{{letters}}}"
        if re.fullmatch("[A-Za-z()]+", letters):
            return rf"\mathrm{{{letters}}}"
        return _UPRIGHT.get(letters) or self.embedded(self.text(letters, False))

    def sign(self, sign: str) -> str:
        return _SIGNS.get(sign, f" {sign} ")

    def minus(self, operand: str) -> str:
        return f"-{operand}"

    def space(self, size: Literal["thin", "unit", "word"]) -> str:
        return {"thin": r"\,", "unit": r"\:", "word": r"\;"}[size]

    def arrow(self, arrow: str) -> str:
        return f"{{\\{_ARROWS[arrow]}}}"

    def scripts(self, base: str, lower: str, upper: str) -> str:
        if (lower or upper) and (not base or re.search(r"(?<!\\)[_^](\w|\{.*\})$", base)):
            base = f"{{{base}}}"
        return base + _script("_", lower) + _script("^", upper)

    def fraction(self, above: str, below: str) -> str:
        return rf"\frac{{{above}}}{{{below}}}"

    def root(self, radicand: str) -> str:
        return rf"\sqrt{{{radicand}}}"

    def function(self, name: str) -> str:
        return f"\\{name}"

    def summation(self, tall: bool) -> str:
        return r"\sum" if tall else r"\Sigma"

    def brackets(self, inner: str, shape: str, tall: bool) -> str:
        if tall or shape == "||":
            return rf"\left{shape[0]}{inner}\right{shape[1]}"
        return shape[0] + inner + shape[1]

    def fence(self, bracket: str, tall: bool) -> str:
        side = "l" if bracket in "([" else "r" if bracket in ")]" else ""
        return rf"\{'bigg' if tall else 'big'}{side}{bracket}"
