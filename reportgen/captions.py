"""What each answer measures, as a phrase that stands without the sheet: for the console and for Moodle."""

from __future__ import annotations

from decimal import ROUND_HALF_UP, Context, Decimal

from reportgen.errors import Message
from reportgen.exact import Exact
from reportgen.model import questions as ask
from reportgen.model.problem import Problem
from reportgen.model.questions import Answer, Target
from reportgen.model.structure import Member, Node, Place, joined_name

_WORDS = "up down left right clockwise counterclockwise together apart tension compression sagging hogging"


def rounded(number: Decimal, digits: int) -> str:
    """A number at so many significant figures, rounded as on the sheet."""
    shown = Context(prec=digits, rounding=ROUND_HALF_UP).normalize(number)
    # Zeros that only fill places would pass for digits.
    most = 15 if shown == number else digits
    return f"{shown:f}" if -7 < shown.adjusted() < most else f"{shown:e}".replace("e+", "e")


def caption(problem: Problem, answer: Answer) -> Message:
    question = answer.question
    if inverse := question.inverse:
        name = inverse.unknown + (f"/{inverse.per}" if inverse.per else "")
        quantity = _target(problem, question.parts[0][1])
        key = "unknown" if answer.id == question.id else "root"
        return _say(key, name=name, quantity=quantity, number=answer.id.rpartition(".")[2])
    parts = dict(question.parts)
    if answer.id in parts:
        return _target(problem, parts[answer.id])
    match question.parts[0][1]:
        case ask.LargestDeflection(run):
            return _say("largest_at", node=run.nodes[0].name)
        case ask.Deflection(place):
            return _say("resultant" if answer.id == question.id else "angle", place=_place(problem, place))
    raise ValueError(f"no caption for {answer.id}")


def way(answer: Answer, word: str) -> Message:
    """An answer's direction or sense in words."""
    if word not in _WORDS.split():
        return _say("degrees", degrees=word)
    target = answer.question.parts[0][1]
    if isinstance(target, ask.BendingMoment):
        stretched = target.members[0].faces[word == "hogging"]
        return _say(f"stretches_{stretched}")
    return _say(word)


def _target(problem: Problem, target: Target) -> Message:
    match target:
        case ask.Deflection(place, direction):
            axes = {"up": "vertical", "down": "vertical", "left": "horizontal", "right": "horizontal"}
            return _say(axes.get(direction.word or "", "displacement"), place=_place(problem, place))
        case ask.Rotation(place):
            return _say("rotation", place=_place(problem, place))
        case ask.BarRotation(bar):
            return _say("bar_rotation", name=bar.name)
        case ask.Approach(first, second):
            return _say("approach", first=first.name, second=second.name)
        case ask.Reaction(node, direction):
            return _say("reaction" if direction else "fixing_moment", node=node.name)
        case ask.BarForce(bar):
            return _say("bar_force", name=bar.name)
        case ask.BendingMoment(node, members):
            shared = len(members) == len(_bending_at(problem, node))
            return _say("moment", place=node.name if shared else _end(node, members[0]))
        case ask.Energy():
            return _say("energy")
        case ask.LargestDeflection(run):
            return _say("largest", name=run.name)


def _place(problem: Problem, place: Place) -> Message | str:
    if place.node:
        meeting = _bending_at(problem, place.node)
        apart = len(meeting) > 1 and any(member.hinged_at(place.node) for member in meeting)
        return _end(place.node, place.member) if place.member and apart else place.node.name
    assert place.member
    assert place.distance is not None
    distance = _length(problem, place.distance)
    return _say("inside", name=place.member.name, distance=distance, node=place.member.start.name)


def _bending_at(problem: Problem, node: Node) -> list[Member]:
    return [member for member in problem.members if member.bends and node in (member.start, member.end)]


def _end(node: Node, member: Member) -> Message:
    return _say("end", node=node.name, name=joined_name(node.name, member.other(node).name))


def _length(problem: Problem, length: Exact) -> str:
    if length.symbols:
        return repr(length)
    return f"{rounded(length.decimal(), problem.document.digits)} {problem.units.length}"


def _say(key: str, /, **arguments: object) -> Message:
    return Message(f"captions.{key}", arguments)
