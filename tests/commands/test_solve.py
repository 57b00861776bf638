import json
import subprocess
import sys

import pytest

from tests.commands.running import ARABIC, CANTILEVER, IN_ARABIC, SAMPLES, in_process, write

BEAM = SAMPLES / "beams/part-uniform-and-point.toml"
UNSTABLE = CANTILEVER.replace('"fixed"', '"pin"')


def test_json_has_exactly_the_documented_form(command):
    status, out, err = command("solve", BEAM, "--json")
    answer = {
        "id": "q1",
        "exact": "1240/(3*EI)",
        "value": None,
        "unit": "m",
        "direction": "down",
        "sense": "down",
    }
    assert (status, err) == (0, "")
    assert json.loads(out) == {"format": 1, "kind": "beam", "degree": 0, "answers": [answer]}


def test_an_answer_is_signed_along_its_direction_and_in_its_unit(command):
    (answer,) = json.loads(command("solve", write("a.toml", CANTILEVER + 'direction = "up"'), "--json").out)[
        "answers"
    ]
    assert answer == {
        "id": "q1",
        "exact": "-27/2",
        "value": -13.5,
        "unit": "mm",
        "direction": "up",
        "sense": "down",
    }


def test_a_zero_has_no_sense(command):
    file = write("a.toml", CANTILEVER.replace('deflection = "B"', 'deflection = "A"'))
    (answer,) = json.loads(command("solve", file, "--json").out)["answers"]
    assert (answer["exact"], answer["value"], answer["sense"]) == ("0", 0, None)


def test_an_answer_with_no_closed_form_is_marked_and_has_fifteen_digits(command):
    # Under a load that grows from nothing the slope is a quartic, and a point load spoils its symmetry.
    text = (
        '[nodes]\nA = 0\nB = 5\nC = 7\n[supports]\nA = "pin"\nC = "roller"\n[[find]]\nmax_deflection = "AC"\n'
    )
    text += '[[loads]]\ndistributed = [3, 10]\non = "AC"\n[[loads]]\nforce = 1\nat = "B"\n'
    place = json.loads(command("solve", write("a.toml", text), "--json").out)["answers"][1]
    assert place["approximate"] is True
    assert len(place["exact"].replace(".", "")) >= 15
    assert 3.5 < place["value"] < 0.52 * 7


def test_a_paper_numbers_its_ids(command):
    told = json.loads(command("solve", SAMPLES / "course/exam.toml", "--json").out)
    assert [answer["id"] for answer in told["answers"]] == ["1.q1", "1.q2", "2.q1", "3.q1", "3.q2"]
    assert (told["kind"], told["degree"]) == ("paper", None)
    assert told["problems"] == [{"kind": kind, "degree": 0} for kind in ("beam", "frame", "truss")]


def test_people_get_both_forms_and_the_direction(command):
    out = command("solve", BEAM).out
    assert "q1: vertical displacement at C" in out
    assert "1240/(3*EI) = 413.33/EI m, downward" in out


def test_a_large_number_is_not_padded_with_zeros(command):
    text = (
        CANTILEVER.replace("EI = 8000", "")
        .replace("force = 12", 'force = "1234567/7"')
        .replace('unit = "mm"', "")
    )
    assert "11111103/(7*EI) = 1.5873e6/EI m" in command("solve", write("a.toml", text)).out


def test_people_are_told_what_a_minus_sign_means(command):
    out = command("solve", write("a.toml", CANTILEVER + 'direction = "up"')).out
    assert "-13.5 mm (positive: upward), so downward" in out


@pytest.mark.parametrize("path", sorted(SAMPLES.rglob("*.toml")), ids=lambda path: path.stem)
def test_every_sample_is_listed_in_both_languages(command, path):
    status, out, _ = command("solve", path, "--lang", "both")
    assert status == 0
    assert "The structure is statically" in out
    assert "سكونياً" in out


