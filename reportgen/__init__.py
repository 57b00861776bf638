"""Worked virtual-work solutions for beams, frames and trusses.

    >>> import reportgen
    >>> reportgen.solve("beam.toml")["q1"].exact
    '1240/(3*EI)'

The names in `__all__` are the public interface. Every submodule is private and may change.
"""

from reportgen.api import Problem, Written, build, load, loads, solve
from reportgen.errors import CheckError, InputError, OutputError, ReportgenError
from reportgen.results import Answer, Result

__all__ = [
    "Answer",
    "CheckError",
    "InputError",
    "OutputError",
    "Problem",
    "ReportgenError",
    "Result",
    "Written",
    "build",
    "load",
    "loads",
    "solve",
]
