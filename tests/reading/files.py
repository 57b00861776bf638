"""Small problem files to vary, and short ways to read, solve and refuse them."""

import pytest

from reportgen.errors import InputError
from reportgen.mechanics.analysis import analyse
from reportgen.reading.source import open_text

# PL³/48EI = 48 kN × 125 m³ / (48 × 10⁴ kN·m²) = 12.5 mm.
BEAM = """\
title = "Beam"

[nodes]
A = 0
C = 2.5
B = 5

[beams]
E = "200 GPa"
I = "50e6 mm^4"

[supports]
A = "pin"
B = "roller"

[[loads]]
force = 48
at = "C"

[[find]]
deflection = "C"
unit = "mm"
"""

# The bars carry 50, 50 and 40 kN: ΣN²L/(P·EA) = 37800/(60 × 10⁵) m = 6.3 mm.
TRUSS = """\
[nodes]
A = [0, 0]
B = [8, 0]
C = [4, 3]

[[bars]]
members = ["AB", "AC", "BC"]
EA = 1e5

[supports]
A = "pin"
B = "roller"

[[loads]]
force = 60
at = "C"

[[find]]
deflection = "C"
direction = "down"
unit = "mm"
"""

# Pb³/3EI + Pb²h/EI = (90 + 360)/10⁴ m = 45 mm.
FRAME = """\
[nodes]
A = [0, 0]
B = [0, 4]
C = [3, 4]

[[beams]]
members = ["AB", "BC"]
EI = 1e4

[supports]
A = "fixed"

[[loads]]
force = 10
at = "C"

[[find]]
deflection = "C"
direction = "down"
unit = "mm"
"""


def changed(text, *changes):
    """The text with each first of a pair replaced by the second, wherever it stands."""
    for old, new in zip(changes[::2], changes[1::2], strict=True):
        assert old in text
        text = text.replace(old, new)
    return text


def beam(*changes):
    return changed(BEAM, *changes)


def truss(*changes):
    return changed(TRUSS, *changes)


def frame(*changes):
    return changed(FRAME, *changes)


def loaded(load, text=BEAM):
    """The file with another load in place of its own."""
    return text[: text.index("[[loads]]")] + f"[[loads]]\n{load}\n\n" + text[text.index("[[find]]") :]


def asking(question, text=BEAM):
    return text[: text.index("[[find]]")] + f"[[find]]\n{question}\n"


def read(text):
    return open_text(text).read()


def answers(text):
    return {each.id: each.in_unit for each in analyse(read(text)).answers}


def answer(text):
    (only,) = answers(text).values()
    return only


def name_of(message):
    """The sentence that says what is wrong, without its topic."""
    return message.arguments.get("reason", message).key.split(".")[1]


def refusal(text):
    """The error of a faulty file, once it has been told in both languages."""
    with pytest.raises(InputError) as caught:
        analyse(read(text))
    assert caught.value.text("ar") != caught.value.text("en")
    return caught.value


def faults(text):
    return [name_of(message) for message in refusal(text).messages]


def warnings(text):
    problem = read(text)
    found = (*problem.warnings, *analyse(problem).warnings)
    assert all(message.text("ar") != message.text("en") for message in found)
    return [name_of(message) for message in found]
