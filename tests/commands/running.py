"""The program run as a user runs it, and the files that these tests give it."""

import io
import os
import re
import subprocess
import sys
from pathlib import Path
from typing import NamedTuple

from pypdf import PdfReader

SAMPLES = Path(__file__).parents[2] / "samples"
PROGRAM = [sys.executable, "-m", "reportgen"]
ARABIC = re.compile("[ء-ي]")

# The tip of a cantilever drops PL^3/3EI, which is 13.5 mm here.
CANTILEVER = """title = { en = "Cantilever", ar = "عتبة ناتئة" }
[nodes]
A = 0
B = 3
[beams]
EI = 8000
[supports]
A = "fixed"
[[loads]]
force = 12
at = "B"
[[find]]
deflection = "B"
unit = "mm"
"""
IN_ARABIC = '[document]\nlanguage = "ar"\n'


class Outcome(NamedTuple):
    status: int
    out: str
    err: str


def write(name, text=CANTILEVER):
    Path(name).parent.mkdir(parents=True, exist_ok=True)
    Path(name).write_text(text, encoding="utf-8")
    return name


def in_process(*words, **environment):
    """A run in a process of its own, with its output as bytes."""
    inherited = {key: value for key, value in os.environ.items() if key != "PYTHONIOENCODING"}
    return subprocess.run([*PROGRAM, *words], capture_output=True, env=inherited | environment, timeout=120)


def snapshot(folder="."):
    """Every file's bytes, and None for every folder."""
    return {
        path.as_posix(): path.read_bytes() if path.is_file() else None for path in Path(folder).rglob("*")
    }


def pages(path):
    """Each page's text without spaces."""
    reader = PdfReader(io.BytesIO(Path(path).read_bytes()))
    return [re.sub(r"[\s\u200b\u2060]", "", page.extract_text()) for page in reader.pages]
