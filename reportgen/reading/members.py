"""The member tables, as typed."""

from __future__ import annotations

import re
from dataclasses import dataclass
from typing import Literal, NamedTuple

from reportgen.model.geometry import Vector
from reportgen.model.section import Section
from reportgen.model.structure import Node, joined_name
from reportgen.reading import limits, schema
from reportgen.reading.characters import plain_name
from reportgen.reading.entries import Entry, listed, several
from reportgen.reading.faults import Fault
from reportgen.reading.nodes import Nodes, read_point
from reportgen.reading.scope import TURNS, Scope
from reportgen.reading.sections import implied_values, read_section
from reportgen.reading.syntax import Scalar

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
    typed = 0
    for _, entry in tables:
        typed += len(listed(entry["members"])) if "members" in entry else 1
        if typed > limits.MEMBERS:
            file.faults.stop("too_many", entry.line, what="members", most=limits.MEMBERS)
    members: list[Typed] = []
    for kind, entry in tables:
        section = read_section(entry, scope, values)
        with file.faults.gathering(entry.line):
            centre = read_point(entry["centre"], "centre", scope) if kind == "arc" else None
            turn = TURNS[entry.word("turn", TURNS)] if "turn" in entry else None
            for item in several(entry["members"], "members"):
                with file.faults.gathering(item.line):
                    if not isinstance(item, Scalar):
                        raise Fault("member_as_list")
                    first, second = nodes.ends(without_kind(item.text)[1], item.line)
                    members.append(Typed(kind, first, second, section, item.line, centre, turn))
    return Listing(members, None, 0 < len(members) == typed and all(entry.parsed for _, entry in tables))
