"""TOML as people type it, with the line of everything.

`tomllib` tells no lines, stops at the first fault and turns 0.1 into a float, so only the escapes of
strings are left to it. Beyond TOML, this takes curly quotes, Arabic commas and values without quotes.
"""

from __future__ import annotations

import re
from bisect import bisect_right
from dataclasses import dataclass, field

from reportgen.reading import limits
from reportgen.reading.characters import INVISIBLE, plain_name
from reportgen.reading.faults import Fault, Faults
from reportgen.reading.strings import QUOTES, string_at


@dataclass(frozen=True)
class Scalar:
    """A number, word or string, as typed."""

    text: str
    line: int
    quoted: bool = True


@dataclass
class Array:
    items: list[Item]
    line: int


@dataclass
class Table:
    """A `broken` table had a line that could not be parsed, which may hold whatever it seems to lack."""

    line: int
    items: dict[str, Item] = field(default_factory=dict)
    opened: bool = False
    broken: bool = False


Item = Scalar | Array | Table

_BLANK = re.compile(rf"(?:[^\S\n]|[{INVISIBLE}])*+")
# The fence of a block that was copied from a manual or a chat counts as a comment.
_BLANK_LINES = re.compile(rf"(?:[\s{INVISIBLE}]+|#[^\n]*|```\w*(?![^\n]))*+")
_BARE_KEY = re.compile(r"[^\n=.\[\]{}#,،\"“”]+")
# By what encloses the value. In braces, a comma before digits that start no key is a decimal comma.
_BARE_VALUE = {
    "": re.compile(r"[^\n#]*"),
    "]": re.compile(r"[^\n#,،\]}]*"),
    "}": re.compile(r"(?:[^\n#,،\]}]|(?<=\d)[,،](?=\d[^\n=,،}]*+[,،}]))*+"),
}
_NEXT_STATEMENT = re.compile(rf"(?m)^[^\S\n]*+[{INVISIBLE}]*+(?:\[|\w++[^\S\n]*+=)")
_TIGHT_COMMA = re.compile(r"(?<![\w.])\d++[,،]\d+")


def parse(text: str, faults: Faults) -> Table:
    return _Parser(text, faults).document()


