"""Dimension lines. They are drawn last, in rows outside everything else."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from reportgen.figures.canvas import Canvas, Rank
from reportgen.figures.ink import BLACK, GREY, HAIRLINE, Label, Pen
from reportgen.figures.placement import CLEARANCE, place_labels
from reportgen.figures.plane import DOWN, LEFT, RIGHT, UP, Box, bounding, box_at, dot, key_of, readable, unit
from reportgen.figures.spots import beside
from reportgen.figures.symbols.arrows import MEASURE, head
from reportgen.formula.tree import Formula

_EXTENSION = Pen(GREY, 0.35)
_OVERSHOOT = 2.8
_SIZE = 0.92
_SHORTEST_PIECE = 16.0
# Half the width of the widest label that stands upright across its line.
_WIDEST_UPRIGHT = 14.0


class Measure(NamedTuple):
    """A distance to show. A `directed` one is a coordinate, with a head at its end only."""

    start: complex
    end: complex
    label: Formula
    directed: bool = False


def draw_chains(canvas: Canvas, horizontal: Sequence[Measure], vertical: Sequence[Measure]) -> None:
    sides: defaultdict[complex, list[Measure]] = defaultdict(list)
    if horizontal:
        body = canvas.projection.body
        ends = [end.imag for measure in horizontal for end in measure[:2]]
        only_coordinates = all(measure.directed for measure in horizontal)
        sides[UP if only_coordinates and body.height > 1 and min(ends) > body.top - 1 else DOWN] += horizontal
    # A chain keeps to one side. A coordinate joins it there, unless the other side is much nearer.
    for directed in (False, True):
        if chain := [measure for measure in vertical if measure.directed == directed]:
            costs = {
                side: round(_remoteness(canvas, chain, side)) - 20 * (side in sides) for side in (RIGHT, LEFT)
            }
            sides[min(costs, key=costs.__getitem__)] += chain
    for outward, measures in sides.items():
        for row in _rows(measures, outward * 1j):
            _draw_row(canvas, row, outward)


def draw_aligned(canvas: Canvas, measure: Measure) -> None:
    """A dimension parallel to its own line, on the side where it can stand closest."""
    run = measure.end - measure.start
    along = unit(run)
    normal = along * 1j if dot(along * 1j, measure.start + measure.end - 1e-3j) > 0 else along * -1j
    half = canvas.half_size(measure.label) * _SIZE
    for offset in range(11, 200, 4):
        for outward in (normal, -normal):
            start = measure.start + outward * offset
            label = box_at(start + run / 2, half).grown(CLEARANCE + 1)
            if not canvas.obstacles.hit(label) and canvas.obstacles.free_run(
                start, along, abs(run), 3
            ) >= abs(run):
                _draw_lines(canvas, [measure], outward, dot(start, outward))
                return


def _rows(measures: Sequence[Measure], along: complex) -> list[list[Measure]]:
    """Short ones go innermost, so that no extension line crosses a dimension line."""
    rows: list[list[tuple[float, float, Measure]]] = []
    for measure in sorted(
        measures, key=lambda measure: round(abs(dot(measure.end - measure.start, along)), 1)
    ):
        low, high = sorted((dot(measure.start, along), dot(measure.end, along)))
        if high - low < 0.01:
            continue
        blocked = [
            i for i, row in enumerate(rows) if any(low < b - 0.1 and a < high - 0.1 for a, b, _ in row)
        ]
        index = max(blocked, default=-1) + 1
        if index == len(rows):
            rows.append([])
        rows[index].append((low, high, measure))
    return [[measure for _, _, measure in sorted(row, key=lambda entry: entry[0])] for row in rows]


def _draw_row(canvas: Canvas, row: list[Measure], outward: complex) -> None:
    depth = 0.0
    for measure in row:
        half = canvas.half_size(measure.label) * _SIZE
        depth = max(depth, half.imag if half.real > _WIDEST_UPRIGHT else abs(dot(half, outward)))
    _draw_lines(canvas, row, outward, _level(canvas, row, outward) + max(depth + 3.2, 7.0))


def _level(canvas: Canvas, row: Sequence[Measure], outward: complex) -> float:
    """How far out the ink reaches across the length of a row."""
    span = bounding(point for measure in row for point in measure[:2]).grown(3)
    level, limit = canvas.bounds.reach(outward), span.reach(outward) - 3
    for step in (16, 4, 1.5):
        while level - step > limit and not canvas.obstacles.hit(_strip(span, outward, level - step, level)):
            level -= step
    return level


def _anchors(canvas: Canvas, row: Sequence[Measure], outward: complex) -> list[complex]:
    """The points that a row's extension lines lead to: on each line, the nearest node."""

    def line_of(point: complex) -> int:
        return key_of(point / outward)[1]

    ends = [end for measure in row for end in measure[:2]]
    nodes = canvas.nodes if abs(outward.real) == 1 else []
    nearest = {
        line_of(point): point for point in sorted([*ends, *nodes], key=lambda point: dot(point, outward))
    }
    return [nearest[line] for line in dict.fromkeys(map(line_of, ends))]


