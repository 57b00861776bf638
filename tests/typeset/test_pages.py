"""What stands on and around the pages of made-up sheets, from both engines."""

from dataclasses import replace

import pytest
from PIL import Image

from reportgen.errors import InputError
from reportgen.model.problem import Document
from reportgen.sheet.blocks import Figures, Heading, Paragraph, Room, Together, say
from reportgen.typeset.product import prepare
from tests.typeset.made import everything, same, scene, sheet, table
from tests.typeset.pages import fullness, outside_margins, pdf_of, reader, strict_pdf, texts


def filler(lines):
    return Paragraph((same("\n".join(["Line"] * lines)),))


@pytest.mark.parametrize(("paper", "size"), [("a4", (595, 842)), ("letter", (612, 792))])
def test_every_block_in_every_language_stays_inside_the_margins(engine, paper, size):
    sheets = [sheet(*everything(), document=Document(each, paper=paper)) for each in ("en", "ar", "both")]
    pdf = strict_pdf(sheets, engine)
    box = reader(pdf).pages[0].mediabox
    assert (round(box.width), round(box.height)) == size
    assert outside_margins(pdf) == []


def test_the_heading_and_the_lines_for_a_name(engine, tmp_path):
    Image.new("RGB", (900, 200), "navy").save(logo := tmp_path / "شعار #1.png")
    fields = ("institution", "course", "instructor", "date", "duration")
    document = Document(logo=logo, **{field: same(f"Our {field}") for field in fields})
    marks = say("page.date", value=same("30 marks"))
    pdf = strict_pdf([sheet(filler(1), document=document, mode="handout", marks=marks)], engine)
    (page,) = texts(pdf)
    expected = [*(f"Our{field}" for field in fields), "30marks", "Name", "Number", "Page1of1"]
    assert [each for each in expected if each not in page] == []
    assert len(reader(pdf).pages[0].images) == 1
    assert outside_margins(pdf) == []


def test_a_damaged_logo_is_named(tmp_path):
    (logo := tmp_path / "logo.png").write_bytes(b"\x89PNG\r\n\x1a\nbroken")
    with pytest.raises(InputError, match=r"logo\.png cannot be read"):
        pdf_of([sheet(document=Document(logo=logo))], "typst")


def test_each_version_starts_a_new_leaf_and_counts_its_own_pages(engine):
    lengths = (1, 60, 110, 1)
    sheets = [sheet(filler(n), mode="handout", version=at) for at, n in enumerate(lengths, 1)]
    footers = [page[page.rfind("Version") :] for page in texts(pdf_of(sheets, engine))]
    assert footers == [
        *("Version1·Page1of1", ""),
        *("Version2·Page1of2", "Version2·Page2of2"),
        *("Version3·Page1of3", "Version3·Page2of3", "Version3·Page3of3", ""),
        "Version4·Page1of1",
    ]


def test_room_to_work_takes_a_further_page_only_if_little_is_left(engine):
    sheets = [sheet(filler(5), Room(), filler(5), Room()), sheet(filler(44), Room())]
    assert [page[-8:] for page in texts(pdf_of(sheets, engine))] == ["Page1of2", "Page2of2"] * 2


def test_a_long_table_repeats_its_header(engine):
    pages = texts(pdf_of([sheet(table(130, 2))], engine))
    assert [page.count("Member") for page in pages] == [1, 1, 1]
    assert [page.count("Sum") for page in pages] == [0, 0, 1]


def test_a_sum_never_stands_alone_on_a_page(engine):
    pages = texts(pdf_of([sheet(filler(lines), table(20, 2)) for lines in range(23, 31)], engine))
    assert [page.count("10.25") >= 2 for page in pages if "Sum" in page] == [True] * 8
    assert len(pages) > 8


def test_a_row_taller_than_the_page_goes_on_over_the_next(engine):
    pdf = pdf_of([sheet(table(2, 2, terms=330))], engine)
    assert len(texts(pdf)) > 2
    assert outside_margins(pdf) == []


def test_an_arabic_table_starts_on_the_right():
    body = prepare(sheet(table(1, 2), language="ar"), "latex").values["body"]
    assert body.index("m_1") < body.index("m_0") < body.index("الضلع")


def test_nothing_is_stranded_wherever_the_page_ends(engine):
    end = Paragraph((same("Follows"),))
    runs = [
        (Heading(same("Opens")), Heading(same("Second"), 3), end),
        (
            Heading(same("Opens")),
            Paragraph((same("See"),)),
            replace(table(30, 2), rows=((end.sentences[0],) * 3,) * 30),
        ),
        (Together((Paragraph((same("Opens"),)), Figures((scene(),)), end)),),
    ]
    pdf = pdf_of([sheet(filler(lines), *run) for run in runs for lines in range(42, 53)], engine)
    pages = texts(pdf)
    assert sum("Opens" in page for page in pages) == 33
    assert all("Follows" in page for page in pages if "Opens" in page)
    assert min(used for page, used in zip(pages, fullness(pdf), strict=True) if "Page1of2" in page) > 0.75


def test_title_language_bookmarks_and_fonts(engine):
    content = (Heading(same("Problem"), 1), Heading(same("Step")), Heading(same("Part"), 3), filler(1))
    pdf = reader(pdf_of([sheet(*content, language="ar")], engine))
    assert pdf.metadata.title == "عتبة بسيطة الإسناد"
    assert pdf.root_object["/Lang"] == "ar"

    def titles(outline):
        return [titles(each) if isinstance(each, list) else each.title for each in outline]

    assert titles(pdf.outline) == ["عتبة بسيطة الإسناد", ["Problem", ["1 Step", ["Part"]]]]
    for font in pdf.pages[0]["/Resources"]["/Font"].values():
        face = font.get_object().get("/DescendantFonts", [font])[0].get_object()
        assert any(key.startswith("/FontFile") for key in face["/FontDescriptor"])


def test_the_same_input_gives_the_same_bytes(engine):
    sheets = [sheet(*everything()[:12], language="both")]
    assert pdf_of(sheets, engine) == pdf_of(sheets, engine)
