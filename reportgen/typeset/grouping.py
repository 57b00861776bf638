"""A sheet's blocks regrouped for the page: one row of figures to a block, and only what must be together."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from math import ceil

from reportgen.sheet.blocks import Block, Figures, Paragraph, Together
from reportgen.typeset.flow import WHOLE
from reportgen.typeset.metrics import TEXT_WIDTH
from reportgen.typeset.pictures import Pictures

_MOST_ACROSS = 4
_GUTTER = 4.0
# About what a heading and its paragraph take.
_LEAD = 60.0


def regrouped(content: Sequence[Block], pictures: Pictures) -> list[Block]:
    result = [each for block in content for each in _parted(block, pictures)]
    # What opens a sheet cannot gain by moving to the next page, and would leave the first one empty.
    while result and isinstance(result[0], Together):
        result[:1] = result[0].blocks
    return _with_closing_kept(result, pictures)


def _with_closing_kept(content: list[Block], pictures: Pictures) -> list[Block]:
    """A closing line is not left alone on a last page, and nor is a low row of figures or a lone one."""
    if not content or not isinstance(content[-1], Paragraph):
        return content
    *start, line = content
    closing: list[Block] = []
    height = 0.0
    while start and (not closing or isinstance(closing[0], Figures)):
        *lead, row = start[-1].blocks if isinstance(start[-1], Together) else (start[-1],)
        if not isinstance(row, Figures):
            break
        height += max(pictures.add(scene).height for scene in row.scenes) + _LEAD * bool(lead)
        lone = (
            len(closing) == 1 and isinstance(closing[0], Figures) and len(closing[0].scenes) < len(row.scenes)
        )
        if closing and height > (1.3 if lone else 0.8) * WHOLE:
            break
        closing[:0] = [*lead, row]
        start.pop()
    return [*start, Together((*closing, line))] if closing else content


def _parted(block: Block, pictures: Pictures) -> Iterator[Block]:
    if isinstance(block, Figures):
        yield from _rows(block, pictures)
    elif isinstance(block, Together) and block.blocks:
        # Text that introduces figures needs only their first row with it.
        *start, last = block.blocks
        first, *later = _rows(last, pictures) if isinstance(last, Figures) and last.scenes else (last,)
        yield Together((*(each for inner in start for each in _parted(inner, pictures)), first))
        yield from later
    else:
        yield block


def _rows(figures: Figures, pictures: Pictures) -> Iterator[Figures]:
    """As few rows as will do, about equally full."""
    scenes = figures.scenes
    if not scenes:
        return
    fitting = int(TEXT_WIDTH // (max(pictures.add(scene).width for scene in scenes) + _GUTTER))
    across = ceil(len(scenes) / ceil(len(scenes) / min(max(fitting, 1), _MOST_ACROSS)))
    for start in range(0, len(scenes), across):
        last = start + across >= len(scenes)
        yield Figures(scenes[start : start + across], figures.caption if last else None)
