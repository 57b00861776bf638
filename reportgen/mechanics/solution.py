"""A solved problem, with everything that a sheet tells of it."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field

from reportgen.errors import Message
from reportgen.exact import Exact
from reportgen.mechanics.compatibility import Compatibility
from reportgen.mechanics.elastic_curve import ElasticCurve
from reportgen.mechanics.equilibrium import Equilibrium, Forces
from reportgen.mechanics.inverse import Inversion
from reportgen.mechanics.layout import Layout
from reportgen.mechanics.loading import Imposed
from reportgen.mechanics.work import Work
from reportgen.model.problem import Problem
from reportgen.model.questions import Answer, Displacement, Question, Target
from reportgen.model.structure import Restraint


@dataclass(frozen=True)
class Solution:
    """`statics` is the structure with any redundants released, and `real` holds the final forces.

    `slide` is the hold that was imagined against a free slide. `works` has the virtual work of each
    displacement that was needed, and `energy` is the real forces' work on themselves: twice the strain
    energy. `confirmed` holds the independent check's value for each answer, once that has run.
    """

    problem: Problem
    layout: Layout
    degree: int
    slide: Restraint | None
    statics: Equilibrium
    imposed: Imposed
    real: Forces
    compatibility: Compatibility | None
    works: Mapping[Displacement, Work]
    energy: Work | None
    curves: Mapping[Target, ElasticCurve]
    values: Mapping[Target, Exact]
    inversions: Mapping[Question, Inversion]
    answers: tuple[Answer, ...]
    warnings: tuple[Message, ...]
    confirmed: Mapping[str, float] = field(default_factory=dict)
