"""Many sheets as one PDF. They are set in batches, since an engine holds a whole document in memory."""

from __future__ import annotations

import io
from collections.abc import Callable, Sequence
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from itertools import pairwise
from pathlib import Path

from reportgen.course.workers import cores
from reportgen.errors import Message
from reportgen.typeset.product import Prepared, assemble

# Typst also keeps what its last few documents needed, so batches of this many figures come to some 500 MB.
_FIGURES = 25
_MOST_AT_ONCE = 4


@dataclass(frozen=True)
class Book:
    """In a `duplex` one, each sheet starts on an odd page."""

    sheets: Sequence[Prepared]
    duplex: bool

    def batches(self) -> list[Sequence[Prepared]]:
        size = max(1, _FIGURES // max(1, len(self.sheets[-1].figures)))
        # Each batch embeds the fonts again, so none should be tiny.
        count = max(1, round(len(self.sheets) / size))
        ends = [len(self.sheets) * index // count for index in range(count + 1)]
        return [self.sheets[start:end] for start, end in pairwise(ends)]


def bind(
    books: Sequence[Book], templates: Path | None, progress: Callable[[int, int], None]
) -> tuple[list[bytes], list[Message]]:
    """Each book's PDF, and the typesetter's notes."""
    batches = [(index, batch) for index, book in enumerate(books) for batch in book.batches()]
    parts: list[list[bytes]] = [[] for _ in books]
    notes: list[Message] = []
    progress(0, len(batches))
    # Both engines work outside Python, so threads are enough to run several at once.
    threads = ThreadPoolExecutor(min(cores(), _MOST_AT_ONCE))
    try:
        products = threads.map(lambda each: assemble(each[1], "set", ".pdf", templates), batches)
        for (index, _), product in zip(batches, products, strict=True):
            parts[index].append(product.main)
            notes += [note for note in product.notes if note not in notes]
            progress(sum(map(len, parts)), len(batches))
    finally:
        threads.shutdown(cancel_futures=True)
    return [_joined(each, book.duplex) for each, book in zip(parts, books, strict=True)], notes


def _joined(parts: Sequence[bytes], duplex: bool) -> bytes:
    if len(parts) == 1:
        return parts[0]
    from pypdf import PdfWriter

    writer, joined = PdfWriter(clone_from=io.BytesIO(parts[0])), io.BytesIO()
    for part in parts[1:]:
        if duplex and len(writer.pages) % 2:
            writer.add_blank_page()
        writer.append(io.BytesIO(part))
    writer.write(joined)
    return joined.getvalue()
