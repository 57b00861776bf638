"""How formulas are written and broken, and how tables are fitted."""

import random

import pytest

from reportgen.formula import tree
from reportgen.formula.tree import Brackets, Negative, Power, Product, Quotient, Sum, Symbol
from reportgen.sheet.blocks import Equation, Equations, Paragraph, Result
from reportgen.typeset.breaking import break_formula
from reportgen.typeset.equations import lay_out
from reportgen.typeset.latex.notation import LatexNotation
from reportgen.typeset.metrics import TEXT_WIDTH, line_width
from reportgen.typeset.notation import Notation
from reportgen.typeset.pieces import INDENT, Sign
from reportgen.typeset.tables import COLUMN_GAP, fit
from tests.typeset.made import ANSWER, EI, EQUILIBRIUM, NODES, X, number, polynomial, sheet, working
from tests.typeset.pages import outside_margins, strict_pdf


@pytest.mark.parametrize(
    ("formula", "latex"),
    [
        (ANSWER.sides[1], r"\frac{1240}{3\,\mathit{EI}}"),
        (EQUILIBRIUM.sides[0], "10(4) - D_y(8)"),
        (EQUILIBRIUM.results[0], r"D_y = 12.5\:\mathrm{kN}\;{\uparrow}"),
        (tree.Number("1.25", 1.25e-5, -5), r"1.25 \times 10^{-5}"),
        (Power(Symbol("θ", "max"), number(2)), r"\theta_{\mathrm{max}}^2"),
        (Product((Symbol("π"), Power(X, number(2)), Symbol("L"))), r"\pi x^2 L"),
        (tree.Integral(X, X, number(0), Quotient(Symbol("L"), number(2))), r"\int_0^{L/2}x\,dx"),
        (tree.Between(X, X, number(0), number(12)), r"\bigl[x\bigr]_0^{12}"),
    ],
)
def test_latex_is_what_a_person_would_type(formula, latex):
    assert LatexNotation().line((formula,)) == latex


def test_a_slash_never_changes_the_meaning():
    def inline(formula):
        return Notation().line((formula,), compact=True)

    assert inline(Quotient(X, number(6))) == "x/6"
    assert inline(Quotient(X, Product((number(3), EI)))) == "x/(3 EI)"
    assert inline(Quotient(Sum((X, number(1))), EI)) == "(x + 1)/(EI)"
    assert inline(Quotient(Product((number(2), tree.Function("sin", X))), EI)) == "(2sin x)/(EI)"
    assert inline(Product((Quotient(number(1), number(2)), X))) == "(1)/(2)x"


def test_a_sum_breaks_before_its_signs_and_loses_nothing():
    lines = break_formula(polynomial(30), 200)
    assert all(line[0] == INDENT and line[1] in (Sign("+"), Sign("−")) for line in lines[1:])
    pieces = tuple(piece for line in lines for piece in line if piece != INDENT)
    assert Notation().line(pieces) == Notation().line((polynomial(30),))


def test_steps_line_up_at_the_equals_sign():
    (group,) = lay_out([working(3, 2)], TEXT_WIDTH)
    assert [bool(left) for _, left, _, _ in group.rows] == [True] + [False] * (len(group.rows) - 1)
    starts = [right[0] for _, _, right, _ in group.rows]
    assert set(starts) <= {Sign("="), INDENT}
    assert starts.count(Sign("=")) >= 4


def grown(chance, depth):
    """A random formula, with brackets where a sheet would have them."""
    if depth == 0:
        return chance.choice(
            [number(chance.randrange(10**5) / 100), X, EI, *NODES[:5], polynomial(2).terms[0]]
        )

    def inner():
        terms = [grown(chance, chance.randrange(depth)) for _ in range(chance.randint(2, 6))]
        return Sum(tuple(Negative(term) if chance.random() < 0.4 else term for term in terms))

    return chance.choice(
        [
            lambda: Brackets(inner()),
            lambda: Product((Brackets(inner()), Brackets(inner()))),
            lambda: Quotient(inner(), chance.choice([EI, inner()])),
            lambda: Power(Brackets(inner()), number(2)),
            lambda: tree.Root(inner()),
            lambda: tree.Integral(Brackets(inner()), X, number(0), number(2.5)),
            lambda: tree.Between(inner(), X, number(0), number(2.5)),
            lambda: tree.Function("cos", Brackets(inner())),
            lambda: tree.Marked(tree.Quantity(Brackets(inner()), (("kN", 1),)), "↓"),
        ]
    )()


@pytest.mark.parametrize("room", [180, 280, 470])
def test_every_line_fits_its_room(room):
    chance = random.Random(room)
    widths = [line_width(line) for _ in range(60) for line in break_formula(grown(chance, 3), room)]
    assert max(widths) <= room


def test_no_formula_runs_past_the_margin(engine):
    chance = random.Random(1)
    content = [Equations((working(40, 3), working(2, 30))), Result(working(3, 9))]
    for _ in range(12):
        one, other, label, result = (grown(chance, depth) for depth in (2, 3, 1, 2))
        content += [Equations((Equation((one, other), label=label, results=(result,)),)), Paragraph((one,))]
    assert outside_margins(strict_pdf([sheet(*content, language="both")], engine)) == []


def test_a_wide_table_is_split_evenly_and_repeats_its_key_column():
    parts = fit([40.0, *[90.0] * 6], 1, TEXT_WIDTH)
    assert [list(part) for part in parts] == [[0, 1, 2, 3], [0, 4, 5, 6]]


def test_long_cells_wrap_before_a_table_is_split():
    (part,) = fit([40.0, 30.0, 300.0, 250.0], 1, TEXT_WIDTH)
    assert (part[0], part[1]) == (40, 30)
    assert sum(part.values()) + 4 * COLUMN_GAP == pytest.approx(TEXT_WIDTH)
