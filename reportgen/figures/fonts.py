"""Glyph outlines from the fonts that ship with matplotlib, and from Amiri. No system font is looked for."""

from __future__ import annotations

import unicodedata
from dataclasses import dataclass
from functools import cache, lru_cache
from pathlib import Path
from typing import TYPE_CHECKING, Literal

from reportgen.figures.plane import Box

if TYPE_CHECKING:
    from matplotlib.ft2font import FT2Font

EM = 1000
Step = tuple[Literal["M", "L", "C", "Z"], tuple[complex, ...]]

_ARABIC = "Amiri-Regular"
_FALLBACKS = ("STIXGeneral", "DejaVuSerif", "DejaVuSans", _ARABIC)
# Computer Modern has TeX's encodings, so all but its letters and digits are found by name.
_SIGNS = {
    "cmr10": "(parenleft )parenright [bracketleft ]bracketright +plus =equal .period ,comma /slash -hyphen "
    "%percent :colon ΓGamma ΔDelta ΘTheta ΛLambda ΞXi ΠPi ΣSigma ΦPhi ΨPsi ΩOmega",
    "cmmi10": "<less >greater αalpha βbeta γgamma δdelta ζzeta ηeta θtheta ιiota κkappa λlambda μmu νnu ξxi "
    "πpi ρrho σsigma τtau υupsilon χchi ψpsi ωomega",
    "cmsy10": "−minus ×multiply ·periodcentered ≤lessequal ≈approxequal |bar ∫integral ↑arrowup ↓arrowdown "
    "←arrowleft →arrowright ↗arrownortheast ↖arrownorthwest ↘arrowsoutheast ↙arrowsouthwest",
}
_NAMED = {entry[0]: (face, entry[1:]) for face, entries in _SIGNS.items() for entry in entries.split()}


@dataclass(frozen=True, eq=False)
class Glyph:
    """An outline in thousandths of an em, with its `advance` and `ink` in ems."""

    outline: tuple[Step, ...]
    advance: float
    ink: Box


def glyph(character: str, italic: bool = False) -> Glyph:
    """A character in the first font that has it, or else an empty box."""
    return _load(*(_find(character, italic) or ("DejaVuSans", 0)))


def is_missing(character: str) -> bool:
    return _find(character, False) is None


def is_arabic(text: str) -> bool:
    return not text.isascii() and any(unicodedata.bidirectional(character) == "AL" for character in text)


@lru_cache(maxsize=1024)
def shaped(text: str) -> tuple[tuple[Glyph, complex], ...]:
    """Arabic text as joined glyphs from left to right, each with its place in ems."""
    from matplotlib.ft2font import FT2Font, LoadFlags

    font = _font(_ARABIC)
    if not all(font.get_char_index(ord(character)) for character in text):
        font = FT2Font(font.fname, _fallback_list=[_font(face) for face in _FALLBACKS[:-1]])
        font.set_size(EM, 72)
    # matplotlib's public way to its shaper, TextPath, would scan the system's fonts.
    return tuple(
        (_load(Path(str(item.ft_object.fname)).stem, item.glyph_index), complex(item.x, item.y) / EM)
        for item in font._layout(text, LoadFlags.NO_HINTING)
    )


@cache
def _font(face: str) -> FT2Font:
    from matplotlib import get_data_path
    from matplotlib.ft2font import FT2Font

    if face == _ARABIC:
        import fontpkg_amiri  # type: ignore[import-untyped]

        folder = fontpkg_amiri.ROOT / "files"
    else:
        folder = Path(get_data_path(), "fonts", "ttf")
    font = FT2Font(str(folder / f"{face}.ttf"))
    font.set_size(EM, 72)
    return font


@cache
def _find(character: str, italic: bool) -> tuple[str, int] | None:
    if character in _NAMED:
        face, name = _NAMED[character]
        return face, _font(face).get_name_index(name)
    if character.isascii() and (character.isalnum() or character == " "):
        faces: tuple[str, ...] = ("cmmi10" if italic and character.isalpha() else "cmr10",)
    else:
        faces = ("STIXGeneralItalic", *_FALLBACKS) if italic and character.isalpha() else _FALLBACKS
    for face in faces:
        if index := _font(face).get_char_index(ord(character)):
            return face, index
    return None


@cache
def _load(face: str, index: int) -> Glyph:
    from matplotlib.ft2font import GlyphIndexType, LoadFlags

    font = _font(face)
    metrics = font.load_glyph(GlyphIndexType(index), LoadFlags.NO_HINTING)
    vertices, codes = font.get_path()
    outline = _outline([complex(x, y) for x, y in vertices.tolist()], codes.tolist())
    return Glyph(outline, metrics.horiAdvance / 64 / EM, Box(*(side / 64 / EM for side in metrics.bbox)))


def _outline(points: list[complex], codes: list[int]) -> tuple[Step, ...]:
    """A matplotlib path as steps, with its quadratic curves raised to the cubic ones that PDF needs."""
    steps: list[Step] = []
    index = 0
    while index < len(points):
        match codes[index]:
            case 1:
                steps.append(("M", (points[index],)))
            case 2:
                steps.append(("L", (points[index],)))
            case 3:
                start, control, end = points[index - 1 : index + 2]
                steps.append(("C", ((start + 2 * control) / 3, (end + 2 * control) / 3, end)))
            case 4:
                steps.append(("C", tuple(points[index : index + 3])))
            case _:
                steps.append(("Z", ()))
        index += {3: 2, 4: 3}.get(codes[index], 1)
    return tuple(steps)
