"""A watch, driven through its pauses: each time that it sleeps with nothing to do, the next edit is made."""

from pathlib import Path

from reportgen.cli import watch
from tests.commands.running import CANTILEVER, pages, write


def test_each_save_of_any_input_rebuilds_and_errors_do_not_end_it(command, monkeypatch):
    def text():
        return "".join(pages("paper.pdf"))

    def user():
        assert not Path("paper.pdf").exists()
        yield write("one.toml")
        assert "13.5" in text()
        yield write("one.toml", CANTILEVER.replace("force", "froce"))
        assert "13.5" in text()
        yield write("one.toml", CANTILEVER.replace("12", "140"))
        assert "157.5" in text()
        yield write("style/locales/en/page.toml", 'footer = "Leaf {page}"')
        assert "Leaf1" in text()
        yield write("style/typst/heading.typ.j2", "<< undefined_name >>")
        yield write("style/typst/heading.typ.j2", "Stepping")
        assert "Stepping" in text()
        yield write("paper.toml", 'title = "Retitled"\n[document]\nproblems = ["one.toml"]')
        assert "Retitled" in text()
        raise KeyboardInterrupt

    edits, wait = user(), watch.Watcher.wait

    def edit_and_wait(watcher):
        pauses = iter(range(20))
        # A save that goes unnoticed uses up the pauses, and so fails the test and does not hang it.
        monkeypatch.setattr(watch.time, "sleep", lambda seconds: next(pauses) or next(edits))
        wait(watcher)

    monkeypatch.setattr(watch.Watcher, "wait", edit_and_wait)
    write("paper.toml", '[document]\nproblems = ["one.toml"]'), Path("style").mkdir()
    status, _, err = command("build", "paper.toml", "--watch", "--templates", "style", "--engine", "typst")
    assert status == 0, err
    assert (err.count("Waiting for the next save"), err.count("Wrote paper.pdf")) == (8, 5)
    assert "froce" in err
    assert "undefined_name" in err


def test_a_save_during_a_build_is_not_missed(monkeypatch):
    pauses = []
    watcher = watch.Watcher(None)
    watcher.add([Path(write("a.toml"))])
    write("a.toml", "saved meanwhile")
    monkeypatch.setattr(watch.time, "sleep", lambda seconds: pauses.append(1 / (5 - len(pauses))))
    watcher.wait()
    assert len(pauses) == 1
