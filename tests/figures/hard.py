"""Problem files that are hard to draw."""

from itertools import pairwise

from tests.random_structures import Structure


def long_beam(segments):
    names = [f"N{i}" for i in range(segments + 1)]
    return Structure(
        nodes={name: i for i, name in enumerate(names)},
        supports={names[0]: "pin", names[-1]: "roller"},
        loads=[{"force": 10 + i % 7, "at": name} for i, name in enumerate(names[1:-1])],
        find=[{"deflection": names[segments // 2]}],
    )


def long_truss(panels):
    lower, upper = [f"L{i}" for i in range(panels + 1)], [f"U{i}" for i in range(1, panels)]
    bars = [*pairwise(lower), *pairwise(upper), *zip(lower[1:], upper, strict=False)]
    bars += [*zip(lower, upper, strict=False), (upper[-1], lower[-1])]
    return Structure(
        nodes={name: (3 * int(name[1:]), 4 * (name in upper)) for name in lower + upper},
        bars={f"{a}-{b}": {} for a, b in bars},
        supports={lower[0]: "pin", lower[-1]: "roller"},
        loads=[{"force": 20, "at": name} for name in lower[1:-1]],
        find=[{"deflection": lower[panels // 2], "direction": "down"}],
    )


def tower(storeys):
    left, right = ([f"{side}{i}" for i in range(storeys + 1)] for side in "AB")
    bars = [*pairwise(left), *pairwise(right), *zip(left[1:], right[1:], strict=True)]
    bars += zip(left, right[1:], strict=False)
    return Structure(
        nodes={name: (2 * (name in right), 3 * int(name[1:])) for name in left + right},
        bars={f"{a}-{b}": {} for a, b in bars},
        supports={"A0": "pin", "B0": "pin"},
        loads=[{"force": 5, "at": name, "direction": "right"} for name in left[1:]],
        find=[{"deflection": right[-1], "direction": "right"}],
    )


def members(names):
    return {name: {} for name in names.split()}


HARD = {
    "short beside long": Structure(
        nodes={"A": 0, "B": 0.1, "C": 0.3, "D": 19.8, "E": 20},
        supports={"B": "pin", "D": "roller"},
        loads=[
            {"force": 125.5, "at": "A"},
            {"force": 80, "at": "C"},
            {"moment": 35, "at": "E", "direction": "clockwise"},
            {"distributed": 2.5, "on": "CD"},
        ],
        find=[{"deflection": "E"}, {"rotation": "C"}],
    ),
    "piled loads": Structure(
        nodes={"A": 0, "B": 3, "C": 5, "D": 9},
        supports={"A": "fixed", "D": "roller"},
        joints={"C": "hinge"},
        loads=[
            {"distributed": 4, "on": "AD"},
            {"distributed": [0, 9], "on": "BD"},
            {"distributed": 3, "on": "AB", "direction": "up"},
            {"force": 10, "at": "B"},
            {"force": 15, "at": "B"},
            {"force": 20, "at": "B", "direction": 240},
            {"moment": 12, "at": "B", "direction": "counterclockwise"},
            {"moment": 8, "at": "C", "on": "CD", "direction": "clockwise"},
        ],
        find=[{"rotation": "C"}],
    ),
    "symbolic lengths": Structure(
        nodes={"A": 0, "B": "a", "C": "a + b", "D": "L", "E": "L + c"},
        supports={"A": "pin", "D": "roller"},
        loads=[{"force": "P1", "at": "B"}, {"distributed": "w0", "on": "CD"}, {"force": "P2", "at": "E"}],
        find=[{"deflection": "E"}],
    ),
    "tall frame": Structure(
        nodes={"A": (0, 0), "B": (0, 15), "C": (1.5, 15), "D": (1.5, 14.7), "E": (0, 7)},
        beams=members("AE EB BC CD"),
        supports={"A": "fixed"},
        loads=[
            {"distributed": [0, 3], "on": "AB", "direction": "right"},
            {"force": 12, "at": "D", "direction": "left"},
            {"force": 30, "at": "C"},
        ],
        find=[{"deflection": "D"}],
    ),
    "crowded joint": Structure(
        nodes={"A": (0, 0), "B": (-4, 0), "C": (-3, 3), "D": (-1, 4), "E": (1, 4), "F": (3, 3), "G": (4, 0)},
        bars=members("AB AC AD AE AF AG BC CD DE EF FG"),
        supports={"B": "pin", "G": "roller"},
        loads=[{"force": 40, "at": "A"}, {"force": 15, "at": "A", "direction": "right"}],
        find=[{"deflection": "A"}, {"relative": ["C", "F"]}],
    ),
    "two storeys": Structure(
        nodes={"A": (0, 0), "B": (0, 4), "C": (0, 7), "D": (6, 7), "E": (6, 4), "F": (6, 0)},
        beams=members("AB BC CD DE EF BE"),
        supports={"A": "fixed", "F": "fixed"},
        loads=[
            {"distributed": 12, "on": ["CD", "BE"]},
            {"force": 10, "at": "B", "direction": "right"},
            {"force": 6, "at": "C", "direction": "right"},
        ],
        find=[{"deflection": "D", "direction": "right"}],
    ),
    "arabic names": Structure(
        nodes={'"أ"': (0, 0), '"ب"': (0, 3), '"جـ"': (4, 3), '"الطرف"': (6, 3)},
        beams=members("أ-ب ب-جـ جـ-الطرف"),
        supports={'"أ"': "pin", '"جـ"': "roller"},
        loads=[{"force": 10, "at": "الطرف"}, {"distributed": 5, "on": "ب-جـ"}],
        find=[{"deflection": "الطرف", "direction": "down"}],
    ),
    "tower": tower(7),
    "long beam": long_beam(40),
    "long truss": long_truss(33),
}
