"""Seeded random problems, stable by construction.

    random_text("frame", 7)                       the text of a problem file
    random_structure("truss", 7, redundant=True)  the same as data, to change before `.text()`

The kinds are in KINDS. `redundant` makes the structure indeterminate, `symbols` puts letters for
its numbers, and `plain` keeps to what an ordinary frame program can model.
"""

import json
import math
import random
from dataclasses import dataclass, field
from itertools import pairwise

KINDS = ("beam", "truss", "frame", "arc", "composite")
NAMES = "ABCDEFGHJKMNOQ"
TURNS = ("clockwise", "counterclockwise")
SPANS = (1, 1.5, 2, 2.5, 3, 4, 5)


@dataclass
class Structure:
    """The tables of a problem file. `beams`, `bars` and `arcs` map a member's name to its other keys."""

    nodes: dict = field(default_factory=dict)
    beams: dict = field(default_factory=dict)
    bars: dict = field(default_factory=dict)
    arcs: dict = field(default_factory=dict)
    joints: dict = field(default_factory=dict)
    supports: dict = field(default_factory=dict)
    analysis: dict = field(default_factory=dict)
    loads: list = field(default_factory=list)
    find: list = field(default_factory=list)

    def text(self):
        parts = [
            _table(f"[{key}]", getattr(self, key)) for key in ("nodes", "joints", "supports", "analysis")
        ]
        for key in ("beams", "bars", "arcs"):
            parts += [
                _table(f"[[{key}]]", {"members": [n], **keys}) for n, keys in getattr(self, key).items()
            ]
        for key in ("loads", "find"):
            parts += [_table(f"[[{key}]]", entry) for entry in getattr(self, key)]
        return "\n".join(filter(None, parts))

    @property
    def bending(self):
        return [*self.beams, *self.arcs]

    def chord(self, member):
        return math.dist(self.nodes[member[0]], self.nodes[member[1]])

    def bending_at(self, node):
        return [member for member in self.bending if node in member]

    def support_type(self, node):
        support = self.supports[node]
        return support if isinstance(support, str) else support["type"]


def random_text(kind, seed, **options):
    return random_structure(kind, seed, **options).text()


def random_structure(kind, seed, redundant=False, symbols=False, plain=False):
    rng, s = random.Random(f"{kind} {seed} {redundant}"), Structure()
    {"beam": _beam, "truss": _truss, "frame": _frame, "arc": _arc, "composite": _composite}[kind](
        s, rng, redundant
    )
    _sections(s, rng)
    if not (symbols and redundant):
        _springs(s, rng)
    if not plain and kind == "truss" and rng.random() < 0.2:
        for node in [node for node in s.supports if s.supports[node] == "roller"][-1:]:
            s.supports[node] = {"type": "roller", "reaction": rng.choice((60, 120, 75))}
    for _ in range(rng.randint(1, 4)):
        s.loads.append(_load(s, rng, kind, plain))
    imposed = rng.random() < 0.35 and not (symbols and redundant)
    if imposed:
        s.loads += [_imposed(s, rng, plain) for _ in range(rng.randint(1, 2))]
    if s.bending and not symbols:
        effects = ["bending"]
        effects += ["axial"] * ((imposed and redundant) or rng.random() < 0.3)
        effects += ["shear"] * (not plain and rng.random() < 0.15)
        s.analysis["effects"] = effects
    s.find = [_question(s, rng, kind, plain or symbols) for _ in range(rng.randint(1, 3))]
    if symbols:
        _with_symbols(s)
    return s


def _table(header, entries):
    return "".join([f"{header}\n", *(f"{k} = {_value(v)}\n" for k, v in entries.items())]) if entries else ""


def _value(value):
    if isinstance(value, dict):
        return "{ " + ", ".join(f"{key} = {_value(inner)}" for key, inner in value.items()) + " }"
    return json.dumps(value)


def _chain(s, points):
    names = NAMES[len(s.nodes) :][: len(points)]
    s.nodes.update(zip(names, points, strict=True))
    s.beams.update({a + b: {} for a, b in pairwise(names)})
    return names


