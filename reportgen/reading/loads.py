"""The [[loads]] tables."""

from __future__ import annotations

from collections.abc import Callable, Collection
from functools import partial
from math import comb

from reportgen.exact import ZERO, Exact, total
from reportgen.model.geometry import Direction
from reportgen.model.loads import (
    Couple,
    DistributedLoad,
    Load,
    Misfit,
    PointLoad,
    Settlement,
    Stretch,
    Temperature,
)
from reportgen.model.structure import Member, Place, Run, Support, joined_name
from reportgen.model.units import Given
from reportgen.reading import limits, schema, units
from reportgen.reading.entries import Entry, pair, refuse_bare_comma, several
from reportgen.reading.faults import AlreadyTold, Fault
from reportgen.reading.scope import STRAIGHT, TURNS
from reportgen.reading.structure import Structure
from reportgen.reading.syntax import Array, Table

_DOWN = Direction.of_word("down")
_KEYS = {
    "force": ("at", "on", "x", "direction"),
    "moment": ("at", "on", "x", "direction"),
    "distributed": ("on", "from", "to", "direction", "per"),
    "temperature": ("on",),
    "misfit": ("on",),
    "settlement": ("at", "direction"),
}


def read_loads(file: Entry, structure: Structure, supports: Collection[Support]) -> dict[Load, int]:
    loads: dict[Load, int] = {}
    reach = 0
    for entry in file.entries("loads", schema.Load):
        with file.faults.gathering(entry.line):
            kind = entry.one_of(_KEYS)
            entry.only(_KEYS[kind], kind)
            reader = _Reader(entry, structure, supports)
            own: list[Load] = getattr(reader, kind)()
            loads |= dict.fromkeys(own, entry[kind].line)
            if (reach := reach + sum(map(_members_under, own))) > limits.LOADED_MEMBERS:
                file.faults.stop("too_many_loaded", entry.line, most=limits.LOADED_MEMBERS)
    return loads


def _members_under(load: Load) -> int:
    if isinstance(load, DistributedLoad | Misfit):
        return len(load.run.members)
    return len(load.members) if isinstance(load, Temperature) else 0


