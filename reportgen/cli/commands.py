"""One function for each command. Each imports only what it needs, since imports outlast the solving."""

from __future__ import annotations

import sys
from argparse import Namespace
from pathlib import Path

from reportgen.cli.console import Console


def build(arguments: Namespace, console: Console) -> None:
    from reportgen.building import build_sheet
    from reportgen.reading.source import open_file
    from reportgen.solved import in_language

    source = open_file(arguments.file)
    work = in_language(source.read(), arguments.lang)
    console.follow(work.document.language)
    target = arguments.output or Path(f"{arguments.file.stem}.pdf")
    console.tell(
        build_sheet(work, source.files, target, arguments.mode, arguments.engine, arguments.templates)
    )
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


def schema(arguments: Namespace, console: Console) -> None:
    import json

    from reportgen.reading.schema import json_schema

    print(json.dumps(json_schema(), indent=2))


def version(arguments: Namespace, console: Console) -> None:
    from importlib import metadata

    print(f"reportgen {metadata.version('reportgen')}")
