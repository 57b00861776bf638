"""Files as people type them give what their comments expect, and faulty ones the messages that they name."""

import re
from pathlib import Path

import pytest

import reportgen
from reportgen.cli import run
from reportgen.reading.decoding import decode
from tests.expectations import check_expectations


def cases(folder):
    paths = sorted((Path(__file__).parent / folder).glob("*.toml"))
    return pytest.mark.parametrize("path", paths, ids=lambda path: path.stem)


@cases("typed")
def test_a_typed_file_gives_what_it_expects(path):
    assert check_expectations(decode(path.read_bytes())[0], reportgen.solve(path))


@cases("refused")
def test_a_faulty_file_is_refused_in_the_words_that_it_expects(path, capsys):
    patterns = re.findall(r"^# refuse (.*)$", path.read_text("utf-8"), re.M)
    status, (out, err) = run(["solve", str(path), "--json"]), capsys.readouterr()
    assert (status, out) == (2, "")
    assert patterns
    for pattern in patterns:
        assert re.search(pattern, " ".join(err.replace(str(path), "").split()))
