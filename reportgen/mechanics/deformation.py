"""The deflected shape in floats, for drawing."""

from __future__ import annotations

from dataclasses import dataclass

from reportgen.mechanics.equilibrium import Unknown, moment_equation
from reportgen.mechanics.layout import Segment
from reportgen.mechanics.solution import Solution
from reportgen.mechanics.work import ACTION_OF, flexibility

STEPS = 24


@dataclass(frozen=True)
class _Slice:
    """A short length of a segment, with the deformation of its middle. Points are complex numbers."""

    place: complex
    chord: complex
    turn: float
    shift: complex


def deflected_shape(solution: Solution) -> dict[Segment, list[complex]]:
    """Each segment's displacement at even steps, as x + iy."""
    layout, real, sample = solution.layout, solution.real, solution.problem.sample
    slices = {segment: _slices(solution, segment) for segment in layout.bending}
    # By virtual work, the nodes' displacements solve the transpose of the equations of equilibrium.
    work: dict[Unknown, float] = {}
    for segment, parts in slices.items():
        arm = sum((1j * part.place * part.turn - part.shift for part in parts), 0j)
        work |= {
            (segment, "m"): sum(part.turn for part in parts),
            (segment, "x"): arm.real,
            (segment, "y"): arm.imag,
        }
    for bar in layout.bars:
        strain = real.bar(bar).at(sample) / bar.member.EA.at(sample) + solution.imposed.strain(bar).at(sample)
        work[bar, "n"] = strain * bar.length.at(sample) ** 2
    for restraint in solution.problem.restraints:
        give = (
            real.reaction(restraint).at(sample) / restraint.spring.value.at(sample) if restraint.spring else 0
        )
        moved = solution.imposed.settlement.get(restraint)
        work[restraint] = give - (moved.at(sample) if moved else 0)
    moves = solution.statics.system.solve_transposed({key: -value for key, value in work.items()}, sample)
    shape = {}
    for segment in layout.segments:
        first, last = (complex(moves[node, "x"], moves[node, "y"]) for node in (segment.start, segment.end))
        points = [first]
        rotation = moves[moment_equation(segment, segment.start)] if segment.bends else 0.0
        for part in slices.get(segment, ()):
            points.append(points[-1] + part.shift + 1j * part.chord * (rotation + part.turn / 2))
            rotation += part.turn
        shape[segment] = [*points[:-1], last] if segment.bends else [first, last]
    return shape


def _slices(solution: Solution, segment: Segment) -> list[_Slice]:
    sample, effects = solution.problem.sample, solution.problem.analysis.effects
    forces = {effect: solution.real.profile(segment, ACTION_OF[effect]).numeric(sample) for effect in effects}
    give = {effect: flexibility(segment, effect).at(sample) for effect in effects}
    x, y = segment.path.x.numeric(sample), segment.path.y.numeric(sample)
    step, length = segment.extent.value.at(sample) / STEPS, segment.length.at(sample) / STEPS
    curvature, strain = (
        solution.imposed.curvature(segment).at(sample),
        solution.imposed.strain(segment).at(sample),
    )
    slices = []
    for index in range(STEPS):
        near, far = (complex(x(t), y(t)) for t in (index * step, (index + 1) * step))
        own = {effect: force((index + 0.5) * step) * give[effect] for effect, force in forces.items()}
        shift = (far - near) * complex(strain + own.get("axial", 0), -own.get("shear", 0))
        slices.append(
            _Slice((near + far) / 2, far - near, (curvature + own.get("bending", 0)) * length, shift)
        )
    return slices
