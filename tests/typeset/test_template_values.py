"""What templates receive is a promise: it is documented, and the first release's templates go on working."""

import re
import shutil
from pathlib import Path

import pytest
from PIL import Image

from reportgen.model.problem import Document
from reportgen.sheet.blocks import Room, Table
from reportgen.typeset.product import typeset
from reportgen.typeset.templating import SUFFIXES, Templates
from tests.typeset.made import everything, same, sheet, table
from tests.typeset.pages import pdf_of, texts

FROZEN = Path(__file__).with_name("frozen")
MANUAL = (Path(__file__).parents[2] / "docs" / "templates.md").read_text(encoding="utf-8")


@pytest.fixture
def sheets(tmp_path):
    Image.new("RGB", (40, 40)).save(logo := tmp_path / "logo.jpg")
    blank = Table(table(2, 2).columns, ((None,) * 3,), blank=True)
    return [
        sheet(
            *everything(),
            blank,
            Room(),
            document=Document(each, course=same("C"), logo=logo),
            mode="handout",
            version=1,
        )
        for each in ("both", "ar")
    ]


@pytest.mark.parametrize("kept", ["*", "preamble.*", "[!p]*"])
def test_the_first_releases_templates_work_alone_and_among_todays(engine, sheets, tmp_path, kept):
    (folder := tmp_path / "house" / engine).mkdir(parents=True)
    for path in (FROZEN / engine).glob(kept):
        shutil.copy(path, folder)
    shutil.copytree(FROZEN / "locales", folder.parent / "locales")
    product = typeset(sheets, "sheet", ".pdf", engine, folder.parent)
    assert product.notes == ()
    assert "413.33" in "".join(texts(product.main))


def test_the_manual_lists_every_value(sheets, monkeypatch):
    given = set()
    render = Templates.render

    def noting(self, name, /, **values):
        given.update((name, value) for value in values if value != "rtl" or name == "sheet")
        return render(self, name, **values)

    monkeypatch.setattr(Templates, "render", noting)
    typeset(sheets, "sheet", ".tex", "latex")
    listed, template = set(), ""
    section = MANUAL.split("## What each template receives")[1].split("\n## ")[0]
    for first, values in re.findall(r"^\| (?:`(\w+)` )?\| (`.*?) \|", section, re.MULTILINE):
        template = first or template
        listed |= {(template, value) for value in re.findall(r"\w+", values)}
    assert listed == given


def test_the_manuals_examples_work(engine, tmp_path):
    (locale,), (latex,) = (
        re.findall(f"```{kind}\n(.*?)```", MANUAL, re.DOTALL) for kind in ("toml", "latex")
    )
    folder = shutil.copytree(FROZEN, tmp_path / "house")
    (folder / "locales/en/page.toml").write_text(locale, encoding="utf-8")
    path = folder / engine / f"{'preamble' if engine == 'latex' else 'heading'}{SUFFIXES[engine]}"
    text = path.read_text(encoding="utf-8")
    changed = (
        text + latex if engine == "latex" else text.replace("set text(size", "set text(fill: blue, size")
    )
    path.write_text(changed, encoding="utf-8")
    (page,) = texts(pdf_of([sheet(*everything()[:2], mode="handout")], engine, folder))
    assert "StudentID" in page
    assert page.endswith("1/1")
