"""Answers set against those of the stiffness solve."""

from __future__ import annotations

import math
from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from decimal import Context, Decimal, localcontext
from fractions import Fraction

from reportgen.errors import CheckError, Message
from reportgen.exact import Sample
from reportgen.model.problem import Problem
from reportgen.model.questions import Answer, Inverse, LargestDeflection, Question
from reportgen.verification.assembly import Assembly
from reportgen.verification.flexibility import Flexibilities
from reportgen.verification.measures import Gauge, Measured
from reportgen.verification.numbers import Numbers

_TOLERANCE = Decimal("1e-11")
_DIGITS = 90
# The factors of each, in the order in which an inverse question varies them.
_PRODUCTS = {"EI": ("I", "E"), "EA": ("A", "E"), "GA": ("G", "A")}


def check_answers(problem: Problem, answers: Sequence[Answer]) -> dict[str, float]:
    """The stiffness solve's own value for each answer's id, in the file's units and radians.

    For an inverse answer it is the target's value with the root put in. Raises CheckError on a difference.
    """
    try:
        with localcontext(Context(prec=_DIGITS)):
            return _confirmed(problem, answers)
    except ArithmeticError as error:
        raise _failure(problem, None, "checks.unsolved") from error


def _confirmed(problem: Problem, answers: Sequence[Answer]) -> dict[str, float]:
    claims: dict[Question, dict[str, Decimal]] = {question: {} for question in problem.questions}
    for answer in answers:
        claims[answer.question][answer.id] = answer.value.decimal(problem.sample)
    own: dict[str, Decimal] = {}
    if direct := [question for question in claims if not question.inverse]:
        with _solved(problem, problem.sample) as gauge:
            for question in direct:
                own |= _direct(problem, question, claims[question], gauge)
    for question, roots in claims.items():
        if question.inverse and not roots:
            raise _failure(problem, question, "checks.answer_missing", id=question.id)
        if question.inverse:
            own |= {name: _at_root(problem, question, name, root) for name, root in roots.items()}
    return {name: float(number) for name, number in own.items()}


@contextmanager
def _solved(problem: Problem, sample: Sample) -> Iterator[Gauge]:
    """The solved structure, under as many digits as the spread of its stiffnesses needs."""
    numbers = Numbers(sample, problem.sample)
    flexibilities = Flexibilities(problem, numbers)
    with localcontext(prec=_DIGITS + flexibilities.spread.adjusted()):
        gauge = Gauge(Assembly(problem, numbers, flexibilities))
        if gauge.slides():
            raise _failure(problem, None, "checks.unsolved")
        yield gauge


def _direct(
    problem: Problem, question: Question, claims: Mapping[str, Decimal], gauge: Gauge
) -> dict[str, Decimal]:
    stem, target = question.parts[0]
    if isinstance(target, LargestDeflection):
        deflection, place = gauge.largest_deflection(target.run, claims.get(f"{stem}.x", Decimal(0)))
        found = [(stem, deflection), (f"{stem}.x", place)]
    else:
        found = [(name, each) for name, part in question.parts for each in gauge.read(part)]
    if question.resultant:
        found += _resultant(question.id, dict(found), claims)
    if odd := claims.keys() ^ dict(found).keys():
        raise _failure(problem, question, "checks.answer_missing", id=min(odd))
    for name, (number, noise) in found:
        if abs(claims[name] - number) > _TOLERANCE * abs(number) + noise:
            raise _differs(problem, question, name, claims[name], number)
    return {name: _denoised(each) for name, each in found}


def _resultant(
    stem: str, parts: Mapping[str, Measured], claims: Mapping[str, Decimal]
) -> list[tuple[str, Measured]]:
    (right, noise), (down, _) = parts[f"{stem}.horizontal"], parts[f"{stem}.vertical"]
    size, name = (right * right + down * down).sqrt(), f"{stem}.angle"
    found = [(stem, Measured(size, 2 * noise))]
    if name in claims and size:
        angle = math.atan2(-down / size, right / size)
        # Just under a full turn and zero are the same direction.
        angle += math.tau * round((float(claims[name]) - angle) / math.tau)
        found.append((name, Measured(Decimal(angle), 2 * noise / size + _TOLERANCE / 1000)))
    return found


def _at_root(problem: Problem, question: Question, name: str, root: Decimal) -> Decimal:
    inverse = question.inverse
    assert inverse

    def miss(unknown: Decimal) -> tuple[Decimal, Measured]:
        sample = _with_root(problem.sample, inverse, Fraction(unknown))
        with _solved(problem, sample) as gauge:
            target = question.parts[0][1]
            largest = isinstance(target, LargestDeflection) and gauge.largest_deflection(
                target.run, Decimal(0)
            )
            found = (largest or gauge.read(target))[0]
            return found.value - inverse.equals.value.decimal(sample), found

    off, found = miss(root)
    # A root in decimals may miss by as much as a change in its last trusted digit makes.
    if abs(off) > found.noise and abs(off) > abs(miss(root * (1 + _TOLERANCE))[0] - off):
        raise _differs(problem, question, name, found.value - off, found.value)
    return _denoised(found)


def _with_root(sample: Sample, inverse: Inverse, root: Fraction) -> Sample:
    def size(name: str) -> Fraction:
        return sample[name[0]] * sample[name[1]] if name in _PRODUCTS else sample[name]

    unknown, changed = inverse.unknown, dict(sample)
    factor = root * (size(inverse.per) if inverse.per else 1) / size(unknown)
    # A root is in terms of the other symbols, so one factor alone may change, and not one of the divisor's.
    divisor = set(inverse.per or "") if inverse.per in _PRODUCTS else {inverse.per}
    changed[next(name for name in _PRODUCTS.get(unknown, (unknown,)) if name not in divisor)] *= factor
    return changed


def _denoised(measured: Measured) -> Decimal:
    return measured.value if abs(measured.value) > measured.noise else Decimal(0)


def _differs(problem: Problem, question: Question, name: str, claimed: Decimal, found: Decimal) -> CheckError:
    numbers = {"claimed": f"{float(claimed):.12g}", "found": f"{float(found):.12g}"}
    return _failure(problem, question, "checks.answer_differs", id=name, **numbers)


def _failure(problem: Problem, question: Question | None, key: str, **arguments: str) -> CheckError:
    origin = problem.origins.get(question or "supports")
    return CheckError(
        [Message(key, arguments, origin), Message("checks.our_fault")], problem.document.language
    )
