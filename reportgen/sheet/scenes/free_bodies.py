"""Free bodies: the whole structure, a part, a joint, and one side of a cut."""

from __future__ import annotations

from collections.abc import Collection, Iterable, Iterator
from dataclasses import replace

from reportgen.figures.scene import (
    Coordinate,
    CoupleArrow,
    Dimension,
    ForceArrow,
    Item,
    Joint,
    MemberLine,
    Role,
    Scene,
)
from reportgen.formula.build import equal
from reportgen.formula.tree import Formula, Marked, Name
from reportgen.mechanics.layout import Segment
from reportgen.mechanics.working.bodies import Body, Connection, Link, Pull, node_of
from reportgen.mechanics.working.cuts import Cut
from reportgen.mechanics.working.planner import FreeBody
from reportgen.model.geometry import UP
from reportgen.model.structure import Restraint
from reportgen.sheet.scenes.dimensions import chains, whole_dimensions
from reportgen.sheet.scenes.loads import KEPT, force_arrow, load_bands, point_loads
from reportgen.sheet.scenes.structure import along, joints, member_lines, point, supports, toward, track
from reportgen.sheet.story import Story, System
from reportgen.sheet.writer import FORCE, MOMENT


def pull_arrow(
    story: Story, link: Link, pull: Pull, sense: int, label: Formula | None, role: Role
) -> ForceArrow | CoupleArrow:
    node, source = node_of(pull.site), link.source
    if pull.direction is None:
        return CoupleArrow(point(story, node.at), pull.turn * sense, label, role)
    degrees = source.direction.degrees if isinstance(source, Restraint) and source.direction else None
    arrow = force_arrow(story, node, pull.direction * sense, label, role, degrees)
    return replace(arrow, pulls=isinstance(source, Segment) and sense > 0)


def inner_redundant(story: Story, link: Link, sense: int, label: Formula) -> list[ForceArrow | CoupleArrow]:
    """The pair of actions at a release within the structure, labelled once."""
    source, arrows = link.source, list[ForceArrow | CoupleArrow]()
    for index, pull in enumerate(link.pulls):
        arrow = pull_arrow(story, link, pull, sense, None if index else label, "unit")
        if isinstance(arrow, ForceArrow):
            arrow = replace(arrow, slope=None, angle=None)
        elif isinstance(source, Connection):
            others = [s for s in story.layout.at_node[source.node] if s is not source.segment and s.bends]
            side = others[0] if index and len(others) == 1 else None if index else source.segment
            arrow = replace(arrow, toward=toward(story, side, source.node) if side else None)
        arrows.append(arrow)
    return arrows


def _size(story: Story, system: System, link: Link, pull: Pull) -> tuple[int, Formula]:
    value = system.statics.values[link]
    sense = story.writer.sign(value)
    return sense, story.writer.quantity(value * sense, FORCE if pull.direction else MOMENT)


def _pulls(
    story: Story,
    system: System,
    pulls: Iterable[tuple[Link, Pull]],
    unknown: Collection[Link] = (),
    solved: bool = False,
) -> Iterator[ForceArrow | CoupleArrow]:
    """Known forces by their sizes, and unknown ones by their letters; `solved` ones have both."""
    statics = system.statics
    for link, pull in pulls:
        value, reaction = statics.values[link], isinstance(link.source, Restraint)
        role: Role = (
            "unit" if link.redundant and system.kind != "real" else "reaction" if reaction else "internal"
        )
        if link in unknown:
            sense = statics.sense(link)
            label: Formula = story.link_symbol(system, link, value * sense)
            if solved and not value.symbols:
                label = equal(label, _size(story, system, link, pull)[1])
            yield pull_arrow(story, link, pull, sense, label, role)
        elif value:
            yield pull_arrow(story, link, pull, *_size(story, system, link, pull), role)


def _loaded(story: Story, system: System, body: Body, cut: Cut | None = None) -> list[Item]:
    case = system.forces.case
    return [
        *point_loads(story, case, "unit" if system.virtual else "load", body),
        *load_bands(story, case, body.segments, cut),
    ]


def _inner_redundants(story: Story, system: System) -> Iterator[ForceArrow | CoupleArrow]:
    for link in system.statics.bodies.links if system.kind == "redundant" else ():
        if link.redundant and len(link.pulls) == 2 and system.statics.values[link]:
            yield from inner_redundant(story, link, *_size(story, system, link, link.pulls[0]))


def whole_scene(story: Story, system: System, unknown: Collection[Link], marks: Iterable[Item] = ()) -> Scene:
    """The structure with reactions for its supports. `marks` show where it is released."""
    segments, whole = story.layout.segments, story.planner.whole
    released = () if system.kind == "real" else story.solution.statics.redundants
    return Scene(
        (
            *member_lines(story, segments, faces=True, cut=released),
            *joints(story, segments),
            *marks,
            *_loaded(story, system, whole.body),
            *_pulls(story, system, whole.pulls, unknown, solved=True),
            *_inner_redundants(story, system),
            *(whole_dimensions(story) if system is story.base else ()),
        )
    )


