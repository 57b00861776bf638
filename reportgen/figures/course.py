"""A track on the page."""

from __future__ import annotations

import cmath
import math
from dataclasses import dataclass

from reportgen.figures.plane import unit


@dataclass(frozen=True)
class Course:
    start: complex
    end: complex
    centre: complex | None = None
    sweep: float = 0.0

    @property
    def length(self) -> float:
        if self.centre is None:
            return abs(self.end - self.start)
        return abs((self.start - self.centre) * self.sweep)

    def at(self, fraction: float) -> complex:
        if self.centre is None:
            return self.start + (self.end - self.start) * fraction
        return self.centre + (self.start - self.centre) * cmath.rect(1.0, self.sweep * fraction)

    def tangent(self, fraction: float) -> complex:
        if self.centre is None:
            return unit(self.end - self.start)
        return unit((self.at(fraction) - self.centre) * 1j * self.sweep)

    def left(self, fraction: float) -> complex:
        return self.tangent(fraction) * 1j

    def fractions(self, samples: int = 2) -> list[float]:
        """Even steps that take in each of so many samples, and are fine enough to draw an arc."""
        steps = max(1, samples - 1)
        if self.centre is not None:
            steps *= max(1, math.ceil(abs(self.sweep) / 0.06 / steps))
        return [step / steps for step in range(steps + 1)]

    def points(self, offset: float = 0.0) -> list[complex]:
        """A polyline along the course, `offset` to its left."""
        return [self.at(fraction) + self.left(fraction) * offset for fraction in self.fractions()]
