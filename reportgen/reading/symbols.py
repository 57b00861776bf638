"""The symbols of a file: which there are, and which could be misread."""

from __future__ import annotations

from collections.abc import Collection
from functools import cache

from reportgen.reading.faults import Faults

PRODUCTS = ("EI", "EA", "GA")


class Symbols:
    """Each symbol, and each unit that is joined to its number, with the line where it first stands."""

    def __init__(self) -> None:
        self.lines: dict[str, int] = {}
        self.joined_units: dict[tuple[str, str], int] = {}

    def check(self, faults: Faults) -> None:
        """Refuse what could be a product of other symbols."""
        names = set(self.lines)
        for name, line in self.lines.items():
            if name in PRODUCTS:
                continue
            if factors := _split(name, (names - {name}) | {"x"}):
                faults.add("run_together", line, name=name, product="*".join(factors))
            elif len(name) == 2 and (name[1] == "x" or (name[1].isupper() and name[1] in names)):
                faults.warn("maybe_product", line, name=name, product="*".join(name))
        for (number, unit), line in self.joined_units.items():
            if factors := _split(unit, names):
                faults.add(
                    "unit_or_symbol",
                    line,
                    typed=number + unit,
                    unit=f"{number} {unit}",
                    product="*".join((number, *factors)),
                )


def _split(word: str, names: Collection[str]) -> tuple[str, ...] | None:
    @cache
    def rest(start: int) -> tuple[str, ...] | None:
        if start == len(word):
            return ()
        for end in range(start + 1, len(word) + 1):
            if word[start:end] in names and (tail := rest(end)) is not None:
                return (word[start:end], *tail)
        return None

    return rest(0)
