"""What a solution has to tell: its systems of forces, and the pairs of them that do work."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property
from typing import Literal

from reportgen.exact import Exact
from reportgen.formula.tree import Symbol
from reportgen.mechanics.compatibility import Compatibility
from reportgen.mechanics.equilibrium import Action, Forces
from reportgen.mechanics.layout import Segment
from reportgen.mechanics.solution import Solution
from reportgen.mechanics.work import Source, Work
from reportgen.mechanics.working.bodies import Bodies, Connection, Link
from reportgen.mechanics.working.cuts import Cut, choose_cuts
from reportgen.mechanics.working.planner import Planner
from reportgen.mechanics.working.statics import Statics
from reportgen.model import questions as ask
from reportgen.model.structure import Restraint, joined_name
from reportgen.sheet.blocks import Mode
from reportgen.sheet.stiffness import Stiffnesses
from reportgen.sheet.symbols import Symbols, valued
from reportgen.sheet.writer import Writer

# From this many redundants, one coefficient is worked in full and the others are tabled.
MANY_REDUNDANTS = 4
SOURCES: tuple[Source, ...] = (
    "bending",
    "axial",
    "shear",
    "bars",
    "temperature",
    "gradient",
    "misfit",
    "spring",
    "settlement",
)
_ACTIONS: dict[str, Action] = {"axial": "n", "shear": "v", "temperature": "n", "misfit": "n"}


@dataclass(frozen=True, eq=False)
class System:
    """One set of forces in equilibrium. `index` is the subscript of its letters.

    The "base" is the released structure under the loads, and a "redundant" one is under a unit redundant.
    """

    kind: Literal["real", "base", "redundant", "virtual"]
    statics: Statics
    index: str = ""

    @property
    def forces(self) -> Forces:
        return self.statics.forces

    @property
    def virtual(self) -> bool:
        return self.kind in ("redundant", "virtual")


@dataclass(frozen=True, eq=False)
class Pairing:
    """The work of one system on the deformation of another, and the `symbol` of what it comes to.

    A system's work on itself is `halved` to give its strain energy.
    """

    symbol: Symbol
    work: Work
    virtual: System
    real: System
    halved: bool = False

    @property
    def sources(self) -> list[Source]:
        present = {term.source for term in self.work.terms}
        return [source for source in SOURCES if source in present]


class Story:
    def __init__(self, solution: Solution, mode: Mode = "solution") -> None:
        self.solution, self.problem, self.layout = solution, solution.problem, solution.layout
        self.brief = mode != "solution"
        self.writer, self.symbols = Writer(solution), Symbols(solution.layout, bool(solution.degree))
        self.stiffnesses = Stiffnesses(solution.layout, self.writer)
        closing = solution.compatibility
        self.compatibility: Compatibility | None = closing if closing and closing.redundants else None

    @cached_property
    def planner(self) -> Planner:
        return Planner(Bodies(self.solution.statics))

    def _statics(self, forces: Forces, every_bar: bool) -> Statics:
        """Only the forces that the sheet goes on to use are worked."""
        if self.problem.kind != "truss":
            if forces is self.solution.real:
                return Statics(self.planner, forces)
            met = {link for cut in self.cuts.values() for link, _ in cut.pulls}
            links = self.planner.bodies.links
            return Statics(
                self.planner, forces, [k for k in links if k in met or not isinstance(k.source, Connection)]
            )
        imposed = self.solution.imposed
        asked = {t.node for t in self.solution.values if isinstance(t, ask.Reaction)}

        def used(source: Restraint | Segment | Connection) -> bool:
            if isinstance(source, Restraint):
                return bool(source.spring) or source in imposed.settlement or source.node in asked
            return every_bar or source in imposed.rise or source in imposed.misfit

        return Statics(
            self.planner, forces, [link for link in self.planner.bodies.links if used(link.source)]
        )

    @cached_property
    def real(self) -> System:
        return System("real", self._statics(self.solution.real, every_bar=True))

    @cached_property
    def base(self) -> System:
        """The system in which the loads are first worked."""
        if self.compatibility is None:
            return self.real
        return System("base", Statics(self.planner, self.compatibility.base), "0")

    @cached_property
    def units(self) -> list[System]:
        units = self.compatibility.units if self.compatibility else ()
        return [System("redundant", Statics(self.planner, unit), str(n)) for n, unit in enumerate(units, 1)]

    @cached_property
    def probes(self) -> list[System]:
        """The system of each compatibility equation: its unit redundant, or a workless mix of several."""
        probes, count = [], len(self.units)
        conditions = self.compatibility.conditions if self.compatibility else ()
        for unit, condition in zip(self.units, conditions, strict=True):
            forces = condition.gap.virtual
            if forces.case.redundants == unit.forces.case.redundants:
                probes.append(unit)
            else:
                count += 1
                probes.append(System("redundant", Statics(self.planner, forces), str(count)))
        return probes

    @cached_property
    def redundant_systems(self) -> list[System]:
        return list(dict.fromkeys([*self.units, *self.probes]))

    @cached_property
    def coefficients(self) -> list[list[Pairing]]:
        """For each compatibility equation, its gap and then its flexibilities."""
        rows = []
        conditions = self.compatibility.conditions if self.compatibility else ()
        between = "," * (len(self.redundant_systems) > 9)
        for probe, condition in zip(self.probes, conditions, strict=True):
            works = zip((self.base, *self.units), (condition.gap, *condition.flexibilities), strict=True)
            rows.append(
                [
                    self._pair(
                        Symbol("f" if real.virtual else "Δ", probe.index + between + real.index),
                        work,
                        probe,
                        real,
                    )
                    for real, work in works
                ]
            )
        return rows

    def _pair(self, symbol: Symbol, work: Work, virtual: System, real: System) -> Pairing:
        return Pairing(valued(symbol, self.writer.at(work.value)), work, virtual, real)

    @cached_property
    def displacements(self) -> dict[ask.Displacement, Pairing]:
        """A largest deflection's curve needs no unit load where it starts from a rigid support."""
        works = self.solution.works
        needed = [
            target for target in works if target in self.solution.values or not self._held(works[target])
        ]
        first = len(self.redundant_systems) + 1
        pairings = {}
        for number, target in enumerate(needed, first):
            statics = self._statics(works[target].virtual, every_bar=bool(self.solution.real.case))
            system = System("virtual", statics, str(number) if first + len(needed) > 2 else "")
            pairings[target] = self._pair(self.symbols.target(target), works[target], system, self.real)
        return pairings

    @staticmethod
    def _held(work: Work) -> bool:
        inner = (
            value for unknown, value in work.virtual.unknowns.items() if not isinstance(unknown, Restraint)
        )
        return not work.value and not any(inner)

    @cached_property
    def energy(self) -> Pairing | None:
        if (work := self.solution.energy) is None:
            return None
        symbol = valued(self.symbols.target(ask.Energy()), self.writer.at(work.value) / 2)
        return Pairing(symbol, work, self.real, self.real, halved=True)

    @cached_property
    def asked(self) -> list[Pairing]:
        return [*self.displacements.values(), *([self.energy] if self.energy else [])]

    @cached_property
    def worked_systems(self) -> list[System]:
        """Those that are cut through, in the order of the sheet."""
        return [self.base, *self.redundant_systems, *(each.virtual for each in self.displacements.values())]

    @cached_property
    def pairings(self) -> list[Pairing]:
        return [*(pairing for row in self.coefficients for pairing in row), *self.asked]

    @cached_property
    def sources(self) -> list[Source]:
        present: set[str] = {source for pairing in self.pairings for source in pairing.sources}
        if self.solution.curves:
            present |= self.problem.analysis.effects - {"axial"}
        return [source for source in SOURCES if source in present]

    @cached_property
    def _actions(self) -> dict[System, set[Action]]:
        needed: dict[System, set[Action]] = {}
        for pairing in self.pairings:
            for term in pairing.work.terms:
                if term.source in _ACTIONS and isinstance(term.part, Segment) and term.part.bends:
                    both = (pairing.virtual, pairing.real)
                    for system in both if term.source in ("axial", "shear") else both[:1]:
                        needed.setdefault(system, set()).add(_ACTIONS[term.source])
        for system in (self.base, *self.units):
            needed.setdefault(system, set()).update(needed.get(self.real, ()))
        return needed

    def actions(self, system: System) -> list[Action]:
        """What is found at each cut."""
        order: tuple[Action, ...] = ("m", "n", "v")
        return [action for action in order if action == "m" or action in self._actions.get(system, ())]

    @cached_property
    def cuts(self) -> dict[Segment, Cut]:
        systems = [system.statics for system in (self.base, *self.redundant_systems)]
        systems += [Statics(self.planner, work.virtual) for work in self.solution.works.values()]
        integrated = {piece.segment for curve in self.solution.curves.values() for piece in curve.pieces}
        cuts = choose_cuts(self.planner.bodies, systems, integrated)
        return {cut.segment: cut for cut in cuts}

    def variable(self, segment: Segment) -> Symbol:
        """x or θ, standing at some point within the segment."""
        return valued(self.symbols.variable(segment), self.cuts[segment].probe(self.solution.real))

    def letter(self, system: System, action: Action) -> Symbol:
        return self.symbols.action(action, system.virtual, system.index)

    def answer_symbol(self, target: ask.Target) -> Symbol:
        """A reaction keeps the letter that it has in the working, if that has the same value."""
        if isinstance(target, ask.Reaction) and target.direction:
            for restraint in self.problem.restraints:
                if restraint.node is target.node and restraint.direction:
                    share = restraint.direction.vector.dot(target.direction.vector)
                    found = self.solution.real.reaction(restraint)
                    # Without redundants, a reaction is drawn the way it acts.
                    turned = not self.compatibility and self.problem.order.sign(found) == -1
                    if share == (-1 if turned else 1) and found * share == self.solution.values[target]:
                        return self.symbols.reaction(restraint)
        return self.symbols.target(target)

    def link_symbol(self, system: System, link: Link, value: Exact) -> Symbol:
        source = link.source
        if isinstance(source, Restraint):
            letter = self.symbols.reaction(source)
        elif isinstance(source, Segment):
            letter = self.symbols.bar_force(source, system.virtual)
        else:
            node, segment = source.node, source.segment
            plain = source.component in "xy" and sum(s.bends for s in self.layout.at_node[node]) == 2
            end = node.name if plain else joined_name(node.name, segment.other(node).name)
            letter = Symbol({"x": "H", "y": "V", "m": "M", "n": "T", "v": "Q"}[source.component], end)
        return valued(letter, self.writer.at(value))
