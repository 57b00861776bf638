"""A file's [units] and [values], which everything else in it is read under."""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass

from reportgen.model.units import Unit
from reportgen.reading import schema
from reportgen.reading.choices import read_choices
from reportgen.reading.document import read_units
from reportgen.reading.entries import Entry
from reportgen.reading.scope import Scope, first_degree
from reportgen.reading.syntax import Array, Item, Scalar, Table
from reportgen.reading.vocabulary import key_among

# Which choice each symbol takes; the default is the first.
Picks = Mapping[str, int]


@dataclass(frozen=True)
class Varied:
    """How many choices a symbol has, and the unit in which its first was typed."""

    count: int
    unit: Unit


def read_values(file: Entry, picks: Picks) -> tuple[Scope, dict[str, Varied]]:
    faults = file.faults
    degree = first_degree(_thermal_texts(Table(0, file.items), False))
    units = read_units(Entry(file.get("units"), schema.Units, "[units]", faults), degree)
    choices = read_choices(file)
    scope = Scope(units, {name: each.draw(picks.get(name, 0)) for name, each in choices.items()}, faults)
    offered = {}
    for name, each in choices.items():
        with faults.gathering(each.values[0].line):
            offered[name] = Varied(each.count(name, scope), scope.value(name).unit or Unit())
    return scope, offered


def _thermal_texts(item: Item, thermal: bool) -> Iterator[str]:
    """The values that may name a degree. Only under a `thermal` key is a bare C or F one."""
    if isinstance(item, Scalar):
        if thermal or re.search("(?i)[°º˚℃℉]|deg|celsius|fahrenheit", item.text):
            yield item.text
    elif isinstance(item, Array):
        for inner in item.items:
            yield from _thermal_texts(inner, thermal)
    else:
        for key, inner in item.items.items():
            if key not in ("title", "statement", "document", "nodes"):
                yield from _thermal_texts(inner, thermal or bool(key_among(key, ("temperature", "alpha"))))
