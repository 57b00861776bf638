"""The count of unknowns against equations, as it is made by hand."""

from __future__ import annotations

from dataclasses import dataclass

from reportgen.mechanics.layout import Layout
from reportgen.model.structure import Node


@dataclass(frozen=True)
class Count:
    """The degree is bars + reactions + 3 rings − (3 pieces + 2 pins + releases).

    A piece is a set of bending members that hang together, and a pin is a node that only bars meet.
    """

    bars: int
    reactions: int
    rings: int
    pieces: int
    pins: int
    releases: int


def count_of(layout: Layout, held: bool) -> Count:
    """`held` adds the reaction that is imagined against a free slide."""
    restraints = layout.problem.restraints
    fixed = {restraint.node for restraint in restraints if restraint.direction is None}
    piece_of: dict[Node, Node] = {}
    releases = 0
    for node in layout.nodes:
        bending = [segment for segment in layout.at_node[node] if segment.bends]
        if hinged := sum(segment.hinged_at(node) for segment in bending):
            releases += hinged - (hinged == len(bending) and node not in fixed)
        waiting = [node] if bending and node not in piece_of else []
        while waiting:
            piece_of[reached := waiting.pop()] = node
            onward = (segment.other(reached) for segment in layout.at_node[reached] if segment.bends)
            waiting += [other for other in onward if other not in piece_of]
    pieces = len(set(piece_of.values()))
    rings = len(layout.bending) - len(piece_of) + pieces
    pins = [node for node in layout.nodes if node not in piece_of]
    return Count(
        len(layout.bars),
        len(restraints) + held,
        rings,
        pieces,
        len(pins),
        releases + len(fixed.intersection(pins)),
    )
