"""Whether a structure stands, and if not, what moves and how."""

from __future__ import annotations

import math

from reportgen.errors import InputError, Message
from reportgen.mechanics.equilibrium import Equilibrium
from reportgen.model.geometry import Direction
from reportgen.model.problem import Problem
from reportgen.model.structure import Restraint

_MOST_NAMED = 8
_WAYS = ("right", "up_right", "up", "up_left", "left", "down_left", "down", "down_right")


def refusal(problem: Problem, key: str, origin: object = None, /, **arguments: object) -> InputError:
    message = Message(f"mechanics.{key}", arguments, problem.origins.get(origin))
    return InputError(message, problem.document.language)


def slide_restraint(problem: Problem) -> Restraint | None:
    """The hold that the structure lacks, if all its reactions are parallel."""
    forces = [(r.node, r.direction) for r in problem.restraints if r.direction]
    if not forces or any(forces[0][1].vector.cross(direction.vector) for _, direction in forces):
        return None
    node, direction = forces[0]
    across = {"up": "right", "right": "up"}.get(direction.word or "")
    return Restraint(
        node,
        Direction.of_word(across) if across else Direction(direction.vector.left, direction.degrees + 90),
    )


def slide_way(slide: Restraint) -> Message:
    word = slide.direction.word if slide.direction else None
    return Message(
        "mechanics." + {"right": "horizontally", "up": "vertically"}.get(word or "", "across_reactions")
    )


def motion(statics: Equilibrium) -> Message:
    """One way in which an unstable structure moves."""
    problem, system = statics.layout.problem, statics.system
    moved = system.solve_transposed({}, problem.sample, system.empty_rows[0])
    shifts = {node: complex(moved[node, "x"], moved[node, "y"]) for node in problem.nodes}
    largest = max(shifts.values(), key=abs)
    if not largest:
        return Message("mechanics.turns_in_place")
    # Either sense is possible, so tell the one that gravity would pick.
    sense = -1 if largest.imag > 1e-9 * abs(largest) or (abs(largest.imag) < 1e-9 and largest.real < 0) else 1
    groups: dict[str, list[str]] = {}
    for node, shift in shifts.items():
        if abs(shift) > 1e-8 * abs(largest):
            x, y = (
                0 if abs(p) < 1e-8 * abs(shift) else math.copysign(1, p * sense)
                for p in (shift.real, shift.imag)
            )
            groups.setdefault(_WAYS[round(math.atan2(y, x) / math.pi * 4) % 8], []).append(node.name)
    parts = [
        Message(
            "mechanics.moves",
            {"nodes": _some(names), "count": len(names), "way": Message(f"mechanics.{way}")},
        )
        for way, names in groups.items()
    ]
    still = [node for node, shift in shifts.items() if abs(shift) <= 1e-8 * abs(largest)]
    if len(still) == 1:
        centre = complex(*still[0].at.at(problem.sample))
        turns = [
            shift / (complex(*n.at.at(problem.sample)) - centre)
            for n, shift in shifts.items()
            if n not in still
        ]
        if all(abs(turn - turns[0]) < 1e-8 * abs(turn) for turn in turns):
            return Message("mechanics.turns_about", {"node": still[0].name, "moves": parts})
    return Message("mechanics.deforms", {"moves": parts})


def _some(names: list[str]) -> list[str]:
    return names if len(names) <= _MOST_NAMED else [*names[: _MOST_NAMED - 1], f"… {names[-1]}"]
