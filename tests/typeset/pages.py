"""Ways to make PDFs and to look at them, with nothing installed but Python's packages."""

import io
import re
from functools import lru_cache
from pathlib import Path
from tempfile import TemporaryDirectory

import numpy
import typst
from PIL import Image
from pypdf import PdfReader

from reportgen.typeset.latex.bundle import font_files
from reportgen.typeset.latex.xelatex import compile_latex
from reportgen.typeset.metrics import TEXT_WIDTH
from reportgen.typeset.product import prepare, typeset
from reportgen.typeset.source import write_source
from reportgen.typeset.typst.compiler import compile_typst

TOP, BOTTOM, FOOTER = 48, 56, 44
_POINTS_A_PIXEL = 2


def pdf_of(sheets, engine, templates=None) -> bytes:
    return typeset(sheets, "sheet", ".pdf", engine, templates).main


def strict_pdf(sheets, engine) -> bytes:
    """A PDF, after asserting that no glyph is missing and, in LaTeX, that no box is overfull."""
    prepared = [prepare(sheet, engine) for sheet in sheets]
    source, files = write_source(prepared, "files", None)
    if engine == "typst":
        # Only the PDF/A export objects to a missing glyph.
        return compile_typst(source, files, standard="a-2b")
    compiled = compile_latex(source, files | font_files("files"))
    assert re.findall(r"^(?:Overfull|Missing character).*\n.*", compiled.log, re.MULTILINE) == []
    return compiled.pdf


def reader(pdf: bytes) -> PdfReader:
    return PdfReader(io.BytesIO(pdf))


def texts(pdf: bytes) -> list[str]:
    """Each page's text, without spaces, which the engines place differently."""
    return [squeezed(page.extract_text()) for page in reader(pdf).pages]


def squeezed(text: str) -> str:
    return re.sub(r"[\s\u200b\u2060\u2066-\u2069]", "", text)


@lru_cache(maxsize=1)
def ink(pdf: bytes) -> list[numpy.ndarray]:
    """Where each page is not white. Typst does the drawing, as it can place a PDF's pages."""
    pages = reader(pdf).pages
    source = "#set page(width: auto, height: auto, margin: 0pt)\n"
    source += f'#for n in range({len(pages)}) {{ page(image("in.pdf", page: n + 1)) }}'
    with TemporaryDirectory() as folder:
        Path(folder, "in.pdf").write_bytes(pdf)
        Path(folder, "in.typ").write_text(source)
        compiler = typst.Compiler(Path(folder, "in.typ"), ignore_system_fonts=True)
        drawn = compiler.compile(format="png", ppi=72 / _POINTS_A_PIXEL)
    pictures = drawn if isinstance(drawn, list) else [drawn]
    return [numpy.array(Image.open(io.BytesIO(each)).convert("L")) < 235 for each in pictures]


def outside_margins(pdf: bytes) -> list[int]:
    """The pages with ink more than 2 points into a side or top margin, or just over the footer."""
    pages = []
    for number, page in enumerate(ink(pdf), 1):
        side = int((page.shape[1] - TEXT_WIDTH / _POINTS_A_PIXEL) / 2) - 1
        foot = page[-(BOTTOM - 8) // _POINTS_A_PIXEL : -FOOTER // _POINTS_A_PIXEL]
        if any(part.any() for part in (page[:, :side], page[:, -side:], page[: TOP // 2 - 2], foot)):
            pages.append(number)
    return pages


def fullness(pdf: bytes) -> list[float]:
    """How far down its text area each page is used, from 0 to 1."""
    areas = (page[TOP // _POINTS_A_PIXEL : -BOTTOM // _POINTS_A_PIXEL].any(axis=1) for page in ink(pdf))
    return [max(numpy.flatnonzero(rows), default=0) / len(rows) for rows in areas]
