"""The command line: the only part that prints or exits."""

from __future__ import annotations

import sys
from collections.abc import Sequence
from typing import NoReturn

from reportgen.cli.arguments import language_flag, parse
from reportgen.cli.console import Console


def main() -> NoReturn:
    sys.exit(run(sys.argv[1:]))


def run(words: Sequence[str]) -> int:
    """Carry out a command line, and return its exit status."""
    console = Console(language_flag(words))

    def command() -> None:
        if work := parse(words):
            work(console)

    try:
        return console.attempt(command)
    except KeyboardInterrupt:
        console.say("commands.interrupted")
        return 1
