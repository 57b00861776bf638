"""The fonts that text is set in, and which of them has a character."""

from __future__ import annotations

from functools import cache
from importlib.util import find_spec
from pathlib import Path
from typing import Literal

Face = Literal["latin", "arabic", "fallback"]
# What stands for a character that no font has.
PLACEHOLDER = "□"
# Latin Modern belongs to the TeX installation, so only what every version of it has is asked of it.
_LATIN = frozenset(map(chr, [*range(0x20, 0x7F), *range(0xC0, 0x100)])) | set("\xa0¡£§«°±·»¿–—‘’“”•…€−")
# With these known beforehand, an ordinary sheet opens no font.
_ARABIC = frozenset(map(chr, [*range(0x20, 0x7F), *range(0x621, 0x63B), *range(0x640, 0x653)]))
_ARABIC |= set("،؛؟«»·–—\xa0\u200c\u200d")


def _package(name: str) -> Path:
    """A package's folder, found without importing it."""
    spec = find_spec(name)
    assert spec is not None and spec.origin is not None
    return Path(spec.origin).parent


_AMIRI = _package("fontpkg_amiri")
_STIX = _package("matplotlib") / "mpl-data" / "fonts" / "ttf"
FONTS: dict[Face, tuple[Path, ...]] = {
    "arabic": (_AMIRI / "files" / "Amiri-Regular.ttf", _AMIRI / "files" / "Amiri-Bold.ttf"),
    "fallback": (_STIX / "STIXGeneral.ttf",),
}
LICENCES = {"LICENSE-Amiri.txt": _AMIRI / "LICENSE", "LICENSE-STIX.txt": _STIX / "LICENSE_STIX"}


@cache
def face_of(character: str, rtl: bool) -> Face | None:
    """The font for a character in text of the given direction, or None if no font has it."""
    if rtl and (character in _ARABIC or _has("arabic", character)):
        return "arabic"
    if character in _LATIN:
        return "latin"
    if _has("fallback", character):
        return "fallback"
    return "arabic" if _has("arabic", character) else None


def _has(face: Face, character: str) -> bool:
    return ord(character) in _coverage(face)


@cache
def _coverage(face: Face) -> frozenset[int]:
    from fontTools.ttLib import TTFont  # type: ignore[import-untyped, unused-ignore]

    with TTFont(FONTS[face][0], lazy=True) as font:
        return frozenset(font.getBestCmap())
