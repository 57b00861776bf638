"""The way through: stability, the real forces, then each question."""

from __future__ import annotations

from functools import cached_property

from reportgen.errors import Message
from reportgen.exact import Exact, TooComplex, total
from reportgen.exact.terms import work_limit
from reportgen.mechanics.answers import answers_to, large_displacements
from reportgen.mechanics.compatibility import close_gaps
from reportgen.mechanics.elastic_curve import ElasticCurve, elastic_curve
from reportgen.mechanics.equilibrium import Equilibrium, Forces
from reportgen.mechanics.inverse import invert
from reportgen.mechanics.layout import Layout
from reportgen.mechanics.loading import LoadCase, imposed_deformations, real_loads, unit_load
from reportgen.mechanics.redundants import release
from reportgen.mechanics.solution import Solution
from reportgen.mechanics.stability import motion, refusal, slide_restraint, slide_way
from reportgen.mechanics.work import Work, virtual_work
from reportgen.model import questions as ask
from reportgen.model.problem import Problem
from reportgen.model.questions import Displacement, Question, Target
from reportgen.model.structure import joined_name

MOST_REDUNDANTS = 12
# About ten seconds of algebra. No answer that takes longer could be read.
_MOST_PRODUCTS = 1_500_000


def analyse(problem: Problem) -> Solution:
    try:
        with work_limit(_MOST_PRODUCTS):
            return _Analysis(problem).solution()
    except TooComplex:
        lettered = (node for node in problem.nodes if node.at.x.symbols or node.at.y.symbols)
        raise refusal(problem, "too_many_symbols", next(lettered, problem.questions[0])) from None


class _Analysis:
    def __init__(self, problem: Problem) -> None:
        self.problem, self.layout, self.slide = problem, Layout(problem), slide_restraint(problem)
        whole = Equilibrium(self.layout, (*problem.restraints, *([self.slide] if self.slide else [])))
        if not whole.stable:
            raise refusal(problem, "unstable", "supports", motion=motion(whole))
        if whole.degree > MOST_REDUNDANTS:
            raise refusal(problem, "degree_too_high", "supports", degree=whole.degree, most=MOST_REDUNDANTS)
        self.degree, self.statics = whole.degree, release(whole)
        self.loads, self.imposed = real_loads(self.layout), imposed_deformations(self.layout)
        self.real = self.carrying(self.loads, "slides_under_load", "supports")
        self.compatibility = close_gaps(self.statics, self.loads, self.imposed) if self.degree else None
        if self.compatibility:
            self.real = self.compatibility.final
        self.works: dict[Displacement, Work] = {}
        self.curves: dict[Target, ElasticCurve] = {}

    def carrying(self, case: LoadCase, fault: str, origin: object) -> Forces:
        forces = self.statics.solve(case)
        if self.slide and forces.reaction(self.slide):
            raise refusal(self.problem, fault, origin, way=slide_way(self.slide))
        return forces

    def solution(self) -> Solution:
        problem = self.problem
        values = {target: self.value(target, q) for q in problem.questions for _, target in q.parts}
        inversions = {
            q: invert(problem, q, q.inverse, values[q.parts[0][1]]) for q in problem.questions if q.inverse
        }
        answers = [
            a
            for q in problem.questions
            for a in answers_to(problem, q, values, self.curves, inversions.get(q))
        ]
        warnings = list(large_displacements(problem, values))
        if self.slide:
            warnings.append(Message("mechanics.slide_note", {"way": slide_way(self.slide)}))
        return Solution(
            problem=problem,
            layout=self.layout,
            degree=self.degree,
            slide=self.slide,
            statics=self.statics,
            imposed=self.imposed,
            real=self.real,
            compatibility=self.compatibility,
            works=self.works,
            energy=vars(self).get("energy"),
            curves=self.curves,
            values=values,
            inversions=inversions,
            answers=tuple(answers),
            warnings=tuple(warnings),
        )

    @cached_property
    def energy(self) -> Work:
        return virtual_work(self.real, self.real)

    def value(self, target: Target, question: Question) -> Exact:
        real = self.real
        match target:
            case ask.Reaction(node, direction, turn):
                held = [(r.direction, real.reaction(r)) for r in self.problem.restraints if r.node is node]
                if direction is None:
                    return total(value * turn for way, value in held if way is None)
                return total(value * way.vector.dot(direction.vector) for way, value in held if way)
            case ask.BarForce(bar):
                return real.of(bar)
            case ask.BendingMoment(node, members):
                first, *others = (
                    real.at_end(self.layout.end_of(member, node), node, "m") for member in members
                )
                if any(other != first for other in others):
                    names = ", ".join(joined_name(node.name, member.other(node).name) for member in members)
                    raise refusal(self.problem, "moment_differs", question, node=node.name, members=names)
                return first
            case ask.Energy():
                return self.energy.value / 2
            case ask.LargestDeflection():
                return self.largest_deflection(target, question)
        if self.problem.analysis.method == "work-energy":
            return self.energy.value / self.own_load(target, question)
        return self.displacement(target, question)

    def displacement(self, target: Displacement, question: Question) -> Exact:
        if target not in self.works:
            virtual = self.carrying(unit_load(self.layout, target), "slides_under_question", question)
            self.works[target] = virtual_work(virtual, self.real, self.imposed)
        return self.works[target].value

    def largest_deflection(self, target: ask.LargestDeflection, question: Question) -> Exact:
        if self.problem.analysis.method == "work-energy":
            raise refusal(self.problem, "energy_own_displacement", question)
        try:
            curve = elastic_curve(
                target.run, self.real, self.imposed, lambda start: self.displacement(start, question)
            )
        except TooComplex:
            raise refusal(self.problem, "largest_open", question, name=target.run.name) from None
        self.curves[target] = curve
        return curve.largest.deflection

    def own_load(self, target: Displacement, question: Question) -> Exact:
        """The size of the one load, signed along the displacement that is asked for."""
        loads, unit = self.loads, unit_load(self.layout, target)
        if self.imposed or loads.patches or len(loads.forces) + len(loads.couples) != 1:
            raise refusal(self.problem, "energy_one_load", "analysis.method")
        if loads.forces and len(unit.forces) == 1:
            force, asked = loads.forces[0], unit.forces[0]
            if force.node is asked.node and not force.direction.cross(asked.direction):
                return force.size * force.direction.dot(asked.direction)
        if loads.couples and unit.couples:
            couple, turned = loads.couples[0], unit.couples[0]
            if (couple.node, couple.end) == (turned.node, turned.end):
                return couple.size * turned.size
        raise refusal(self.problem, "energy_own_displacement", question)
