"""A table's keys under their proper names, and its items in the shapes that they must have."""

from __future__ import annotations

import re
from collections.abc import Collection

from reportgen.model.problem import Text
from reportgen.reading import limits, schema, vocabulary
from reportgen.reading.characters import plain_value
from reportgen.reading.faults import AlreadyTold, Fault, Faults, at_line
from reportgen.reading.syntax import Array, Item, Scalar, Table

TOP_LEVEL_KEYS = ("title", "statement", "format", "problems")
_LISTS = ("beams", "bars", "arcs", "loads", "find")
_HOMES = {
    "[document]": schema.Document,
    "[analysis]": schema.Analysis,
    "[[loads]]": schema.Load,
    "[[find]]": schema.Find,
    "[beams]": schema.Beams,
    "[[bars]]": schema.Bars,
    "[[arcs]]": schema.Arcs,
    "[units]": schema.Units,
}


def home_of(key: str) -> str | None:
    """The heading that a key belongs under."""
    return next((home for home, shape in _HOMES.items() if key in shape.__annotations__), None)


class Entry:
    """One table of the file. `shape` is the class of `schema` that lists its keys."""

    def __init__(self, item: Item | None, shape: type, name: str, faults: Faults) -> None:
        self.name, self.faults, self.line = name, faults, item.line if item else 0
        self.items: dict[str, Item] = {}
        self.parsed = _sound(item)
        self.whole = self.parsed and not faults.partial
        for typed, value in table_items(item, name, faults).items():
            key = vocabulary.key_among(typed, shape.__annotations__)
            if key is None:
                self.whole = False
                self._refuse(typed, value, shape.__annotations__)
            elif key not in self.items:
                self.items[key] = value
            elif key in _LISTS:
                # [[load]] and [[loads]] in one file are one list.
                both = sorted([*listed(self.items[key]), *listed(value)], key=lambda each: each.line)
                self.items[key] = Array(both, self.items[key].line)
            else:
                faults.add("key_twice", value.line, key=key, first=self.items[key].line)

    def _refuse(self, typed: str, value: Item, keys: Collection[str]) -> None:
        line, cure = value.line, vocabulary.key_cure(typed, keys)
        if vocabulary.key_among(typed, TOP_LEVEL_KEYS):
            self.faults.add("top_level_key", line, key=typed, table=self.name)
        elif typed in ("unit", "units") and self.name != "[document]":
            self.faults.add("unit_key", line)
        elif isinstance(value, Scalar) and vocabulary.word_among(value.text, ("pin", "roller", "fixed")):
            self.faults.add("key_elsewhere", line, key=typed, home="[supports]")
        elif not self.name and vocabulary.key_among(typed, ("members", "section", "sections", "material")):
            self.faults.add("member_tables", line)
        elif not self.name and self.faults.lines[line - 1].lstrip().startswith("["):
            self.faults.add("unknown_table", line, name=typed, cure=cure)
        elif home := home_of(typed):
            self.faults.add("key_elsewhere", line, key=typed, home=home)
        else:
            self.faults.add("unknown_key", line, key=typed, cure=cure)

    def __contains__(self, key: str) -> bool:
        return key in self.items

    def get(self, key: str) -> Item | None:
        return self.items.get(key)

    def missing(self, fault: Fault) -> Exception:
        """The fault of a missing key, unless a misspelt one has been told and explains it."""
        fault.line = fault.line or self.line
        return fault if self.whole else AlreadyTold()

    def __getitem__(self, key: str) -> Item:
        if key not in self.items:
            raise self.missing(Fault("missing_key", key=key, table=self.name))
        return self.items[key]

    def scalar(self, key: str) -> Scalar:
        return scalar(self[key], key)

    def word(self, key: str, words: Collection[str], default: str | None = None) -> str:
        return default if default and key not in self else word(self[key], words, key)

    def one_of(self, keys: Collection[str]) -> str:
        found = [key for key in self.items if key in keys]
        if not found:
            raise self.missing(Fault("no_kind", table=self.name, keys=", ".join(keys)))
        if len(found) > 1:
            raise Fault("two_kinds", self[found[1]].line, first=found[0], second=found[1], table=self.name)
        return found[0]

    def only(self, keys: Collection[str], kind: str) -> None:
        """Refuse the keys that mean nothing for this kind of entry."""
        for key, item in self.items.items():
            if key != kind and key not in keys:
                self.faults.add("key_not_for", item.line, key=key, kind=kind)

    def text(self, key: str) -> Text | None:
        item = self.get(key)
        if not isinstance(item, Table):
            words = self._prose(key)
            return Text(words, words) if words else None
        inner = Entry(item, schema.Words, key, self.faults)
        english, arabic = inner._prose("en"), inner._prose("ar")
        return Text(english or arabic, arabic or english) if english or arabic else None

    def _prose(self, key: str) -> str:
        if key not in self:
            return ""
        item = self.scalar(key)
        if not item.quoted and "#" in self.faults.lines[item.line - 1]:
            self.faults.warn("cut_at_comment", item.line, key=key)
        return item.text if item.text.strip() else ""

    def entries(self, key: str, shape: type) -> list[Entry]:
        """The tables of [[key]], or the one of [key]."""
        items = listed(self.items[key]) if key in self else []
        if len(items) > limits.ENTRIES:
            self.faults.stop("too_many", items[limits.ENTRIES].line, what=f"[[{key}]]", most=limits.ENTRIES)
        return [Entry(item, shape, f"[[{key}]]", self.faults) for item in items]

    def intact(self, key: str) -> bool:
        """Whether a table holds all that was typed for it."""
        return not self.faults.partial and _sound(self.get(key))

    def named(self, key: str) -> dict[str, Item]:
        """The items of a table whose keys are the user's own names."""
        items = dict(table_items(self.get(key), f"[{key}]", self.faults))
        self.whole &= self.intact(key)
        if len(items) > limits.NODES:
            self.faults.stop("too_many", self[key].line, what=f"[{key}]", most=limits.NODES)
        for name in [name for name in items if vocabulary.key_among(name, TOP_LEVEL_KEYS)]:
            self.faults.add("top_level_key", items.pop(name).line, key=name, table=f"[{key}]")
        return items


