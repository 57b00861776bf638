"""Formulas put together with the signs and brackets that a person would write."""

from __future__ import annotations

from collections.abc import Iterable

from reportgen.formula.tree import (
    Brackets,
    Formula,
    Function,
    Integral,
    Negative,
    Number,
    Power,
    Product,
    Quantity,
    Quotient,
    Relation,
    Root,
    Sum,
    Symbol,
)

NOUGHT, UNITY = Number("0", 0.0), Number("1", 1.0)


def whole(number: int) -> Number:
    return Number(str(number), float(number))


def negated(formula: Formula) -> Formula:
    if isinstance(formula, Negative):
        return formula.operand
    return (
        formula if formula == NOUGHT else Negative(Brackets(formula) if isinstance(formula, Sum) else formula)
    )


def signed(sign: int, formula: Formula) -> Formula:
    return negated(formula) if sign < 0 else formula


def unsigned(formula: Formula) -> tuple[int, Formula]:
    return (-1, formula.operand) if isinstance(formula, Negative) else (1, formula)


def add(terms: Iterable[Formula]) -> Formula:
    flat = [inner for term in terms for inner in (term.terms if isinstance(term, Sum) else (term,))]
    return Sum(tuple(flat)) if len(flat) > 1 else flat[0] if flat else NOUGHT


def bracketed(formula: Formula) -> Formula:
    return formula if isinstance(formula, Brackets) else Brackets(formula)


def grouped(formula: Formula) -> Formula:
    """In brackets only if it is a sum or has a sign."""
    return Brackets(formula) if isinstance(formula, Sum | Negative) else formula


def _starts_with_letter(formula: Formula) -> bool:
    if isinstance(formula, Power):
        return _starts_with_letter(formula.base)
    if isinstance(formula, Product):
        return _starts_with_letter(formula.factors[0])
    return isinstance(formula, Symbol | Root | Function | Brackets | Integral)


def times(*factors: Formula) -> Formula:
    """Factors side by side, with brackets only where they are needed: 2EI, 3(4), x(L − a)."""
    written = [grouped(factors[0])] if len(factors) > 1 else [factors[0]]
    for factor in factors[1:]:
        open_ended = isinstance(written[-1], Quantity)
        written.append(factor if _starts_with_letter(factor) and not open_ended else bracketed(factor))
    return Product(tuple(written)) if len(written) > 1 else written[0]


def substituted(*factors: Formula) -> Formula:
    """Values put into a product, each later one in brackets of its own: 10(4)(2), but 40x."""
    first, *rest = factors
    if not rest:
        return first
    plain = isinstance(first, Number) and first != UNITY and not first.exponent
    if len(rest) == 1 and plain and isinstance(rest[0], Symbol | Integral):
        return Product((first, rest[0]))
    sign, first = unsigned(first)
    # A bracket straight after a unit, a power of ten or a sine would be read as part of it.
    last = first.factors[-1] if isinstance(first, Product) else first
    open_ended = isinstance(last, Quantity | Function) or (isinstance(first, Number) and first.exponent)
    head = Brackets(first) if open_ended else grouped(first)
    return signed(sign, Product((head, *(f if isinstance(f, Integral) else bracketed(f) for f in rest))))


def over(above: Formula, below: Formula) -> Formula:
    """A quotient with its sign in front."""
    sign, above = unsigned(above)
    above = above.inner if isinstance(above, Brackets) and above.shape == "()" else above
    return signed(sign, above if below == UNITY else Quotient(above, below))


def divided(amount: Formula, below: Formula) -> Formula:
    """A quotient that takes `below` into the denominator that the amount may already have."""
    sign, size = unsigned(amount)
    if isinstance(size, Quotient):
        return signed(sign, Quotient(size.above, times(size.below, below)))
    return amount if amount == NOUGHT else over(amount, below)


def power(base: Formula, exponent: int) -> Formula:
    if exponent == 1:
        return base
    if isinstance(base, Function) and base.name != "atan":
        return Function(base.name, base.argument, exponent)
    plain = isinstance(base, Brackets) or (isinstance(base, Number) and not base.exponent)
    plain = plain or (isinstance(base, Symbol) and len(base.name) == 1)
    return Power(base if plain else Brackets(base), whole(exponent))


def equal(*sides: Formula) -> Formula:
    """A chain of equal sides, without those that only repeat the one before."""
    kept = distinct(sides)
    return Relation(kept) if len(kept) > 1 else kept[0]


def distinct(sides: Iterable[Formula]) -> tuple[Formula, ...]:
    kept: list[Formula] = []
    for side in sides:
        if not kept or _look(side) != _look(kept[-1]):
            kept.append(side)
        elif not isinstance(kept[-1], Quantity):
            kept[-1] = side
    return tuple(kept)


def _look(formula: object) -> object:
    """What a formula looks like, leaving out its values and a unit after it."""
    if isinstance(formula, Quantity) and formula.scale == 1:
        return _look(formula.amount)
    if isinstance(formula, Negative) and isinstance(formula.operand, Quantity):
        return _look(Negative(formula.operand.amount or NOUGHT)) if formula.operand.scale == 1 else formula
    if isinstance(formula, tuple):
        return tuple(map(_look, formula))
    if hasattr(formula, "__dataclass_fields__"):
        return type(formula), *(_look(part) for name, part in vars(formula).items() if name != "value")
    return formula
