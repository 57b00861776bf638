"""SVG, with each glyph's outline given once.

This is the one format that matplotlib does not write. Every sheet of the embedded engine needs it, and
matplotlib's writer takes twice as long to import as a whole sheet's figures take here, and then eight
times as long for each, in files four times the size.
"""

from __future__ import annotations

from collections.abc import Iterable
from functools import cache

from reportgen.figures.ink import Drawing, Pen
from reportgen.figures.outlines import Glyph, Step
from reportgen.figures.output.paths import painted, stamped

# Whole numbers of this fraction of a point are shorter than decimals, and quicker to write.
_GRID = 50


def write_svg(drawing: Drawing) -> bytes:
    bounds = drawing.bounds
    body = [f'<path d="{_data(steps, _GRID)}"{_paint(pen)}/>' for pen, steps in painted(drawing)]
    numbers: dict[Glyph, int] = {}
    for label in drawing.labels:
        body.append(f'<g fill="{label.colour}">')
        for glyph, factor, at in stamped(drawing, label):
            cos, sin = factor.real * _GRID, factor.imag * _GRID
            matrix = (
                f"{cos:.4f} {sin:.4f} {-sin:.4f} {cos:.4f} {round(at.real * _GRID)} {round(at.imag * _GRID)}"
            )
            body.append(
                f'<use href="#g{numbers.setdefault(glyph, len(numbers))}" transform="matrix({matrix})"/>'
            )
        body.append("</g>")
    glyphs = "".join(f'<path id="g{number}" d="{_outline(glyph)}"/>' for glyph, number in numbers.items())
    width, height = round(bounds.width * _GRID), round(bounds.height * _GRID)
    return (
        f'<svg xmlns="http://www.w3.org/2000/svg" width="{drawing.width}pt" height="{drawing.height}pt" '
        f'viewBox="0 0 {width} {height}"><defs>{glyphs}</defs>'
        f'<g transform="matrix(1 0 0 -1 0 {height})">{"".join(body)}</g></svg>\n'
    ).encode()


@cache
def _outline(glyph: Glyph) -> str:
    return _data(glyph.outline, 1)


def _data(steps: Iterable[Step], scale: int) -> str:
    return "".join(
        [
            verb + " ".join([f"{round(point.real * scale)} {round(point.imag * scale)}" for point in points])
            for verb, points in steps
        ]
    )


@cache
def _paint(pen: Pen) -> str:
    paint = f' fill="{pen.fill or "none"}"'
    if pen.colour is not None:
        paint += f' stroke="{pen.colour}" stroke-width="{pen.width * _GRID:.4g}"'
    if pen.dashes:
        paint += f' stroke-dasharray="{" ".join(str(round(dash * _GRID)) for dash in pen.dashes)}"'
    if pen.rounded:
        paint += ' stroke-linecap="round" stroke-linejoin="round"'
    return paint
