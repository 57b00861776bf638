"""Every sample gives what its `# expect` lines say, which come from closed forms or another solver."""

import math
import re
import zlib
from pathlib import Path

import pytest

import reportgen

SAMPLES = Path(__file__).parents[2] / "samples"
FUNCTIONS = {"Abs": abs} | {name: getattr(math, name) for name in ("pi", "sqrt", "sin", "cos", "tan", "atan")}
# Lengths that must keep their order.
NUMBERS = {"L": 7.3, "a": 2.3, "b": 3.1}


def number_for(name):
    if name in ("EI", "EA", "GA"):
        return number_for(name[0]) * number_for(name[1])
    return NUMBERS.get(name, 1 + zlib.crc32(name.encode()) % 997 / 113)


def evaluate(expression):
    names = {name: number_for(name) for name in re.findall(r"(?<![\w.])[A-Za-z]\w*", expression)}
    return eval(expression, {"__builtins__": {}}, names | FUNCTIONS)


@pytest.mark.parametrize("path", sorted(SAMPLES.rglob("*.toml")), ids=lambda path: path.stem)
def test_sample_gives_what_it_expects(path):
    expected = re.findall(r"^# expect (\S+) = (.*?)(?: within (\S+)%)?$", path.read_text("utf-8"), re.M)
    assert expected
    result = reportgen.solve(path)
    for name, expression, percent in expected:
        wanted = pytest.approx(evaluate(expression), rel=float(percent or 1e-6) / 100, abs=1e-14)
        answer = result[name]
        assert evaluate(answer.exact) == wanted, name
        assert answer.value is None or answer.value == wanted, name
