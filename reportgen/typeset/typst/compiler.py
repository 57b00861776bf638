"""The embedded Typst compiler, with our fonts only and nothing to read but its own folder."""

from __future__ import annotations

import re
from collections.abc import Mapping
from typing import Literal

import typst

from reportgen.errors import Message
from reportgen.typeset.failure import EngineError
from reportgen.typeset.fonts import FONTS
from reportgen.typeset.workspace import workspace


def compile_typst(source: str, files: Mapping[str, bytes], standard: Literal["1.7", "a-2b"] = "1.7") -> bytes:
    # Typst takes whole folders of fonts, and ours lie among dozens that it should neither scan nor use.
    copies = {f"fonts/{path.name}": path.read_bytes() for paths in FONTS.values() for path in paths}
    with workspace({"sheet.typ": source.encode(), **copies, **files}) as folder:
        fonts = typst.Fonts(include_system_fonts=False, font_paths=[folder / "fonts"])
        try:
            compiler = typst.Compiler(folder / "sheet.typ", root=folder, font_paths=fonts)
            pdf = compiler.compile(format="pdf", timestamp=0, pdf_tags=False, pdf_standards=standard)
        except typst.TypstError as error:
            raise _failure(error.diagnostic or error.message, source) from None
    assert isinstance(pdf, bytes)
    return pdf


def _failure(diagnostic: str, source: str) -> EngineError:
    """The first lines of Typst's message, without the temporary folder's name."""
    log = re.sub(r"─ .*sheet\.typ:", "─ sheet.typ:", diagnostic)
    shown = "\n".join(f"    {line[:160]}" for line in log.strip().splitlines()[:8])
    place = re.search(r"sheet\.typ:(\d+)", log)
    return EngineError(Message("typeset.typst_failed", {"log": shown})).at(
        source, place[1] if place else None
    )
