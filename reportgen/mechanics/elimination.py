"""Gaussian elimination on a sparse exact matrix, kept so that it serves any number of right-hand sides."""

from __future__ import annotations

import heapq
from collections.abc import Hashable, Iterable, Mapping
from dataclasses import dataclass
from typing import Generic, TypeVar

from reportgen.exact import ONE, ZERO, Exact, Sample

Row = TypeVar("Row", bound=Hashable)
Column = TypeVar("Column", bound=Hashable)


@dataclass(frozen=True)
class _Pivot(Generic[Row, Column]):
    row: Row
    column: Column
    inverse: Exact
    rest: dict[Column, Exact]
    multiples: list[tuple[Row, Exact]]


class Elimination(Generic[Row, Column]):
    """`empty_rows` depend on the others, and `free_columns` are left undetermined."""

    def __init__(self, matrix: Mapping[Row, Mapping[Column, Exact]], columns: Iterable[Column]) -> None:
        names = list(matrix)
        rows = {index: {c: v for c, v in row.items() if v} for index, row in enumerate(matrix.values())}
        users: dict[Column, set[int]] = {column: set() for column in columns}
        for index, row in rows.items():
            for column in row:
                users[column].add(index)
        self.pivots: list[_Pivot[Row, Column]] = []
        self.empty_rows: list[Row] = []
        # The shortest row goes first, which keeps a truss as sparse as the method of joints does.
        queue = [(len(row), index) for index, row in rows.items()]
        heapq.heapify(queue)
        while queue:
            size, index = heapq.heappop(queue)
            if index not in rows or len(rows[index]) != size:
                continue
            row = rows.pop(index)
            if not row:
                self.empty_rows.append(names[index])
                continue
            for column in row:
                users[column].discard(index)
            column = min(row, key=lambda each: (len(row[each].terms), len(users[each])))
            pivot = _Pivot[Row, Column](names[index], column, 1 / row.pop(column), row, [])
            for other in sorted(users.pop(column)):
                multiple = rows[other].pop(column) * pivot.inverse
                pivot.multiples.append((names[other], multiple))
                for each, value in row.items():
                    if changed := rows[other].pop(each, ZERO) - multiple * value:
                        rows[other][each] = changed
                        users[each].add(other)
                    else:
                        users[each].discard(other)
                heapq.heappush(queue, (len(rows[other]), other))
            self.pivots.append(pivot)
        self.free_columns = list(users)

    def solve(self, right: Mapping[Row, Exact], free: Column | None = None) -> dict[Column, Exact]:
        """The solution with the column `free` at one, and any other free ones at zero."""
        right = dict(right)
        for pivot in self.pivots:
            if value := right.get(pivot.row):
                for row, multiple in pivot.multiples:
                    right[row] = right.get(row, ZERO) - multiple * value
        solution = {column: ONE if column == free else ZERO for column in self.free_columns}
        for pivot in reversed(self.pivots):
            value = right.get(pivot.row, ZERO)
            for column, coefficient in pivot.rest.items():
                if solution[column]:
                    value -= coefficient * solution[column]
            solution[pivot.column] = value * pivot.inverse
        return solution

    def null_space(self) -> dict[Column, dict[Column, Exact]]:
        return {column: self.solve({}, column) for column in self.free_columns}

    def solve_transposed(
        self, right: Mapping[Column, float], sample: Sample, free: Row | None = None
    ) -> dict[Row, float]:
        """The transposed system in floats, with the empty row `free` at one."""
        right = dict(right)
        solution = {row: float(row == free) for row in self.empty_rows}
        for pivot in self.pivots:
            solution[pivot.row] = value = right.get(pivot.column, 0.0) * pivot.inverse.at(sample)
            for column, coefficient in pivot.rest.items():
                right[column] = right.get(column, 0.0) - coefficient.at(sample) * value
        for pivot in reversed(self.pivots):
            solution[pivot.row] -= sum(
                multiple.at(sample) * solution[row] for row, multiple in pivot.multiples
            )
        return solution
