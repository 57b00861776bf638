"""The structure cut into segments, at every point where a load, a section or a question changes things."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from itertools import chain, count, pairwise

from reportgen.exact import ONE, ZERO, Exact, angle_of
from reportgen.mechanics.profile import COS, SIN, UNIT, VARIABLE, Extent, Field
from reportgen.model.geometry import Vector
from reportgen.model.loads import Couple, DistributedLoad, PointLoad
from reportgen.model.problem import Problem
from reportgen.model.questions import Deflection, Rotation
from reportgen.model.structure import Member, Node, Place, joined_name


@dataclass(frozen=True, eq=False)
class Segment:
    """A bar, or a part of a member from `offset` along it. Its variable runs from its start."""

    member: Member
    start: Node
    end: Node
    offset: Exact
    length: Exact

    @property
    def name(self) -> str:
        return joined_name(self.start.name, self.end.name)

    @property
    def bends(self) -> bool:
        return self.member.bends

    def hinged_at(self, node: Node) -> bool:
        return node in (self.member.start, self.member.end) and self.member.hinged_at(node)

    def other(self, node: Node) -> Node:
        return self.end if node is self.start else self.start

    @cached_property
    def chord(self) -> Vector:
        return self.end.at - self.start.at

    @cached_property
    def scale(self) -> Exact:
        """Length for each unit of the variable: 1, or an arc's radius."""
        return self.member.circle.radius if self.member.circle else ONE

    @cached_property
    def extent(self) -> Extent:
        if (circle := self.member.circle) is None:
            return Extent(self.length)
        first, last = (self.start.at - circle.centre) / self.scale, (self.end.at - circle.centre) / self.scale
        return Extent(self.length / self.scale, last.cross(first), first.dot(last))

    @cached_property
    def path(self) -> Field:
        """The place of each point, from the start."""
        if (circle := self.member.circle) is None:
            return self.tangent * VARIABLE
        radial = self.start.at - circle.centre
        return Field.of(radial, COS - UNIT) - Field.of(radial.left, SIN)

    @cached_property
    def tangent(self) -> Field:
        if self.member.circle is None:
            return Field.of((self.member.end.at - self.member.start.at) / self.member.length)
        return self.path.mapped(lambda part: part.derivative()) * (1 / self.scale)

    def extent_at(self, node: Node) -> Extent:
        return Extent(ZERO) if node is self.start else self.extent


class Layout:
    """`nodes` are the problem's, followed by those added at cuts under names that it does not use."""

    def __init__(self, problem: Problem) -> None:
        self.problem = problem
        self.nodes: list[Node] = list(problem.nodes)
        self.segments: list[Segment] = []
        self.of_member: dict[Member, list[Segment]] = {}
        self.at_node: dict[Node, list[Segment]] = {}
        cuts: dict[Member, dict[Exact, Vector]] = {}
        for member, distance, point in _cuts(problem):
            if distance and distance != member.length:
                cuts.setdefault(member, {}).setdefault(distance, point or _point(member, distance))
        names = _free_names(problem)
        for member in _in_reading_order(problem):
            inner = sorted(cuts.get(member, {}).items(), key=lambda cut: cut[0].decimal(problem.sample))
            added = [(distance, Node(next(names), point)) for distance, point in inner]
            self.nodes += [node for _, node in added]
            for (near, start), (far, end) in pairwise(
                [(ZERO, member.start), *added, (member.length, member.end)]
            ):
                self._add(Segment(member, start, end, near, far - near))

    def _add(self, segment: Segment) -> None:
        self.segments.append(segment)
        self.of_member.setdefault(segment.member, []).append(segment)
        for node in (segment.start, segment.end):
            self.at_node.setdefault(node, []).append(segment)

    @cached_property
    def bending(self) -> list[Segment]:
        return [segment for segment in self.segments if segment.bends]

    @cached_property
    def bars(self) -> list[Segment]:
        return [segment for segment in self.segments if not segment.bends]

    def end_of(self, member: Member, node: Node) -> Segment:
        return self.of_member[member][0 if node is member.start else -1]

    def node_at(self, place: Place) -> Node:
        if place.node is not None or place.member is None:
            assert place.node is not None
            return place.node
        return next(
            segment.start for segment in self.of_member[place.member] if segment.offset == place.distance
        )

    def hinged_end(self, place: Place) -> Segment | None:
        """The segment whose end a place names, if that end turns apart from its node."""
        if place.node is None or place.member is None or not place.member.hinged_at(place.node):
            return None
        return self.end_of(place.member, place.node)


def _in_reading_order(problem: Problem) -> list[Member]:
    """A beam from the left, a frame along its members from its first end, and then the bars."""
    if problem.kind == "beam":
        return sorted(problem.members, key=lambda member: member.start.at.x.decimal(problem.sample))
    meeting: dict[Node, list[Member]] = {node: [] for node in problem.nodes}
    for member in (member for member in problem.members if member.bends):
        meeting[member.start].append(member)
        meeting[member.end].append(member)
    walked: dict[Member, None] = {}
    waiting = sorted(problem.nodes, key=lambda node: len(meeting[node]) != 1)[::-1]
    while waiting:
        if step := next((member for member in meeting[waiting[-1]] if member not in walked), None):
            walked[step] = None
            waiting.append(step.other(waiting[-1]))
        else:
            waiting.pop()
    return [*walked, *(member for member in problem.members if not member.bends)]


def _cuts(problem: Problem) -> Iterator[tuple[Member, Exact, Vector | None]]:
    targets = (target for question in problem.questions for _, target in question.parts)
    for thing in chain(problem.loads, targets):
        if isinstance(thing, PointLoad | Couple | Deflection | Rotation):
            if thing.place.member is not None and thing.place.distance is not None:
                yield thing.place.member, thing.place.distance, None
        elif isinstance(thing, DistributedLoad):
            for stretch in thing.stretches:
                member, circle = stretch.member, stretch.member.circle
                yield from ((member, stretch.start, None), (member, stretch.end, None))
                if circle is None or not thing.projected or thing.direction is None:
                    continue
                # The projection turns back where the arc runs along the load.
                radial = member.start.at - circle.centre
                for side in (thing.direction.vector.left, -thing.direction.vector.left):
                    distance = (
                        angle_of(radial.dot(side), side.cross(radial), problem.order.sign) * circle.radius
                    )
                    low, middle, high = (
                        each.at(problem.sample) for each in (stretch.start, distance, stretch.end)
                    )
                    if low < middle < high:
                        yield member, distance, circle.centre + side * circle.radius


def _point(member: Member, distance: Exact) -> Vector:
    if member.circle is None:
        return member.start.at + (member.end.at - member.start.at) * (distance / member.length)
    point = member.circle.centre + (member.start.at - member.circle.centre).turned(
        -distance / member.circle.radius
    )
    if any(atom.opaque for atom in point.x.atoms | point.y.atoms):
        return Vector(point.x.in_decimals(), point.y.in_decimals())
    return point


def _free_names(problem: Problem) -> Iterator[str]:
    """Letters that are neither nodes nor the usual symbols, in the case of the user's own."""
    taken = {node.name.upper() for node in problem.nodes} | {name.upper() for name in problem.values}
    letters = "CDEFGJKQSTWYZ"
    names = chain(letters, (f"K{number}" for number in count(1)))
    lower = all(node.name.islower() for node in problem.nodes)
    return (name.lower() if lower else name for name in names if name not in taken)
