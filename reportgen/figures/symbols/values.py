"""The key values of a diagram, each labelled once."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from reportgen.figures.canvas import Canvas, Rank
from reportgen.figures.course import Course
from reportgen.figures.ink import COLOURS, Pen
from reportgen.figures.lettering import letter
from reportgen.figures.plane import RIGHT, heading, key_of, readable, sample, unit
from reportgen.figures.spots import Spots, beside, off
from reportgen.figures.symbols.curves import Curve
from reportgen.formula.tree import Formula

_SIZE = 0.9
# Closer than this, one label serves both ordinates at a corner.
_SHARED = 32.0


def label_values(canvas: Canvas, curves: Sequence[Curve]) -> None:
    told: dict[tuple[tuple[int, int], str], complex] = {}
    levels = {key_of(curve.tip(0)): curve for curve in curves if curve.is_level and not curve.plot.labels}
    # A level stretch takes one label in its middle, which also speaks for both of its ends.
    for curve in sorted(curves, key=lambda curve: not curve.is_level):
        for fraction, label in curve.plot.labels:
            text = letter(label).text
            if curve.is_level and not curve.plot.ordinates:
                whole = _whole_stretch(curve, levels)
                _label_level(canvas, whole, label)
                told |= {(key_of(whole.course.at(end)), text): whole.tip(end) for end in (0, 1)}
                break
            base, tip = curve.course.at(fraction), curve.tip(fraction)
            if 0.01 < fraction < 0.99 and fraction not in curve.plot.ordinates:
                canvas.line((base, tip), Pen(curve.pen.colour, 0.35))
            twin = told.get((key_of(base), text))
            if twin is None or abs(twin - tip) > _SHARED:
                rank = Rank.LOAD if twin is None else Rank.SPARE
                canvas.request(label, tip, _spots(curve, fraction), rank, COLOURS[curve.plot.role], _SIZE)
            told[key_of(base), text] = tip


def _whole_stretch(curve: Curve, levels: dict[tuple[int, int], Curve]) -> Curve:
    """A level curve, with the unlabelled ones that carry it on in a straight line."""
    while (following := levels.pop(key_of(curve.tip(1)), None)) is not None:
        if (
            curve.course.centre is not None
            or abs(following.course.tangent(1) - curve.course.tangent(1)) > 1e-6
        ):
            break
        curve = curve._replace(course=Course(curve.course.start, following.course.end))
    return curve


def _label_level(canvas: Canvas, curve: Curve, label: Formula) -> None:
    """Along its member, so that it is not taken for the value at some neighbour's end."""
    course = curve.course
    fits = 17 < 2 * _SIZE * canvas.half_size(label).real < course.length
    along = readable(course.tangent(0.5)) if fits else RIGHT

    def spots(half: complex) -> Iterator[complex]:
        for edge, way in ((curve.tip, 1), (curve.tip, -1), (course.at, -1)):
            for share in (0.5, 0.4, 0.6, 0.3, 0.7, 0.2, 0.8):
                yield edge(share) + beside(0, way * _outward(curve, share) / along, half, 2.8) * along

    canvas.request(label, curve.tip(0.5), spots, Rank.LOAD, COLOURS[curve.plot.role], _SIZE, along)


def _outward(curve: Curve, fraction: float) -> complex:
    return curve.course.left(fraction) * (-1 if sample(curve.plot.values, fraction) < 0 else 1)


def _spots(curve: Curve, fraction: float) -> Spots:
    def spots(half: complex) -> Iterator[complex]:
        course, tip, outward = curve.course, curve.tip(fraction), _outward(curve, fraction)
        inward = course.tangent(fraction) * (1 if fraction < 0.5 else -1)
        yield from (beside(tip, outward, half), beside(tip, outward, half, 4.4))
        # Over its own stretch first, where it cannot be taken for a neighbour's.
        for way in (unit(outward + inward), unit(outward - inward)):
            for gap in (2.8, 5.5):
                yield off(tip, way, half, gap)
        for gap in (2.8, 5.5):
            yield from (off(tip, -inward, half, gap), off(tip, inward, half, gap))
            yield beside(tip, outward, half, gap + 2.5)
        for way in (unit(inward - outward), -outward, unit(-inward - outward)):
            yield off(tip, way, half, 3.5)
        if abs(tip - course.at(fraction)) < 8:
            yield beside(course.at(fraction), -outward, half, 3.0)
            yield off(course.at(fraction), unit(inward - outward), half, 4.0)
        for turn in (20, -20, 65, -65):
            yield off(tip, outward * heading(turn), half, 8.0)

    return spots