def _beam(s, rng, redundant):
    xs = [0]
    for _ in range(rng.randint(2, 5)):
        xs.append(xs[-1] + rng.choice(SPANS))
    names = _chain(s, [(x, 0) for x in xs])
    names = names[:: rng.choice((1, -1))]
    layout = rng.choice(["cantilever", "simple", "simple", "hinged", "guided"] + ["gerber"] * (len(xs) > 3))
    if layout == "cantilever":
        s.supports = {names[0]: "fixed"}
    elif layout == "simple":
        s.supports = dict(zip(rng.sample(names, 2), ("pin", "roller"), strict=True))
    elif layout == "guided":
        s.supports = {names[0]: {"type": "guided", "reaction": "horizontal"}, rng.choice(names[1:]): "roller"}
    elif layout == "hinged":
        hinge, prop = sorted(rng.sample(range(1, len(names)), 2))
        s.supports, s.joints = {names[0]: "fixed", names[prop]: "roller"}, {names[hinge]: "hinge"}
    else:
        pin, roller, hinge, prop = (names[i] for i in sorted(rng.sample(range(len(names)), 4)))
        s.supports, s.joints = {pin: "pin", roller: "roller", prop: "roller"}, {hinge: "hinge"}
    if redundant:
        free = [name for name in names if name not in s.supports]
        for name in rng.sample(free, rng.randint(1, min(3, len(free)))):
            s.supports[name] = rng.choice(["roller", "roller", "pin"] + ["fixed"] * (name not in s.joints))


def _truss(s, rng, redundant):
    """A strip of triangles with uneven chords."""
    x, names, even = 0, NAMES[: rng.choice((3, 4, 5, 5, 7, 7, 9))], rng.random() < 0.4
    for index, name in enumerate(names):
        top, bottom = (4, 0) if even else (rng.choice((2, 2.5, 3, 4)), rng.choice((0, 0, 0, 0.5, -0.5)))
        s.nodes[name] = (x, top if index % 2 else bottom)
        x += 3 if even else rng.choice((1.5, 2, 3))
    s.bars = {a + b: {} for step in (1, 2) for a, b in zip(names, names[step:], strict=False)}
    s.supports = {names[0]: "pin", rng.choice(names[2::2]): "roller"}
    if redundant:
        braces = [a + b for a, b in zip(names, names[3:], strict=False) if not _meets_a_node(s, a, b)]
        s.bars |= {name: {} for name in rng.sample(braces, rng.randint(0, min(2, len(braces))))}
        if len(s.bars) == 2 * len(names) - 3 or rng.random() < 0.3:
            s.supports[rng.choice(names[2::2])] = "pin"
            s.supports = dict.fromkeys(s.supports, "pin")


def _meets_a_node(s, a, b):
    start, end = s.nodes[a], s.nodes[b]
    others = (at for name, at in s.nodes.items() if name not in (a, b))
    return any(math.dist(start, at) + math.dist(at, end) < math.dist(start, end) + 1e-9 for at in others)


def _frame(s, rng, redundant):
    height, span = rng.choice((3, 4, 5)), rng.choice((4, 6, 8))
    lean, rise, foot = rng.choice((0, 0, 0, 1.5, 3)), rng.choice((0, 0, 1.5, 2)), rng.choice((0, 0, 1, -1))
    points = [
        (0, 0),
        (lean, height),
        (lean + span / 2, height + rise),
        (lean + span, height),
        (lean + span, foot),
    ]
    layout = rng.choice(("cantilever", "portal", "portal", "three-hinged"))
    names = _chain(s, points[: rng.randint(3, 5) if layout == "cantilever" else rng.choice((4, 5, 5))])
    first, last = names[0], names[-1]
    if layout == "cantilever":
        s.supports = {first: "fixed"}
    elif layout == "portal" or len(names) < 5:
        s.supports = {first: "pin", last: "roller"}
    else:
        s.supports, s.joints = {first: "pin", last: "pin"}, {rng.choice("BCD"): "hinge"}
    if "B" not in s.joints and rng.random() < 0.3:
        s.nodes["F"], s.beams["FB"] = (lean - 2, height), {}
    if redundant and len(names) == 5 and rng.random() < 0.2:
        s.beams["AE"] = {}
    elif redundant:
        s.supports = {first: "fixed", last: rng.choice(["pin", "fixed"] + ["roller"] * (not s.joints))}


