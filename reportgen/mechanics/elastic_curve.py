"""The largest deflection of a horizontal run, from its slope equation."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from math import comb, prod

from reportgen.exact import ONE, ZERO, Exact, Order, TooComplex, total
from reportgen.exact.roots import real_roots
from reportgen.exact.text import sum_factors
from reportgen.mechanics.equilibrium import Forces
from reportgen.mechanics.layout import Segment
from reportgen.mechanics.loading import Imposed
from reportgen.mechanics.profile import Extent, Profile
from reportgen.mechanics.work import flexibility
from reportgen.model.geometry import CLOCKWISE, Direction
from reportgen.model.questions import Deflection, Displacement, Rotation
from reportgen.model.structure import Node, Place, Run


@dataclass(frozen=True)
class Piece:
    """One segment's curve, with x from its left end, deflection down and rotation clockwise.

    `slope` is the rotation plus any shear strain, and `roots` are where it is zero.
    """

    segment: Segment
    rotation: Profile
    slope: Profile
    deflection: Profile
    roots: tuple[Exact, ...]


@dataclass(frozen=True)
class Candidate:
    """A point where the deflection may be largest. `distance` is from the run's first-named node."""

    piece: Piece
    x: Exact
    node: Node | None
    distance: Exact
    deflection: Exact


@dataclass(frozen=True)
class ElasticCurve:
    """`starts` are the displacements that the curve starts from, at its left end and after each hinge."""

    starts: tuple[Displacement, ...]
    pieces: tuple[Piece, ...]
    candidates: tuple[Candidate, ...]
    largest: Candidate


def elastic_curve(
    run: Run, real: Forces, imposed: Imposed, measure: Callable[[Displacement], Exact]
) -> ElasticCurve:
    """Raises TooComplex where symbols leave open which point deflects most."""
    layout, effects = real.layout, real.layout.problem.analysis.effects
    segments = [s for member in run.members[:: 1 if run.forward else -1] for s in layout.of_member[member]]
    starts: list[Displacement] = [Deflection(Place(segments[0].start), Direction.of_word("down"))]
    pieces: list[Piece] = []
    deflection, rotation, kinks = measure(starts[0]), ZERO, {segments[0].start, segments[-1].end}
    for index, segment in enumerate(segments):
        node = segment.start
        if index == 0 or segment.hinged_at(node) or segments[index - 1].hinged_at(node):
            starts.append(Rotation(Place(node, segment.member), CLOCKWISE))
            rotation = measure(starts[-1])
            kinks.add(node)
        curvature = Profile.of(imposed.curvature(segment))
        if "bending" in effects:
            curvature += real.profile(segment, "m") * flexibility(segment, "bending")
        slope = turning = -curvature.accumulated() + rotation
        if "shear" in effects:
            slope += real.profile(segment, "v") * flexibility(segment, "shear")
            kinks.add(node)
        curve = slope.accumulated() + deflection
        pieces.append(Piece(segment, turning, slope, curve, _level_points(slope, segment, real)))
        deflection, rotation = curve.at(segment.extent), turning.at(segment.extent)
    candidates = _candidates(run, pieces, kinks)
    return ElasticCurve(tuple(starts), tuple(pieces), tuple(candidates), _largest(candidates, real))


def _level_points(slope: Profile, segment: Segment, real: Forces) -> tuple[Exact, ...]:
    problem = real.layout.problem
    if slope.constant is not None:
        return ()
    roots, equation = [], slope.at(Extent(Exact.symbol("x")))
    if equation.symbols != {"x"}:
        # A factor that cannot vanish within the segment need not be solved, and often could not be.
        factors = (each for each in sum_factors(equation) if not _keeps_sign(each, segment, problem.order))
        equation = prod(factors, start=ONE)
    for root in real_roots(equation, "x"):
        signs = problem.order.sign(root), problem.order.sign(segment.length - root)
        if -1 not in signs and None in signs:
            raise TooComplex
        if -1 not in signs:
            roots.append(root if signs[1] else segment.length)
    return tuple(sorted(roots, key=lambda root: root.at(problem.sample)))


def _keeps_sign(polynomial: Exact, segment: Segment, order: Order) -> bool:
    """A polynomial lies between its Bernstein coefficients, so it has their sign if they all agree."""
    powers = polynomial.coefficients("x") or {0: polynomial}
    degree = max(powers)
    coefficients = [
        total(c * segment.length**n * comb(k, n) / comb(degree, n) for n, c in powers.items() if n <= k)
        for k in range(degree + 1)
    ]
    return bool(coefficients[-1]) and {order.sign(each) for each in coefficients} - {0} in ({1}, {-1})


def _candidates(run: Run, pieces: list[Piece], kinks: set[Node]) -> list[Candidate]:
    length, offset, found = total(piece.segment.length for piece in pieces), ZERO, []
    for piece in pieces:
        segment = piece.segment
        points: list[tuple[Exact, Node | None]] = [(ZERO, segment.start)] if piece is pieces[0] else []
        points += [(root, None) for root in piece.roots if root != segment.length]
        if segment.end in kinks or not piece.slope.at(segment.extent):
            points.append((segment.length, segment.end))
        for x, node in points:
            distance = offset + x if run.forward else length - offset - x
            found.append(Candidate(piece, x, node, distance, piece.deflection.at(Extent(x))))
        offset += segment.length
    return found


def _largest(candidates: list[Candidate], real: Forces) -> Candidate:
    problem = real.layout.problem

    def rank(candidate: Candidate) -> tuple[float, bool, float]:
        deflection = candidate.deflection.at(problem.sample)
        return -float(f"{abs(deflection):.13e}"), deflection < 0, candidate.distance.at(problem.sample)

    best = min(candidates, key=rank)
    for other in candidates:
        first, second = best.deflection, other.deflection
        if second and None in (problem.order.sign(first - second), problem.order.sign(first + second)):
            raise TooComplex
    return best
