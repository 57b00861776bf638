"""The widths of letters in ems: Computer Modern's own, and generous guesses for other fonts."""

from __future__ import annotations

import unicodedata
from functools import lru_cache
from string import ascii_letters


def _table(characters: str, hundredths: str) -> dict[str, float]:
    return {each: int(width) / 100 for each, width in zip(characters, hundredths.split(), strict=True)}


_UPRIGHT = _table(
    ascii_letters,
    "50 56 44 56 44 31 50 56 28 31 53 28 83 56 50 56 53 39 39 39 56 53 72 53 53 44 "
    "75 71 72 76 68 65 78 75 36 51 78 63 92 75 78 68 78 74 56 72 75 75 103 75 75 61",
)
_UPRIGHT |= _table(" \xa0.,:;!|'’[]()-°", "33 33 28 28 28 28 28 28 28 28 28 28 39 39 33 75")
_UPRIGHT |= dict.fromkeys("0123456789/*$?{}\\", 0.5)
# These include the space that follows a slanting letter.
_ITALIC = _table(
    ascii_letters,
    "53 43 43 52 47 60 51 58 35 47 55 32 88 60 49 50 48 48 47 36 57 52 75 57 53 51 "
    "75 81 79 86 80 78 79 91 52 65 92 68 108 91 79 78 79 77 67 72 79 81 108 91 80 75",
)


@lru_cache(maxsize=4096)
def text_ems(text: str) -> float:
    return sum(_UPRIGHT.get(each) or _guess(each) for each in text)


@lru_cache(maxsize=4096)
def name_ems(name: str) -> float:
    """A symbol or a node's name. A few Arabic letters can all be wide ones, unlike a sentence's."""
    if len(name) > 2 and name.isascii() and name.isalpha() and name.islower():
        return 1.05 * text_ems(name)
    return sum(_ITALIC.get(each) or _UPRIGHT.get(each) or _guess(each, 1.0) for each in name)


def _guess(character: str, arabic: float = 0.48) -> float:
    if unicodedata.combining(character):
        return 0.0
    if unicodedata.bidirectional(character) == "AL":
        return arabic
    return 0.65 if character.islower() else 0.85 if character <= "Ω" else 1.0
