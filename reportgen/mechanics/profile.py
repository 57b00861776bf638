"""Functions along a segment: polynomials in x, or on an arc in θ, sin θ and cos θ."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterable
from dataclasses import dataclass
from fractions import Fraction

from reportgen.exact import ONE, ZERO, Exact, Sample, total
from reportgen.model.geometry import Vector

# The powers of t, sin t and cos t.
Shape = tuple[int, int, int]
CONSTANT: Shape = (0, 0, 0)


@dataclass(frozen=True)
class Extent:
    """A value of the variable, with its sine and cosine where it is an angle."""

    value: Exact
    sin: Exact = ZERO
    cos: Exact = ONE


class Profile:
    __slots__ = ("terms",)

    def __init__(self, terms: Iterable[tuple[Shape, Exact]] = ()) -> None:
        summed: dict[Shape, Exact] = {}
        for shape, coefficient in terms:
            summed[shape] = summed[shape] + coefficient if shape in summed else coefficient
        self.terms = {shape: coefficient for shape, coefficient in summed.items() if coefficient}

    @staticmethod
    def of(*coefficients: Exact) -> Profile:
        """The polynomial with these coefficients of 1, t, t², …"""
        return Profile(((power, 0, 0), coefficient) for power, coefficient in enumerate(coefficients))

    def __bool__(self) -> bool:
        return bool(self.terms)

    def __add__(self, other: Profile | Exact) -> Profile:
        return Profile((*self.terms.items(), *_profile(other).terms.items()))

    def __neg__(self) -> Profile:
        return Profile((shape, -coefficient) for shape, coefficient in self.terms.items())

    def __sub__(self, other: Profile | Exact) -> Profile:
        return self + -other

    def __mul__(self, other: Profile | Exact | int | Fraction) -> Profile:
        if not isinstance(other, Profile):
            return Profile((shape, coefficient * other) for shape, coefficient in self.terms.items())
        return Profile(
            ((a[0] + b[0], a[1] + b[1], a[2] + b[2]), first * second)
            for a, first in self.terms.items()
            for b, second in other.terms.items()
        )

    @property
    def degree(self) -> int:
        return max((shape[0] for shape in self.terms), default=0)

    @property
    def constant(self) -> Exact | None:
        """Its value, if it is the same all along."""
        return self.coefficient(0) if self.terms.keys() <= {CONSTANT} else None

    def coefficient(self, power: int) -> Exact:
        return self.terms.get((power, 0, 0), ZERO)

    @property
    def start(self) -> Exact:
        return total(c for (power, sines, _), c in self.terms.items() if not power and not sines)

    def at(self, point: Extent) -> Exact:
        return total(c * point.value**k * point.sin**i * point.cos**j for (k, i, j), c in self.terms.items())

    def numeric(self, sample: Sample) -> Callable[[float], float]:
        terms = [(shape, coefficient.at(sample)) for shape, coefficient in self.terms.items()]
        if all(not i and not j for (_, i, j), _ in terms):
            return lambda t: sum(c * t**k for (k, _, _), c in terms)
        return lambda t: sum(c * t**k * math.sin(t) ** i * math.cos(t) ** j for (k, i, j), c in terms)

    def _composed(self, variable: Profile, sine: Profile, cosine: Profile) -> Profile:
        result = Profile()
        for shape, coefficient in self.terms.items():
            term = Profile.of(coefficient)
            for factor, power in zip((variable, sine, cosine), shape, strict=True):
                for _ in range(power):
                    term *= factor
            result += term
        return result.tidy()

    def shifted(self, by: Exact) -> Profile:
        """The same polynomial, measured from a point further along."""
        return self._composed(Profile.of(by, ONE), SIN, COS) if by and self.degree else self

    def reversed(self, end: Extent) -> Profile:
        """The same function, measured back from the end."""
        return self._composed(
            Profile.of(end.value, -ONE), COS * end.sin - SIN * end.cos, COS * end.cos + SIN * end.sin
        )

    def tidy(self) -> Profile:
        """The shortest form that sin² + cos² = 1 gives."""
        if all(i < 2 and j < 2 for _, i, j in self.terms):
            return self
        return min(self, self._without_square(1), self._without_square(2), key=lambda form: len(form.terms))

    def _without_square(self, index: int) -> Profile:
        rest = UNIT - (COS * COS if index == 1 else SIN * SIN)
        result = Profile()
        for (k, i, j), coefficient in self.terms.items():
            term = Profile([((k, i % 2, j) if index == 1 else (k, i, j % 2), coefficient)])
            for _ in range((k, i, j)[index] // 2):
                term *= rest
            result += term
        return result

    def derivative(self) -> Profile:
        terms = []
        for (k, i, j), c in self.terms.items():
            terms += [((k - 1, i, j), c * k), ((k, i - 1, j + 1), c * i), ((k, i + 1, j - 1), c * -j)]
        return Profile(terms)

    def antiderivative(self) -> Profile:
        if all(not i and not j for _, i, j in self.terms):
            return Profile(((k + 1, 0, 0), c / (k + 1)) for (k, _, _), c in self.terms.items())
        parts = (_integrated(*shape) * c for shape, c in self._without_square(2).terms.items())
        return sum(parts, Profile())

    def accumulated(self) -> Profile:
        """The integral from the start up to t."""
        antiderivative = self.antiderivative()
        return antiderivative - antiderivative.start

    def integral(self, end: Extent) -> Exact:
        return self.accumulated().at(end)


def _profile(value: Profile | Exact) -> Profile:
    return value if isinstance(value, Profile) else Profile.of(value)


UNIT, VARIABLE = Profile.of(ONE), Profile.of(ZERO, ONE)
SIN, COS = Profile([((0, 1, 0), ONE)]), Profile([((0, 0, 1), ONE)])


def _integrated(k: int, i: int, j: int) -> Profile:
    """∫ t^k sin^i t cos^j t dt for j of 0 or 1, by parts."""
    if j:
        whole = Profile([((k, i + 1, 0), ONE)])
        return (whole - _integrated(k - 1, i + 1, 0) * k if k else whole) * Fraction(1, i + 1)
    if not i:
        return Profile([((k + 1, 0, 0), ONE / (k + 1))])
    result = Profile([((k, i - 1, 1), -ONE)])
    if i > 1:
        result += _integrated(k, i - 2, 0) * (i - 1)
    if k:
        result += _integrated(k - 1, i - 1, 1) * k
    return result * Fraction(1, i)


@dataclass(frozen=True)
class Field:
    """A vector that varies along a segment."""

    x: Profile
    y: Profile

    @staticmethod
    def of(vector: Vector, shape: Profile = UNIT) -> Field:
        return Field(shape * vector.x, shape * vector.y)

    def __add__(self, other: Field) -> Field:
        return Field(self.x + other.x, self.y + other.y)

    def __sub__(self, other: Field) -> Field:
        return Field(self.x - other.x, self.y - other.y)

    def __mul__(self, factor: Profile | Exact | int | Fraction) -> Field:
        return Field(self.x * factor, self.y * factor)

    def dot(self, other: Field) -> Profile:
        return (self.x * other.x + self.y * other.y).tidy()

    def cross(self, other: Field) -> Profile:
        return (self.x * other.y - self.y * other.x).tidy()

    @property
    def left(self) -> Field:
        return Field(-self.y, self.x)

    def mapped(self, change: Callable[[Profile], Profile]) -> Field:
        return Field(change(self.x), change(self.y))

    def at(self, point: Extent) -> Vector:
        return Vector(self.x.at(point), self.y.at(point))
