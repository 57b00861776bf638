"""What can be seen without equations: bars that carry nothing, and symmetry."""

from __future__ import annotations

from collections import Counter
from dataclasses import dataclass

from reportgen.exact import Exact
from reportgen.mechanics.equilibrium import Forces
from reportgen.mechanics.layout import Segment
from reportgen.mechanics.working.bodies import Bodies, Link
from reportgen.model.geometry import Vector
from reportgen.model.structure import Node


@dataclass(frozen=True)
class IdleBars:
    """Two bars alone at an unloaded joint, or one whose joint has all its other forces on one line."""

    joint: Node
    bars: tuple[Link, ...]


def idle_bars(bodies: Bodies, forces: Forces, known_zero: set[Link]) -> list[IdleBars]:
    layout, zero, found = bodies.layout, set(known_zero), list[IdleBars]()
    loads: dict[Node, list[Vector]] = {}
    for force in forces.case.forces:
        loads.setdefault(force.node, []).append(force.direction)
    waiting = [node for node in layout.nodes if not bodies.segments_at[node]][::-1]
    while waiting:
        joint = waiting.pop()
        pulls = [
            (link, pull.direction)
            for link, pull in bodies.pulls_at[joint]
            if link not in zero and pull.direction
        ]
        idle = []
        for link, direction in pulls:
            others = [way for other, way in pulls if other is not link] + loads.get(joint, [])
            in_line = not others or (
                direction.cross(others[0]) and not any(others[0].cross(way) for way in others)
            )
            if isinstance(link.source, Segment) and link.redundant is None and in_line:
                idle.append(link)
        if idle:
            found.append(IdleBars(joint, tuple(idle)))
            zero.update(idle)
            ends = (pull.site for link in idle for pull in link.pulls if pull.site is not joint)
            waiting += [end for end in ends if isinstance(end, Node) and not bodies.segments_at[end]]
    return found


def symmetric(forces: Forces, first: Node, second: Node) -> bool:
    """Whether vertical loads, and no others, stand alike on either side of the middle of two supports."""
    case, twice = forces.case, first.at.x + second.at.x
    if case.couples or case.redundants or any(force.direction.x for force in case.forces):
        return False
    loads = Counter[tuple[Exact, ...]]()
    mirrored = Counter[tuple[Exact, ...]]()
    for force in case.forces:
        loads[force.node.at.x, force.size * force.direction.y] += 1
        mirrored[twice - force.node.at.x, force.size * force.direction.y] += 1
    edges: dict[Exact, Exact] = {}
    for segment, patches in case.patches.items():
        for patch in patches:
            if (
                patch.direction.x
                or not segment.chord.x
                or patch.intensity.degree
                or (segment.member.circle and not patch.load.projected)
            ):
                return False
            # A uniform load is known by the steps in its intensity over the horizontal.
            step = (patch.intensity * patch.share * patch.direction.y).integral(
                segment.extent
            ) / segment.chord.x
            for x, change in ((segment.start.at.x, step), (segment.end.at.x, -step)):
                edges[x] = edges.get(x, Exact()) + change
    return loads == mirrored and all(edges.get(twice - x, Exact()) == -change for x, change in edges.items())
