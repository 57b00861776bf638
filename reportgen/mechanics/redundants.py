"""The choice of redundants."""

from __future__ import annotations

from collections.abc import Iterable, Iterator

from reportgen.exact import Exact
from reportgen.mechanics.equilibrium import Equilibrium, Forces
from reportgen.mechanics.layout import Layout, Segment
from reportgen.mechanics.stability import motion, refusal
from reportgen.model.problem import EndAction, Redundant
from reportgen.model.questions import BarForce
from reportgen.model.structure import Member, Restraint, joined_name


def release(statics: Equilibrium) -> Equilibrium:
    """The structure made determinate, by the user's redundants or by those that a lecturer would take."""
    layout, given = statics.layout, statics.layout.problem.analysis.redundants
    if not given and not statics.degree:
        return statics
    states = statics.self_stresses()
    chosen = _independent(states, (*(given or ()), *_candidates(layout)))
    if given is None or list(given) == chosen:
        return Equilibrium(layout, statics.restraints, chosen)
    problem, cure = layout.problem, "[" + ", ".join(f'"{spelling(each, layout)}"' for each in chosen) + "]"
    if not statics.degree:
        raise refusal(problem, "no_redundants", "analysis.redundants")
    if len(given) != statics.degree:
        raise refusal(
            problem,
            "redundant_count",
            "analysis.redundants",
            degree=statics.degree,
            given=len(given),
            cure=cure,
        )
    if len({spelling(each, layout) for each in given}) < len(given):
        raise refusal(problem, "redundant_twice", "analysis.redundants", cure=cure)
    moves = motion(Equilibrium(layout, statics.restraints, given))
    raise refusal(problem, "released_unstable", "analysis.redundants", motion=moves, cure=cure)


def spelling(redundant: Redundant, layout: Layout) -> str:
    """The redundant as a file would name it."""
    if isinstance(redundant, Member):
        twin = any(
            m.circle and {m.start, m.end} == {redundant.start, redundant.end} for m in layout.problem.members
        )
        return ("bar " if twin else "") + redundant.name
    name = redundant.node.name
    if isinstance(redundant, EndAction):
        member = joined_name(name, redundant.member.other(redundant.node).name)
        fixed = any(r.node is redundant.node and not r.direction for r in layout.problem.restraints)
        plain = redundant.action == "m" and len(layout.at_node[redundant.node]) == 2 and not fixed
        return f"{name}.m" if plain else f"{member}@{name}.{redundant.action}"
    if redundant.direction is None:
        return f"{name}.m"
    has_y = any(
        r.node is redundant.node and r.direction and r.direction.word == "up"
        for r in layout.problem.restraints
    )
    word = redundant.direction.word
    return f"{name}.x" if word == "right" or (word is None and has_y) else f"{name}.y"


def _independent(states: list[Forces], candidates: Iterable[Redundant]) -> list[Redundant]:
    """The first candidates that together fix every state of self-stress."""
    chosen: list[Redundant] = []
    basis: list[tuple[int, list[Exact]]] = []
    for candidate in candidates:
        if len(chosen) == len(states):
            break
        row = [state.of(candidate) for state in states]
        for index, known in basis:
            if multiple := row[index]:
                row = [value - multiple * other for value, other in zip(row, known, strict=True)]
        if any(row):
            index = min((i for i, value in enumerate(row) if value), key=lambda i: len(row[i].terms))
            inverse = 1 / row[index]
            basis.append((index, [value * inverse for value in row]))
            chosen.append(candidate)
    return chosen


def _candidates(layout: Layout) -> Iterator[Redundant]:
    problem = layout.problem
    # The support that holds most stays whole, and of equals the first.
    supports = sorted(problem.supports, key=lambda support: -len(support.restraints))[::-1]
    reactions = [restraint for support in supports for restraint in support.restraints]
    bars = [bar.member for bar in _diagonals_first(layout)]
    yield from (restraint for restraint in reactions if restraint.spring)
    if problem.kind == "truss":
        yield from (r for r in reactions if r.direction and r.direction.word == "right")
        spread = sorted(problem.supports, key=lambda support: support.node.at.at(problem.sample))
        yield from (restraint for support in spread[1:-1] for restraint in support.restraints)
        yield from reactions
    yield from bars
    if _one_line(layout):
        yield from _beam_candidates(layout, reactions)
    yield from reactions
    for member in problem.members:
        if member.bends:
            for node in (member.start, member.end):
                yield from (EndAction(member, node, action) for action in ("n", "v", "m"))


def _one_line(layout: Layout) -> bool:
    chords = [segment.chord for segment in layout.bending if not segment.member.circle]
    return len(chords) == len(layout.segments) and not any(chords[0].cross(chord) for chord in chords)


def _beam_candidates(layout: Layout, reactions: list[Restraint]) -> Iterator[Redundant]:
    """The prop of a propped cantilever; otherwise the support moments, which leave simple spans."""
    problem, line = layout.problem, layout.segments[0].chord
    thrusts = [r for r in reactions if r.direction and r.direction.word == ("right" if line.x else "up")]
    fixing = [restraint for restraint in problem.restraints if restraint.direction is None]
    if len(problem.supports) == 2 and len(fixing) == 1:
        yield from (r for r in reactions if r not in thrusts and r.node is not fixing[0].node)
    else:
        for support in sorted(problem.supports, key=lambda support: support.node.at.at(problem.sample)):
            node, segments = support.node, layout.at_node[support.node]
            yield from (restraint for restraint in fixing if restraint.node is node)
            if len(segments) == 2:
                yield EndAction(next(s for s in segments if s.start is node).member, node, "m")
    yield from thrusts


def _diagonals_first(layout: Layout) -> list[Segment]:
    """Bars that cross another, then sloping ones, then the rest; of equals, one asked for or the last."""
    sample = layout.problem.sample
    asked = {
        t.bar for question in layout.problem.questions for _, t in question.parts if isinstance(t, BarForce)
    }
    ends = {bar: (complex(*bar.start.at.at(sample)), complex(*bar.end.at.at(sample))) for bar in layout.bars}
    middles: dict[tuple[float, float], int] = {}
    for a, b in ends.values():
        middles[_middle(a, b)] = middles.get(_middle(a, b), 0) + 1

    def rank(bar: Segment) -> tuple[bool, bool, bool]:
        return middles[_middle(*ends[bar])] > 1, bool(bar.chord.x and bar.chord.y), bar.member in asked

    return sorted(layout.bars, key=rank)[::-1]


def _middle(a: complex, b: complex) -> tuple[float, float]:
    return round((a + b).real, 9), round((a + b).imag, 9)