class _Reader:
    """One method for each kind of load, named after its key."""

    def __init__(self, entry: Entry, structure: Structure, supports: Collection[Support]) -> None:
        self.entry, self.structure, self.scope, self.supports = entry, structure, structure.scope, supports

    def each(self, *steps: Callable[[], object]) -> None:
        """Try the independent parts of an entry, so that each tells its own fault."""
        failed = False
        for step in steps:
            done = False
            with self.entry.faults.gathering(self.entry.line):
                step()
                done = True
            failed |= not done
        if failed:
            raise AlreadyTold

    def direction(self, *words: str) -> Direction | str:
        if "direction" not in self.entry:
            return _DOWN
        return self.scope.direction(self.entry["direction"], (*STRAIGHT, *words))

    def place(self) -> Place:
        entry, structure = self.entry, self.structure
        if "at" in entry and "x" in entry:
            raise Fault("at_and_x", entry["x"].line)
        if "at" in entry:
            node = structure.nodes.node(entry["at"], "at")
            return Place(node, structure.end_at(node, entry["on"], "on") if "on" in entry else None)
        if "on" not in entry or "x" not in entry:
            raise entry.missing(Fault("no_place"))
        return structure.place(structure.run(entry["on"], "on", lambda member: member.bends), entry["x"])

    def force(self) -> list[Load]:
        def size() -> Given:
            return self.scope.quantity(self.entry["force"], "force", units.FORCE)

        self.each(size, self.place, self.direction)
        direction, place = self.direction(), self.place()
        assert isinstance(direction, Direction)
        return [PointLoad(Place(place.node) if place.node else place, size(), direction)]

    def moment(self) -> list[Load]:
        def size() -> Given:
            return self.scope.quantity(self.entry["moment"], "moment", units.MOMENT)

        def turn() -> int:
            if "direction" not in self.entry:
                raise self.entry.missing(Fault("couple_sense", self.entry["moment"].line))
            return TURNS[self.entry.word("direction", TURNS)]

        self.each(size, self.place, turn)
        place = self.place()
        if (node := place.node) is not None:
            bending = self.structure.bending_at(node)
            if not bending or (place.member and not place.member.bends):
                raise Fault("couple_on_joint", self.entry["moment"].line, name=node.name)
            if place.member is None and all(member.hinged_at(node) for member in bending):
                if len(bending) > 1:
                    names = ", ".join(joined_name(node.name, m.other(node).name) for m in bending)
                    raise Fault("couple_at_hinge", self.entry["moment"].line, name=node.name, members=names)
                place = Place(node, bending[0])
        return [Couple(place, size(), turn())]

    def runs(self, prefer: Callable[[Member], bool] | None = None) -> list[Run]:
        items = several(self.entry["on"], "on")
        self.each(*(partial(self.structure.run, item, "on", prefer) for item in items))
        runs = [self.structure.run(item, "on", prefer) for item in items]
        seen: set[Member] = set()
        for member in (member for run in runs for member in run.members):
            if member in seen:
                raise Fault("loaded_twice", items[0].line, name=member.name)
            seen.add(member)
        return runs

    def distributed(self) -> list[Load]:
        entry, item = self.entry, self.entry["distributed"]

        def ends() -> list[Exact]:
            return [
                self.scope.quantity(v, "distributed", units.INTENSITY).value
                for v in pair(item, "distributed")
            ]

        def shape() -> dict[int, Exact] | None:
            refuse_bare_comma(item)
            return None if isinstance(item, Array) else self.scope.polynomial(item, "distributed")

        def runs() -> list[Run]:
            return self.runs(lambda member: member.bends)

        self.each(ends if isinstance(item, Array) else shape, runs, lambda: self.direction("normal"))
        direction, polynomial = self.direction("normal"), shape()
        projected = entry.word("per", ("length", "projection"), "length") == "projection"
        if projected and direction == "normal":
            raise Fault("normal_projected", entry["per"].line)
        uniform = polynomial is not None and set(polynomial) <= {0}
        if len(runs()) > 1 and not (uniform and "from" not in entry and "to" not in entry):
            raise Fault("list_uniform", entry["on"].line)
        loads: list[Load] = []
        for run in runs():
            member = run.members[0]
            if not member.bends:
                raise Fault("along_bar", entry["on"].line, name=member.name)
            if direction == "normal" and member.is_column:
                raise Fault("normal_column", entry["direction"].line, name=run.name)
            start, end = self.extent(run)
            if isinstance(item, Array):
                first, last = ends()
                slope = (last - first) / (end - start)
                polynomial = {0: first - slope * start, 1: slope}
            stretches = self.stretches(run, start, end, polynomial or {})
            loads.append(
                DistributedLoad(run, stretches, None if isinstance(direction, str) else direction, projected)
            )
        return loads

    def extent(self, run: Run) -> tuple[Exact, Exact]:
        entry, structure = self.entry, self.structure
        start = structure.distance(run, entry["from"], "from")[0] if "from" in entry else ZERO
        end = structure.distance(run, entry["to"], "to")[0] if "to" in entry else structure.offsets(run)[-1]
        sign, line = (
            structure.order.sign(end - start),
            (entry.get("to") or entry.get("from") or entry["on"]).line,
        )
        if sign is None:
            raise Fault("open_order", line, value=repr(start), other=repr(end))
        if sign < 1:
            raise Fault("from_to", line, node=run.nodes[0].name)
        return start, end

    def stretches(
        self, run: Run, start: Exact, end: Exact, polynomial: dict[int, Exact]
    ) -> tuple[Stretch, ...]:
        structure, offsets, stretches = self.structure, self.structure.offsets(run), []
        for member, near, far in zip(run.members, offsets, offsets[1:], strict=False):
            low = start if structure.order.sign(start - near) == 1 else near
            high = end if structure.order.sign(end - far) == -1 else far
            if structure.order.sign(high - low) != 1:
                continue
            origin, way = (near, 1) if run.forward else (far, -1)
            limits = [
                structure.mark(member, (limit - origin) * way, self.entry.line) for limit in (low, high)
            ]
            intensity = tuple(
                total(c * comb(n, k) * origin ** (n - k) * way**k for n, c in polynomial.items() if n >= k)
                for k in range(max(polynomial, default=0) + 1)
            )
            stretches.append(Stretch(member, limits[::way][0], limits[::way][1], intensity))
        return tuple(stretches if run.forward else reversed(stretches))

    def temperature(self) -> list[Load]:
        item = self.entry["temperature"]
        if not isinstance(item, Table):

            def rise() -> Exact:
                return self.scope.quantity(item, "temperature", units.TEMPERATURE).value

            self.each(rise, self.runs)
            return [Temperature(tuple(m for run in self.runs() for m in run.members), rise(), rise())]
        faces = Entry(item, schema.Faces, "temperature", self.entry.faults)
        rises = {key: self.scope.quantity(v, key, units.TEMPERATURE).value for key, v in faces.items.items()}
        members = tuple(member for run in self.runs(lambda member: member.bends) for member in run.members)
        for member in members:
            names = member.faces
            if not member.bends:
                raise Fault("bar_gradient", item.line, name=member.name)
            if set(rises) != set(names):
                raise faces.missing(Fault("wrong_faces", name=member.name, first=names[1], second=names[0]))
            if member.section.depth is None and member.section not in self.scope.faulty_sections:
                raise Fault("no_depth", item.line, name=member.name)
        return [Temperature(members, *(rises[name] for name in members[0].faces))]

    def misfit(self) -> list[Load]:
        def excess() -> Given:
            return self.scope.quantity(self.entry["misfit"], "misfit", units.LENGTH)

        self.each(excess, self.runs)
        return [Misfit(run, excess()) for run in self.runs()]

    def settlement(self) -> list[Load]:
        entry, direction = self.entry, self.direction(*TURNS)
        size = self.scope.quantity(
            entry["settlement"], "settlement", units.ANGLE if direction in TURNS else units.LENGTH
        )
        node = self.structure.nodes.node(entry["at"], "at")
        held = [r.direction for support in self.supports if support.node is node for r in support.restraints]
        if not held and entry.faults.errors:
            raise AlreadyTold
        if isinstance(direction, str) and None in held:
            return [Settlement(node, size, None, TURNS[direction])]
        if isinstance(direction, Direction) and any(h and h.vector.dot(direction.vector) for h in held):
            return [Settlement(node, size, direction)]
        raise Fault("settlement_free" if held else "not_a_support", entry["at"].line, name=node.name)
