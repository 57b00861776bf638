"""Roots, trigonometry and substitution on exact values."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from fractions import Fraction
from functools import lru_cache

from reportgen.exact.atoms import PRECISION, Atom, Kind
from reportgen.exact.number import ONE, ZERO, Exact, total
from reportgen.exact.squares import split_square
from reportgen.exact.terms import Terms, TooComplex
from reportgen.exact.text import factored, python_text

SignOf = Callable[[Exact], int | None]

PI = Exact.of_atom(Atom("pi", "pi"))


def plain_sign(value: Exact) -> int | None:
    """The sign, where it follows from every symbol being positive; None otherwise."""
    if not value:
        return 0
    if not value.symbols:
        return 1 if (value.fraction or value.decimal()) > 0 else -1
    sign = 1
    for terms, power in ((value.terms, 1), *((dict(f), power) for f, power in value.below.items())):
        rounded = Exact.of_terms(terms).in_decimals().terms
        signs = {coefficient > 0 for coefficient in rounded.values()}
        waves = any(a.kind in ("sin", "cos", "atan") and p % 2 for _, powers in rounded for a, p in powers)
        if power % 2 and (waves or len(signs) != 1):
            return None
        sign *= 1 if power % 2 == 0 or signs == {True} else -1
    return sign


def _function(kind: Kind, argument: Exact) -> Exact:
    value = Exact.of_atom(Atom(f"{kind}({python_text(argument)})", kind, argument))
    return value.in_decimals() if argument.approximate else value


def absolute(value: Exact, sign_of: SignOf = plain_sign) -> Exact:
    sign = sign_of(value)
    return sqrt(value * value, sign_of) if sign is None else value * sign


def sqrt(value: Exact, sign_of: SignOf = plain_sign) -> Exact:
    """The positive root. A value known to be negative raises ValueError."""
    if not value:
        return ZERO
    if plain_sign(value) == -1:
        raise ValueError("the square root of a negative value")
    if not value.symbols and (value.approximate or (len(value.terms) > 1 and value.atoms)):
        return Exact(Fraction(PRECISION.sqrt(value.decimal())), approximate=True)
    if fraction := value.fraction:
        return _root_of_fraction(fraction)
    if (simple := _denested(value)) is not None:
        return simple
    product = factored(value)
    outside = _root_of_fraction(abs(product.number))
    inside = Exact.of_terms({(product.root, ()): Fraction(1 if product.number > 0 else -1)})
    bases = [(Exact.of_atom(atom), power) for atom, power in product.powers]
    for base, power in (*bases, *((Exact.of_terms(terms), power) for terms, power in product.sums)):
        if power // 2:
            sign = sign_of(base)
            outside *= (_function("Abs", base) if sign is None else base * sign) ** (power // 2)
        if power % 2:
            inside *= base
    if inside != 1:
        outside *= _function("sqrt", inside)
    return outside.in_decimals() if value.approximate else outside


def cbrt(value: Exact) -> Exact:
    """The cube root of a value in symbols. Only an answer holds one, so no rule simplifies its powers."""
    sign = plain_sign(value)
    if sign is None:
        raise TooComplex
    if not value.symbols:
        size = Exact(
            Fraction(PRECISION.power(abs(value.decimal()), PRECISION.divide(1, 3))), approximate=True
        )
        return size * sign
    return Exact.of_atom(Atom(f"(({python_text(value * sign)})**(1/3))", "cbrt", value * sign)) * sign


@lru_cache(maxsize=4096)
def _root_of_fraction(number: Fraction) -> Exact:
    parts = split_square(number.numerator * number.denominator)
    if parts is None:
        return sqrt(Exact(number, approximate=True))
    return Exact.of_terms({(parts[1], ()): Fraction(parts[0], number.denominator)})


def _denested(value: Exact) -> Exact | None:
    """√(a + b√c) as a sum of two roots, where a² − b²c is a square."""
    if value.atoms or len(value.terms) != 2 or (1, ()) not in value.terms:
        return None
    whole = value.terms[1, ()]
    square = (whole**2 - (value - whole) ** 2).fraction
    if square is None or square <= 0:
        return None
    gap = _root_of_fraction(square)
    if gap.fraction is None or gap.approximate:
        return None
    return sqrt((gap + whole) / 2) + sqrt((whole - gap) / 2) * (plain_sign(value - whole) or 0)


def radians(degrees: Exact) -> Exact:
    return degrees * PI / 180


def sin(angle: Exact) -> Exact:
    """The sine of an angle in radians."""
    degrees = (angle * 180 / PI).fraction
    return _function("sin", angle) if degrees is None or angle.approximate else _sine_of_degrees(degrees)


def cos(angle: Exact) -> Exact:
    """The cosine of an angle in radians."""
    degrees = (angle * 180 / PI).fraction
    return _function("cos", angle) if degrees is None or angle.approximate else _sine_of_degrees(90 - degrees)


@lru_cache(maxsize=1024)
def _sine_of_degrees(degrees: Fraction) -> Exact:
    degrees %= 360
    if degrees >= 180:
        return -_sine_of_degrees(degrees - 180)
    degrees = min(degrees, 180 - degrees)
    if degrees in (0, 30, 45, 60, 90):
        return sqrt(Exact((0, 30, 45, 60, 90).index(int(degrees)))) / 2
    if degrees in (15, 75):
        return (sqrt(Exact(6)) + sqrt(Exact(2)) * (1 if degrees == 75 else -1)) / 4
    if degrees < 45:
        return _function("sin", radians(Exact(degrees)))
    return _function("cos", radians(Exact(90 - degrees)))


def angle_of(x: Exact, y: Exact, sign_of: SignOf = plain_sign) -> Exact:
    """The direction of (x, y) in radians, counterclockwise from +x, from 0 up to 2π."""
    across, up = sign_of(x), sign_of(y)
    if across is None or up is None:
        if up == 0:
            return PI * (1 - x / absolute(x, sign_of)) / 2
        # The half-angle form holds in all four quadrants.
        return PI - 2 * _function("atan", y / (sqrt(x * x + y * y, sign_of) - x))
    if not up or not across:
        return PI * Fraction({(0, 0): 0, (1, 0): 0, (0, 1): 1, (-1, 0): 2, (0, -1): 3}[across, up], 2)
    acute = _acute(y * up / (x * across))
    return {(1, 1): acute, (-1, 1): PI - acute, (-1, -1): PI + acute, (1, -1): 2 * PI - acute}[across, up]


def _acute(slope: Exact) -> Exact:
    if not slope.symbols and slope.at() > 1:
        return PI / 2 - _acute(1 / slope)
    angle = _function("atan", slope)
    if slope.symbols:
        waves = [atom.argument for atom in slope.atoms if atom.kind == "sin" and atom.argument is not None]
        return next((wave for wave in waves if slope == sin(wave) / cos(wave)), angle)
    degrees = Fraction((angle / PI).decimal() * 180).limit_denominator(60)
    return radians(Exact(degrees)) if not (angle - radians(Exact(degrees))).in_decimals() else angle


def substitute(value: Exact, values: Mapping[str, Exact]) -> Exact:
    """The value with symbols replaced. May raise ZeroDivisionError, or ValueError under a root."""
    if value.symbols.isdisjoint(values):
        return value
    atoms = {atom: _substituted(atom, values) for atom in value.atoms}

    def rebuilt(terms: Terms) -> Exact:
        parts = []
        for (root, powers), coefficient in terms.items():
            part = Exact.of_terms({(root, ()): coefficient}, None, value.approximate)
            for atom, power in powers:
                part *= atoms[atom] ** power
            parts.append(part)
        return total(parts)

    result = rebuilt(value.terms)
    for factor, power in value.below.items():
        result *= (ONE / rebuilt(dict(factor))) ** power
    return result


def _substituted(atom: Atom, values: Mapping[str, Exact]) -> Exact:
    if atom.argument is None or atom.symbols.isdisjoint(values):
        return values.get(atom, Exact.of_atom(atom))
    inner = substitute(atom.argument, values)
    if atom.kind == "atan":
        sign = plain_sign(inner)
        return _function("atan", inner) if sign is None else _acute(inner * sign) * sign if sign else ZERO
    functions: dict[str, Callable[[Exact], Exact]] = {
        "sqrt": sqrt,
        "cbrt": cbrt,
        "Abs": absolute,
        "sin": sin,
        "cos": cos,
    }
    return functions[atom.kind](inner)
