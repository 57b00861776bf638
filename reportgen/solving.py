"""A problem solved, and its answers confirmed by the independent stiffness solve."""

from dataclasses import replace

from reportgen.mechanics.analysis import analyse
from reportgen.mechanics.solution import Solution
from reportgen.model.problem import Problem
from reportgen.verification.check import check_answers


def solve(problem: Problem) -> Solution:
    solution = analyse(problem)
    return replace(solution, confirmed=check_answers(problem, solution.answers))
