"""The symbols of a file: which there are, and which could be misread."""

from __future__ import annotations

import re
from collections.abc import Collection
from functools import cache

from reportgen.model.section import PRODUCTS
from reportgen.reading.faults import Faults
from reportgen.reading.tokens import Typed


class Symbols:
    """Each symbol with the line where it first stands, and what else might be taken for one."""

    def __init__(self) -> None:
        self.lines: dict[str, int] = {}
        self._units: dict[tuple[str, str], int] = {}
        self._exponents: dict[tuple[str, str], int] = {}

    def note(self, typed: Typed, line: int) -> None:
        if typed.unit_text.strip().isalpha():
            self._units.setdefault((typed.text, typed.unit_text), line)
        for token in typed.tokens:
            if token.kind == "number" and (found := re.fullmatch(r"(.+)([eE]\d+)", token.text)):
                self._exponents.setdefault((found[1], found[2]), line)

    def check(self, faults: Faults, valued: Collection[str]) -> None:
        """Refuse what could be a product of other symbols."""
        names = {*self.lines, "x", "pi"}
        for name, line in self.lines.items():
            if name not in PRODUCTS:
                _check_name(name, line, names, name in valued, faults)
        for (number, typed), line in self._units.items():
            unit = typed.strip()
            if factors := (unit,) if unit in self.lines else _split(unit, self.lines):
                tell = faults.add if unit == typed else faults.warn
                key = "unit_or_symbol" if unit == typed else "read_as_unit"
                tell(
                    key,
                    line,
                    typed=number + typed,
                    unit=f"{number} {unit}",
                    product="*".join((number, *factors)),
                )
        for (number, name), line in self._exponents.items():
            if name in self.lines:
                product, power = f"{number}*{name}", f"{number}*10^{name[1:]}"
                faults.add("unit_or_symbol", line, typed=number + name, unit=power, product=product)


def _check_name(name: str, line: int, names: Collection[str], valued: bool, faults: Faults) -> None:
    if factors := _split(name, names):
        faults.add("run_together", line, name=name, product="*".join(factors))
    elif not valued and (found := re.fullmatch(r"([A-Za-z]0?)([A-Za-z])([2-5]?)", name)):
        first, second, power = found.groups()
        if second in names:
            product = f"{first}*{second}" + (f"^{power}" if power else "")
            faults.warn("maybe_product", line, name=name, product=product)


def _split(word: str, names: Collection[str]) -> tuple[str, ...] | None:
    """The word as two or more of the names."""

    @cache
    def rest(start: int) -> tuple[str, ...] | None:
        if start == len(word):
            return ()
        for end in range(start + 1, len(word) + bool(start)):
            if word[start:end] in names and (tail := rest(end)) is not None:
                return (word[start:end], *tail)
        return None

    return rest(0)
