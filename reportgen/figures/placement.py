"""Find each label a place where it touches nothing.

Its own spots come first, then one that a neighbour can give up, and last a place further out on a leader.
"""

from __future__ import annotations

import math
from collections.abc import Iterator

from reportgen.figures.canvas import Canvas, Rank, Request
from reportgen.figures.ink import GREY, Label, Pen
from reportgen.figures.obstacles import Entry, Obstacles
from reportgen.figures.plane import Box, box_at, heading, unit
from reportgen.figures.spots import off

CLEARANCE = 1.3
_LEADER = Pen(GREY, 0.4)
_LEADER_LENGTHS = (11.0, 17.0, 25.0, 35.0, 48.0, 64.0, 84.0)
_LEADER_DIRECTIONS = [heading(quarter + turn) for turn in (45, 68, 22, 90) for quarter in (0, 90, 180, 270)]
# A figure with more leaders than this is a thicket, so from then on they are kept for loads.
_MOST_LEADERS = 12
# With this many labels stranded, moving neighbours aside costs minutes and gains little.
_HOPELESS = 40


def place_labels(canvas: Canvas) -> None:
    """Place every label asked for so far."""
    requests, canvas.requests = sorted(canvas.requests, key=lambda request: request.rank), []
    seating = _Seating(canvas)
    stranded: list[Request] = []
    for request in requests:
        if not (seating.seat(request) or (len(stranded) < _HOPELESS and seating.squeeze(request))):
            stranded.append(request)
    for _, label in seating.seated.values():
        canvas.write(label)
    canvas.omitted += [
        request for request in stranded if request.rank < Rank.SPARE and not _lead(canvas, request)
    ]


class _Seating:
    """Labels at their own spots, which may still be moved."""

    def __init__(self, canvas: Canvas) -> None:
        self._canvas = canvas
        self._taken = Obstacles()
        self.seated: dict[Entry, tuple[Request, Label]] = {}

    def seat(self, request: Request, within: float = math.inf) -> bool:
        for label in _candidates(self._canvas, request):
            if _distance(request, label) < within and not self._taken.hit(
                label.box.grown(CLEARANCE), label.along
            ):
                self._add(request, label)
                return True
        return False

    def squeeze(self, request: Request) -> bool:
        """Take a spot from one neighbour that has another to go to."""
        for label in _candidates(self._canvas, request):
            rivals = set(self._taken.meeting(label.box.grown(CLEARANCE), label.along))
            if len(rivals) == 1:
                rival = self._remove(rivals.pop())
                entry = self._add(request, label)
                if self.seat(rival[0], _distance(*rival) + (6 if rival[0].rank < request.rank else 30)):
                    return True
                self._remove(entry)
                self._add(*rival)
        return False

    def _add(self, request: Request, label: Label) -> Entry:
        entry = self._taken.add_box(label.room, label.along)
        self.seated[entry] = request, label
        return entry

    def _remove(self, entry: Entry) -> tuple[Request, Label]:
        self._taken.remove(entry)
        return self.seated.pop(entry)


def _candidates(canvas: Canvas, request: Request) -> Iterator[Label]:
    """The spots that are clear of ink, with those on a diagram's shading last."""
    half = _half_size(request)
    shaded = []
    for centre in request.spots(half):
        box = box_at(centre, half)
        if _is_free(canvas, box, request.along):
            label = Label(request.lettering, request.size, box, request.colour, request.along)
            if canvas.shading.hit(box):
                shaded.append(label)
            else:
                yield label
    yield from shaded


def _lead(canvas: Canvas, request: Request) -> bool:
    essential = request.rank <= Rank.LOAD
    if canvas.leaders >= _MOST_LEADERS and not essential:
        return False
    half, anchor = _half_size(request), request.anchor
    best: tuple[float, Box, complex, complex] | None = None
    for length in _LEADER_LENGTHS[: None if essential else 5]:
        if best is not None and best[0] <= length:
            break
        for direction in _LEADER_DIRECTIONS:
            box = _into_window(canvas, box_at(off(anchor, direction, half, length), half))
            if not _is_free(canvas, box):
                continue
            end = _nearest(box.grown(CLEARANCE), anchor)
            start, way = anchor + unit(end - anchor) * 1.5, unit(end - anchor)
            if canvas.lettered.hit(box_at((start + end) / 2, complex(abs(end - start) / 2, 0.1)), way):
                continue
            cost = abs(end - anchor) + 9 * canvas.obstacles.crossings(anchor + way * 4, end)
            if best is None or cost < best[0]:
                best = cost, box, start, end
    if best is None:
        return False
    canvas.line(best[2:], _LEADER)
    canvas.write(Label(request.lettering, request.size, best[1], request.colour))
    canvas.leaders += 1
    return True


def _distance(request: Request, label: Label) -> float:
    return abs(_nearest(label.bounds, request.anchor) - request.anchor)


def _half_size(request: Request) -> complex:
    ink = request.lettering.ink
    return complex(ink.width, ink.height) * request.size / 2


def _is_free(canvas: Canvas, box: Box, along: complex = 1) -> bool:
    left, right = canvas.window
    return (
        left - 1e-6 <= box.left
        and box.right <= right + 1e-6
        and not canvas.obstacles.hit(box.grown(CLEARANCE), along)
    )


def _into_window(canvas: Canvas, box: Box) -> Box:
    left, right = canvas.window
    return box.moved(max(0.0, left - box.left) + min(0.0, right - box.right))


def _nearest(box: Box, point: complex) -> complex:
    return complex(min(max(point.real, box.left), box.right), min(max(point.imag, box.bottom), box.top))