def _arc(s, rng, redundant):
    scale = rng.choice((0.5, 1, 2))
    circle = [(-5, 0), (-4, 3), (-3, 4), (0, 5), (3, 4), (4, 3), (5, 0)]
    picked = [0, 3, 6] if rng.random() < 0.6 else sorted(rng.sample(range(7), 3))
    s.nodes = {
        name: (circle[i][0] * scale, circle[i][1] * scale) for name, i in zip("ABC", picked, strict=True)
    }
    s.arcs = {"AB": {"centre": (0, 0)}, "BC": {"centre": (0, 0)}}
    foot = "A"
    if rng.random() < 0.3:
        foot, s.nodes["D"], s.beams["DA"] = "D", (s.nodes["A"][0], -3), {}
    layout = rng.choice(("cantilever", "simple", "three-hinged"))
    if redundant:
        s.supports = {foot: rng.choice(("pin", "fixed")), "C": rng.choice(("pin", "fixed"))}
    elif layout == "cantilever":
        s.supports = {foot: "fixed"}
    elif layout == "simple":
        s.supports = {foot: "pin", "C": "roller"}
    else:
        s.supports, s.joints = {foot: "pin", "C": "pin"}, {"B": "hinge"}


def _composite(s, rng, redundant):
    a, b, depth = rng.choice((2, 3, 4)), rng.choice((2, 3, 4)), rng.choice((1.5, 2, 3, 4))
    layout = rng.choice(("hung", "king-post", "tied"))
    if layout == "tied":
        _chain(s, [(0, 0), (a, depth), (a + b, 0)])
        s.bars, s.supports = {"AC": {}}, {"A": "pin", "C": "roller"}
    else:
        _chain(s, [(0, 0), (a, 0), (a + b, 0)])
    if layout == "hung":
        s.nodes["D"], s.bars = (0, depth * rng.choice((1, -1))), {rng.choice(("BD", "CD")): {}}
        s.supports = {"A": "fixed" if redundant else "pin", "D": "pin"}
    elif not redundant:
        s.joints = {"B": "hinge"}
    if layout == "king-post":
        s.nodes["D"], s.bars = (a, -depth), {"AD": {}, "BD": {}, "CD": {}}
        s.supports = {"A": "pin", "C": "roller"}


def _sections(s, rng):
    stepped = rng.random() < 0.5
    for name in s.bending:
        factor = rng.choice((1, 2, 3)) if stepped else 1
        keys = {
            "EI": 200_000 * factor,
            "EA": 2_000_000,
            "GA": 800_000,
            "K": 1.2,
            "alpha": 1.2e-5,
            "depth": 0.4,
        }
        (s.beams | s.arcs)[name].update(keys)
    for keys in s.bars.values():
        keys.update(EA=200_000 * (rng.choice((1, 2, 3)) if stepped else 1), alpha=1.2e-5)


def _springs(s, rng):
    for node, support in s.supports.items():
        if support == "roller" and rng.random() < 0.12:
            s.supports[node] = {"type": "spring", "ky": rng.choice((5000, 20_000))}
        elif support == "fixed" and rng.random() < 0.1:
            s.supports[node] = {"type": "pin", "kr": rng.choice((50_000, 200_000))}


def _distance(s, rng, member):
    return round(s.chord(member) * rng.choice((0.25, 0.4, 0.5, 0.75)), 1)


def _load(s, rng, kind, plain):
    size = rng.choice((5, 8, 10, 12, 12.5, 20, 30, -10))
    way = rng.choice(["down"] * 4 + ["up", "right", "left", rng.choice((30, 225, 300))])
    sort = rng.choice(["node"] + ["inside", "couple", "spread", "spread", "spread"] * bool(s.bending))
    if sort == "node":
        free = [node for node in s.nodes if node not in s.supports] or list(s.nodes)
        return {"force": size, "at": rng.choice(free), "direction": way}
    member = rng.choice(s.bending)[:: rng.choice((1, 1, -1))]
    place = {"on": member, "x": _distance(s, rng, member)}
    if sort == "inside":
        return {"force": size, **place, "direction": way}
    if sort == "couple":
        place = place if rng.random() < 0.4 else {"at": rng.choice(member), "on": member}
        return {"moment": size, **place, "direction": rng.choice(TURNS)}
    upright = s.nodes[member[0]][0] == s.nodes[member[1]][0]
    shapes = [size, size, size, [0, size], [size, 4]] + [f"{size} + 0.5*x^2"] * (not plain)
    load = {"distributed": rng.choice(shapes), "on": member, "direction": "right" if upright else "down"}
    if rng.random() < 0.3:
        load[rng.choice(("from", "to"))] = place["x"]
    if not upright and kind != "beam":
        load |= rng.choice(({}, {}, {"per": "projection"}, {"direction": "normal"}, {"direction": "right"}))
    return load


