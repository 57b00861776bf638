"""Which free body to take next, and which of its equations. Floats decide, but are never printed."""

from __future__ import annotations

from collections.abc import Collection, Iterator, Sequence
from dataclasses import dataclass
from itertools import combinations
from typing import Literal

from reportgen.mechanics.layout import Segment
from reportgen.mechanics.working.bodies import Bodies, Body, Link, Pull, node_of
from reportgen.model.geometry import RIGHT, UP, Vector
from reportgen.model.structure import Node

_NIL = 1e-9
_MOST_BARS_TO_SEARCH = 24


@dataclass(frozen=True, eq=False)
class FreeBody:
    kind: Literal["whole", "part", "joint", "section"]
    body: Body
    pulls: tuple[tuple[Link, Pull], ...]


@dataclass(frozen=True, eq=False)
class Balance:
    """The forces along `axis`, or the moments about `pivot`, with the coefficient of each link in it.

    A pivot that is no node is where the lines of the two `meeting` forces cross.
    """

    free: FreeBody
    axis: Vector | None
    pivot: Node | None
    coefficients: dict[Link, float]
    meeting: tuple[Pull, Pull] | None = None


@dataclass(frozen=True)
class Step:
    """Equations that are solved together, nearly always just one, and the links that they give."""

    balances: tuple[Balance, ...]
    found: tuple[Link, ...]


