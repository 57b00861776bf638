"""The shape that a formula takes, on which writing it and measuring it must agree."""

from __future__ import annotations

from reportgen.formula import tree
from reportgen.formula.tree import Formula
from reportgen.typeset.pieces import Fence, IntegralSign, Piece


def is_tall(piece: Piece | None, compact: bool = False) -> bool:
    """Whether a piece stands well above and below its line. A `compact` one has slashes where it can."""
    match piece:
        case tree.Number() | tree.Symbol():
            return False
        case tree.Quotient():
            return not (compact and takes_slash(piece))
        case tree.Brackets() if holds_ratio(piece):
            return False
        case tree.Integral() | tree.Between() | IntegralSign() | Fence(tall=True):
            return True
        case tree.Sum(parts) | tree.Relation(parts):
            return any(is_tall(part, compact) for part in parts)
        case tree.Product(parts):
            return any(isinstance(part, tree.Quotient) or is_tall(part, compact) for part in parts)
        case tree.Summation(tree.Product()) if not compact:
            return True
        case tree.Power(inner) | tree.Summation(inner) | tree.Quantity(inner):
            return isinstance(inner, tree.Quotient) or is_tall(inner, compact)
        case (
            tree.Negative(inner)
            | tree.Brackets(inner)
            | tree.Root(inner)
            | tree.Function(_, inner)
            | tree.Marked(inner)
        ):
            return is_tall(inner, compact)
    return False


def takes_slash(quotient: tree.Quotient) -> bool:
    """Not if it could be misread, as in a + b/c or sin θ/L."""
    parts = (quotient.above, quotient.below)
    last = quotient.above.factors[-1] if isinstance(quotient.above, tree.Product) else quotient.above
    if isinstance(last, tree.Function | tree.Summation):
        return False
    return not any(is_tall(part) or isinstance(part, tree.Sum | tree.Negative) for part in parts)


def holds_ratio(brackets: tree.Brackets) -> bool:
    """Whether brackets hold only a ratio such as 3/5 or x/2, which takes a slash even in a display."""
    inner = brackets.inner.operand if isinstance(brackets.inner, tree.Negative) else brackets.inner
    return isinstance(inner, tree.Quotient) and _is_simple(inner.above) and _is_simple(inner.below)


def _is_simple(formula: Formula) -> bool:
    return isinstance(
        formula.radicand if isinstance(formula, tree.Root) else formula, tree.Number | tree.Symbol
    )


def is_product(formula: Formula) -> bool:
    """Whether a divisor needs brackets after a slash."""
    return isinstance(formula, tree.Product | tree.Quantity)


def stand_apart(before: Formula, after: Formula) -> bool:
    """Whether two factors need a thin space, as in 3 EI and (1 kN) Δ."""
    if isinstance(before, tree.Quantity) or isinstance(after, tree.Quantity):
        return True
    return any(isinstance(each, tree.Symbol) and len(each.name) > 1 for each in (before, after))
