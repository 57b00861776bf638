import zipfile
from pathlib import Path

import pytest

from tests.commands.running import ARABIC, CANTILEVER, IN_ARABIC, pages, snapshot, write

TYPST = ("--engine", "typst")


def test_the_pdf_is_named_after_the_file_and_goes_in_the_current_folder(command):
    status, out, err = command("build", write("ملفات المادة/عتبة 1.toml"), *TYPST)
    assert (status, out, err) == (0, "", "Wrote عتبة 1.pdf\n")
    assert "13.5" in "".join(pages("عتبة 1.pdf"))
    assert set(snapshot()) == {"ملفات المادة", "ملفات المادة/عتبة 1.toml", "عتبة 1.pdf"}


def test_the_language_flag_wins_on_the_sheet_too(command):
    command("build", write("a.toml", CANTILEVER + IN_ARABIC), "-o", "a.tex", "--lang", "en")
    body = Path("a.tex").read_text("utf-8").partition("\\begin{document}")[2]
    assert "Cantilever" in body
    assert not ARABIC.search(body)


def test_the_suffix_picks_the_product_and_folders_are_made(command):
    assert command("build", write("a.toml"), "-o", "out/week 3/sheet.ZIP").status == 0
    assert "sheet.tex" in zipfile.ZipFile("out/week 3/sheet.ZIP").namelist()


@pytest.mark.parametrize(
    ("target", "told"),
    [
        ("a.docx", ".pdf, .tex or .zip"),
        ("a.toml", ".pdf, .tex or .zip"),
        ("folder.pdf", "is a folder"),
        ("a.toml/a.pdf", "is a file"),
        ("problem.tex", "one of the files being read"),
        ("folder.pdf/../problem.tex", "one of the files being read"),
    ],
)
def test_a_wrong_target_is_refused(command, target, told):
    (
        write("problem.tex"),
        write("a.toml", '[document]\nproblems = ["problem.tex"]'),
        Path("folder.pdf").mkdir(),
    )
    before = snapshot()
    status, _, err = command("build", "a.toml", "-o", target, *TYPST)
    assert (status, snapshot()) == (2, before)
    assert told in err


def test_a_wrong_file_leaves_the_earlier_pdf(command):
    write("a.pdf", "earlier"), write("a.toml", CANTILEVER.replace('"fixed"', '"roller"'))
    before = snapshot()
    assert (command("build", "a.toml", *TYPST).status, snapshot()) == (2, before)


def test_a_pdf_that_a_viewer_holds_gets_a_plain_message(command, monkeypatch):
    def refuse(self, target):
        raise PermissionError(13, "Access is denied")

    write("a.pdf", "earlier"), write("a.toml", CANTILEVER + IN_ARABIC)
    before = snapshot()
    monkeypatch.setattr(Path, "replace", refuse)
    status, _, err = command("build", "a.toml", *TYPST)
    assert (status, snapshot()) == (1, before)
    assert "a.pdf" in err
    assert "عارض PDF" in err


def test_a_handout_keeps_nothing_of_an_earlier_solution(command):
    write("a.toml")
    command("build", "a.toml", "-o", "fresh/a.tex", "--mode", "handout")
    command("build", "a.toml", "-o", "used/a.tex")
    solution = snapshot("used")
    assert command("build", "a.toml", "-o", "used/a.tex", "--mode", "handout").status == 0
    assert len(solution) > len(snapshot("used"))
    assert {k.replace("used", "fresh", 1): v for k, v in snapshot("used").items()} == snapshot("fresh")


def test_the_users_own_files_beside_a_source_are_left_alone(command):
    write("a.toml"), write("a-files/notes.txt", "mine"), write("a-files/figure-99.pdf", "mine")
    assert command("build", "a.toml", "-o", "a.tex").status == 0
    write("a-files/figure-3.pdf", "redrawn")
    status, _, err = command("build", "a.toml", "-o", "a.tex", "--mode", "handout")
    assert status == 0
    assert "figure-3.pdf" in err
    names = ("notes.txt", "figure-99.pdf", "figure-3.pdf")
    assert [Path("a-files", name).read_text() for name in names] == ["mine", "mine", "redrawn"]


@pytest.mark.parametrize("built_before", [False, True])
def test_a_figure_of_the_users_is_never_replaced(command, built_before):
    write("a.toml")
    if built_before:
        command("build", "a.toml", "-o", "a.tex")
    write("a-files/figure-1.pdf", "redrawn")
    before = snapshot()
    status, _, err = command("build", "a.toml", "-o", "a.tex")
    assert (status, snapshot()) == (2, before)
    assert "figure-1.pdf" in err
