"""A plain Structure solved by PyNiteFEA, which shares no code with reportgen."""

import math
from collections import defaultdict

from Pynite import FEModel3D

WAYS = {"right": 0, "up": 90, "left": 180, "down": 270}
SENSES = {"counterclockwise": 1, "clockwise": -1}
COMBO = "Combo 1"
# PyNite always counts axial strain, so where the problem does not, beams are made this much stiffer.
STIFFENING = 1e5


def unit_vector(direction):
    angle = math.radians(WAYS.get(direction, direction))
    return math.cos(angle), math.sin(angle)


class Outside:
    def __init__(self, structure):
        self.s, self.model = structure, FEModel3D()
        self.locked, self.pulls = defaultdict(float), defaultdict(float)
        self.model.add_material("unit", 1, 1, 0.3, 0)
        for name, (x, y) in structure.nodes.items():
            self.model.add_node(name, x, y, 0)
            self._support(name)
        for name, keys in (structure.beams | structure.bars).items():
            self._member(name, keys)
        for load in structure.loads:
            self._load(load)
        self.model.analyze_linear(check_stability=False, sparse=False)

    def _support(self, node):
        support = self.s.supports.get(node, {"type": "spring"})
        support = {"type": support} if isinstance(support, str) else support
        held = {"pin": "xy", "roller": "y", "fixed": "xyr", "guided": "xr", "spring": ""}[support["type"]]
        # Nothing resists the turning of a pin itself, so it must be held.
        loose = node in self.s.joints or not self.s.bending_at(node)
        self.model.def_support(node, "x" in held, "y" in held, True, True, True, "r" in held or loose)
        for key, freedom in (("ky", "DY"), ("kr", "RZ")):
            if key in support:
                self.model.def_support_spring(node, freedom, support[key])

    def _ends(self, name):
        return name.split("-") if "-" in name else list(name)

    def _axial_stiffness(self, name):
        counted = name in self.s.bars or "axial" in self.s.analysis.get("effects", ())
        return (self.s.beams | self.s.bars)[name]["EA"] * (1 if counted else STIFFENING)

    def _member(self, name, keys):
        bending = keys.get("EI", 1)
        self.model.add_section(name, self._axial_stiffness(name), bending, bending, 1)
        start, end = self._ends(name)
        self.model.add_member(name, start, end, "unit", name)
        released = [name in self.s.bars or node in self.s.joints for node in (start, end)]
        self.model.def_releases(name, Rzi=released[0], Rzj=released[1])

    def _named(self, typed):
        """The member's name in the model, and whether it was typed the other way round."""
        return (typed, False) if typed in self.model.members else (typed[::-1], True)

    def _line(self, first, second):
        (x0, y0), (x1, y1) = self.s.nodes[first], self.s.nodes[second]
        length = math.hypot(x1 - x0, y1 - y0)
        return (x1 - x0) / length, (y1 - y0) / length, length

    def _load(self, load):
        model = self.model
        if "settlement" in load and self.s.support_type(load["at"]) == "spring":
            # The foot of the spring sinks, which acts as a pull on the node.
            pull = self.s.supports[load["at"]]["ky"] * load["settlement"]
            self.pulls[load["at"]] += pull
            self._push(load["at"], pull, 0, -1)
        elif "settlement" in load:
            way = load.get("direction", "down")
            freedom, sign = ("RZ", SENSES[way]) if way in SENSES else ("DY", -1)
            before = getattr(model.nodes[load["at"]], f"Enforced{freedom}") or 0
            model.def_node_disp(load["at"], freedom, before + sign * load["settlement"])
        elif "force" in load and "at" in load:
            self._push(load["at"], load["force"], *unit_vector(load.get("direction", "down")))
        else:
            self._member_load(load, *self._named(load["on"]))

    def _push(self, node, size, x, y):
        self.model.add_node_load(node, "FX", size * x)
        self.model.add_node_load(node, "FY", size * y)

    def _member_load(self, load, name, backward):
        model, (start, end) = self.model, self._ends(name)
        c, s, length = self._line(start, end)

        def place(x):
            return length - x if backward else x

        if "force" in load:
            for axis, part in zip(("FX", "FY"), unit_vector(load["direction"]), strict=True):
                model.add_member_pt_load(name, axis, load["force"] * part, place(load["x"]))
        elif "moment" in load:
            size = load["moment"] * SENSES[load["direction"]]
            if "at" in load and load["at"] not in self.s.joints:
                model.add_node_load(load["at"], "MZ", size)
            else:
                x = place(load["x"]) if "x" in load else 0 if load["at"] == start else length
                model.add_member_pt_load(name, "MZ", size, x)
        elif "distributed" in load:
            sizes = (
                load["distributed"] if isinstance(load["distributed"], list) else [load["distributed"]] * 2
            )
            ends = [place(load.get("from", 0)), place(load.get("to", length))]
            (x1, w1), (x2, w2) = sorted(zip(ends, sizes, strict=True))
            normal = load["direction"] == "normal"
            x, y = (s * math.copysign(1, c), -abs(c)) if normal else unit_vector(load["direction"])
            share = abs(c * y - s * x) if load.get("per") == "projection" else 1
            for axis, part in (("FX", x * share), ("FY", y * share)):
                model.add_member_dist_load(name, axis, w1 * part, w2 * part, x1, x2)
        else:
            # A free strain acts as the pair of forces that would lock it.
            keys = (self.s.beams | self.s.bars)[name]
            strain = load["misfit"] / length if "misfit" in load else load["temperature"] * keys["alpha"]
            force = strain * self._axial_stiffness(name)
            self.locked[name] += force
            self._push(start, -force, c, s)
            self._push(end, force, c, s)

    def _shift(self, node, x, y):
        return self.model.nodes[node].DX[COMBO] * x + self.model.nodes[node].DY[COMBO] * y

    def _parting(self, first, second, x, y):
        return self._shift(second, x, y) - self._shift(first, x, y)

    def answer(self, find):
        """The value of a [[find]] entry, or None for the one thing that PyNite does not give."""
        if "deflection" in find:
            return self._shift(find["deflection"], *unit_vector(find["direction"]))
        if "reaction" in find:
            node, (x, y) = self.model.nodes[find["reaction"]], unit_vector(find["direction"])
            return node.RxnFX[COMBO] * x + (node.RxnFY[COMBO] - self.pulls[find["reaction"]]) * y
        if "relative" in find:
            return -self._parting(*find["relative"], *self._line(*find["relative"])[:2])
        if "force" in find:
            name = find["force"]
            return -self.model.members[name].axial(0) - self.locked[name]
        if "moment" in find:
            return self._moment(find["moment"], find["on"])
        if "on" not in find:
            ends = self._ends(find["rotation"])
            c, s, length = self._line(*ends)
            return -self._parting(*ends, -s, c) / length
        if find["rotation"] in self.s.joints:
            return None
        return self.model.nodes[find["rotation"]].RZ[COMBO] * SENSES[find["direction"]]

    def _moment(self, node, name):
        (piece,) = self.model.members[name].sub_members.values()
        on_end = float(piece.F(COMBO)[5 if node == name[0] else 11, 0])
        # A counterclockwise moment on the right or upper end stretches the lower or right face.
        return on_end if self.s.nodes[node] == max(self.s.nodes[each] for each in name) else -on_end