@pytest.mark.parametrize(
    ("document", "flags", "arabic"),
    [("", [], False), (IN_ARABIC, [], True), ("", ["--lang", "ar"], True), (IN_ARABIC, ["--lang=en"], False)],
)
@pytest.mark.parametrize("text", [CANTILEVER, UNSTABLE, CANTILEVER.replace("force", "froce")])
def test_the_flag_wins_over_the_language_of_the_file(command, text, document, flags, arabic):
    status, out, err = command("solve", write("a.toml", text + document), *flags)
    assert status == (0 if text == CANTILEVER else 2)
    assert bool(out) != bool(err)
    assert bool(ARABIC.search(out + err)) == arabic


def test_warnings_stay_out_of_the_json(command):
    status, out, err = command("solve", write("a.toml", CANTILEVER.replace("8000", "8")), "--json")
    assert (status, json.loads(out)["answers"][0]["value"]) == (0, 13500)
    assert "Check the units" in err


def test_every_unstable_problem_of_a_paper_is_named(command):
    write("one.toml", UNSTABLE), write("two.toml"), write("three.toml", UNSTABLE)
    paper = write("paper.toml", '[document]\nproblems = ["one.toml", "two.toml", "three.toml"]')
    status, out, err = command("solve", paper)
    assert (status, out) == (2, "")
    assert ["one.toml" in err, "two.toml" in err, "three.toml" in err] == [True, False, True]


@pytest.mark.parametrize(
    ("words", "told"),
    [
        ([], "Say what to do"),
        (["draw"], "draw"),
        (["solve"], "FILE"),
        (["solve", "absent.toml"], "absent.toml"),
        (["solve", "."], "."),
        (["build", "a.toml", "--mode", "answers"], "handout"),
        (["build", "a.toml", "--lan", "ar"], "--lan"),
        (["variants", "a.toml", "--count", "many"], "'--count'"),
        (["new", "arch", "--lang", "ar"], "في الأمر خطأ"),
    ],
)
def test_a_wrong_command_line_is_explained(command, words, told):
    status, out, err = command(*words)
    assert (status, out) == (2, "")
    assert told in err


def test_a_bug_is_owned_up_to_without_a_traceback(command, monkeypatch):
    monkeypatch.setattr("reportgen.solved.solve", lambda problem: 1 / 0)
    status, out, err = command("solve", BEAM)
    assert (status, out) == (1, "")
    assert "ZeroDivisionError" in err
    assert "The fault is in reportgen" in err
    assert "Traceback" not in err


def test_a_console_with_no_arabic_letters_gets_english():
    done = in_process("solve", write("مسألة أولى.toml", UNSTABLE + IN_ARABIC), PYTHONIOENCODING="cp437")
    assert done.returncode == 2
    assert b"The structure is unstable" in done.stderr


def test_an_arabic_code_page_gets_arabic():
    done = in_process("solve", write("a.toml", CANTILEVER + IN_ARABIC), PYTHONIOENCODING="cp1256")
    assert "13.5 mm، نحو الأسفل" in done.stdout.decode("cp1256")


def test_redirected_output_is_utf8_in_any_locale():
    done = in_process("solve", write("a.toml", CANTILEVER + IN_ARABIC), LC_ALL="C", PYTHONUTF8="0")
    assert "عتبة ناتئة" in done.stdout.decode("utf-8")


def test_solving_loads_no_heavy_library():
    script = "import sys, reportgen.cli as cli; cli.run(sys.argv[1:]); print(*sys.modules)"
    out = subprocess.run([sys.executable, "-c", script, "solve", BEAM], capture_output=True, text=True).stdout
    assert "413.33" in out
    assert not set(out.split()) & {"matplotlib", "numpy", "typst", "jinja2", "sympy", "pint", "tqdm"}


def test_version_and_schema(command):
    assert command("--version").out.startswith("reportgen 1.")
    assert {"nodes", "loads", "find"} <= json.loads(command("schema").out)["properties"].keys()
