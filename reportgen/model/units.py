"""Units, and values that remember how they were typed."""

from __future__ import annotations

from dataclasses import dataclass

from reportgen.exact import ONE, PI, Exact


@dataclass(frozen=True)
class Unit:
    """A product of named units, such as (("kN", 1), ("m", 2)). `scale` is its size in the file's units."""

    parts: tuple[tuple[str, int], ...] = ()
    scale: Exact = ONE

    def __str__(self) -> str:
        above = "*".join(_power(name, power) for name, power in self.parts if power > 0)
        below = "".join(f"/{_power(name, -power)}" for name, power in self.parts if power < 0)
        return (above or ("1" if below else "")) + below


def _power(name: str, power: int) -> str:
    return name if power == 1 else f"{name}^{power}"


RADIAN, DEGREE = Unit((("rad", 1),)), Unit((("deg", 1),), PI / 180)


@dataclass(frozen=True)
class Units:
    """The file's units. `degree` is "°C" or "°F", or empty where the file never says which."""

    force: str = "kN"
    length: str = "m"
    degree: str = ""

    def of(self, force: int = 0, length: int = 0) -> Unit:
        return Unit(tuple(part for part in ((self.force, force), (self.length, length)) if part[1]))


@dataclass(frozen=True)
class Given:
    """A value in the file's units, with the unit that it was typed in, if any."""

    value: Exact
    unit: Unit | None = None
