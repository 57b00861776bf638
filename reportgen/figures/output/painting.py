"""Paint a drawing with any of matplotlib's renderers."""

from __future__ import annotations

from collections.abc import Iterable
from functools import cache
from typing import cast

from matplotlib.backend_bases import RendererBase
from matplotlib.colors import to_rgb
from matplotlib.path import Path
from matplotlib.transforms import Affine2D

from reportgen.figures.ink import Drawing, Pen
from reportgen.figures.outlines import Glyph, Step
from reportgen.figures.output.paths import painted, stamped

_CODES = {"M": Path.MOVETO, "L": Path.LINETO, "C": Path.CURVE4, "Z": Path.CLOSEPOLY}


def paint(drawing: Drawing, renderer: RendererBase) -> None:
    zoom = cast(float, renderer.points_to_pixels(drawing.scale))

    def draw(path: Path, pen: Pen, factor: complex = 1, at: complex = 0) -> None:
        context = renderer.new_gc()
        context.set_snap(False)
        context.set_linewidth(0.0 if pen.colour is None else pen.width * drawing.scale)
        context.set_foreground(pen.colour or "black")
        context.set_capstyle("round" if pen.rounded else "butt")
        context.set_joinstyle("round" if pen.rounded else "miter")
        context.set_dashes(0, [dash * drawing.scale for dash in pen.dashes] or None)
        transform = Affine2D.from_values(
            factor.real, factor.imag, -factor.imag, factor.real, at.real, at.imag
        )
        renderer.draw_path(
            context, path, transform.scale(zoom), None if pen.fill is None else to_rgb(pen.fill)
        )

    for pen, steps in painted(drawing):
        draw(_path(steps), pen)
    for label in drawing.labels:
        for glyph, factor, at in stamped(drawing, label):
            draw(_outline(glyph), Pen(None, fill=label.colour), factor, at)


@cache
def _outline(glyph: Glyph) -> Path:
    return _path(glyph.outline)


def _path(steps: Iterable[Step]) -> Path:
    coded = [(point, _CODES[verb]) for verb, points in steps for point in points or (0j,)]
    path = Path([(point.real, point.imag) for point, _ in coded], [code for _, code in coded])
    path.should_simplify = False
    return path
