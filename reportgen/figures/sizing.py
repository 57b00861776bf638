"""How large a structure is drawn, and in how many strips if it is too long for one."""

from __future__ import annotations

import math
from collections.abc import Sequence
from statistics import median
from typing import NamedTuple

from reportgen.figures.plane import Box

WIDTHS = {"full": 460.0, "half": 226.0, "small": 185.0}
# The room for the members alone.
_ROOMS = {"full": (230.0, 96.0), "half": (140.0, 96.0), "small": (95.0, 50.0)}
_USUAL_MEMBER = {"full": 62.0, "half": 56.0, "small": 38.0}
_TALLEST = 440.0
_STRIP = 370.0
# The height of a strip's loads and dimensions, and that of all the strips together.
_TRIMMINGS, _FOLDED_HEIGHT = 85.0, 600.0


class Sizing(NamedTuple):
    """`scale` is in points to the structure's unit of length."""

    scale: float
    strips: int = 1


def beam_sizing(size: str, stations: Sequence[float], may_fold: bool) -> Sizing:
    length, gaps = stations[-1] - stations[0], len(stations) - 1
    if size == "small":
        return Sizing((76.0 if gaps == 1 else min(96.0 + 8 * gaps, 135.0)) / length)
    if size == "half":
        return Sizing(156.0 / length)
    if gaps < 9 or not may_fold:
        return Sizing(min(210.0 + 35 * gaps, 340.0) / length)
    strips = min(math.ceil(gaps / 12), int(_FOLDED_HEIGHT / _TRIMMINGS))
    return Sizing(min(strips * _STRIP, 44.0 * gaps) / length, strips)


def plane_sizing(size: str, extent: Box, lengths: Sequence[float], may_fold: bool) -> Sizing:
    def fitting(width: float, height: float) -> float:
        tiny = max(extent.width, extent.height) * 1e-9
        return min(width / max(extent.width, tiny), height / max(extent.height, tiny))

    scale = fitting(*_ROOMS[size])
    lengths = [length for length in lengths if length > 0]
    if not lengths:
        return Sizing(scale)
    usual, middle = _USUAL_MEMBER[size], median(lengths)
    wanted = max(usual / middle, min(0.4 * usual / min(lengths), 1.4 * scale))
    best = Sizing(max(scale, min(wanted, fitting(WIDTHS[size] - 60, _TALLEST))))
    while may_fold and size == "full" and best.scale * middle < (0.6 if best.strips == 1 else 0.8) * usual:
        strips = best.strips + 1
        scale = min(wanted, fitting(strips * _STRIP, max(0.0, _FOLDED_HEIGHT / strips - _TRIMMINGS)))
        if scale < 1.1 * best.scale:
            break
        best = Sizing(scale, strips)
    return best
