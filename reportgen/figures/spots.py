"""The places where a label may stand, best first. Each is the centre of a box of a given half size."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator, Sequence

from reportgen.figures.plane import heading

Spots = Callable[[complex], Iterable[complex]]

GAP = 2.6
COMPASS = tuple(heading(angle) for angle in (90, 270, 135, 45, 225, 315, 180, 0))


def off(point: complex, direction: complex, half: complex, gap: float = GAP) -> complex:
    """A box that faces a point with its side, or on a diagonal with its corner."""
    x, y = (max(-1.0, min(1.0, 2.2 * part)) for part in (direction.real, direction.imag))
    return point + direction * gap + complex(x * half.real, y * half.imag)


def beside(point: complex, normal: complex, half: complex, gap: float = GAP) -> complex:
    """A box centred on the normal to a line, and clear of the line."""
    return point + normal * (gap + abs(normal.real) * half.real + abs(normal.imag) * half.imag)


def around(point: complex, directions: Sequence[complex], gaps: Sequence[float]) -> Spots:
    def spots(half: complex) -> Iterator[complex]:
        return (off(point, direction, half, gap) for gap in gaps for direction in directions)

    return spots
