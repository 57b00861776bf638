"""What is known about the sizes of symbols: signs that can be proved, and numbers that fit."""

from __future__ import annotations

import random
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from fractions import Fraction
from functools import cached_property

from reportgen.exact.functions import plain_sign, substitute
from reportgen.exact.number import Exact, total
from reportgen.exact.terms import TooComplex
from reportgen.exact.text import factored

_TRIES, _PATIENCE_A_SYMBOL = 3000, 100


@dataclass(frozen=True)
class Order:
    """Every symbol is positive, and so is each of `positive`, such as L − a."""

    positive: tuple[Exact, ...] = ()

    def assuming(self, value: Exact) -> Order:
        return self if self.sign(value) == 1 else Order((*self.positive, value))

    def sign(self, value: Exact) -> int | None:
        """1, 0 or −1 where that holds for all allowed values of the symbols; None if it is not proved."""
        sign = plain_sign(value)
        if sign is not None:
            return sign
        product = factored(value)
        factors = [(Exact.of_atom(atom), power) for atom, power in product.powers]
        factors += [(Exact.of_terms(terms), power) for terms, power in product.sums]
        sign = 1 if product.number > 0 else -1
        for factor, power in factors:
            if power % 2:
                own = self._sign_of_factor(factor)
                if own is None:
                    return None
                sign *= own
        return sign

    def _sign_of_factor(self, factor: Exact) -> int | None:
        if (sign := plain_sign(factor)) is not None:
            return sign
        try:
            for known in self.positive:
                if known.symbols >= factor.symbols and (sign := plain_sign(factor / known)) is not None:
                    return sign
            for change in self._changes:
                factor = substitute(factor, change)
        except (TooComplex, ValueError, ZeroDivisionError):
            return None
        return plain_sign(factor)

    @cached_property
    def _changes(self) -> list[dict[str, Exact]]:
        """Changes of variable, such as L → a + L, after which the assumptions hold by themselves."""
        changes: list[dict[str, Exact]] = []
        for value in self.positive:
            try:
                for change in changes:
                    value = substitute(value, change)
            except (TooComplex, ValueError, ZeroDivisionError):
                continue
            if plain_sign(value) is None and plain_sign(value / value.numerator) == 1:
                changes.append(_making_positive(value.numerator))
        return changes

    def sample(self, symbols: Iterable[str], start: Mapping[str, Fraction]) -> dict[str, Fraction] | None:
        """Numbers for the symbols that keep the order, at or near `start`; None if none is found."""
        rng = random.Random(0)
        names = sorted({*symbols, *(name for value in self.positive for name in value.symbols)})
        best = {name: start.get(name, Fraction(rng.randrange(1100, 2900), 1000)) for name in names}
        ordered = sorted({name for value in self.positive for name in value.symbols})
        score, last_gain = self._room(best), 0
        for attempt in range(_TRIES):
            if score >= 0.5 * len(self.positive) or attempt - last_gain > _PATIENCE_A_SYMBOL * len(ordered):
                break
            name = rng.choice(ordered or names)
            moved = Fraction(f"{float(best[name]) * 2 ** rng.gauss(0, 0.6):.4g}")
            if (room := self._room(best | {name: moved})) > score:
                last_gain = attempt if room > score + 1e-3 or room < 0 else last_gain
                best, score = best | {name: moved}, room
        return best if self.holds(best) else None

    def holds(self, sample: Mapping[str, Fraction]) -> bool:
        try:
            return all(value.at(sample) > 0 for value in self.positive)
        except ArithmeticError:
            return False

    def _room(self, sample: Mapping[str, Fraction]) -> float:
        """Half a point for each gap that is wide enough to draw; less for a narrow or negative one."""
        score = 0.0
        for value in self.positive:
            try:
                size = sum(
                    abs(Exact.of_terms({m: c}, value.below).at(sample)) for m, c in value.terms.items()
                )
                share = value.at(sample) / size
            except ArithmeticError:
                share = -1
            score += min(2 * share, 0.5) if share > 0 else 10 * share - 1
        return score


def _making_positive(value: Exact) -> dict[str, Exact]:
    """A change that maps all positive symbols onto those that make `value` positive, if one is known."""
    if any(atom.argument is not None for atom in value.atoms):
        return {}
    gains = Exact.of_terms({m: c for m, c in value.terms.items() if c > 0})
    losses = gains - value
    for name in sorted(gains.symbols - losses.symbols):
        symbol = Exact.symbol(name)
        if name not in (gains / symbol).symbols:
            return {name: symbol + losses / (gains / symbol)}
    slopes = {
        name: (losses.coefficients(name) or {}).get(1, Exact()) for name in losses.symbols - gains.symbols
    }
    linear = total(slope * Exact.symbol(name) for name, slope in slopes.items())
    if linear != losses or any(slope.symbols for slope in slopes.values()):
        return {}
    return {name: gains * Exact.symbol(name) / (1 + losses) for name in slopes}
