"""Dimension lines."""

from __future__ import annotations

from collections.abc import Collection, Iterator
from itertools import groupby, pairwise
from typing import Literal

from reportgen.exact import Exact
from reportgen.figures.scene import Dimension
from reportgen.formula.build import equal, grouped, whole
from reportgen.formula.tree import Product
from reportgen.model.structure import Node
from reportgen.sheet.scenes.structure import along, point
from reportgen.sheet.story import Story
from reportgen.sheet.symbols import valued
from reportgen.sheet.writer import LENGTH

# In a longer chain, equal neighbours are written once, as 12 × 3 m.
_MOST_LINKS = 10


def chains(story: Story, nodes: Collection[Node], units: bool = True) -> Iterator[Dimension]:
    ways: tuple[Literal["horizontal", "vertical"], ...] = ("horizontal", "vertical")
    for axis, way in enumerate(ways):
        # Of the nodes on one line, the lowest or leftmost stands for all.
        lines: dict[float, Node] = {}
        for node in sorted(nodes, key=lambda node: point(story, node.at)[1 - axis]):
            lines.setdefault(round(point(story, node.at)[axis], 12), node)
        gaps = list(pairwise(lines[place] for place in sorted(lines)))
        lengths = [(b.at - a.at).y if axis else (b.at - a.at).x for a, b in gaps]
        runs = [[index] for index in range(len(gaps))]
        if len(gaps) > _MOST_LINKS:
            runs = [list(run) for _, run in groupby(range(len(gaps)), key=lengths.__getitem__)]
        for run in runs:
            length = lengths[run[0]]
            label = story.writer.stated(length, LENGTH) if units else story.writer.number(length)
            if len(run) > 1:
                label = Product((whole(len(run)), grouped(label)), "×")
            yield Dimension(point(story, gaps[run[0]][0].at), point(story, gaps[run[-1]][1].at), label, way)


def radii(story: Story) -> Iterator[Dimension]:
    seen: list[tuple[tuple[float, float], Exact]] = []
    for segment in story.layout.bending:
        if (circle := segment.member.circle) and (point(story, circle.centre), circle.radius) not in seen:
            seen.append((point(story, circle.centre), circle.radius))
            label = story.writer.stated(circle.radius, LENGTH)
            if not circle.radius.symbols:
                label = equal(valued(story.symbols.free("R"), circle.radius.at()), label)
            yield Dimension(seen[-1][0], along(story, segment, 0.4), label, "radius")


def whole_dimensions(story: Story) -> list[Dimension]:
    circles = (member.circle for member in story.problem.members if member.circle)
    centres = [Node("", circle.centre) for circle in circles]
    return [*chains(story, [*story.layout.nodes, *centres]), *radii(story)]
