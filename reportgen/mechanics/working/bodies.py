"""The rigid parts of a determinate structure, and the forces that link them."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass
from typing import Literal

from reportgen.exact import Exact
from reportgen.mechanics.equilibrium import Equilibrium, Forces
from reportgen.mechanics.layout import Segment
from reportgen.model.geometry import RIGHT, UP, Vector
from reportgen.model.problem import EndAction, Redundant
from reportgen.model.structure import Node, Restraint

# Where a force can act: on a node, or on a segment's end that is parted from its node.
Site = Node | tuple[Segment, Node]


def node_of(site: Site) -> Node:
    return site if isinstance(site, Node) else site[1]


@dataclass(frozen=True)
class Pull:
    """What a link's positive value does at one site: a force along `direction`, or a couple of `turn`."""

    site: Site
    direction: Vector | None
    turn: int = 0

    @property
    def opposite(self) -> tuple[Vector | None, int]:
        return (-self.direction if self.direction else None), -self.turn


@dataclass(frozen=True)
class Connection:
    """One component of what a node puts on a segment's parted end."""

    segment: Segment
    node: Node
    component: Literal["x", "y", "m", "n", "v"]


@dataclass(frozen=True, eq=False)
class Link:
    """A reaction, a bar's force, or a component at a hinge. A `redundant` one is given, not found."""

    source: Restraint | Segment | Connection
    pulls: tuple[Pull, ...]
    redundant: Redundant | None = None

    def value(self, forces: Forces) -> Exact:
        source = self.source
        if isinstance(source, Restraint):
            return forces.reaction(source)
        if isinstance(source, Segment):
            return forces.bar(source)
        segment, node, component = source.segment, source.node, source.component
        if component == "x" or component == "y":
            resultant = forces.resultant(segment).at(segment.extent_at(node))
            return (resultant.x if component == "x" else resultant.y) * (1 if node is segment.start else -1)
        return forces.at_end(segment, node, component)


@dataclass(frozen=True, eq=False)
class Body:
    """A rigid part, or a pin that only bars meet."""

    sites: tuple[Site, ...]
    segments: tuple[Segment, ...]


class Bodies:
    def __init__(self, statics: Equilibrium) -> None:
        self.layout = layout = statics.layout
        self._released = {
            (layout.end_of(each.member, each.node), each.node, each.action): each
            for each in statics.redundants
            if isinstance(each, EndAction)
        }
        self._parted = {end for node in layout.nodes for end in self._parted_ends(node)}
        self.links = [self._reaction(restraint, statics) for restraint in layout.problem.restraints]
        for bar in layout.bars:
            along = bar.chord / bar.length
            pulls = (Pull(bar.start, along), Pull(bar.end, -along))
            self.links.append(Link(bar, pulls, bar.member if bar.member in statics.redundants else None))
        self.segments_at: dict[Site, list[Segment]] = {node: [] for node in layout.nodes}
        for segment in layout.bending:
            for node in (segment.start, segment.end):
                self.segments_at.setdefault(self.site(segment, node), []).append(segment)
                if (segment, node) in self._parted:
                    self.links += self._connections(segment, node)
        self.pulls_at: dict[Site, list[tuple[Link, Pull]]] = {site: [] for site in self.segments_at}
        for link in self.links:
            for pull in link.pulls:
                self.pulls_at[pull.site].append((link, pull))
        self.bodies: list[Body] = []
        self.body_at: dict[Site, Body] = {}
        for site in self.segments_at:
            if site not in self.body_at:
                self.bodies.append(body := self.reach(site))
                self.body_at |= dict.fromkeys(body.sites, body)

    def _parted_ends(self, node: Node) -> list[tuple[Segment, Node]]:
        """The ends that are hinged or released. The pin of a full hinge goes with one of its members."""
        bending = [segment for segment in self.layout.at_node[node] if segment.bends]
        released = [s for s in bending if any((s, node, action) in self._released for action in "mnv")]
        parted = [segment for segment in bending if segment.hinged_at(node) or segment in released]
        fixed = any(r.node is node and not r.direction for r in self.layout.problem.restraints)
        if len(parted) == len(bending) and not fixed:
            keeper = next((segment for segment in parted if segment not in released), None)
            parted = [segment for segment in parted if segment is not keeper]
        return [(segment, node) for segment in parted]

    @staticmethod
    def _reaction(restraint: Restraint, statics: Equilibrium) -> Link:
        pull = (
            Pull(restraint.node, restraint.direction.vector)
            if restraint.direction
            else Pull(restraint.node, None, 1)
        )
        return Link(restraint, (pull,), restraint if restraint in statics.redundants else None)

    def _connections(self, segment: Segment, node: Node) -> Iterable[Link]:
        site, way = (segment, node), -1 if node is segment.start else 1
        pulls: dict[Literal["x", "y", "m", "n", "v"], Pull] = {"x": Pull(site, RIGHT), "y": Pull(site, UP)}
        if any((segment, node, action) in self._released for action in "nv"):
            outward = segment.tangent.at(segment.extent_at(node)) * way
            pulls = {"n": Pull(site, outward), "v": Pull(site, -outward.left)}
        if not segment.hinged_at(node):
            pulls["m"] = Pull(site, None, way)
        for component, pull in pulls.items():
            redundant = next(
                (r for key, r in self._released.items() if key == (segment, node, component)), None
            )
            yield Link(Connection(segment, node, component), (pull, Pull(node, *pull.opposite)), redundant)

    def site(self, segment: Segment | None, node: Node) -> Site:
        return (segment, node) if segment and (segment, node) in self._parted else node

    def reach(self, start: Site, without: Segment | None = None) -> Body:
        """Everything that is rigidly joined to a site, other than through one segment."""
        sites, segments, waiting = {start: None}, dict[Segment, None](), [start]
        while waiting:
            site = waiting.pop()
            for segment in self.segments_at[site]:
                if segment is not without and segment not in segments:
                    segments[segment] = None
                    onward = self.site(segment, segment.other(node_of(site)))
                    waiting.append(onward)
                    sites[onward] = None
        return Body(tuple(sites), tuple(segments))

    def joined(self, bodies: Iterable[Body]) -> Body:
        bodies = list(bodies)
        return Body(
            tuple(s for body in bodies for s in body.sites),
            tuple(s for body in bodies for s in body.segments),
        )

    def outer_pulls(self, body: Body) -> list[tuple[Link, Pull]]:
        """What the rest of the world does to a free body."""
        inside = set(body.sites)
        return [
            (link, pull)
            for site in body.sites
            for link, pull in self.pulls_at[site]
            if len(link.pulls) == 1 or not all(each.site in inside for each in link.pulls)
        ]
