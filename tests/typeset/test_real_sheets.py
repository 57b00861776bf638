"""The pages of real problems, from both engines."""

import re
from functools import cache
from itertools import cycle, pairwise

import pytest

from reportgen.typeset.product import prepare
from tests.random_structures import KINDS, random_text
from tests.typeset.pages import fullness, outside_margins, reader, strict_pdf, texts
from tests.typeset.real import FIRST, NAMES, SAMPLES, from_text, sample, with_document
from tests.typeset.references import FOLDER, REFERENCES, latex

LANGUAGES = ("en", "ar", "both")


def all_samples():
    return {name: sample(name, language) for name, language in zip(NAMES, cycle(LANGUAGES))}


@cache
def others_on_letter():
    sheets = {mode: sample("course/exam", "both", mode) for mode in ("key", "handout")}
    for kind, language in zip(KINDS, cycle(LANGUAGES)):
        sheets[kind] = from_text(random_text(kind, 2, symbols=True), language)
        sheets[f"redundant {kind}"] = from_text(random_text(kind, 1, redundant=True), language, "key")
    return {name: with_document(sheet, paper="letter") for name, sheet in sheets.items()}


@pytest.mark.parametrize("collection", [all_samples, others_on_letter])
def test_nothing_is_outside_the_margins_and_no_page_is_half_empty(engine, collection):
    sheets = collection()
    pdf = strict_pdf(list(sheets.values()), engine)
    document, used, outside = reader(pdf), fullness(pdf), outside_margins(pdf)
    marks = [
        document.get_destination_page_number(each) for each in document.outline if isinstance(each, dict)
    ]
    flaws = []
    for (name, sheet), (start, end) in zip(sheets.items(), pairwise([*marks, len(used)]), strict=True):
        flaws += [f"{name}: page {at - start} is too wide" for at in outside if start < at <= end]
        # A handout's pages are left empty on purpose, and may be followed by the back of a leaf.
        last = max(at for at in range(start, end) if used[at])
        empty = [at for at in range(start, last) if used[at] < 0.5 and sheet.mode != "handout"]
        flaws += [f"{name}: page {at - start + 1} is half empty" for at in empty]
    assert flaws == []


def test_the_first_beam_takes_three_pages_and_its_key_one(engine):
    sheets = [sample(FIRST, language, mode) for mode in ("solution", "key") for language in LANGUAGES]
    pdf = reader(strict_pdf(sheets, engine))
    starts = [pdf.get_destination_page_number(each) for each in pdf.outline if isinstance(each, dict)]
    assert [end - start for start, end in pairwise([*starts, len(pdf.pages)])] == [3, 3, 3, 1, 1, 1]


def test_digits_keep_their_order_in_arabic(engine):
    text = (SAMPLES / f"{FIRST}.toml").read_text(encoding="utf-8")
    typed = 'statement = "عتبة تحمل 12.5 kN وتتغيّر حرارتها -37 درجة."\n' + text
    sheets = [from_text(each, "ar", "key") for each in (typed, text.replace("force = 40", "force = 12.5"))]
    stated, loaded = texts(strict_pdf(sheets, engine))
    assert [each for each in ("413.33", "12.5", "-37") if each not in stated] == []
    assert "12.5" in loaded
    assert not re.search(r"33\.413|33\.314|5\.12|5\.21|37-", stated + loaded)


@pytest.mark.parametrize("mode", ["solution", "key", "handout"])
def test_no_english_is_left_on_an_arabic_sheet(mode):
    notation = {"max", "kip", "ksi", "psi", "rad", "deg", "kgf", "tonf", "GPa", "MPa", "kPa"}
    found = set()
    for name in NAMES[:: 1 if mode == "solution" else 4]:
        values = prepare(sample(name, "ar", mode), "typst").values
        # Whatever prints as words is a string in Typst's markup.
        strings = re.findall(r'(?:#|roman\()"([^"]*)"', str(list(values.values())).replace("\\u2060", ""))
        found |= {
            word for each in strings for word in re.findall(r"(?<!\\)\b[A-Za-z]+[a-z]{2}|\b[A-Z]Pa", each)
        }
    assert "GPa" in found
    assert found - notation == set()


@pytest.mark.parametrize("name", REFERENCES)
def test_the_latex_is_as_in_the_reference(name):
    """After a deliberate change: python -m tests.typeset.references"""
    assert latex(name) == (FOLDER / f"{name}.tex").read_text(encoding="utf-8")
