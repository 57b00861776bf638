"""Vectors in the plane, and directions as users name them."""

from __future__ import annotations

from dataclasses import dataclass

from reportgen.exact import ONE, ZERO, Exact, Order, Sample, absolute, cos, radians, sin, sqrt

CLOCKWISE, COUNTERCLOCKWISE = -1, 1


@dataclass(frozen=True)
class Vector:
    x: Exact = ZERO
    y: Exact = ZERO

    def __add__(self, other: Vector) -> Vector:
        return Vector(self.x + other.x, self.y + other.y)

    def __sub__(self, other: Vector) -> Vector:
        return Vector(self.x - other.x, self.y - other.y)

    def __neg__(self) -> Vector:
        return Vector(-self.x, -self.y)

    def __mul__(self, factor: Exact | int) -> Vector:
        return Vector(self.x * factor, self.y * factor)

    def __truediv__(self, divisor: Exact | int) -> Vector:
        return self * (ONE / divisor)

    def __bool__(self) -> bool:
        return bool(self.x or self.y)

    def dot(self, other: Vector) -> Exact:
        return self.x * other.x + self.y * other.y

    def cross(self, other: Vector) -> Exact:
        return self.x * other.y - self.y * other.x

    @property
    def left(self) -> Vector:
        """The vector turned a quarter turn counterclockwise."""
        return Vector(-self.y, self.x)

    def turned(self, angle: Exact) -> Vector:
        return self * cos(angle) + self.left * sin(angle)

    def length(self, order: Order) -> Exact:
        if self.x and self.y:
            return sqrt(self.dot(self), order.sign)
        return absolute(self.x or self.y, order.sign)

    def at(self, sample: Sample) -> tuple[float, float]:
        return self.x.at(sample), self.y.at(sample)


RIGHT, UP = Vector(ONE, ZERO), Vector(ZERO, ONE)
LEFT, DOWN = -RIGHT, -UP


@dataclass(frozen=True)
class Direction:
    """A unit vector, with its angle in degrees counterclockwise from +x."""

    vector: Vector
    degrees: Exact

    @staticmethod
    def of_degrees(degrees: Exact) -> Direction:
        return Direction(RIGHT.turned(radians(degrees)), degrees)

    @staticmethod
    def of_word(word: str) -> Direction:
        return Direction.of_degrees(Exact({"right": 0, "up": 90, "left": 180, "down": 270}[word]))

    @property
    def word(self) -> str | None:
        return word_for(self.vector)

    def __neg__(self) -> Direction:
        known = self.degrees.fraction
        return Direction(-self.vector, self.degrees + 180 if known is None else Exact((known + 180) % 360))


def word_for(vector: Vector) -> str | None:
    """The name of a unit vector along an axis."""
    named = (("right", RIGHT), ("up", UP), ("left", LEFT), ("down", DOWN))
    return next((word for word, axis in named if vector == axis), None)


def turn_word(turn: int) -> str:
    return "clockwise" if turn == CLOCKWISE else "counterclockwise"
