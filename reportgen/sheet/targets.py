"""The dimensions of what is asked for, and the way that each of its signs points."""

from __future__ import annotations

from typing import Literal

from reportgen.formula.tree import Arrow
from reportgen.mechanics.answers import senses
from reportgen.model import questions as ask
from reportgen.model.geometry import DOWN, Direction, turn_word
from reportgen.sheet.blocks import Sentence, say
from reportgen.sheet.phrases import way_phrase
from reportgen.sheet.writer import FORCE, LENGTH, MOMENT, PLAIN, Dimensions, Writer, turn_arrow


def dimensions_of(target: ask.Target) -> Dimensions:
    if isinstance(target, ask.Rotation | ask.BarRotation):
        return PLAIN
    if isinstance(target, ask.Deflection | ask.Approach | ask.LargestDeflection):
        return LENGTH
    return FORCE if isinstance(target, ask.BarForce) or getattr(target, "direction", None) else MOMENT


def mark_of(writer: Writer, target: ask.Target, sign: int) -> Arrow | Literal["T", "C"] | None:
    match target:
        case ask.Deflection(direction=Direction() as way) | ask.Reaction(direction=Direction() as way):
            return writer.arrow(way.vector * sign)
        case ask.Rotation(turn=turn) | ask.BarRotation(turn=turn) | ask.Reaction(turn=turn):
            return turn_arrow(turn * sign)
        case ask.BarForce():
            return "T" if sign > 0 else "C"
        case ask.LargestDeflection():
            return writer.arrow(DOWN * sign)
    return None


def sense_phrase(writer: Writer, target: ask.Target, sign: int) -> Sentence:
    match target:
        case ask.Deflection(direction=Direction() as way) | ask.Reaction(direction=Direction() as way):
            return way_phrase(writer, way if sign > 0 else -way)
        case ask.Rotation(turn=turn) | ask.BarRotation(turn=turn) | ask.Reaction(turn=turn):
            return say(f"statement.{turn_word(turn * sign)}")
        case ask.BendingMoment(members=members):
            return say("statement.stretching", face=say(f"statement.face_{members[0].faces[sign < 0]}"))
    return say(f"statement.{senses(target)[sign < 0] or 'stored'}")


def positive_phrase(writer: Writer, target: ask.Target) -> Sentence:
    return sense_phrase(writer, target, 1)
