"""A whole problem, and a paper of several."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import cached_property
from pathlib import Path
from typing import Literal

from reportgen.errors import Message, Origin
from reportgen.exact import Order, Sample
from reportgen.model.loads import Load
from reportgen.model.questions import Question
from reportgen.model.structure import Member, Node, Restraint, Support
from reportgen.model.units import Given, Units

Language = Literal["en", "ar", "both"]
Effect = Literal["bending", "axial", "shear"]
Method = Literal["integration", "product", "work-energy"]
Kind = Literal["beam", "frame", "truss", "composite"]


@dataclass(frozen=True)
class Text:
    """The user's own words. A plain string in the file stands for both languages."""

    en: str
    ar: str


@dataclass(frozen=True)
class Document:
    language: Language = "en"
    terms: Literal["iraqi", "syrian"] = "iraqi"
    notation: Literal["Nn", "Su", "Fv"] = "Nn"
    paper: Literal["a4", "letter"] = "a4"
    digits: int = 5
    institution: Text | None = None
    course: Text | None = None
    instructor: Text | None = None
    date: Text | None = None
    duration: Text | None = None
    logo: Path | None = None


@dataclass(frozen=True, eq=False)
class EndAction:
    """The moment, axial force or shear at one member's end."""

    member: Member
    node: Node
    action: Literal["m", "n", "v"]


Redundant = Restraint | Member | EndAction


@dataclass(frozen=True)
class Analysis:
    effects: frozenset[Effect] = frozenset({"bending"})
    method: Method = "integration"
    redundants: tuple[Redundant, ...] | None = None


@dataclass(frozen=True, eq=False)
class Problem:
    """A problem with its [values] put in.

    `order` holds what is assumed of the symbols that remain. `sample` gives each of them a number that
    keeps that order, for figures and checks; it covers E, I, A, G and alpha too. `values` are the numbers
    that were put in. `origins` tells where a node, member, support, load or question was typed, and
    also the keys "supports", "analysis.method", "analysis.effects" and "analysis.redundants".
    """

    nodes: tuple[Node, ...]
    members: tuple[Member, ...]
    supports: tuple[Support, ...]
    loads: tuple[Load, ...]
    questions: tuple[Question, ...]
    units: Units = field(default_factory=Units)
    analysis: Analysis = field(default_factory=Analysis)
    order: Order = field(default_factory=Order)
    sample: Sample = field(default_factory=dict)
    values: Mapping[str, Given] = field(default_factory=dict)
    title: Text | None = None
    statement: Text | None = None
    document: Document = field(default_factory=Document)
    origins: Mapping[object, Origin] = field(default_factory=dict)
    warnings: tuple[Message, ...] = ()
    path: Path | None = None

    @cached_property
    def kind(self) -> Kind:
        kinds = {member.kind for member in self.members}
        if "bar" in kinds:
            return "truss" if len(kinds) == 1 else "composite"
        level = all(member.start.at.y == member.end.at.y for member in self.members)
        return "beam" if level and kinds == {"beam"} else "frame"

    @cached_property
    def restraints(self) -> tuple[Restraint, ...]:
        return tuple(restraint for support in self.supports for restraint in support.restraints)


@dataclass(frozen=True, eq=False)
class Paper:
    """Several problems under one heading. Their answers' ids gain the problem's number when reported."""

    problems: tuple[Problem, ...]
    title: Text | None = None
    statement: Text | None = None
    document: Document = field(default_factory=Document)
    warnings: tuple[Message, ...] = ()
    path: Path | None = None
