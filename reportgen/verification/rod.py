"""A beam or an arc, as the power-series solution of its differential equations.

With u and N along the tangent, v and V to its left, θ and M counterclockwise, and k the curvature of
the axis, where the forces are those that the part ahead puts on the part behind:

    N' = kV − p        V' = −kN − q            M' = −V
    u' = kv + N/EA + ε   v' = −ku + θ + KV/GA    θ' = M/EI + κ
"""

from __future__ import annotations

import math
from dataclasses import dataclass
from decimal import Decimal, getcontext
from itertools import pairwise
from typing import NamedTuple

from reportgen.exact import ZERO
from reportgen.model.loads import DistributedLoad
from reportgen.model.structure import Member
from reportgen.verification.flexibility import Compliance
from reportgen.verification.loading import MemberLoads, Triple
from reportgen.verification.numbers import Numbers, Pair
from reportgen.verification.series import NIL, UNITY, Series, combined, product, shifted, value

AT_REST: Triple = (NIL, NIL, NIL)


@dataclass(frozen=True)
class Piece:
    """A stretch with smooth loads. `tangent` and the loads `p` and `q` are series in its own distance.

    `point` is the load at its start.
    """

    start: Decimal
    length: Decimal
    tangent: tuple[Series, Series]
    p: Series
    q: Series
    point: Triple

    def tangent_at(self, s: Decimal) -> Pair:
        return value(self.tangent[0], s), value(self.tangent[1], s)


class Course(NamedTuple):
    """The solution along one piece."""

    piece: Piece
    u: Series
    v: Series
    theta: Series
    N: Series
    V: Series
    M: Series

    def movement(self, s: Decimal) -> Triple:
        return self._global(self.u, self.v, self.theta, s)

    def force(self, s: Decimal) -> Triple:
        return self._global(self.N, self.V, self.M, s)

    def _global(self, along: Series, across: Series, turning: Series, s: Decimal) -> Triple:
        (x, y), a, b = self.piece.tangent_at(s), value(along, s), value(across, s)
        return a * x - b * y, a * y + b * x, value(turning, s)


