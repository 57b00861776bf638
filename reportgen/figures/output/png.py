"""A PNG on white, for where vector art cannot go."""

# matplotlib ships no annotations for its backends.
# mypy: allow-untyped-calls

from __future__ import annotations

import io
import math

import numpy as np
from matplotlib.backends.backend_agg import RendererAgg
from matplotlib.image import imsave

from reportgen.figures.ink import Drawing
from reportgen.figures.output.painting import paint

_DPI = 216


def write(drawing: Drawing) -> bytes:
    renderer = RendererAgg(math.ceil(drawing.width * _DPI / 72), math.ceil(drawing.height * _DPI / 72), _DPI)
    pixels = np.asarray(renderer.buffer_rgba())
    pixels[:] = 255
    paint(drawing, renderer)
    data = io.BytesIO()
    imsave(data, pixels, format="png", dpi=_DPI)
    return data.getvalue()
