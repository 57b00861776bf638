"""The terms of an equilibrium equation, each a sign and a product of positive factors."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from dataclasses import dataclass

from reportgen.exact import Exact, Sample
from reportgen.mechanics.profile import Field, Profile
from reportgen.mechanics.working.bodies import Link
from reportgen.mechanics.working.pushes import Push, Spread
from reportgen.model.geometry import Vector


@dataclass(frozen=True)
class Slant:
    """The size of a sloping unit vector's horizontal or vertical part."""

    direction: Vector
    horizontal: bool
    degrees: Exact | None
    size: Exact


@dataclass(frozen=True)
class Summed:
    """The integral of a spread load, times its arm if it has one: `inner` in its variable plus `outer`."""

    spread: Spread
    weight: Profile
    inner: Profile | None = None
    outer: Profile | None = None


Factor = Profile | Slant | Summed


@dataclass(frozen=True)
class Term:
    sign: int
    factors: tuple[Factor, ...]
    unknown: Link | None = None

    @property
    def coefficient(self) -> Exact:
        """What multiplies the unknown, in an equation of a whole body."""
        product = Exact(self.sign)
        for factor in self.factors:
            assert not isinstance(factor, Summed)
            product *= factor.size if isinstance(factor, Slant) else factor.start
        return product


class Resolver:
    """Resolves forces. `probe` is a value of x within the segment, at which the factors are positive."""

    def __init__(self, sample: Sample, probe: float = 0.0) -> None:
        self.sample, self.probe = sample, probe

    def _sign(self, profile: Profile, at: float | None = None) -> int:
        return -1 if profile.numeric(self.sample)(self.probe if at is None else at) < 0 else 1

    def _term(self, sign: int, push: Push, *more: Profile | Slant) -> Iterator[Term]:
        factors: list[Factor] = []
        for index, factor in enumerate((*push.size, *more)):
            if isinstance(factor, Profile):
                if not factor:
                    return
                own = self._sign(factor)
                sign, factor = sign * own, factor * own
            if index or push.unknown is None:
                factors.append(factor)
        yield Term(sign, tuple(factors), push.unknown)

    def along(self, pushes: Iterable[Push | Spread], axis: Field) -> Iterator[Term]:
        horizontal, upright = not axis.y, not axis.x
        for push in pushes:
            share = Field.of(push.direction).dot(axis) if push.direction else Profile()
            if not share or push.direction is None:
                continue
            sign, whole = self._sign(share), share.constant in (1, -1)
            if isinstance(push, Spread):
                own = self._sign(push.weight, self._middle(push))
                yield Term(sign * own, (*(() if whole else (share * sign,)), Summed(push, push.weight * own)))
            elif whole:
                yield from self._term(sign, push)
            elif horizontal or upright:
                yield from self._term(
                    sign, push, Slant(push.direction, horizontal, push.degrees, share.start * sign)
                )
            else:
                yield from self._term(1, push, share)

    def about(self, pushes: Iterable[Push | Spread], pivot: Field, turn: int) -> Iterator[Term]:
        for push in pushes:
            if isinstance(push, Spread):
                yield self._spread_about(push, pivot, turn)
            elif push.direction is None:
                yield from self._term(turn, push)
            else:
                yield from self._force_about(push, push.direction, push.at - pivot, turn)

    def _force_about(self, push: Push, way: Vector, arm: Field, turn: int) -> Iterator[Term]:
        lever = arm.cross(Field.of(way))
        if not lever or not (way.x and way.y) or not arm.dot(Field.of(way)):
            yield from self._term(turn, push, lever)
            return
        across, up = (self._sign(Profile.of(part)) for part in (way.x, way.y))
        yield from self._term(turn * up, push, Slant(way, False, push.degrees, way.y * up), arm.x)
        yield from self._term(-turn * across, push, Slant(way, True, push.degrees, way.x * across), arm.y)

    def _middle(self, spread: Spread) -> float:
        return spread.upper.numeric(self.sample)(self.probe) / 2

    def _spread_about(self, spread: Spread, pivot: Field, turn: int) -> Term:
        way, middle = Field.of(spread.direction), self._middle(spread)
        inner, outer = spread.path.cross(way), -pivot.cross(way)
        fixed = inner.coefficient(0)
        inner, outer = inner - fixed, outer + fixed
        arm = -1 if inner.numeric(self.sample)(middle) + outer.numeric(self.sample)(self.probe) < 0 else 1
        own = self._sign(spread.weight, middle)
        return Term(turn * arm * own, (Summed(spread, spread.weight * own, inner * arm, outer * arm),))