class Rod:
    def __init__(self, member: Member, compliance: Compliance, loads: MemberLoads, numbers: Numbers) -> None:
        self.compliance, self._loads, self._numbers = compliance, loads, numbers
        start, end = numbers.pair(member.start.at), numbers.pair(member.end.at)
        self.chord = end[0] - start[0], end[1] - start[1]
        if member.circle:
            centre, self._k = numbers.pair(member.circle.centre), -1 / numbers(member.circle.radius)
            tangent = (centre[1] - start[1]) * self._k, (start[0] - centre[0]) * self._k
        else:
            length, self._k = numbers(member.length), NIL
            tangent = self.chord[0] / length, self.chord[1] / length
        self._pieces: list[Piece] = []
        self._cut(member, tangent)

    def _cut(self, member: Member, tangent: Pair) -> None:
        numbers, loads = self._numbers, self._loads
        points = [(numbers.rank(distance), action) for distance, action in loads.points]
        spread = [
            (numbers.rank(part.start), numbers.rank(part.end), load, [numbers(c) for c in part.intensity])
            for load, part in loads.spread
        ]
        distances = [ZERO, member.length, *(distance for distance, _ in loads.points)]
        distances += [end for _, part in loads.spread for end in (part.start, part.end)]
        cuts = sorted({numbers.rank(distance): numbers(distance) for distance in distances}.items())
        for (rank, start), (_, end) in pairwise(cuts):
            here = [action for place, action in points if place == rank]
            x, y, turning = (sum((action[axis] for action in here), NIL) for axis in range(3))
            point = x, y, turning
            acting = [(load, intensity) for low, high, load, intensity in spread if low <= rank < high]
            folds = {start + s for load, _ in acting for s in self._folds(load, tangent, end - start)}
            for low, high in pairwise([start, *sorted(folds), end]):
                self._pieces.append(self._piece(low, high - low, tangent, acting, point))
                tangent, point = self._pieces[-1].tangent_at(high - low), AT_REST

    def _folds(self, load: DistributedLoad, tangent: Pair, length: Decimal) -> list[Decimal]:
        """Where an arc runs along a projected load, so that its projection turns back.

        The load is zero there, so a float's error in the place is squared in the result.
        """
        if not (self._k and load.projected and load.direction):
            return []
        x, y = self._numbers.pair(load.direction.vector)
        first = (math.atan2(tangent[1], tangent[0]) - math.atan2(y, x)) % math.pi
        places = (Decimal(angle) / -self._k for angle in (first, first + math.pi))
        return [s for s in places if 0 < s < length]

    def _piece(
        self,
        start: Decimal,
        length: Decimal,
        tangent: Pair,
        acting: list[tuple[DistributedLoad, Series]],
        point: Triple,
    ) -> Piece:
        tx, ty = [tangent[0]], [tangent[1]]
        angle, term = abs(self._k * length), UNITY
        while angle and term.adjusted() > -getcontext().prec:
            n = len(tx)
            tx, ty, term = [*tx, -self._k * ty[-1] / n], [*ty, self._k * tx[-1] / n], term * angle / n
        p: Series = []
        q: Series = []
        for load, polynomial in acting:
            intensity, along, across = shifted(polynomial, start), [NIL], [-UNITY]
            if load.direction:
                x, y = self._numbers.pair(load.direction.vector)
                along, across = combined(x, tx, y, ty), combined(y, tx, -x, ty)
            if load.projected:
                share = across if value(across, length / 2) > 0 else [-c for c in across]
                intensity = product(intensity, share)
            terms = len(polynomial) + len(tx) - 1
            p = combined(UNITY, p, UNITY, product(intensity, along, terms))
            q = combined(UNITY, q, UNITY, product(intensity, across, terms))
        return Piece(start, length, (tx, ty), p, q, point)

    def follow(self, movement: Triple, force: Triple, loaded: bool) -> tuple[list[Course], Triple, Triple]:
        """The solution that starts with this movement and force, and the two as they are at the end."""
        courses = []
        for piece in self._pieces:
            if loaded:
                force = force[0] - piece.point[0], force[1] - piece.point[1], force[2] - piece.point[2]
            courses.append(self._course(piece, movement, force, loaded))
            movement, force = courses[-1].movement(piece.length), courses[-1].force(piece.length)
        return courses, movement, force

    def _course(self, piece: Piece, movement: Triple, force: Triple, loaded: bool) -> Course:
        k, (axial, shear, bending) = self._k, self.compliance
        x, y = piece.tangent[0][0], piece.tangent[1][0]
        u, v, theta = movement[0] * x + movement[1] * y, movement[1] * x - movement[0] * y, movement[2]
        N, V, M = force[0] * x + force[1] * y, force[1] * x - force[0] * y, force[2]
        strain, curvature = (self._loads.strain, self._loads.curvature) if loaded else (NIL, NIL)
        p, q = (piece.p, piece.q) if loaded else ([], [])
        terms = [(u, v, theta, N, V, M)]
        # A deflection is four integrations away from its load.
        for n in range(max(len(p), len(piece.tangent[0]) - 1) + 3):
            u, v, theta, N, V, M = terms[-1]
            along, across = (p[n], q[n]) if n < len(p) else (NIL, NIL)
            terms.append(
                (
                    (k * v + axial * N + strain) / (n + 1),
                    (theta - k * u + shear * V) / (n + 1),
                    (bending * M + curvature) / (n + 1),
                    (k * V - along) / (n + 1),
                    (-k * N - across) / (n + 1),
                    -V / (n + 1),
                )
            )
            strain = curvature = NIL
        return Course(piece, *map(list, zip(*terms, strict=True)))
