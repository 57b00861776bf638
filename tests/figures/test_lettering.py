from xml.etree import ElementTree

import pytest

from reportgen.figures.lettering import letter
from reportgen.figures.render import missing_characters, render
from reportgen.figures.scene import Joint, Scene
from reportgen.formula.tree import Marked, Name, Negative, Product, Quantity, Quotient, Sum, Symbol
from tests.figures.scenes import SCENES, intensity, number

A, B = Symbol("a"), Symbol("b")


def named(text):
    return Scene((Joint((0, 0), Name(text)),))


@pytest.mark.parametrize(
    ("formula", "text"),
    [
        (intensity(10), "10 kN/m"),
        (Quantity(number(30), (("°", 1),)), "30°"),
        (Marked(number(5), "C"), "5 (C)"),
        (Sum((A, Negative(B))), "a − b"),
        (Negative(Sum((A, B))), "−(a + b)"),
        (Quotient(Sum((A, B)), Product((number(2), A))), "(a + b)/(2a)"),
        (Product((Quotient(number(1), number(2)), A)), "(1/2)a"),
    ],
)
def test_a_formula_on_one_line_keeps_its_meaning(formula, text):
    assert letter(formula).text == text


@pytest.mark.parametrize("text", ["$x^2$", r"\frac{a}{b}", "</g><script>", "a&b_c%", "#emph[x]", ")Tj"])
def test_markup_in_a_name_is_drawn_letter_by_letter(text):
    svg = ElementTree.fromstring(render(named(text), "svg").data)
    tags = [element.tag.rpartition("}")[2] for element in svg.iter()]
    assert set(tags) == {"svg", "defs", "g", "path", "use"}
    assert tags.count("use") == len(text)
    assert missing_characters(named(text)) == set()


def test_markup_in_an_arabic_name_is_not_read_as_mathematics():
    assert letter(Name(r"ب$\nonsense$")).advance > letter(Name("بnonsense")).advance


def test_arabic_letters_are_joined():
    apart = sum(letter(Name(character)).advance for character in "سبب")
    assert letter(Name("سبب")).advance < 0.8 * apart


def test_arabic_runs_from_right_to_left():
    lettering = letter(Name("ادد"))
    points = [point for placed in lettering.glyphs for _, step in placed.glyph.outline for point in step]
    tallest = max(points, key=lambda point: point.imag)
    assert tallest.real > 0.7 * max(point.real for point in points)


def test_characters_that_no_font_has_are_reported():
    assert missing_characters(named("A梁")) == missing_characters(named("ب梁")) == {"梁"}
    assert render(named("ب梁"), "svg").width > render(named("ب"), "svg").width


def test_every_sign_of_a_label_has_a_glyph():
    assert missing_characters(named("↑↓←→↗↖↘↙↻↺≤≈×·°θΔεφλπÉЖ′")) == set()
    assert set().union(*map(missing_characters, SCENES.values())) == set()
