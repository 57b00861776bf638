"""Answers as plain data, for JSON and for the Python API."""

from __future__ import annotations

import math
from dataclasses import dataclass


@dataclass(frozen=True, kw_only=True)
class Answer:
    """One answer, in `unit` and positive along `direction`.

    `exact` is a Python expression, and `value` its number, or None while symbols remain. `sense` is the
    way it really goes, or None if it is zero or symbols leave that open. An `approximate` answer has no
    usable closed form, so `exact` holds long decimals.
    """

    id: str
    exact: str
    value: float | None
    unit: str
    direction: str | None
    sense: str | None
    approximate: bool = False

    def as_dict(self) -> dict[str, object]:
        fields = dict(vars(self))
        if self.value is not None and not math.isfinite(self.value):
            fields["value"] = None
        if not self.approximate:
            del fields["approximate"]
        return fields


@dataclass(frozen=True, kw_only=True)
class Result:
    """A solved file. `result["q1"]` is the answer of that id.

    `kind` is "beam", "frame", "truss", "composite" or "paper", and `degree` the degree of static
    indeterminacy. A paper has no degree of its own, and lists each problem's result in `problems`.
    """

    kind: str
    degree: int | None
    answers: tuple[Answer, ...]
    warnings: tuple[str, ...] = ()
    problems: tuple[Result, ...] = ()

    def __getitem__(self, id: str) -> Answer:
        for answer in self.answers:
            if answer.id == id:
                return answer
        raise KeyError(id)

    def as_dict(self) -> dict[str, object]:
        """What `reportgen solve --json` prints."""
        fields: dict[str, object] = {"format": 1, "kind": self.kind, "degree": self.degree}
        if self.problems:
            fields["problems"] = [{"kind": each.kind, "degree": each.degree} for each in self.problems]
        return fields | {"answers": [answer.as_dict() for answer in self.answers]}
