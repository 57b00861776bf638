"""The steps of a solution, and each question's marks shared out over them."""

from __future__ import annotations

from collections.abc import Collection, Iterable, Sequence
from dataclasses import dataclass, replace
from fractions import Fraction
from math import lcm

from reportgen.formula.numbers import Printer
from reportgen.model.questions import Question
from reportgen.sheet.blocks import Block, Heading, Result, Sentence, Together, say


@dataclass(frozen=True, eq=False)
class Step:
    """Blocks that open with a heading or a result. They earn, by `weight`, marks of what they `serve`."""

    blocks: Sequence[Block]
    weight: int = 0
    serves: Collection[Question] = ()


def marks_sentence(marks: Fraction | None) -> Sentence | None:
    if not marks:
        return None
    amount = Printer(12, {}).decimal(marks)
    return say("statement.marks", amount=amount, count=int(marks) if marks.denominator == 1 else amount)


def total_marks(questions: Iterable[Question]) -> Fraction:
    return sum((question.marks or Fraction(0) for question in questions), Fraction(0))


def apportion(marks: Fraction, weights: Sequence[int]) -> list[Fraction]:
    """Shares in half marks, or finer if need be, by the largest remainder. Ties go to later steps."""
    parts = lcm(marks.denominator, 4 if 2 * marks < len(weights) else 2)
    quotas = [marks * parts * weight / sum(weights) for weight in weights]
    shares = [int(quota) for quota in quotas]
    ranked = sorted(range(len(weights)), key=lambda index: (quotas[index] % 1, index), reverse=True)
    for index in ranked[: int(marks * parts) - sum(shares)]:
        shares[index] += 1
    return [Fraction(share, parts) for share in shares]


def marked(steps: Sequence[Step], questions: Iterable[Question]) -> list[Block]:
    earned = dict.fromkeys(steps, Fraction(0))
    for question in questions:
        own = [step for step in steps if step.weight and question in step.serves]
        for step, share in zip(
            own, apportion(question.marks or Fraction(0), [s.weight for s in own]), strict=True
        ):
            earned[step] += share
    return [block for step in steps for block in _showing(step, earned[step])]


def _showing(step: Step, marks: Fraction) -> list[Block]:
    return [_bearing(step.blocks[0], marks), *step.blocks[1:]] if marks else list(step.blocks)


def _bearing(block: Block, marks: Fraction) -> Block:
    if isinstance(block, Together):
        return Together((_bearing(block.blocks[0], marks), *block.blocks[1:]))
    assert isinstance(block, Heading | Result)
    return replace(block, marks=marks_sentence(marks))
