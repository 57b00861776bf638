"""The whole structure on its supports: as given, as released, and under a unit load."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace

from reportgen.figures.scene import CoupleArrow, ForceArrow, Item, Joint, MemberLine, Scene
from reportgen.formula.tree import Symbol
from reportgen.mechanics.work import stiffness
from reportgen.mechanics.working.bodies import Connection, Link
from reportgen.sheet.scenes.dimensions import whole_dimensions
from reportgen.sheet.scenes.free_bodies import inner_redundant, pull_arrow
from reportgen.sheet.scenes.loads import imposed_notes, load_bands, point_loads
from reportgen.sheet.scenes.structure import joints, member_lines, point, supports, toward
from reportgen.sheet.story import Story, System


def problem_scene(story: Story) -> Scene:
    layout, case = story.layout, story.solution.real.case
    return Scene(
        (
            *_labelled_members(story),
            *joints(story, layout.segments),
            *supports(story),
            *point_loads(story, case, "load"),
            *load_bands(story, case, layout.bending),
            *imposed_notes(story),
            *whole_dimensions(story),
        )
    )


def _labelled_members(story: Story) -> Iterator[MemberLine]:
    """Rigidities such as 2EI stand by their members, where they differ."""
    layout = story.layout
    values = {segment: stiffness(segment, "bending") for segment in layout.bending}
    stepped = len(set(values.values())) > 1
    for segment, line in zip(layout.segments, member_lines(story, layout.segments), strict=True):
        own = layout.of_member[segment.member]
        shown = stepped and segment.bends and segment is own[len(own) // 2]
        shown = shown and story.stiffnesses.of(segment, "bending")[1].literal
        yield replace(line, label=story.writer.number(values[segment])) if shown else line


def released_scene(story: Story, redundants: dict[Link, Symbol]) -> Scene:
    released, segments = story.solution.statics.redundants, story.layout.segments
    items: list[Item] = [
        *member_lines(story, segments, cut=released),
        *joints(story, segments),
        *supports(story, released),
        *release_marks(story),
    ]
    for link, symbol in redundants.items():
        arrows: list[ForceArrow | CoupleArrow] = [pull_arrow(story, link, link.pulls[0], 1, symbol, "unit")]
        items += arrows if len(link.pulls) == 1 else inner_redundant(story, link, 1, symbol)
    return Scene(tuple(items))


def release_marks(story: Story) -> Iterator[Joint]:
    """A hinge where a moment is released, and a gap where a force is."""
    ends: dict[tuple[object, object], Joint] = {}
    for link in story.planner.bodies.links:
        if link.redundant and isinstance(source := link.source, Connection):
            at, side = point(story, source.node.at), toward(story, source.segment, source.node)
            if source.component != "m":
                ends[source.segment, source.node] = Joint(at, None, "gap", side)
            else:
                alone = len(story.layout.at_node[source.node]) == 2
                ends.setdefault(
                    (source.segment, source.node), Joint(at, None, "hinge", None if alone else side)
                )
    yield from ends.values()


def supported_scene(story: Story, system: System) -> Scene:
    """A virtual system whose reactions are not needed."""
    released, segments = story.solution.statics.redundants, story.layout.segments
    return Scene(
        (
            *member_lines(story, segments, cut=released),
            *joints(story, segments),
            *supports(story, released),
            *release_marks(story),
            *point_loads(story, system.forces.case, "unit"),
        )
    )
