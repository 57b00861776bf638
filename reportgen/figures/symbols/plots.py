"""Diagrams of moment, shear and axial force, with each key value labelled once."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from reportgen.figures.canvas import Canvas, Rank
from reportgen.figures.course import Course
from reportgen.figures.ink import ARROWS, BLACK, COLOURS, JOINTS, SHADING, TINTS, Pen, Shape
from reportgen.figures.lettering import letter
from reportgen.figures.plane import heading, sample, thinned, unit
from reportgen.figures.scene import Plot
from reportgen.figures.spots import COMPASS, Spots, around, beside, off

# A beam's diagram is so tall from its lowest to its highest value, and no ordinate is taller than the second.
_BEAM_RANGE, _BEAM_ORDINATE = 42.0, 32.0
_FRAME_ORDINATE = 24.0
_DOT = Pen(None, fill=BLACK, layer=JOINTS)


class _Curve(NamedTuple):
    plot: Plot
    course: Course
    scale: float

    def ordinate(self, fraction: float, value: float) -> complex:
        return self.course.at(fraction) + self.course.left(fraction) * value * self.scale

    def tip(self, fraction: float) -> complex:
        return self.ordinate(fraction, sample(self.plot.values, fraction))

    def trace(self, values: Sequence[float]) -> list[complex]:
        return thinned([self.ordinate(f, sample(values, f)) for f in self.course.fractions(len(values))])

    @property
    def is_level(self) -> bool:
        return (max(self.plot.values) - min(self.plot.values)) * self.scale < 1e-6

    @property
    def pen(self) -> Pen:
        dashes = (3.6, 1.6) if self.plot.role == "unit" else ()
        return Pen(COLOURS[self.plot.role], 1.0, dashes, layer=ARROWS, rounded=not dashes)


def draw_plots(canvas: Canvas, plots: Sequence[Plot]) -> None:
    if not plots:
        return
    courses = [canvas.projection.course(plot.track) for plot in plots]
    scale = _scale(canvas, plots, courses)
    curves = [_Curve(plot, course, scale) for plot, course in zip(plots, courses, strict=True)]
    for curve in curves:
        _draw_curve(canvas, curve)
    _draw_ends(canvas, curves)
    _label_values(canvas, curves)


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


def _draw_curve(canvas: Canvas, curve: _Curve) -> None:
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


def _draw_ends(canvas: Canvas, curves: Sequence[_Curve]) -> None:
    """Close each diagram: a jump is part of its outline, and the ordinate under a kink is a hairline."""
    meetings: defaultdict[tuple[object, ...], list[tuple[_Curve, int]]] = defaultdict(list)
    for curve in curves:
        for end in (0, 1):
            line = curve.course.tangent(end) ** 2
            meetings[_key(curve.course.at(end)), _key(line * 20), curve.plot.role].append((curve, end))
    for meeting in meetings.values():
        curve, end = meeting[0]
        base, tips = curve.course.at(end), [curve.tip(end) for curve, end in meeting]
        other = tips[1] if len(tips) > 1 else base
        if abs(other - tips[0]) > 0.2:
            canvas.line((other, tips[0]), curve.pen)
        if len(tips) > 1 and abs(tips[0] - base) > 0.2:
            canvas.line((base, tips[0]), Pen(curve.pen.colour, 0.35))


def _label_values(canvas: Canvas, curves: Sequence[_Curve]) -> None:
    told: set[tuple[tuple[int, int], str]] = set()
    # A level stretch takes one label in its middle, which also speaks for both of its ends.
    for curve in sorted(curves, key=lambda curve: not curve.is_level):
        for fraction, label in curve.plot.labels:
            level = curve.is_level and not curve.plot.ordinates
            text = letter(label).text
            places = {(_key(curve.course.at(share)), text) for share in ((0, 1) if level else (fraction,))}
            if level:
                places = {(_key(curve.tip(share)), text) for share in (0, 1)} | {
                    (_key(curve.course.at(0.5)), text)
                }
            repeated = bool(places & told) or (not level and (_key(curve.tip(fraction)), text) in told)
            told |= places
            if repeated:
                continue
            share = 0.5 if level else fraction
            if not level and 0.01 < share < 0.99 and share not in curve.plot.ordinates:
                canvas.line((curve.course.at(share), curve.tip(share)), Pen(curve.pen.colour, 0.35))
            colour = COLOURS[curve.plot.role]
            canvas.request(
                label,
                curve.tip(share),
                _spots(curve, share),
                Rank.LOAD if len(curves) < 12 else Rank.VALUE,
                colour,
                0.9,
            )


def _spots(curve: _Curve, fraction: float) -> Spots:
    def spots(half: complex) -> Iterator[complex]:
        course, tip = curve.course, curve.tip(fraction)
        value = sample(curve.plot.values, fraction)
        outward = course.left(fraction) * (-1 if value < 0 else 1)
        inward = course.tangent(fraction) * (1 if fraction < 0.5 else -1)
        yield beside(tip, outward, half)
        if curve.is_level:
            for share in (0.35, 0.65, 0.2, 0.8):
                yield beside(curve.tip(share), outward, half)
        for gap in (2.8, 5.5):
            for way in (unit(outward + inward), unit(outward - inward), -inward, inward):
                yield off(tip, way, half, gap)
            yield beside(tip, outward, half, gap + 2.5)
        for way in (unit(inward - outward), -outward, unit(-inward - outward)):
            yield off(tip, way, half, 3.5)
        if abs(value * curve.scale) < 8:
            yield beside(course.at(fraction), -outward, half, 3.0)
        for turn in (20, -20, 65, -65):
            yield off(tip, outward * heading(turn), half, 8.0)

    return spots


def _key(point: complex) -> tuple[int, int]:
    return round(point.real * 2 + 0.137), round(point.imag * 2 + 0.137)
