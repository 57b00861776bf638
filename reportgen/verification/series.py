"""Polynomials and power series, as lists of the coefficients of 1, s, s², …"""

from __future__ import annotations

from collections.abc import Sequence
from decimal import Decimal
from itertools import pairwise, zip_longest

Series = list[Decimal]

NIL, UNITY = Decimal(0), Decimal(1)
_HALVINGS = 50


def value(series: Sequence[Decimal], s: Decimal) -> Decimal:
    result = NIL
    for coefficient in reversed(series):
        result = result * s + coefficient
    return result


def combined(a: Decimal, first: Series, b: Decimal, second: Series) -> Series:
    """a · first + b · second."""
    return [a * x + b * y for x, y in zip_longest(first, second, fillvalue=NIL)]


def product(first: Series, second: Series, terms: int | None = None) -> Series:
    result = [NIL] * (terms or len(first) + len(second) - 1)
    for i, x in enumerate(first[: len(result)]):
        if x:
            for j, y in enumerate(second[: len(result) - i], i):
                result[j] += x * y
    return result


def shifted(series: Series, origin: Decimal) -> Series:
    """The same polynomial in the distance from `origin`."""
    result = list(series)
    for low in range(len(result) - 1):
        for power in range(len(result) - 2, low - 1, -1):
            result[power] += origin * result[power + 1]
    return result


def integral(series: Series, length: Decimal) -> Decimal:
    return value([NIL, *(c / power for power, c in enumerate(series, 1))], length)


def turning_points(series: Series, length: Decimal) -> list[Decimal]:
    """Where a polynomial turns between 0 and `length`, in rising order."""
    slope = [power * c for power, c in enumerate(series)][1:]
    if not any(slope[1:]):
        return []
    points = []
    for low, high in pairwise([NIL, *turning_points(slope, length), length]):
        rising = value(slope, low) > 0
        if rising != (value(slope, high) > 0):
            for _ in range(_HALVINGS):
                middle = (low + high) / 2
                low, high = (middle, high) if (value(slope, middle) > 0) == rising else (low, middle)
            points.append(low)
    return points
