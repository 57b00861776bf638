import pytest

from reportgen.cli import run
from tests.commands.running import Outcome


@pytest.fixture(autouse=True)
def empty_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    monkeypatch.delenv("REPORTGEN_DEBUG", raising=False)


@pytest.fixture
def command(capsys):
    return lambda *words: Outcome(run([str(word) for word in words]), *capsys.readouterr())
