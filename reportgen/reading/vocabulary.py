"""The words of a file, each with its everyday synonyms in English and Arabic."""

from collections.abc import Collection

from reportgen.errors import Message
from reportgen.reading.characters import folded
from reportgen.reading.faults import Fault, cure

_KEYS = {
    "nodes": "node, points",
    "beams": "beam",
    "bars": "bar",
    "arcs": "arc, arches, arch",
    "joints": "joint, hinges",
    "supports": "support",
    "loads": "load",
    "find": "finds, question, questions",
    "values": "value",
    "units": "unit",
    "unit": "units",
    "members": "member",
    "problems": "problem",
    "effects": "effect",
    "redundants": "redundant",
    "settlement": "settlements",
    "misfit": "lack of fit, fabrication error",
    "hinge": "hinges",
    "marks": "mark",
    "centre": "center",
    "deflection": "displacement",
    "max_deflection": "maximum deflection, max displacement",
    "rotation": "slope",
    "moment": "couple",
    "distributed": "udl, uniform",
    "temperature": "temp",
    "language": "lang",
    "alpha": "α",
    "nu": "ν, poisson",
    "type": "kind",
    "en": "english",
    "ar": "arabic",
}
_WORDS = {
    "pin": "pinned, hinge, hinged, مفصل, مفصلي, مسند مفصلي",
    "roller": "rollers, rocker, متدحرج, مسند متدحرج, دحروج, متحرك, مسند متحرك",
    "fixed": "fix, clamped, built-in, encastre, وثاقة, موثوق, مسند موثوق, مثبت, مسند مثبت, نهاية مثبتة",
    "guided": "guide, slider, موجه, مسند موجه",
    "spring": "نابض, مسند نابضي",
    "hinge": "hinged, pin, pinned, internal hinge, مفصل, مفصلي, مفصل داخلي",
    "down": "downward, downwards, أسفل, للأسفل, إلى الأسفل, نحو الأسفل, إلى أسفل, تحت",
    "up": "upward, upwards, أعلى, للأعلى, إلى الأعلى, نحو الأعلى, إلى أعلى, فوق",
    "left": "leftward, leftwards, to the left, يسار, لليسار, إلى اليسار, نحو اليسار",
    "right": "rightward, rightwards, to the right, يمين, لليمين, إلى اليمين, نحو اليمين",
    "vertical": "vertically, عمودي, عمودية, شاقولي, شاقولية, رأسي, رأسية",
    "horizontal": "horizontally, أفقي, أفقية",
    "normal": "perpendicular, متعامد, ناظمي",
    "clockwise": "cw, مع اتجاه عقارب الساعة, مع عقارب الساعة, باتجاه عقارب الساعة, مع عقرب الساعة, مع الساعة",
    "counterclockwise": "ccw, acw, anticlockwise, عكس عقارب الساعة, عكس اتجاه عقارب الساعة, "
    "بعكس عقارب الساعة, عكس عقرب الساعة, عكس الساعة, ضد عقارب الساعة",
    "projection": "projected, مسقط, المسقط",
    "length": "طول, الطول",
    "bending": "flexure, انحناء, انعطاف",
    "axial": "محوري, محورية",
    "shear": "قص",
    "product": "graph multiplication",
    "integration": "unit load, virtual work",
    "true": "yes, نعم",
    "en": "english, إنجليزي, إنكليزي, الإنجليزية, الإنكليزية",
    "ar": "arabic, عربي, عربية, العربية",
    "both": "bilingual, كلاهما",
    "iraqi": "iraq, عراقي",
    "syrian": "syria, سوري",
}


def _spellings(synonyms: dict[str, str]) -> dict[str, set[str]]:
    return {word: set(map(folded, others.split(","))) for word, others in synonyms.items()}


_KEY_SPELLINGS, _WORD_SPELLINGS = _spellings(_KEYS), _spellings(_WORDS)


def _match(typed: str, choices: Collection[str], spellings: dict[str, set[str]]) -> str | None:
    if typed in choices:
        return typed
    plain = folded(typed)
    return next((c for c in choices if plain == folded(c) or plain in spellings.get(c, ())), None)


def key_among(typed: str, keys: Collection[str]) -> str | None:
    return _match(typed, keys, _KEY_SPELLINGS)


def word_among(typed: str, words: Collection[str]) -> str | None:
    return _match(typed, words, _WORD_SPELLINGS)


def key_cure(typed: str, keys: Collection[str]) -> Message:
    return cure(typed, keys, (each for key in keys if key in _KEYS for each in _KEYS[key].split(", ")))


def word_cure(typed: str, words: Collection[str]) -> Message:
    """Synonyms count, or "anticlockwize" would be mended to "clockwise"."""
    return cure(typed, words, (each for word in words if word in _WORDS for each in _WORDS[word].split(", ")))


def word(typed: str, words: Collection[str], key: str) -> str:
    found = word_among(typed, words)
    if found is None:
        raise Fault("unknown_word", word=typed, key=key, cure=word_cure(typed, words))
    return found
