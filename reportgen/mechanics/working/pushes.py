"""The forces on a free body as a person lists them: each distributed load as one or two resultants."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from fractions import Fraction

from reportgen.exact import Exact, Sample, total
from reportgen.mechanics.layout import Segment
from reportgen.mechanics.loading import LoadCase, Patch
from reportgen.mechanics.profile import UNIT, VARIABLE, Extent, Field, Profile
from reportgen.mechanics.working.bodies import Bodies, Body, Link, Pull, node_of
from reportgen.model.geometry import RIGHT, UP, Vector
from reportgen.model.loads import DistributedLoad
from reportgen.model.structure import Node

HALF = Profile.of(Exact(Fraction(1, 2)))


@dataclass(frozen=True)
class Push:
    """A force, or with no direction a counterclockwise couple, whose size is a product as it is written.

    An `unknown` link multiplies the size.
    """

    size: tuple[Profile, ...]
    direction: Vector | None
    at: Field
    degrees: Exact | None = None
    unknown: Link | None = None


@dataclass(frozen=True)
class Spread:
    """A load with no simple resultant: `weight` at `path`, both in a variable that runs up to `upper`."""

    weight: Profile
    direction: Vector
    path: Field
    upper: Profile
    curved: bool


def link_push(link: Link, pull: Pull, size: Exact, unknown: bool) -> Push:
    restraint = getattr(link.source, "direction", None)
    size = size * (pull.turn or 1)
    at = Field.of(node_of(pull.site).at)
    return Push(
        (Profile.of(size),), pull.direction, at, restraint and restraint.degrees, link if unknown else None
    )


def point_loads(bodies: Bodies, body: Body, case: LoadCase) -> Iterator[Push]:
    sites = set(body.sites)
    for force in case.forces:
        if force.node in sites:
            yield Push((Profile.of(force.size),), force.direction, Field.of(force.node.at), force.degrees)
    for couple in case.couples:
        if bodies.site(couple.end, couple.node) in sites:
            yield Push((Profile.of(couple.size),), None, Field.of(couple.node.at))


def loaded_runs(
    case: LoadCase, segments: Iterable[Segment], sample: Sample
) -> list[list[tuple[Segment, Patch]]]:
    """The loaded ones of these segments, with straight neighbours under one load taken together."""
    runs: dict[DistributedLoad, list[list[tuple[Segment, Patch]]]] = {}
    for segment in sorted(filter(case.patches.get, segments), key=lambda each: each.start.at.at(sample)):
        for patch in case.patches[segment]:
            blocks = runs.setdefault(patch.load, [])
            if blocks and blocks[-1][-1][0].end is segment.start and not segment.member.circle:
                blocks[-1].append((segment, patch))
            else:
                blocks.append([(segment, patch)])
    return [block for blocks in runs.values() for block in blocks]


def distributed_loads(bodies: Bodies, body: Body, case: LoadCase) -> Iterator[Push | Spread]:
    sample = bodies.layout.problem.sample
    for block in loaded_runs(case, body.segments, sample):
        segment, patch = block[0]
        extent = segment.extent if len(block) == 1 else Extent(total(each.length for each, _ in block))
        yield from _resultants(_Stretch.of(segment, patch, segment.start), extent, sample)


def loads_up_to_cut(
    segment: Segment, origin: Node, case: LoadCase, sample: Sample
) -> Iterator[Push | Spread]:
    for patch in case.patches.get(segment, ()):
        yield from _resultants(_Stretch.of(segment, patch, origin), None, sample)


def seen_from(segment: Segment, origin: Node, profile: Profile) -> Profile:
    """A function of a segment, with its variable measured from either end."""
    return profile if origin is segment.start else profile.reversed(segment.extent)


def path_from(segment: Segment, origin: Node) -> Field:
    return Field.of(segment.start.at) + segment.path.mapped(lambda part: seen_from(segment, origin, part))


@dataclass(frozen=True)
class _Stretch:
    load: DistributedLoad
    intensity: Profile
    share: Profile
    direction: Field
    path: Field
    curved: bool

    @staticmethod
    def of(segment: Segment, patch: Patch, origin: Node) -> _Stretch:
        def seen(profile: Profile) -> Profile:
            return seen_from(segment, origin, profile)

        curved = segment.member.circle is not None
        path = path_from(segment, origin)
        return _Stretch(
            patch.load, seen(patch.intensity), seen(patch.share), patch.direction.mapped(seen), path, curved
        )


def _resultants(stretch: _Stretch, end: Extent | None, sample: Sample) -> Sequence[Push | Spread]:
    """The load from the origin to `end`, or with None to the cut."""

    def reached(profile: Profile) -> Profile:
        return Profile.of(profile.at(end)) if end else profile

    first, last = stretch.path.mapped(lambda part: Profile.of(part.start)), stretch.path.mapped(reached)
    load, intensity = stretch.load, stretch.intensity
    parts = [(Vector(stretch.direction.x.start, stretch.direction.y.start), UNIT)]
    if stretch.curved and load.direction is None:
        parts = [(UP, stretch.direction.y), (RIGHT, stretch.direction.x)]
    # On an arc, only a uniform load that goes by a projection has its resultant at the middle of the chord.
    simple = intensity.degree <= (0 if stretch.curved else 1)
    if not simple or (stretch.curved and load.direction and not load.projected):
        weight = intensity * stretch.share
        return [
            Spread(weight * part, way, stretch.path, reached(VARIABLE), stretch.curved) for way, part in parts
        ]
    pushes = []
    for way, part in parts:
        span = reached((stretch.share * part).accumulated())
        for size, share in _shapes(Profile.of(intensity.start), reached(intensity), sample):
            at = first + (last - first) * share
            degrees = load.direction.degrees if load.direction else None
            pushes.append(Push((*size, span), way, at, degrees))
    return pushes


def _shapes(near: Profile, far: Profile, sample: Sample) -> list[tuple[tuple[Profile, ...], Fraction]]:
    """A rectangle and a triangle, each with the share of the length at which its resultant acts."""
    falling = far.constant is not None and abs(far.start.at(sample)) < abs(near.start.at(sample))
    low, high = (far, near) if falling else (near, far)
    shapes = [((low,), Fraction(1, 2)), ((HALF, high - low), Fraction(1 if falling else 2, 3))]
    return [(size, share) for size, share in shapes if all(size)]
