"""The choice of engine, and the files that go with a source."""

import io
import pickle
import re
import subprocess
import sys
import zipfile
from pathlib import Path

import pytest

from reportgen.errors import OutputError
from reportgen.typeset.latex import installation
from reportgen.typeset.product import assemble, choose_engine, prepare, typeset
from reportgen.typeset.typst.compiler import compile_typst
from tests.typeset.made import everything, sheet
from tests.typeset.pages import pdf_of, reader


def test_without_xelatex_auto_says_so_in_one_line(monkeypatch, tmp_path):
    monkeypatch.setenv("PATH", str(tmp_path))
    product = typeset([sheet()], "sheet", ".pdf", "auto")
    assert product.main.startswith(b"%PDF")
    assert [note.text() for note in product.notes] == [
        "XeLaTeX is not installed, so the built-in Typst engine makes the PDF."
    ]
    with pytest.raises(OutputError, match="--engine typst"):
        choose_engine("latex")
    assert typeset([sheet()], "sheet", ".tex", "auto").notes == ()


def test_a_lacking_package_is_named(monkeypatch):
    monkeypatch.setattr(installation.shutil, "which", lambda *_, **__: "xelatex")
    monkeypatch.setattr(installation, "_absent", lambda _: ("booktabs.sty",))
    engine, (note,) = choose_engine("auto")
    assert engine == "typst"
    assert "lacks booktabs.sty" in note.text()


def test_the_packages_looked_for_are_those_loaded():
    source = typeset([sheet()], "sheet", ".tex", "latex").main.decode()
    loaded = ",".join(re.findall(r"\\usepackage(?:\[.*?\])?\{(.*?)\}", source))
    assert sorted(name.strip() for name in loaded.split(",")) == list(installation.PACKAGES)


def test_an_archive_holds_the_source_with_its_figures_fonts_and_licences():
    sheets = [sheet(*everything()[:4])]
    source, archive = (typeset(sheets, "beam", suffix, "auto") for suffix in (".tex", ".zip"))
    zipped = zipfile.ZipFile(io.BytesIO(archive.main))
    files = {name: zipped.read(name) for name in zipped.namelist() if name != "latexmkrc"}
    assert files == {"beam.tex": source.main, **source.beside}
    assert {f"beam-files/{name}" for name in ("figure-1.pdf", "Amiri-Bold.ttf", "LICENSE-Amiri.txt")} < set(
        files
    )
    assert typeset(sheets, "beam", ".zip", "auto").main == archive.main


def test_sheets_with_arabic_names_get_folders_of_their_own():
    folders = [next(iter(typeset([sheet()], name, ".tex", "auto").beside)) for name in ("عتبة", "هيكل")]
    assert folders[0] != folders[1]
    assert all(folder.isascii() for folder in folders)


def test_sheets_prepared_elsewhere_give_the_same_pdf():
    sheets = [sheet(*everything()[:4], version=each) for each in (1, 2)]
    sent = [pickle.loads(pickle.dumps(prepare(each, "typst"))) for each in sheets]
    assert assemble(sent, "set").main == pdf_of(sheets, "typst")


def test_typst_uses_only_the_fonts_that_ship():
    pdf = reader(pdf_of([sheet(*everything()[:12], language="both")], "typst"))
    fonts = (font.get_object() for page in pdf.pages for font in page["/Resources"]["/Font"].values())
    assert {re.search(r"\+([A-Z][a-z]+|STIX)", font["/BaseFont"])[1] for font in fonts} <= {
        "Amiri",
        "New",
        "STIX",
    }


def test_the_tests_would_notice_a_missing_glyph():
    with pytest.raises(OutputError, match="could not be displayed"):
        compile_typst("梁", {}, standard="a-2b")


def test_the_embedded_engine_loads_no_slow_library():
    script = (
        "import sys; from tests.typeset import made; from reportgen.typeset.product import typeset;"
        "typeset([made.sheet(*made.everything()[:12])], 'sheet', '.pdf', 'typst');"
        "print(*{'matplotlib', 'pylatex', 'PIL'} & set(sys.modules))"
    )
    run = subprocess.run([sys.executable, "-c", script], cwd=Path(__file__).parents[2], capture_output=True)
    assert (run.stdout.strip(), run.stderr) == (b"", b"")
