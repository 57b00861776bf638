"""Scenes built by hand: one of each kind of figure, and the awkward cases."""

import math
from itertools import pairwise

from reportgen.figures.scene import (
    Coordinate,
    CoupleArrow,
    Deflected,
    Dimension,
    ForceArrow,
    Item,
    Joint,
    LoadBand,
    MemberLine,
    Note,
    Plot,
    Point,
    Scene,
    SupportSymbol,
    Track,
)
from reportgen.formula import tree
from reportgen.formula.tree import Formula, Name, Symbol

UP, DOWN, LEFT, RIGHT = (0.0, 1.0), (0.0, -1.0), (-1.0, 0.0), (1.0, 0.0)
X = Symbol("x")


def number(value: float) -> Formula:
    digits = tree.Number(f"{abs(value):g}", abs(value))
    return tree.Negative(digits) if value < 0 else digits


def metres(value: float) -> Formula:
    return tree.Quantity(number(value), (("m", 1),))


def force(value: float) -> Formula:
    return tree.Quantity(number(value), (("kN", 1),))


def moment(value: float) -> Formula:
    return tree.Quantity(number(value), (("kN", 1), ("m", 1)))


def intensity(value: float) -> Formula:
    return tree.Quantity(number(value), (("kN", 1), ("m", -1)))


def span(start: float, end: float) -> Track:
    return Track((start, 0), (end, 0))


def uniform(track: Track, value: float, direction: Point | None = DOWN, projected: bool = False) -> LoadBand:
    return LoadBand(track, (value, value), direction, ((0.5, intensity(value)),), projected)


def beam(*stations: float) -> tuple[Item, ...]:
    names = [chr(65 + i) if len(stations) < 27 else f"N{i}" for i in range(len(stations))]
    joints = [Joint((x, 0), Name(name)) for x, name in zip(stations, names, strict=True)]
    return (*(MemberLine(span(a, b)) for a, b in pairwise(stations)), *joints)


def chain(*stations: float) -> tuple[Item, ...]:
    return tuple(Dimension((a, 0), (b, 0), metres(round(b - a, 6))) for a, b in pairwise(stations))


def plot(track: Track, *values: float) -> Plot:
    return Plot(track, values, tuple((end, number(values[-end])) for end in (0, 1) if values[-end]))


def truss(panels: int) -> Scene:
    lower, upper = [(3.0 * i, 0.0) for i in range(panels + 1)], [(3.0 * i, 4.0) for i in range(1, panels)]
    bars = [*pairwise(lower), *pairwise(upper), *zip(lower[1:], upper, strict=False)]
    bars += [*zip(lower, upper, strict=False), (upper[-1], lower[-1])]
    return Scene(
        (
            *(
                MemberLine(Track(*bar), "bar", tree.Marked(number(7.5 * i), "T"))
                for i, bar in enumerate(bars)
            ),
            *(Joint(at, Name(f"L{i}"), "pin") for i, at in enumerate(lower)),
            *(Joint(at, Name(f"U{i + 1}"), "pin") for i, at in enumerate(upper)),
            *(ForceArrow(at, DOWN, force(20)) for at in lower[1:-1]),
            SupportSymbol(lower[0], "pin"),
            SupportSymbol(lower[-1], "roller"),
            *chain(*(x for x, _ in lower)),
            Dimension(lower[-1], upper[-1], metres(4), "vertical"),
        )
    )


def long_beam(segments: int) -> Scene:
    stations = range(segments + 1)
    loads = [ForceArrow((x, 0), DOWN, force(10 + x)) for x in stations[1:-1]]
    return Scene((*beam(*stations), *chain(*stations), *loads, SupportSymbol((0, 0), "fixed")))


_BEAM = beam(0, 4, 6, 8)
_SUPPORTS = (SupportSymbol((0, 0), "pin"), SupportSymbol((8, 0), "roller"))
_LOADS = (uniform(span(0, 4), 10), ForceArrow((6, 0), DOWN, force(40)))
_GABLE = [(0.0, 0.0), (0.0, 4.0), (4.0, 6.0), (8.0, 4.0), (8.0, 0.0)]
_RAFTERS = [Track(a, b) for a, b in pairwise(_GABLE)]
_GABLE_NAMES = [
    Joint(at, Name(name), "hinge" if name == "C" else "plain")
    for at, name in zip(_GABLE, "ABCDE", strict=True)
]
_ARC = Track((3, 0), (0, 3), (0, 0), math.pi / 2)
_SLOPE = (number(3), number(4), number(5))
_LONG = tree.Quotient(
    tree.Product((number(3), Symbol("w", "0"), tree.Power(Symbol("L"), number(2)), tree.Root(number(2)))),
    tree.Sum((Symbol("a"), tree.Negative(tree.Function("sin", Symbol("θ"), 2)))),
)

PROBLEM = Scene((*_BEAM, *_SUPPORTS, *_LOADS, *chain(0, 4, 6, 8)))
SHEAR = Scene(
    (*_BEAM, plot(span(0, 4), 40, 0), plot(span(4, 6), 0, 0), plot(span(6, 8), -40, -40)), title=Symbol("V")
)
MOMENT = Scene(
    (
        *_BEAM,
        plot(span(0, 4), *(10 * i - 5 * i * i / 16 for i in range(17))),
        plot(span(4, 6), 80, 80),
        plot(span(6, 8), 80, 0),
    ),
    title=tree.Quantity(Symbol("M"), (("kN", 1), ("m", 1))),
)