def _imposed(s, rng, plain):
    member, sort = rng.choice([*s.bending, *s.bars]), rng.choice(("heat", "heat", "misfit", "settlement"))
    if sort == "settlement":
        node = rng.choice([node for node in s.supports if s.support_type(node) != "guided"])
        if s.supports[node] == "fixed" and rng.random() < 0.4:
            return {"settlement": 0.002, "at": node, "direction": rng.choice(TURNS)}
        return {"settlement": rng.choice((0.005, 0.012)), "at": node}
    if sort == "misfit":
        return {"misfit": rng.choice((0.003, -0.005)), "on": member}
    if member in s.bars or plain or rng.random() < 0.4:
        return {"temperature": rng.choice((20, 35, -15)), "on": member}
    upright = s.nodes[member[0]][0] == s.nodes[member[1]][0]
    faces = ("outside", "inside") if member in s.arcs else ("left", "right") if upright else ("top", "bottom")
    return {"temperature": dict(zip(faces, rng.sample((-10, 0, 20, 40), 2), strict=True)), "on": member}


def _question(s, rng, kind, plain):
    node = rng.choice([node for node in s.nodes if node not in s.supports] or list(s.nodes))
    ways = ("down", "up") if kind == "beam" else ("down", "right", "left", 45)
    options = [{"deflection": node, "direction": rng.choice(ways)}] * 3
    options += [{"reaction": rng.choice(list(s.supports)), "direction": rng.choice(("up", "up", "right"))}]
    if kind != "beam":
        options.append({"relative": rng.sample(list(s.nodes), 2)})
    if s.bars:
        options += [{"force": rng.choice(list(s.bars))}, {"rotation": rng.choice(list(s.bars))}]
    if s.bending:
        member = rng.choice(s.bending)
        end = rng.choice(member)
        options += [
            {"rotation": end, "on": member, "direction": rng.choice(TURNS)},
            {"moment": end, "on": member},
        ]
    if not plain:
        options += [{"deflection": node}, {"energy": True}]
    if s.bending and not plain:
        options += [{key: member, "x": _distance(s, rng, member)} for key in ("deflection", "rotation")]
        options.append({"rotation": end})
    if kind == "beam" and not plain:
        options.append({"max_deflection": "".join(rng.sample(list(s.nodes), 2))})
    return dict(rng.choice(options))


def _with_symbols(s):
    """Every length becomes a multiple of L, and every load and stiffness a multiple of its letter."""

    def times(value, letter):
        if isinstance(value, dict):
            return {key: times(inner, letter) for key, inner in value.items()}
        if isinstance(value, list | tuple):
            return [times(inner, letter) for inner in value]
        return f"({value})*{letter}".replace("x", "(x/L)") if value else 0

    s.nodes = times(s.nodes, "L")
    for name, keys in (s.beams | s.arcs | s.bars).items():
        stiffness = "EA" if name in s.bars else "EI"
        kept = {stiffness: f"{keys[stiffness] // 200_000}*{stiffness}"}
        kept |= {"depth": "h"} if stiffness == "EI" else {}
        kept |= {"centre": (0, 0)} if name in s.arcs else {}
        keys.clear()
        keys.update(kept)
    for support in s.supports.values():
        if isinstance(support, dict):
            support.update({key: key for key in ("ky", "kr") if key in support})
    letters = {"force": "P", "moment": "M0", "distributed": "w", "temperature": "T", "x": "L", "from": "L"}
    letters |= {"to": "L", "misfit": "e"}
    for load in s.loads:
        load.update({key: times(load[key], letter) for key, letter in letters.items() if key in load})
        if "settlement" in load:
            load["settlement"] = "phi" if load.get("direction") in TURNS else "d"
