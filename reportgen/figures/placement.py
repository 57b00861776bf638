"""Find each label a place where it touches nothing: its own spots first, then further out on a leader."""

from __future__ import annotations

from reportgen.figures.canvas import Canvas, Rank, Request
from reportgen.figures.ink import GREY, Label, Pen
from reportgen.figures.plane import Box, box_at, heading, unit
from reportgen.figures.spots import off

CLEARANCE = 1.3
_LEADER = Pen(GREY, 0.4)
_LEADER_LENGTHS = (11.0, 17.0, 25.0, 35.0, 48.0, 64.0, 84.0)
_LEADER_DIRECTIONS = [heading(quarter + turn) for turn in (45, 68, 22, 90) for quarter in (0, 90, 180, 270)]
# A figure with more leaders than this is a thicket, so from then on they are kept for loads.
_MOST_LEADERS = 12


def place_labels(canvas: Canvas) -> None:
    """Place every label asked for so far."""
    requests, canvas.requests = sorted(canvas.requests, key=lambda request: request.rank), []
    stranded = [request for request in requests if not _place(canvas, request)]
    canvas.omitted += [request for request in stranded if not _lead(canvas, request)]


def _place(canvas: Canvas, request: Request) -> bool:
    half = _half_size(request)
    for centre in request.spots(half):
        box = box_at(centre, half)
        if _is_free(canvas, box):
            canvas.write(Label(request.lettering, request.size, box, request.colour))
            return True
    return False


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
            start = anchor + unit(end - anchor) * 1.5
            if canvas.lettered.crossings(start, end):
                continue
            cost = abs(end - anchor) + 9 * canvas.obstacles.crossings(anchor + unit(end - anchor) * 4, end)
            if best is None or cost < best[0]:
                best = cost, box, start, end
    if best is None:
        return False
    canvas.line(best[2:], _LEADER)
    canvas.write(Label(request.lettering, request.size, best[1], request.colour))
    canvas.leaders += 1
    return True


def _half_size(request: Request) -> complex:
    ink = request.lettering.ink
    return complex(ink.width, ink.height) * request.size / 2


def _is_free(canvas: Canvas, box: Box) -> bool:
    left, right = canvas.window
    return (
        left - 1e-6 <= box.left
        and box.right <= right + 1e-6
        and not canvas.obstacles.hit(box.grown(CLEARANCE))
    )


def _into_window(canvas: Canvas, box: Box) -> Box:
    left, right = canvas.window
    shift = max(0.0, left - box.left) + min(0.0, right - box.right)
    return box._replace(left=box.left + shift, right=box.right + shift)


def _nearest(box: Box, point: complex) -> complex:
    return complex(min(max(point.real, box.left), box.right), min(max(point.imag, box.bottom), box.top))
