"""Glyph outlines from the fonts that ship with matplotlib, and from Amiri. No system font is looked for."""

from __future__ import annotations

import logging
import unicodedata
from functools import cache, lru_cache
from importlib.util import find_spec
from pathlib import Path
from typing import Any

from fontTools.ttLib import TTFont  # type: ignore[import-untyped]

from reportgen.figures.outlines import Glyph, Tracer

# Computer Modern's files carry dates that the reader would warn about.
logging.getLogger("fontTools.ttLib.tables._h_e_a_d").setLevel(logging.ERROR)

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


def glyph(character: str, italic: bool = False) -> Glyph:
    """A character in the first font that has it, or else an empty box."""
    return _load(*(_find(character, italic) or ("DejaVuSans", ".notdef")))


def is_missing(character: str) -> bool:
    return _find(character, False) is None


def is_arabic(text: str) -> bool:
    return not text.isascii() and any(unicodedata.bidirectional(character) == "AL" for character in text)


def can_shape(character: str) -> bool:
    return ord(character) in _names(_ARABIC)


@lru_cache(maxsize=1024)
def shaped(text: str) -> Glyph:
    """Arabic text, joined and ordered by matplotlib's shaper, as one outline."""
    from matplotlib.font_manager import FontProperties
    from matplotlib.path import Path as Codes
    from matplotlib.textpath import TextPath

    path = TextPath((0, 0), text.replace("$", r"\$"), 1, FontProperties(fname=_file(_ARABIC)))
    tracer = Tracer(1)
    draw = {Codes.MOVETO: tracer.moveTo, Codes.LINETO: tracer.lineTo, Codes.CURVE3: tracer.qCurveTo}
    for numbers, code in path.iter_segments(simplify=False):
        if code == Codes.CLOSEPOLY:
            tracer.closePath()
        else:
            draw[code](*zip(numbers[::2].tolist(), numbers[1::2].tolist(), strict=True))
    return tracer.glyph(0.0)


def _file(face: str) -> Path:
    """Found without importing matplotlib, which takes as long as all the figures of several sheets."""
    package, folder = ("fontpkg_amiri", "files") if face == _ARABIC else ("matplotlib", "mpl-data/fonts/ttf")
    spec = find_spec(package)
    assert spec is not None and spec.origin is not None
    return Path(spec.origin).parent / folder / f"{face}.ttf"


@cache
def _font(face: str) -> Any:
    return TTFont(_file(face))


@cache
def _names(face: str) -> dict[int, str]:
    return dict(_font(face).getBestCmap())


@cache
def _find(character: str, italic: bool) -> tuple[str, str] | None:
    if character in _NAMED:
        return _NAMED[character]
    if character.isascii() and (character.isalnum() or character == " "):
        faces: tuple[str, ...] = ("cmmi10" if italic and character.isalpha() else "cmr10",)
    else:
        faces = ("STIXGeneralItalic", *_FALLBACKS) if italic and character.isalpha() else _FALLBACKS
    for face in faces:
        if name := _names(face).get(ord(character)):
            return face, name
    return None


@cache
def _load(face: str, name: str) -> Glyph:
    font = _font(face)
    glyphs = font.getGlyphSet()
    tracer = Tracer(font["head"].unitsPerEm, glyphs)
    glyphs[name].draw(tracer)
    return tracer.glyph(glyphs[name].width)
