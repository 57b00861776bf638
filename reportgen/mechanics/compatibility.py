"""The force method: the redundants that close the gaps of the released structure."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from fractions import Fraction

from reportgen.exact import ONE, Exact, sqrt, substitute, total
from reportgen.exact.number import independent_roots
from reportgen.mechanics.elimination import Elimination
from reportgen.mechanics.equilibrium import Equilibrium, Forces
from reportgen.mechanics.loading import Imposed, LoadCase
from reportgen.mechanics.stability import refusal
from reportgen.mechanics.work import ACTION_OF, Work, member_terms, virtual_work, work_of
from reportgen.model.problem import Effect, Redundant

# With more independent roots than this, an exact solution is slow to find and too long to read.
_MOST_ROOTS = 2


@dataclass(frozen=True)
class Condition:
    """One compatibility equation: the gap under the loads, plus that from each redundant, is zero.

    Where a combination of redundants does no counted work, it is `rigid`: the equation is then that of
    the effects left out, which is what holds in the limit of a very stiff member.
    """

    gap: Work
    flexibilities: tuple[Work, ...]
    rigid: bool = False


@dataclass(frozen=True)
class Compatibility:
    """`idle` redundants do no work and come out as zero, so they take no further part."""

    redundants: tuple[Redundant, ...]
    idle: tuple[Redundant, ...]
    base: Forces
    units: tuple[Forces, ...]
    conditions: tuple[Condition, ...]
    values: tuple[Exact, ...]
    final: Forces


def close_gaps(released: Equilibrium, loads: LoadCase, imposed: Imposed) -> Compatibility:
    problem, redundants = released.layout.problem, released.redundants
    base = released.solve(loads)
    units = [released.solve(LoadCase(redundants={redundant: ONE})) for redundant in redundants]
    workless = _workless(units)
    conditions: list[Condition] = []
    for index, unit in enumerate(units):
        if index in workless:
            state = released.solve(
                LoadCase(redundants={redundants[i]: v for i, v in workless[index].items() if v})
            )
            if virtual_work(state, base, imposed).value:
                raise refusal(
                    problem,
                    "needs_axial",
                    "analysis.effects" if "analysis.effects" in problem.origins else "supports",
                )
            conditions.append(_rigid_condition(state, base, units))
            continue
        row = [
            replace(conditions[other].flexibilities[index], virtual=unit, real=units[other])
            if other < index and not conditions[other].rigid
            else virtual_work(unit, units[other])
            for other in range(len(units))
        ]
        conditions.append(Condition(virtual_work(unit, base, imposed), tuple(row)))
    values = _solve([[work.value for work in (*each.flexibilities, each.gap)] for each in conditions])
    alone = {i for i, state in workless.items() if sum(map(bool, state.values())) == 1 and not values[i]}
    kept = [index for index in range(len(units)) if index not in alone]
    return Compatibility(
        redundants=tuple(redundants[i] for i in kept),
        idle=tuple(redundants[i] for i in sorted(alone)),
        base=base,
        units=tuple(units[i] for i in kept),
        conditions=tuple(
            replace(conditions[i], flexibilities=tuple(conditions[i].flexibilities[j] for j in kept))
            for i in kept
        ),
        values=tuple(values[i] for i in kept),
        final=released.solve(
            replace(loads, redundants={redundants[i]: values[i] for i in kept if values[i]})
        ),
    )


def _workless(units: Sequence[Forces]) -> dict[int, dict[int, Exact]]:
    """The combinations of redundants that strain nothing that is counted."""
    layout = units[0].layout
    rows: dict[object, dict[int, Exact]] = {}
    for index, unit in enumerate(units):
        for segment in layout.segments:
            for effect in sorted(layout.problem.analysis.effects) if segment.bends else ("axial",):
                for shape, coefficient in unit.profile(segment, ACTION_OF[effect]).terms.items():
                    rows.setdefault((segment, effect, shape), {})[index] = coefficient
        for restraint in layout.problem.restraints:
            if restraint.spring:
                rows.setdefault(restraint, {})[index] = unit.reaction(restraint)
    return Elimination(rows, range(len(units))).null_space()


def _rigid_condition(state: Forces, base: Forces, units: Sequence[Forces]) -> Condition:
    both: tuple[Effect, ...] = ("bending", "axial")
    effects = [each for each in both if any(state.profile(s, ACTION_OF[each]) for s in state.layout.bending)]
    gap, *row = (work_of(state, real, member_terms(state, real, effects)) for real in (base, *units))
    return Condition(gap, tuple(row), rigid=True)


def _solve(rows: list[list[Exact]]) -> list[Exact]:
    """The solution of equations whose last entry is their constant."""
    entries = [entry for row in rows for entry in row[:-1]]
    roots = independent_roots({root for entry in entries for root, _ in entry.terms})
    opaque = any(atom.opaque for entry in entries for atom in entry.atoms)
    approximate = len(roots) > _MOST_ROOTS or opaque or any(entry.approximate for entry in entries)
    if approximate:
        rows = [[entry.in_decimals() for entry in row] for row in rows]
    # Sums of symbols cancel only if their numbers are plain fractions, so roots go through as symbols.
    mixed = len({powers for entry in entries for _, powers in entry.terms}) > 1 and len(rows) > 1
    if mixed and (roots or approximate):
        rows = [[_with_root_symbols(entry, roots) for entry in row] for row in rows]
    system = Elimination({i: dict(enumerate(row[:-1])) for i, row in enumerate(rows)}, range(len(rows)))
    solution = system.solve({index: -row[-1] for index, row in enumerate(rows)})
    values = [
        substitute(solution[i], {f"√{root}": sqrt(Exact(root)) for root in roots}) for i in range(len(rows))
    ]
    return [value.in_decimals() for value in values] if approximate else values


def _with_root_symbols(value: Exact, roots: list[int]) -> Exact:
    parts = []
    for (radicand, powers), coefficient in value.terms.items():
        factor = ONE
        for root in roots:
            if radicand % root == 0:
                factor, radicand = factor * Exact.symbol(f"√{root}"), radicand // root
        parts.append(Exact.of_terms({(radicand, powers): Fraction(coefficient)}) * factor)
    return total(parts) * Exact.of_terms(ONE.terms, value.below)
