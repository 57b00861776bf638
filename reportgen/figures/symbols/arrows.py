"""Straight and curved arrows. Each role has its own line and head, which survive a photocopy."""

from __future__ import annotations

import cmath
from typing import NamedTuple

from reportgen.figures.canvas import Canvas
from reportgen.figures.ink import ARROWS, BLACK, COLOURS, WHITE, Pen, Shape
from reportgen.figures.plane import unit
from reportgen.figures.scene import Role


class Style(NamedTuple):
    """The head's `length` and half its `breadth`. A `slashed` arrow has a stroke across its shaft."""

    shaft: Pen
    head: Pen
    length: float
    breadth: float
    slashed: bool = False


def _style(colour: str, width: float, length: float, breadth: float, dashes: tuple[float, ...] = ()) -> Style:
    return Style(
        Pen(colour, width, dashes, layer=ARROWS), Pen(None, fill=colour, layer=ARROWS), length, breadth
    )


STYLES: dict[Role, Style] = {
    "load": _style(COLOURS["load"], 1.25, 7.0, 2.5),
    "reaction": _style(COLOURS["reaction"], 1.1, 7.0, 2.5)._replace(slashed=True),
    "unit": _style(COLOURS["unit"], 1.25, 7.0, 2.5, (3.2, 1.7)),
    "internal": _style(COLOURS["internal"], 0.9, 6.0, 2.2)._replace(
        head=Pen(COLOURS["internal"], 0.7, fill=WHITE, layer=ARROWS, rounded=True)
    ),
}
DISTRIBUTED = _style(COLOURS["load"], 0.6, 4.6, 1.6)
MEASURE = _style(BLACK, 0.4, 4.6, 1.25)


def head(tip: complex, direction: complex, style: Style) -> Shape:
    base, side = tip - direction * style.length, direction * 1j * style.breadth
    return Shape((tip, base + side, base - side), style.head, closed=True)


def draw_arrow(canvas: Canvas, tail: complex, tip: complex, style: Style) -> None:
    direction = unit(tip - tail)
    canvas.line((tail, tip - direction * style.length), style.shaft)
    canvas.solid([head(tip, direction, style)])
    if style.slashed:
        _slash(canvas, tail + direction * (8 if abs(tip - tail) > 26 else 11), direction, style)


def draw_curved_arrow(
    canvas: Canvas, centre: complex, radius: float, start: float, sweep: float, style: Style
) -> None:
    turn = 1 if sweep > 0 else -1
    shaft = sweep - turn * min(style.length / radius, abs(sweep))
    base, tip = (centre + cmath.rect(radius, start + angle) for angle in (shaft, sweep))
    canvas.arc(centre, radius, start, shaft, style.shaft)
    direction = unit(tip - base)
    canvas.solid([head(base + direction * style.length, direction, style)])
    if style.slashed:
        spoke = cmath.rect(1.0, start + shaft * 0.33)
        _slash(canvas, centre + spoke * radius, spoke * 1j, style)


def _slash(canvas: Canvas, at: complex, direction: complex, style: Style) -> None:
    stroke = direction * (1.7 + 2.7j)
    canvas.line((at - stroke, at + stroke), style.shaft._replace(width=0.9))
