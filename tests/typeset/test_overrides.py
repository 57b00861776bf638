"""A user's own templates and locale files."""

import os
import shutil

import pytest

from reportgen.errors import InputError
from reportgen.sheet.blocks import Heading, Paragraph
from reportgen.typeset.product import typeset
from reportgen.typeset.templating import SUFFIXES
from reportgen.wording import TEMPLATES
from tests.typeset.made import same, sheet
from tests.typeset.pages import pdf_of, texts

SHEETS = [sheet(Heading(same("Step")), Paragraph((same("Words"),)))]


def put(folder, name, text):
    path = folder / name
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_bytes(text if isinstance(text, bytes) else text.encode())
    return path


def source(folder):
    return typeset(SHEETS, "sheet", ".tex", "latex", folder)


def refusal(folder):
    with pytest.raises(InputError) as caught:
        source(folder)
    (message,) = caught.value.messages
    assert message.text("ar") != message.text("en")
    return message


def test_one_file_replaces_one_template_and_one_sentence(engine, tmp_path):
    put(tmp_path, f"{engine}/paragraph{SUFFIXES[engine]}", "\ufeffOurs: << lines[0].text >>\r\n")
    put(tmp_path, "locales/en/page.toml", 'footer = "Leaf {page}"')
    product = typeset(SHEETS, "sheet", ".pdf", engine, tmp_path)
    assert texts(product.main) == ["Simplysupportedbeam1StepOurs:WordsLeaf1"]
    assert product.notes == ()


def test_an_untouched_copy_changes_nothing(tmp_path):
    assert source(shutil.copytree(TEMPLATES, tmp_path / "copy")) == source(None)


def test_a_later_save_is_noticed(tmp_path):
    for time, word in enumerate(("First", "Second")):
        os.utime(put(tmp_path, "latex/paragraph.tex.j2", word), (time, time))
        assert word.encode() in source(tmp_path).main


@pytest.mark.parametrize(
    ("line", "told"),
    [
        ("<< nobody >>", "'nobody' is undefined"),
        ("<< lines[0].txt >>", "txt"),
        ("<% if %>", "Expected an expression"),
        ("<< 1 / 0 >>", "division by zero"),
        ("<< lines.__class__.__mro__ >>", "unsafe"),
        ("<< lines.clear() >>", "unsafe"),
        ('<% include "../outside.txt" %>', "outside.txt"),
    ],
)
def test_a_faulty_template_is_located(tmp_path, line, told):
    put(tmp_path, "outside.txt", "text")
    path = put(tmp_path, "latex/paragraph.tex.j2", f"Fine\n{line}\n")
    message = refusal(tmp_path)
    assert (message.origin.file, message.origin.line, message.origin.text) == (str(path), 2, line)
    assert told in message.text()


def test_markup_that_stops_the_engine_is_traced_to_its_template(engine, tmp_path):
    line = {"latex": r"\nonsense{<< lines[0].text >>}", "typst": "#nonsense[<< lines[0].text >>]"}[engine]
    path = put(tmp_path, f"{engine}/paragraph{SUFFIXES[engine]}", f"Fine\n{line}\n")
    with pytest.raises(InputError) as caught:
        pdf_of(SHEETS, engine, tmp_path)
    ours, engines = caught.value.messages
    assert (ours.origin.file, ours.origin.line) == (str(path), 2)
    assert "nonsense" in engines.text()
    assert "reportgen-" not in engines.text()


@pytest.mark.parametrize(
    ("line", "key"),
    [
        ("footer = Page", "bad_locale"),
        ("footer = 3", "not_a_sentence"),
        ('footer = { other = "Page" }', "not_a_sentence"),
        ('footer = "{leaf}"', "unknown_placeholder"),
    ],
)
def test_a_faulty_locale_file_is_located(tmp_path, line, key):
    put(tmp_path, "locales/ar-syrian/page.toml", f'name = "الاسم"\n{line}\n')
    message = refusal(tmp_path)
    assert (message.key, message.origin.line, message.origin.text) == (f"typeset.{key}", 2, line)


def test_a_file_in_another_encoding_and_a_folder_that_is_not_there(tmp_path):
    put(tmp_path, "latex/paragraph.tex.j2", "عتبة".encode("cp1256"))
    assert refusal(tmp_path).key == "typeset.unreadable"
    assert refusal(tmp_path / "none").key == "typeset.no_folder"


def test_what_has_no_effect_is_said(tmp_path):
    put(tmp_path, "latex/heading.tex.j2", "Changed")
    put(tmp_path, "typst/headings.typ.j2", "Misnamed")
    put(tmp_path, "locales/en/page.toml", 'foter = "Page"')
    sentence, idle, stray = typeset(SHEETS, "sheet", ".pdf", "typst", tmp_path).notes
    assert (sentence.key, sentence.origin.line) == ("typeset.unknown_sentence", 1)
    assert "Typst made this PDF, so your changes to latex/heading.tex.j2 had no effect" in idle.text()
    assert "typst/headings.typ.j2" in stray.text()
