"""From sheets to a PDF, a LaTeX source or an archive. Nothing is written outside a temporary folder."""

from __future__ import annotations

import re
import zlib
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Literal

from reportgen.errors import InputError, Message, OutputError
from reportgen.sheet.blocks import Sheet
from reportgen.typeset.failure import EngineError
from reportgen.typeset.locales import check_locales
from reportgen.typeset.overrides import blame, idle_overrides
from reportgen.typeset.source import Prepared, prepare, write_source
from reportgen.typeset.templating import Engine

__all__ = [
    "Choice",
    "Engine",
    "Prepared",
    "Product",
    "Suffix",
    "assemble",
    "choose_engine",
    "prepare",
    "typeset",
]

Suffix = Literal[".pdf", ".tex", ".zip"]
Choice = Literal["auto", "latex", "typst"]


@dataclass(frozen=True)
class Product:
    """A file's bytes, and the files that go `beside` it by their relative paths."""

    main: bytes
    beside: Mapping[str, bytes] = field(default_factory=dict)
    notes: tuple[Message, ...] = ()


def typeset(
    sheets: Sequence[Sheet], name: str, suffix: Suffix, engine: Choice, templates: Path | None = None
) -> Product:
    """`name` is the product's file name without its suffix. A source is LaTeX whatever the `engine`."""
    chosen, notes = choose_engine(engine) if suffix == ".pdf" else ("latex", ())
    product = assemble([prepare(sheet, chosen, templates) for sheet in sheets], name, suffix, templates)
    return replace(product, notes=notes + product.notes)


def choose_engine(engine: Choice) -> tuple[Engine, tuple[Message, ...]]:
    """The engine that will make a PDF, with a note if "auto" finds no XeLaTeX."""
    if engine == "typst":
        return "typst", ()
    from reportgen.typeset.latex.installation import shortfall

    if (lack := shortfall()) is None:
        return "latex", ()
    if engine == "latex":
        raise OutputError(Message("typeset.latex_needed", {"lack": lack}))
    return "typst", (Message("typeset.typst_instead", {"lack": lack}),)


def assemble(
    prepared: Sequence[Prepared], name: str, suffix: Suffix = ".pdf", templates: Path | None = None
) -> Product:
    """One product of sheets that `prepare` made, perhaps in other processes, for one engine."""
    engine = prepared[0].engine
    notes = (*check_locales(templates), *idle_overrides(templates, engine), *_missing(prepared))
    folder = "files" if suffix == ".pdf" else f"{_safe(name)}-files"
    source, files = write_source(prepared, folder, templates)
    if engine == "latex":
        from reportgen.typeset.latex.bundle import archive, font_files

        files |= font_files(folder)
        if suffix == ".tex":
            return Product(source.encode(), files, notes)
        if suffix == ".zip":
            return Product(archive(f"{_safe(name)}.tex", source, files), notes=notes)
    try:
        return Product(_compile(engine, source, files), notes=notes)
    except EngineError as error:
        if suspect := blame(templates, engine, error.line):
            raise InputError([suspect, *error.messages]) from None
        raise


def _compile(engine: Engine, source: str, files: Mapping[str, bytes]) -> bytes:
    if engine == "typst":
        from reportgen.typeset.typst.compiler import compile_typst

        return compile_typst(source, files)
    from reportgen.typeset.latex.xelatex import compile_latex

    return compile_latex(source, files).pdf


def _missing(prepared: Sequence[Prepared]) -> list[Message]:
    characters = sorted({character for sheet in prepared for character in sheet.missing})
    named = [f"{character} (U+{ord(character):04X})" for character in characters]
    return [Message("typeset.missing_characters", {"characters": named})] if named else []


def _safe(name: str) -> str:
    """A name that TeX can open on any system. Names that lose letters stay distinct by a checksum."""
    plain = re.sub(r"[^A-Za-z0-9_-]+", "-", name).strip("-")[:60]
    if plain == name and plain:
        return plain
    return f"{plain or 'sheet'}-{zlib.crc32(name.encode(errors='replace')):08x}"
