"""A one-page PDF of paths, with no date, so that the same drawing gives the same bytes."""

# matplotlib ships no annotations for its backends.
# mypy: allow-untyped-calls

from __future__ import annotations

import io

from matplotlib.backends.backend_pdf import PdfFile, RendererPdf

from reportgen.figures.ink import Drawing
from reportgen.figures.output.painting import paint


def write(drawing: Drawing) -> bytes:
    data, inches = io.BytesIO(), (drawing.width / 72, drawing.height / 72)
    file = PdfFile(data, {"CreationDate": None, "Creator": None, "Producer": None})
    file.newPage(*inches)
    renderer = RendererPdf(file, 72, *reversed(inches))
    paint(drawing, renderer)
    renderer.finalize()
    file.finalize()
    file.close()
    return data.getvalue()
