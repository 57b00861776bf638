"""The [values] table: the choices that each symbol has."""

from __future__ import annotations

import re
from dataclasses import dataclass

from reportgen.model.section import PRODUCTS
from reportgen.reading import schema
from reportgen.reading.entries import Entry, refuse_bare_comma, scalar, several
from reportgen.reading.expression import is_symbol
from reportgen.reading.faults import Fault
from reportgen.reading.scope import Draw, Scope
from reportgen.reading.syntax import Scalar, Table
from reportgen.reading.tokens import symbol_name


@dataclass(frozen=True)
class Choices:
    """A list of values, or with `step` a range from the one value to `last`."""

    values: tuple[Scalar, ...]
    step: Scalar | None = None
    last: Scalar | None = None

    def draw(self, index: int) -> Draw:
        return Draw(self.values[0], self.step, index) if self.step else Draw(self.values[index])

    def count(self, name: str, scope: Scope) -> int:
        """How many there are. Each must be a value that can be read."""
        first, *_ = [scope.quantity(value, name, None) for value in self.values]
        if self.step is None or self.last is None:
            return len(self.values)
        step, last = scope.like(self.step, "step", first), scope.like(self.last, "to", first)
        steps = ((last - first.value) / step).fraction if step else None
        if steps is None or steps < 0:
            raise Fault("bad_range", self.step.line, name=name)
        return int(steps) + 1


def read_choices(file: Entry) -> dict[str, Choices]:
    choices: dict[str, Choices] = {}
    for typed, item in file.named("values").items():
        with file.faults.gathering(item.line):
            name = symbol_name(typed) if re.fullmatch(r"[^\W\d_]\w*", typed) else ""
            if name in ("", "x") or not is_symbol(name):
                raise Fault("bad_symbol", name=typed)
            if name in choices:
                raise Fault("key_twice", key=name, first=choices[name].values[0].line)
            if isinstance(item, Table):
                span = Entry(item, schema.Range, name, file.faults)
                choices[name] = Choices((span.scalar("from"),), span.scalar("step"), span.scalar("to"))
            else:
                refuse_bare_comma(item)
                choices[name] = Choices(tuple(scalar(value, name) for value in several(item, name)))
    for name in PRODUCTS:
        if {name, *name} <= set(choices):
            file.faults.add("section_twice", choices[name].values[0].line, first=name, second=", ".join(name))
    return choices
