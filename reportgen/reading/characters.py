"""The characters that Word and Arabic keyboards put in place of plain ones. Prose never comes here."""

import re
import unicodedata

INVISIBLE = "\u061c\u00ad\u200b\u200c\u200d\u200e\u200f\u202a\u202b\u202c\u202d\u202e\u2060\u2066\u2067\u2068\u2069\ufeff"
_DIGITS = {ord(digit): str(index % 10) for index, digit in enumerate("٠١٢٣٤٥٦٧٨٩۰۱۲۳۴۵۶۷۸۹")}
_SUBSCRIPTS = {ord(digit): str(index) for index, digit in enumerate("₀₁₂₃₄₅₆₇₈₉")}
_IN_NAMES = _DIGITS | _SUBSCRIPTS | dict.fromkeys(map(ord, INVISIBLE + "ـ"), "")
_IN_NAMES |= dict.fromkeys(map(ord, "−–—‐‑‒"), "-") | dict.fromkeys(map(ord, "’′"), "'")
_IN_VALUES = str.maketrans({"٫": ".", "،": ",", "÷": "/", "⁄": "/", "º": "°", "˚": "°"})
_IN_VALUES |= dict.fromkeys(map(ord, "×✕⋅∗"), "*")
_SUPERSCRIPTS = str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁺", "0123456789-+")
_ARABIC_LETTERS = str.maketrans("أإآةىیک", "اااهييك")


def plain_name(text: str) -> str:
    """A name with Western digits, single spaces and no invisible marks."""
    return " ".join(unicodedata.normalize("NFC", text).translate(_IN_NAMES).split())


def plain_value(text: str) -> str:
    """A value with plain operators too, and superscripts as powers."""
    text = plain_name(text).translate(_IN_VALUES).replace("**", "^").replace("℃", "°C").replace("℉", "°F")
    return re.sub("[⁻⁺]?[⁰¹²³⁴⁵⁶⁷⁸⁹]+", lambda found: "^" + found[0].translate(_SUPERSCRIPTS), text)


def folded(word: str) -> str:
    """A key or word without its case, spaces, hyphens, or Arabic vowel marks and hamzas."""
    return re.sub(r"[\s_\-\u064b-\u0652]", "", plain_name(word).casefold().translate(_ARABIC_LETTERS))
