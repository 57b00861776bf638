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
    """Bending stiffness, such as "2EI" or "8000 kN.m2"."""
    EA: Value
    """Axial stiffness."""
    AE: Value
    """The same as EA."""
    GA: Value
    """Shear stiffness, before the form factor."""
    E: Value
    """The modulus of elasticity, such as "200 GPa"."""
    I: Value  # noqa: E741
    """The second moment of area, such as "500e6 mm^4"."""
    A: Value
    """The area of the section."""
    G: Value
    """The shear modulus."""
    nu: Value
    """Poisson's ratio, which gives G from E."""
    K: Value
    """The form factor for shear."""
    alpha: Value
    """The coefficient of thermal expansion."""
    depth: Value
    """Needed for a temperature that differs between the faces."""
    width: Value
    """With depth, a rectangular section."""
    diameter: Value
    """Of a round section."""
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
    """A hinge that releases only some members."""

    hinge: list[str]
    """The members whose ends are released."""


class Support(TypedDict, total=False):
    """A support with more than a type."""

    type: SupportType
    reaction: Literal["vertical", "horizontal"] | Value
    """The line of a roller's or guide's force: a word, or degrees."""
    kx: Value
    """A horizontal spring."""
    ky: Value
    """A vertical spring."""
    kr: Value
    """A rotational spring, per radian."""


class Analysis(TypedDict, total=False):
    """How the problem is worked."""

    effects: list[Literal["bending", "axial", "shear"]]
    """What beams and arcs count. The default is bending alone."""
    method: Literal["integration", "product", "work-energy"]
    """The default is integration; product is graph multiplication."""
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
    """A point load, downward unless a direction is given."""
    moment: Value
    """A couple. Its direction must be given."""
    distributed: Value | tuple[Value, Value]
    """One value, [start, end], or a polynomial in x."""
    temperature: Value | Faces
    """A rise is positive."""
    misfit: Value
    """Too long is positive."""
    settlement: Value
    """The movement of a support."""
    at: str
    """A node."""
    on: str | list[str]
    """A member, a straight run, or a list of them."""
    x: Value
    """The distance from the member's first-named node."""
    direction: Straight | Turn | Literal["normal"] | Value
    """A word, or degrees counterclockwise from the right."""
    per: Literal["length", "projection"]
    """Per length of the member, or of its projection across the load's direction."""


class Find(TypedDict, total=False):
    """One question."""

    deflection: str
    """A node, or a member with x."""
    rotation: str
    """A node, or a member with x. Clockwise unless a direction is given."""
    relative: tuple[str, str]
    """How much two nodes approach each other."""
    reaction: str
    """A support. Upward unless a direction is given."""
    force: str
    """A bar, with tension positive."""
    moment: str
    """The bending moment at a node."""
    energy: Literal[True]
    """The strain energy."""
    max_deflection: str
    """A horizontal run of beams."""
    id: str
    """The answer's name. The default is q1, q2, and so on."""
    unit: str
    """The unit of the answer, such as "mm"."""
    marks: float
    direction: Straight | Turn | Literal["vertical", "horizontal"] | Value
    on: str
    """The member whose end is meant."""
    x: Value
    equals: Value
    """With unknown: the value that the quantity must have."""
    unknown: str
    """A symbol, or the ratio of two."""


class Document(TypedDict, total=False):
    """The sheet's language and heading."""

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
    """Significant digits, from 2 to 12. The default is 5."""
    notation: Literal["Nn", "Su", "Fv"]
    """The letters for real and virtual forces."""
    terms: Literal["iraqi", "syrian"]
    """Whose Arabic terms are used."""
    problems: list[str]
    """Problem files that make up a paper."""


class ProblemFile(TypedDict, total=False):
    """A reportgen problem, or a paper of several."""

    format: Literal[1]
    title: str | Words
    statement: str | Words
    """Without one, the sheet writes its own."""
    problems: list[str]
    units: Units
    values: dict[str, Value | list[Value] | Range]
    """Numbers for symbols. A list or a range is what variants are drawn from."""
    nodes: dict[str, Value | tuple[Value, Value]]
    """Each node at [x, y], or at x alone for y = 0."""
    beams: Beams | list[Beams]
    bars: Bars | list[Bars]
    arcs: Arcs | list[Arcs]
    joints: dict[str, Literal["hinge"] | Joint]
    """Internal hinges, by node."""
    supports: dict[str, Literal["pin", "roller", "fixed"] | Support]
    """Supports, by node."""
    analysis: Analysis
    loads: Load | list[Load]
    find: Find | list[Find]
    document: Document


def json_schema() -> dict[str, Any]:
    """The schema by which an editor completes and checks a file."""
    from pydantic import ConfigDict, TypeAdapter
    from pydantic.json_schema import GenerateJsonSchema

    class Untitled(GenerateJsonSchema):
        def field_title_should_be_set(self, schema: object) -> bool:
            return False

    config = ConfigDict(extra="forbid", use_attribute_docstrings=True)
    # A TypedDict takes a config only from a type around it.
    schema = TypeAdapter(list[ProblemFile], config=config).json_schema(schema_generator=Untitled)
    definitions = schema["$defs"]
    root = definitions.pop("ProblemFile")
    return {"$schema": Untitled.schema_dialect, **root, "$defs": definitions}
