"""The nodes of a formula. Nothing is simplified, and every bracket is a node of its own."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Literal


@dataclass(frozen=True)
class Number:
    """Unsigned digits such as "413.33", times 10 to the `exponent` if any. `value` is unrounded."""

    digits: str
    value: float
    exponent: int = 0


@dataclass(frozen=True)
class Symbol:
    """A letter or name in italics, with Greek as its own characters: "M", "EI", "θ", "ΔT", "π".

    The name and `subscript` may hold a user's letters, Arabic ones too. `value` is what the symbol
    stands for, with the problem's sample numbers put in; one with None cannot be evaluated.
    """

    name: str
    subscript: str = ""
    value: float | None = None


@dataclass(frozen=True)
class Name:
    """The name of a node or member, such as "AB" or "L0-U1", in the user's letters."""

    text: str


@dataclass(frozen=True)
class Negative:
    """A minus sign. As a later term of a sum, it takes the place of the plus."""

    operand: Formula


@dataclass(frozen=True)
class Sum:
    terms: tuple[Formula, ...]


@dataclass(frozen=True)
class Product:
    """Factors side by side, or with `sign` between them."""

    factors: tuple[Formula, ...]
    sign: Literal["", "·", "×"] = ""


@dataclass(frozen=True)
class Quotient:
    above: Formula
    below: Formula


@dataclass(frozen=True)
class Power:
    base: Formula
    exponent: Formula


@dataclass(frozen=True)
class Root:
    radicand: Formula


@dataclass(frozen=True)
class Function:
    """sin θ, or with `power` sin² θ. "atan" prints as tan⁻¹."""

    name: Literal["sin", "cos", "tan", "atan"]
    argument: Formula
    power: int = 1


@dataclass(frozen=True)
class Brackets:
    inner: Formula
    shape: Literal["()", "[]", "||"] = "()"


@dataclass(frozen=True)
class Integral:
    """∫ body d(variable), between the limits if there are any."""

    body: Formula
    variable: Symbol
    lower: Formula | None = None
    upper: Formula | None = None


@dataclass(frozen=True)
class Between:
    """An antiderivative in square brackets, with its limits."""

    body: Formula
    variable: Symbol
    lower: Formula
    upper: Formula


@dataclass(frozen=True)
class Summation:
    """Σ before its body. `value` is the total, where a table has shown it."""

    body: Formula
    value: float | None = None


@dataclass(frozen=True)
class Quantity:
    """An amount with an upright unit, such as (("kN", 1), ("m", -1)), of size `scale` in the file's units.

    The units "°" and "%" follow with no space. With no amount, the unit stands alone.
    """

    amount: Formula | None
    unit: tuple[tuple[str, int], ...]
    scale: float = 1.0


Arrow = Literal["↑", "↓", "←", "→", "↗", "↖", "↘", "↙", "↻", "↺"]


@dataclass(frozen=True)
class Marked:
    """A formula followed by an arrow, or by an upright "(T)" or "(C)"."""

    operand: Formula
    mark: Arrow | Literal["T", "C"]


@dataclass(frozen=True)
class Relation:
    """Sides joined by one sign, within a sentence, a label or a cell: 0 ≤ x ≤ 4, 0 → 4, w = 10 kN/m."""

    sides: tuple[Formula, ...]
    sign: Literal["=", "≈", "<", "≤", ">", "→"] = "="


Formula = (
    Number
    | Symbol
    | Name
    | Negative
    | Sum
    | Product
    | Quotient
    | Power
    | Root
    | Function
    | Brackets
    | Integral
    | Between
    | Summation
    | Quantity
    | Marked
    | Relation
)
