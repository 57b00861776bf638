"""One function for each command. Each imports only what it needs, since imports outlast the solving."""

from __future__ import annotations

import sys
from argparse import Namespace
from collections.abc import Callable, Iterable
from contextlib import suppress
from pathlib import Path

from reportgen.cli.console import Console
from reportgen.errors import InputError


def build(arguments: Namespace, console: Console) -> None:
    if not arguments.watch:
        _build(arguments, console, lambda files: None)
        return
    from reportgen.cli.watch import Watcher

    watcher = Watcher(arguments.templates)
    watcher.add([arguments.file])
    # Ctrl-C is the ordinary way to end a watch.
    with suppress(KeyboardInterrupt):
        while True:
            console.attempt(lambda: _build(arguments, console, watcher.add))
            console.say("commands.watching")
            watcher.wait()


def _build(arguments: Namespace, console: Console, note_inputs: Callable[[Iterable[Path]], None]) -> None:
    from reportgen.building import build_sheet
    from reportgen.cli.watch import files_named
    from reportgen.reading.source import open_file
    from reportgen.solved import in_language

    try:
        source = open_file(arguments.file)
        note_inputs(source.files)
        work = in_language(source.read(), arguments.lang)
    except InputError as error:
        note_inputs(files_named(error.messages))
        raise
    console.follow(work.document.language)
    target = arguments.output or Path(f"{arguments.file.stem}.pdf")
    notes = build_sheet(work, source.files, target, arguments.mode, arguments.engine, arguments.templates)
    console.tell(notes)
    console.say("commands.written", file=str(target))


def solve(arguments: Namespace, console: Console) -> None:
    from reportgen.reading.source import open_file
    from reportgen.solved import solve_all

    work = open_file(arguments.file).read()
    console.follow(work.document.language)
    solved = solve_all(work)
    console.tell(solved.warnings)
    if arguments.json:
        import json

        print(json.dumps(solved.result().as_dict(), indent=2))
    else:
        from reportgen.cli.listing import listing

        print(listing(solved, console.language_of(sys.stdout)))


def variants(arguments: Namespace, console: Console) -> None:
    from reportgen.cli.progress import progress_bar
    from reportgen.course.class_set import Order, write_class_set
    from reportgen.reading.source import open_file

    source = open_file(arguments.file)
    console.follow((source.paper or source.problems[0]).document.language)
    folder = arguments.output or Path(f"{arguments.file.stem}-variants")
    order = Order(
        count=arguments.count,
        roster=arguments.roster,
        seed=arguments.seed,
        language=arguments.lang,
        engine=arguments.engine,
        templates=arguments.templates,
    )
    with progress_bar(console.language_of(sys.stderr)) as progress:
        notes = write_class_set(source, order, folder, progress)
    console.tell(notes)


def new(arguments: Namespace, console: Console) -> None:
    from reportgen.starting import write_starter

    paths = write_starter(arguments.kind, arguments.file or Path(f"{arguments.kind}.toml"), arguments.lang)
    console.say("commands.started", files=[str(path) for path in paths], file=_as_typed(paths[0]))


def templates(arguments: Namespace, console: Console) -> None:
    from reportgen.starting import copy_templates

    copy_templates(arguments.folder)
    console.say("commands.templates_copied", folder=_as_typed(arguments.folder))


def schema(arguments: Namespace, console: Console) -> None:
    import json

    from reportgen.reading.schema import json_schema

    print(json.dumps(json_schema(), indent=2))


def version(arguments: Namespace, console: Console) -> None:
    from importlib import metadata

    print(f"reportgen {metadata.version('reportgen')}")


def _as_typed(path: Path) -> str:
    return f'"{path}"' if " " in str(path) else str(path)
