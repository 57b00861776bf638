"""XeLaTeX itself: sources that compile on their own, and runs that fail."""

import io
import subprocess
import zipfile

import pytest

from reportgen.errors import OutputError
from reportgen.typeset.latex import xelatex
from reportgen.typeset.product import choose_engine, typeset
from tests.typeset.made import everything, sheet
from tests.typeset.pages import texts

pytestmark = pytest.mark.latex


def document(body):
    return f"\\documentclass{{article}}\n\\begin{{document}}\n{body}\n\\end{{document}}\n"


def test_auto_chooses_it():
    assert choose_engine("auto") == ("latex", ())


@pytest.mark.parametrize("suffix", [".tex", ".zip"])
def test_a_source_compiles_on_its_own(tmp_path, suffix):
    product = typeset([sheet(*everything()[:12], language="both")], "حل 50% #1", suffix, "auto")
    if suffix == ".zip":
        zipfile.ZipFile(io.BytesIO(product.main)).extractall(tmp_path)
    else:
        for name, data in {"sheet.tex": product.main, **product.beside}.items():
            (tmp_path / name).parent.mkdir(exist_ok=True)
            (tmp_path / name).write_bytes(data)
    (source,) = tmp_path.glob("*.tex")
    command = ["xelatex", "-interaction=batchmode", "-halt-on-error", source.name]
    subprocess.run(command, cwd=tmp_path, check=True, capture_output=True)
    assert "413.33" in "".join(texts(source.with_suffix(".pdf").read_bytes()))


def test_a_failure_shows_the_lines_that_matter():
    with pytest.raises(OutputError) as caught:
        xelatex.compile_latex(document(r"Some \nonsense here"), {})
    lines = [line.strip() for line in str(caught.value).splitlines()[1:]]
    assert lines == ["! Undefined control sequence.", r"l.3 Some \nonsense", "here"]


def test_an_endless_run_is_stopped(monkeypatch):
    monkeypatch.setattr(xelatex, "TIME_LIMIT", 1.0)
    with pytest.raises(OutputError, match="stopped after 1 s"):
        xelatex.compile_latex(document(r"\def\again{\again}\again"), {})


def test_shell_escape_is_off():
    assert "escape=0" in xelatex.compile_latex(document(r"\typeout{escape=\the\shellescape}x"), {}).log
