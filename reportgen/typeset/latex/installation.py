"""Whether this computer has XeLaTeX, and the packages that our preamble loads."""

from __future__ import annotations

import shutil
import subprocess
from functools import cache
from pathlib import Path

from reportgen.errors import Message

PACKAGES = (
    "amsmath",
    "amssymb",
    "array",
    "booktabs",
    "fontspec",
    "geometry",
    "graphicx",
    "hyperref",
    "lmodern",
    "longtable",
)
# hyperref loads the Dingbats font, which Debian packs apart from it.
_FILES = (*(f"{name}.sty" for name in PACKAGES), "lmroman10-regular.otf", "pzdr.tfm")


def shortfall() -> Message | None:
    """What is lacking, if anything."""
    program = shutil.which("xelatex")
    if program is None:
        return Message("typeset.no_xelatex")
    absent = _absent(program)
    return Message("typeset.no_packages", {"files": absent}) if absent else None


def is_miktex(program: str) -> bool:
    return shutil.which("initexmf", path=Path(program).parent) is not None


@cache
def _absent(program: str) -> tuple[str, ...]:
    finder = shutil.which("kpsewhich", path=Path(program).parent) or "kpsewhich"
    # MiKTeX would otherwise stop to ask whether to download each one.
    options = ["--miktex-disable-installer"] if is_miktex(program) else []
    try:
        run = subprocess.run(
            [finder, *options, *_FILES], stdin=subprocess.DEVNULL, capture_output=True, timeout=30
        )
    except (OSError, subprocess.TimeoutExpired):
        return ("kpsewhich",)
    return tuple(name for name in _FILES if name.encode() not in run.stdout)
