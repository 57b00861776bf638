"""The way in: a scene as a picture, and the checks on it."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, fields, is_dataclass
from typing import Literal

from reportgen.figures.canvas import Rank
from reportgen.figures.fonts import is_missing
from reportgen.figures.inspection import collisions
from reportgen.figures.layout import lay_out
from reportgen.figures.lettering import letter
from reportgen.figures.output.svg import write_svg
from reportgen.figures.scene import Scene
from reportgen.formula.tree import Formula


@dataclass(frozen=True)
class Picture:
    """A file's bytes, and its natural size in points."""

    data: bytes
    width: float
    height: float


def render(scene: Scene, format: Literal["svg", "pdf", "png"]) -> Picture:
    drawing = lay_out(scene).drawing
    if format == "svg":
        data = write_svg(drawing)
    else:
        # matplotlib's backends are slow to import, so each loads only for its own format.
        if format == "pdf":
            from reportgen.figures.output.pdf import write
        else:
            from reportgen.figures.output.png import write
        data = write(drawing)
    return Picture(data, drawing.width, drawing.height)


def flaws(scene: Scene) -> list[str]:
    """Each label that touches anything, and each load or dimension whose label found no room."""
    drawing, omitted = lay_out(scene)
    lost = [f"{request.lettering.text} is left out" for request in omitted if request.rank <= Rank.LOAD]
    return [*collisions(drawing), *lost]


def omitted_labels(scene: Scene) -> list[str]:
    """Every label that a crowded figure leaves out."""
    return [request.lettering.text for request in lay_out(scene).omitted]


def missing_characters(scene: Scene) -> set[str]:
    """The characters of labels that no shipped font has."""
    characters = {character for label in _labels(scene) for character in letter(label).text}
    return set(filter(is_missing, characters))


def _labels(value: object) -> Iterator[Formula]:
    if isinstance(value, Formula):
        yield value
    elif isinstance(value, tuple):
        for part in value:
            if not isinstance(part, float):
                yield from _labels(part)
    elif is_dataclass(value):
        for field in fields(value):
            yield from _labels(getattr(value, field.name))
