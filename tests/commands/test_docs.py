"""The examples of docs/commands.md print what the page says."""

import doctest
import re
import shutil

import pytest

from tests.commands.running import SAMPLES

PAGE = (SAMPLES.parent / "docs/commands.md").read_text("utf-8")


@pytest.fixture(autouse=True)
def samples(empty_folder):
    shutil.copytree(SAMPLES, "samples")


def test_commands(command):
    sessions = re.findall(r"(?s)```console\n\$ reportgen (.*?)\n(.*?)```", PAGE)
    assert sessions
    for typed, printed in sessions:
        assert command(*typed.split()) == (0, printed, "")


def test_python():
    (session,) = re.findall(r"(?s)```pycon\n(.*?)```", PAGE)
    outcome = doctest.DocTestRunner().run(
        doctest.DocTestParser().get_doctest(session, {}, "commands.md", None, 0)
    )
    assert (outcome.failed, outcome.attempted) == (0, session.count(">>>"))
