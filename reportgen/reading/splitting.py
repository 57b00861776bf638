"""Members as typed, split at the nodes that they pass through."""

from __future__ import annotations

import cmath
import math
from bisect import bisect_left, bisect_right
from itertools import pairwise

from reportgen.exact import Exact, Order, Sample, angle_of
from reportgen.model.geometry import COUNTERCLOCKWISE, Vector
from reportgen.model.section import Section
from reportgen.model.structure import Circle, Member, Node, joined_name
from reportgen.reading.faults import Fault
from reportgen.reading.members import Typed
from reportgen.reading.nodes import Nodes
from reportgen.reading.ordering import along

# As a share of a member's length: how far off its line a node with rounded coordinates may lie.
_NEAR = 1e-3


class Splitter:
    """Finds the nodes along a member. Floats pick the few candidates, and exact values decide."""

    def __init__(self, nodes: Nodes, order: Order, sample: Sample) -> None:
        self.order, self.sample = order, sample
        self.points = {node: complex(*node.at.at(sample)) for node in nodes}
        self.by_x = sorted(nodes, key=lambda node: self.points[node].real)
        self.xs = [self.points[node].real for node in self.by_x]
        self.near_misses: dict[Node, Typed] = {}

    def whole_beam(self, nodes: Nodes, section: Section) -> Typed:
        first, second, *others = nodes
        for node in others:
            if (second.at - first.at).cross(node.at - first.at):
                raise Fault("not_straight", nodes.lines[node.name], name=node.name)
        ordered = sorted(nodes, key=lambda node: along(first, second, node).decimal(self.sample))
        return Typed("beam", ordered[0], ordered[-1], section, nodes.lines[first.name])

    def split(self, typed: Typed) -> list[Member]:
        """The members between neighbouring nodes, in the way that they run."""
        if typed.centre is not None:
            return self._arcs(typed, typed.centre)
        first, second = typed.first, typed.second
        inner = self._between(typed)
        if typed.kind == "bar" and inner:
            names = (joined_name(a.name, b.name) for a, b in pairwise((first, *inner, second)))
            raise Fault("bar_through_node", bar=typed.name, node=inner[0].name, bars=", ".join(names))
        chain = [first, *inner, second]
        if typed.kind == "beam":
            chain.sort(key=lambda node: along(first, second, node).decimal(self.sample))
        return [
            Member(typed.kind, start, end, (end.at - start.at).length(self.order), typed.section)
            for start, end in pairwise(chain)
        ]

    def _between(self, typed: Typed) -> list[Node]:
        first, second = typed.first, typed.second
        start, end = self.points[first], self.points[second]
        slack, found = _NEAR * abs(end - start), {}
        low, high = sorted((start.real, end.real))
        for node in self.by_x[bisect_left(self.xs, low - slack) : bisect_right(self.xs, high + slack)]:
            share = (self.points[node] - start) / (end - start)
            if abs(share.imag) <= _NEAR and 0 < share.real < 1 and node not in (first, second):
                if not (gap := (second.at - first.at).cross(node.at - first.at)):
                    found[node] = share.real
                elif not gap.symbols and _NEAR < share.real < 1 - _NEAR and typed.kind == "beam":
                    self.near_misses[node] = typed
        return sorted(found, key=found.__getitem__)

    def _arcs(self, typed: Typed, centre: Vector) -> list[Member]:
        start, end = typed.first, typed.second
        first, second = start.at - centre, end.at - centre
        radius = first.length(self.order)
        if first.dot(first) != second.dot(second):
            distances = (_shown(each.length(self.order)) for each in (first, second))
            raise Fault("not_on_circle", arc=typed.name, first=next(distances), second=next(distances))
        turn = typed.turn or self.order.sign(first.cross(second))
        if not turn:
            raise Fault("which_turn", arc=typed.name)
        if turn == COUNTERCLOCKWISE:
            start, end = end, start

        def sweep(one: Node, other: Node) -> Exact:
            a, b = one.at - centre, other.at - centre
            return angle_of(a.dot(b), b.cross(a), self.order.sign)

        middle = complex(*centre.at(self.sample))
        rays = {node: (point - middle) / (self.points[start] - middle) for node, point in self.points.items()}
        angles = {
            node: -cmath.phase(ray) % math.tau for node, ray in rays.items() if abs(abs(ray) - 1) < 1e-6
        }
        inner = [
            node
            for node in sorted(angles.keys() - {start, end}, key=angles.__getitem__)
            if angles[node] < angles[end] and (node.at - centre).dot(node.at - centre) == radius * radius
        ]
        circles = [(a, b, Circle(centre, radius, sweep(a, b))) for a, b in pairwise((start, *inner, end))]
        return [Member("arc", a, b, radius * c.sweep, typed.section, circle=c) for a, b, c in circles]


def _shown(value: Exact) -> str:
    return repr(value) if value.symbols else f"{value.at():.8g}"