SCENES = {
    "problem": PROBLEM,
    "free body": Scene(
        (
            *_BEAM,
            *_LOADS,
            ForceArrow((0, 0), UP, tree.Relation((Symbol("A", "y"), force(40))), "reaction"),
            ForceArrow((0, 0), RIGHT, Symbol("A", "x"), "reaction"),
            ForceArrow((8, 0), UP, Symbol("D", "y"), "reaction"),
            Coordinate(span(0, 4), X),
            Coordinate(span(4, 6), X),
            Coordinate(span(8, 6), X),
        )
    ),
    "shear": SHEAR,
    "moment": MOMENT,
    "deflected": Scene(
        (
            MemberLine(span(0, 8), "faint"),
            *_SUPPORTS,
            Deflected(
                span(0, 8),
                tuple((0, -math.sin(math.pi * i / 32)) for i in range(33)),
                ((0.75, Symbol("Δ", "C")),),
            ),
        )
    ),
    "cut": Scene(
        (
            *beam(0, 4),
            MemberLine(span(4, 5.5)),
            Joint((5.5, 0), style="cut"),
            _LOADS[0],
            ForceArrow((0, 0), UP, force(40), "reaction"),
            CoupleArrow((5.5, 0), 1, Symbol("M"), "internal"),
            ForceArrow((5.5, 0), DOWN, Symbol("V"), "internal"),
            *chain(0, 4),
            Coordinate(span(4, 5.5), X, whole=True),
        ),
        "small",
    ),
    "joint": Scene(
        (
            Joint((0, 0), Name("B"), "pin"),
            ForceArrow((0, 0), DOWN, force(20)),
            ForceArrow((0, 0), UP, force(35), "reaction"),
            ForceArrow((0, 0), (0.6, 0.8), Symbol("F", "BC"), "internal", True, _SLOPE),
            ForceArrow((0, 0), RIGHT, Symbol("F", "BD"), "internal", True),
            ForceArrow(
                (0, 0),
                (-0.866, 0.5),
                Symbol("F", "AB"),
                "internal",
                True,
                angle=tree.Quantity(number(30), (("°", 1),)),
            ),
        ),
        "small",
    ),
    "piled loads": Scene(
        (
            *beam(0, 0.1, 5, 9, 12),
            *chain(0, 0.1, 5, 9, 12),
            Dimension((0, 0), (12, 0), metres(12)),
            SupportSymbol((0, 0), "fixed"),
            SupportSymbol((9, 0), "spring", label=Symbol("k")),
            SupportSymbol((12, 0), "guided", RIGHT),
            Joint((5, 0), style="hinge"),
            uniform(span(0.1, 9), 5),
            LoadBand(span(5, 12), (0, 12), DOWN, ((1, intensity(12)),)),
            ForceArrow((0.1, 0), DOWN, force(8)),
            ForceArrow((5, 0), DOWN, _LONG),
            CoupleArrow((9, 0), -1, moment(15)),
            ForceArrow((5, 0), RIGHT, force(1), "unit"),
        )
    ),
    "gable": Scene(
        (
            *(MemberLine(track, label=Symbol("EI"), face=True) for track in _RAFTERS),
            *_GABLE_NAMES,
            SupportSymbol(_GABLE[0], "pin"),
            SupportSymbol(_GABLE[0], "coil", label=Symbol("k", "θ")),
            SupportSymbol(_GABLE[4], "roller", (-0.6, 0.8)),
            uniform(_RAFTERS[1], 6, projected=True),
            uniform(_RAFTERS[2], 4, None),
            uniform(_RAFTERS[0], 2, RIGHT),
            ForceArrow(_GABLE[3], (-0.8, -0.6), force(10), slope=_SLOPE),
            Dimension(_GABLE[0], _GABLE[2], metres(4)),
            Dimension(_GABLE[2], _GABLE[4], metres(4)),
            Dimension(_GABLE[4], _GABLE[3], metres(4), "vertical"),
            Dimension(_GABLE[3], _GABLE[2], metres(2), "vertical"),
            Note(_GABLE[4], tree.Marked(metres(0.01), "↓")),
        )
    ),
    "gable moment": Scene(
        (
            *map(MemberLine, _RAFTERS),
            *_GABLE_NAMES,
            plot(_RAFTERS[0], 0, 30),
            plot(_RAFTERS[1], 30, 0),
            plot(_RAFTERS[2], 0, -45),
            plot(_RAFTERS[3], -45, 0),
        ),
        "half",
        Symbol("M"),
    ),
    "arc": Scene(
        (
            MemberLine(_ARC, face=True),
            SupportSymbol((3, 0), "fixed"),
            Joint((3, 0), Name("أ")),
            Joint((0, 3), Name("عقدة1")),
            CoupleArrow((0, 3), 1, moment(1), "unit"),
            uniform(_ARC, -3, None),
            Dimension((0, 0), (2.121, 2.121), Symbol("R"), "radius"),
            Coordinate(_ARC, Symbol("θ"), whole=True),
        ),
        "half",
    ),
    "truss": truss(4),
}
