"""A problem's blocks as HTML for Moodle, with no need of MathJax."""

from __future__ import annotations

import html
import re
from collections.abc import Iterable
from pathlib import Path

from reportgen.figures.render import render
from reportgen.figures.scene import Scene
from reportgen.model.problem import Document
from reportgen.sheet import blocks
from reportgen.sheet.blocks import Block
from reportgen.typeset.languages import Languages
from reportgen.typeset.notation import BREAK, Notation, Shape

_PIXELS_PER_POINT = 1.6
_NOT_IN_XML = re.compile("[\x00-\x08\x0b-\x1f\ud800-\udfff\ufffe\uffff]")


def escaped(text: str) -> str:
    """Moodle would take braces for an answer's field, and @@ for the address of a file."""
    safe = html.escape(_NOT_IN_XML.sub("", text))
    return re.sub(r"[{}@]", lambda found: f"&#{ord(found[0])};", safe)


class HtmlNotation(Notation):
    def _printable(self, text: str, rtl: bool) -> str:
        # The browser has fonts of its own, and breaks its own lines.
        return text

    def text(self, text: str, rtl: bool) -> str:
        return escaped(text.replace(BREAK, "")).replace("\n", "<br>")

    def turned(self, markup: str, rtl: bool) -> str:
        return f'<span dir="{"rtl" if rtl else "ltr"}">{markup}</span>'

    def inline(self, formula: str, rtl: bool = False) -> str:
        return f'<span dir="ltr" style="white-space: nowrap">{formula}</span>'

    def letters(self, letters: str, shape: Shape) -> str:
        return escaped(letters) if shape == "upright" else f"<i>{escaped(letters)}</i>"

    def sign(self, sign: str) -> str:
        return escaped(super().sign(sign))

    def scripts(self, base: str, lower: str, upper: str) -> str:
        return base + f"<sub>{lower}</sub>" * bool(lower) + f"<sup>{upper}</sup>" * bool(upper)

    def fraction(self, above: str, below: str) -> str:
        # Outer brackets keep a factor that follows from reading as part of the divisor.
        return f"({_grouped(above)}/{_grouped(below)})"

    def root(self, radicand: str) -> str:
        return f"√{_grouped(radicand)}"


def _grouped(markup: str) -> str:
    return markup if re.fullmatch(r"[\d.]+|<i>\w+</i>", markup) else f"({markup})"


def _bracketed(marks: blocks.Sentence | None) -> list[blocks.Sentence]:
    return [blocks.say("course.marks", marks=marks)] if marks else []


class Page:
    """Gathers `markup`, and in `pictures` the PNG files that it shows."""

    def __init__(self, document: Document, templates: Path | None) -> None:
        self.languages, self.notation = Languages(document, templates), HtmlNotation()
        self.markup: list[str] = []
        self.pictures: dict[str, bytes] = {}

    def say(self, *inlines: object, tag: str = "p") -> None:
        """A paragraph in each language."""
        for span in self.languages.spans(*inlines):
            way, side = ("rtl", "right") if span.rtl else ("ltr", "left")
            inner = self.notation.within(span, room=1e6)
            self.markup.append(f'<{tag} dir="{way}" style="text-align: {side}">{inner}</{tag}>')

    def formula(self, markup: str) -> None:
        side = "right" if self.languages.rtl else "left"
        self.markup.append(f'<p dir="ltr" style="text-align: {side}">{markup}</p>')

    def add(self, content: Iterable[Block]) -> None:
        for block in content:
            match block:
                case blocks.Heading():
                    self.say(block.text, *_bracketed(block.marks), tag="h5")
                case blocks.Paragraph():
                    self.say(*filter(None, [block.label]), *block.sentences, *_bracketed(block.marks))
                case blocks.Equations():
                    for row in block.rows:
                        self._equation(row)
                case blocks.Figures():
                    for scene in block.scenes:
                        self._figure(scene)
                    if block.caption:
                        self.say(block.caption)
                case blocks.Beside():
                    self._figure(block.scene)
                    self.add(block.blocks)
                case blocks.Table():
                    self._table(block)
                case blocks.Together():
                    self.add(block.blocks)
                case blocks.Room():
                    pass
                case blocks.Result():
                    raise ValueError("a question must hold no answer")

    def _equation(self, row: blocks.Equation) -> None:
        sides = [*row.sides, *(side for step in row.steps for side in step)]
        chain = " = ".join(self.notation.line((side,), True) for side in sides)
        label, results = (
            [self.notation.line((f,), True) for f in each if f] for each in ([row.label], row.results)
        )
        self.formula(" ⇒ ".join(["&emsp;".join([*label, chain]), *results]))

    def _figure(self, scene: Scene) -> None:
        picture, name = render(scene, "png"), f"figure-{len(self.pictures) + 1}.png"
        self.pictures[name] = picture.data
        width, words = (
            round(picture.width * _PIXELS_PER_POINT),
            self.languages.plain(blocks.say("course.figure")),
        )
        self.markup.append(
            f'<p style="text-align: center"><img src="@@PLUGINFILE@@/{name}" alt="{escaped(words)}"'
            f' width="{width}" style="max-width: 100%; height: auto"></p>'
        )

    def _table(self, table: blocks.Table) -> None:
        def cell(tag: str, *inlines: object) -> str:
            spans = [span for inline in inlines if inline for span in self.languages.spans(inline)]
            inner = "<br>".join(self.notation.phrase(span, room=1e6) for span in spans)
            return f'<{tag} style="padding: 0.2em 0.8em; text-align: center">{inner}</{tag}>'

        rows = ["".join(cell("th", column.title, column.unit) for column in table.columns)]
        rows += ["".join(cell("td", each) for each in row) for row in (*table.rows, table.footer) if row]
        body = "".join(f"<tr>{row}</tr>" for row in rows)
        self.markup.append(f'<table dir="{"rtl" if self.languages.rtl else "ltr"}" border="1">{body}</table>')
