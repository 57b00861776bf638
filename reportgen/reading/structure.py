"""The structure as a whole: its members joined and hinged, and runs and points found by name."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import replace
from itertools import accumulate, pairwise

from reportgen.exact import ZERO, Exact, Order, Sample
from reportgen.model.structure import Member, Node, Place, Run, joined_name
from reportgen.reading import limits, schema, vocabulary
from reportgen.reading.entries import Entry, scalar, several
from reportgen.reading.faults import AlreadyTold, Fault
from reportgen.reading.members import Typed, read_members, without_kind
from reportgen.reading.nodes import Nodes
from reportgen.reading.ordering import angle_symbols, assume_order, starting_sample
from reportgen.reading.scope import Scope
from reportgen.reading.splitting import Splitter
from reportgen.reading.syntax import Item, Scalar, Table
from reportgen.reading.units import LENGTH


class Structure:
    """`whole` tells whether every node and member was read; if not, names of members are not judged."""

    def __init__(self, file: Entry, scope: Scope) -> None:
        self.scope, self.faults = scope, file.faults
        self.nodes = Nodes(file, scope)
        self.order = Order()
        self.members: list[Member] = []
        self.lines: dict[Member, int] = {}
        self._typed: dict[Member, Typed] = {}
        self._at: dict[Node, list[Member]] = {}
        self._points: dict[Member, dict[Exact, int]] = {}
        self._runs: dict[tuple[Node, Node], list[Run]] = {}
        self._offsets: dict[Run, list[Exact]] = {}
        self.whole = False
        with self.faults.gathering(file["nodes"].line if "nodes" in file else None):
            self._join(file)
        self._hinge(file)

    def _join(self, file: Entry) -> None:
        typed, section, listed_all = read_members(file, self.nodes, self.scope)
        if not self.nodes.whole or (section and not (listed_all and file.whole)):
            return
        nodes = list(self.nodes)
        lines = [(each.first, each.second, each.kind == "beam") for each in typed if each.kind != "arc"]
        held = {name for typed_name in file.named("supports") for name in self.nodes.spelt(typed_name)}
        self.order = assume_order(nodes, [(nodes[0], nodes[1], True)] if section else lines, held)
        points = [*(node.at for node in nodes), *(each.centre for each in typed if each.centre)]
        values = [part for point in points for part in (point.x, point.y)]
        symbols = {name for value in values for name in value.symbols}
        sample = self.order.sample(symbols, starting_sample(symbols, angle_symbols(values)))
        if sample is None:
            raise Fault("impossible_order")
        splitter = Splitter(self.nodes, self.order, sample)
        known: dict[object, Typed] = {}
        for each in [splitter.whole_beam(self.nodes, section)] if section else typed:
            with self.faults.gathering(each.line):
                for member in splitter.split(each):
                    place = (
                        (member.start, member.circle)
                        if member.circle
                        else frozenset((member.start, member.end))
                    )
                    if known.setdefault(place, each) is not each:
                        raise Fault("member_twice", name=member.name, first=known[place].line)
                    self._add(member, each)
            if len(self.members) > limits.MEMBERS:
                self.faults.stop("too_many", each.line, what="members", most=limits.MEMBERS)
        self.whole = listed_all and set(self._typed.values()) >= set(typed) and bool(self.members)
        for node in nodes if self.whole and file.whole else ():
            line = self.nodes.lines[node.name]
            if near := splitter.near_misses.get(node):
                tell = self.faults.warn if node in self._at else self.faults.add
                tell("near_member", line, name=node.name, member=near.name)
            elif node not in self._at:
                self.faults.add("loose_node", line, name=node.name)

    def _add(self, member: Member, typed: Typed) -> None:
        self.members.append(member)
        self._typed[member], self.lines[member] = typed, typed.line
        for node in (member.start, member.end):
            self._at.setdefault(node, []).append(member)

    def _hinge(self, file: Entry) -> None:
        hinged: set[tuple[Member, Node]] = set()
        for name, item in file.named("joints").items():
            with self.faults.gathering(item.line):
                node = self.nodes.keyed(name, item.line)
                if isinstance(item, Table):
                    ends = several(Entry(item, schema.Joint, name, self.faults)["hinge"], "hinge")
                    hinged |= {(self.end_at(node, end, "hinge"), node) for end in ends}
                elif isinstance(item, Scalar) and vocabulary.word_among(item.text, ("hinge",)):
                    hinged |= {(member, node) for member in self._at.get(node, ())}
                else:
                    raise Fault("unknown_joint", name=name)
        typed, self._typed, self.members, self._at, self.lines = self._typed, {}, [], {}, {}
        self._runs = {}
        for old, source in typed.items():
            start, end = (old, old.start) in hinged, (old, old.end) in hinged
            self._add(replace(old, hinged_start=start, hinged_end=end), source)

    def members_at(self, node: Node) -> list[Member]:
        if node not in self._at or not self.whole:
            raise AlreadyTold
        return self._at[node]

    def bending_at(self, node: Node) -> list[Member]:
        return [member for member in self.members_at(node) if member.bends]

    def run(self, item: Item, key: str, prefer: Callable[[Member], bool] | None = None) -> Run:
        """The member or run that an item names. `prefer` chooses between an arc and its tie."""
        text = scalar(item, key).text
        kind, name = without_kind(text)
        first, last = self.nodes.ends(name, item.line)
        if (first, last) not in self._runs:
            self._runs[first, last] = [
                run for m in self.members_at(first) if (run := self._follow(first, m, last))
            ]
        runs = [run for run in self._runs[first, last] if kind in (None, run.members[0].kind)]
        runs = [run for run in runs if prefer and prefer(run.members[0])] or runs
        as_typed = [run for run in runs if len(run.members) == 1 or self._named_so(run)]
        runs = as_typed or runs
        if not runs:
            raise Fault("no_member", item.line, name=text)
        if len(runs) > 1 and len({run.members[0].kind for run in runs}) == 1:
            # Of a ring's two halves "AB" and "BA", each is named as it was typed.
            runs = [run for run in as_typed if self._typed[run.members[0]].first is first]
            if len(runs) != 1:
                raise Fault("two_ways_round", item.line, name=text)
        if len(runs) > 1:
            one, other = (f"{run.members[0].kind} {name}" for run in runs[:2])
            raise Fault("two_members", item.line, name=text, first=one, second=other)
        return runs[0]

    def _named_so(self, run: Run) -> bool:
        typed = self._typed[run.members[0]]
        return {typed.first, typed.second} == {run.nodes[0], run.nodes[-1]}

    def _follow(self, first: Node, member: Member, last: Node) -> Run | None:
        nodes, members = [first, member.other(first)], [member]
        while nodes[-1] is not last:
            here = nodes[-1]
            onward = [m for m in self._at[here] if m is not members[-1] and _continues(members[-1], m)]
            if not onward or len(members) > len(self.members):
                return None
            members.append(onward[0])
            nodes.append(onward[0].other(here))
        return Run(tuple(nodes), tuple(members))

    def end_at(self, node: Node, item: Item, key: str) -> Member:
        """The member of a named run that ends at a node."""
        run = self.run(item, key, lambda member: member.bends)
        touching = [member for member in run.members if node in (member.start, member.end)]
        if len(touching) != 1:
            names = [joined_name(node.name, member.other(node).name) for member in self.members_at(node)]
            raise Fault("not_an_end", item.line, name=run.name, node=node.name, members=", ".join(names))
        return touching[0]

    def offsets(self, run: Run) -> list[Exact]:
        """The distance of each of the run's nodes from its first."""
        if run not in self._offsets:
            self._offsets[run] = list(accumulate((member.length for member in run.members), initial=ZERO))
        return self._offsets[run]

    def distance(self, run: Run, item: Item, key: str) -> tuple[Exact, list[int]]:
        """A distance along a run, and its sign against each of the run's nodes."""
        value, offsets = self.scope.quantity(item, key, LENGTH).value, self.offsets(run)
        signs = [self.order.sign(value - offset) for offset in offsets]
        if signs[0] == -1 or signs[-1] == 1:
            length = offsets[-1]
            shown = repr(length) if length.symbols else f"{length.at():.8g} {self.scope.units.length}"
            raise Fault(
                "off_member", item.line, key=key, value=scalar(item, key).text, name=run.name, length=shown
            )
        if None in signs and (text := scalar(item, key).text) in self.nodes.by_name:
            raise Fault("node_as_distance", item.line, key=key, name=text)
        if None in signs:
            raise Fault("open_order", item.line, value=repr(value), other=repr(offsets[signs.index(None)]))
        return value, [sign or 0 for sign in signs]

    def place(self, run: Run, item: Item) -> Place:
        """The point at distance x along a run."""
        value, signs = self.distance(run, item, "x")
        if 0 in signs:
            index = signs.index(0)
            at_end = index in (0, len(run.members))
            return Place(run.nodes[index], run.members[min(index, len(run.members) - 1)] if at_end else None)
        index = signs.index(-1) - 1
        member, inside = run.members[index], value - self.offsets(run)[index]
        if not member.bends:
            raise Fault("along_bar", item.line, name=member.name)
        return Place(
            None, member, self.mark(member, inside if run.forward else member.length - inside, item.line)
        )

    def mark(self, member: Member, distance: Exact, line: int) -> Exact:
        """Note a point where a member will be cut."""
        self._points.setdefault(member, {}).setdefault(distance, line)
        return distance

    def check_points(self, sample: Sample) -> None:
        """Refuse the points on one member whose order the symbols leave open."""
        for points in self._points.values():
            if any(point.symbols for point in points):
                for neighbours in pairwise(sorted(points, key=lambda point: point.decimal(sample))):
                    first, second = sorted(neighbours, key=points.__getitem__)
                    if self.order.sign(first - second) is None:
                        self.faults.add("open_order", points[second], value=repr(second), other=repr(first))


def _continues(member: Member, other: Member) -> bool:
    if member.kind != other.kind:
        return False
    if member.circle and other.circle:
        return member.circle.centre == other.circle.centre
    return not (member.end.at - member.start.at).cross(other.end.at - other.start.at)
