"""The stiffness equations: elements over numbered freedoms, solved by sparse elimination."""

from __future__ import annotations

import heapq
from collections import defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from decimal import Decimal, getcontext

from reportgen.verification.series import NIL

# A linear form: each freedom with its coefficient.
Form = list[tuple[int, Decimal]]
Matrix = Sequence[Sequence[Decimal]]

_NOISE_DIGITS = 15


def measure(form: Form, values: Mapping[int, Decimal]) -> Decimal:
    return sum((coefficient * values[freedom] for freedom, coefficient in form), NIL)


def times(matrix: Matrix, vector: Sequence[Decimal]) -> list[Decimal]:
    return [sum((a * b for a, b in zip(row, vector, strict=True)), NIL) for row in matrix]


def inverse(matrix: Matrix) -> Matrix:
    """The inverse of a 3 × 3 matrix."""

    def cofactor(row: int, column: int) -> Decimal:
        first, second = matrix[row - 2], matrix[row - 1]
        return first[column - 2] * second[column - 1] - first[column - 1] * second[column - 2]

    determinant = sum(matrix[0][column] * cofactor(0, column) for column in range(3))
    return [[cofactor(column, row) / determinant for column in range(3)] for row in range(3)]


@dataclass(frozen=True)
class Element:
    """Its forces are `stiffness` times what its `deformations` exceed the `free` ones by."""

    deformations: Sequence[Form]
    stiffness: Matrix
    free: Sequence[Decimal]

    def forces(self, movements: Mapping[int, Decimal]) -> list[Decimal]:
        pairs = zip(self.deformations, self.free, strict=True)
        return times(self.stiffness, [measure(form, movements) - free for form, free in pairs])


def solve(
    elements: Sequence[Element], loads: Mapping[int, Decimal], held: Mapping[int, Decimal]
) -> dict[int, Decimal]:
    """The movement of each freedom. Raises ZeroDivisionError for a mechanism."""
    rows: dict[int, dict[int, Decimal]] = defaultdict(dict)
    right = defaultdict(Decimal, loads)
    for element in elements:
        locked = times(element.stiffness, element.free)
        for form, stiffnesses, force in zip(element.deformations, element.stiffness, locked, strict=True):
            response: dict[int, Decimal] = defaultdict(Decimal)
            for other, stiffness in zip(element.deformations, stiffnesses, strict=True):
                for freedom, coefficient in other:
                    if freedom in held:
                        force -= stiffness * coefficient * held[freedom]
                    else:
                        response[freedom] += stiffness * coefficient
            for freedom, coefficient in form:
                if freedom not in held:
                    right[freedom] += coefficient * force
                    row = rows[freedom]
                    for column, entry in response.items():
                        row[column] = row.get(column, NIL) + coefficient * entry
    movements = dict(held)
    for freedom, pivot, row in reversed(_eliminate(rows, right)):
        movements[freedom] = (right[freedom] - measure(list(row.items()), movements)) / pivot
    return movements


def _eliminate(
    rows: dict[int, dict[int, Decimal]], right: dict[int, Decimal]
) -> list[tuple[int, Decimal, dict[int, Decimal]]]:
    """Take out the freedom with the fewest neighbours each time, which keeps the rows short."""
    noise = {
        freedom: abs(row[freedom]).scaleb(_NOISE_DIGITS - getcontext().prec) for freedom, row in rows.items()
    }
    waiting = sorted((len(row), freedom) for freedom, row in rows.items())
    steps = []
    while waiting:
        count, freedom = heapq.heappop(waiting)
        if freedom not in rows or count != len(rows[freedom]):
            continue
        row = rows.pop(freedom)
        pivot = row.pop(freedom)
        if abs(pivot) <= noise[freedom]:
            raise ZeroDivisionError("a mechanism")
        for neighbour in row:
            other = rows[neighbour]
            factor = other.pop(freedom) / pivot
            right[neighbour] -= factor * right[freedom]
            for column, entry in row.items():
                other[column] = other.get(column, NIL) - factor * entry
            heapq.heappush(waiting, (len(other), neighbour))
        steps.append((freedom, pivot, row))
    return steps
