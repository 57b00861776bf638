"""A diagram's letter, in a ring so that it is not taken for the name of a node."""

from __future__ import annotations

import math

from reportgen.figures.canvas import Canvas
from reportgen.figures.ink import BLACK, Label, Pen
from reportgen.figures.plane import box_at
from reportgen.formula.tree import Formula

_RING = Pen(BLACK, 0.5)


def draw_title(canvas: Canvas, title: Formula) -> None:
    half = canvas.half_size(title)
    radius = max(8.0, half.imag + 4)
    straight = max(0.0, half.real + 0.8 - math.sqrt((radius - 0.8) ** 2 - (half.imag + 0.8) ** 2) + 0.6)
    centre = _place(canvas, complex(radius + straight, radius))
    for side in (1, -1):
        canvas.arc(centre + side * straight, radius, -side * math.pi / 2, math.pi, _RING)
        if straight:
            canvas.line([centre + complex(x, side * radius) for x in (-straight, straight)], _RING)
    canvas.write(Label(canvas.lettering(title), canvas.type_size, box_at(centre, half), BLACK))


def _place(canvas: Canvas, half: complex) -> complex:
    bounds, body = canvas.bounds, canvas.projection.body
    x = max(body.left - 22 - half.real, canvas.window[0] + half.real + 0.5)
    if canvas.projection.is_beam:
        places = [complex(x, y) for y in (0, -8, 8, -16, 16)]
    else:
        places = [complex(x, bounds.top - half.imag - drop) for drop in (0, 20, 40)]
    places.append(complex(bounds.left - 4 - half.real, places[0].imag))
    for place in places:
        if place.real - half.real >= canvas.window[0] and not canvas.obstacles.hit(
            box_at(place, half).grown(1)
        ):
            return place
    return complex(max(x, bounds.left + half.real), bounds.top + half.imag + 3)
