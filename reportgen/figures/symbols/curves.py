"""One stretch of a diagram on the page."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

from reportgen.figures.course import Course
from reportgen.figures.ink import ARROWS, COLOURS, Pen
from reportgen.figures.plane import sample, thinned
from reportgen.figures.scene import Plot


class Curve(NamedTuple):
    plot: Plot
    course: Course
    scale: float

    def ordinate(self, fraction: float, value: float) -> complex:
        return self.course.at(fraction) + self.course.left(fraction) * value * self.scale

    def tip(self, fraction: float) -> complex:
        return self.ordinate(fraction, sample(self.plot.values, fraction))

    def trace(self, values: Sequence[float]) -> list[complex]:
        return thinned([self.ordinate(f, sample(values, f)) for f in self.course.fractions(len(values))])

    @property
    def is_level(self) -> bool:
        return (max(self.plot.values) - min(self.plot.values)) * self.scale < 1e-6

    @property
    def pen(self) -> Pen:
        dashes = (3.6, 1.6) if self.plot.role == "unit" else ()
        return Pen(COLOURS[self.plot.role], 1.0, dashes, layer=ARROWS, rounded=not dashes)
