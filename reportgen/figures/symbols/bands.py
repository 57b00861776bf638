"""Distributed loads: rows of arrows under an outline, stacked where they overlap."""

from __future__ import annotations

from bisect import bisect
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import accumulate, pairwise

from reportgen.figures.canvas import Canvas, Claim, Rank
from reportgen.figures.course import Course
from reportgen.figures.ink import COLOURS, SHADING, TINTS, Pen, Shape
from reportgen.figures.plane import (
    Box,
    bounding,
    cross,
    distance_to_segment,
    dot,
    heading,
    key_of,
    sample,
    thinned,
    unit,
)
from reportgen.figures.scene import LoadBand
from reportgen.figures.spots import Spots, beside, off
from reportgen.figures.symbols.arrows import DISTRIBUTED, draw_arrow, head

_TALLEST, _UNIFORM, _LOWEST = 22.0, 16.0, 11.0
_SPACING = 12.0
_STANDOFF = 1.3
_OUTLINE = DISTRIBUTED.shaft._replace(width=0.8, rounded=True)
_SHADE = Pen(None, fill=TINTS["load"], layer=SHADING)


@dataclass
class _Band:
    """A load on the page, `height` tall at its largest intensity, whose arrows end `lift` off its base."""

    load: LoadBand
    course: Course
    height: float
    lift: float = _STANDOFF

    @cached_property
    def _peak(self) -> float:
        return max(self.load.intensities, key=abs)

    @cached_property
    def is_axial(self) -> bool:
        return all(
            abs(cross(self._direction(share), self.course.tangent(share))) < 0.2 for share in (0, 0.5, 1)
        )

    @cached_property
    def level(self) -> float | None:
        """How far toward its side the straight base of a projected load lies, if the member slopes."""
        if not self.load.projected or self.is_axial or self.load.direction is None:
            return None
        levels = [dot(point, self.side(0)) for point in self.points]
        return max(levels) + 4 if max(levels) - min(levels) > 0.5 else None

    @cached_property
    def points(self) -> list[complex]:
        return self.course.points()

    @cached_property
    def box(self) -> Box:
        return bounding(self.points).grown(1)

    def _direction(self, fraction: float) -> complex:
        return -self.course.left(fraction) if self.load.direction is None else complex(*self.load.direction)

    def action(self, fraction: float) -> complex:
        """The way that the largest intensity acts."""
        return self._direction(fraction) * (1 if self._peak > 0 else -1)

    def side(self, fraction: float) -> complex:
        """The side of the member that the band stands on."""
        if not self.is_axial:
            return -self.action(fraction)
        left = self.course.left(fraction)
        return left if dot(left, 1j - 0.01) > 0 else -left

    def rise(self, fraction: float) -> float:
        return sample(self.load.intensities, fraction) / self._peak * self.height

    def base(self, fraction: float) -> complex:
        point, side = self.course.at(fraction), self.side(fraction)
        if self.level is not None:
            point += side * (self.level - dot(point, side))
        return point + side * self.lift

    def top(self, fraction: float) -> complex:
        return self.base(fraction) + self.side(fraction) * (2.0 if self.is_axial else self.rise(fraction))

    def fraction_of(self, point: complex) -> float | None:
        """How far along its member a point lies, if it does."""
        if self.box.left < point.real < self.box.right and self.box.bottom < point.imag < self.box.top:
            for index, (start, end) in enumerate(pairwise(self.points)):
                if distance_to_segment(point, start, end) < 0.3:
                    return (index + abs(point - start) / abs(end - start)) / (len(self.points) - 1)
        return None

    def spread(self, share: float) -> float:
        """The fraction of the member under a share of the base, which differ on an arc."""
        if self.level is None or self.course.centre is None:
            return share
        runs = list(
            accumulate((abs(cross(b - a, self.side(0))) for a, b in pairwise(self.points)), initial=0.0)
        )
        index = min(bisect(runs, share * runs[-1]), len(runs) - 1)
        start, end = runs[index - 1 : index + 1]
        return (index - 1 + (share * runs[-1] - start) / max(end - start, 1e-9)) / (len(runs) - 1)

    def rise_over(self, other: _Band, gap: float) -> None:
        if self.level is not None:
            top = max(dot(other.top(step / 8), self.side(0)) for step in range(9))
            self.lift = max(self.lift, top + gap - self.level)
        else:
            own, lower = (abs(dot(band.side(0.5), band.course.left(0.5))) for band in (self, other))
            self.lift = max(self.lift, ((other.lift + other.height) * lower + gap) / max(own, 0.5))

    def covers(self, other: _Band) -> bool:
        shares = (self.fraction_of(other.course.at(share)) for share in (0.02, 0.5, 0.98))
        return any(share is not None and dot(self.side(share), other.side(0.5)) > 0.2 for share in shares)


