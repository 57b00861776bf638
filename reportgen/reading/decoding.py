"""Bytes to text, whichever way an editor saved them."""

import codecs
import re

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_DOCUMENTS = (b"PK\x03\x04", b"\xd0\xcf\x11\xe0", b"{\\rtf", b"%PDF-")


def decode(data: bytes) -> tuple[str, str | None]:
    """The text with plain line ends, and the Windows code page if one had to be assumed.

    Raises UnicodeError for what is not text.
    """
    if data.startswith(_DOCUMENTS):
        raise UnicodeError("not text")
    encoding = next((name for mark, name in _MARKS if data.startswith(mark)), None)
    if encoding is None and data.count(0) > len(data) // 8:
        encoding = "utf-16-le" if data[1::2].count(0) > data[::2].count(0) else "utf-16-be"
    page = None
    try:
        text = data.decode(encoding or "utf-8")
    except UnicodeDecodeError:
        if encoding:
            raise
        page = _code_page(data)
        text = data.decode(f"cp{page}")
    text = text.rstrip("\0\x1a")
    if "\0" in text:
        raise UnicodeError("not text")
    return plain_lines(text), page


def plain_lines(text: str) -> str:
    """Unicode's own line ends count only where there are no others, since a title may hold one."""
    text = re.sub(r"\r\r?\n|[\r\v\f]", "\n", text)
    return text if "\n" in text else re.sub("[\x85\u2028\u2029]", "\n", text)


def _code_page(data: bytes) -> str:
    """Accented letters stand among Latin ones; Arabic letters stand by themselves."""
    if re.search(rb"[\x81\x8d\x8f\x90\x9d]", data):  # 1252 has no such characters
        return "1256"
    letters = rb"[\xc0-\xd6\xd8-\xf6\xf8-\xff]"
    among_latin = re.findall(rb"(?<=[A-Za-z])%b|%b(?=[A-Za-z])" % (letters, letters), data)
    return "1256" if 2 * len(among_latin) < len(re.findall(letters, data)) else "1252"
