"""Directions, members and quantities in words."""

from __future__ import annotations

from collections.abc import Sequence

from reportgen.formula.tree import Name, Quantity
from reportgen.mechanics.layout import Layout, Segment
from reportgen.model import questions as ask
from reportgen.model.geometry import Direction
from reportgen.model.structure import Member, Place
from reportgen.sheet.blocks import Inline, Sentence, say
from reportgen.sheet.writer import Writer


def way_phrase(writer: Writer, direction: Direction) -> Sentence:
    if word := direction.word:
        return say(f"statement.{word}")
    if direction.degrees.fraction is None:
        return say("statement.at_angle", angle=writer.degrees(direction.degrees))
    x, y = direction.vector.at(writer.sample)
    angle = writer.to_horizontal(direction.degrees.fraction)
    return say(f"statement.{'up' if y > 0 else 'down'}_{'right' if x > 0 else 'left'}", angle=angle)


def units_sentence(writer: Writer, key: str = "method.units") -> Sentence:
    force, length = (
        Quantity(None, ((name, 1),)) for name in (writer.problem.units.force, writer.problem.units.length)
    )
    return say(key, force=force, length=length)


def member_names(layout: Layout, members: Sequence[Member]) -> tuple[Inline, ...]:
    """An arc and its tie, which share their nodes, are told apart."""

    def named(member: Member) -> Inline:
        twins = {
            s.member for s in layout.at_node[member.start] if member.end in (s.member.start, s.member.end)
        }
        return (
            say(f"statement.the_{member.kind}", name=Name(member.name))
            if len(twins) > 1
            else Name(member.name)
        )

    return tuple(map(named, members))


def hinge_side(layout: Layout, end: Segment, place: Place) -> str:
    """How a hinged end is named: on a beam by its side, and elsewhere by its member."""
    if layout.problem.kind != "beam":
        return "of_member"
    return "right" if end.start is place.node else "left"


def target_phrase(writer: Writer, layout: Layout, target: ask.Target) -> Sentence:
    """What is asked for, as in "the vertical displacement of C"."""
    match target:
        case ask.Deflection(place, direction):
            node, word = Name(layout.node_at(place).name), direction.word
            if word is None:
                return say("statement.displacement_along", node=node, way=way_phrase(writer, direction))
            upright = "deflection" if layout.problem.kind == "beam" else "vertical_displacement"
            return say(
                f"statement.{upright if word in ('up', 'down') else 'horizontal_displacement'}", node=node
            )
        case ask.Rotation(place):
            node = Name(layout.node_at(place).name)
            if (end := layout.hinged_end(place)) is None:
                return say("statement.rotation", node=node)
            side = hinge_side(layout, end, place)
            return say(f"statement.rotation_{side}", node=node, member=Name(end.member.name))
        case ask.BarRotation(bar):
            return say("statement.bar_rotation", bar=Name(bar.name))
        case ask.Approach(first, second):
            return say("statement.approach", first=Name(first.name), second=Name(second.name))
        case ask.Reaction(support, direction):
            if direction is None:
                return say("statement.fixing_moment", node=Name(support.name))
            if direction.word is None:
                return say(
                    "statement.reaction_along", node=Name(support.name), way=way_phrase(writer, direction)
                )
            axis = "vertical" if direction.word in ("up", "down") else "horizontal"
            return say(f"statement.{axis}_reaction", node=Name(support.name))
        case ask.BarForce(bar):
            return say("statement.bar_force", bar=Name(bar.name))
        case ask.BendingMoment(joint, members):
            if len(members) == sum(segment.bends for segment in layout.at_node[joint]):
                return say("statement.bending_moment", node=Name(joint.name))
            return say("statement.end_moment", node=Name(joint.name), member=Name(members[0].name))
        case ask.LargestDeflection(run):
            return say("statement.largest_deflection", run=Name(run.name))
    return say("statement.energy")


def question_phrase(writer: Writer, layout: Layout, question: ask.Question) -> Sentence:
    first = question.parts[0][1]
    if question.resultant and isinstance(first, ask.Deflection):
        return say("statement.whole_displacement", node=Name(layout.node_at(first.place).name))
    if len(question.parts) > 1 and isinstance(first, ask.Rotation):
        return say("statement.rotations_at_hinge", node=Name(layout.node_at(first.place).name))
    return target_phrase(writer, layout, first)
