"""What tells one version of a problem from another."""

from __future__ import annotations

import hashlib
from dataclasses import fields, is_dataclass

from reportgen.exact import Exact
from reportgen.model.loads import Temperature
from reportgen.model.problem import Problem
from reportgen.model.structure import Member, Node
from reportgen.model.units import Given


def fingerprint(problem: Problem) -> bytes:
    """Equal for draws that set the same problem, as when a list repeats a value or a symbol is not used."""

    def plain(thing: object) -> object:
        match thing:
            case Node() | Member():
                return thing.name
            case Given():
                return plain(thing.value)
            case Exact():
                return f"{thing.decimal(problem.sample):.20e}" if thing else "0", sorted(thing.symbols)
            case tuple() | list():
                return [plain(each) for each in thing]
        return [plain(getattr(thing, each.name)) for each in fields(thing)] if is_dataclass(thing) else thing

    members = [(member.circle, _properties_used(problem, member)) for member in problem.members]
    places = [node.at for node in problem.nodes]
    whole = plain([places, members, problem.supports, problem.loads, problem.questions])
    return hashlib.sha256(repr(whole).encode()).digest()


def _properties_used(problem: Problem, member: Member) -> list[Exact | None]:
    section, effects = member.section, problem.analysis.effects if member.bends else {"axial"}
    used: list[Exact | None] = [section.EI] if "bending" in effects else []
    used += [member.EA] if "axial" in effects else []
    used += [section.GA, section.K] if "shear" in effects else []
    for load in problem.loads:
        if isinstance(load, Temperature) and member in load.members:
            used += [section.alpha, section.depth if load.positive_face != load.negative_face else None]
    return used
