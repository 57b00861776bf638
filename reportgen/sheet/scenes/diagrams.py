"""Diagrams of the internal forces, and the deflected shape."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Literal

from reportgen.exact import Exact
from reportgen.figures.scene import Deflected, Item, Joint, MemberLine, Plot, Point, Scene
from reportgen.formula.tree import Formula, Name
from reportgen.mechanics.deformation import deflected_shape
from reportgen.mechanics.equilibrium import Action
from reportgen.mechanics.layout import Segment
from reportgen.mechanics.profile import Profile
from reportgen.mechanics.working.peaks import peaks
from reportgen.model import questions as ask
from reportgen.model.structure import Node
from reportgen.sheet.scenes.structure import faint_structure, point, supports, track
from reportgen.sheet.story import Story, System

_STEPS = 24


def ordinates(story: Story, profile: Profile, segment: Segment) -> tuple[float, ...]:
    steps = _STEPS if segment.member.circle or profile.degree > 1 else 1
    value, extent = profile.numeric(story.problem.sample), story.writer.at(segment.extent.value)
    return tuple(value(extent * step / steps) for step in range(steps + 1))


def diagram(story: Story, system: System, action: Action, size: Literal["full", "half"]) -> Scene:
    segments, items = story.layout.bending, list[Item]()
    shown: set[tuple[Node, str]] = set()
    for segment in segments:
        profile = system.forces.profile(segment, action)
        items.append(MemberLine(track(story, segment)))
        if profile:
            labels = tuple(_key_values(story, system, segment, action, shown))
            role: Literal["unit", "load"] = "unit" if system.virtual else "load"
            items.append(Plot(track(story, segment), ordinates(story, profile, segment), labels, role))
    nodes = dict.fromkeys(node for segment in segments for node in (segment.start, segment.end))
    items += [Joint(point(story, node.at), Name(node.name)) for node in nodes]
    return Scene(tuple(items), size, story.letter(system, action))


def _key_values(
    story: Story, system: System, segment: Segment, action: Action, shown: set[tuple[Node, str]]
) -> Iterator[tuple[float, Formula]]:
    """The ends and peaks, leaving out what a neighbour in line has `shown` at the same node."""
    profile, writer = system.forces.profile(segment, action), story.writer
    ends = [(0.0, segment.start), (1.0, segment.end)]

    def written(value: Exact) -> Formula:
        """A unit load's ordinates keep the fractions of its table."""
        return writer.number(value) if system.virtual and value.fraction else writer.decimal(value)

    values = [system.forces.at_end(segment, node, action) for _, node in ends]
    marks = [
        (node, f"{writer.at(value):.9g} {point(story, segment.tangent.at(segment.extent_at(node)))}")
        for (_, node), value in zip(ends, values, strict=True)
    ]
    if profile.constant is not None:
        if not shown.intersection(marks):
            yield 0.5, written(values[0])
    else:
        for (share, _), value, mark in zip(ends, values, marks, strict=True):
            if value and mark not in shown:
                yield share, written(value)
        for share, value in peaks(profile, segment, story.problem):
            yield share, written(value)
    shown.update(marks)


def deflected_scene(story: Story, size: Literal["full", "half"]) -> Scene | None:
    shape = deflected_shape(story.solution)
    if not any(story.solution.real.unknowns.values()) and not story.solution.imposed:
        return None
    if not any(move for moves in shape.values() for move in moves):
        return None
    marks: dict[tuple[Segment, float, bool], tuple[Formula, Point | None]] = {}
    for question in story.problem.questions:
        for _, target in () if question.inverse else question.parts:
            if place := _place_of(story, target):
                turns = isinstance(target, ask.Rotation)
                label, axis = story.symbols.target(target), None
                if isinstance(target, ask.Deflection):
                    # Two components of one movement are marked as the whole of it.
                    if question.resultant or (*place, turns) in marks:
                        label = story.symbols.resultant(target)
                    else:
                        axis = point(story, target.direction.vector)
                marks[*place, turns] = label, axis
    items = [*faint_structure(story), *supports(story)]
    for segment, moves in shape.items():
        own = [(share, turns, *mark) for (where, share, turns), mark in marks.items() if where is segment]
        labels, rotations = (
            tuple((share, label) for share, turns, label, _ in own if turns == kind) for kind in (False, True)
        )
        axes = tuple((share, axis) for share, _, _, axis in own if axis)
        moved = tuple((move.real, move.imag) for move in moves)
        items.append(Deflected(track(story, segment), moved, labels, rotations, axes))
    return Scene(tuple(items), size)


def _place_of(story: Story, target: ask.Target) -> tuple[Segment, float] | None:
    """The segment, and the share of its length, at which an asked-for movement is marked."""
    layout = story.layout
    if isinstance(target, ask.LargestDeflection):
        largest = story.solution.curves[target].largest
        return largest.piece.segment, story.writer.at(largest.x) / story.writer.at(
            largest.piece.segment.length
        )
    if not isinstance(target, ask.Deflection | ask.Rotation):
        return None
    node = layout.node_at(target.place)
    meeting = layout.at_node[node]
    if isinstance(target, ask.Rotation):
        meeting = [*filter(None, [layout.hinged_end(target.place)])]
        meeting += [each for each in layout.at_node[node] if each.bends and not each.hinged_at(node)]
    return next(((each, 0.0 if each.start is node else 1.0) for each in meeting), None)
