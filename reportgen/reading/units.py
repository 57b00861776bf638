"""Units as typed, their dimensions, and their exact sizes from Pint."""

from __future__ import annotations

import re
from fractions import Fraction
from functools import cache
from typing import Any, NamedTuple

from reportgen.exact import ONE, PI, Exact
from reportgen.model.units import Unit, Units

Parts = tuple[tuple[str, int], ...]


class Dimension(NamedTuple):
    force: int = 0
    length: int = 0
    temperature: int = 0
    angle: int = 0


NUMBER, FORCE, LENGTH = Dimension(), Dimension(force=1), Dimension(length=1)
MOMENT, INTENSITY, STRESS = Dimension(1, 1), Dimension(1, -1), Dimension(1, -2)
TEMPERATURE, ANGLE = Dimension(temperature=1), Dimension(angle=1)

_KNOWN: dict[str, tuple[str, Dimension]] = {
    **{name: (name, LENGTH) for name in ("mm", "cm", "m", "ft")},
    **{name: (name, FORCE) for name in ("N", "kN", "MN", "kgf", "kip")},
    **{name: (name, STRESS) for name in ("Pa", "kPa", "MPa", "GPa", "psi", "ksi")},
    "in": ("inch", LENGTH),
    "lb": ("force_pound", FORCE),
    "tonf": ("force_metric_ton", FORCE),
    "rad": ("radian", ANGLE),
    "deg": ("degree", ANGLE),
    "°C": ("delta_degC", TEMPERATURE),
    "°F": ("delta_degF", TEMPERATURE),
}
NAMES = tuple(_KNOWN)
# Pint takes longer to load than a beam to solve, so a change of SI prefix does without it.
_PREFIXED = {"mm": -3, "cm": -2, "m": 0, "N": 0, "kN": 3, "MN": 6, "Pa": 0, "kPa": 3, "MPa": 6, "GPa": 9}
_SYNONYMS = {
    "kip": "k kips",
    "tonf": "t tf طن",
    "lb": "lbs lbf",
    "in": "inch inches",
    "ft": "foot feet",
    "m": "metre metres meter meters م متر",
    "cm": "centimetre centimetres centimeter centimeters سم",
    "mm": "millimetre millimetres millimeter millimeters مم ملم",
    "N": "نيوتن",
    "kN": "كن كيلونيوتن",
    "rad": "radian radians",
    "deg": "° degree degrees",
    "°C": "degC celsius °م",
    "°F": "degF fahrenheit",
}
_SPELLINGS = {name: name for name in _KNOWN} | {
    other: name for name, others in _SYNONYMS.items() for other in others.split()
}
_ANY_CASE = {spelling.casefold(): name for spelling, name in _SPELLINGS.items()}
_TOKEN = re.compile(r" ?([*/.·()-]|(°? ?[^\W\d_]+|°)(?:\^\(([-+]?\d)\)|\^([-+]?\d)|(-?\d))?)")


def _named(word: str, degrees: bool) -> list[str] | None:
    """The unit that a word names, or the two that it runs together, as kNm does."""
    if degrees and (letter := word.upper().removeprefix("O")) in ("C", "K", "F"):
        return ["°F" if letter == "F" else "°C"]
    # Read without its case, the millinewton would be a thousand million times too large.
    if word.startswith("mN"):
        return None
    if word in _SPELLINGS or word.casefold() in _ANY_CASE:
        return [_SPELLINGS.get(word) or _ANY_CASE[word.casefold()]]
    for force in ("kN", "MN", "N", "kip", "lb"):
        rest = word[len(force) :].casefold()
        if word.casefold().startswith(force.casefold()) and rest in ("mm", "cm", "m", "ft", "in"):
            return [force, rest]
    return None


def parse_unit(text: str, degrees: bool = False) -> Parts | None:
    """The units that the whole text multiplies together, or None if it is not a unit.

    With `degrees`, a bare C, K or F is a unit too.
    """
    powers: dict[str, int] = {}
    text = text.replace("كيلو ", "كيلو").replace("ك.ن", "كن")
    text = re.sub(r"(?<=/m)'$", "", text)  # kN/m' is per running metre
    position, group, sign, wanted = 0, [1], 1, not text.lstrip().startswith("/")
    while position < len(text):
        found = _TOKEN.match(text, position)
        if found is None:
            return None
        position, token = found.end(), found[1]
        if found[2]:
            names = _named(found[2].replace(" ", ""), degrees)
            # kN/m·m has two readings, so a product may not follow a quotient.
            if names is None or (sign < 0 and not wanted):
                return None
            for name in names:
                power = int(found[3] or found[4] or found[5] or 1) if name == names[-1] else 1
                powers[name] = powers.get(name, 0) + power * sign * group[-1]
            wanted = False
        elif token == "(" and wanted:
            group, sign = [*group, group[-1] * sign], 1
        elif wanted or token == "(" or (token == ")" and len(group) == 1) or (token not in "/)" and sign < 0):
            return None
        elif token == ")":
            sign = group.pop() * group[-1]
        else:
            sign, wanted = -1 if token == "/" else 1, True
    if wanted or len(group) > 1 or any(abs(power) > 9 for power in powers.values()):
        return None
    return tuple(part for part in powers.items() if part[1])


def dimension_of(parts: Parts) -> Dimension:
    return Dimension(*(sum(_KNOWN[name][1][axis] * power for name, power in parts) for axis in range(4)))


@cache
def unit_of(parts: Parts, units: Units) -> Unit:
    scale = ONE
    for name, power in parts:
        scale *= _size(name, units) ** power
    return Unit(parts, scale)


def file_unit(dimension: Dimension, units: Units) -> Unit:
    names = (units.force, units.length, units.degree, "rad")
    return Unit(tuple((name, power) for name, power in zip(names, dimension, strict=True) if name and power))


@cache
def _size(name: str, units: Units) -> Exact:
    if name in (units.force, units.length, units.degree, "rad"):
        return ONE
    if name == "deg":
        return PI / 180
    parts = file_unit(_KNOWN[name][1], units).parts
    if {name, *dict(parts)} <= _PREFIXED.keys():
        return Exact(Fraction(10) ** (_PREFIXED[name] - sum(_PREFIXED[own] * power for own, power in parts)))
    registry = _registry()
    target = registry.Unit("")
    for own, power in parts:
        target *= registry.Unit(_KNOWN[own][0]) ** power
    return Exact(Fraction(registry.Quantity(Fraction(1), _KNOWN[name][0]).to(target).magnitude))


@cache
def _registry() -> Any:
    import pint

    return pint.UnitRegistry(non_int_type=Fraction)
