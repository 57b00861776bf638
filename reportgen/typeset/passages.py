"""Running text in a sheet's languages: side by side where both fit, or else one under the other."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from math import ceil, floor

from reportgen.formula.tree import Formula
from reportgen.sheet.blocks import Heading, Paragraph
from reportgen.typeset.flow import WHOLE
from reportgen.typeset.languages import Languages
from reportgen.typeset.metrics import EM, TEXT_WIDTH, newlines, span_height, span_width, widest_formula, width
from reportgen.typeset.notation import Notation
from reportgen.typeset.spans import Span, resolve

_GUTTER = 17.0
_LABEL = 24.0
_MARKS = 5 * EM
# How much wider than plain text a heading of each level is.
_HEADINGS = {1: 1.43, 2: 1.27, 3: 1.16}


@dataclass(frozen=True)
class Passage:
    """One line for each language. In `columns`, the first has a `share` of the width in percent.

    A passage that ends in a colon `introduces` the next block.
    """

    lines: list[dict[str, object]]
    columns: bool
    share: int
    height: float
    introduces: bool

    @property
    def values(self) -> dict[str, object]:
        return {"lines": self.lines, "columns": self.columns, "share": self.share}


def passage(block: Paragraph | Heading, room: float, languages: Languages, notation: Notation) -> Passage:
    inlines, label = (block.sentences, block.label) if isinstance(block, Paragraph) else ((block.text,), None)
    versions = languages.distinct(*inlines)
    if len(versions) == 1 and (label or block.marks) and versions[0][1].rtl:
        versions = [(languages.wordings[-1], versions[0][1])]
    spans = [span for _, span in versions]

    half = (room - _GUTTER) / 2
    share = _one_line_share(block, spans, 2 * half)
    columns = share is not None or (
        len(spans) == 2 and all(_suits_column(each, half, room) for each in spans)
    )
    if columns and share is None:
        room = half
    room -= _LABEL * bool(label)

    lines: list[dict[str, object]] = []
    for wording, span in versions:
        # A user's paragraph in the other script takes its own side of the page.
        turns = isinstance(block, Paragraph) and not columns and not label
        rtl = span.rtl if turns else wording.language == "ar"
        extras = {"label": label, "marks": block.marks}
        parts = {name: resolve((each,), wording) if each else None for name, each in extras.items()}
        written = {
            name: notation.within(Span((each,), rtl), room) if each else ""
            for name, each in {"text": _without_widow(span), **parts}.items()
        }
        lines.append({"rtl": rtl, **written})
    heights = [span_height(span, room) for span in spans]
    introduces = any(isinstance(part, str) and part.endswith(":") for part in spans[0].parts[-1:])
    return Passage(lines, columns, share or 50, max(heights) if columns else sum(heights), introduces)


def _one_line_share(block: Paragraph | Heading, spans: Sequence[Span], room: float) -> int | None:
    """The share nearest to a half that lets two languages stand on one line, if any does."""
    if len(spans) != 2 or any(map(newlines, spans)):
        return None
    if isinstance(block, Heading):
        scale, extra = _HEADINGS[block.level], 2 * EM * (block.level == 2)
    else:
        scale, extra = 1.0, _LABEL * bool(block.label)
    left, right = (
        100 * (scale * span_width(span) + extra + _MARKS * bool(block.marks)) / room for span in spans
    )
    return min(max(50, ceil(left)), floor(100 - right)) if left + right <= 98 else None


def _suits_column(span: Span, half: float, room: float) -> bool:
    """Columns cannot part across pages, and beside a figure they are too narrow to wrap well."""
    fits = widest_formula(span) < 0.85 * (half - _LABEL) and span_width(span) < 8 * half
    return room == TEXT_WIDTH and fits and span_height(span, half) < WHOLE


def _without_widow(span: Span) -> Span:
    """A short formula that ends a sentence or a heading stays on the line of the word before it."""
    stop = span.parts[-1:] if span.parts[-1:] in [(".",), (":",), (";",), ("؛",)] else ()
    match span.parts[: len(span.parts) - len(stop)]:
        case (*start, str(words), last) if words.endswith(" "):
            if isinstance(last, Formula) and width(last) < 4 * EM:
                return Span((*start, words[:-1] + "\xa0", last, *stop), span.rtl)
    return span
