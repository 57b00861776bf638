"""Members, joints and supports."""

from __future__ import annotations

import cmath
from collections.abc import Collection, Iterable, Iterator, Sequence

from reportgen.figures.scene import Item, Joint, MemberLine, Point, SupportSymbol, Track
from reportgen.formula.tree import Name
from reportgen.mechanics.layout import Segment
from reportgen.model.geometry import Vector
from reportgen.model.problem import Redundant
from reportgen.model.structure import Node, Restraint
from reportgen.sheet.story import Story


def point(story: Story, at: Vector) -> Point:
    return at.at(story.problem.sample)


def along(story: Story, segment: Segment, share: float) -> Point:
    """The point at a share of a segment's length."""
    start, end = (complex(*point(story, node.at)) for node in (segment.start, segment.end))
    place = start + (end - start) * share
    if circle := segment.member.circle:
        centre = complex(*point(story, circle.centre))
        place = centre + (start - centre) * cmath.exp(-1j * share * story.writer.at(segment.extent.value))
    return place.real, place.imag


def track(story: Story, segment: Segment, near: float = 0.0, far: float = 1.0) -> Track:
    start, end = along(story, segment, near), along(story, segment, far)
    if circle := segment.member.circle:
        return Track(
            start, end, point(story, circle.centre), (near - far) * story.writer.at(segment.extent.value)
        )
    return Track(start, end)


def toward(story: Story, segment: Segment, node: Node) -> Point:
    """The way in which a segment leaves one of its ends."""
    tangent = segment.tangent.at(segment.extent_at(node))
    return point(story, tangent if node is segment.start else -tangent)


def member_lines(
    story: Story, segments: Iterable[Segment], faces: bool = False, cut: Collection[Redundant] = ()
) -> Iterator[MemberLine]:
    """A straight beam needs no mark on its positive face."""
    for segment in segments:
        if segment.bends:
            yield MemberLine(track(story, segment), face=faces and story.problem.kind != "beam")
        else:
            yield MemberLine(track(story, segment), "cut" if segment.member in cut else "bar")


def joints(story: Story, segments: Collection[Segment], named: bool = True) -> Iterator[Joint]:
    """The ends of these segments, with their hinges."""
    inside = set(segments)
    for node in dict.fromkeys(node for segment in segments for node in (segment.start, segment.end)):
        at, label = point(story, node.at), Name(node.name) if named else None
        meeting = story.layout.at_node[node]
        bending = [segment for segment in meeting if segment.bends]
        hinged = [segment for segment in bending if segment.hinged_at(node)]
        if hinged and len(hinged) == len(bending):
            yield Joint(at, label, "hinge")
            continue
        bars = [segment for segment in meeting if not segment.bends]
        # On a member that runs on, a bar's pin would be read as a hinge, so it stands just off the member.
        runs_on = len(bending) - len(hinged) > 1
        yield Joint(at, label, "pin" if bars and not runs_on else "plain")
        yield from (Joint(at, None, "pin", toward(story, s, node)) for s in bars if runs_on and s in inside)
        yield from (Joint(at, None, "hinge", toward(story, s, node)) for s in hinged if s in inside)


def supports(story: Story, released: Collection[Redundant] = ()) -> Iterator[SupportSymbol]:
    for support in story.problem.supports:
        at = point(story, support.node.at)
        kept = [restraint for restraint in support.restraints if restraint not in released]
        yield from _rigid_support(story, at, [restraint for restraint in kept if not restraint.spring])
        for restraint in kept:
            if restraint.spring and restraint.direction:
                label = story.writer.stated(restraint.spring.value, (1, -1))
                yield SupportSymbol(at, "spring", point(story, restraint.direction.vector), label)
            elif restraint.spring:
                yield SupportSymbol(at, "coil", label=story.writer.stated(restraint.spring.value, (1, 1)))


def _rigid_support(story: Story, at: Point, restraints: Sequence[Restraint]) -> Iterator[SupportSymbol]:
    axes = [point(story, restraint.direction.vector) for restraint in restraints if restraint.direction]
    holds_rotation = len(axes) < len(restraints)
    if len(axes) == 2:
        yield SupportSymbol(at, "fixed" if holds_rotation else "pin")
    elif restraints:
        yield SupportSymbol(at, "guided" if holds_rotation else "roller", axes[0] if axes else (1.0, 0.0))


def faint_structure(story: Story) -> list[Item]:
    return [MemberLine(track(story, segment), "faint") for segment in story.layout.segments]
