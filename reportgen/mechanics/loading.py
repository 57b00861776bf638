"""Load cases on the cut structure: the real one, and the unit load of each question."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import cached_property

from reportgen.exact import ONE, ZERO, Exact
from reportgen.mechanics.layout import Layout, Segment
from reportgen.mechanics.profile import Field, Profile
from reportgen.model.geometry import Vector
from reportgen.model.loads import Couple, DistributedLoad, Misfit, PointLoad, Settlement, Temperature
from reportgen.model.problem import Redundant
from reportgen.model.questions import Approach, BarRotation, Deflection, Displacement
from reportgen.model.structure import Node, Restraint


@dataclass(frozen=True)
class NodeForce:
    """A force along a unit vector, whose angle is kept if the user gave one."""

    node: Node
    size: Exact
    direction: Vector
    degrees: Exact | None = None


@dataclass(frozen=True)
class NodeCouple:
    """A counterclockwise couple on a node, or on the hinged end of a segment there."""

    node: Node
    size: Exact
    end: Segment | None = None


@dataclass(frozen=True)
class Patch:
    """A distributed load over one whole segment.

    `intensity` is as the user gave it, and `share` is what it acts on for each unit of the variable.
    """

    load: DistributedLoad
    intensity: Profile
    share: Profile
    direction: Field


@dataclass(frozen=True, eq=False)
class LoadCase:
    """`redundants` holds the value of each released action that is not zero."""

    forces: tuple[NodeForce, ...] = ()
    couples: tuple[NodeCouple, ...] = ()
    patches: Mapping[Segment, list[Patch]] = field(default_factory=dict)
    redundants: Mapping[Redundant, Exact] = field(default_factory=dict)

    def __bool__(self) -> bool:
        return bool(self.forces or self.couples or self.patches or self.redundants)

    @cached_property
    def carried(self) -> dict[Segment, tuple[Field, Profile]]:
        """The resultant of each segment's own load from its start up to a section, and its moment there."""
        carried = {}
        for segment, patches in self.patches.items():
            densities = [patch.direction * (patch.intensity * patch.share) for patch in patches]
            density = sum(densities[1:], densities[0])
            resultant = density.mapped(Profile.accumulated)
            carried[segment] = (
                resultant,
                segment.path.cross(resultant) - segment.path.cross(density).accumulated(),
            )
        return carried


@dataclass
class Imposed:
    """Deformations that no force causes. `gradient` is the positive face's rise less the other's."""

    rise: dict[Segment, Exact] = field(default_factory=dict)
    gradient: dict[Segment, Exact] = field(default_factory=dict)
    misfit: dict[Segment, Exact] = field(default_factory=dict)
    settlement: dict[Restraint, Exact] = field(default_factory=dict)

    def __bool__(self) -> bool:
        return bool(self.rise or self.gradient or self.misfit or self.settlement)

    def strain(self, segment: Segment) -> Exact:
        thermal = segment.member.section.alpha * self.rise[segment] if segment in self.rise else ZERO
        return thermal + self.misfit[segment] / segment.length if segment in self.misfit else thermal

    def curvature(self, segment: Segment) -> Exact:
        section = segment.member.section
        return (
            section.alpha * self.gradient[segment] / section.depth
            if section.depth and segment in self.gradient
            else ZERO
        )


def real_loads(layout: Layout) -> LoadCase:
    forces, couples, patches = [], [], dict[Segment, list[Patch]]()
    for load in layout.problem.loads:
        if isinstance(load, PointLoad) and load.size.value:
            direction = load.direction
            forces.append(
                NodeForce(layout.node_at(load.place), load.size.value, direction.vector, direction.degrees)
            )
        elif isinstance(load, Couple) and load.size.value:
            place = load.place
            couples.append(
                NodeCouple(layout.node_at(place), load.size.value * load.turn, layout.hinged_end(place))
            )
        elif isinstance(load, DistributedLoad):
            for segment, patch in _patches(layout, load):
                patches.setdefault(segment, []).append(patch)
    return LoadCase(tuple(forces), tuple(couples), patches)


def _patches(layout: Layout, load: DistributedLoad) -> list[tuple[Segment, Patch]]:
    sample, patches = layout.problem.sample, []
    for stretch in load.stretches:
        low, high = stretch.start.decimal(sample), stretch.end.decimal(sample)
        for segment in layout.of_member[stretch.member]:
            if not low < (segment.offset + segment.length / 2).decimal(sample) < high:
                continue
            along = Profile.of(*stretch.intensity).shifted(segment.offset)
            intensity = Profile((shape, c * segment.scale ** shape[0]) for shape, c in along.terms.items())
            direction = Field.of(load.direction.vector) if load.direction else segment.tangent.left * -1
            share = Profile.of(segment.scale)
            if load.projected:
                share *= segment.tangent.cross(direction)
                share *= 1 if share.numeric(sample)(segment.extent.value.at(sample) / 2) > 0 else -1
            if intensity and share:
                patches.append((segment, Patch(load, intensity, share, direction)))
    return patches


def imposed_deformations(layout: Layout) -> Imposed:
    imposed = Imposed()

    def add(table: dict[Segment, Exact], segment: Segment, value: Exact) -> None:
        if summed := table.pop(segment, ZERO) + value:
            table[segment] = summed

    for load in layout.problem.loads:
        if isinstance(load, Temperature):
            for segment in (segment for member in load.members for segment in layout.of_member[member]):
                add(imposed.rise, segment, (load.positive_face + load.negative_face) / 2)
                add(imposed.gradient, segment, load.positive_face - load.negative_face)
        elif isinstance(load, Misfit):
            segments = [segment for member in load.run.members for segment in layout.of_member[member]]
            whole = sum((segment.length for segment in segments), ZERO)
            for segment in segments:
                add(imposed.misfit, segment, load.excess.value * (segment.length / whole))
        elif isinstance(load, Settlement):
            for restraint in (each for each in layout.problem.restraints if each.node is load.node):
                along = Exact(load.turn if restraint.direction is None else 0)
                if restraint.direction and load.direction:
                    along = restraint.direction.vector.dot(load.direction.vector)
                if moved := imposed.settlement.pop(restraint, ZERO) + load.size.value * along:
                    imposed.settlement[restraint] = moved
    return imposed


def unit_load(layout: Layout, target: Displacement) -> LoadCase:
    """The loads that do work on the displacement asked for, and on nothing else."""
    if isinstance(target, Deflection):
        direction = target.direction
        return LoadCase((NodeForce(layout.node_at(target.place), ONE, direction.vector, direction.degrees),))
    if isinstance(target, Approach):
        chord = target.second.at - target.first.at
        toward = chord / chord.length(layout.problem.order)
        return LoadCase((NodeForce(target.first, ONE, toward), NodeForce(target.second, ONE, -toward)))
    if isinstance(target, BarRotation):
        bar = target.bar
        across = (bar.end.at - bar.start.at).left * target.turn / bar.length
        return LoadCase(
            (NodeForce(bar.start, 1 / bar.length, -across), NodeForce(bar.end, 1 / bar.length, across))
        )
    place = target.place
    return LoadCase(
        couples=(NodeCouple(layout.node_at(place), Exact(target.turn), layout.hinged_end(place)),)
    )
