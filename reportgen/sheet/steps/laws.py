"""Why the method works, and its equation with only the terms that the problem has."""

from __future__ import annotations

from collections.abc import Iterator

from reportgen.formula.build import (
    UNITY,
    add,
    negated,
    power,
    times,
    whole,
)
from reportgen.formula.tree import (
    Formula,
    Integral,
    Product,
    Quotient,
    Summation,
    Symbol,
)
from reportgen.mechanics.work import ACTION_OF, Source
from reportgen.model import questions as ask
from reportgen.sheet.blocks import (
    Block,
    Equation,
    Equations,
    Paragraph,
    Sentence,
    Together,
    say,
)
from reportgen.sheet.steps.products import AREA, ordinate_symbol, trapezoid_sentences
from reportgen.sheet.stiffness import NAME_OF
from reportgen.sheet.story import Story

_X = Symbol("x")


def _law_term(story: Story, source: Source, energy: bool) -> Formula:
    symbols, length = story.symbols, story.symbols.free("L")
    virtual, real = (
        symbols.action(ACTION_OF.get(source, "m" if source == "gradient" else "n"), flag)
        for flag in (True, False)
    )
    if source in ("spring", "settlement"):
        virtual, real = Symbol("r"), symbols.free("R", extra="s")
    pair = [power(real, 2)] if energy else [virtual, real]
    below = times(*[whole(2)] * energy, Symbol(NAME_OF.get(source, "k")))
    along = Symbol("s") if any(segment.member.circle for segment in story.layout.bending) else _X
    if source in ACTION_OF:
        return Integral(Quotient(times(*[Symbol("K")] * (source == "shear"), *pair), below), along)
    if source in ("bars", "spring"):
        return Summation(Quotient(times(*pair, *[length] * (source == "bars")), below))
    if source == "gradient":
        faces = add((Symbol("T", "1"), negated(Symbol("T", "2"))))
        return Integral(Product((virtual, Quotient(times(Symbol("α"), faces), Symbol("h")))), along)
    if source == "temperature":
        return Summation(times(virtual, Symbol("α"), Symbol("ΔT"), length))
    return (
        Summation(times(virtual, Symbol("δ")))
        if source == "misfit"
        else negated(Summation(times(virtual, Symbol("δ", "s"))))
    )


def virtual_work_law(story: Story) -> Iterator[Block]:
    turning = [isinstance(target, ask.Rotation | ask.BarRotation) for target in story.displacements]
    letter = Symbol("θ" if turning and all(turning) and not story.compatibility else "Δ")
    terms = [_law_term(story, source, energy=False) for source in story.sources]
    sides = [Product((UNITY, letter), "·"), add(terms)]
    opening = [say("method.why_unit_load" if letter.name == "Δ" else "method.why_unit_couple")]
    if story.compatibility:
        opening.insert(0, say("method.why_force_method"))
    yield Together((Paragraph(tuple(opening)), Equations((Equation(tuple(sides), law=True),))))
    legend = [
        _legend(story, source) for source in story.sources if source != "axial" or "bars" not in story.sources
    ]
    if {"temperature", "misfit"}.intersection(story.sources) and {"axial", "bars"}.isdisjoint(story.sources):
        legend.insert(0, say("method.legend_virtual", virtual=story.symbols.action("n", True)))
    if "temperature" in story.sources and "gradient" in story.sources:
        legend.append(say("method.mean_rise", rise=Symbol("ΔT")))
    if any(turning) and letter.name == "Δ":
        legend.append(say("method.rotation_too"))
    if (
        story.layout.bending
        and story.problem.kind != "beam"
        and story.problem.analysis.effects == {"bending"}
        and "bending" in story.sources
    ):
        legend.append(say("method.bending_only"))
    yield Paragraph(tuple(legend))
    if story.problem.analysis.method == "product" and "bending" in story.sources:
        real, virtual = (story.symbols.action("m", flag) for flag in (False, True))
        law = Equation(
            (Integral(times(virtual, real), _X), Summation(times(AREA, ordinate_symbol(story)))), law=True
        )
        sentence = say(
            "method.why_product", real=real, virtual=virtual, area=AREA, ordinate=ordinate_symbol(story)
        )
        yield Together((Paragraph((sentence,)), Equations((law,))))
        yield from (Paragraph((each,)) for each in trapezoid_sentences(story))


def _legend(story: Story, source: Source) -> Sentence:
    action = ACTION_OF.get(source, "m" if source == "gradient" else "n")
    real, virtual = (story.symbols.action(action, flag) for flag in (False, True))
    letters = {
        "rise": Symbol("ΔT"),
        "excess": Symbol("δ"),
        "first": Symbol("T", "1"),
        "second": Symbol("T", "2"),
        "depth": Symbol("h"),
    }
    letters |= {
        "r": Symbol("r"),
        "R": story.symbols.free("R", extra="s"),
        "k": Symbol("k"),
        "movement": Symbol("δ", "s"),
        "K": Symbol("K"),
    }
    return say(f"method.legend_{source}", real=real, virtual=virtual, **letters)


def strain_energy_law(story: Story) -> Iterator[Block]:
    assert story.energy
    terms = [_law_term(story, source, energy=True) for source in story.energy.sources]
    why = "method.why_work_energy" if story.problem.analysis.method == "work-energy" else "method.why_energy"
    law = Equation((story.symbols.target(ask.Energy()), add(terms)), law=True)
    yield Together((Paragraph((say(why, energy=story.symbols.target(ask.Energy())),)), Equations((law,))))
