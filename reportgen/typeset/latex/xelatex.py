"""XeLaTeX, run with a time limit and no shell escape."""

from __future__ import annotations

import os
import re
import shutil
import subprocess
import time
from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path

from reportgen.errors import Message
from reportgen.typeset.failure import EngineError
from reportgen.typeset.latex.installation import is_miktex
from reportgen.typeset.workspace import workspace

# Seconds for all passes. A first run may have to build its font cache.
TIME_LIMIT = 120.0
_SECONDS_PER_MEGABYTE = 60.0
_ENVIRONMENT = {
    # A fixed date gives the same bytes for the same input.
    "SOURCE_DATE_EPOCH": "0",
    # Only files under the working folder, and the installation's own, can be read or written.
    "openin_any": "p",
    "openout_any": "p",
    "max_print_line": "1000",
}


@dataclass(frozen=True)
class Compiled:
    pdf: bytes
    log: str


def compile_latex(source: str, files: Mapping[str, bytes]) -> Compiled:
    limit = TIME_LIMIT + _SECONDS_PER_MEGABYTE * (len(source) // 10**5) / 10
    deadline = time.monotonic() + limit
    with workspace({"sheet.tex": source.encode(), **files}) as folder:
        try:
            # The first pass only counts the pages and measures long tables.
            _run(folder, source, deadline, "-no-pdf")
            log = _run(folder, source, deadline)
            if "Table widths have changed" in log or "Label(s) may have changed" in log:
                log = _run(folder, source, deadline)
        except subprocess.TimeoutExpired:
            raise EngineError(Message("typeset.latex_timed_out", {"seconds": round(limit)})) from None
        if not (pdf := folder / "sheet.pdf").is_file():
            raise _failure(log, source)
        return Compiled(pdf.read_bytes(), log)


def _run(folder: Path, source: str, deadline: float, *options: str) -> str:
    program = shutil.which("xelatex") or "xelatex"
    safety = ["--disable-write18", "--disable-installer"] if is_miktex(program) else ["-no-shell-escape"]
    run = subprocess.run(
        [program, *safety, "-interaction=batchmode", "-halt-on-error", *options, "sheet.tex"],
        cwd=folder,
        env=os.environ | _ENVIRONMENT,
        stdin=subprocess.DEVNULL,
        stdout=subprocess.PIPE,
        stderr=subprocess.STDOUT,
        timeout=max(deadline - time.monotonic(), 0.01),
    )
    path = folder / "sheet.log"
    log = path.read_text(encoding="utf-8", errors="replace") if path.is_file() else ""
    if run.returncode:
        raise _failure(f"{log}\n{run.stdout.decode(errors='replace')}", source)
    return log


def _failure(log: str, source: str) -> EngineError:
    place = re.search(r"^l\.(\d+) ", log, re.MULTILINE)
    message = Message("typeset.latex_failed", {"log": _telling_lines(log)})
    return EngineError(message).at(source, place[1] if place else None)


def _telling_lines(log: str) -> str:
    """The first error down to the source line that it points at, or else the log's end."""
    error = re.search(r"^! .*?(?:^l\.\d+ [^\n]*\n[^\n]*|^Here is how much|\Z)", log, re.MULTILINE | re.DOTALL)
    lines = [line.rstrip() for line in (error[0] if error else log).splitlines() if line.strip()]
    lines = [line for line in lines if not line.startswith(("Here is how", "Type ", "See the LaTeX", " ..."))]
    shown = lines[-6:] if error is None else lines if len(lines) <= 8 else lines[:6] + lines[-2:]
    return "\n".join(f"    {line[:160]}" for line in shown)
