"""What stands around a sheet's blocks: its heading, the lines for a name, and its footer."""

from __future__ import annotations

from collections.abc import Sequence

from reportgen.model.problem import Text
from reportgen.sheet.blocks import Inline, Sentence, Sheet, say
from reportgen.typeset.languages import Languages
from reportgen.typeset.metrics import TEXT_WIDTH, newlines, span_width
from reportgen.typeset.notation import Notation
from reportgen.typeset.spans import Markup, Span, resolve
from reportgen.wording import Wording, Words

_DOT = Words("\xa0·\xa0")
# How much wider a title is than plain text.
_TITLE = 1.65


def furniture(sheet: Sheet, languages: Languages, notation: Notation) -> dict[str, object]:
    """The values of the sheet's template, but for those that depend on the other sheets."""
    version = [] if sheet.version is None else [say("page.version", number=sheet.version)]
    who = f"{sheet.student} ({sheet.student_number})" if sheet.student_number else sheet.student
    student = None if who is None else Text(who, who)
    details: list[Inline] = [say("page.key")] if sheet.mode == "key" else []
    details += version
    if student and sheet.mode != "handout":
        details.append(say("page.student", name=student))
    if sheet.marks:
        details.append(sheet.marks)

    def phrases(*inlines: object) -> list[str]:
        return [notation.phrase(span) for span in languages.spans(*inlines)]

    blanks = [
        {"labels": phrases(say(key)), "value": "".join(phrases(Text(value, value))) if value else ""}
        for key, value in (("page.name", sheet.student), ("page.number", sheet.student_number))
    ]
    titles = languages.spans(sheet.title)
    under = languages.spans(*_dotted(details)) if details else []
    left, right = _corners(sheet, languages)
    return {
        "mode": sheet.mode,
        "rtl": languages.rtl,
        "left": [notation.phrase(span, 180) for span in left],
        "right": [notation.phrase(span, 180) for span in right],
        "titles": [notation.phrase(span) for span in titles],
        "details": [notation.phrase(span) for span in under],
        "columns": len(titles) == 2 and _fit_one_line(titles, _TITLE) and _fit_one_line(under, 1.0),
        "blanks": blanks if sheet.mode == "handout" else [],
        "footers": [
            notation.phrase(resolve(_dotted([*version, *_page(wording, notation)]), wording))
            for wording in languages.wordings
        ],
        "bookmark": notation.literal(
            languages.plain(*_dotted([*version, *filter(None, [student])] or [sheet.title]))
        ),
    }


def _fit_one_line(spans: Sequence[Span], scale: float) -> bool:
    return scale * sum(map(span_width, spans)) < 0.9 * TEXT_WIDTH and not any(map(newlines, spans))


def _page(wording: Wording, notation: Notation) -> list[Span]:
    numbers: dict[str, Markup] = {"page": notation.page_number, "pages": notation.page_count}
    return [resolve(wording.fill("page.footer", numbers), wording, between="")]


def _dotted(items: Sequence[object]) -> list[object]:
    return [each for item in items for each in (_DOT, item)][1:]


def _corners(sheet: Sheet, languages: Languages) -> list[list[Span]]:
    """The lines left and right of the logo: one language on each side, or else who and then when."""
    document = sheet.document
    who: list[Inline] = [text for text in (document.institution, document.course) if text]
    fields = {"instructor": document.instructor, "date": document.date, "duration": document.duration}
    when: list[Sentence] = [say(f"page.{key}", value=text) for key, text in fields.items() if text]
    if len(languages.wordings) == 1:
        return languages.in_order([[languages.spans(each)[0] for each in side] for side in (who, when)])
    sides: list[list[Span]] = [[], []]
    for each in (*who, *when):
        spans = languages.spans(each)
        for index, span in enumerate(spans):
            sides[index if len(spans) == 2 else span.rtl].append(span)
    return sides
