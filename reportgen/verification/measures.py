"""What the questions ask, read off the solved structure."""

from __future__ import annotations

from decimal import Decimal
from typing import NamedTuple

from reportgen.model import questions as ask
from reportgen.model.structure import Member, Node, Place, Run
from reportgen.verification.assembly import Assembly
from reportgen.verification.flexibility import RIGID
from reportgen.verification.loading import Triple
from reportgen.verification.series import NIL, integral, product, turning_points, value

# What is left of a true zero, as a share of the largest value of its kind: by stiffnesses that are
# only nearly rigid, and by the last digits of the model's own decimals.
_NEARLY_RIGID, _LAST_DIGITS = Decimal("1e-20"), Decimal("1e-55")


class Measured(NamedTuple):
    """A value, and the size below which a difference from it means nothing."""

    value: Decimal
    noise: Decimal


class Gauge:
    def __init__(self, assembly: Assembly) -> None:
        self._assembly, self._numbers = assembly, assembly.numbers
        flexibilities, (force, movement) = assembly.flexibilities, assembly.largest()
        movement = max(movement, force * flexibilities.least)
        self._size = flexibilities.size
        self._length_noise = _NEARLY_RIGID * movement + _LAST_DIGITS * force * flexibilities.most
        self._force_noise = _NEARLY_RIGID * force + _LAST_DIGITS * movement / (RIGID * flexibilities.least)
        self._energy_noise = self._force_noise * movement + self._length_noise * force

    def slides(self) -> bool:
        """Whether the loads push the structure in a direction that no support holds."""
        assembly = self._assembly
        return any(abs(stay.forces(assembly.movements)[0]) > self._force_noise for stay in assembly.stays)

    def read(self, target: ask.Target) -> list[Measured]:
        """The target's value; for a bending moment, one for each of its members."""
        assembly, numbers, size = self._assembly, self._numbers, self._size
        match target:
            case ask.Deflection(place, direction):
                x, y = numbers.pair(direction.vector)
                if place.node:
                    return [Measured(assembly.moved(assembly.shift(place.node, x, y)), self._length_noise)]
                u, v, _ = self._inside(place)
                return [Measured(u * x + v * y, self._length_noise)]
            case ask.Rotation(place, turn):
                angle = (
                    assembly.moved(assembly.turn(place.node, place.member))
                    if place.node
                    else self._inside(place)[2]
                )
                return [Measured(angle * turn, self._length_noise / size)]
            case ask.BarRotation(bar, turn):
                x, y = assembly.chord(bar.start, bar.end)
                angle = assembly.moved(assembly.parting(bar.start, bar.end, -y, x)) / (x * x + y * y)
                return [Measured(angle * turn, self._length_noise / size)]
            case ask.Approach(first, second):
                x, y = assembly.chord(first, second)
                closing = -assembly.moved(assembly.parting(first, second, x, y)) / (x * x + y * y).sqrt()
                return [Measured(closing, self._length_noise)]
            case ask.Reaction(node, way, turn):
                if way is None:
                    return [Measured(assembly.reaction(assembly.turn(node)) * turn, self._force_noise * size)]
                return [
                    Measured(
                        assembly.reaction(assembly.shift(node, *numbers.pair(way.vector))), self._force_noise
                    )
                ]
            case ask.BarForce(bar):
                return [Measured(assembly.forces[bar][0], self._force_noise)]
            case ask.BendingMoment(node, members):
                return [Measured(self._moment(node, member), self._force_noise * size) for member in members]
            case ask.Energy():
                return [Measured(self._energy(), self._energy_noise)]
            case ask.LargestDeflection(run):
                return [self.largest_deflection(run, NIL)[0]]

    def _inside(self, place: Place) -> Triple:
        assert place.member
        assert place.distance is not None
        distance, courses = self._numbers(place.distance), self._assembly.courses(place.member)
        course = next((c for c in courses if distance <= c.piece.start + c.piece.length), courses[-1])
        return course.movement(distance - course.piece.start)

    def _moment(self, node: Node, member: Member) -> Decimal:
        courses = self._assembly.courses(member)
        return courses[0].M[0] if node is member.start else value(courses[-1].M, courses[-1].piece.length)

    def _energy(self) -> Decimal:
        assembly = self._assembly
        bars = [element for member, element in assembly.members.items() if not member.bends]
        twice = sum(
            (e.forces(assembly.movements)[0] ** 2 / e.stiffness[0][0] for e in bars + assembly.springs), NIL
        )
        for member in assembly.members:
            for course in assembly.courses(member) if member.bends else ():
                for force, compliance in zip(
                    (course.N, course.V, course.M), assembly.flexibilities.of[member], strict=True
                ):
                    twice += compliance * integral(product(force, force), course.piece.length)
        return twice / 2

    def largest_deflection(self, run: Run, near: Decimal) -> tuple[Measured, Measured]:
        """The deflection, and its distance from the run's first node: of several that tie, the nearest."""
        left, right = (
            self._numbers(end.at.x) for end in (run.nodes[0], run.nodes[-1])[:: 1 if run.forward else -1]
        )
        wanted = left + near if run.forward else right - near
        peaks, claimed = [], []
        for member in run.members:
            for course in self._assembly.courses(member):
                origin, length = self._numbers(member.start.at.x) + course.piece.start, course.piece.length
                peaks += [
                    (-value(course.v, s), origin + s)
                    for s in (NIL, length, *turning_points(course.v, length))
                ]
                if origin <= wanted <= origin + length:
                    claimed.append((-value(course.v, wanted - origin), wanted))
        most = max(abs(deflection) for deflection, _ in peaks)
        # The claimed place stands too if the beam is as low there, as anywhere on a level stretch.
        ties = [peak for peak in peaks + claimed if abs(peak[0]) >= most - self._length_noise]
        deflection, x = min(ties, key=lambda peak: abs(peak[1] - wanted))
        distance = x - left if run.forward else right - x
        return Measured(deflection, self._length_noise), Measured(distance, _NEARLY_RIGID * self._size)
