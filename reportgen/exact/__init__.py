"""Exact values: fractions, square roots, π and positive symbols, in a normal form.

SymPy's expressions have no normal form, and its import alone outlasts a whole solution, so sums and
products are done here. SymPy is loaded only to factor polynomials and to find their roots.
"""

from reportgen.exact.functions import PI, absolute, angle_of, cos, radians, sin, sqrt, substitute
from reportgen.exact.number import ONE, ZERO, Exact, Sample, total
from reportgen.exact.order import Order
from reportgen.exact.terms import TooComplex
from reportgen.exact.text import python_text

__all__ = [
    "ONE",
    "PI",
    "ZERO",
    "Exact",
    "Order",
    "Sample",
    "TooComplex",
    "absolute",
    "angle_of",
    "cos",
    "python_text",
    "radians",
    "sin",
    "sqrt",
    "substitute",
    "total",
]
