"""The indivisible factors of an exact value, and their decimal values."""

from __future__ import annotations

from collections.abc import Mapping
from decimal import Context, Decimal
from fractions import Fraction
from functools import lru_cache
from typing import TYPE_CHECKING, Literal

if TYPE_CHECKING:
    from reportgen.exact.number import Exact

Sample = Mapping[str, Fraction]
Kind = Literal["symbol", "pi", "sqrt", "cbrt", "Abs", "sin", "cos", "atan"]

PRECISION = Context(prec=80)
_PI = Decimal("3.1415926535897932384626433832795028841971693993751058209749445923078164062862089986")


class Atom(str):
    """A symbol, π, or a function of an exact value. It sorts and hashes as its Python text."""

    kind: Kind
    argument: Exact | None
    symbols: frozenset[str]

    def __new__(cls, text: str, kind: Kind = "symbol", argument: Exact | None = None) -> Atom:
        atom = super().__new__(cls, text)
        atom.kind, atom.argument = kind, argument
        own = frozenset({text} if kind == "symbol" else ())
        atom.symbols = own if argument is None else argument.symbols
        return atom

    def __reduce__(self) -> tuple[type[Atom], tuple[str, Kind, Exact | None]]:
        return Atom, (str(self), self.kind, self.argument)

    @property
    def opaque(self) -> bool:
        """A constant such as cos 20°, whose relations to other constants the normal form cannot see."""
        return self.argument is not None and not self.symbols

    def decimal(self, sample: Sample) -> Decimal:
        if self.argument is None:
            return _PI if self.kind == "pi" else to_decimal(sample[self])
        inner = self.argument.decimal(sample)
        if self.kind == "sqrt":
            return PRECISION.sqrt(inner)
        return inner.copy_abs() if self.kind == "Abs" else _transcendental(self.kind, inner)


def to_decimal(number: Fraction) -> Decimal:
    return PRECISION.divide(number.numerator, number.denominator)


@lru_cache(maxsize=4096)
def _transcendental(name: str, argument: Decimal) -> Decimal:
    import mpmath

    with mpmath.workdps(PRECISION.prec + 5):
        return Decimal(str(getattr(mpmath, name)(mpmath.mpf(str(argument)))))
