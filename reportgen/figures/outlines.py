"""A glyph's outline, as the steps of a path."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Literal

from fontTools.pens.basePen import BasePen  # type: ignore[import-untyped]

from reportgen.figures.plane import Box, bounding

EM = 1000
Step = tuple[Literal["M", "L", "C", "Z"], tuple[complex, ...]]
_Pair = Sequence[float]


@dataclass(frozen=True, eq=False)
class Glyph:
    """An outline in thousandths of an em, with its `advance` and `ink` in ems."""

    outline: tuple[Step, ...]
    advance: float
    ink: Box


class Tracer(BasePen):  # type: ignore[misc]
    """Takes down what a font draws, in a font's own units of which `em` make an em."""

    def __init__(self, em: float, components: object = None) -> None:
        super().__init__(components)
        self._em = em
        self._steps: list[Step] = []

    def glyph(self, advance: float) -> Glyph:
        points = [point / EM for _, points in self._steps for point in points]
        return Glyph(tuple(self._steps), advance / self._em, bounding(points or [0j]))

    def _moveTo(self, point: _Pair) -> None:
        self._steps.append(("M", self._scaled(point)))

    def _lineTo(self, point: _Pair) -> None:
        self._steps.append(("L", self._scaled(point)))

    def _curveToOne(self, *points: _Pair) -> None:
        self._steps.append(("C", self._scaled(*points)))

    def _closePath(self) -> None:
        self._steps.append(("Z", ()))

    def _scaled(self, *points: _Pair) -> tuple[complex, ...]:
        return tuple(complex(*point) * EM / self._em for point in points)
