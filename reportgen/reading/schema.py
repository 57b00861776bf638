"""The keys of a problem file. The reader takes its key lists from here, and so does the JSON Schema."""

from typing import Any, Literal

from typing_extensions import TypedDict

Value = float | str
Straight = Literal["down", "up", "left", "right"]
Turn = Literal["clockwise", "counterclockwise"]
SupportType = Literal["pin", "roller", "fixed", "guided", "spring"]


class Words(TypedDict, total=False):
    """Text in each language."""

    en: str
    ar: str


class Units(TypedDict, total=False):
    """The units of bare numbers."""

    force: Literal["N", "kN", "MN", "kgf", "tonf", "t", "lb", "kip", "k"]
    length: Literal["mm", "cm", "m", "in", "ft"]


Range = TypedDict("Range", {"from": Value, "to": Value, "step": Value}, total=False)


class Beams(TypedDict, total=False):
    """Straight members that bend, with their section."""

    members: list[str]
    """Each named by its two nodes: "AB", or "L0-U1"."""
    EI: Value
    EA: Value
    AE: Value
    GA: Value
    E: Value
    I: Value  # noqa: E741
    A: Value
    G: Value
    nu: Value
    """Poisson's ratio, which gives G from E."""
    K: Value
    """The form factor for shear."""
    alpha: Value
    """The coefficient of thermal expansion."""
    depth: Value
    width: Value
    """With depth, a rectangular section."""
    diameter: Value
    radius: Value
    """The radius of a round section."""


class Bars(Beams, total=False):
    """Members pinned at both ends, which carry axial force only."""

    L_over_A: Value
    """Length over area, in place of A."""


class Arcs(Beams, total=False):
    """Circular members."""

    centre: tuple[Value, Value]
    turn: Turn
    """From the first node to the second. The default is the shorter way."""


class Joint(TypedDict, total=False):
    hinge: list[str]
    """The members whose ends are released."""


class Support(TypedDict, total=False):
    type: SupportType
    reaction: Literal["vertical", "horizontal"] | Value
    """The line of a roller's or guide's force: a word, or degrees."""
    kx: Value
    ky: Value
    kr: Value


class Analysis(TypedDict, total=False):
    effects: list[Literal["bending", "axial", "shear"]]
    method: Literal["integration", "product", "work-energy"]
    redundants: list[str]
    """Such as "B.y", "B.m", a bar's name, or "BC@B.v"."""


class Faces(TypedDict, total=False):
    """The change of temperature on two opposite faces."""

    top: Value
    bottom: Value
    left: Value
    right: Value
    outside: Value
    inside: Value


_Extent = TypedDict("_Extent", {"from": Value, "to": Value}, total=False)


class Load(_Extent, total=False):
    """One load: a force, moment, distributed load, temperature, misfit or settlement."""

    force: Value
    moment: Value
    distributed: Value | tuple[Value, Value]
    """One value, [start, end], or a polynomial in x."""
    temperature: Value | Faces
    misfit: Value
    """Too long is positive."""
    settlement: Value
    at: str
    """A node."""
    on: str | list[str]
    """A member, a straight run, or a list of them."""
    x: Value
    """The distance from the member's first-named node."""
    direction: Straight | Turn | Literal["normal"] | Value
    per: Literal["length", "projection"]


class Find(TypedDict, total=False):
    """One question."""

    deflection: str
    rotation: str
    relative: tuple[str, str]
    """How much two nodes approach each other."""
    reaction: str
    force: str
    """A bar, with tension positive."""
    moment: str
    energy: Literal[True]
    max_deflection: str
    id: str
    unit: str
    marks: float
    direction: Straight | Turn | Literal["vertical", "horizontal"] | Value
    on: str
    x: Value
    equals: Value
    """With unknown: the value that the quantity must have."""
    unknown: str
    """A symbol, or the ratio of two."""


class Document(TypedDict, total=False):
    language: Literal["en", "ar", "both"]
    institution: str | Words
    course: str | Words
    instructor: str | Words
    date: str | Words
    duration: str | Words
    logo: str
    """A PNG or JPEG file, relative to this one."""
    paper: Literal["a4", "letter"]
    digits: int
    notation: Literal["Nn", "Su", "Fv"]
    terms: Literal["iraqi", "syrian"]
    problems: list[str]
    """Problem files that make up a paper."""


class ProblemFile(TypedDict, total=False):
    """A reportgen problem, or a paper of several."""

    format: Literal[1]
    title: str | Words
    statement: str | Words
    problems: list[str]
    units: Units
    values: dict[str, Value | list[Value] | Range]
    """Numbers for symbols. A list or a range is what variants are drawn from."""
    nodes: dict[str, Value | tuple[Value, Value]]
    beams: Beams | list[Beams]
    bars: Bars | list[Bars]
    arcs: Arcs | list[Arcs]
    joints: dict[str, Literal["hinge"] | Joint]
    supports: dict[str, Literal["pin", "roller", "fixed"] | Support]
    analysis: Analysis
    loads: Load | list[Load]
    find: Find | list[Find]
    document: Document


def json_schema() -> dict[str, Any]:
    from pydantic import ConfigDict, TypeAdapter

    config = ConfigDict(extra="forbid", use_attribute_docstrings=True)
    # A TypedDict takes a config only from a type around it.
    schema = TypeAdapter(list[ProblemFile], config=config).json_schema()
    definitions = schema["$defs"]
    root = definitions.pop("ProblemFile")
    return {"$schema": "https://json-schema.org/draft/2020-12/schema", **root, "$defs": definitions}
