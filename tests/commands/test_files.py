"""Several files change together or not at all."""

from pathlib import Path

import pytest

from reportgen import OutputError
from reportgen.output.files import write_files
from tests.commands.running import snapshot, write

FILES = {Path("set/a"): b"new a", Path("set/b"): b"new b", Path("set/inner/c"): b"new c"}


@pytest.fixture(autouse=True)
def earlier_files(empty_folder):
    write("set/a", "old a"), write("set/stale", "old")


def test_all_are_written_and_nothing_else_is_left():
    write_files(FILES, [Path("set/stale")])
    assert snapshot("set") == {"set/inner": None} | {path.as_posix(): data for path, data in FILES.items()}


@pytest.mark.parametrize(
    "failure", [KeyboardInterrupt(), OSError(28, "No space left on device")], ids=["ctrl-c", "disk"]
)
@pytest.mark.parametrize("after", [False, True], ids=["before", "after"])
@pytest.mark.parametrize(
    ("step", "at"), [*(("write_bytes", n) for n in range(3)), *(("replace", n) for n in range(5))]
)
def test_a_failure_at_any_step_leaves_all_as_it_was(monkeypatch, step, at, after, failure):
    before, real, calls = snapshot(), getattr(Path, step), iter(range(100))

    def failing(path, argument):
        if next(calls) != at:
            return real(path, argument)
        if after:
            real(path, argument)
        raise failure

    monkeypatch.setattr(Path, step, failing)
    with pytest.raises(OutputError if isinstance(failure, OSError) else KeyboardInterrupt):
        write_files(FILES, [Path("set/stale")])
    assert snapshot() == before
