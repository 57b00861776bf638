"""A sheet's blocks regrouped for the page: one row of figures to a block, and only what must be together."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from reportgen.sheet.blocks import Block, Figures, Paragraph, Together


def regrouped(content: Sequence[Block]) -> list[Block]:
    result = [each for block in content for each in _parted(block)]
    # What opens a sheet cannot gain by moving to the next page, and would leave the first one empty.
    while result and isinstance(result[0], Together):
        result[:1] = result[0].blocks
    # A closing line is not left alone on a last page.
    match result[-2:]:
        case [Figures() as figures, Paragraph() as line]:
            result[-2:] = [Together((figures, line))]
        case [Together((*_, Figures()) as inner), Paragraph() as line]:
            result[-2:] = [Together((*inner, line))]
    return result


def _parted(block: Block) -> Iterator[Block]:
    if isinstance(block, Figures):
        yield from _rows(block)
    elif isinstance(block, Together) and block.blocks:
        # Text that introduces figures needs only their first row with it.
        *start, last = block.blocks
        first, *later = _rows(last) if isinstance(last, Figures) and last.scenes else (last,)
        yield Together((*(each for inner in start for each in _parted(inner)), first))
        yield from later
    else:
        yield block


def _rows(figures: Figures) -> Iterator[Figures]:
    across = 1 if any(scene.size == "full" for scene in figures.scenes) else 2
    for start in range(0, len(figures.scenes), across):
        last = start + across >= len(figures.scenes)
        yield Figures(figures.scenes[start : start + across], figures.caption if last else None)
