import dataclasses
import json
import pickle
from pathlib import Path

import pytest

import reportgen
from tests.commands.running import ARABIC, CANTILEVER, IN_ARABIC, SAMPLES, pages, snapshot, write


def test_the_released_names_are_all_there():
    types = {
        "Problem",
        "Result",
        "Answer",
        "Written",
        "ReportgenError",
        "InputError",
        "OutputError",
        "CheckError",
    }
    assert set(reportgen.__all__) == {"load", "loads", "solve", "build", *types}
    assert all(getattr(reportgen, name).__doc__ for name in reportgen.__all__)


def test_a_path_a_loaded_file_and_text_give_the_same_plain_result():
    path = write("a.toml")
    answer = reportgen.Answer(id="q1", exact="27/2", value=13.5, unit="mm", direction="down", sense="down")
    texts = CANTILEVER, "\ufeff" + CANTILEVER.replace("\n", "\r\n")
    for problem in (path, Path(path), reportgen.load(path), *map(reportgen.loads, texts)):
        assert reportgen.solve(problem) == reportgen.Result(kind="beam", degree=0, answers=(answer,))
    assert (reportgen.load(path).path, reportgen.loads(CANTILEVER).path) == (Path(path), None)


def test_a_result_holds_nothing_but_plain_data(command):
    result = reportgen.solve(SAMPLES / "course/exam.toml")
    assert json.loads(json.dumps(dataclasses.asdict(result)))["problems"][2]["answers"][1]["value"] == 75
    assert pickle.loads(pickle.dumps(result)) == result
    assert result.as_dict() == json.loads(command("solve", SAMPLES / "course/exam.toml", "--json").out)
    with pytest.raises(KeyError):
        result["q1"]


def test_build_writes_the_file_and_returns_its_warnings_without_printing(capsys):
    limp = reportgen.loads(CANTILEVER.replace("8000", "8"))
    written = reportgen.build(limp, "out/key.pdf", language="ar", mode="key", engine="typst")
    assert written.path == Path("out/key.pdf")
    assert "13500" in "".join(pages(written.path))
    assert [bool(ARABIC.search(warning)) for warning in written.warnings] == [True]
    assert capsys.readouterr() == ("", "")


def test_errors_are_told_in_the_language_that_was_asked_for():
    wrong = write("a.toml", CANTILEVER.replace("force", "froce") + IN_ARABIC)
    with pytest.raises(reportgen.InputError, match=r"a\.toml، السطر 10"):
        reportgen.load(wrong)
    with pytest.raises(reportgen.ReportgenError, match=r"a\.toml, line 10") as caught:
        reportgen.build(wrong, "a.pdf", language="en")
    assert str(pickle.loads(pickle.dumps(caught.value))) == str(caught.value)


@pytest.mark.parametrize("keyword", ["language", "mode", "engine"])
def test_an_unknown_option_is_no_default(keyword):
    with pytest.raises(ValueError, match=keyword):
        reportgen.build(reportgen.loads(CANTILEVER), "a.pdf", **{keyword: "other"})
    assert snapshot() == {}
