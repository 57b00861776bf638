"""How faults are told: all at once, at their lines, and in the file's language."""

import re
import tomllib
from pathlib import Path

import pytest

import reportgen.reading
from reportgen.wording import PLACEHOLDER, TEMPLATES
from tests.reading.files import beam, faults, loaded, name_of, refusal


def sentences(language, topic):
    return tomllib.loads((TEMPLATES / "locales" / language / f"{topic}.toml").read_text("utf-8"))


def test_a_fault_has_its_line_the_lines_text_and_a_cure():
    assert str(refusal(beam('"roller"', '"rollr"'))).splitlines() == [
        "<text>, line 14:",
        '    B = "rollr"',
        '  "rollr" is not a kind of support. Did you mean "roller"?',
    ]


def test_all_faults_come_in_one_run_in_the_order_of_their_lines():
    text = beam(
        '"Beam"',
        '"Beam',
        "GPa",
        "kN",
        "roller",
        "rollr",
        "48",
        '"P/2a"',
        'at = "C"',
        'at = "Z"',
        '"mm"',
        '"N"',
    )
    found = [(message.origin.line, name_of(message)) for message in refusal(text).messages]
    assert found == [
        (1, "open_string"),
        (9, "wrong_unit"),
        (14, "unknown_support"),
        (17, "two_readings"),
        (18, "unknown_node"),
        (22, "wrong_unit"),
    ]


@pytest.mark.parametrize(
    ("text", "fault"),
    [
        (beam("2.5", '"2.5 kN"'), "wrong_unit"),
        (beam("2.5", '"2.5'), "open_string"),
        (beam("[beams]", '[analysis]\neffects = "shear"\n[beams]\nK = "1,200"'), "ambiguous_comma"),
        (
            loaded('temperature = { top = 1, bottom = 2 }\non = "AB"', beam("I =", 'depth = ""\nI =')),
            "empty_value",
        ),
    ],
)
def test_a_fault_is_told_once_and_not_again_wherever_it_leaves_a_gap(text, fault):
    assert faults(text) == [fault]


@pytest.mark.parametrize(
    "setting", ['[document]\nlanguage = "ar"', "language = “Arabic”", "[document\nlang = عربي"]
)
def test_faults_are_in_arabic_even_if_the_language_is_set_amiss(setting):
    assert "هل تقصد" in str(refusal(beam('"roller"', '"rollr"', 'title = "Beam"', setting)))


def test_a_quoted_line_is_short_and_holds_no_control_characters():
    told = str(refusal(beam("48", "\x1b[2J" + "9" * 5000)))
    assert len(told) < 600
    assert told.replace("\n", "").isprintable()


@pytest.mark.parametrize("topic", ["reading", "mechanics", "common"])
def test_both_languages_have_every_sentence_with_the_same_arguments(topic):
    english, arabic = (
        {key: set(PLACEHOLDER.findall(str(entry))) for key, entry in sentences(language, topic).items()}
        for language in ("en", "ar")
    )
    assert english == arabic


def test_the_reader_uses_every_sentence_and_names_no_other():
    code = "".join(path.read_text("utf-8") for path in Path(reportgen.reading.__file__).parent.glob("*.py"))
    keys = set(sentences("en", "reading"))
    assert set(re.findall(r'(?:Fault|faults\.(?:add|warn|stop)|tell)\(\s*"(\w+)"', code)) <= keys
    assert keys <= set(re.findall(r'"(?:reading\.)?(\w+)"', code))
