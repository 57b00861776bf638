"""The choices that one problem's [values] offer, and a seeded order in which to try them."""

from __future__ import annotations

import math
import random
from collections.abc import Iterator, Mapping
from dataclasses import dataclass

from reportgen.errors import InputError
from reportgen.model.units import Unit
from reportgen.reading import schema
from reportgen.reading.choices import read_choices
from reportgen.reading.document import read_units
from reportgen.reading.entries import Entry
from reportgen.reading.scope import Scope, first_degree
from reportgen.reading.source import ProblemSource

# Which choice each varied symbol takes.
Picks = Mapping[str, int]


@dataclass(frozen=True)
class Varied:
    """How many choices a symbol has, and the unit in which its first was typed."""

    count: int
    unit: Unit


def offered(source: ProblemSource, picks: Picks) -> dict[str, Varied]:
    """Only [values] is read, since the rest of the file may be impossible under these picks."""
    faults = source.notes.copy()
    file = Entry(source.root, schema.ProblemFile, "", faults)
    choices = read_choices(file)
    degree = first_degree([each.values[0].text for each in choices.values()])
    units = read_units(Entry(file.get("units"), schema.Units, "[units]", faults), degree)
    scope = Scope(units, {name: each.draw(picks.get(name, 0)) for name, each in choices.items()}, faults)
    found = {}
    for name, each in choices.items():
        with faults.gathering(each.values[0].line):
            found[name] = Varied(each.count(name, scope), scope.value(name).unit or Unit())
    faults.stop_if_any()
    return found


def varied_symbols(source: ProblemSource) -> dict[str, Varied]:
    """The symbols with more than one choice. A range that ends at another symbol counts at its longest."""
    found = offered(source, {})
    last = {name: each.count - 1 for name, each in found.items() if each.count > 1}
    for picks in (last, *({name: index} for name, index in last.items())):
        try:
            counts = offered(source, picks)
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
