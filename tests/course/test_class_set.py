"""The four files agree with each other, with a closed form, and with a fresh solve of each version."""

import base64
import os
import re
import signal
import subprocess
import sys
import zipfile
from dataclasses import replace
from pathlib import Path
from xml.etree import ElementTree

import pytest
from pypdf import PdfReader

import reportgen
from reportgen.cli import run
from reportgen.course import class_set
from reportgen.course.choices import varied_symbols
from reportgen.course.summary import summary
from reportgen.course.version import Job, Ticket, make_version
from reportgen.reading.source import open_text
from reportgen.typeset.languages import Languages
from reportgen.typeset.product import typeset
from tests.commands.running import SAMPLES, snapshot, write
from tests.course.sets import VARIED, fields, questions, rows

TUTORIAL = SAMPLES / "course/tutorial.toml"
TYPST = ("--engine", "typst")
COUNT = 6


@pytest.fixture(scope="module")
def tutorial(tmp_path_factory):
    """Made by two spawned processes, however many cores there are."""
    folder = tmp_path_factory.mktemp("set")
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr("reportgen.course.workers.cores", lambda: 2)
        assert run(["variants", str(TUTORIAL), "--count", str(COUNT), "-o", str(folder), *TYPST]) == 0
    return folder


def closed_form(row):
    L, a, w, P = (float(row[name]) for name in "LawP")
    b, EI = L - a, 40_000
    deflection = P * a**2 * b**2 / (3 * L) + w * a * (L**3 - 2 * L * a**2 + a**3) / 24
    return [1000 * deflection / EI, (P * a * b * (L + b) / (6 * L) + w * L**3 / 24) / EI]


def shows(text, value):
    """Whether some number in the text has the value's first five figures, whatever its power of ten."""

    def figures(number):
        return float(f"{abs(number):.12e}".partition("e")[0])

    return any(
        abs(figures(float(each)) - figures(value)) < 5.01e-5 for each in re.findall(r"\d+\.?\d*", text)
    )


def of_version(version, pages):
    return [page for page in pages if re.search(rf"Version\s*{version}\s*·\s*Page", page)]


def spaced_pages(file):
    return [re.sub("[\u200b\u2060]", "", page.extract_text()) for page in PdfReader(file).pages]


def test_the_spreadsheet_holds_each_versions_values_and_full_answers(tutorial):
    assert sorted(path.name for path in tutorial.iterdir()) == sorted(class_set.FILES)
    assert (tutorial / "answers.csv").read_bytes().startswith(b"\xef\xbb\xbfvariant,L,a,w,P,q1,q2\r\n")
    assert [row["variant"] for row in rows(tutorial)] == list("123456")
    for row in rows(tutorial):
        values = "[values]\n" + "".join(f"{name} = {row[name]}\n" for name in "LawP")
        fresh = reportgen.solve(
            reportgen.loads(re.sub(r"\[values]\n(.+\n)+", values, TUTORIAL.read_text("utf-8")))
        )
        told = [float(row["q1"]), float(row["q2"])]
        assert told == [answer.value for answer in fresh.answers]
        assert told == pytest.approx(closed_form(row), rel=1e-14)


def test_keys_open_with_all_answers_and_each_key_has_its_own(tutorial):
    keys = spaced_pages(tutorial / "keys.pdf")
    for row in rows(tutorial):
        own = " ".join(of_version(row["variant"], keys[1:]))
        assert all(shows(keys[0], answer) and shows(own, answer) for answer in closed_form(row))


def test_each_handout_starts_a_sheet_of_paper_and_has_its_loads_but_no_answer(tutorial):
    handouts = spaced_pages(tutorial / "handouts.pdf")
    for row in rows(tutorial):
        own = of_version(row["variant"], handouts)
        assert handouts.index(own[0]) % 2 == 0
        assert not any(shows(" ".join(own), answer) for answer in closed_form(row))