class Planner:
    def __init__(self, bodies: Bodies) -> None:
        self.bodies, problem = bodies, bodies.layout.problem
        self.sample, self.truss = problem.sample, problem.kind == "truss"
        self.places = {node: complex(*node.at.at(self.sample)) for node in bodies.layout.nodes}
        self.size = max(abs(place - self.places[problem.nodes[0]]) for place in self.places.values())
        pulls = [pull for link in bodies.links for pull in link.pulls if pull.direction]
        self._directions = {id(p): complex(*p.direction.at(self.sample)) for p in pulls if p.direction}
        self.whole = self._free("whole", bodies.joined(bodies.bodies))
        parts = [self._free("part" if len(body.sites) > 1 else "joint", body) for body in bodies.bodies]
        self.parts = sorted(parts, key=lambda free: free.kind != "joint") if len(parts) > 1 else []

    def _free(self, kind: Literal["whole", "part", "joint", "section"], body: Body) -> FreeBody:
        return FreeBody(kind, body, tuple(self.bodies.outer_pulls(body)))

    def plan(self, known: Collection[Link], wanted: Collection[Link] | None = None) -> list[Step]:
        """Steps to the wanted links, or to all. A truss goes without its reactions where it can."""
        if not self.truss:
            return self._steps(set(known), [self.whole, *self.parts], wanted)
        plans = []
        for joints in (self.parts, self.parts[::-1]):
            alone = self._steps(set(known), [*joints, self.whole], wanted)
            plans += [alone] if all(b.free is not self.whole for step in alone for b in step.balances) else []
        plans += [
            self._steps(set(known), [self.whole, *joints], wanted)
            for joints in (self.parts, self.parts[::-1])
        ]
        return min(plans, key=lambda steps: len({id(b.free) for step in steps for b in step.balances}))

    def _steps(
        self, known: set[Link], frees: Sequence[FreeBody], wanted: Collection[Link] | None
    ) -> list[Step]:
        steps: list[Step] = []
        left = set(self.bodies.links if wanted is None else wanted) - known
        while left:
            frees = [free for free in frees if any(link not in known for link, _ in free.pulls)]
            for step in self._next(frees, known):
                steps.append(step)
                known.update(step.found)
                left.difference_update(step.found)
        return steps if wanted is None else _leading_to(steps, set(wanted))

    def _next(self, frees: Sequence[FreeBody], known: set[Link]) -> list[Step]:
        paired: list[Step] = []
        for free in frees:
            unknown = {link for link, _ in free.pulls if link not in known}
            # A joint whose two equations go together waits for one whose equations do not.
            if len(unknown) <= self._freedoms(free) and (free.kind == "joint" or not paired):
                steps = self._solving(free, known, together=True)
                if sum(len(step.found) for step in steps) == len(unknown):
                    if free.kind != "joint" or len(steps) == len(unknown):
                        return steps
                    paired = paired or steps
        if paired:
            return paired
        for free in frees:
            if steps := self._solving(free, known):
                return steps
        sections = self._sections(known)
        for free in sections:
            if steps := self._solving(free, known):
                return steps
        return [self._pair([*frees, *sections], known) or self._all_at_once(frees, known)]

    def _freedoms(self, free: FreeBody) -> int:
        return 2 if free.kind == "joint" and all(pull.direction for _, pull in free.pulls) else 3

    def _solving(self, free: FreeBody, known: set[Link], together: bool = False) -> list[Step]:
        """All that one free body gives, an unknown at a time."""
        known, steps = set(known), list[Step]()
        while any(link not in known for link, _ in free.pulls):
            singles = (b for b in self._balances(free, known) if len(b.coefficients.keys() - known) == 1)
            ties = not self.truss and any(
                isinstance(link.source, Segment) and link not in known for link, _ in free.pulls
            )
            options = list(singles) if ties else [*filter(None, [next(singles, None)])]
            found = [(b, next(link for link in b.coefficients if link not in known)) for b in options]
            step = None
            if found:
                balance, link = min(found, key=lambda option: not isinstance(option[1].source, Segment))
                step = Step((balance,), (link,))
            elif together:
                step = self._pair([free], known)
            if step is None:
                break
            steps.append(step)
            known.update(step.found)
        return steps

    def _balances(self, free: FreeBody, known: set[Link]) -> Iterator[Balance]:
        """The body's equations, from the most natural to the least."""
        yield self.along(free, RIGHT)
        yield self.along(free, UP)
        forces = [pull for link, pull in free.pulls if link not in known and pull.direction]
        if self._freedoms(free) == 3:
            couples = [pull for link, pull in free.pulls if link not in known and not pull.direction]
            nodes = [node_of(pull.site) for pull in forces or couples]
            far = [node_of(p.site) for link, _ in free.pulls if link not in known for p in link.pulls]
            for node in dict.fromkeys([*sorted(nodes, key=nodes.count, reverse=True), *far]):
                yield self._about(free, node)
            for pair in combinations(forces, 2) if len(forces) <= 4 else ():
                if (point := self._crossing(*pair)) is not None:
                    near = [n for n, place in self.places.items() if abs(place - point) < _NIL * self.size]
                    yield self._about(free, near[0]) if near else self._about(free, None, point, pair)
        for first, second in combinations(forces, 2) if len(forces) == 3 else ():
            if first.direction and self._crossing(first, second) is None:
                yield self.along(free, first.direction.left)

    def _crossing(self, first: Pull, second: Pull) -> complex | None:
        a, b = self._directions[id(first)], self._directions[id(second)]
        p, q = self.places[node_of(first.site)], self.places[node_of(second.site)]
        return None if abs(_cross(a, b)) < _NIL else p + a * _cross(q - p, b) / _cross(a, b)

    def along(self, free: FreeBody, axis: Vector) -> Balance:
        way = complex(*axis.at(self.sample))
        shares = {link: (self._directions.get(id(pull), 0j) / way).real for link, pull in free.pulls}
        return Balance(free, axis, None, {link: share for link, share in shares.items() if abs(share) > _NIL})

    def _about(
        self, free: FreeBody, node: Node | None, point: complex = 0j, meeting: tuple[Pull, Pull] | None = None
    ) -> Balance:
        point = self.places[node] if node else point
        arms = {
            link: pull.turn
            or _cross(self.places[node_of(pull.site)] - point, self._directions[id(pull)]) / self.size
            for link, pull in free.pulls
        }
        return Balance(
            free, None, node, {link: arm for link, arm in arms.items() if abs(arm) > _NIL}, meeting
        )

    def _pair(self, frees: Sequence[FreeBody], known: set[Link]) -> Step | None:
        """Two equations in the same two unknowns."""
        seen: dict[frozenset[Link], Balance] = {}
        for balance in (balance for free in frees for balance in self._balances(free, known)):
            unknown = [link for link in balance.coefficients if link not in known]
            if len(unknown) == 2:
                other = seen.setdefault(frozenset(unknown), balance)
                a, b = (complex(*(each.coefficients[link] for link in unknown)) for each in (other, balance))
                if abs(_cross(a, b)) > 1e3 * _NIL * abs(a) * abs(b):
                    return Step((other, balance), tuple(unknown))
        return None

    def _all_at_once(self, frees: Sequence[FreeBody], known: set[Link]) -> Step:
        unknown = [link for link in self.bodies.links if link not in known]
        chosen, basis = [], list[tuple[Link, dict[Link, float]]]()
        for free in [free for free in frees if free is not self.whole] or frees:
            moments = [self._about(free, node_of(free.body.sites[0]))] if self._freedoms(free) == 3 else []
            for balance in (self.along(free, RIGHT), self.along(free, UP), *moments):
                row = {link: share for link, share in balance.coefficients.items() if link not in known}
                for link, other in basis:
                    if multiple := row.get(link):
                        row = {k: row.get(k, 0) - multiple * other.get(k, 0) for k in row | other}
                lead = max(row, key=lambda link: abs(row[link]), default=None)
                if lead and abs(row[lead]) > _NIL:
                    basis.append((lead, {link: share / row[lead] for link, share in row.items()}))
                    chosen.append(balance)
        return Step(tuple(chosen), tuple(unknown))

    def _sections(self, known: set[Link]) -> list[FreeBody]:
        """Groups of bodies that few unknowns hold: the sides of a straight cut, or of any three links."""
        bodies, body_at = self.bodies.bodies, self.bodies.body_at
        groups: dict[frozenset[Body], None] = {}
        for axis in (1, 1j):
            line = sorted(
                bodies,
                key=lambda b: sum((self.places[node_of(s)] / axis).real for s in b.sites) / len(b.sites),
            )
            for cut in range(2, len(line)):
                groups |= dict.fromkeys([frozenset(line[:cut]), frozenset(line[-cut:])])
        joining = [link for link in self.bodies.links if link not in known and len(link.pulls) == 2]
        for cut_links in combinations(joining, 3) if len(joining) <= _MOST_BARS_TO_SEARCH else ():
            group_of = {body: frozenset([body]) for body in bodies}
            for link in joining:
                if link not in cut_links:
                    merged = group_of[body_at[link.pulls[0].site]] | group_of[body_at[link.pulls[1].site]]
                    group_of |= dict.fromkeys(merged, merged)
            groups |= dict.fromkeys(group for group in group_of.values() if 1 < len(group) < len(bodies))
        frees = [
            self._free("section", self.bodies.joined(b for b in bodies if b in group)) for group in groups
        ]

        def effort(free: FreeBody) -> tuple[int, int]:
            return sum(link not in known for link, _ in free.pulls), len(free.pulls)

        return sorted(
            (free for free in frees if 0 < effort(free)[0] <= 4),
            key=lambda f: (effort(f)[0] > 3, effort(f)[1]),
        )


def _cross(a: complex, b: complex) -> float:
    return a.real * b.imag - a.imag * b.real


def _leading_to(steps: list[Step], wanted: set[Link]) -> list[Step]:
    """Only the steps that the wanted links rest on, and what else their joints or the whole body give."""
    needed = set()
    for step in reversed(steps):
        if wanted.intersection(step.found):
            needed.add(step)
            wanted.update(link for balance in step.balances for link in balance.coefficients)
    drawn = {b.free for step in needed for b in step.balances if b.free.kind in ("whole", "joint")}
    kept, skipped = [], set[Link]()
    for step in steps:
        if step in needed or all(
            b.free in drawn and skipped.isdisjoint(b.coefficients) for b in step.balances
        ):
            kept.append(step)
        else:
            skipped.update(step.found)
    return kept
