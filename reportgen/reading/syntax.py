"""TOML as people type it, with the line of everything.

`tomllib` tells no lines, stops at the first fault and turns 0.1 into a float, so only the escapes of
strings are left to it. Beyond TOML, this takes curly quotes, Arabic commas and values without quotes.
"""

from __future__ import annotations

import re
import tomllib
from bisect import bisect_right
from dataclasses import dataclass, field

from reportgen.reading import limits
from reportgen.reading.characters import INVISIBLE, plain_name
from reportgen.reading.faults import Fault, Faults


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
    line: int
    items: dict[str, Item] = field(default_factory=dict)
    opened: bool = False


Item = Scalar | Array | Table

_BLANK = re.compile(rf"(?:[^\S\n]|[{INVISIBLE}])*")
_BLANK_LINES = re.compile(rf"(?:\s|[{INVISIBLE}]|#[^\n]*)*")
_BARE_KEY = re.compile(r"[^\n=.\[\]{}#,،\"“”]+")
_DOUBLE, _SINGLE = '"“”„«»', "'‘’"
_END_OF_VALUE = rf"(?=(?:[^\S\n]|[{INVISIBLE}])*(?:[\n#,،\]}}=.]|\Z))"
_STRINGS = (
    re.compile(r'"""\n?(?P<escaped>(?:[^\\]|\\.)*?"{0,2})"""', re.S),
    re.compile(r"'''\n?(?P<literal>.*?'{0,2})'''", re.S),
    re.compile(rf"[{_DOUBLE}]{{3}}\n?(?P<literal>.*?)[{_DOUBLE}]{{3}}", re.S),
    re.compile(r'"(?P<escaped>(?:[^"\\\n]|\\.)*)"' + _END_OF_VALUE),
    re.compile(rf"[{_DOUBLE}](?P<literal>[^\n]*?)[{_DOUBLE}]" + _END_OF_VALUE),
    re.compile(rf"[{_SINGLE}](?P<literal>[^\n]*?)[{_SINGLE}]" + _END_OF_VALUE),
)
_MOST_ITEMS = 60_000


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
        """Pass over blanks, and return the next character."""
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
            line, finished = self.line, False
            with self.faults.gathering(line):
                if first == "[":
                    current = Table(line)
                    current = self.header(root)
                else:
                    self.pair(current, 0)
                if self.skip() not in ("", "\n", "#"):
                    raise Fault("after_value", self.line)
                finished = True
            if not finished:
                self.position = self.starts[line] if line < len(self.starts) else len(self.text)
        return root

    def header(self, root: Table) -> Table:
        line = self.line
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
            if (first := self.skip()) and first in _DOUBLE + _SINGLE:
                keys.append(plain_name(self.string()))
            elif found := _BARE_KEY.match(self.text, self.position):
                self.position = found.end()
                keys.append(plain_name(found[0]))
            else:
                raise Fault("no_equals")
            if len(keys) > limits.BRACKETS:
                raise Fault("too_deep", most=limits.BRACKETS)
        return keys

    def pair(self, table: Table, depth: int) -> None:
        line = self.line
        *path, name = self.keys()
        if not self.take("="):
            raise Fault("no_equals", line)
        value = self.value(depth, name)
        table = self.descend(table, path, line)
        if name in table.items:
            raise Fault("key_twice", line, key=name, first=table.items[name].line)
        table.items[name] = value

    def value(self, depth: int, key: str) -> Item:
        first, line = self.skip(), self.line
        self.count += 1
        if self.count > _MOST_ITEMS:
            self.faults.add("too_many_values", line, most=_MOST_ITEMS)
            self.faults.stop_if_any()
        if depth > limits.BRACKETS:
            raise Fault("too_deep", most=limits.BRACKETS)
        if first == "[":
            array = Array([], line)
            while self.more("]", line, not array.items):
                array.items.append(self.value(depth + 1, key))
            return array
        if first == "{":
            table = Table(line, opened=True)
            while self.more("}", line, not table.items):
                self.pair(table, depth + 1)
            return table
        if first and first in _DOUBLE + _SINGLE:
            return Scalar(self.string(), line)
        return Scalar(self.bare(depth > 0, key), line, quoted=False)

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

    def bare(self, enclosed: bool, key: str) -> str:
        pattern = re.compile(r"[^\n#,،\]}]*" if enclosed else r"[^\n#]*")
        found = pattern.match(self.text, self.position)
        text = found[0].strip().strip(INVISIBLE).strip() if found else ""
        if not text:
            raise Fault("no_value", self.line, key=key)
        self.position = found.end() if found else self.position
        return text

    def string(self) -> str:
        for pattern in _STRINGS:
            if found := pattern.match(self.text, self.position):
                self.position = found.end()
                return found["literal"] if found.lastgroup == "literal" else _unescaped(found["escaped"])
        raise Fault("open_string", self.line)


def _unescaped(text: str) -> str:
    r"""The string with TOML's escapes undone, unless they are plainly \theta or a Windows path."""
    if "\\" not in text or re.search(r"\\[bfrt][A-Za-z]", text.replace("\\\\", "")):
        return text
    try:
        return str(tomllib.loads(f'text = """\n{text}"""')["text"])
    except tomllib.TOMLDecodeError:
        return text