def test_moodle_has_what_its_importer_reads(tutorial):
    quiz = ElementTree.parse(tutorial / "moodle.xml").getroot()
    assert (quiz.tag, [each.get("type") for each in quiz]) == ("quiz", ["category"] + ["cloze"] * COUNT)
    assert quiz[0].findtext("category/text").startswith("$course$/top/Tutorial")
    for question, row in zip(questions(tutorial), rows(tutorial), strict=True):
        assert question.findtext("name/text").endswith(row["variant"])
        body, (deflection, slope) = question.find("questiontext"), closed_form(row)
        expected = [(6, deflection, deflection / 100), (4, slope, slope / 100)]
        assert fields(question) == [pytest.approx(each, rel=1e-5) for each in expected]
        assert [answer for _, answer, _ in fields(question)] == pytest.approx([deflection, slope], rel=1e-9)
        (picture,) = body.findall("file")
        assert (body.get("format"), picture.get("encoding"), picture.get("path")) == ("html", "base64", "/")
        assert base64.b64decode(picture.text).startswith(b"\x89PNG")
        assert f'src="@@PLUGINFILE@@/{picture.get("name")}"' in body.findtext("text")
        assert "(positive: downward)" in body.findtext("text")
        assert not shows(re.sub(r"\{.*?\}", "", body.findtext("text")), deflection)


def test_one_process_makes_the_same_set_as_several(tutorial, command, monkeypatch):
    monkeypatch.setattr("reportgen.course.workers.cores", lambda: 1)
    assert command("variants", TUTORIAL, "--count", COUNT, "-o", "set", *TYPST).status == 0
    assert [
        name for name in class_set.FILES if Path("set", name).read_bytes() != (tutorial / name).read_bytes()
    ] == []


def test_a_paper_varies_every_problem(command):
    assert command("variants", SAMPLES / "course/exam.toml", "--count", 2, *TYPST).status == 0
    table = rows("exam-variants")
    assert ",".join(table[0]) == "variant,1.w,1.P,2.w,2.H,3.P,3.Q,1.q1,1.q2,2.q1,3.q1,3.q2"
    for row, question in zip(table, questions("exam-variants"), strict=True):
        value = {name: float(cell) for name, cell in row.items()}
        assert value["1.q1"] == pytest.approx((value["1.P"] * 32 / 3 - value["1.w"] * 18) / 50)
        assert value["3.q2"] == pytest.approx((value["3.P"] + value["3.Q"]) * 5 / 3)
        assert [weight for weight, _, _ in fields(question)] == [20, 15, 30, 28, 7]
        assert [answer for _, answer, _ in fields(question)] == pytest.approx(list(value.values())[7:])
        assert len(question.findall("questiontext/file")) == 3


def test_an_answer_in_symbols_is_text_in_excel_and_a_coefficient_in_moodle(command):
    write("a.toml", VARIED.replace("EI = 8000", "").replace('unit = "mm"', 'direction = "up"\nid = "P"'))
    assert command("variants", "a.toml", "--count", 1, "-o", "set", *TYPST).status == 0
    ((row,), (question,)) = rows("set"), questions("set")
    coefficient = -float(row["values.P"]) * float(row["L"]) ** 3 / 3
    assert row["P"].startswith("(-")
    assert eval(row["P"], {"EI": 1}) == pytest.approx(coefficient)
    assert fields(question) == [pytest.approx((1, coefficient, -coefficient / 100), rel=1e-5)]


def test_an_answer_that_moodle_cannot_mark_is_said_to_be_left_out(command):
    text = (
        VARIED
        + '[[loads]]\nforce = "Q"\nat = "C"\ndirection = "right"\n[[find]]\nid = "whole"\ndeflection = "C"\n'
    )
    text = text.replace("[beams]", 'C = ["L", 1]\n[beams]\nmembers = ["AB", "BC"]')
    status, _, err = command("variants", write("a.toml", text), "--count", 1, "-o", "set", *TYPST)
    assert status == 0
    assert "moodle.xml does not ask for" in err
    assert "sqrt" in rows("set")[0]["whole"]


