"""What a line of a broken formula is made of: whole formulas, and the parts of those that were opened."""

from __future__ import annotations

from dataclasses import dataclass

from reportgen.formula.tree import Formula, Symbol


@dataclass(frozen=True)
class Sign:
    """An operator or relation with its spaces, or one of `INDENT`, `MARGIN` and `COMMA`."""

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
# An indent after which a minus is a sign, and no subtraction.
MARGIN = Sign("\v")
COMMA = Sign(",")
Piece = Formula | Sign | Fence | IntegralSign | Differential
Line = tuple[Piece, ...]
