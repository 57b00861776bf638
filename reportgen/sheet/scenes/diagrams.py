"""Diagrams of the internal forces."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Literal

from reportgen.exact import Exact
from reportgen.figures.scene import Item, Joint, MemberLine, Plot, Scene
from reportgen.formula.tree import Formula, Name
from reportgen.mechanics.equilibrium import Action
from reportgen.mechanics.layout import Segment
from reportgen.mechanics.profile import Profile
from reportgen.mechanics.working.peaks import peaks
from reportgen.model.structure import Node
from reportgen.sheet.scenes.structure import point, track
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
