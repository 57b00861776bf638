"""The blocks that a sheet is made of. They hold sentence keys, formulas and scenes, and no markup."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Literal

from reportgen.figures.scene import Scene
from reportgen.formula.tree import Formula
from reportgen.model.problem import Document, Text

Mode = Literal["solution", "key", "handout"]


@dataclass(frozen=True)
class Sentence:
    """A sentence of the locale files, or part of one. An argument that is a tuple is listed with "and"."""

    key: str
    arguments: Mapping[str, Inline | int | tuple[Inline, ...]] = field(default_factory=dict)


Inline = Sentence | Text | Formula


def say(key: str, /, **arguments: Inline | int | tuple[Inline, ...]) -> Sentence:
    return Sentence(key, arguments)


@dataclass(frozen=True)
class Heading:
    """Level 1 opens a problem of a paper, 2 is a numbered step, and 3 a part of a step.

    `marks` stands at the far end of the line.
    """

    text: Inline
    level: Literal[1, 2, 3] = 2
    marks: Sentence | None = None
    numbered: bool = True


@dataclass(frozen=True)
class Paragraph:
    """Sentences that run on. `label`, such as "(a)", hangs before them, and `marks` follows."""

    sentences: tuple[Inline, ...]
    label: Sentence | None = None
    marks: Sentence | None = None


@dataclass(frozen=True)
class Equation:
    """Sides that are equal: `label   a = b = c   ⇒   result`.

    Each of `steps` continues the chain on a line of its own, starting with "=", and may hold several
    sides itself. A `law` states a rule in general symbols; everything else is evaluated before printing.
    """

    sides: tuple[Formula, ...]
    steps: tuple[tuple[Formula, ...], ...] = ()
    label: Formula | None = None
    results: tuple[Formula, ...] = ()
    law: bool = False


@dataclass(frozen=True)
class Equations:
    rows: tuple[Equation, ...]


@dataclass(frozen=True)
class Figures:
    """Scenes that stand as many to a row as fit, over one caption."""

    scenes: tuple[Scene, ...]
    caption: Sentence | None = None


@dataclass(frozen=True)
class Beside:
    """A "small" scene, such as a cut's free body, beside its paragraphs and equations."""

    scene: Scene
    blocks: tuple[Paragraph | Equations, ...]


@dataclass(frozen=True)
class Column:
    """A column's title, with its unit or a second line under it."""

    title: Inline
    unit: Formula | None = None


@dataclass(frozen=True)
class Table:
    """A cell of None is empty, and `footer` is a row of sums.

    A table too wide for the page is split into several, each repeating the first `key_columns`.
    A `blank` one is to be filled in by hand, so its rows are tall and its columns fill the width.
    `checks` are not printed: they are the equalities that a reader takes the cells to satisfy.
    """

    columns: tuple[Column, ...]
    rows: tuple[tuple[Inline | None, ...], ...]
    footer: tuple[Inline | None, ...] | None = None
    key_columns: int = 1
    blank: bool = False
    checks: tuple[Equation, ...] = ()


@dataclass(frozen=True)
class Result:
    """A boxed answer, and the sentences that read it."""

    equation: Equation
    sentences: tuple[Inline, ...] = ()
    marks: Sentence | None = None


@dataclass(frozen=True)
class Together:
    """Blocks that stay on one page, if they fit on one."""

    blocks: tuple[Block, ...]


@dataclass(frozen=True)
class Room:
    """Room to work: the rest of the page, and a further page if little of this one is left."""


Block = Heading | Paragraph | Equations | Figures | Beside | Table | Result | Together | Room


@dataclass(frozen=True)
class Sheet:
    """Blocks under one heading. A PDF holds one sheet, or one for each version of a class set."""

    title: Inline
    document: Document
    mode: Mode
    blocks: tuple[Block, ...]
    marks: Sentence | None = None
    version: int | None = None
    student: str | None = None
    student_number: str = ""
