"""The `# expect ID = EXPRESSION [within PERCENT%]` lines of a problem, held against its answers."""

import re

import pytest

from tests.solving.test_samples import evaluate


def check_expectations(text, result):
    """Returns how many there were."""
    expected = re.findall(r"^# expect (\S+) = (.*?)(?: within (\S+)%)?$", text, re.M)
    assert len(expected) == text.count("# expect ")
    for name, expression, percent in expected:
        wanted = pytest.approx(evaluate(expression), rel=float(percent or 1e-6) / 100, abs=1e-14)
        assert evaluate(result[name].exact) == wanted, name
    return len(expected)
