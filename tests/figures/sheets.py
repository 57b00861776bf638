"""The scenes of a real sheet."""

from reportgen.sheet.blocks import Beside, Figures, Together
from reportgen.sheet.compose import compose
from reportgen.solving import solve


def scenes_of(problem):
    return list(dict.fromkeys(_scenes(compose(problem, [solve(problem)], "solution").blocks)))


def _scenes(blocks):
    for block in blocks:
        if isinstance(block, Figures):
            yield from block.scenes
        elif isinstance(block, Beside):
            yield block.scene
        elif isinstance(block, Together):
            yield from _scenes(block.blocks)
