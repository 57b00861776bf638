"""Diagrams of moment, shear and axial force."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Sequence

from reportgen.figures.canvas import Canvas, Rank
from reportgen.figures.course import Course
from reportgen.figures.ink import ARROWS, BLACK, JOINTS, SHADING, TINTS, Pen, Shape
from reportgen.figures.plane import key_of
from reportgen.figures.scene import Plot
from reportgen.figures.spots import COMPASS, around
from reportgen.figures.symbols.curves import Curve
from reportgen.figures.symbols.values import label_values

# A beam's diagram is so tall from its lowest to its highest value, and no ordinate is taller than the second.
_BEAM_RANGE, _BEAM_ORDINATE = 42.0, 32.0
_FRAME_ORDINATE = 24.0
_DOT = Pen(None, fill=BLACK, layer=JOINTS)


def draw_plots(canvas: Canvas, plots: Sequence[Plot]) -> None:
    if not plots:
        return
    courses = [canvas.projection.course(plot.track) for plot in plots]
    scale = _scale(canvas, plots, courses)
    curves = [Curve(plot, course, scale) for plot, course in zip(plots, courses, strict=True)]
    for curve in curves:
        _draw_curve(canvas, curve)
    _draw_ends(canvas, curves)
    label_values(canvas, curves)


def _scale(canvas: Canvas, plots: Sequence[Plot], courses: Sequence[Course]) -> float:
    values = [
        value * (1 if course.left(0.5).imag >= 0 else -1)
        for plot, course in zip(plots, courses, strict=True)
        for row in (plot.values, *plot.dividers)
        for value in row
    ]
    peak = max(map(abs, values))
    if peak == 0:
        return 0.0
    if canvas.projection.is_beam:
        return min(_BEAM_ORDINATE / peak, _BEAM_RANGE / (max(0, *values) - min(0, *values)))
    body = canvas.projection.body
    return min(_FRAME_ORDINATE, max(14.0, 0.2 * max(body.width, body.height))) / peak


def _draw_curve(canvas: Canvas, curve: Curve) -> None:
    plot, course = curve.plot, curve.course
    base = course.points()
    if not canvas.members.lines_near(course.at(0.5)):
        canvas.line(base, Pen(BLACK, 0.8))
    if any(plot.values):
        tips = curve.trace(plot.values)
        canvas.shapes.append(
            Shape([*tips, *reversed(base)], Pen(None, fill=TINTS[plot.role], layer=SHADING), True)
        )
        canvas.line(tips, curve.pen)
        steps = max(1, round(course.length / 7))
        for step in range(steps + 1):
            if abs(curve.tip(step / steps) - course.at(step / steps)) > 3:
                canvas.shading.add_line(course.at(step / steps), curve.tip(step / steps), 0.0)
    for divider in plot.dividers:
        canvas.line(curve.trace(divider), Pen(BLACK, 0.5, (2.4, 1.6)))
    for fraction in plot.ordinates:
        canvas.line((course.at(fraction), curve.tip(fraction)), Pen(BLACK, 1.2, layer=ARROWS))
    for fraction, value, label in plot.centroids:
        point = curve.ordinate(fraction, value)
        canvas.circle(point, 1.5, _DOT)
        canvas.request(label, point, around(point, COMPASS[::-1], (3.5, 6.0)), Rank.VALUE, size=0.85)


def _draw_ends(canvas: Canvas, curves: Sequence[Curve]) -> None:
    """Close each diagram: a jump is part of its outline, and the ordinate under a kink is a hairline."""
    meetings: defaultdict[tuple[object, ...], list[tuple[Curve, int]]] = defaultdict(list)
    for curve in curves:
        for end in (0, 1):
            line = curve.course.tangent(end) ** 2
            meetings[key_of(curve.course.at(end)), key_of(line * 20), curve.plot.role].append((curve, end))
    for meeting in meetings.values():
        curve, end = meeting[0]
        base, tips = curve.course.at(end), [curve.tip(end) for curve, end in meeting]
        other = tips[1] if len(tips) > 1 else base
        if abs(other - tips[0]) > 0.2:
            canvas.line((other, tips[0]), curve.pen)
        if len(tips) > 1 and abs(tips[0] - base) > 0.2:
            canvas.line((base, tips[0]), Pen(curve.pen.colour, 0.35))
