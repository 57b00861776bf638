"""What a LaTeX source needs beside it, and the archive of it all."""

from __future__ import annotations

import io
import zipfile
from collections.abc import Mapping

from reportgen.typeset.fonts import FONTS, LICENCES

# Overleaf and latexmk start pdfLaTeX unless told otherwise.
_LATEXMKRC = b"$pdf_mode = 5;\n$pdflatex = 'xelatex %O %S';\n"


def font_files(folder: str) -> dict[str, bytes]:
    paths = {path.name: path for each in FONTS.values() for path in each} | LICENCES
    return {f"{folder}/{name}": path.read_bytes() for name, path in paths.items()}


def archive(name: str, source: str, files: Mapping[str, bytes]) -> bytes:
    buffer = io.BytesIO()
    with zipfile.ZipFile(buffer, "w") as zipped:
        for path, data in {name: source.encode(), "latexmkrc": _LATEXMKRC, **files}.items():
            # An entry made this way has a fixed date, so the same input gives the same bytes.
            entry = zipfile.ZipInfo(path)
            entry.external_attr = 0o644 << 16
            zipped.writestr(entry, data, zipfile.ZIP_DEFLATED)
    return buffer.getvalue()
