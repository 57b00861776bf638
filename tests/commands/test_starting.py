"""The commands `new` and `templates`."""

import re
import tomllib
from pathlib import Path
from typing import get_args

import pytest

import reportgen
from reportgen.cli.arguments import Starter
from reportgen.wording import TEMPLATES
from tests.commands.running import ARABIC, pages, snapshot, write


@pytest.mark.parametrize("kind", get_args(Starter))
def test_a_new_file_builds_as_it_is(command, kind):
    assert command("new", kind).status == 0
    assert command("build", f"{kind}.toml", "--engine", "typst") == (0, "", f"Wrote {kind}.pdf\n")
    assert reportgen.solve(f"{kind}.toml").kind == kind.replace("exam", "paper")


@pytest.mark.parametrize("kind", get_args(Starter))
def test_the_arabic_starter_differs_only_in_its_comments_and_language(kind):
    english, arabic = (
        (TEMPLATES / "starters" / each / f"{kind}.toml").read_text("utf-8") for each in ("en", "ar")
    )
    assert tomllib.loads(arabic) == tomllib.loads(english.replace('language = "en"', 'language = "ar"'))
    assert ARABIC.search(arabic.splitlines()[0])


@pytest.mark.parametrize("kind", ["beam", "truss"])
def test_the_loads_that_are_commented_out_work(command, kind):
    command("new", kind)
    text = Path(f"{kind}.toml").read_text("utf-8")
    fuller = re.sub(r"(?m)^# (\[\[loads\]\]|\w+ = .*)$", r"\1", text)
    before, after = (reportgen.solve(reportgen.loads(each))["q1"].value for each in (text, fuller))
    assert before != after


def test_an_exam_takes_any_name_and_language(command):
    assert command("new", "exam", "الفصل الأول/امتحان 1", "--lang", "both").status == 0
    out = command("solve", "الفصل الأول/امتحان 1.toml").out
    assert "Midterm examination" in out
    assert "امتحان منتصف الفصل" in out


@pytest.mark.parametrize(("kind", "existing"), [("beam", "beam.toml"), ("exam", "exam-q2.toml")])
def test_new_never_overwrites(command, kind, existing):
    write(existing, "mine")
    status, _, err = command("new", kind)
    assert (status, snapshot()) == (2, {existing: b"mine"})
    assert existing in err


def test_copied_templates_can_be_changed_and_are_never_overwritten(command):
    assert command("templates", "style").status == 0
    words = Path("style/locales/en/page.toml")
    words.write_text(words.read_text("utf-8").replace("Page {page}", "Leaf {page}"), "utf-8")
    assert (
        command("build", write("a.toml"), "--templates", "style", "--engine", "typst").err == "Wrote a.pdf\n"
    )
    assert "Leaf1of" in pages("a.pdf")[0]
    before = snapshot()
    assert (command("templates", "style").status, snapshot()) == (2, before)
