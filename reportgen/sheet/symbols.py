"""The letters that a sheet uses, kept apart from the user's own symbols."""

from __future__ import annotations

from dataclasses import replace

from reportgen.formula.numbers import symbol
from reportgen.formula.tree import Name, Symbol
from reportgen.mechanics.equilibrium import Action
from reportgen.mechanics.layout import Layout, Segment
from reportgen.model import questions as ask
from reportgen.model.structure import Member, Node, Restraint, joined_name

# For each notation: the letters of the real and the virtual moment, axial force and shear.
_LETTERS = {"Nn": ("MNV", "mnv"), "Su": ("MSV", "muv"), "Fv": ("MFV", "MFV")}
_AXES = {"right": "x", "left": "x", "up": "y", "down": "y"}


def valued(letter: Symbol, value: float) -> Symbol:
    return replace(letter, value=float(value))


def names(things: list[Node] | list[Segment] | list[Member] | tuple[Member, ...]) -> tuple[Name, ...]:
    return tuple(Name(thing.name) for thing in things)


class Symbols:
    def __init__(self, layout: Layout, redundant: bool) -> None:
        self.layout, self.problem = layout, layout.problem
        self._taken = {symbol(name) for name in self.problem.sample}
        self._targets = [target for question in self.problem.questions for _, target in question.parts]
        used = {node.name.upper() for node in layout.nodes} | set(self.problem.sample)
        # Beside the force method's M₀, moments about O could not be told from it.
        letters = ("Z", "J") if redundant else ("O",)
        numbered = (f"{letters[0]}{n}" for n in range(1, len(used) + 3))
        spare = (name for name in (*letters, *numbered) if name not in used)
        self.cut_point = next(spare)
        self.crossing_point = next(spare) if layout.bending else self.cut_point
        self.angle, self.inner_angle = self._unused("θφψβγ")[:2]
        self.inner_distance = self._unused("stuξη")[0]

    def _unused(self, letters: str) -> list[Symbol]:
        return sorted(map(Symbol, letters), key=self._taken.__contains__)

    def free(self, name: str, subscript: str = "", extra: str = "i") -> Symbol:
        """The letter, with a further subscript if the user has a symbol just like it."""
        return Symbol(name, subscript + extra if Symbol(name, subscript) in self._taken else subscript)

    def variable(self, segment: Segment) -> Symbol:
        return self.angle if segment.member.circle else Symbol("x")

    def action(self, action: Action, virtual: bool, index: str = "") -> Symbol:
        notation = self.problem.document.notation
        kind = ("v" if virtual else "A") if notation == "Fv" else ""
        return self.free(_LETTERS[notation][virtual]["mnv".index(action)], kind + index, "x")

    def support_force(self, virtual: bool, index: str = "") -> Symbol:
        """Any reaction of a system. A plain r already counts the reactions."""
        return Symbol("r", index or "v") if virtual else self.free("R", index, "s")

    def bar_force(self, bar: Segment | Member, virtual: bool) -> Symbol:
        letter = self.action("n", virtual)
        return Symbol(letter.name, f"v,{bar.name}" if letter.subscript == "v" else bar.name)

    def reaction(self, restraint: Restraint) -> Symbol:
        if restraint.direction is None:
            return self._fixing_moment(restraint.node)
        name, axis = restraint.node.name, _AXES.get(restraint.direction.word or "")
        if axis is None:
            return Symbol("R", name)
        return Symbol(name, axis) if len(name) == 1 and name.isascii() else Symbol("R", f"{name},{axis}")

    def _fixing_moment(self, node: Node) -> Symbol:
        """M_A, unless that already names a bending moment."""
        asked = any(isinstance(each, ask.BendingMoment) and each.node is node for each in self._targets)
        return Symbol("M", f"R,{node.name}" if asked or self.problem.document.notation == "Fv" else node.name)

    def target(self, target: ask.Target) -> Symbol:
        match target:
            case ask.Deflection(place, direction):
                name, axis = self.layout.node_at(place).name, _AXES.get(direction.word or "")
                alone = not any(
                    isinstance(other, ask.Deflection) and other.place == place and other != target
                    for other in self._targets
                )
                return Symbol("Δ", name if alone else f"{name},{axis or self._targets.index(target) + 1}")
            case ask.Rotation(place):
                node, end = self.layout.node_at(place), self.layout.hinged_end(place)
                return Symbol("θ", joined_name(node.name, end.member.other(node).name) if end else node.name)
            case ask.BarRotation(bar):
                return Symbol("θ", bar.name)
            case ask.Approach(first, second):
                return Symbol("Δ", joined_name(first.name, second.name))
            case ask.Reaction(node, direction):
                if direction is None:
                    return self._fixing_moment(node)
                return Symbol("R", f"{node.name},{_AXES.get(direction.word or '', 'n')}")
            case ask.BarForce(bar):
                return self.bar_force(bar, virtual=False)
            case ask.BendingMoment(node, members):
                whole = len(members) == sum(segment.bends for segment in self.layout.at_node[node])
                return Symbol(
                    "M", node.name if whole else joined_name(node.name, members[0].other(node).name)
                )
            case ask.LargestDeflection():
                return Symbol("Δ", "max")
        return self.free("U")

    def resultant(self, component: ask.Deflection) -> Symbol:
        return Symbol("Δ", self.layout.node_at(component.place).name)
