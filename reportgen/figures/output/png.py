"""A PNG on white, painted by matplotlib's Agg renderer."""

from __future__ import annotations

import io
import math
from collections.abc import Iterable
from functools import cache

import numpy as np
from matplotlib.backend_bases import GraphicsContextBase
from matplotlib.backends.backend_agg import RendererAgg
from matplotlib.path import Path
from matplotlib.transforms import Affine2D
from PIL import Image

from reportgen.figures.fonts import EM, Glyph, Step
from reportgen.figures.ink import Drawing, Pen
from reportgen.figures.output.paths import channels, painted

_DPI = 216
_CODES = {"M": Path.MOVETO, "L": Path.LINETO, "C": Path.CURVE4, "Z": Path.CLOSEPOLY}


def write_png(drawing: Drawing) -> bytes:
    zoom = _DPI / 72 * drawing.scale
    bounds = drawing.bounds
    size = math.ceil(bounds.width * zoom), math.ceil(bounds.height * zoom)
    renderer = RendererAgg(*size, 72 * zoom)

    def paint(path: Path, pen: Pen, scale: float = 1.0, at: complex = 0) -> None:
        transform = Affine2D.from_values(scale * zoom, 0, 0, scale * zoom, at.real * zoom, at.imag * zoom)
        renderer.draw_path(_context(pen), path, transform, None if pen.fill is None else channels(pen.fill))

    for pen, steps in painted(drawing):
        paint(_path(steps), pen)
    for label in drawing.labels:
        start = label.origin - complex(bounds.left, bounds.bottom)
        for glyph, at, scale in label.lettering.glyphs:
            paint(
                _outline(glyph),
                Pen(None, fill=label.colour),
                scale * label.size / EM,
                start + at * label.size,
            )
    ink = Image.fromarray(np.asarray(renderer.buffer_rgba()))
    page = Image.new("RGB", size, "white")
    page.paste(ink, mask=ink)
    file = io.BytesIO()
    page.save(file, "PNG", dpi=(_DPI, _DPI))
    return file.getvalue()


@cache
def _outline(glyph: Glyph) -> Path:
    return _path(glyph.outline)


def _path(steps: Iterable[Step]) -> Path:
    coded = [(point, _CODES[verb]) for verb, points in steps for point in points or (0j,)]
    return Path([(point.real, point.imag) for point, _ in coded], [code for _, code in coded])


@cache
def _context(pen: Pen) -> GraphicsContextBase:
    context = GraphicsContextBase()
    context.set_snap(False)
    context.set_linewidth(0.0 if pen.colour is None else pen.width)
    context.set_foreground(pen.colour or "black")
    context.set_capstyle("round" if pen.rounded else "butt")
    context.set_joinstyle("round" if pen.rounded else "miter")
    if pen.dashes:
        context.set_dashes(0, pen.dashes)
    return context