def test_users_text_stays_text_in_moodle_and_excel(command):
    words = "<script>a & b</script> {1:SHORTANSWER:=x} @@PLUGINFILE@@ ]]> \\u0007"
    text = f'title = "1/2 {words}"\nstatement = "{words}"\n' + VARIED.partition("\n")[2]
    write("a.toml", text.replace('unit = "mm"', 'id = "@cmd"'))
    assert command("variants", "a.toml", "--count", 1, "-o", "set", *TYPST).status == 0
    (question,) = questions("set")
    body = question.findtext("questiontext/text")
    assert (len(fields(question)), body.count("@@PLUGINFILE@@"), body.count("<script")) == (1, 1, 0)
    assert "&lt;script&gt;a &amp; b" in body
    assert "top/1//2" in ElementTree.parse("set/moodle.xml").findtext("question/category/text")
    assert list(rows("set")[0])[-1] == "'@cmd"


def test_a_handouts_sources_hold_no_answer():
    # Loads and spans that make the answer, the reaction's moment and the integral unlike any given.
    problem = reportgen.loads(VARIED.replace("[7,", "[7.13,").replace("from = 2,", "from = 2.3,"))
    traces = [7.13 * 2.3**3 / 24, 7.13 * 2.3, 7.13 * 2.3**3 / 3]
    for mode, shown in (("key", True), ("handout", False)):
        with zipfile.ZipFile(reportgen.build(problem, "a.zip", mode=mode).path) as archive:
            archive.extractall(mode)
        figures = [page for figure in Path(mode).rglob("*.pdf") for page in spaced_pages(figure)]
        text = " ".join([Path(mode, "a.tex").read_text("utf-8"), *figures])
        assert [shows(text, trace) for trace in traces] == [shown] * 3


@pytest.mark.parametrize(
    ("engine", "batch"), [("typst", 1), pytest.param("latex", 9, marks=pytest.mark.latex)]
)
def test_a_set_keeps_its_order_and_its_odd_pages_in_one_batch_or_several(command, monkeypatch, engine, batch):
    monkeypatch.setattr("reportgen.course.binding._FIGURES", batch)
    assert command("variants", write("a.toml", VARIED), "--count", 2, "--engine", engine).status == 0
    handouts, keys = (spaced_pages(f"a-variants/{name}.pdf") for name in ("handouts", "keys"))
    for index, row in enumerate(rows("a-variants")):
        answer = float(row["P"]) * float(row["L"]) ** 3 / 24
        assert shows(keys[0], answer)
        assert shows(" ".join(of_version(row["variant"], keys)), answer)
        assert of_version(row["variant"], handouts) == [handouts[2 * index]]


def test_the_answers_of_ninety_versions_fit_on_one_page():
    source = open_text(VARIED)
    job = Job(source, [varied_symbols(source.problems[0])], None, "typst", None)
    version = make_version(job, Ticket(1, None, ({"L": 2, "P": 1},)))
    versions = [replace(version, number=number) for number in range(1001, 1091)]
    sheet = summary(versions, Languages(version.key.document, None))
    Path("table.pdf").write_bytes(typeset([sheet], "table", ".pdf", "typst").main)
    (page,) = spaced_pages("table.pdf")
    assert sorted(re.findall(r"(\d{4})\s*12.375", page)) == [str(each.number) for each in versions]


# The program, with a line printed when the first version is ready. A runner may have turned Ctrl-C off.
ANNOUNCING = """
import contextlib, signal
signal.signal(signal.SIGINT, signal.default_int_handler)
import reportgen.cli, reportgen.cli.progress, reportgen.course.workers
reportgen.course.workers.cores = lambda: 2
announce = lambda stage, done, total: (stage, done) == ("solving", 1) and print(flush=True)
reportgen.cli.progress.progress_bar = lambda language: contextlib.nullcontext(announce)
reportgen.cli.main()
"""


def test_ctrl_c_leaves_the_earlier_set_and_no_traceback():
    write("set/keys.pdf", "earlier"), write("a.toml", VARIED)
    before = snapshot()
    words = [sys.executable, "-c", ANNOUNCING, "variants", "a.toml", "--count", "12", "-o", "set", *TYPST]
    pipe = subprocess.PIPE
    with subprocess.Popen(words, stdout=pipe, stderr=pipe, text=True, start_new_session=True) as process:
        process.stdout.readline()
        os.killpg(process.pid, signal.SIGINT)
        _, err = process.communicate(timeout=60)
    assert (process.returncode, err, snapshot()) == (1, "Stopped. Nothing was left half written.\n", before)
