"""The embedded Typst compiler, with our fonts only and nothing to read but its own folder."""

from __future__ import annotations

from collections.abc import Mapping
from functools import cache

import typst

from reportgen.errors import Message, OutputError
from reportgen.typeset.fonts import FONTS
from reportgen.typeset.workspace import workspace


def compile_typst(source: str, files: Mapping[str, bytes]) -> bytes:
    with workspace({"sheet.typ": source.encode(), **files}) as folder:
        try:
            compiler = typst.Compiler(folder / "sheet.typ", root=folder, font_paths=_fonts())
            pdf = compiler.compile(format="pdf", timestamp=0, pdf_tags=False)
        except typst.TypstError as error:
            lines = [line[:160] for line in (error.diagnostic or error.message).strip().splitlines()[:12]]
            raise OutputError(Message("typeset.typst_failed", {"log": "\n".join(lines)})) from None
    assert isinstance(pdf, bytes)
    return pdf


@cache
def _fonts() -> typst.Fonts:
    return typst.Fonts(include_system_fonts=False, font_paths=[paths[0].parent for paths in FONTS.values()])
