"""The characters that Word and Arabic keyboards put in place of plain ones. Prose never comes here."""

import re
import unicodedata
from functools import lru_cache

DIRECTION_MARKS = "\u061c\u200e\u200f\u202a\u202b\u202c\u202d\u202e\u2066\u2067\u2068\u2069"
INVISIBLE = DIRECTION_MARKS + "\u00ad\u200b\u200c\u200d\u2060\ufeff"
_DIGITS = {ord(digit): str(index % 10) for index, digit in enumerate("٠١٢٣٤٥٦٧٨٩۰۱۲۳۴۵۶۷۸۹")}
_SUBSCRIPTS = {ord(digit): str(index) for index, digit in enumerate("₀₁₂₃₄₅₆₇₈₉")}
_IN_NAMES = _DIGITS | _SUBSCRIPTS | dict.fromkeys(map(ord, INVISIBLE + "ـ"), "")
_IN_NAMES |= dict.fromkeys(map(ord, "−–—‐‑‒"), "-") | dict.fromkeys(map(ord, "’′"), "'")
_IN_VALUES = str.maketrans({"٫": ".", "،": ",", "÷": "/", "⁄": "/", "º": "°", "˚": "°"})
_IN_VALUES |= dict.fromkeys(map(ord, "×✕⋅∗"), "*")
_SUPERSCRIPTS = str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁺", "0123456789-+")
_ARABIC_LETTERS = str.maketrans("أإآةىیک", "اااهييك")
# The letters of Word's equations, full-width ones, and the joined Arabic forms that come out of a PDF.
_STYLED = re.compile("[\U0001d400-\U0001d7ffℎℓµϕϑϵ\uff01-\uff5e\ufb50-\ufdff\ufe70-\ufefc]+")


def plain_name(text: str) -> str:
    """A name with Western digits, single spaces and no invisible marks."""
    if not text.isascii():
        text = _STYLED.sub(lambda found: unicodedata.normalize("NFKC", found[0]), text)
        text = unicodedata.normalize("NFC", text).translate(_IN_NAMES)
    return " ".join(text.split())


def plain_value(text: str) -> str:
    """A value with plain operators too, and superscripts as powers."""
    text = plain_name(text).translate(_IN_VALUES).replace("**", "^").replace("℃", "°C").replace("℉", "°F")
    return re.sub("[⁻⁺]?[⁰¹²³⁴⁵⁶⁷⁸⁹]+", lambda found: "^" + found[0].translate(_SUPERSCRIPTS), text)


@lru_cache(maxsize=1024)
def folded(word: str) -> str:
    """A key or word without its case, spaces, hyphens, or Arabic vowel marks and hamzas."""
    # A leading hyphen stays, since "-down" is not "down".
    plain = plain_name(word).casefold().translate(_ARABIC_LETTERS)
    return re.sub(r"[\s_\u064b-\u0652]|(?<=.)-(?=.)", "", plain)
