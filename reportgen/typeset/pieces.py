"""What a line of a broken formula is made of: whole formulas, and the parts of those that were opened."""

from __future__ import annotations

from dataclasses import dataclass

from reportgen.formula.tree import Formula, Quantity, Symbol


@dataclass(frozen=True)
class Sign:
    """An operator or relation with its spaces, or one of `INDENT` and `COMMA`."""

    text: str


@dataclass(frozen=True)
class Fence:
    """One bracket of a pair that spans lines, with the limits or the exponent of a closing one."""

    text: str
    tall: bool
    lower: Formula | None = None
    upper: Formula | None = None


@dataclass(frozen=True)
class IntegralSign:
    lower: Formula | None
    upper: Formula | None


@dataclass(frozen=True)
class Differential:
    variable: Symbol


INDENT = Sign("\t")
COMMA = Sign(",")
Piece = Formula | Sign | Fence | IntegralSign | Differential
Line = tuple[Piece, ...]


def stand_apart(before: Formula, after: Formula) -> bool:
    """Whether two factors need a thin space, as in 3 EI and (1 kN) Δ."""
    if isinstance(before, Quantity) or isinstance(after, Quantity):
        return True
    return any(isinstance(each, Symbol) and len(each.name) > 1 for each in (before, after))
