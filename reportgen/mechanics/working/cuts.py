"""The cut through each segment: which side is kept, and what stands on it."""

from __future__ import annotations

from collections.abc import Collection, Sequence
from dataclasses import dataclass

from reportgen.mechanics.equilibrium import Action, Forces
from reportgen.mechanics.layout import Segment
from reportgen.mechanics.profile import Field, Profile
from reportgen.mechanics.working.bodies import Bodies, Body, Link, Pull
from reportgen.mechanics.working.pushes import Push, Spread, link_push, loads_up_to_cut, path_from, seen_from
from reportgen.mechanics.working.statics import Statics, in_reading_order
from reportgen.mechanics.working.terms import Resolver, Term
from reportgen.model.geometry import CLOCKWISE, UP
from reportgen.model.structure import Node

# On a long beam, a side with more forces than this gives way to the shear and moment just before it.
_MOST_FORCES = 7
# Any share of the length will do, so long as no coincidence is likely there.
_PROBE = 0.618033988749895


@dataclass(frozen=True, eq=False)
class Cut:
    """x runs from `origin`, and `side` is what lies behind it.

    If the segment `follows` another, that one's end forces stand for everything further back.
    """

    segment: Segment
    origin: Node
    side: Body
    pulls: tuple[tuple[Link, Pull], ...]
    follows: Segment | None = None

    @property
    def way(self) -> int:
        return 1 if self.origin is self.segment.start else -1

    def probe(self, forces: Forces) -> float:
        return _PROBE * self.segment.extent.value.at(forces.layout.problem.sample)

    def profile(self, forces: Forces, action: Action) -> Profile:
        return seen_from(self.segment, self.origin, forces.profile(self.segment, action))

    def axis(self, action: Action) -> Field:
        """The direction in which the forces on the side add up to N or V."""
        tangent = self.segment.tangent.mapped(lambda part: seen_from(self.segment, self.origin, part))
        return tangent * -self.way if action == "n" else tangent.left * self.way

    def pushes(self, statics: Statics) -> list[Push | Spread]:
        forces, at = statics.forces, Field.of(self.origin.at)
        pushes: list[Push | Spread] = []
        if self.follows:
            moment, shear = (forces.at_end(self.follows, self.origin, action) for action in ("m", "v"))
            pushes += [Push((Profile.of(-moment),), None, at), Push((Profile.of(shear),), UP, at)]
        pushes += [link_push(link, pull, statics.values[link], False) for link, pull in self.pulls]
        pushes += statics.loads_on(self.side)
        pushes += loads_up_to_cut(self.segment, self.origin, forces.case, statics.planner.sample)
        return [push for push in pushes if isinstance(push, Spread) or all(push.size)]

    def terms(self, statics: Statics, action: Action) -> list[Term]:
        """Terms that add up to the action."""
        resolver = Resolver(statics.planner.sample, self.probe(statics.forces))
        pushes = self.pushes(statics)
        if statics.bodies.layout.problem.kind == "beam":
            pushes = in_reading_order(pushes, resolver, self.way)
        if action == "m":
            return list(resolver.about(pushes, path_from(self.segment, self.origin), CLOCKWISE * self.way))
        return list(resolver.along(pushes, self.axis(action)))


def choose_cuts(
    bodies: Bodies, systems: Sequence[Statics], integrated: Collection[Segment] = ()
) -> list[Cut]:
    """Each segment's easier side: a free end if it has one, or else the fewer terms over all systems.

    A segment that is to be `integrated` has its origin at its start, unless only its other side is free.
    """
    layout, cuts, beam = bodies.layout, [], bodies.layout.problem.kind == "beam"
    may_follow = beam and all(system.unloaded_sideways for system in systems)
    for segment in layout.bending:
        options = []
        for origin in (segment.start, segment.end):
            side = bodies.reach(bodies.site(segment, origin), without=segment)
            cut = Cut(
                segment, origin, side, tuple(pull for site in side.sites for pull in bodies.pulls_at[site])
            )
            counts = [len(cut.pushes(system)) for system in systems]
            held = any(link.redundant is None for link, _ in cut.pulls)
            # Off a beam, many forces pass through the cut and add no term.
            terms = counts if beam else [len(cut.terms(system, "m")) for system in systems]
            effort = (origin is segment.end) if segment in integrated else sum(terms), sum(counts)
            options.append((held, effort, max(counts), cut))
        _, _, most, cut = min(options, key=lambda option: option[:2])
        before = [s for s in bodies.segments_at[bodies.site(segment, segment.start)] if s is not segment]
        if may_follow and most > _MOST_FORCES and before:
            start = segment.start
            cut = Cut(segment, start, Body((start,), ()), tuple(bodies.pulls_at[start]), before[0])
        cuts.append(cut)
    return cuts
