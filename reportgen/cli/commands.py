"""One function for each command. Each imports only what it needs, since imports outlast the solving."""

from __future__ import annotations

import sys
from collections.abc import Callable, Iterable
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path
from typing import TYPE_CHECKING

from reportgen.cli.console import Console
from reportgen.errors import InputError

if TYPE_CHECKING:
    from reportgen.course.class_set import Order
    from reportgen.model.problem import Language
    from reportgen.sheet.blocks import Mode
    from reportgen.typeset.product import Choice


@dataclass(frozen=True)
class Build:
    file: Path
    target: Path
    language: Language | None
    mode: Mode
    engine: Choice
    templates: Path | None

    def on_each_save(self, console: Console) -> None:
        from reportgen.cli.watch import Watcher

        watcher = Watcher(self.templates)
        watcher.add([self.file])
        # Ctrl-C is the ordinary way to end a watch.
        with suppress(KeyboardInterrupt):
            while True:
                console.attempt(lambda: self.once(console, watcher.add))
                console.say("commands.watching")
                watcher.wait()

    def once(
        self, console: Console, note_inputs: Callable[[Iterable[Path]], None] = lambda files: None
    ) -> None:
        from reportgen.building import build_sheet
        from reportgen.cli.watch import files_named
        from reportgen.reading.source import open_file
        from reportgen.solved import in_language

        try:
            source = open_file(self.file)
            note_inputs(source.files)
            work = in_language(source.read(), self.language)
        except InputError as error:
            note_inputs(files_named(error.messages))
            raise
        console.follow(work.document.language)
        console.tell(build_sheet(work, source.files, self.target, self.mode, self.engine, self.templates))
        console.say("commands.written", file=str(self.target))


def solve(file: Path, as_json: bool, console: Console) -> None:
    from reportgen.reading.source import open_file
    from reportgen.solved import solve_all

    work = open_file(file).read()
    console.follow(work.document.language)
    solved = solve_all(work)
    console.tell(solved.warnings)
    if as_json:
        import json

        print(json.dumps(solved.result().as_dict(), indent=2))
    else:
        from reportgen.cli.listing import listing

        print(listing(solved, console.language_of(sys.stdout)))


def variants(file: Path, order: Order, folder: Path, console: Console) -> None:
    from reportgen.cli.progress import progress_bar
    from reportgen.course.class_set import write_class_set
    from reportgen.reading.source import open_file

    source = open_file(file)
    console.follow((source.paper or source.problems[0]).document.language)
    with progress_bar(console.language_of(sys.stderr)) as progress:
        notes = write_class_set(source, order, folder, progress)
    console.tell(notes)


def new(kind: str, file: Path, language: Language | None, console: Console) -> None:
    from reportgen.starting import write_starter

    paths = write_starter(kind, file, language)
    console.say("commands.started", files=[str(path) for path in paths], file=_as_typed(paths[0]))


def templates(folder: Path, console: Console) -> None:
    from reportgen.starting import copy_templates

    copy_templates(folder)
    console.say("commands.templates_copied", folder=_as_typed(folder))


def schema(console: Console) -> None:
    import json

    from reportgen.reading.schema import json_schema

    print(json.dumps(json_schema(), indent=2))


def version(console: Console) -> None:
    from importlib import metadata

    print(f"reportgen {metadata.version('reportgen')}")


def _as_typed(path: Path) -> str:
    return f'"{path}"' if " " in str(path) else str(path)
