"""The [supports] table."""

from __future__ import annotations

import re
from typing import cast, get_args

from reportgen.model.geometry import Direction
from reportgen.model.structure import Node, Restraint, Support
from reportgen.reading import schema, vocabulary
from reportgen.reading.characters import folded
from reportgen.reading.entries import Entry
from reportgen.reading.faults import Fault
from reportgen.reading.scope import STRAIGHT
from reportgen.reading.structure import Structure
from reportgen.reading.syntax import Item, Scalar, Table
from reportgen.reading.units import INTENSITY, Dimension

_RIGHT, _UP = Direction.of_word("right"), Direction.of_word("up")
_SPRINGS = {"kx": _RIGHT, "ky": _UP, "kr": None}


def read_supports(file: Entry, structure: Structure) -> dict[Support, int]:
    """Each support, in the order of [nodes], with its line."""
    supports: dict[Node, tuple[Support, int]] = {}
    listed = file.named("supports")
    for name, item in listed.items():
        with file.faults.gathering(item.line):
            if name in schema.Support.__annotations__ and not structure.nodes.has(name):
                raise Fault("support_key", key=name)
            node = structure.nodes.keyed(name, item.line)
            table = item if isinstance(item, Table) else Table(item.line, {"type": item})
            entry = Entry(table, schema.Support, name, file.faults)
            kind = _kind(entry)
            if node in supports:
                raise Fault("key_twice", key=node.name, first=supports[node][1])
            supports[node] = Support(node, kind, _restraints(node, kind, entry, structure)), item.line
            bending = structure.bending_at(node)
            if not bending and any(r.direction is None for r in supports[node][0].restraints):
                raise Fault("fixed_bars", name=node.name)
            inner = sum(not member.hinged_at(node) for member in bending) > 1
            if inner and folded(entry.scalar("type").text) in ("hinge", "hinged", "مفصل"):
                file.faults.warn("hinge_support", item.line, name=node.name)
    if not listed and file.whole:
        file.faults.add("no_supports", file["supports"].line if "supports" in file else None)
    return dict(supports[node] for node in structure.nodes if node in supports)


def _kind(entry: Entry) -> schema.SupportType:
    item, kinds = entry["type"], get_args(schema.SupportType)
    if not isinstance(item, Scalar):
        raise Fault("support_form", item.line, name=entry.name)
    if kind := vocabulary.word_among(re.sub("(?i)[ -](support|end)$", "", item.text), kinds):
        return cast(schema.SupportType, kind)
    if folded(item.text).removeprefix("مسند") == "ثابت":
        raise Fault("thabit", item.line)
    raise Fault("unknown_support", item.line, word=item.text, cure=vocabulary.word_cure(item.text, kinds))


def _restraints(node: Node, kind: str, entry: Entry, structure: Structure) -> tuple[Restraint, ...]:
    held: list[Direction | None] = [_RIGHT, _UP] if kind in ("pin", "fixed") else []
    if kind == "guided" and "reaction" not in entry:
        raise entry.missing(Fault("guided_reaction", name=node.name))
    if kind in ("roller", "guided"):
        held.append(_line(entry["reaction"], structure) if "reaction" in entry else _UP)
    elif "reaction" in entry:
        raise Fault("key_not_for", key="reaction", kind=kind)
    if kind in ("fixed", "guided"):
        held.append(None)
    restraints = [Restraint(node, direction) for direction in held]
    for key, direction in _SPRINGS.items():
        if key in entry:
            forces = sum(restraint.direction is not None for restraint in restraints)
            if direction in held or (direction and forces == 2):
                raise Fault("spring_held", key=key, kind=kind)
            dimension = INTENSITY if direction else Dimension(1, 1, 0, -1)
            restraints.append(
                Restraint(node, direction, structure.scope.positive(entry[key], key, dimension))
            )
    if not restraints:
        raise entry.missing(Fault("spring_empty", name=node.name))
    return tuple(sorted(restraints, key=lambda r: (r.direction is None, r.direction != _RIGHT)))


def _line(item: Item, structure: Structure) -> Direction:
    direction = structure.scope.direction(item, ("vertical", "horizontal", *STRAIGHT), "reaction")
    word = direction if isinstance(direction, str) else direction.word
    if word is None and isinstance(direction, Direction):
        return direction
    return _UP if word in ("vertical", "up", "down") else _RIGHT
