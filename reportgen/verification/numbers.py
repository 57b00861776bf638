"""The model's exact values as decimals."""

from __future__ import annotations

from dataclasses import dataclass
from decimal import Decimal

from reportgen.exact import Exact, Sample
from reportgen.model.geometry import Vector

Pair = tuple[Decimal, Decimal]


@dataclass(frozen=True)
class Numbers:
    """`sample` gives the symbols their numbers.

    Points along a member are put in order by `ordering`, the problem's own sample, since the root of an
    inverse question may make two of them meet.
    """

    sample: Sample
    ordering: Sample

    def __call__(self, value: Exact) -> Decimal:
        return value.decimal(self.sample)

    def pair(self, vector: Vector) -> Pair:
        return self(vector.x), self(vector.y)

    def rank(self, distance: Exact) -> Decimal:
        return distance.decimal(self.ordering)
