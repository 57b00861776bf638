"""The [[find]] tables."""

from __future__ import annotations

import re
from fractions import Fraction

from reportgen.model import questions as ask
from reportgen.model.geometry import CLOCKWISE, Direction
from reportgen.model.questions import Inverse, Question, Target
from reportgen.model.structure import Member, Place, joined_name
from reportgen.model.units import DEGREE, Unit
from reportgen.reading import schema, units
from reportgen.reading.characters import plain_name
from reportgen.reading.entries import Entry, pair
from reportgen.reading.faults import AlreadyTold, Fault, cure
from reportgen.reading.scope import STRAIGHT, TURNS
from reportgen.reading.sections import DIMENSIONS, IMPLIED
from reportgen.reading.structure import Structure
from reportgen.reading.tokens import symbol_name
from reportgen.reading.units import Dimension

Parts = dict[str, Target]

_DOWN, _RIGHT = Direction.of_word("down"), Direction.of_word("right")
_LONGEST_ID = 60
_COMMON = ("id", "unit", "marks", "equals", "unknown")
_KINDS: dict[str, tuple[tuple[str, ...], Dimension]] = {
    "deflection": (("direction", "x"), units.LENGTH),
    "rotation": (("direction", "x", "on"), units.ANGLE),
    "relative": ((), units.LENGTH),
    "reaction": (("direction",), units.FORCE),
    "force": ((), units.FORCE),
    "moment": (("on",), units.MOMENT),
    "energy": ((), units.MOMENT),
    "max_deflection": ((), units.LENGTH),
}


def read_questions(file: Entry, structure: Structure, supported: set[str]) -> dict[Question, int]:
    questions: dict[Question, int] = {}
    taken: dict[str, int] = {}
    stems: dict[str, int] = {}
    entries = file.entries("find", schema.Find)
    for number, entry in enumerate(entries, 1):
        with file.faults.gathering(entry.line):
            kind = entry.one_of(_KINDS)
            entry.only((*_COMMON, *_KINDS[kind][0]), kind)
            name = plain_name(entry.scalar("id").text) if "id" in entry else f"q{number}"
            if not 0 < len(name) <= _LONGEST_ID or not name.isprintable():
                raise Fault("bad_id", entry["id"].line, most=_LONGEST_ID)
            # An id may not be the stem of another, since parts and roots are named ID.something.
            own = [name[:at] for at, letter in enumerate(f"{name}.") if letter == "."]
            if line := stems.get(name) or next((taken[stem] for stem in own if stem in taken), 0):
                raise Fault("id_twice", (entry.get("id") or entry[kind]).line, id=name, first=line)
            taken[name] = entry.line
            stems |= dict.fromkeys(own, entry.line)
            questions[_Reader(entry, structure, supported).question(kind, name)] = entry[kind].line
    if not entries and file.whole:
        file.faults.add("no_questions", None)
    return questions


