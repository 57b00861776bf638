"""Inverse questions: the symbol, or ratio of two, that gives a quantity a stated value."""

from __future__ import annotations

from dataclasses import dataclass

from reportgen.exact import Exact, TooComplex, substitute
from reportgen.exact.roots import real_roots
from reportgen.exact.text import sum_factors
from reportgen.mechanics.stability import refusal
from reportgen.model.problem import Problem
from reportgen.model.questions import Inverse, Question
from reportgen.model.section import PRODUCTS

# No symbol of a user's can have this name.
UNKNOWN = "?"


@dataclass(frozen=True)
class Inversion:
    """`equation` is zero at each root. It is in the symbol UNKNOWN, cleared of factors that cannot vanish."""

    equation: Exact
    roots: tuple[Exact, ...]
    rejected: tuple[Exact, ...]


def _product(name: str) -> Exact:
    return Exact.symbol(name[0]) * Exact.symbol(name[1]) if name in PRODUCTS else Exact.symbol(name)


def _free_factor(inverse: Inverse) -> str | None:
    """The symbol through which the unknown changes: never one of the divisor's."""
    factors = {"EI": ("I", "E"), "EA": ("A", "E"), "GA": ("G", "A")}.get(inverse.unknown, (inverse.unknown,))
    held = _product(inverse.per).symbols if inverse.per else frozenset()
    return next((name for name in factors if name not in held), None)


def replacement(inverse: Inverse, value: Exact) -> dict[str, Exact]:
    """The substitution that gives the unknown a value."""
    whole, name = _product(inverse.unknown), _free_factor(inverse)
    if name is None:
        # The unknown cancels, as in E/EI.
        return {}
    return {name: value * (_product(inverse.per) if inverse.per else 1) * Exact.symbol(name) / whole}


def invert(problem: Problem, question: Question, inverse: Inverse, quantity: Exact) -> Inversion:
    name = inverse.unknown + (f"/{inverse.per}" if inverse.per else "")
    gap = substitute(quantity - inverse.equals.value, replacement(inverse, Exact.symbol(UNKNOWN)))
    if not gap:
        raise refusal(problem, "any_root", question, name=name)
    if UNKNOWN not in gap.symbols:
        raise refusal(problem, "no_influence", question, name=name)
    equation = Exact(1)
    for factor in sum_factors(gap):
        equation *= factor if UNKNOWN in factor.symbols else 1
    try:
        found = real_roots(equation, UNKNOWN) if equation.symbols else []
    except TooComplex:
        raise refusal(problem, "no_closed_root", question, name=name) from None
    found.sort(key=lambda root: _size(root, problem))
    roots = tuple(root for root in found if _admissible(problem, inverse, quantity, root))
    rejected = tuple(root for root in found if root not in roots)
    if not roots:
        shown = [repr(root) if root.symbols else f"{root.at():.6g}" for root in rejected]
        raise refusal(problem, "only_bad_roots" if shown else "no_root", question, name=name, roots=shown)
    return Inversion(equation, roots, rejected)


def _size(root: Exact, problem: Problem) -> float:
    try:
        return root.at(problem.sample)
    except ArithmeticError:
        raise TooComplex from None


def _admissible(problem: Problem, inverse: Inverse, quantity: Exact, root: Exact) -> bool:
    """A root must be positive, keep the nodes in their order, and leave the structure standing."""
    if problem.order.sign(root) in (0, -1):
        return False
    change = replacement(inverse, root)
    try:
        substitute(quantity, change)
        return all(
            problem.order.sign(substitute(gap, change)) not in (0, -1) for gap in problem.order.positive
        )
    except (ZeroDivisionError, ValueError):
        return False
