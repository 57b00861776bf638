"""Sheets made by hand, with every kind of block and every node of a formula."""

from reportgen.figures.scene import ForceArrow, Joint, MemberLine, Scene, SupportSymbol, Track
from reportgen.formula import tree
from reportgen.formula.tree import Brackets, Formula, Name, Negative, Power, Product, Quotient, Sum, Symbol
from reportgen.model.problem import Document, Text
from reportgen.sheet import blocks
from reportgen.sheet.blocks import Block, Column, Equation, Equations, Heading, Paragraph, Sheet, Table, say

X, EI, DELTA = Symbol("x"), Symbol("EI"), Symbol("Δ", "C,h")
KN = (("kN", 1),)


def number(value: float) -> Formula:
    return Negative(number(-value)) if value < 0 else tree.Number(f"{value:g}", value)


def same(text: str) -> Text:
    return Text(text, text)


def polynomial(terms: int) -> Sum:
    sizes = [Product((number(10.25 + each), Power(X, number(each % 4 + 2)))) for each in range(terms)]
    return Sum(tuple(Negative(size) if index % 3 == 1 else size for index, size in enumerate(sizes)))


def scene(size="full") -> Scene:
    items = (
        MemberLine(Track((0, 0), (8, 0))),
        Joint((0, 0), Name("A")),
        SupportSymbol((0, 0), "pin"),
        ForceArrow((6, 0), (0, -1), tree.Quantity(number(40), KN)),
    )
    return Scene(items, size)


def sheet(*content: Block, language="en", mode="solution", title=None, document=None, **fields) -> Sheet:
    title = title or Text("Simply supported beam", "عتبة بسيطة الإسناد")
    return Sheet(title, document or Document(language=language), mode, content, **fields)


ANSWER = Equation(
    (
        DELTA,
        Quotient(number(1240), Product((number(3), EI))),
        tree.Marked(Quotient(tree.Quantity(number(413.33), (("kN", 1), ("m", 3))), EI), "↓"),
    )
)
EQUILIBRIUM = Equation(
    (
        Sum(
            (
                Product((number(10), Brackets(number(4)))),
                Negative(Product((Symbol("D", "y"), Brackets(number(8))))),
            )
        ),
        number(0),
    ),
    label=tree.Marked(tree.Relation((tree.Summation(Symbol("M", "cut")), number(0))), "↻"),
    results=(tree.Relation((Symbol("D", "y"), tree.Marked(tree.Quantity(number(12.5), KN), "↑"))),),
)
NODES = (
    tree.Number("1.25", 1.25e-5, -5),
    Symbol("ΔT", "L0-U1"),
    Symbol("F", "أب"),
    Power(Symbol("θ", "max"), number(2)),
    Name("ج1"),
    Name("N_1"),
    Symbol("M'"),
    tree.Root(Sum((number(2), Quotient(X, number(6))))),
    tree.Function("sin", Symbol("θ"), 2),
    tree.Function("atan", Brackets(Quotient(number(3), number(4)))),
    Brackets(number(-3), "||"),
    Product((number(2), number(3)), "×"),
    Product((number(2), Symbol("π")), "·"),
    Power(Brackets(Sum((X, number(1)))), Quotient(number(3), number(2))),
    tree.Summation(Quotient(Product((Symbol("n"), Symbol("N"), Symbol("L"))), Symbol("EA"))),
    tree.Quantity(number(30), (("°", 1),)),
    tree.Quantity(number(5), (("%", 1),)),
    tree.Quantity(number(12), (("°C", -1),)),
    tree.Quantity(number(10), (("kN", 1), ("m", -1))),
    tree.Quantity(None, (("kN", 1), ("m", -1), ("rad", -1))),
    tree.Marked(number(5), "T"),
    *(tree.Marked(number(1), arrow) for arrow in "↑↓←→↗↖↘↙↻↺"),
    *(tree.Relation((number(0), Quotient(Symbol("L"), number(2))), sign) for sign in "≈<≤>→"),
)


def working(segments: int, terms: int) -> Equation:
    def over_stiffness(each: Formula) -> Formula:
        return Product((Quotient(number(1), EI), Brackets(Sum((each,) * segments), "[]")))

    body, limits = polynomial(terms), (number(0), number(4))
    integral = tree.Integral(Quotient(Product((Brackets(body), Brackets(polynomial(2)))), EI), X, *limits)
    steps = (
        (over_stiffness(tree.Integral(Brackets(body), X, *limits)),),
        (over_stiffness(tree.Between(body, X, *limits)),),
        (Quotient(polynomial(terms * segments), EI), *ANSWER.sides[1:]),
    )
    return Equation((DELTA, Sum((integral,) * segments)), steps)


def table(rows: int, columns: int, terms: int = 2) -> Table:
    titles = (
        Column(Text("Member", "الضلع")),
        *(Column(Symbol("m", str(each)), tree.Quantity(None, KN)) for each in range(columns)),
    )
    body = tuple(
        (Name(f"L{row}-U1"), *[polynomial(terms)] * (columns - 1), number(row * 2.5 - 3))
        for row in range(rows)
    )
    return Table(
        titles, body, (Text("Sum", "المجموع"), *[None] * (columns - 1), Quotient(number(2), number(3)))
    )


def everything() -> tuple[Block, ...]:
    statement = Text(
        "A beam of span 12.5 m (see AB) carries 10 kN/m and cools by -3 °C, with α ≤ 5%. "
        "Find the deflection at C.",
        "عتبة طولها 12.5 m (انظر AB) تحمل 10 kN/m وتتغيّر حرارتها بمقدار -3 درجات، حيث α ≤ 5%. "
        "جد الإزاحة عند C.",
    )
    cut = Paragraph((say("page.date", value=(Name("AB"), Name("BC"), NODES[-3])),))
    return (
        Heading(Text("Problem 1", "المسألة 1"), 1, say("page.version", number=12)),
        Paragraph((statement,)),
        Paragraph((statement,), say("common.in_file", file=Name("a")), say("page.version", number=4)),
        blocks.Figures((scene(),), say("page.key")),
        Heading(Text("Reactions", "ردود الأفعال"), marks=say("page.version", number=3)),
        Equations((EQUILIBRIUM, EQUILIBRIUM)),
        Heading(Text("Cuts", "القطوع"), 3),
        blocks.Beside(scene("small"), (cut, Equations((EQUILIBRIUM,)))),
        blocks.Together((Heading(Text("Table", "الجدول")), table(3, 3))),
        Paragraph((say("page.date", value=NODES),)),
        Equations((working(3, 2), Equation((X, Sum(NODES[:21]))))),
        blocks.Result(
            ANSWER, (Text("It moves down.", "الإزاحة إلى الأسفل."),), say("page.version", number=1)
        ),
        blocks.Figures((scene("half"),) * 3),
        Equations((working(2, 16),)),
        table(3, 9, 5),
        table(60, 2),
    )
