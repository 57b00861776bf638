"""Users' text stays text, and mixed scripts keep their order."""

import pytest

from reportgen.formula.tree import Name, Symbol
from reportgen.model.problem import Document
from reportgen.sheet.blocks import Column, Equation, Equations, Heading, Paragraph, Table
from reportgen.typeset import fonts
from reportgen.typeset.product import typeset
from reportgen.typeset.spans import Span, typed
from tests.typeset.made import same, sheet
from tests.typeset.pages import outside_margins, reader, squeezed, strict_pdf, texts

MARKUP = (
    r"\input{none} $x^2$ 100% a_b #1 & ~ ^^41 \\ \end{document} }{",
    '= H *b* _i_ `r` @ref <l> // c /* d #let x = 1; $ ] [ "q" \\u{41}',
    "{{ 7*7 }} << 7*7 >> <% if %> <%# c",
    "[a] -- --- ``q'' !` ?` ... + 1. x",
    "* kN/m L0-U1 https://example.org/a?b=c&d=%20",
)


def test_markup_prints_as_typed_in_every_place(engine):
    def holding(markup):
        text = same(markup)
        document = Document(institution=text, course=text, instructor=text, date=text, duration=text)
        table = Table((Column(text),), ((text,), (text,)))
        content = (Heading(text), Paragraph((text,)), table)
        return sheet(*content, title=text, document=document, mode="handout", student=markup)

    pdf = strict_pdf(list(map(holding, MARKUP)), engine)
    assert [page.count(squeezed(markup)) for page, markup in zip(texts(pdf)[::2], MARKUP, strict=True)] == [
        12
    ] * 5
    assert reader(pdf).metadata.title == MARKUP[0]
    assert [each.title for each in reader(pdf).outline if not isinstance(each, list)] == list(MARKUP)


def test_odd_names_and_texts_stay_on_the_page(engine):
    names = ("N_1", "a$b", "#x", "أب", "A'", "}", '"', "\\", "A,B", "Ж", "n" * 200, "sin", "-", "A;")
    odd = ("W" * 300, "ض" * 300, "a\x00\x07\tb\n\n[c]\r\n* d", "", " ", "\u202eab\u200f", "word " * 2500)
    content = [Equations((Equation((Symbol("F", name), Name(name))),)) for name in names]
    content += [Paragraph((same(text),)) for text in odd]
    content += [Heading(same(text)) for text in odd[:-1]] + [Paragraph((same("The end"),))]
    pdf = strict_pdf([sheet(*content, language=language) for language in ("en", "ar", "both")], engine)
    assert outside_margins(pdf) == []
    assert all(name in texts(pdf)[0] for name in ("N_1", "a$b", "#x"))


def test_a_character_that_no_font_has_gets_a_warning_and_a_box(engine):
    made = sheet(Paragraph((same("Beam 梁 with α ≤ 5, Ж and گ"),)), title=same("😀"))
    (note,) = typeset([made], "sheet", ".tex", "latex").notes
    assert note.arguments == {"characters": ["梁 (U+6881)", "😀 (U+1F600)"]}
    assert texts(strict_pdf([made], engine))[0].count(fonts.PLACEHOLDER) == 2


def test_the_characters_taken_for_granted_are_in_the_fonts(engine):
    latin, arabic = (" ".join(sorted(each)) for each in (fonts._LATIN, fonts._ARABIC))
    made = sheet(Heading(same(latin)), Paragraph((same(latin),)), Paragraph((same(arabic),)), language="ar")
    assert len(texts(strict_pdf([made], engine))) == 1
    assert set(map(ord, fonts._ARABIC)) <= fonts._coverage("arabic")


def shown(span):
    """The text with each stretch that runs the other way in ⟨ ⟩."""
    return "".join(f"⟨{shown(part)}⟩" if isinstance(part, Span) else part for part in span.parts)


@pytest.mark.parametrize(
    "marked",
    [
        "طولها ⟨12.5 m⟩ وتحمل ⟨10 kN/m⟩.",
        "بمقدار ⟨-3⟩ درجات",
        "عند العقدة (⟨B⟩) فقط",
        "الدالة ⟨f(x)⟩، ثم ⟨50%⟩ منها",
        "العام الدراسي ⟨2026-2027⟩",
        "في الشكل ⟨1⟩. ⟨20⟩ درجة، حيث ⟨0 ≤ x ≤ 4⟩ عند ⟨'A'⟩",
        "الضلعان ⟨AB⟩ و⟨BC⟩؟",
    ],
)
def test_latin_stretches_within_arabic(marked):
    assert shown(typed(marked.replace("⟨", "").replace("⟩", ""), rtl=True)) == marked


def test_a_text_in_the_other_script_runs_its_own_way():
    assert not typed("Simply supported beam", rtl=True).rtl
    assert typed("عتبة AB بسيطة").rtl
    assert shown(typed("The beam (عتبة بسيطة) is long")) == "The beam (⟨عتبة بسيطة⟩) is long"
    assert shown(typed("The length of عتبة 12.5 m")) == "The length of ⟨عتبة⟩ 12.5 m"
