"""The deflected shape, with the asked-for movements marked on it."""

from __future__ import annotations

from typing import Literal

from reportgen.figures.scene import Deflected, Point, Scene
from reportgen.formula.tree import Formula, Symbol
from reportgen.mechanics.deformation import deflected_shape
from reportgen.mechanics.layout import Segment
from reportgen.model import questions as ask
from reportgen.model.structure import Node
from reportgen.sheet.scenes.structure import faint_structure, point, supports, track
from reportgen.sheet.story import Story

# By segment, share of its length and whether it is a rotation: the label, and the component that is meant.
_Marks = dict[tuple[Segment, float, bool], tuple[Formula, Point | None]]


def deflected_scene(story: Story, size: Literal["full", "half"]) -> Scene | None:
    shape, settlement = deflected_shape(story.solution), story.solution.imposed.settlement
    if not any(story.solution.real.unknowns.values()) and not story.solution.imposed:
        return None
    if not any(move for moves in shape.values() for move in moves):
        return None
    # A support that has moved is left out, since the shape would pass through its symbol.
    gone = [each for each in story.problem.restraints if any(each.node is moved.node for moved in settlement)]
    items, marks = [*faint_structure(story), *supports(story, gone)], _settlements(story) | _asked(story)
    for segment, moves in shape.items():
        own = [(share, turns, *mark) for (where, share, turns), mark in marks.items() if where is segment]
        labels, rotations = (
            tuple((share, label) for share, turns, label, _ in own if turns == kind) for kind in (False, True)
        )
        axes = tuple((share, axis) for share, _, _, axis in own if axis)
        moved = tuple((move.real, move.imag) for move in moves)
        items.append(Deflected(track(story, segment), moved, labels, rotations, axes))
    return Scene(tuple(items), size)


def _settlements(story: Story) -> _Marks:
    return {
        (*_end(story.layout.at_node[each.node][0], each.node), False): (
            Symbol("δ", "s"),
            point(story, each.direction.vector),
        )
        for each in story.solution.imposed.settlement
        if each.direction
    }


def _asked(story: Story) -> _Marks:
    marks: _Marks = {}
    for question in story.problem.questions:
        for _, target in () if question.inverse else question.parts:
            if (place := _place_of(story, target)) is None:
                continue
            key = (*place, isinstance(target, ask.Rotation))
            if not isinstance(target, ask.Deflection):
                marks[key] = story.symbols.target(target), None
            elif question.resultant or key in marks:
                # Two components of one movement are marked as the whole of it.
                marks[key] = story.symbols.resultant(target), None
            else:
                marks[key] = story.symbols.target(target), point(story, target.direction.vector)
    return marks


def _place_of(story: Story, target: ask.Target) -> tuple[Segment, float] | None:
    layout = story.layout
    if isinstance(target, ask.LargestDeflection):
        largest = story.solution.curves[target].largest
        segment = largest.piece.segment
        return segment, story.writer.at(largest.x) / story.writer.at(segment.length)
    if not isinstance(target, ask.Deflection | ask.Rotation):
        return None
    node = layout.node_at(target.place)
    meeting = layout.at_node[node]
    if isinstance(target, ask.Rotation):
        rigid = [each for each in meeting if each.bends and not each.hinged_at(node)]
        meeting = [*filter(None, [layout.hinged_end(target.place)]), *rigid]
    return _end(meeting[0], node) if meeting else None


def _end(segment: Segment, node: Node) -> tuple[Segment, float]:
    return segment, 0.0 if segment.start is node else 1.0
