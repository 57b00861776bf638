"""The grammar of the command line. Parsing gives the work to do, and does none of it."""

from collections.abc import Callable, Sequence
from functools import partial
from itertools import pairwise
from pathlib import Path
from typing import Annotated, Literal, get_args

import typer
from typer import Argument, Option

from reportgen.cli import commands
from reportgen.cli.console import Console
from reportgen.errors import InputError, Message

Work = Callable[[Console], None]
Language = Literal["en", "ar", "both"]
Starter = Literal["beam", "frame", "truss", "composite", "exam"]

File = Annotated[Path, Argument(metavar="FILE", readable=False, help="A problem, or a paper of several.")]
Lang = Annotated[Language | None, Option(case_sensitive=False, help="The language; wins over the file's.")]
Engine = Annotated[
    Literal["auto", "latex", "typst"],
    Option(case_sensitive=False, help="For a PDF; auto takes XeLaTeX if installed, or else Typst."),
]
Templates = Annotated[Path | None, Option(metavar="DIR", help="Your own templates and sentences.")]

app = typer.Typer(
    help="Worked virtual-work solutions for beams, frames and trusses, in Arabic and English.",
    epilog="To begin: reportgen new beam, and then reportgen build beam.toml",
    add_completion=False,
    rich_markup_mode=None,
    context_settings={"help_option_names": ["--help", "-h"]},
)


@app.callback(invoke_without_command=True)
def _no_command(
    context: typer.Context, version: Annotated[bool, Option("--version", help="Print the version.")] = False
) -> Work:
    if not version and context.invoked_subcommand is None:
        raise InputError(Message("commands.no_command", {"help": context.get_help()}))
    return commands.version


@app.command()
def build(
    file: File,
    output: Annotated[
        Path | None,
        Option("--output", "-o", metavar="OUT", help="A .pdf, .tex or .zip; FILE.pdf by default."),
    ] = None,
    lang: Lang = None,
    mode: Annotated[
        Literal["solution", "key", "handout"], Option(case_sensitive=False, help="What the sheet holds.")
    ] = "solution",
    engine: Engine = "auto",
    templates: Templates = None,
    watch: Annotated[bool, Option("--watch", help="Build again on each save, until Ctrl-C.")] = False,
) -> Work:
    """Write the worked solution, marking key or handout."""
    job = commands.Build(file, output or Path(f"{file.stem}.pdf"), lang, mode, engine, templates)
    return job.on_each_save if watch else job.once


@app.command()
def solve(
    file: File, json: Annotated[bool, Option("--json", help="Print them as JSON.")] = False, lang: Lang = None
) -> Work:
    """Print the answers."""
    return partial(commands.solve, file, json)


@app.command()
def variants(
    file: File,
    count: Annotated[int | None, Option(metavar="N", help="How many versions.")] = None,
    roster: Annotated[
        Path | None, Option(metavar="FILE.csv", help="A named version for each student.")
    ] = None,
    seed: Annotated[int, Option(metavar="S", help="Picks the versions.")] = 1,
    output: Annotated[
        Path | None, Option("--output", "-o", metavar="DIR", help="The folder; FILE-variants by default.")
    ] = None,
    lang: Lang = None,
    engine: Engine = "auto",
    templates: Templates = None,
) -> Work:
    """Write a class set, with a version for each student."""
    from reportgen.course.class_set import Order

    order = Order(count, roster, seed, lang, engine, templates)
    return partial(commands.variants, file, order, output or Path(f"{file.stem}-variants"))


@app.command()
def new(
    kind: Annotated[Starter, Argument(metavar="beam|frame|truss|composite|exam", case_sensitive=False)],
    file: Annotated[Path | None, Argument(metavar="FILE", help="Its name; KIND.toml by default.")] = None,
    lang: Lang = None,
) -> Work:
    """Write a commented problem file to start from."""
    return partial(commands.new, kind, file or Path(f"{kind}.toml"), lang)


@app.command()
def templates(folder: Annotated[Path, Argument(metavar="DIR")], lang: Lang = None) -> Work:
    """Copy out the templates, to be changed for --templates."""
    return partial(commands.templates, folder)


@app.command()
def schema(lang: Lang = None) -> Work:
    """Print the JSON Schema of a problem file, for editors."""
    return commands.schema


def language_flag(words: Sequence[str]) -> str | None:
    """The value of --lang, wanted before parsing so that a wrong command line is told in it too."""
    pieces = [piece for word in words for piece in word.split("=", 1)]
    given = [value.lower() for flag, value in pairwise(pieces) if flag == "--lang"]
    return given[-1] if given and given[-1] in get_args(Language) else None


def parse(words: Sequence[str]) -> Work | None:
    """None after --help, which has been printed."""
    try:
        work = typer.main.get_command(app).main(list(words), "reportgen", standalone_mode=False)
    except typer.TyperException as error:
        context = getattr(error, "ctx", None)
        usage, command = (context.get_usage(), context.command_path) if context else ("", "reportgen")
        arguments = {"detail": error.format_message(), "usage": usage, "command": command}
        raise InputError(Message("commands.usage", arguments)) from None
    return work if callable(work) else None
