"""The order of points whose places are symbols, and numbers that keep it."""

from __future__ import annotations

import zlib
from collections.abc import Collection, Iterable, Mapping, Sequence
from fractions import Fraction
from itertools import combinations, pairwise

from reportgen.exact import Exact, Order, Sample
from reportgen.exact.functions import plain_sign
from reportgen.model.structure import Node
from reportgen.reading import limits
from reportgen.reading.faults import Fault

_MOST_ASSUMPTIONS = 24
# Numbers of no special ratio, in the proportions that a textbook would draw.
_USUAL = {"L": "6.1", "l": "3.1", "a": "2.3", "b": "3.4", "c": "1.9", "h": "3.7", "H": "4.3", "R": "3.9"}


def starting_sample(symbols: Iterable[str], angles: Collection[str]) -> dict[str, Fraction]:
    sample = {}
    for name in symbols:
        spread = Fraction(zlib.crc32(name.encode()) % 997, 997)
        if name in angles:
            sample[name] = round(30 + 12 * spread, 1)
        else:
            sample[name] = Fraction(_USUAL[name]) if name in _USUAL else round(2 + 2 * spread, 3)
    return sample


def angle_symbols(values: Iterable[Exact]) -> set[str]:
    waves = (atom for value in values for atom in value.atoms if atom.kind in ("sin", "cos"))
    return {name for atom in waves for name in atom.symbols}


def radicands(values: Iterable[Exact]) -> set[Exact]:
    """What stands under a root, where only some values of the symbols make it positive."""
    roots = (atom.argument for value in values for atom in value.atoms if atom.kind == "sqrt")
    return {root for root in roots if root is not None and plain_sign(root) is None}


def along(first: Node, second: Node, node: Node) -> Exact:
    """A node's place on the line through two others: its x, or its y if the line is vertical."""
    return node.at.y if first.at.x == second.at.x else node.at.x


def assume_order(
    nodes: Sequence[Node], lines: Sequence[tuple[Node, Node, bool]], supported: Collection[str]
) -> Order:
    """Take points on one line to lie in the order of [nodes], wherever symbols leave that open.

    `lines` holds the ends of each straight member, and whether it bends.
    """
    order = Order()
    values = [part for node in nodes for part in (node.at.x, node.at.y)]
    if not any(value.symbols for value in values):
        return order
    symbols = {name for value in values for name in value.symbols}
    if len(symbols) > limits.SYMBOLS_IN_NODES:
        raise Fault("too_many_symbols", most=limits.SYMBOLS_IN_NODES)
    start = starting_sample(symbols, angle_symbols(values))
    for atom in sorted({atom for value in values for atom in value.atoms if atom.symbols}):
        if atom.kind in ("sin", "cos"):
            wave = Exact.of_atom(atom)
            order = order.assuming(wave if wave.at(start) > 0 else -wave)
    for radicand in sorted(radicands(values), key=repr):
        order = order.assuming(radicand)
    sample = _fitting(order, start)
    points = {node: complex(*node.at.at(sample)) for node in nodes}
    seen: dict[Node, set[int]] = {node: set() for node in nodes}
    for number, (first, second, bends) in enumerate(sorted(lines, key=lambda line: _inclined(*line[:2]))):
        if seen[first] & seen[second]:
            continue
        group = _on_line(first, second, points)
        for node in group:
            seen[node].add(number)
        places = [along(first, second, node) for node in group]
        if len(group) == 2 and _inclined(first, second):
            # Two points have no order but the drawing's, and only a beam's faces depend on that.
            if bends and order.sign(gap := places[1] - places[0]) is None:
                order = order.assuming(gap if gap.at(_fitting(order, start)) > 0 else -gap)
        elif not all(order.sign(b - a) for a, b in pairwise(sorted(places, key=lambda p: p.decimal(sample)))):
            column = first.at.x == second.at.x
            hanging = column and group[-1].name in supported and group[0].name not in supported
            order = _in_listed_order(places, order, -1 if hanging else 1)
    return order


def _fitting(order: Order, start: Sample) -> Sample:
    sample = order.sample(start, start)
    if sample is None:
        raise Fault("impossible_order")
    return sample


def _inclined(first: Node, second: Node) -> bool:
    return first.at.x != second.at.x and first.at.y != second.at.y


def _on_line(first: Node, second: Node, points: Mapping[Node, complex]) -> list[Node]:
    """Floats pick the few candidates, and exact values decide."""
    chord, origin = second.at - first.at, points[first]
    way = (points[second] - origin).conjugate()
    slack = 1e-6 * abs(way) * (abs(way) + abs(origin))
    near = (node for node, point in points.items() if abs(((point - origin) * way).imag) <= slack)
    return [node for node in near if node in (first, second) or not chord.cross(node.at - first.at)]


def _in_listed_order(places: list[Exact], order: Order, default_way: int) -> Order:
    way = next(filter(None, (order.sign(b - a) for a, b in combinations(places, 2))), default_way)
    neighbours = list(pairwise(places))
    for pairs in (neighbours, combinations(places, 2)):
        for earlier, later in pairs:
            if order.sign(later - earlier) is None:
                order = order.assuming((later - earlier) * way)
            if len(order.positive) > _MOST_ASSUMPTIONS:
                raise Fault("too_complex")
        if all(order.sign(later - earlier) == way for earlier, later in neighbours):
            break
    return order
