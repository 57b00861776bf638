"""The real roots of an equation in one of its symbols."""

from __future__ import annotations

from fractions import Fraction
from itertools import pairwise

from reportgen.exact.functions import cbrt, plain_sign, sqrt, substitute
from reportgen.exact.number import ONE, Exact
from reportgen.exact.terms import TooComplex
from reportgen.exact.text import factored, sum_factors

_SEARCHED_DECADES, _STEPS_A_DECADE, _HALVINGS = 8, 40, 215


def real_roots(value: Exact, name: str) -> list[Exact]:
    """The values of a symbol, other than zero, that make `value` zero.

    Where the symbol stands under a root or in a sine, only positive ones are sought. Raises TooComplex
    where other symbols leave no closed form.
    """
    roots: list[Exact] = []
    for factor in sum_factors(value):
        if name in factor.symbols:
            coefficients = factor.coefficients(name)
            found = _searched(factor, name) if coefficients is None else _of_polynomial(coefficients)
            roots += [root for root in dict.fromkeys(found) if root not in roots]
    return roots


def _of_polynomial(coefficients: dict[int, Exact]) -> list[Exact]:
    degree = max(coefficients)
    if degree == 1:
        return [-coefficients[0] / coefficients[1]]
    monic = {power: value / coefficients[degree] for power, value in coefficients.items()}
    scale = _scale(monic[0], degree)
    scaled = {power: value / scale ** (degree - power) for power, value in monic.items()}
    if scale != 1 and not any(value.symbols for value in scaled.values()):
        return [root * scale for root in _of_polynomial(scaled)]
    if degree == 2:
        half = monic.get(1, Exact()) / 2
        square = half * half - monic[0]
        return [] if plain_sign(square) == -1 else [-half - sqrt(square), -half + sqrt(square)]
    if all(power % 2 == 0 for power in monic):
        squares = _of_polynomial({power // 2: value for power, value in monic.items()})
        return [sqrt(square) * sign for square in squares if plain_sign(square) != -1 for sign in (-1, 1)]
    if monic.keys() == {0, 3} and monic[0].symbols:
        return [cbrt(-monic[0])]
    if any(value.symbols for value in monic.values()):
        raise TooComplex
    return _numeric([monic.get(power, Exact()) for power in range(degree, -1, -1)])


def _scale(constant: Exact, degree: int) -> Exact:
    """The product of symbols that the roots are multiples of, if the polynomial is homogeneous."""
    scale = ONE
    for atom, power in factored(constant).powers:
        if atom.symbols and power % degree == 0:
            scale *= Exact.of_atom(atom) ** (power // degree)
    return scale


def _numeric(coefficients: list[Exact]) -> list[Exact]:
    from sympy import QQ, Poly, Symbol

    polynomial = Poly([QQ(*Fraction(c.decimal()).as_integer_ratio()) for c in coefficients], Symbol("x"))
    intervals = polynomial.sqf_part().intervals(eps=QQ(1, 10**66))
    return [Exact(Fraction(int(low.p), int(low.q)), approximate=True) for (low, _), _ in intervals]


def _searched(value: Exact, name: str) -> list[Exact]:
    others = sorted(value.symbols - {name})
    if len(others) == 1:
        other = Exact.symbol(others[0])
        scaled = factored(substitute(value, {name: Exact.symbol(name) * other})).sums
        if len(scaled) == 1 and (plain := Exact.of_terms(scaled[0][0])).symbols == {name}:
            return [root * other for root in _searched(plain, name)]
    if others:
        raise TooComplex

    def side(point: Fraction) -> bool | None:
        try:
            return value.decimal({name: point}) > 0
        except ArithmeticError:
            return None

    reach = _SEARCHED_DECADES * _STEPS_A_DECADE
    grid = [Fraction(10 ** (step / _STEPS_A_DECADE)) for step in range(-reach, reach)]
    if any(atom.kind in ("sin", "cos") for atom in value.atoms):
        grid = [Fraction(2 * step + 1, 8) for step in range(4 * 360)]
    roots = []
    for (low, below), (high, above) in pairwise((point, side(point)) for point in grid):
        if below is not None and above is not None and below != above:
            for _ in range(_HALVINGS):
                middle = (low + high) / 2
                low, high = (middle, high) if side(middle) == below else (low, middle)
            roots.append(_recognised(low, value, name))
    return roots


def _recognised(root: Fraction, value: Exact, name: str) -> Exact:
    """The root in closed form, if it is a simple fraction or the square root of one."""
    square = (root * root).limit_denominator(10**6)
    if square and abs(square - root * root) * 10**40 < square:
        closed = sqrt(Exact(square))
        if not substitute(value, {name: closed}):
            return closed
    return Exact(root, approximate=True)
