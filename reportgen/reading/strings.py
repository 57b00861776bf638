"""Quoted text, in TOML's quotes or in those that Word puts in their place."""

from __future__ import annotations

import re
import tomllib

from reportgen.reading.characters import INVISIBLE

_DOUBLE, _SINGLE, _ANGLED = '"“”„', "'‘’", "«»"
QUOTES = _DOUBLE + _SINGLE + _ANGLED
_BLANKS = rf"(?:[^\S\n]|[{INVISIBLE}])*+"
_END_OF_LINE, _END_OF_ITEM = rf"(?={_BLANKS}(?:[\n#]|\Z))", rf"(?={_BLANKS}(?:[\n#,،\]}}=.]|\Z))"
_LONG = (
    re.compile(r'"""\n?(?P<escaped>(?:[^\\]|\\.)*?"{0,2})"""', re.S),
    re.compile(r"'{3}\n?(?P<literal>.*?'{0,2})'{3}", re.S),
    re.compile(rf"[{_DOUBLE}]{{3}}\n?(?P<literal>.*?)[{_DOUBLE}]{{3}}", re.S),
)
# Quotes may stand inside a text, but not as the seam between two: "AB" "BC", or "pin" B = "roller".
_SEAM = re.compile(rf"""[{_DOUBLE}'][ \t,،;]*+(?:\w++[ \t]*+=[ \t]*+)?[{_DOUBLE}']""")
_COMMAND = re.compile(r"\\[bfrt][A-Za-z]|\\n(?:u|e|eq|abla|ewline)(?![A-Za-z])")


def _short(end: str) -> tuple[re.Pattern[str], ...]:
    loose = (rf"[{each}](?P<literal>[^\n]*?)[{each}]{end}" for each in (_DOUBLE, _SINGLE, _ANGLED))
    return tuple(map(re.compile, (rf'"(?P<escaped>(?:[^"\\\n]|\\.)*+)"{end}', *loose)))


_IN_BRACKETS = (*_LONG, *_short(_END_OF_ITEM))
_ALONE = (*_LONG, *_short(_END_OF_LINE))
_TO_FIRST_QUOTE = re.compile(rf"[{QUOTES}](?P<literal>[^\n{QUOTES}]*)[{QUOTES}]")


def string_at(text: str, position: int, alone: bool) -> tuple[str, int] | None:
    """The string that opens at a position, and where it ends. One that is `alone` should end its line."""
    for pattern in _ALONE if alone else _IN_BRACKETS:
        if found := pattern.match(text, position):
            if found.lastgroup == "escaped":
                return _unescaped(found["escaped"]), found.end()
            inner, opening = found["literal"], text[position]
            as_toml = opening == "'" == found[0][-1] and "'" not in inner
            if pattern in _LONG or as_toml or not _SEAM.search(inner):
                return inner, found.end()
    found = _TO_FIRST_QUOTE.match(text, position)
    # What follows at once is more likely the text of the next string, whose opening quote this was.
    if found is None or text[found.end() : found.end() + 1].isalnum():
        return None
    return found["literal"], found.end()


def _unescaped(text: str) -> str:
    r"""The string with TOML's escapes undone, unless they are plainly \theta or a Windows path."""
    if "\\" not in text or _COMMAND.search(text.replace("\\\\", "")):
        return text
    try:
        return str(tomllib.loads(f'text = """\n{text}"""')["text"])
    except tomllib.TOMLDecodeError:
        return text
