"""TOML is read as TOML, and what people type in its place is read as they mean it."""

import tomllib
from decimal import Decimal
from fractions import Fraction

import pytest

from reportgen.reading.faults import Faults
from reportgen.reading.syntax import Array, Scalar, parse
from tests.reading.files import answer, beam, faults, read, refusal, truss, warnings
from tests.reading.fuzzing import SAMPLES

ODD_TOML = r'''
a.b."c d" = 'C:\logo.png'  # "quoted" in a comment
list = [
    1_000,  # a comment, with ] in it
    -2.5e-3, [true, "]"], { x = 1,y = 2 },
]
numbered = {1=0,2=4}
empty = ["", [], {}]
quotes = ['"', "'", 'say "a", "b"', "say \"a\", \"b\""]
escaped = "one\ntwo \\theta \u0639 # no comment"
long = """
two \
    "lines"
"""
[[t.u]]
k = 1
[t.u.v]
k = 2
[[t.u]]
[t]
k = 3
'''


def plain(item):
    if isinstance(item, Scalar):
        return item.text if item.quoted else item.text == "true" or Decimal(item.text)
    if isinstance(item, Array):
        return [plain(inner) for inner in item.items]
    return {key: plain(inner) for key, inner in item.items.items()}


def test_valid_toml_parses_as_the_standard_library_has_it():
    for text in (ODD_TOML, *(path.read_text("utf-8") for path in SAMPLES)):
        found = Faults("file", text)
        assert plain(parse(text, found)) == tomllib.loads(text, parse_float=Decimal)
        assert not found.errors + found.warnings


@pytest.mark.parametrize(
    "changes",
    [
        ('"', ""),
        ('"', "'"),
        ('= "', "= “", '"', "”"),
        ('= "', "= ‘", '"', "’"),
        ('= "', "= «", '"', "»"),
        ('= "', "= ”"),
        (" ", "\u00a0"),
        (" = ", "\t=\t"),
        (" = ", "\u200f = \u200e", "\n", "\u200f\n\u202b"),
        ("\n", "  # ملاحظة\n  "),
        ("[[", "[", "]]", "]"),
        ("[nodes]", "[[nodes]]", "[beams]", "[[ beams ]]"),
        ("nodes", "Node", "supports", "SUPPORT", "loads", "load", "find", "Questions", "beams", "beam"),
        ("force", "Force", "deflection", "Displacement", "E =", "e =", "unit", "Units"),
        ('"pin"', '"Hinge"', '"roller"', '" ROLLER "', '"C"', '"c"'),
        ('"pin"', "مفصلي", '"roller"', '"مسند مُتَدَحْرِج"', 'at = "C"', 'at = "C"\ndirection = "الى الاسفل"'),
        ("A =", "أ =", "B =", "ب =", "C =", "جـ =", '"C"', '"ج"'),
        ("A =", "1 =", "B =", "2 =", "C =", "3 =", '"C"', "٣"),
        ("C =", "C' =", '"C"', '"C’"'),
        ("2.5", "٢٫٥", "48", "۴۸"),
        ("C = 2.5", "C = [٢٫٥، ٠]"),
        ("C = 2.5", 'C = "2,5"'),
        ("C = 2.5", "C = 2,5 m"),
        ('at = "C"', 'on = "AB"\nx = 2,5'),
        ("C = 2.5", 'C = "c"', 'title = "Beam"', "[values]\nc = { from = 2,5, to = 4, step = 0,5 }"),
        ('title = "Beam"', "format = 1"),
        ("title", "```toml\ntitle", '"mm"\n', '"mm"\n```'),
    ],
)
def test_a_retyped_beam_has_the_same_answer(changes):
    assert answer(beam(*changes)) == Fraction(25, 2)


def test_singular_and_plural_tables_are_one_list_in_the_order_typed():
    more = '[[load]]\nforce = 1\nat = "C"\n[[loads]]\nforce = 2\nat = "C"\n[[find]]'
    assert [load.size.value for load in read(beam("[[find]]", more)).loads] == [48, 1, 2]


