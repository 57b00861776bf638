"""A file means the same however an editor saved it."""

import codecs
from fractions import Fraction

import pytest

from reportgen.errors import InputError
from reportgen.mechanics.analysis import analyse
from reportgen.reading.source import open_file
from tests.reading.files import BEAM, answer, beam, name_of

ARABIC = "عتبة بسيطة، طولها 5 م"


def opened(tmp_path, data, name="مسألة 1.toml"):
    (tmp_path / name).write_bytes(data)
    return open_file(tmp_path / name).read()


def fault_of(path):
    with pytest.raises(InputError) as caught:
        open_file(path).read()
    return [name_of(message) for message in caught.value.messages]


@pytest.mark.parametrize("end", ["\n", "\r\n", "\r"])
@pytest.mark.parametrize(
    ("mark", "encoding"),
    [
        (b"", "utf-8"),
        (codecs.BOM_UTF8, "utf-8"),
        (codecs.BOM_UTF8 * 2, "utf-8"),
        (codecs.BOM_UTF16_LE, "utf-16-le"),
        (codecs.BOM_UTF16_BE, "utf-16-be"),
        (b"", "utf-16-le"),
        (b"", "utf-16-be"),
        (codecs.BOM_UTF32_LE, "utf-32-le"),
    ],
)
def test_unicode_is_read_without_a_note(tmp_path, mark, encoding, end):
    problem = opened(tmp_path, mark + beam("Beam", ARABIC, "\n", end).encode(encoding))
    assert (problem.title.ar, problem.warnings) == (ARABIC, ())
    assert analyse(problem).answers[0].in_unit == Fraction(25, 2)


@pytest.mark.parametrize(
    ("title", "page"),
    [(ARABIC, "1256"), ("پل", "1256"), ("Träger à portée libre", "1252"), ("Beam – “5 m” at 20 °C", "1252")],
)
def test_a_code_page_is_named_in_a_note(tmp_path, title, page):
    problem = opened(tmp_path, beam("Beam", title).encode(f"cp{page}"))
    assert problem.title.en == title
    assert [note.arguments for note in problem.warnings] == [{"page": page}]


@pytest.mark.parametrize("end", ["\r\n", "\r", "\r\r\n", "\v", "\x85", "\u2028"])
def test_no_line_end_lets_a_comment_swallow_the_next_line(end):
    assert answer(beam("force = 48", "# the load\nforce = 48", "\n", end)) == Fraction(25, 2)


@pytest.mark.parametrize(
    "data",
    [
        b"PK\x03\x04word/document.xml",
        b"\xd0\xcf\x11\xe0",
        b"{\\rtf1 [nodes]}",
        b"%PDF-1.7",
        b"\x89PNG\0\1\2" * 9,
    ],
)
def test_a_document_that_is_not_plain_text_is_refused(tmp_path, data):
    (tmp_path / "beam.toml").write_bytes(data)
    assert fault_of(tmp_path / "beam.toml") == ["not_text"]


def test_a_missing_file_or_a_folder_is_refused(tmp_path):
    assert (
        fault_of(tmp_path / "none.toml")
        == fault_of(tmp_path)
        == fault_of(tmp_path / ("n" * 999))
        == ["no_file"]
    )


def test_the_suffix_that_notepad_adds_is_pointed_out(tmp_path):
    (tmp_path / "beam.toml.txt").write_text(BEAM)
    assert fault_of(tmp_path / "beam.toml") == ["saved_as_txt"]


def test_the_size_limit_is_one_megabyte(tmp_path):
    assert opened(tmp_path, BEAM.encode().ljust(1 << 20, b"#")).title.en == "Beam"
    (tmp_path / "large.toml").write_bytes(BEAM.encode().ljust((1 << 20) + 1, b"#"))
    assert fault_of(tmp_path / "large.toml") == ["file_too_large"]
