"""The choices that one problem's [values] offer, and a seeded order in which to try them."""

from __future__ import annotations

import math
import random
from collections.abc import Iterator, Mapping

from reportgen.errors import InputError
from reportgen.reading.source import ProblemSource
from reportgen.reading.values import Picks, Varied


def varied_symbols(source: ProblemSource) -> dict[str, Varied]:
    """The symbols with more than one choice. A range that ends at another symbol counts at its longest."""
    found = source.offered({})
    last = {name: each.count - 1 for name, each in found.items() if each.count > 1}
    for picks in (last, *({name: index} for name, index in last.items())):
        try:
            counts = source.offered(picks)
        except InputError:
            continue
        found = {name: Varied(max(each.count, counts[name].count), each.unit) for name, each in found.items()}
    return {name: each for name, each in found.items() if each.count > 1}


def shuffled_picks(varied: Mapping[str, Varied], seed: str) -> Iterator[Picks]:
    """Every combination once. The shuffle is lazy, since there may be billions."""
    size, rng = math.prod(each.count for each in varied.values()), random.Random(seed)
    moved: dict[int, int] = {}
    for place in range(size):
        other = rng.randrange(place, size)
        number, moved[other] = moved.get(other, other), moved.get(place, place)
        picks = {}
        for name, each in varied.items():
            number, picks[name] = divmod(number, each.count)
        yield picks
