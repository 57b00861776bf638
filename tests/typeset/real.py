"""Sheets of real problems: the samples, and seeded random structures."""

from dataclasses import replace
from functools import cache
from pathlib import Path

from reportgen.reading.source import open_file, open_text
from reportgen.sheet.compose import compose
from reportgen.solved import in_language, solve_all

SAMPLES = Path(__file__).parents[2] / "samples"
NAMES = sorted(path.relative_to(SAMPLES).with_suffix("").as_posix() for path in SAMPLES.glob("*/*.toml"))
FIRST = "beams/part-uniform-and-point"


@cache
def sample(name, language, mode="solution"):
    return _sheet(open_file(SAMPLES / f"{name}.toml").read(), language, mode)


def from_text(text, language, mode="solution"):
    return _sheet(open_text(text).read(), language, mode)


def with_document(sheet, **fields):
    return replace(sheet, document=replace(sheet.document, **fields))


def _sheet(work, language, mode):
    work = in_language(work, language)
    return compose(work, solve_all(work).solutions, mode)
