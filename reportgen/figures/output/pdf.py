"""A one-page PDF of paths, with no fonts or dates. matplotlib's own writer would scan the system's fonts."""

from __future__ import annotations

import zlib
from collections.abc import Iterable
from functools import cache

from reportgen.figures.fonts import EM, Glyph, Step
from reportgen.figures.ink import Drawing, Pen
from reportgen.figures.output.paths import channels, painted

_OPERATORS = {"M": "m", "L": "l", "C": "c", "Z": "h"}


def write_pdf(drawing: Drawing) -> bytes:
    origin = complex(drawing.bounds.left, drawing.bounds.bottom)
    content = [f"{drawing.scale:.5f} 0 0 {drawing.scale:.5f} 0 0 cm"]
    for pen, steps in painted(drawing):
        operator = "f" if pen.colour is None else "S" if pen.fill is None else "B"
        content.append(f"{_state(pen)} {_data(steps, 2)} {operator}")
    for label in drawing.labels:
        content.append(f"{_colour(label.colour)} rg")
        for glyph, at, size in label.lettering.glyphs:
            place, scale = label.origin - origin + at * label.size, f"{size * label.size / EM:.6f}"
            content.append(
                f"q {scale} 0 0 {scale} {place.real:.2f} {place.imag:.2f} cm {_outline(glyph)} f Q"
            )
    stream = zlib.compress("\n".join(content).encode(), 3)
    page = (
        f"/Type/Page/Parent 2 0 R/MediaBox[0 0 {drawing.width} {drawing.height}]/Resources<<>>/Contents 4 0 R"
    )
    return _file(
        b"<</Type/Catalog/Pages 2 0 R>>",
        b"<</Type/Pages/Kids[3 0 R]/Count 1>>",
        f"<<{page}>>".encode(),
        b"<</Filter/FlateDecode/Length %d>>\nstream\n%b\nendstream" % (len(stream), stream),
    )


def _file(*objects: bytes) -> bytes:
    data, table = b"%PDF-1.4\n%\xe2\xe3\xcf\xd3\n", b"0000000000 65535 f \n"
    for number, body in enumerate(objects, 1):
        table += b"%010d 00000 n \n" % len(data)
        data += b"%d 0 obj\n%b\nendobj\n" % (number, body)
    count = len(objects) + 1
    trailer = b"trailer\n<</Size %d/Root 1 0 R>>\nstartxref\n%d\n%%%%EOF\n" % (count, len(data))
    return data + b"xref\n0 %d\n" % count + table + trailer


@cache
def _outline(glyph: Glyph) -> str:
    return _data(glyph.outline, 0)


def _data(steps: Iterable[Step], digits: int) -> str:
    return " ".join(
        "".join([f"{point.real:.{digits}f} {point.imag:.{digits}f} " for point in points]) + _OPERATORS[verb]
        for verb, points in steps
    )


@cache
def _state(pen: Pen) -> str:
    state = [] if pen.fill is None else [f"{_colour(pen.fill)} rg"]
    if pen.colour is not None:
        dashes = " ".join(map(str, pen.dashes))
        state.append(
            f"{_colour(pen.colour)} RG {pen.width:.2f} w [{dashes}] 0 d {pen.rounded:d} J {pen.rounded:d} j"
        )
    return " ".join(state)


def _colour(colour: str) -> str:
    return " ".join(f"{channel:.3f}" for channel in channels(colour))
