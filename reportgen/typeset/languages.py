"""A sheet's one or two languages."""

from __future__ import annotations

from collections.abc import Sequence
from pathlib import Path
from typing import TypeVar

from reportgen.model.problem import Document
from reportgen.typeset.notation import Notation
from reportgen.typeset.spans import Span, resolve
from reportgen.wording import Wording

T = TypeVar("T")
_PLAIN = Notation()


class Languages:
    """A bilingual sheet is laid out left to right, with English first."""

    def __init__(self, document: Document, overrides: Path | None) -> None:
        names = ("en", "ar") if document.language == "both" else (document.language,)
        self.wordings = [Wording(name, document.terms, overrides) for name in names]
        self.rtl = document.language == "ar"

    def distinct(self, *inlines: object) -> list[tuple[Wording, Span]]:
        """The inlines in each language, but once only if they read the same in both."""
        first, *others = [(wording, resolve(inlines, wording)) for wording in self.wordings]
        return [first, *(other for other in others if _PLAIN.within(other[1]) != _PLAIN.within(first[1]))]

    def spans(self, *inlines: object) -> list[Span]:
        return [span for _, span in self.distinct(*inlines)]

    def plain(self, *inlines: object) -> str:
        """Bare text, for bookmarks and metadata."""
        return " | ".join(" ".join(_PLAIN.within(span).split()) for span in self.spans(*inlines))

    def in_order(self, items: Sequence[T]) -> list[T]:
        """Items that are read in this order, as they stand from left to right."""
        return list(reversed(items) if self.rtl else items)
