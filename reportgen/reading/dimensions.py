"""What an expression tells of the dimensions of its symbols, and what they tell of its own."""

from __future__ import annotations

from collections.abc import Mapping
from itertools import pairwise

from reportgen.exact import Exact
from reportgen.model.units import Given
from reportgen.reading import units
from reportgen.reading.expression import evaluate, is_symbol
from reportgen.reading.faults import Fault
from reportgen.reading.tokens import Typed
from reportgen.reading.units import Dimension

_LOADS = (units.FORCE, units.MOMENT, units.INTENSITY)
_AXES = ("force", "length", "temperature")


def lone_symbols(typed: Typed) -> list[str]:
    """The symbols that measure what the whole does, as in "3L/4" and "L - a"."""
    names = {token.text for token in typed.tokens if token.kind == "name" and is_symbol(token.text)}
    signs = {token.text for token in typed.tokens if token.kind == "sign"}
    divides = any(sign.text == "/" and token.kind == "name" for sign, token in pairwise(typed.tokens))
    if typed.unit is not None or divides or signs & {"^", "("} or (len(names) > 1 and signs & {"*", "/"}):
        return []
    return sorted(names - {"x"})


def may_hide_unit(typed: Typed, dimension: Dimension) -> bool:
    """In a load, a bare factor may have a unit of its own, as the 10 kN/m of force = "10*L" has."""
    before = ("", *(token.text for token in typed.tokens))
    factors = (
        token.kind == "number" and sign not in ("^", "/")
        for sign, token in zip(before, typed.tokens, strict=False)
    )
    return dimension in _LOADS and any(factors)


def worked_out(typed: Typed, values: Mapping[str, Given]) -> Dimension | None:
    """The expression's dimension, if all its symbols have units and its terms agree."""

    def measured(name: str, in_degrees: bool) -> Exact:
        given = values.get(name)
        if in_degrees or given is None or given.unit is None or given.value.symbols:
            raise LookupError(name)
        value = given.value
        for axis, power in zip(_AXES, units.dimension_of(given.unit.parts), strict=False):
            value *= Exact.symbol(axis) ** power
        return value

    try:
        value = evaluate(typed, measured)
    except (Fault, LookupError):
        return None
    powers = [list(value.coefficients(axis) or ()) for axis in _AXES]
    return Dimension(*(each[0] for each in powers)) if all(len(each) == 1 for each in powers) else None