def _remoteness(canvas: Canvas, row: Sequence[Measure], outward: complex) -> float:
    level, anchors = _level(canvas, row, outward), _anchors(canvas, row, outward)
    return level - sum(dot(anchor, outward) for anchor in anchors) / len(anchors)


def _strip(span: Box, outward: complex, near: float, far: float) -> Box:
    low, high = sorted((near * (outward.real + outward.imag), far * (outward.real + outward.imag)))
    return span._replace(left=low, right=high) if outward.real else span._replace(bottom=low, top=high)


def _draw_lines(canvas: Canvas, row: list[Measure], outward: complex, level: float) -> None:
    def foot(point: complex) -> complex:
        return point + outward * (level - dot(point, outward))

    lines = [
        line
        for point in _anchors(canvas, row, outward)
        for line in _extension(canvas, foot(point), point, outward)
    ]
    for line in lines:
        canvas.line(line, _EXTENSION)
    for measure in row:
        _draw_line(canvas, measure._replace(start=foot(measure.start), end=foot(measure.end)), outward)
    place_labels(canvas)


def _extension(
    canvas: Canvas, foot: complex, point: complex, outward: complex
) -> Iterator[tuple[complex, complex]]:
    """The line from a dimension toward its point, broken where anything is in its way."""
    gone, length = 0.0, abs(foot - point) - 3
    while not gone or gone < length - _SHORTEST_PIECE:
        run = canvas.obstacles.free_run(foot - outward * gone, -outward, length - gone, 1.8)
        if not gone or run > _SHORTEST_PIECE:
            yield foot - outward * (gone or -_OVERSHOOT), foot - outward * (gone + run)
        gone += run + 6


def _draw_line(canvas: Canvas, measure: Measure, outward: complex) -> None:
    start, end, label, directed = measure
    along, length, middle = unit(end - start), abs(end - start), (start + end) / 2
    half = canvas.half_size(label) * _SIZE
    # A long label is written along its line, where that is long enough.
    reading = readable(along) if _WIDEST_UPRIGHT < half.real < length / 2 - 3 else RIGHT
    padded, across = half + 2.4 + 2.4j, along / reading
    hole = min(padded.real / max(abs(across.real), 1e-9), padded.imag / max(abs(across.imag), 1e-9))
    has_heads = length > 2 * MEASURE.length + 2
    for tip, way in ((end, along), (start, -along))[: 1 if directed else 2]:
        if has_heads or directed:
            canvas.solid([head(tip, way, MEASURE)])
        else:
            canvas.line((tip - along * (1.5 + 1.5j), tip + along * (1.5 + 1.5j)), HAIRLINE)
    box = box_at(middle, half)
    if length > 2 * (hole + MEASURE.length + 1) and not canvas.obstacles.hit(box.grown(CLEARANCE), reading):
        canvas.line((start, middle - along * hole), HAIRLINE)
        canvas.line((middle + along * hole, end), HAIRLINE)
        canvas.write(Label(canvas.lettering(label), canvas.type_size * _SIZE, box, BLACK, reading))
        return
    canvas.line((start, end), HAIRLINE)

    def spots(half: complex) -> Iterator[complex]:
        first = UP if outward == DOWN else outward
        for normal, gap in ((first, 2.8), (-first, 2.8), (outward, _OVERSHOOT + 1.8)):
            yield middle + beside(0, normal / reading, half, gap) * reading
        for tip, way in ((end, along), (start, -along)):
            yield tip + beside(0, way / reading, half, 3.0) * reading

    canvas.request(label, middle, spots, Rank.LOAD, size=_SIZE, along=reading)
