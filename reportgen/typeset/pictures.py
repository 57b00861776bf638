"""A sheet's figures, drawn once each and numbered as files."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Literal

from reportgen.figures.scene import Scene


@dataclass(frozen=True)
class Placed:
    """A figure's file, and its natural size in points."""

    file: str
    width: float
    height: float


class Pictures:
    def __init__(self, kind: Literal["svg", "pdf"]) -> None:
        self._kind = kind
        self._placed: dict[Scene, Placed] = {}
        self.files: dict[str, bytes] = {}
        self.missing: set[str] = set()

    def add(self, scene: Scene) -> Placed:
        from reportgen.figures.render import missing_characters, render

        if scene not in self._placed:
            picture = render(scene, self._kind)
            file = f"figure-{len(self.files) + 1}.{self._kind}"
            self.files[file] = picture.data
            self.missing.update(missing_characters(scene))
            self._placed[scene] = Placed(file, round(picture.width, 2), round(picture.height, 2))
        return self._placed[scene]
