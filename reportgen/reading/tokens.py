"""The text of a value, cut into numbers, names and signs, with its unit set apart."""

from __future__ import annotations

import re
import unicodedata
from dataclasses import dataclass
from fractions import Fraction
from itertools import pairwise
from typing import Literal

from reportgen.reading import limits
from reportgen.reading.characters import plain_value
from reportgen.reading.faults import Fault
from reportgen.reading.units import Parts, parse_unit

_DIGITS = r"\d+(?:_\d+)*"
_TOKEN = re.compile(
    rf"(?P<space> ?)(?:(?P<number>(?:{_DIGITS}(?:\.(?:{_DIGITS})?)?|\.{_DIGITS})(?:[eE][-+]?\d+)?)"
    r"|(?P<name>π|√|[^\W\d_]\w*)|(?P<sign>[-+*/^()·]))"
)
_FRACTIONS = "½⅓⅔¼¾⅕⅖⅗⅘⅙⅚⅛⅜⅝⅞"


@dataclass(frozen=True)
class Token:
    kind: Literal["number", "name", "sign"]
    text: str
    start: int
    end: int
    spaced: bool

    @property
    def number(self) -> Fraction:
        exponent = re.search(r"[eE]([-+]?\d+)", self.text)
        if exponent and abs(int(exponent[1])) > limits.MAGNITUDE + limits.CHARACTERS:
            raise Fault("too_large", most=limits.MAGNITUDE)
        return Fraction(self.text.replace("_", ""))


@dataclass(frozen=True)
class Typed:
    """`text` is the arithmetic, and `unit_text` the unit after it, with the space before it if any."""

    text: str
    tokens: tuple[Token, ...]
    unit: Parts | None = None
    unit_text: str = ""


def tokenise(typed: str, degrees: bool = False) -> Typed:
    if len(typed) > limits.CHARACTERS:
        raise Fault("too_long", most=limits.CHARACTERS)
    text = _plain_numbers(plain_value(typed))
    tokens: list[Token] = []
    position = 0
    while position < len(text):
        rest = text[position:]
        after_number = tokens and (tokens[-1].kind == "number" or tokens[-1].text == ")")
        if after_number and (unit := _unit(rest, degrees)) is not None:
            return Typed(text[:position], tuple(tokens), unit, rest)
        if after_number and (mark := re.match(r" ?(°|deg\b)", rest)) and _in_wave(tokens):
            position += mark.end()
            continue
        found = _TOKEN.match(text, position)
        if rest[0] == ",":
            raise Fault("list_brackets")
        if found is None or (found["name"] and not _is_name(found["name"])):
            raise Fault("stray_character", character=rest.strip()[0])
        start, spaced, position = found.end("space"), bool(found["space"]), found.end()
        if found["name"]:
            tokens.append(Token("name", symbol_name(found["name"]), start, position, spaced))
        elif found["number"]:
            tokens.append(Token("number", found["number"], start, position, spaced))
        else:
            tokens.append(Token("sign", found["sign"].replace("·", "*"), start, position, spaced))
    return Typed(text, tuple(tokens))


def _in_wave(tokens: list[Token]) -> bool:
    """Whether the brackets of a sine, cosine or tangent are still open."""
    opened: list[bool] = []
    for before, token in pairwise(tokens):
        if token.text == "(":
            opened.append(before.text.casefold() in ("sin", "cos", "tan"))
        elif token.text == ")":
            del opened[-1:]
    return any(opened)


def _is_name(text: str) -> bool:
    return text == "√" or all(each.isalpha() or each in "0123456789_" for each in text)


def _unit(text: str, degrees: bool) -> Parts | None:
    if len(text) == 1 and text.isascii() and text not in "mNkt" + ("CFK" if degrees else ""):
        return None
    # Joined to its number, a lone letter at the head of a product is a unit only in its exact case too.
    if re.match(r"[MnKT](?![^\W\d])", text) and not (degrees and text == "K"):
        return None
    if re.match(r" ?/", text):
        unit = parse_unit(text, degrees)
        # "5/m" divides by a symbol, where "5 /m" and "5/°C" have units.
        per_degree = unit and dict(unit).keys() <= {"°C", "°F"}
        return unit if per_degree or re.fullmatch(" /(mm|cm|m|in|ft)", text) else None
    return parse_unit(re.sub(r"^ 1 ?/", "/", text), degrees)


def symbol_name(name: str) -> str:
    """A name with a leading Greek letter spelt out, so that θ and theta are one symbol."""
    if name == "√":
        return "sqrt"
    found = re.fullmatch(r"GREEK (SMALL|CAPITAL) LETTER (\w+)", unicodedata.name(name[0], ""))
    if found is None:
        return "EA" if name == "AE" else name
    spelt = found[2].lower().replace("lamda", "lambda")
    return (spelt if found[1] == "SMALL" else spelt.capitalize()) + name[1:]


def _plain_numbers(text: str) -> str:
    """Take thousands marks out, and turn a decimal comma into a point."""
    if found := re.search(rf"(?<![\w.^/])(\d+)(?: (\d+/\d+)| ?([{_FRACTIONS}]))(?![\d.])", text):
        raise Fault("mixed_number", typed=found[0], sum=f"({found[1]} + {found[2] or found[3]})")
    for mark in _FRACTIONS:
        text = text.replace(mark, f"({unicodedata.normalize('NFKD', mark).replace('⁄', '/')})")
    text = re.sub(r"(?<=[\d)]) ?[xX] ?(?=10\^)", "*", text)
    # An Arabic keyboard has no decimal mark, and this letter looks most like it.
    text = re.sub(r"(?<=\d)ر(?=\d)", ".", text)
    _refuse_lookalikes(text)
    text = re.sub(r"(?<![\w.,^])[1-9]\d{0,2}(?:[ ٬]\d{3})+(?!\d)", lambda m: re.sub("[ ٬]", "", m[0]), text)
    return re.sub(r"(?<![\w.])\d[\d.]*(?:,\d+)+(?:\.\d+)?", _without_commas, text)


def _refuse_lookalikes(text: str) -> None:
    """Refuse what the grammar would take for a product, but may well be one number."""
    if found := re.search(r"(?<![\w.^])(\d+)·(\d+)(?![\d^.])", text):
        raise Fault("two_readings", first=f"{found[1]}.{found[2]}", second=f"{found[1]}*{found[2]}")
    if found := re.search(r"(?<![\w.])([\d.]*\d)( [eE](?=\d|-\d)| ?[eE]\^)([-+]?\d+)", text):
        number, letter, power = found.groups()
        raise Fault("two_readings", first=f"{number}e{power}", second=f"{number}*{letter.strip()}{power}")
    if found := re.search(r"(?<![\w.])\d+(\.\d+){2,}(,\d+)?|(?<![\w.])\d+\.\d+,\d+", text):
        raise Fault("number_marks", typed=found[0])


def _without_commas(found: re.Match[str]) -> str:
    typed = found[0]
    if re.fullmatch(r"[1-9]\d{0,2},\d{3}", typed):
        raise Fault(
            "ambiguous_comma", typed=typed, whole=typed.replace(",", ""), part=typed.replace(",", ".")
        )
    if re.fullmatch(r"[1-9]\d{0,2}(,\d{3})+(\.\d+)?", typed):
        return typed.replace(",", "")
    return typed.replace(",", ".") if re.fullmatch(r"\d+,\d+", typed) else typed
