"""The peaks of a diagram inside a segment."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from fractions import Fraction
from itertools import pairwise

from reportgen.exact import Exact
from reportgen.mechanics.layout import Segment
from reportgen.mechanics.profile import Extent, Profile
from reportgen.model.problem import Problem

_STEPS = 47
_MARGIN = 1e-6


def peaks(profile: Profile, segment: Segment, problem: Problem) -> Iterator[tuple[float, Exact]]:
    """Each peak's share of the length, and its value. One that symbols leave open is left out."""
    sample, slope = problem.sample, profile.derivative()
    extent = segment.extent.value.at(sample)
    if not segment.member.circle and profile.degree <= 2:
        if profile.degree == 2:
            root = -slope.coefficient(0) / slope.coefficient(1)
            if problem.order.sign(root) == problem.order.sign(segment.length - root) == 1:
                yield root.at(sample) / extent, profile.at(Extent(root))
        return
    # The shape must not depend on the symbols: they may only scale it.
    terms = [c * segment.extent.value ** shape[0] for shape, c in profile.terms.items()]
    scale = terms[0] if terms[0].symbols else Exact(1)
    if any((term / scale).symbols for term in terms):
        return
    for place in _zeros(slope.numeric(sample), extent):
        height = profile.numeric(sample)(place) / scale.at(sample)
        if abs(height) > _MARGIN * max(abs((term / scale).at()) for term in terms):
            yield place / extent, Exact(Fraction(f"{height:.12g}"), approximate=True) * scale


def _zeros(function: Callable[[float], float], extent: float) -> Iterator[float]:
    grid = [extent * (_MARGIN + (1 - 2 * _MARGIN) * step / _STEPS) for step in range(_STEPS + 1)]
    for low, high in pairwise(grid):
        if function(low) * function(high) < 0:
            for _ in range(40):
                middle = (low + high) / 2
                low, high = (low, middle) if function(low) * function(middle) <= 0 else (middle, high)
            if 0.001 < low / extent < 0.999:
                yield low
