"""Problem files of a chosen size."""

from itertools import pairwise

VARIED_BEAM = """
[values]
w = { from = 5, to = 24, step = 1 }
P = { from = 20, to = 60, step = 5 }
[nodes]
A = 0
B = 4
C = 6
D = 8
[beams]
EI = 50000
[supports]
A = "pin"
D = "roller"
[[loads]]
distributed = "w"
on = "AB"
[[loads]]
force = "P"
at = "C"
[[find]]
deflection = "C"
"""


def _loaded_span(nodes: dict[str, object], deck: list[str], members: str) -> str:
    lines = ["[nodes]", *(f"{name} = {place}" for name, place in nodes.items()), members]
    lines += ["[supports]", f'{deck[0]} = "pin"', f'{deck[-1]} = "roller"']
    lines += [f'[[loads]]\nforce = {10 + n % 3 * 5}\nat = "{name}"' for n, name in enumerate(deck[1:-1])]
    return "\n".join([*lines, "[[find]]", f'deflection = "{deck[len(deck) // 2]}"', 'direction = "down"', ""])


def beam(segments: int) -> str:
    deck = [f"N{n}" for n in range(segments + 1)]
    return _loaded_span({name: 2 * n for n, name in enumerate(deck)}, deck, "")


def pratt_truss(panels: int) -> str:
    """It has 4 × panels − 3 bars: 13 for 4 panels, 133 for 34, and 997 for 250."""
    deck, top = [f"L{n}" for n in range(panels + 1)], [f"U{n}" for n in range(1, panels)]
    nodes: dict[str, object] = {name: [4 * n, 0] for n, name in enumerate(deck)}
    nodes |= {name: [4 * n, 3] for n, name in enumerate(top, 1)}
    bars = [*pairwise(deck), *pairwise([deck[0], *top, deck[-1]]), *zip(deck[1:-1], top, strict=True)]
    bars += [
        (f"U{n}", f"L{n + 1}") if 2 * n < panels else (f"L{n}", f"U{n + 1}") for n in range(1, panels - 1)
    ]
    names = ", ".join(f'"{start}-{end}"' for start, end in bars)
    return _loaded_span(nodes, deck, f"[[bars]]\nmembers = [{names}]")
