"""Values made into answers, each with its unit and the way it really goes."""

from __future__ import annotations

from collections.abc import Iterator, Mapping

from reportgen.errors import Message
from reportgen.exact import Exact, angle_of, sqrt
from reportgen.mechanics.elastic_curve import ElasticCurve
from reportgen.mechanics.inverse import Inversion
from reportgen.model import questions as ask
from reportgen.model.geometry import Direction, Vector, turn_word, word_for
from reportgen.model.problem import Problem
from reportgen.model.questions import Answer, Question, Target
from reportgen.model.units import DEGREE


def _named(direction: Direction) -> str:
    degrees = direction.degrees
    return direction.word or (repr(degrees) if degrees.symbols else f"{degrees.at():.10g}")


def senses(target: Target) -> tuple[str, str] | tuple[None, None]:
    """What a positive and a negative value mean."""
    match target:
        case ask.Deflection(direction=Direction() as way) | ask.Reaction(direction=Direction() as way):
            return _named(way), _named(-way)
        case ask.Rotation(turn=turn) | ask.BarRotation(turn=turn) | ask.Reaction(turn=turn):
            return turn_word(turn), turn_word(-turn)
        case ask.Approach():
            return "together", "apart"
        case ask.BarForce():
            return "tension", "compression"
        case ask.BendingMoment():
            return "sagging", "hogging"
        case ask.LargestDeflection():
            return "down", "up"
    return None, None


def answers_to(
    problem: Problem,
    question: Question,
    values: Mapping[Target, Exact],
    curves: Mapping[Target, ElasticCurve],
    inversion: Inversion | None,
) -> Iterator[Answer]:
    if question.inverse and inversion:
        for number, root in enumerate(inversion.roots, 1):
            name = question.id if len(inversion.roots) == 1 else f"{question.id}.{number}"
            yield Answer(name, question, root, question.inverse.unit)
        return
    for name, target in question.parts:
        positive, negative = senses(target)
        sense = {1: positive, -1: negative}.get(problem.order.sign(values[target]) or 0)
        yield Answer(name, question, values[target], question.unit, positive, sense)
        if target in curves:
            yield Answer(f"{name}.x", question, curves[target].largest.distance, problem.units.of(length=1))
    if question.resultant:
        right, down = (values[target] for _, target in question.parts)
        yield from _resultant(problem, question, Vector(right, -down))


def _resultant(problem: Problem, question: Question, shift: Vector) -> Iterator[Answer]:
    signs = [problem.order.sign(part) for part in (shift.x, shift.y)]
    size = sqrt(shift.dot(shift), problem.order.sign) if shift.x and shift.y else shift.length(problem.order)
    if not shift:
        yield Answer(question.id, question, size, question.unit)
        return
    angle = angle_of(shift.x, shift.y, problem.order.sign)
    sense = None if angle.symbols else f"{(angle / DEGREE.scale).at():.10g}"
    if None not in signs:
        sense = word_for(Vector(*(Exact(sign or 0) for sign in signs))) or sense
    yield Answer(question.id, question, size, question.unit, None, sense)
    yield Answer(f"{question.id}.angle", question, angle, DEGREE)


def large_displacements(problem: Problem, values: Mapping[Target, Exact]) -> Iterator[Message]:
    """A displacement over a tenth of the structure's size is nearly always a slip in units."""
    if any(part.symbols for node in problem.nodes for part in (node.at.x, node.at.y)):
        return
    xs, ys = zip(*(node.at.at({}) for node in problem.nodes), strict=True)
    size = max(max(xs) - min(xs), max(ys) - min(ys))
    for question in problem.questions:
        for name, target in question.parts:
            value, unit = values[target], problem.units.length
            if value.symbols:
                continue
            if (
                isinstance(target, ask.Deflection | ask.Approach | ask.LargestDeflection)
                and abs(value.at()) > size / 10
            ):
                arguments = {
                    "id": name,
                    "value": f"{abs(value.at()):.4g} {unit}",
                    "size": f"{size:.4g} {unit}",
                }
                yield Message("mechanics.large_displacement", arguments, problem.origins.get(question))
            # A simple span that sags a tenth of its length turns about this much at its ends.
            elif isinstance(target, ask.Rotation | ask.BarRotation) and abs(value.at()) > 0.3:
                arguments = {"id": name, "value": f"{abs(value.at()):.4g} rad"}
                yield Message("mechanics.large_rotation", arguments, problem.origins.get(question))
