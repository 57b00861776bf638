"""A bending-moment diagram split into shapes of known area, for graph multiplication."""

from __future__ import annotations

from dataclasses import dataclass
from fractions import Fraction
from typing import Literal

from reportgen.exact import ZERO, Exact
from reportgen.mechanics.profile import Extent, Profile


@dataclass(frozen=True)
class Shape:
    """Its area is `fullness` × length × height, and its centroid is at `share` of the length."""

    kind: Literal["rectangle", "triangle", "parabola", "spandrel", "half_parabola"]
    height: Exact
    fullness: Fraction
    share: Fraction
    outline: Profile


@dataclass(frozen=True)
class Split:
    """`trapezoids` holds the end ordinates a, b, c and d, where both straight parts are trapezoids."""

    shapes: tuple[Shape, ...]
    trapezoids: tuple[Exact, Exact, Exact, Exact] | None = None


def split(real: Profile, virtual: Profile, length: Exact) -> Split | None:
    """None if the real diagram is of a degree above two, or the virtual one is not straight."""
    if real.degree > 2 or virtual.degree > 1:
        return None
    end = Extent(length)
    a, b, c, d = real.start, real.at(end), virtual.start, virtual.at(end)
    shapes = []
    if real.degree == 2:
        slope = real.derivative()
        if bool(a) != bool(b) and not (slope.start and slope.at(end)):
            hollow = not (slope.start if b else slope.at(end))
            share = Fraction(3, 4) if hollow else Fraction(5, 8)
            kind: Literal["spandrel", "half_parabola"] = "spandrel" if hollow else "half_parabola"
            return Split(
                (Shape(kind, a or b, Fraction(1 if hollow else 2, 3), share if b else 1 - share, real),)
            )
        bulge = real - Profile.of(a, (b - a) / length)
        shapes.append(Shape("parabola", bulge.at(Extent(length / 2)), Fraction(2, 3), Fraction(1, 2), bulge))
    if a and b and a != b and c and d and c != d:
        return Split(tuple(shapes), (a, b, c, d))
    if a == b:
        straight = [Shape("rectangle", a, Fraction(1), Fraction(1, 2), Profile.of(a))]
    else:
        straight = [
            Shape("triangle", a, Fraction(1, 2), Fraction(1, 3), Profile.of(a, -a / length)),
            Shape("triangle", b, Fraction(1, 2), Fraction(2, 3), Profile.of(ZERO, b / length)),
        ]
    return Split((*(shape for shape in straight if shape.height), *shapes))
