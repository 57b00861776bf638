"""One load case worked through: its reactions, hinge forces and bar forces."""

from __future__ import annotations

from collections.abc import Collection
from dataclasses import dataclass
from functools import cached_property

from reportgen.exact import Exact
from reportgen.mechanics.equilibrium import Forces
from reportgen.mechanics.layout import Segment
from reportgen.mechanics.profile import Field
from reportgen.mechanics.working.bodies import Bodies, Body, Link, node_of
from reportgen.mechanics.working.inspection import IdleBars, idle_bars, symmetric
from reportgen.mechanics.working.planner import Balance, Planner, Step
from reportgen.mechanics.working.pushes import Push, Spread, distributed_loads, link_push, point_loads
from reportgen.mechanics.working.terms import Resolver, Term
from reportgen.model.geometry import CLOCKWISE, RIGHT, UP, Vector
from reportgen.model.structure import Restraint


@dataclass(frozen=True)
class Statics:
    """`wanted` are the links that the sheet goes on to use; None means all."""

    planner: Planner
    forces: Forces
    wanted: Collection[Link] | None = None

    @property
    def bodies(self) -> Bodies:
        return self.planner.bodies

    @cached_property
    def values(self) -> dict[Link, Exact]:
        return {link: link.value(self.forces) for link in self.bodies.links}

    def sense(self, link: Link) -> int:
        """−1 where an unknown is drawn against its link, so that it comes out positive. Bars always pull."""
        sign = self.bodies.layout.problem.order.sign(self.values[link])
        return -1 if sign == -1 and not isinstance(link.source, Segment) else 1

    @cached_property
    def unloaded_sideways(self) -> list[Link]:
        """The horizontal links of a straight beam that nothing loads along its length."""
        case, links = self.forces.case, self.bodies.links
        sideways = [link for link in links if (way := link.pulls[0].direction) and way.x]
        patches = (patch for patches in case.patches.values() for patch in patches)
        loaded = any(force.direction.x for force in case.forces) or any(
            patch.direction.x for patch in patches
        )
        sloping = any((way := link.pulls[0].direction) and way.y for link in sideways)
        if (
            self.bodies.layout.problem.kind != "beam"
            or loaded
            or sloping
            or any(self.values[k] for k in sideways)
        ):
            return []
        return sideways

    @cached_property
    def unneeded_reactions(self) -> list[Link]:
        """The three reactions of a structure whose loads balance one another."""
        links = [link for link in self.bodies.links if isinstance(link.source, Restraint)]
        unknown = [link for link in links if not link.redundant]
        return unknown if len(unknown) == 3 and not any(self.values[link] for link in links) else []

    @property
    def wants_bars(self) -> bool:
        return self.wanted is None or any(isinstance(link.source, Segment) for link in self.wanted)

    @cached_property
    def idle(self) -> list[IdleBars]:
        if not self.wants_bars:
            return []
        cut = {link for link in self.bodies.links if link.redundant and not self.values[link]}
        return idle_bars(self.bodies, self.forces, cut)

    @cached_property
    def steps(self) -> list[Step]:
        known = (
            [link for link in self.bodies.links if link.redundant]
            + self.unloaded_sideways
            + self.unneeded_reactions
        )
        return self.planner.plan([*known, *(bar for each in self.idle for bar in each.bars)], self.wanted)

    @cached_property
    def twins(self) -> tuple[Link, Link] | None:
        """The two vertical reactions, if symmetry gives them at once."""
        alone = [s for s in self.steps if len(s.balances) == 1 and s.balances[0].free is self.planner.whole]
        found = [step.found[0] for step in alone if step.found[0].pulls[0].direction == UP]
        others = [
            k
            for k in self.bodies.links
            if isinstance(k.source, Restraint) and k not in found and self.values[k]
        ]
        if (
            len(found) != 2
            or others
            or not self.values[found[0]]
            or self.values[found[0]] != self.values[found[1]]
        ):
            return None
        first, second = sorted(found, key=self.bodies.links.index)
        return (first, second) if symmetric(self.forces, *(node_of(k.pulls[0].site) for k in found)) else None

    def loads_on(self, body: Body) -> list[Push | Spread]:
        case = self.forces.case
        return [*point_loads(self.bodies, body, case), *distributed_loads(self.bodies, body, case)]

    def pivot(self, balance: Balance) -> Vector:
        if balance.pivot is not None or balance.meeting is None:
            return balance.pivot.at if balance.pivot else Vector()
        (p, a), (q, b) = ((node_of(pull.site).at, pull.direction or RIGHT) for pull in balance.meeting)
        return p + a * ((q - p).cross(b) / a.cross(b))

    def terms(self, balance: Balance, unknown: Collection[Link]) -> list[Term]:
        """The equation's terms, with moments positive clockwise."""
        pushes = self.loads_on(balance.free.body)
        for link, pull in balance.free.pulls:
            size = Exact(self.sense(link)) if link in unknown else self.values[link]
            pushes.append(link_push(link, pull, size, link in unknown))
        resolver = Resolver(self.planner.sample)
        pushes = in_reading_order(pushes, resolver, 1)
        if balance.axis is not None:
            return list(resolver.along(pushes, Field.of(balance.axis)))
        return list(resolver.about(pushes, Field.of(self.pivot(balance)), CLOCKWISE))


def in_reading_order(pushes: list[Push | Spread], resolver: Resolver, way: int) -> list[Push | Spread]:
    """From left to right, or with `way` of −1 from right to left."""

    def place(push: Push | Spread) -> tuple[float, float]:
        at, t = (push.at, resolver.probe) if isinstance(push, Push) else (push.path, resolver.probe / 2)
        return way * round(at.x.numeric(resolver.sample)(t), 9), at.y.numeric(resolver.sample)(t)

    return sorted(pushes, key=place)