def draw_bands(canvas: Canvas, loads: Sequence[LoadBand], loaded: Sequence[complex]) -> None:
    """Draw all the bands to one scale, leaving room for the forces at the `loaded` points."""
    courses = [(load, canvas.projection.course(load.track)) for load in loads if any(load.intensities)]
    if not courses:
        return
    peak = max(abs(value) for load, _ in courses for value in load.intensities)
    tallest = (
        _UNIFORM if all(abs(v) > 0.99 * peak for load, _ in courses for v in load.intensities) else _TALLEST
    )
    drawn: list[_Band] = []
    told = set()
    # The longest lies lowest, and those on straight bases of their own highest.
    for load, course in sorted(courses, key=lambda pair: (pair[0].projected, -round(pair[1].length))):
        if course.length < 1e-6:
            continue
        band = _Band(load, course, max(_LOWEST, tallest * max(map(abs, load.intensities)) / peak))
        if band.is_axial:
            band.lift, band.height = 5.5, 3.0
        for other in drawn:
            if other.box.meets(band.box) and (other.covers(band) or band.covers(other)):
                band.rise_over(other, canvas.type_size + 5)
        drawn.append(band)
        passed = [(share, point) for point in loaded if (share := band.fraction_of(point)) is not None]
        for share, point in passed:
            side = band.side(share)
            canvas.at(point).claims.append(Claim(side, dot(band.top(share) - point, side), 90.0))
        if band.is_axial:
            _draw_axial(canvas, band)
        else:
            _draw_transverse(canvas, band, [share for share, _ in passed])
        for fraction, label in load.labels:
            anchor = band.top(band.spread(fraction))
            # Where one load runs on from the last, their common value is written once.
            if (key_of(anchor), label) not in told:
                told.add((key_of(anchor), label))
                canvas.request(label, anchor, _spots(band, fraction), Rank.LOAD, COLOURS["load"])


def _draw_transverse(canvas: Canvas, band: _Band, avoided: list[float]) -> None:
    fractions = band.course.fractions(len(band.load.intensities))
    tops, bases = thinned([band.top(f) for f in fractions]), thinned([band.base(f) for f in fractions])
    canvas.shapes.append(Shape([*tops, *reversed(bases)], _SHADE, closed=True))
    canvas.line(tops, _OUTLINE)
    if abs(band.base(0) - band.course.start) + abs(band.base(1) - band.course.end) > 4 * _STANDOFF:
        canvas.line(bases, _OUTLINE._replace(width=0.4))
    length = sum(abs(end - start) for start, end in pairwise(bases))
    count = max(1, round(length / _SPACING))
    for step in range(count + 1):
        fraction, before = band.spread(step / count), band.spread(max(0, step - 1) / count)
        top, base = band.top(fraction), band.base(fraction)
        if step:
            # Unseen braces between the arrows keep narrow labels out of the band.
            canvas.obstacles.add_line(band.base(before), top, 0.0)
            canvas.obstacles.add_line(band.top(before), base, 0.0)
        if 0 < step < count and any(abs(fraction - other) * length < 4.5 for other in avoided):
            continue
        if band.rise(fraction) < 0 and band.lift == _STANDOFF:
            base -= band.side(fraction) * 2 * _STANDOFF
        if abs(top - base) > DISTRIBUTED.length + 0.5:
            draw_arrow(canvas, top, base, DISTRIBUTED)
        elif abs(band.rise(fraction)) > 0.5:
            canvas.line((top, base), DISTRIBUTED.shaft)


def _draw_axial(canvas: Canvas, band: _Band) -> None:
    count = max(1, round(band.course.length / 15))
    for step in range(count):
        middle = (step + 0.5) / count
        way = band.action(middle) * (1 if band.rise(middle) >= 0 else -1)
        reach = way * min(5.5, band.course.length / 2)
        tail, tip = band.base(middle) - reach, band.base(middle) + reach
        canvas.solid([Shape((tail, tip - way * 2), _OUTLINE), head(tip, way, DISTRIBUTED)])


def _spots(band: _Band, fraction: float) -> Spots:
    def spots(half: complex) -> Iterator[complex]:
        def over(share: float, gap: float) -> complex:
            share = band.spread(share)
            side = band.side(share) * (1 if band.rise(share) >= 0 else -1)
            normal = unit(band.top(min(1, share + 0.01)) - band.top(max(0, share - 0.01))) * 1j
            if not 0.001 < share < 0.999:
                return off(band.top(share), side, half, gap)
            return beside(band.top(share), normal if dot(normal, side) > 0 else -normal, half, gap)

        at_end = fraction < 0.01 or fraction > 0.99
        yield over(fraction, 2.6)
        if at_end:
            side = band.side(fraction)
            for turn in (35, -35, 90, -90):
                yield off(band.top(fraction), side * heading(turn), half, 4.0)
        uniform = max(band.load.intensities) == min(band.load.intensities)
        slides = (0.06, 0.12, 0.18, 0.25, 0.32, 0.4) if uniform else (0.05, 0.1, 0.15)
        for gap in (2.6, 5.5, 9.0):
            for slide in (0.0, *slides):
                for share in (fraction - slide, fraction + slide):
                    if 0 <= share <= 1:
                        yield over(share, gap)
        if uniform:
            for share, sign in ((0, -1), (1, 1)):
                yield off(
                    (band.top(share) + band.base(share)) / 2, band.course.tangent(share) * sign, half, 4.0
                )

    return spots
