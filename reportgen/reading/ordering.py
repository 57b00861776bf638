"""The order of points whose places are symbols, and numbers that keep it."""

from __future__ import annotations

import zlib
from collections.abc import Collection, Iterable, Sequence
from fractions import Fraction
from itertools import combinations, pairwise

from reportgen.exact import Exact, Order
from reportgen.model.structure import Node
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
    start = starting_sample({name for value in values for name in value.symbols}, angle_symbols(values))
    for atom in sorted({atom for value in values for atom in value.atoms if atom.symbols}):
        if atom.kind in ("sin", "cos"):
            wave = Exact.of_atom(atom)
            order = order.assuming(wave if wave.at(start) > 0 else -wave)
    seen: list[set[Node]] = []
    for first, second, bends in sorted(lines, key=lambda line: _inclined(*line[:2])):
        if any({first, second} <= group for group in seen):
            continue
        group = _on_line(first, second, nodes)
        seen.append(set(group))
        places = [along(first, second, node) for node in group]
        if len(group) == 2 and _inclined(first, second):
            # Two points have no order but the drawing's, and only a beam's faces depend on that.
            gap, sample = places[1] - places[0], order.sample(start, start) or start
            order = order.assuming(gap if gap.at(sample) > 0 else -gap) if bends else order
            continue
        hanging = first.at.x == second.at.x and group[-1].name in supported and group[0].name not in supported
        order = _in_listed_order(places, order, -1 if hanging else 1)
    return order


def _inclined(first: Node, second: Node) -> bool:
    return first.at.x != second.at.x and first.at.y != second.at.y


def _on_line(first: Node, second: Node, nodes: Sequence[Node]) -> list[Node]:
    chord = second.at - first.at
    return [node for node in nodes if not chord.cross(node.at - first.at)]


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
