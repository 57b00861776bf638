"""The grammar of the command line."""

from __future__ import annotations

import argparse
from collections.abc import Sequence
from itertools import pairwise
from pathlib import Path
from typing import NoReturn

from reportgen.errors import InputError, Message

LANGUAGES = ("en", "ar", "both")
STARTERS = ("beam", "frame", "truss", "composite", "exam")


class _Parser(argparse.ArgumentParser):
    def error(self, message: str) -> NoReturn:
        arguments = {"detail": message, "usage": self.format_usage().strip(), "command": self.prog}
        raise InputError(Message("commands.usage", arguments))


def language_flag(words: Sequence[str]) -> str | None:
    """The value of --lang, wanted before parsing so that a wrong command line is told in it too."""
    pieces = [piece for word in words for piece in word.split("=", 1)]
    given = [value.lower() for flag, value in pairwise(pieces) if flag == "--lang"]
    return given[-1] if given and given[-1] in LANGUAGES else None


def parse(words: Sequence[str]) -> argparse.Namespace:
    parser = _Parser(
        prog="reportgen",
        description="Worked virtual-work solutions for beams, frames and trusses, in Arabic and English.",
        epilog="To begin: reportgen new beam, and then reportgen build beam.toml",
        allow_abbrev=False,
    )
    parser.add_argument("--version", action="store_true", help="print the version")
    commands = parser.add_subparsers(dest="command", metavar="COMMAND")

    def command(name: str, purpose: str) -> argparse.ArgumentParser:
        added = commands.add_parser(name, help=purpose, description=purpose, allow_abbrev=False)
        added.add_argument(
            "--lang", type=str.lower, choices=LANGUAGES, help="the language; wins over the file's"
        )
        return added

    build = command("build", "write the worked solution, marking key or handout")
    _add_file(build)
    build.add_argument(
        "-o", "--output", metavar="OUT", type=Path, help="a .pdf, .tex or .zip (default: FILE.pdf)"
    )
    build.add_argument(
        "--mode",
        type=str.lower,
        choices=("solution", "key", "handout"),
        default="solution",
        help="what the sheet holds (default: solution)",
    )
    _add_typesetting(build)
    build.add_argument("--watch", action="store_true", help="build again on each save, until Ctrl-C")

    solve = command("solve", "print the answers")
    _add_file(solve)
    solve.add_argument("--json", action="store_true", help="print them as JSON")

    variants = command("variants", "write a class set: handouts, keys, a table of answers and a Moodle quiz")
    _add_file(variants)
    variants.add_argument("--count", metavar="N", type=int, help="how many versions")
    variants.add_argument("--roster", metavar="FILE.csv", type=Path, help="a named version for each student")
    variants.add_argument("--seed", metavar="S", type=int, default=1, help="picks the versions (default: 1)")
    variants.add_argument(
        "-o", "--output", metavar="DIR", type=Path, help="the folder (default: FILE-variants)"
    )
    _add_typesetting(variants)

    new = command("new", "write a commented problem file to start from")
    new.add_argument("kind", type=str.lower, choices=STARTERS)
    new.add_argument("file", metavar="FILE", type=Path, nargs="?", help="its name (default: KIND.toml)")

    templates = command("templates", "copy out the templates and sentences, to be changed for --templates")
    templates.add_argument("folder", metavar="DIR", type=Path)

    command("schema", "print the JSON Schema of a problem file, for editors")

    arguments = parser.parse_args(words)
    if arguments.version:
        arguments.command = "version"
    elif arguments.command is None:
        raise InputError(Message("commands.no_command", {"help": parser.format_help().strip()}))
    return arguments


def _add_file(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("file", metavar="FILE", type=Path, help="a problem, or a paper of several")


def _add_typesetting(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "--engine",
        type=str.lower,
        choices=("auto", "latex", "typst"),
        default="auto",
        help="what makes a PDF (default: XeLaTeX if it is installed, or else the built-in Typst)",
    )
    parser.add_argument("--templates", metavar="DIR", type=Path, help="your own templates and sentences")
