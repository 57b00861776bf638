"""Text in one language, cut into stretches that each run one way.

XeTeX does not order words by their script, and Typst parts "-3" from its sign. So the order is
settled here, once, and both engines are told it.
"""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import groupby

from reportgen.formula.tree import Formula
from reportgen.model.problem import Text
from reportgen.sheet.blocks import Sentence
from reportgen.wording import Wording, Words


@dataclass(frozen=True)
class Markup:
    """An engine's own markup within a sentence, such as the page's number."""

    source: str


@dataclass(frozen=True)
class Span:
    """Parts in reading order. A string may hold a newline, which ends the line."""

    parts: tuple[str | Formula | Markup | Span, ...]
    rtl: bool


# These match a text's classes: R and L are letters of each direction, 9 a digit, - a sign, % a suffix.
_LEFTWARD = re.compile(r"R(?:[^L\n]*R)?(?: 9++(?:[.,?-]9++)*+%*+(?= *(?:[^ L9]|$)))?")
# A full stop or comma parts two numbers, but not two Latin words.
_RIGHTWARD = re.compile(
    r"(?:(?<![RL9])[-.](?=[L9]))?(?:9(?:(?![.,] )[^RL\n])*(?=L))?"
    r"(?:L(?:[^R\n]*[L9])?|9(?:(?:(?![.,] )[^RL\n])*9)?)%*"
)
_PAIRS = {"(": ")", "[": "]", "{": "}"}


def resolve(inlines: Sequence[object], wording: Wording, between: str = " ") -> Span:
    """Sentences, texts and formulas that run on."""
    pieces: list[str | Formula | Markup | Span] = []
    for index, inline in enumerate(inlines):
        pieces += [between] * bool(index) + list(_pieces(inline, wording))
    if len(pieces) == 1 and isinstance(pieces[0], Span):
        return pieces[0]
    rtl = wording.language == "ar"
    parts: list[str | Formula | Markup | Span] = []
    for is_text, group in groupby(pieces, lambda piece: isinstance(piece, str)):
        run = list(group)
        parts += _ordered("".join(map(str, run)), rtl) if is_text else run
    return Span(tuple(parts), rtl)


def typed(text: str, rtl: bool = False) -> Span:
    """A user's text. It runs the sheet's way, `rtl`, unless its letters clearly say otherwise."""
    text = clean(text)
    classes = _classes(text)
    own, other = (classes.count(letter) for letter in ("RL" if rtl else "LR"))
    first = re.search("[RL]", classes)
    if other > own and (not own or (first is not None and (first[0] == "R") != rtl)):
        rtl = not rtl
    return Span(tuple(_ordered(text, rtl)), rtl)


def clean(text: str) -> str:
    """The text with single spaces and newlines, and without control characters and direction marks."""
    lines = unicodedata.normalize("NFC", text).splitlines()
    visible = ("".join(filter(_prints, line)) for line in lines)
    return "\n".join(filter(None, (re.sub(r"[^\S\xa0]+", " ", line).strip() for line in visible)))


def _prints(character: str) -> bool:
    if character in "\t\u200c\u200d":
        return True
    return unicodedata.category(character) not in ("Cc", "Cf", "Cs") and not "\ufe00" <= character <= "\ufe0f"


def _pieces(value: object, wording: Wording) -> Iterator[str | Formula | Markup | Span]:
    if isinstance(value, Words):
        yield value.replace("'", "’")
    elif isinstance(value, Sentence):
        for piece in wording.fill(value.key, value.arguments):
            yield from _pieces(piece, wording)
    elif isinstance(value, tuple):
        for piece in wording.listed(value):
            yield from _pieces(piece, wording)
    elif isinstance(value, Text):
        yield typed(value.ar if wording.language == "ar" else value.en, wording.language == "ar")
    elif isinstance(value, Formula | Markup | Span):
        yield value
    else:
        yield str(value)


def _ordered(text: str, rtl: bool) -> Iterator[str | Span]:
    """The text, with each stretch that runs against `rtl` as a span of its own."""
    classes = _classes(text)
    done = 0
    while match := (_RIGHTWARD if rtl else _LEFTWARD).search(classes, done):
        start, end = _with_brackets(text, done, *match.span())
        if start > done:
            yield text[done:start]
        inner = text[start:end]
        yield Span((inner,) if rtl else tuple(_ordered(inner, True)), not rtl)
        done = end
    if done < len(text):
        yield text[done:]


def _with_brackets(text: str, earliest: int, start: int, end: int) -> tuple[int, int]:
    """A stretch grown or cut so that it parts no pair of brackets, as in "f(x)" and "(a) b"."""
    if start > earliest and text[start - 1] == text[end - 1] == "'":
        start -= 1
    opened: list[int] = []
    for index in range(start, end):
        if text[index] in _PAIRS:
            opened.append(index)
        elif opened and text[index] == _PAIRS[text[opened[-1]]]:
            opened.pop()
        elif text[index] in _PAIRS.values():
            if start == earliest or _PAIRS.get(text[start - 1]) != text[index]:
                return start, index
            start -= 1
    while opened and text[end : end + 1] == _PAIRS[text[opened[-1]]]:
        opened.pop()
        end += 1
    return start, start + len(text[start : opened[0]].rstrip()) if opened else end


def _classes(text: str) -> str:
    classes = ""
    for character in text:
        kind = unicodedata.bidirectional(character)
        if kind in ("R", "AL", "AN") or character == "،":
            classes += "R"
        elif kind == "NSM":
            classes += classes[-1:] or "?"
        elif character in "-+−±":
            classes += "-"
        elif character in " .,\n":
            classes += character
        else:
            classes += {"L": "L", "EN": "9", "ET": "%"}.get(kind, "%" if character in "'′" else "?")
    return classes
