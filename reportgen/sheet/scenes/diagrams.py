"""Diagrams of the internal forces, and the deflected shape."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Literal

from reportgen.figures.scene import Deflected, Item, Joint, MemberLine, Plot, Scene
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
    values = [system.forces.at_end(segment, node, action) for _, node in ends]
    marks = [
        (node, f"{writer.at(value):.9g} {point(story, segment.tangent.at(segment.extent_at(node)))}")
        for (_, node), value in zip(ends, values, strict=True)
    ]
    if profile.constant is not None:
        if not shown.intersection(marks):
            yield 0.5, writer.decimal(values[0])
    else:
        for (share, _), value, mark in zip(ends, values, marks, strict=True):
            if value and mark not in shown:
                yield share, writer.decimal(value)
        for share, value in peaks(profile, segment, story.problem):
            yield share, writer.decimal(value)
    shown.update(marks)


def deflected_scene(story: Story, size: Literal["full", "half"]) -> Scene | None:
    shape = deflected_shape(story.solution)
    if not any(story.solution.real.unknowns.values()) and not story.solution.imposed:
        return None
    if not any(move for moves in shape.values() for move in moves):
        return None
    named: dict[Node, Formula] = {}
    for question in story.problem.questions:
        for _, target in () if question.inverse else question.parts:
            if isinstance(target, ask.Deflection):
                node = story.layout.node_at(target.place)
                named.setdefault(
                    node,
                    story.symbols.resultant(target) if question.resultant else story.symbols.target(target),
                )
    items = [*faint_structure(story), *supports(story)]
    for segment, moves in shape.items():
        ends = ((0.0, segment.start), (1.0, segment.end))
        labels = tuple((share, named.pop(node)) for share, node in ends if node in named)
        items.append(
            Deflected(track(story, segment), tuple((move.real, move.imag) for move in moves), labels)
        )
    return Scene(tuple(items), size)
