"""Values that the grammar reads in one way, but that may be a slip for something else."""

from __future__ import annotations

import re
from collections.abc import Collection, Iterator

from reportgen.reading import units
from reportgen.reading.faults import Fault
from reportgen.reading.tokens import Typed

_LOOKALIKES = {"PI": "pi", "Pi": "pi", "O": "0", "o": "0", "OO": "00", "oo": "00"}
_LOOKALIKES |= dict.fromkeys(("El", "Ei", "ei", "IE"), "EI") | dict.fromkeys(("Ea", "ea", "ae"), "EA")
# Saved as plain text, Word's raised digits drop to the line: 200×10⁶ becomes 200×106.
_DROPPED_POWER = re.compile(r"(?<=[\d)]) ?(?:[*xX] ?|\()10(-\d{1,2}|[2-9]|1[0-2])(?![\w.^*/])")


def doubts(typed: Typed, valued: Collection[str], along: bool) -> Iterator[Fault]:
    """Warnings for one value. `valued` are the symbols of [values]; with `along`, x is a distance."""
    if found := _DROPPED_POWER.search(typed.text):
        yield Fault("dropped_power", typed=f"10{found[1]}", power=f"10^{found[1]}")
        return
    for index, token in enumerate(typed.tokens):
        name, after_number = token.text, index > 0 and typed.tokens[index - 1].kind == "number"
        if token.kind != "name" or name in valued:
            continue
        if name in _LOOKALIKES or (along and name == "X"):
            yield Fault("maybe_other", name=name, other=_LOOKALIKES.get(name, "x"))
        elif re.fullmatch(r"[xX]\d+", name) and (along or after_number):
            yield Fault("maybe_other", name=name, other=("x^" if along else "*") + name[1:])
        elif (name == "m" or len(name) > 1) and name not in ("Pa", "psi") and _is_unit(name):
            yield Fault("maybe_unit", name=name)


def _is_unit(name: str) -> bool:
    return name.isalpha() and units.parse_unit(name) is not None
