"""Running text in a sheet's languages: side by side where both fit, or else one under the other."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

from reportgen.formula.tree import Formula
from reportgen.sheet.blocks import Inline, Sentence
from reportgen.typeset.flow import WHOLE
from reportgen.typeset.languages import Languages
from reportgen.typeset.metrics import EM, TEXT_WIDTH, span_height, span_width, widest_formula, width
from reportgen.typeset.notation import Notation
from reportgen.typeset.spans import Span, resolve

_GUTTER = 1.6 * EM
_LABEL = 24.0


@dataclass(frozen=True)
class Passage:
    """One line for each language, which stand in `columns` or not. It `introduces` if it ends in a colon."""

    lines: list[dict[str, object]]
    columns: bool
    height: float
    introduces: bool


def passage(
    inlines: Sequence[Inline],
    label: Sentence | None,
    marks: Sentence | None,
    room: float,
    languages: Languages,
    notation: Notation,
    turns: bool = True,
) -> Passage:
    """If it `turns`, a user's text in the other script takes its own side of the page."""
    versions = languages.distinct(*inlines)
    if len(versions) == 1 and (label or marks) and versions[0][1].rtl:
        versions = [(languages.wordings[-1], versions[0][1])]
    half = (room - _GUTTER) / 2
    columns = len(versions) == 2 and all(_suits_column(span, half, room, marks) for _, span in versions)
    room = (half if columns else room) - _LABEL * bool(label)

    lines: list[dict[str, object]] = []
    for wording, span in versions:
        rtl = span.rtl if turns and not columns and not label else wording.language == "ar"
        extras = {"label": label, "marks": marks}
        parts = {name: resolve((each,), wording) if each else None for name, each in extras.items()}
        written = {
            name: notation.within(Span((each,), rtl), room) if each else ""
            for name, each in {"text": _without_widow(span), **parts}.items()
        }
        lines.append({"rtl": rtl, **written})
    heights = [span_height(span, room) for _, span in versions]
    introduces = any(isinstance(part, str) and part.endswith(":") for part in versions[0][1].parts[-1:])
    return Passage(lines, columns, max(heights) if columns else sum(heights), introduces)


def _without_widow(span: Span) -> Span:
    """A short formula that ends a sentence stays on the line of the word before it."""
    match span.parts:
        case (*start, str(words), last, "." | ":" | ";" | "؛" as stop) if words.endswith(" "):
            if isinstance(last, Formula) and width(last) < 4 * EM:
                return Span((*start, words[:-1] + "\xa0", last, stop), span.rtl)
    return span


def _suits_column(span: Span, half: float, room: float, marks: Sentence | None) -> bool:
    """Columns cannot part across pages, and beside a figure they are too narrow to wrap well."""
    longest = 8 * half if room == TEXT_WIDTH else half - 5 * EM * bool(marks)
    fits = widest_formula(span) < 0.85 * (half - _LABEL) and span_width(span) < longest
    return fits and span_height(span, half) < WHOLE