class _Parser:
    def __init__(self, text: str, faults: Faults) -> None:
        self.text, self.faults, self.position, self.count = text, faults, 0, 0
        self.starts = [0, *(found.end() for found in re.finditer("\n", text))]

    @property
    def line(self) -> int:
        return bisect_right(self.starts, self.position)

    def skip(self, pattern: re.Pattern[str] = _BLANK) -> str:
        """Pass over blanks or the like, and return the next character."""
        found = pattern.match(self.text, self.position)
        self.position = found.end() if found else self.position
        return self.text[self.position : self.position + 1]

    def take(self, word: str) -> bool:
        self.skip()
        found = self.text.startswith(word, self.position)
        self.position += len(word) * found
        return found

    def document(self) -> Table:
        root = current = Table(0)
        while first := self.skip(_BLANK_LINES):
            line = self.line
            try:
                if first == "[":
                    # If the heading is faulty, the keys under it go to no other table.
                    current = Table(line)
                    current = self.header(root)
                else:
                    self.pair(current, 0, "")
                if (more := self.skip()) not in ("", "\n", "#"):
                    raise Fault("list_brackets" if self.unbracketed(more) else "after_value", self.line)
            except Fault as fault:
                self.faults.add(fault.key, fault.line or line, **fault.arguments)
                current.broken = True
                # If it was meant as a heading, any table may lack something.
                self.faults.partial |= first == "[" or fault.key == "no_equals"
                self.resume(line, fault.key == "open_string" or self.line > line)
        return root

    def unbracketed(self, more: str) -> bool:
        return more in ",،" and "=" not in self.text[self.position : self.start_of(self.line + 1)]

    def start_of(self, line: int) -> int:
        return self.starts[line - 1] if line <= len(self.starts) else len(self.text)

    def resume(self, line: int, runs_on: bool) -> None:
        """Go on after a faulty line, and after the rest of a value that runs on from it."""
        self.position = self.start_of(line + 1)
        if runs_on:
            found = _NEXT_STATEMENT.search(self.text, self.position)
            self.position = found.start() if found else len(self.text)

    def count_one(self) -> None:
        self.count += 1
        if self.count > limits.ITEMS:
            self.faults.stop("too_many_values", self.line, most=limits.ITEMS)

    def header(self, root: Table) -> Table:
        line = self.line
        self.count_one()
        repeated = self.take("[[") or not self.take("[")
        *path, name = self.keys()
        if not self.take("]]" if repeated else "]"):
            raise Fault("open_header", name=name)
        parent = self.descend(root, path, line)
        known = parent.items.setdefault(name, Array([], line) if repeated else Table(line))
        if repeated and isinstance(known, Array):
            known.items.append(table := Table(line, opened=True))
            return table
        if not repeated and isinstance(known, Table) and not known.opened:
            known.opened = True
            return known
        raise Fault("table_twice", name=name, first=known.line)

    def descend(self, table: Table, path: list[str], line: int) -> Table:
        for name in path:
            inner = table.items.setdefault(name, Table(line))
            if isinstance(inner, Array) and inner.items:
                inner = inner.items[-1]
            if not isinstance(inner, Table):
                raise Fault("key_twice", key=name, first=inner.line)
            table = inner
        return table

    def keys(self) -> list[str]:
        keys: list[str] = []
        while not keys or self.take("."):
            if (first := self.skip()) and first in QUOTES:
                keys.append(plain_name(self.string(alone=False)))
            elif found := _BARE_KEY.match(self.text, self.position):
                self.position = found.end()
                keys.append(plain_name(found[0]))
            else:
                raise Fault("no_equals")
            if len(keys) > limits.BRACKETS:
                raise Fault("too_deep", most=limits.BRACKETS)
        return keys

    def pair(self, table: Table, depth: int, closing: str) -> None:
        line = self.line
        *path, name = self.keys()
        if not self.take("="):
            raise Fault("no_equals", line)
        value = self.value(depth, name, closing)
        table = self.descend(table, path, line)
        if name in table.items:
            raise Fault("key_twice", line, key=name, first=table.items[name].line)
        table.items[name] = value

    def value(self, depth: int, key: str, closing: str) -> Item:
        first, line, start = self.skip(), self.line, self.position
        self.count_one()
        if depth > limits.BRACKETS:
            raise Fault("too_deep", most=limits.BRACKETS)
        if first == "[":
            array = Array([], line)
            while self.more("]", line, not array.items):
                array.items.append(self.value(depth + 1, key, "]"))
            if all(isinstance(item, Scalar) and not item.quoted for item in array.items):
                self.check_commas(re.sub("#.*", "", self.text[start : self.position]), line)
            return array
        if first == "{":
            table = Table(line, opened=True)
            while self.more("}", line, not table.items):
                self.pair(table, depth + 1, "}")
            return table
        if first and first in QUOTES:
            return Scalar(self.string(alone=not closing), line)
        self.skip(_BARE_VALUE[closing])
        text = self.text[start : self.position].strip().strip(INVISIBLE).strip()
        if not text:
            raise Fault("no_value", line, key=key)
        return Scalar(text, line, quoted=False)

    def check_commas(self, numbers: str, line: int) -> None:
        """In a list, a comma parts two items even where it looks like part of one number."""
        for typed in _TIGHT_COMMA.findall(numbers):
            first, second = re.split("[,،]", typed)
            if len(second) > 1 and int(second[0]) == 0:
                self.faults.add("comma_in_list", line, typed=typed, first=first, second=second)
                return
        if (found := _TIGHT_COMMA.search(numbers)) and re.search("[,،] +[^] ]", numbers):
            first, second = re.split("[,،]", found[0])
            self.faults.warn("comma_in_list", line, typed=found[0], first=first, second=second)

    def more(self, closing: str, line: int, opening: bool) -> bool:
        """Pass the opening bracket or a comma, and tell whether another item follows."""
        mark = self.skip(_BLANK_LINES)
        if opening or mark in (",", "،"):
            self.position += 1
            mark = self.skip(_BLANK_LINES)
        elif mark != closing:
            raise Fault("open_bracket", line, bracket=closing)
        self.position += mark == closing
        return mark != closing

    def string(self, alone: bool) -> str:
        found = string_at(self.text, self.position, alone)
        if found is None:
            raise Fault("open_string", self.line)
        text, self.position = found
        return text
