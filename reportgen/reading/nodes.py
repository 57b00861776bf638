"""The [nodes] table, and nodes found by their names."""

from __future__ import annotations

import re
from collections.abc import Iterator

from reportgen.exact import ZERO
from reportgen.model.geometry import Vector
from reportgen.model.structure import Node
from reportgen.reading.characters import folded, plain_name, plain_value
from reportgen.reading.entries import Entry, home_of, pair, scalar
from reportgen.reading.faults import AlreadyTold, Fault, cure
from reportgen.reading.scope import Scope
from reportgen.reading.syntax import Array, Item, Scalar
from reportgen.reading.units import LENGTH

_LONGEST_NAME = 20


def read_point(item: Item, key: str, scope: Scope) -> Vector:
    return Vector(*(scope.quantity(part, key, LENGTH).value for part in pair(item, key)))


class Nodes:
    def __init__(self, file: Entry, scope: Scope) -> None:
        items = file.named("nodes")
        faults = file.faults
        # Under [nodes], a key that lacks its own heading would pass for a node.
        for name in [name for name in items if (len(name) > 2 or name == "EI") and name != "centre"]:
            if home := home_of(name):
                faults.add("key_elsewhere", items.pop(name).line, key=name, home=home)
        if len(items) < 2 and file.whole:
            faults.add("no_nodes", file["nodes"].line if "nodes" in file else None)
        self.lines = {name: item.line for name, item in items.items()}
        self._unsure = len(items) < 2 or not file.intact("nodes")
        self.by_name: dict[str, Node] = {}
        self.mentioned: set[str] = set()
        self._any_case: dict[str, list[str]] = {}
        plane = any(isinstance(item, Array) for item in items.values())
        places: dict[Vector, str] = {}
        for name, item in items.items():
            self._any_case.setdefault(_loose(name), []).append(name)
            with faults.gathering(item.line):
                if not 0 < len(name) <= _LONGEST_NAME or not name.isprintable():
                    raise Fault("node_name", most=_LONGEST_NAME)
                at = _position(name, item, scope, plane)
                if places.setdefault(at, name) != name:
                    raise Fault("same_place", first=places[at], second=name)
                self.by_name[name] = Node(name, at)
        self.whole = len(self.by_name) == len(items) and not self._unsure

    def __iter__(self) -> Iterator[Node]:
        return iter(self.by_name.values())

    def spelt(self, name: str, loosely: bool = True) -> list[str]:
        """The nodes that a name may stand for: itself, or `loosely` those of another case."""
        if name in self.lines:
            return [name]
        return self._any_case.get(_loose(name), []) if loosely else []

    def has(self, name: str) -> bool:
        return bool(self.spelt(plain_name(name)))

    def _read(self, name: str) -> Node:
        if name not in self.by_name:
            raise AlreadyTold
        self.mentioned.add(name)
        return self.by_name[name]

    def named(self, typed: str, line: int) -> Node:
        names = self.spelt(plain_name(typed))
        if len(names) != 1:
            if self._unsure:
                raise AlreadyTold
            if re.match(r"[\d.]+( ?[a-z]+)?$", plain_value(typed)) and not any(map(str.isdigit, self.lines)):
                raise Fault("number_as_node", line, value=typed)
            raise Fault("unknown_node", line, name=typed, cure=cure(typed, self.lines))
        return self._read(names[0])

    def keyed(self, typed: str, line: int) -> Node:
        """The node that a key of [supports] or [joints] names."""
        if not self.has(typed) and len(typed) > 1 and (home := home_of(typed)):
            raise Fault("key_elsewhere", line, key=typed, home=home)
        return self.named(typed, line)

    def node(self, item: Item, key: str) -> Node:
        return self.named(scalar(item, key).text, item.line)

    def ends(self, typed: str, line: int) -> tuple[Node, Node]:
        """The two nodes that a member's name is made of."""
        name = plain_name(typed)[: 3 * _LONGEST_NAME]
        cuts = [(name[:at].strip(), re.sub(r"^ ?-? ?", "", name[at:])) for at in range(1, len(name))]
        for loosely in (False, True):
            readings = {
                (first, second)
                for head, tail in cuts
                for first in self.spelt(head, loosely)
                for second in self.spelt(tail, loosely)
                if first != second
            }
            if len(readings) > 1:
                one, other = ("-".join(reading) for reading in sorted(readings)[:2])
                raise Fault("two_members", line, name=typed, first=one, second=other)
            for first, second in readings:
                return self._read(first), self._read(second)
        if self._unsure:
            raise AlreadyTold
        if re.search(r"\w\w ?[,،] ?\w\w", name) and not all(map(self.has, re.split("[,،]", name))):
            raise Fault("list_brackets", line)
        raise Fault("not_a_member_name", line, name=typed, nodes=", ".join(list(self.lines)[:20]))


def _loose(name: str) -> str:
    return folded(name) if name.isalpha() else name.casefold()


def _position(name: str, item: Item, scope: Scope, plane: bool) -> Vector:
    """`plane` tells that other nodes have two coordinates, so that "4,3" may well be a point."""
    if not isinstance(item, Scalar):
        return read_point(item, name, scope)
    text = plain_value(item.text)
    inner = text[1:-1] if re.fullmatch(r"[(\[].*[)\]]", text) else text
    decimal = re.fullmatch(r"-?\d+,\d+", inner)
    if decimal and (plane or not item.quoted or inner != text):
        raise Fault("list_or_decimal", items=f"[{inner.replace(',', ', ')}]", decimal=inner.replace(",", "."))
    if re.search(r"(?<!\d),|,(?!\d)", inner) or (plane and re.fullmatch(r"[-\d.]+,[\d.]+", inner)):
        raise Fault("point_brackets", point=f"[{inner}]")
    return Vector(scope.quantity(item, name, LENGTH).value, ZERO)