def _unwrapped(item: Item) -> Item:
    """[[nodes]] is [nodes]."""
    return item.items[0] if isinstance(item, Array) and len(item.items) == 1 else item


def _sound(item: Item | None) -> bool:
    table = item and _unwrapped(item)
    return table is None or (isinstance(table, Table) and not table.broken)


def table_items(item: Item | None, name: str, faults: Faults) -> dict[str, Item]:
    if item is None:
        return {}
    if isinstance(table := _unwrapped(item), Table):
        return table.items
    faults.add("need_table", item.line, table=name)
    return {}


def listed(item: Item) -> list[Item]:
    return item.items if isinstance(item, Array) else [item]


def several(item: Item, key: str) -> list[Item]:
    """The items of a list that may not be empty, or the one that stands for it."""
    items = listed(item)
    if not items:
        raise Fault("no_value", item.line, key=key)
    if len(items) > limits.ENTRIES:
        raise Fault("too_many", item.line, what=key, most=limits.ENTRIES)
    return items


def scalar(item: Item, key: str) -> Scalar:
    if not isinstance(item, Scalar):
        raise Fault("need_one", item.line, key=key)
    return item


def pair(item: Item, key: str) -> tuple[Scalar, Scalar]:
    if not isinstance(item, Array) or len(item.items) != 2:
        raise Fault("need_pair", item.line, key=key)
    return scalar(item.items[0], key), scalar(item.items[1], key)


def refuse_bare_comma(item: Item) -> None:
    """Where a list may stand, 2,5 without quotes may be one that lacks its brackets."""
    if (
        isinstance(item, Scalar)
        and not item.quoted
        and re.fullmatch(r"-?\d+,\d+", text := plain_value(item.text))
    ):
        raise Fault(
            "list_or_decimal", item.line, items=f"[{text.replace(',', ', ')}]", decimal=text.replace(",", ".")
        )


def word(item: Item, words: Collection[str], key: str) -> str:
    with at_line(item.line):
        return vocabulary.word(scalar(item, key).text, words, key)