class _Reader:
    """One method for each kind of question, named after its key. Each gives its targets by suffix."""

    def __init__(self, entry: Entry, structure: Structure, supported: set[str]) -> None:
        self.entry, self.structure, self.scope, self.supported = entry, structure, structure.scope, supported

    def question(self, kind: str, name: str) -> Question:
        entry = self.entry
        parts: Parts = getattr(self, kind)()
        first = next(iter(parts.values()))
        fixing = isinstance(first, ask.Reaction) and first.direction is None
        dimension = units.MOMENT if fixing else _KINDS[kind][1]
        unit, inverse = units.file_unit(dimension, self.scope.units), None
        if "equals" in entry or "unknown" in entry:
            if len(parts) > 1:
                raise Fault("inverse_one", entry[kind].line)
            inverse = self.inverse(dimension)
        elif "unit" in entry:
            unit = self.scope.unit(entry["unit"], dimension)
        named = tuple((name + suffix, target) for suffix, target in parts.items())
        return Question(name, named, unit, ".horizontal" in parts, self.marks(), inverse)

    def marks(self) -> Fraction | None:
        if "marks" not in self.entry:
            return None
        marks = self.scope.positive(self.entry["marks"], "marks", units.NUMBER).value.fraction
        if marks is None or (marks * 100).denominator != 1 or marks > 10_000:
            raise Fault("bad_marks", self.entry["marks"].line)
        return marks

    def inverse(self, dimension: Dimension) -> Inverse:
        entry, scope = self.entry, self.scope
        equals, item = scope.quantity(entry["equals"], "equals", dimension), entry.scalar("unknown")
        names = [part.strip() for part in plain_name(item.text).split("/")]
        if len(names) > 2 or not all(re.fullmatch(r"[^\W\d_]\w*", name) for name in names):
            raise Fault("bad_unknown", item.line)
        names = [symbol_name(name) for name in names]
        if len(set(names)) < len(names):
            raise Fault("bad_unknown", item.line)
        free = [name for name in (*scope.symbols.lines, *IMPLIED) if name not in scope.draws]
        for name in names:
            if name in scope.draws:
                raise Fault("unknown_has_value", item.line, name=name)
            if name not in free:
                if entry.faults.errors:
                    raise AlreadyTold
                raise Fault("unknown_absent", item.line, name=name, cure=cure(name, free))
        return Inverse(names[0], names[1] if len(names) > 1 else None, equals, self.unit_of_root(names))

    def unit_of_root(self, names: list[str]) -> Unit:
        scope, item = self.scope, self.entry.get("unit")
        degrees = [scope.counts_degrees(name) for name in names]
        if degrees == [True]:
            # The root is a number of degrees, where every other angle is held in radians.
            unit = scope.unit(item, units.ANGLE) if item else DEGREE
            return Unit(unit.parts, unit.scale / DEGREE.scale)
        known = [scope.dimensions.get(name, DIMENSIONS[name] if name in IMPLIED else None) for name in names]
        above, below = known[0], known[1] if len(known) > 1 else units.NUMBER
        own = Dimension(*(a - b for a, b in zip(above, below, strict=True))) if above and below else None
        own = units.NUMBER if any(degrees) else own
        return scope.unit(item, own) if item else units.file_unit(own, scope.units) if own else Unit()

    def place(self, key: str) -> Place:
        entry, structure = self.entry, self.structure
        item = entry.scalar(key)
        if "x" in entry:
            if structure.nodes.has(item.text):
                raise Fault("x_with_node", entry["x"].line, key=key)
            return structure.place(structure.run(item, key, lambda member: member.bends), entry["x"])
        if not structure.nodes.has(item.text):
            try:
                structure.nodes.ends(item.text, item.line)
            except Fault:
                pass
            else:
                raise entry.missing(Fault("member_needs_x", item.line, name=item.text))
        return Place(structure.nodes.node(item, key))

    def direction(self, vertical: Direction, *words: str) -> Direction | str:
        direction = self.scope.direction(
            self.entry["direction"], (*STRAIGHT, "vertical", "horizontal", *words)
        )
        return vertical if direction == "vertical" else _RIGHT if direction == "horizontal" else direction

    def deflection(self) -> Parts:
        direction = self.direction(_DOWN) if "direction" in self.entry else None
        place = self.place("deflection")
        place = Place(place.node) if place.node else place
        if isinstance(direction, Direction):
            return {"": ask.Deflection(place, direction)}
        if all(_level_beam(member) for member in self.structure.members):
            return {"": ask.Deflection(place, _DOWN)}
        return {".horizontal": ask.Deflection(place, _RIGHT), ".vertical": ask.Deflection(place, _DOWN)}

    def rotation(self) -> Parts:
        entry, structure = self.entry, self.structure
        turn = TURNS[entry.word("direction", TURNS)] if "direction" in entry else CLOCKWISE
        item = entry.scalar("rotation")
        if "x" not in entry and "on" not in entry and not structure.nodes.has(item.text):
            try:
                members = structure.run(item, "rotation").members
            except Fault:
                members = ()
            if len(members) == 1 and not members[0].bends:
                return {"": ask.BarRotation(members[0], turn)}
        place = self.place("rotation")
        if "on" in entry and (place.node is None or "x" in entry):
            raise Fault("key_not_for", entry["on"].line, key="on", kind="x")
        if place.node is None:
            return {"": ask.Rotation(place, turn)}
        node = place.node
        member = structure.end_at(node, entry["on"], "on") if "on" in entry else place.member
        if member is not None:
            return {
                "": ask.Rotation(Place(node, member), turn) if member.bends else ask.BarRotation(member, turn)
            }
        bending = structure.bending_at(node)
        if not bending:
            raise Fault("joint_rotation", item.line, name=node.name, bar=structure.members_at(node)[0].name)
        if len(bending) == 1 or not any(member.hinged_at(node) for member in bending):
            return {"": ask.Rotation(Place(node, bending[0]), turn)}
        return {
            f".{joined_name(node.name, m.other(node).name)}": ask.Rotation(Place(node, m), turn)
            for m in bending
        }

    def relative(self) -> Parts:
        first, second = (
            self.structure.nodes.node(end, "relative") for end in pair(self.entry["relative"], "relative")
        )
        if first is second:
            raise Fault("need_pair", self.entry["relative"].line, key="relative")
        return {"": ask.Approach(first, second)}

    def reaction(self) -> Parts:
        direction = self.direction(-_DOWN, *TURNS) if "direction" in self.entry else -_DOWN
        node = self.structure.nodes.node(self.entry["reaction"], "reaction")
        if node.name not in self.supported:
            if self.entry.faults.errors:
                raise AlreadyTold
            raise Fault("not_a_support", self.entry["reaction"].line, name=node.name)
        if isinstance(direction, str):
            return {"": ask.Reaction(node, None, TURNS[direction])}
        return {"": ask.Reaction(node, direction)}

    def force(self) -> Parts:
        run = self.structure.run(self.entry["force"], "force", lambda member: not member.bends)
        if len(run.members) > 1 or run.members[0].bends:
            raise Fault("not_a_bar", self.entry["force"].line, name=run.name)
        return {"": ask.BarForce(run.members[0])}

    def moment(self) -> Parts:
        entry, structure = self.entry, self.structure
        node = structure.nodes.node(entry["moment"], "moment")
        members = [structure.end_at(node, entry["on"], "on")] if "on" in entry else structure.bending_at(node)
        if not members or not members[0].bends:
            raise Fault("no_bending", entry["moment"].line, name=node.name)
        return {"": ask.BendingMoment(node, tuple(members))}

    def energy(self) -> Parts:
        self.entry.word("energy", ("true",))
        return {"": ask.Energy()}

    def max_deflection(self) -> Parts:
        item = self.entry["max_deflection"]
        run = self.structure.run(item, "max_deflection", _level_beam)
        if not all(map(_level_beam, run.members)):
            raise Fault("not_level", item.line, name=run.name)
        return {"": ask.LargestDeflection(run)}


def _level_beam(member: Member) -> bool:
    return member.kind == "beam" and member.start.at.y == member.end.at.y
