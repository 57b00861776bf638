"""The [analysis] table."""

from __future__ import annotations

import re
from collections.abc import Collection
from typing import Literal, cast, get_args

from reportgen.model.problem import Analysis, Effect, EndAction, Method, Redundant
from reportgen.model.structure import Support
from reportgen.reading.characters import plain_name
from reportgen.reading.entries import Entry, listed, scalar, several, word
from reportgen.reading.faults import Fault
from reportgen.reading.structure import Structure
from reportgen.reading.syntax import Scalar


def read_analysis(entry: Entry, structure: Structure, supports: Collection[Support]) -> Analysis:
    faults, default = entry.faults, Analysis()
    effects, method, redundants = default.effects, default.method, []
    with faults.gathering(entry.line):
        if "effects" in entry:
            items = several(entry["effects"], "effects")
            effects = frozenset(cast(Effect, word(item, get_args(Effect), "effects")) for item in items)
    with faults.gathering(entry.line):
        method = cast(Method, entry.word("method", get_args(Method), method))
    for item in listed(entry["redundants"]) if "redundants" in entry else ():
        with faults.gathering(item.line):
            redundants.append(_redundant(scalar(item, "redundants"), structure, supports))
    if "shear" in effects:
        lacking = {m.section: m for m in reversed(structure.members) if m.bends and m.section.K is None}
        for section, member in lacking.items():
            if section not in structure.scope.faulty_sections:
                faults.add("no_form_factor", entry["effects"].line, name=member.name)
    return Analysis(effects, method, tuple(redundants) if "redundants" in entry else None)


def _redundant(item: Scalar, structure: Structure, supports: Collection[Support]) -> Redundant:
    found = re.fullmatch(r"(?i)(?:(.+?) ?@ ?)?(.+)\.([xymnv])", plain_name(item.text)[:100])
    if found is None:
        if "." in item.text or structure.nodes.has(item.text):
            raise Fault("bad_redundant", name=item.text)
        run = structure.run(item, "redundants", lambda member: not member.bends)
        if len(run.members) > 1 or run.members[0].bends:
            raise Fault("bad_redundant", name=item.text)
        return run.members[0]
    node, letter = structure.nodes.named(found[2], item.line), found[3].lower()
    if found[1]:
        member = structure.end_at(node, Scalar(found[1], item.line), "redundants")
        if letter in "xy" or not member.bends:
            raise Fault("bad_redundant", name=item.text)
        return EndAction(member, node, cast(Literal["m", "n", "v"], letter))
    restraints = [r for support in supports if support.node is node for r in support.restraints]
    if letter == "m":
        rigid = [member for member in structure.bending_at(node) if not member.hinged_at(node)]
        if fixing := [restraint for restraint in restraints if restraint.direction is None]:
            return fixing[0]
        if len(rigid) == 2:
            return EndAction(next((m for m in rigid if m.start is node), rigid[0]), node, "m")
    elif letter in "xy":
        along = [r for r in restraints if r.direction and getattr(r.direction.vector, letter)]
        if along:
            return min(along, key=lambda r: not (r.direction and r.direction.word))
    raise Fault("no_such_redundant", name=item.text, node=node.name)
