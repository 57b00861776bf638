"""Loads, as arrows that point the way they really act."""

from __future__ import annotations

from collections.abc import Collection, Iterator, Sequence
from dataclasses import replace

from reportgen.exact import Exact, total
from reportgen.figures.scene import CoupleArrow, ForceArrow, LoadBand, Note, Role, Track
from reportgen.formula.build import equal
from reportgen.formula.tree import Formula, Marked, Symbol
from reportgen.mechanics.layout import Segment
from reportgen.mechanics.loading import LoadCase, Patch
from reportgen.mechanics.profile import Extent
from reportgen.mechanics.working.bodies import Body
from reportgen.mechanics.working.cuts import Cut
from reportgen.mechanics.working.pushes import loaded_runs, seen_from
from reportgen.model.geometry import Vector
from reportgen.model.loads import Misfit, Settlement
from reportgen.model.structure import Member, Node
from reportgen.sheet.scenes.structure import along, point, toward, track
from reportgen.sheet.story import Story
from reportgen.sheet.writer import FORCE, INTENSITY, LENGTH, MOMENT, Dimensions, turn_arrow

# The share of a segment that its cut's free body shows.
KEPT = 0.7
_STEPS = 16


def force_arrow(
    story: Story,
    node: Node,
    direction: Vector,
    label: Formula | None,
    role: Role,
    degrees: Exact | None = None,
) -> ForceArrow:
    arrow = ForceArrow(point(story, node.at), point(story, direction), label, role)
    if not (direction.x and direction.y):
        return arrow
    angle = story.writer.acute(direction, degrees)
    return replace(arrow, angle=angle, slope=None if angle else story.writer.slope(direction))


def _size(story: Story, value: Exact, dimensions: Dimensions, role: Role) -> Formula:
    size = value * story.writer.sign(value)
    return (
        story.writer.stated(size, dimensions) if role == "load" else story.writer.quantity(size, dimensions)
    )


def point_loads(
    story: Story, case: LoadCase, role: Role, body: Body | None = None
) -> Iterator[ForceArrow | CoupleArrow]:
    sites, sign = set(body.sites) if body else None, story.writer.sign
    for force in case.forces:
        if sites is None or force.node in sites:
            label = _size(story, force.size, FORCE, role)
            yield force_arrow(
                story, force.node, force.direction * sign(force.size), label, role, force.degrees
            )
    for couple in case.couples:
        if sites is None or story.planner.bodies.site(couple.end, couple.node) in sites:
            side = toward(story, couple.end, couple.node) if couple.end else None
            label = _size(story, couple.size, MOMENT, role)
            yield CoupleArrow(point(story, couple.node.at), sign(couple.size), label, role, side)


def load_bands(
    story: Story, case: LoadCase, segments: Collection[Segment], cut: Cut | None = None
) -> Iterator[LoadBand]:
    """The loads on these segments, and on what a cut keeps of its own."""
    for run in loaded_runs(case, [*segments, *([cut.segment] if cut else [])], story.problem.sample):
        ends = (run[0][0], run[-1][0])
        near = 1 - KEPT if cut and cut.way < 0 and cut.segment is ends[0] else 0.0
        far = KEPT if cut and cut.way > 0 and cut.segment is ends[1] else 1.0
        yield _band(story, run, near, far, cut)


def _band(
    story: Story, run: Sequence[tuple[Segment, Patch]], near: float, far: float, cut: Cut | None
) -> LoadBand:
    (first, patch), (last, last_patch), writer = run[0], run[-1], story.writer
    start = near * writer.at(first.extent.value)
    end = writer.at(total(segment.extent.value for segment, _ in run)) - (1 - far) * writer.at(
        last.extent.value
    )
    intensity, load, steps = (
        patch.intensity.numeric(writer.sample),
        patch.load,
        _STEPS if patch.intensity.degree else 1,
    )
    if first.member.circle:
        line = track(story, first, near, far)
    else:
        line = Track(along(story, first, near), along(story, last, far))
    labels = [(0.5, _size(story, patch.intensity.start, INTENSITY, "load"))]
    if patch.intensity.degree:
        values = {0.0: patch.intensity.start, 1.0: last_patch.intensity.at(Extent(last.extent.value))}
        labels = [(share, _size(story, value, INTENSITY, "load")) for share, value in values.items() if value]
        if cut and (near or far < 1):
            own, share = (patch, 0.0) if near else (last_patch, 1.0)
            varying = writer.profile(
                seen_from(cut.segment, cut.origin, own.intensity), story.variable(cut.segment)
            )
            labels = [*(label for label in labels if label[0] != share), (share, varying)]
    return LoadBand(
        line,
        tuple(intensity(start + (end - start) * step / steps) for step in range(steps + 1)),
        point(story, load.direction.vector) if load.direction else None,
        tuple(labels) or ((0.5, Symbol("w")),),
        load.projected,
    )


def imposed_notes(story: Story) -> Iterator[Note]:
    """Changes of temperature, the misfits of single members, and settlements."""
    imposed, writer = story.solution.imposed, story.writer

    def note(member: Member, letter: str, value: Formula, side: int = 0) -> Note:
        segments = story.layout.of_member[member]
        middle = segments[len(segments) // 2]
        return Note(along(story, middle, 0.5), equal(Symbol(letter), value), track(story, middle), side)

    for member, (segment, *_) in story.layout.of_member.items():
        rise, gradient = imposed.rise.get(segment, Exact()), imposed.gradient.get(segment)
        if gradient:
            for side in (1, -1):
                yield note(member, "ΔT", writer.temperature(rise - gradient * side / 2), side)
        elif rise:
            yield note(member, "ΔT", writer.temperature(rise))
    for load in story.problem.loads:
        if isinstance(load, Misfit) and len(load.run.members) == 1 and load.excess.value:
            yield note(load.run.members[0], "δ", writer.typed(load.excess, LENGTH))
        if isinstance(load, Settlement) and load.size.value:
            sign = writer.sign(load.size.value)
            size = writer.typed(
                replace(load.size, value=load.size.value * sign), LENGTH if load.direction else (0, 0)
            )
            way = (
                writer.arrow(load.direction.vector * sign) if load.direction else turn_arrow(load.turn * sign)
            )
            yield Note(point(story, load.node.at), Marked(size, way))
