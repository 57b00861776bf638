"""The locale files are complete, and agree with one another and with the code."""

import ast
import re
import tomllib
from functools import cache
from pathlib import Path

import pytest

from reportgen.wording import PLACEHOLDER, TEMPLATES, Wording

SHEET_TOPICS = ("statement", "method", "statics", "work", "redundants", "answers", "page")
IRAQI_ONLY = (
    "عتبة|مسنّم|هيكل|ضلع|أضلاع|إزاح|عمودي|انحناء|شغل|وحدة الحمل|وحدة العزم|منتشر|انضغاط|مثبّت|محدّد سكون"
)


@cache
def entries(locale):
    files = (TEMPLATES / "locales" / locale).glob("*.toml")
    return {
        f"{f.stem}.{key}": entry for f in files for key, entry in tomllib.loads(f.read_text("utf-8")).items()
    }


def forms(entry):
    return list(entry.values()) if isinstance(entry, dict) else [entry]


def placeholders(entry):
    return {name for form in forms(entry) for name in PLACEHOLDER.findall(form)} - {"count"}


@cache
def keys_in_code():
    """Each string of the source that may be a key, with any part that is filled in as a wildcard."""
    patterns = set()
    for path in (Path(__file__).parents[1] / "reportgen").rglob("*.py"):
        for node in ast.walk(ast.parse(path.read_text("utf-8"))):
            if isinstance(node, ast.JoinedStr):
                patterns.add(
                    "".join(
                        getattr(part, "value", "") if isinstance(part, ast.Constant) else "*"
                        for part in node.values
                    )
                )
            elif isinstance(node, ast.Constant) and isinstance(node.value, str):
                patterns.add(node.value)
    patterns.discard("answers.csv")
    return {
        each for each in patterns if re.fullmatch(rf"({'|'.join(SHEET_TOPICS)})\.[\w*]*[a-zA-Z\d*]", each)
    }


def test_both_languages_have_every_sentence():
    assert entries("en").keys() == entries("ar").keys()
    assert entries("ar-syrian").keys() <= entries("ar").keys()


@pytest.mark.parametrize("locale", ["ar", "ar-syrian"])
def test_a_translation_names_the_same_things(locale):
    assert {key: placeholders(entry) for key, entry in entries(locale).items()} == {
        key: placeholders(entries("en")[key]) for key in entries(locale)
    }


def test_the_code_and_the_locales_know_the_same_sentences():
    shipped = [key for key in entries("en") if key.startswith(SHEET_TOPICS)]
    matches = {
        pattern: [key for key in shipped if re.fullmatch(pattern.replace("*", r"\w*"), key)]
        for pattern in keys_in_code()
    }
    assert [pattern for pattern, keys in matches.items() if not keys] == []
    assert set(shipped) == {key for keys in matches.values() for key in keys}


def test_a_released_sentence_keeps_its_name_and_its_placeholders():
    """Users' own locale files rest on these. Add a line for a new sentence, and never take one out."""
    released = (Path(__file__).parent / "typeset/frozen/sentences.txt").read_text("utf-8").splitlines()
    lost = [
        key
        for key, *names in map(str.split, released)
        if key not in entries("en") or not placeholders(entries("en")[key]) >= set(names)
    ]
    assert lost == []
    assert entries("en").keys() == {line.split()[0] for line in released}


def test_every_plural_has_a_general_form():
    tables = [
        each
        for locale in ("en", "ar", "ar-syrian")
        for each in entries(locale).values()
        if isinstance(each, dict)
    ]
    assert all(
        "other" in table and table.keys() <= {"zero", "one", "two", "few", "many", "other"}
        for table in tables
    )


def test_the_syrian_set_leaves_no_iraqi_term():
    syrian = entries("ar") | entries("ar-syrian")
    left = [
        key
        for key, entry in syrian.items()
        if key.startswith(SHEET_TOPICS) and re.search(IRAQI_ONLY, " ".join(forms(entry)))
    ]
    assert left == []


def test_a_syrian_word_is_never_an_iraqi_one_with_a_term_swapped_inside_it():
    text = " ".join(form for entry in entries("ar-syrian").values() for form in forms(entry))
    assert not re.search("ممقطع|مقطعة", text)


def test_no_english_is_left_in_the_arabic_of_a_sheet():
    for locale in ("ar", "ar-syrian"):
        for key, entry in entries(locale).items():
            words = re.findall("[A-Za-z]{2,}", PLACEHOLDER.sub("", " ".join(forms(entry))))
            assert not (key.startswith(SHEET_TOPICS) and words), key


@pytest.mark.parametrize(
    ("count", "phrase"), [(1, "درجة واحدة"), (2, "درجتان"), (5, "5 درجات"), (12, "12 درجة")]
)
def test_arabic_nouns_agree_with_their_numbers(count, phrase):
    assert (
        "".join(map(str, Wording("ar").fill("statement.marks", {"count": count, "amount": count}))) == phrase
    )