def _outline(story: Story, body: Body) -> list[Item]:
    """A body's members, the bars that lie within it, and its nodes."""
    sites, layout = set(body.sites), story.layout
    nodes = dict.fromkeys(map(node_of, body.sites))
    bars = [
        s
        for node in nodes
        for s in layout.at_node[node]
        if not s.bends and s.start is node and {node, s.end} <= sites
    ]
    segments = [*body.segments, *bars]
    drawn = {node for segment in segments for node in (segment.start, segment.end)}
    alone = (node for node in nodes if node not in drawn)
    return [
        *member_lines(story, segments),
        *joints(story, segments),
        *(
            Joint(
                point(story, node.at),
                Name(node.name),
                "plain" if any(s.bends for s in layout.at_node[node]) else "pin",
            )
            for node in alone
        ),
    ]


def part_scene(story: Story, system: System, free: FreeBody, unknown: Collection[Link]) -> Scene:
    nodes = dict.fromkeys(map(node_of, free.body.sites))
    return Scene(
        (
            *_outline(story, free.body),
            *_loaded(story, system, free.body),
            *_pulls(story, system, free.pulls, unknown),
            *chains(story, nodes, units=False),
        ),
        "small",
    )


def cut_scene(story: Story, system: System, cut: Cut) -> Scene:
    segment, writer = cut.segment, story.writer
    origin, share = (0.0, KEPT) if cut.way > 0 else (1.0, 1 - KEPT)
    at, variable = along(story, segment, share), story.symbols.variable(segment)
    level = story.problem.kind == "beam"
    items: list[Item] = [
        *_outline(story, cut.side),
        MemberLine(track(story, segment, *sorted((origin, share))), face=not level),
        Joint(at, Name(story.symbols.cut_point), "cut"),
        *_loaded(story, system, cut.side, cut),
        *_pulls(story, system, cut.pulls),
        *_forces_before(story, system, cut),
        *chains(story, dict.fromkeys(map(node_of, cut.side.sites)), units=False),
        CoupleArrow(at, cut.way, story.letter(system, "m"), "internal"),
    ]
    if level:
        left, right = sorted((point(story, cut.origin.at), at))
        items.append(Dimension(left, right, variable))
    else:
        items.append(Coordinate(track(story, segment, origin, share), variable, whole=True))
    reach = KEPT * writer.at(segment.extent.value)
    for action in story.actions(system)[1:]:
        axis = cut.axis(action)
        way = (-axis.x.numeric(writer.sample)(reach), -axis.y.numeric(writer.sample)(reach))
        items.append(ForceArrow(at, way, story.letter(system, action), "internal", pulls=True))
    return Scene(tuple(items), "small")


def _forces_before(story: Story, system: System, cut: Cut) -> Iterator[Item]:
    """The shear and moment that stand for the rest of a long beam."""
    if cut.follows is None:
        return
    writer = story.writer
    if moment := system.forces.at_end(cut.follows, cut.origin, "m"):
        sense = writer.sign(moment)
        yield CoupleArrow(
            point(story, cut.origin.at), -sense, writer.quantity(moment * sense, MOMENT), "internal"
        )
    if shear := system.forces.at_end(cut.follows, cut.origin, "v"):
        sense = writer.sign(shear)
        yield force_arrow(story, cut.origin, UP * sense, writer.quantity(shear * sense, FORCE), "internal")


def bar_forces_scene(story: Story, system: System, known: Collection[Link]) -> Scene:
    """A truss that carries the forces that were found."""
    writer, statics, items = story.writer, system.statics, list[Item]()
    for link in statics.bodies.links:
        if isinstance(bar := link.source, Segment):
            value, label = statics.values[link], None
            if link in known:
                sign = story.problem.order.sign(value)
                label = writer.number(value * (sign or 1))
                label = Marked(label, "T" if sign > 0 else "C") if sign else label
            items.append(MemberLine(track(story, bar), "bar" if link in known else "faint", label))
    reactions = [(link, pull) for link, pull in story.planner.whole.pulls if link in known]

    # A support whose reactions were not needed stays in place.
    found = [link.source for link, _ in reactions if isinstance(link.source, Restraint)]
    standing = {
        link.source.node
        for link, _ in story.planner.whole.pulls
        if isinstance(link.source, Restraint) and link not in known
    }
    arrows = _loaded(story, system, story.planner.whole.body)
    arrows += _pulls(story, system, [(link, pull) for link, pull in reactions if pull.site not in standing])
    removed = [restraint for restraint in found if restraint.node not in standing]
    return Scene((*items, *joints(story, story.layout.segments), *supports(story, removed), *arrows))
