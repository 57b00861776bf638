"""The member tables: members as typed, then split at the nodes that they pass through."""

from __future__ import annotations

import re
from bisect import bisect_left, bisect_right
from dataclasses import dataclass
from itertools import pairwise
from typing import Literal, NamedTuple

from reportgen.exact import PI, Exact, Order, Sample, angle_of
from reportgen.model.geometry import Vector
from reportgen.model.section import Section
from reportgen.model.structure import Circle, Member, Node, joined_name
from reportgen.reading import limits, schema
from reportgen.reading.characters import plain_name
from reportgen.reading.entries import Entry, listed, scalar
from reportgen.reading.faults import Fault
from reportgen.reading.nodes import Nodes, read_point
from reportgen.reading.ordering import along
from reportgen.reading.scope import TURNS, Scope
from reportgen.reading.sections import implied_values, read_section

Kind = Literal["beam", "bar", "arc"]
_TABLES: dict[Kind, type] = {"beam": schema.Beams, "bar": schema.Bars, "arc": schema.Arcs}


@dataclass(frozen=True, eq=False)
class Typed:
    """A member as the file names it."""

    kind: Kind
    first: Node
    second: Node
    section: Section
    line: int
    centre: Vector | None = None
    turn: int | None = None

    @property
    def name(self) -> str:
        return joined_name(self.first.name, self.second.name)


class Listing(NamedTuple):
    """The members that the file lists, or else the section of the one beam that its nodes form."""

    members: list[Typed]
    section: Section | None
    whole: bool


def without_kind(text: str) -> tuple[str | None, str]:
    """Take the "arc" off "arc AB"."""
    found = re.fullmatch(r"(?i)(arc|bar|beam) (.+)", plain_name(text))
    return (found[1].lower(), found[2]) if found else (None, text)


def read_members(file: Entry, nodes: Nodes, scope: Scope) -> Listing:
    tables = [(kind, entry) for kind, shape in _TABLES.items() for entry in file.entries(f"{kind}s", shape)]
    values = implied_values(scope)
    if not tables:
        return Listing([], Section({}, values), True)
    if len(tables) == 1 and tables[0][0] == "beam" and "members" not in tables[0][1]:
        return Listing([], read_section(tables[0][1], scope, values), tables[0][1].whole)
    members: list[Typed] = []
    for kind, entry in tables:
        section = read_section(entry, scope, values)
        with file.faults.gathering(entry.line):
            centre = read_point(entry["centre"], "centre", scope) if kind == "arc" else None
            turn = TURNS[entry.word("turn", TURNS)] if "turn" in entry else None
            items = listed(entry["members"])
            if not items:
                raise Fault("no_value", key="members")
            if len(members) + len(items) > limits.MEMBERS:
                file.faults.add("too_many", entry["members"].line, what="members", most=limits.MEMBERS)
                file.faults.stop_if_any()
            for item in items:
                with file.faults.gathering(item.line):
                    first, second = nodes.ends(without_kind(scalar(item, "members").text)[1], item.line)
                    members.append(Typed(kind, first, second, section, item.line, centre, turn))
    typed = sum(len(listed(entry["members"])) if "members" in entry else 1 for _, entry in tables)
    return Listing(members, None, len(members) == typed)


class Splitter:
    """Finds the nodes along a member. Floats pick the few candidates, and exact values decide."""

    def __init__(self, nodes: Nodes, order: Order, sample: Sample) -> None:
        self.order, self.sample = order, sample
        self.points = {node: node.at.at(sample) for node in nodes}
        self.by_x = sorted(nodes, key=self.points.__getitem__)
        self.xs = [self.points[node][0] for node in self.by_x]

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
        inner = self._between(first, second)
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

    def _between(self, first: Node, second: Node) -> list[Node]:
        (x1, y1), (x2, y2) = self.points[first], self.points[second]
        square = (x2 - x1) ** 2 + (y2 - y1) ** 2
        slack = 1e-6 * square**0.5
        found = []
        low, high = bisect_left(self.xs, min(x1, x2) - slack), bisect_right(self.xs, max(x1, x2) + slack)
        for node in self.by_x[low:high]:
            x, y = self.points[node]
            share = ((x - x1) * (x2 - x1) + (y - y1) * (y2 - y1)) / square
            near = abs((x2 - x1) * (y - y1) - (y2 - y1) * (x - x1)) <= 1e-6 * square
            if near and 0 < share < 1 and node not in (first, second):
                found.append((share, node))
        chord = second.at - first.at
        return [
            node for _, node in sorted(found, key=lambda item: item[0]) if not chord.cross(node.at - first.at)
        ]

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
        if turn == TURNS["counterclockwise"]:
            start, end = end, start

        def sweep(one: Node, other: Node) -> Exact:
            a, b = one.at - centre, other.at - centre
            return angle_of(a.dot(b), b.cross(a), self.order.sign) if one is not other else 0 * PI

        on_circle = [
            node for node in self.by_x if (node.at - centre).dot(node.at - centre) == radius * radius
        ]
        angles = {node: sweep(start, node).at(self.sample) for node in on_circle}
        chain = sorted((node for node in on_circle if angles[node] <= angles[end]), key=angles.__getitem__)
        circles = [(a, b, Circle(centre, radius, sweep(a, b))) for a, b in pairwise(chain)]
        return [Member("arc", a, b, radius * c.sweep, typed.section, circle=c) for a, b, c in circles]


def _shown(value: Exact) -> str:
    return repr(value) if value.symbols else f"{value.at():.8g}"
