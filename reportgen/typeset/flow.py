"""Blocks that are set, and where a page may end between them."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass

from reportgen.typeset.metrics import TEXT_HEIGHT
from reportgen.typeset.notation import Notation

# A block up to this height is never parted; a taller one would leave too much of a page empty.
WHOLE = 0.3 * TEXT_HEIGHT
# Blocks stay together up to this height, which leaves room for error in the estimate.
TOGETHER = 0.8 * TEXT_HEIGHT


@dataclass(frozen=True)
class Set:
    """A block's markup, and about how tall it is.

    A block that `leads` stays with the next one. A long table needs the height of its `opening` rows.
    """

    markup: str
    height: float
    leads: bool = False
    opening: float = 0.0


def joined(sets: Iterable[Set]) -> Set:
    parts = list(sets)
    return Set("\n\n".join(each.markup for each in parts), sum(each.height for each in parts))


def on_pages(sets: Iterable[Set], notation: Notation) -> str:
    """Neither engine by itself keeps a long table's first rows with the heading over it."""
    written: list[Set] = []
    run: list[Set] = []
    for each in sets:
        if each.opening:
            need = sum(lead.height for lead in run) + each.opening
            written.append(Set(notation.need(min(need, TOGETHER)), 0.0))
        run.append(each)
        if not each.leads:
            written += run
            run = []
    return joined(written + run).markup
