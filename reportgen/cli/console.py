"""Standard output and error, whatever their encoding, and failures as messages and exit statuses."""

from __future__ import annotations

import io
import os
import sys
from collections.abc import Callable, Iterable
from pathlib import Path
from typing import TextIO

from reportgen.errors import InputError, Message, ReportgenError


class Console:
    """`flag` is the language of the command line, which wins over that of the file."""

    def __init__(self, flag: str | None) -> None:
        self._flag, self._language = flag, flag or "en"
        for stream in (sys.stdout, sys.stderr):
            if isinstance(stream, io.TextIOWrapper):
                # Windows would write a redirected stream in a code page that may have no Arabic.
                free = not stream.isatty() and "PYTHONIOENCODING" not in os.environ
                stream.reconfigure(encoding="utf-8" if free else None, errors="backslashreplace")

    def follow(self, language: str) -> None:
        """Speak the file's language from now on."""
        self._language = self._flag or language

    def language_of(self, stream: TextIO) -> str:
        """English is better than question marks on a console that has no Arabic letters."""
        try:
            "ض".encode(stream.encoding or "utf-8")
        except UnicodeError:
            return "en"
        return self._language

    def tell(self, messages: Iterable[Message], between: str = "\n") -> None:
        if texts := [message.text(self.language_of(sys.stderr)) for message in messages]:
            print(between.join(texts), file=sys.stderr, flush=True)

    def say(self, key: str, /, **arguments: object) -> None:
        self.tell([Message(key, arguments)])

    def attempt(self, work: Callable[[], None]) -> int:
        """Do the work, explain any failure, and return the exit status."""
        try:
            work()
            sys.stdout.flush()
        except ReportgenError as error:
            self.follow(error.language if error.language != "en" else self._language)
            self.tell(error.messages, "\n\n")
            return 2 if isinstance(error, InputError) else 1
        except BrokenPipeError:
            # The reader has gone, as `head` does. Python would complain again when it flushes at exit.
            os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
            return 1
        except MemoryError:
            self.say("commands.no_memory")
            return 1
        except Exception as error:
            if os.environ.get("REPORTGEN_DEBUG"):
                raise
            self.tell([Message("commands.crashed", {"detail": _detail(error)}), Message("checks.our_fault")])
            return 1
        return 0


def _detail(error: Exception) -> str:
    """Enough for a bug report: the error, and the last place in our code that it passed."""
    import traceback

    package = Path(__file__).parents[1]
    frames = [
        each for each in traceback.extract_tb(error.__traceback__) if package in Path(each.filename).parents
    ]
    place = f"{Path(frames[-1].filename).relative_to(package).as_posix()}:{frames[-1].lineno}"
    return f"{type(error).__name__}: {str(error)[:200]} ({place})"