@pytest.mark.parametrize(
    "title",
    [
        "عتبة ٢٫٥ م، حمل − ٣ × ١٠²\u200f",
        "The “big” beam, 10\u00a0000 kN",
        "Find “Δ”. Then “θ”, in rad",
        "Problem #3 = [a], {b}",
        r"$\theta$, \frac{1}{2}, \beta, \nu",
        r"Only $\nu$",
        'A 12" beam',
        "one\u2028two",
        "«A» # 1",
    ],
)
@pytest.mark.parametrize("quotes", ['""', "“”"])
def test_a_title_stays_as_typed(title, quotes):
    assert read(beam('"Beam"', quotes[0] + title + quotes[1])).title.en == title


def test_a_statement_may_run_over_lines_in_either_kind_of_quotes():
    for opening, closing in (('"""', '"""'), ("“““", "”””")):
        text = beam('title = "Beam"', f"statement = {opening}\nFind Δ.\n[5 marks]{closing}")
        assert read(text).statement.en == "Find Δ.\n[5 marks]"


def test_one_language_of_a_title_stands_for_both():
    title = read(beam('"Beam"', "{ Arabic = “عتبة” }")).title
    assert (title.en, title.ar) == ("عتبة", "عتبة")


def test_a_title_cut_short_by_a_comment_is_warned_of():
    assert warnings(beam('"Beam"', "Problem #3")) == ["cut_at_comment"]


@pytest.mark.parametrize(
    ("text", "fault", "line"),
    [
        (beam("force = 48", "force: 48"), "no_equals", 17),
        (beam("force = 48", "force ="), "no_value", 17),
        (beam('"roller"', '"roller'), "open_string", 14),
        (beam('"Beam"', '"A beam\nof two lines,\nor three"'), "open_string", 1),
        (beam('"pin"\n', '"pin" '), "after_value", 13),
        (beam('"pin"\n', '"pin", '), "after_value", 13),
        (beam('"Beam"', '{ en = "Beam" ar = "عتبة" }'), "open_bracket", 1),
        (beam("[[loads]]", "[[loads]"), "open_header", 16),
        (beam("[beams]", "[nodes]"), "table_twice", 8),
        (beam("[beams]", "[Nodes]"), "key_twice", 8),
        (beam('at = "C"', 'at = "C"\nforce = 3'), "key_twice", 19),
        (beam('at = "C"', 'at = "C"\nForce = 3'), "key_twice", 19),
        (beam('"Beam"', "[" * 30 + "]" * 30), "too_deep", 1),
        (truss('"AB", "AC"', '"AB" "AC"'), "open_bracket", 7),
        (truss('"BC"]', '"BC"'), "open_bracket", 7),
        (truss('"AB", "AC", ', '\n"AB"\n"AC",\n'), "open_bracket", 7),
        (truss('["AB", "AC", "BC"]', '"AB", "AC", "BC"'), "list_brackets", 7),
        (truss('["AB", "AC", "BC"]', "AB, AC, BC"), "list_brackets", 7),
        (truss("[8, 0]", "[8,000]"), "comma_in_list", 3),
        (truss("[4, 3]", "[4,5, 3]"), "need_pair", 4),
        (truss("[4, 3]", '"4,3"'), "list_or_decimal", 4),
        (truss("[4, 3]", "(4,3)"), "list_or_decimal", 4),
        (truss("[4, 3]", "(4, 3)"), "point_brackets", 4),
        (truss("[4, 3]", '"[4.5,3]"'), "point_brackets", 4),
        (beam("2.5", "2,5"), "list_or_decimal", 5),
        (beam('force = 48\nat = "C"', 'distributed = 0,12\non = "AB"'), "list_or_decimal", 17),
        (beam('force = 48\nat = "C"', 'distributed = 0, 12\non = "AB"'), "list_brackets", 17),
        (beam('title = "Beam"', "[values]\nP = 10,15"), "list_or_decimal", 2),
    ],
)
def test_a_faulty_line_is_told_once_with_its_number(text, fault, line):
    assert faults(text) == [fault]
    assert refusal(text).messages[0].origin.line == line


def test_decimal_commas_in_a_list_are_warned_of():
    assert warnings(beam("48", "P", 'title = "Beam"', "[values]\nP = [1,5, 2,5]")) == ["comma_in_list"]
    assert warnings(beam("48", "P", 'title = "Beam"', "[values]\nP = [1,5,2,5]")) == []
