"""Seeded makers of odd input: values, and sample files with slips in them."""

import re
from pathlib import Path

SAMPLES = sorted((Path(__file__).parents[2] / "samples").rglob("*.toml"))

NUMBERS = [
    "0",
    "1",
    "2",
    "3",
    "4",
    "0.5",
    "7.25",
    "30",
    "45",
    "90",
    "20",
    "1e-9",
    "1e99",
    "1e-99",
    "9999",
    "٣٫٥",
]
NAMES = ["L", "a", "b", "P", "w", "E", "I", "EI", "EA", "A", "x", "pi", "theta", "alpha", "k", "Pa", "ل"]
UNITS = ["m", "mm", "kN", "kN/m", "kN.m", "GPa", "mm4", "°C", "/°F", "deg", "rad", "kip", "ft", "m/m"]
MARKS = [
    *"+-*/^()[]{}=,.#\"'\\@ \t\n\r\0“”‘’،٫٬−×·²⁻½√°%_e\u200f\u00a0\u2028\ufeff",
    '"""',
    "'''",
    "[[",
    "]]",
]
WORDS = [
    *("pin", "roller", "fixed", "guided", "spring", "hinge", "up", "left", "normal", "clockwise", "vertical"),
    *("horizontal", "projection", "axial", "shear", "product", "work-energy", "true", "ar", "ثابت", ""),
    *("A", "B", "C", "D", "AB", "BA", "BC", "AC", "AD", "arc AB", "B.y", "B.m", "BC@B.v", "P/w"),
]
KEYS = [
    *("force", "moment", "distributed", "temperature", "misfit", "settlement", "at", "on", "x", "from", "to"),
    *("direction", "per", "deflection", "rotation", "relative", "reaction", "energy", "max_deflection", "id"),
    *("unit", "marks", "equals", "unknown", "members", "EI", "EA", "E", "I", "A", "G", "nu", "K", "alpha"),
    *("depth", "width", "radius", "L_over_A", "centre", "turn", "type", "kx", "ky", "kr", "hinge", "top"),
    *("bottom", "effects", "method", "redundants", "step", "L", "P", "a", "B", "C", "title", "en", "logo"),
    *("problems", "digits", "language", "length"),
]
TABLES = ["nodes", "beams", "bars", "arcs", "joints", "supports", "analysis", "values", "units", "document"]


def expression(rng, depth=3):
    """Arithmetic that is well formed, though it may divide by zero or pass a limit."""
    if depth == 0 or rng.random() < 0.25:
        return rng.choice(NUMBERS if rng.random() < 0.65 else NAMES)
    first, second = expression(rng, depth - 1), expression(rng, depth - 1)
    power = rng.choice(["2", "3", "-1", "0.5", "(1/3)", "19", "400", second])
    call = f"{rng.choice(['sqrt', 'sqrt', 'sin', 'cos', 'tan'])}({first})"
    joined = f"{first}{rng.choice('+-*/')}{second}"
    return rng.choice([joined, joined, f"({joined})", f"({first})^{power}", call, f"2({first})", f"-{first}"])


def value(rng):
    kind = rng.random()
    if kind < 0.25:
        return "".join(rng.choices(NUMBERS + NAMES + UNITS + MARKS, k=rng.randint(1, 7)))
    return f"({expression(rng, 2)}) {rng.choice(UNITS)}" if kind < 0.4 else expression(rng, rng.randint(0, 4))


def item(rng, depth=2):
    kind = rng.random()
    if depth and kind < 0.15:
        return "[" + ", ".join(item(rng, depth - 1) for _ in range(rng.randint(0, 3))) + "]"
    if depth and kind < 0.25:
        pairs = (f"{rng.choice(KEYS)} = {item(rng, depth - 1)}" for _ in range(rng.randint(0, 3)))
        return "{ " + ", ".join(pairs) + " }"
    return f'"{rng.choice(WORDS) if kind < 0.7 else value(rng)}"'


def slipped(rng):
    """A sample with a few slips in its lines, keys, values or characters."""
    lines = _lines(rng)
    for _ in range(rng.randint(1, 3)):
        at, other = rng.randrange(len(lines)), rng.choice(_lines(rng))
        line, cut = lines[at], rng.randint(0, len(lines[at]))
        key, _, given = line.partition(" = ")
        lines[at] = rng.choice(
            [
                "",
                other,
                f"{line}\n{other}",
                f"{line}\n{rng.choice(KEYS)} = {item(rng)}",
                f"{key} = {item(rng)}",
                f"{rng.choice(KEYS)} = {given}",
                line[:cut] + rng.choice(MARKS) + line[cut:],
                line[:cut] + line[cut + 1 :],
                f"{line}\n[{rng.choice(TABLES)}]\n{rng.choice(KEYS)} = {item(rng)}",
            ]
        )
    return "\n".join(lines)


def revalued(rng):
    """A sample with other values or words, which mostly reads and so reaches the mechanics."""
    lines = _lines(rng)
    for _ in range(rng.randint(1, 3)):
        at = rng.randrange(len(lines))
        if found := list(re.finditer(r'(?<=[ \[])(-?[\d.]+(?=[,\]]|$)|"[^"]*")', lines[at])):
            old = rng.choice(found)
            new = rng.choice(WORDS) if old[0][0] == '"' and rng.random() < 0.7 else expression(rng, 2)
            lines[at] = f'{lines[at][: old.start()]}"{new}"{lines[at][old.end() :]}'
    return "\n".join(lines)


def _lines(rng):
    return [line for line in rng.choice(SAMPLES).read_text("utf-8").splitlines() if line and line[0] != "#"]
