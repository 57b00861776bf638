"""Why the method works, and its equation with only the terms that the problem has."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass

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
from reportgen.mechanics.equilibrium import Action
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


@dataclass(frozen=True)
class Letters:
    """Whose forces a law names: a real or a `virtual` system's, with its subscript."""

    virtual: bool
    index: str = ""


_VIRTUAL, _REAL = Letters(True), Letters(False)


def _action(source: Source) -> Action:
    """The internal force that does a source's work."""
    return ACTION_OF.get(source, "m" if source == "gradient" else "n")


def law_term(
    story: Story, source: Source, doing: Letters = _VIRTUAL, deforming: Letters = _REAL, halved: bool = False
) -> Formula:
    """One source's term, in general symbols."""
    symbols, length = story.symbols, story.symbols.free("L")
    virtual, real = (
        symbols.support_force(each.virtual, each.index)
        if source in ("spring", "settlement")
        else symbols.action(_action(source), each.virtual, each.index)
        for each in (doing, deforming)
    )
    pair = [power(real, 2)] if doing == deforming else [virtual, real]
    below = times(*[whole(2)] * halved, Symbol(NAME_OF.get(source, "k")))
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


def _only_couples(story: Story) -> bool:
    turning = (isinstance(target, ask.Rotation | ask.BarRotation) for target in story.displacements)
    return all(turning) and not story.compatibility


def unit_phrase(couple: bool) -> Sentence:
    return say("method.unit_couple" if couple else "method.unit_load")


def virtual_work_law(story: Story) -> Iterator[Block]:
    couples = _only_couples(story)
    terms = [law_term(story, source) for source in story.sources]
    sides = [Product((UNITY, Symbol("θ" if couples else "Δ")), "·"), add(terms)]
    opening = [say("method.why_unit_couple" if couples else "method.why_unit_load")]
    if story.compatibility:
        yield Paragraph((say("method.why_force_method"),))
    if any(target not in story.solution.values for target in story.displacements):
        yield Paragraph((say("method.largest"),))
    yield Together((Paragraph(tuple(opening)), Equations((Equation(tuple(sides), law=True),))))
    legend = [
        _legend(story, source) for source in story.sources if source != "axial" or "bars" not in story.sources
    ]
    if {"temperature", "misfit"}.intersection(story.sources) and {"axial", "bars"}.isdisjoint(story.sources):
        virtual = story.symbols.action("n", True)
        legend.insert(0, say("method.legend_virtual", virtual=virtual, unit=unit_phrase(couples)))
    if "temperature" in story.sources and "gradient" in story.sources:
        legend.append(say("method.mean_rise", rise=Symbol("ΔT")))
    if not couples and any(isinstance(each, ask.Rotation | ask.BarRotation) for each in story.displacements):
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
    action = _action(source)
    real, virtual = (story.symbols.action(action, flag) for flag in (False, True))
    letters = {
        "rise": Symbol("ΔT"),
        "alpha": Symbol("α"),
        "excess": Symbol("δ"),
        "first": Symbol("T", "1"),
        "second": Symbol("T", "2"),
        "depth": Symbol("h"),
        "r": story.symbols.support_force(True),
        "R": story.symbols.support_force(False),
        "k": Symbol("k"),
        "movement": Symbol("δ", "s"),
        "K": Symbol("K"),
    }
    unit = unit_phrase(_only_couples(story))
    return say(f"method.legend_{source}", real=real, virtual=virtual, unit=unit, **letters)


def strain_energy_law(story: Story) -> Iterator[Block]:
    assert story.energy
    terms = [law_term(story, source, _REAL, halved=True) for source in story.energy.sources]
    why = "method.why_work_energy" if story.problem.analysis.method == "work-energy" else "method.why_energy"
    law = Equation((story.symbols.target(ask.Energy()), add(terms)), law=True)
    yield Together((Paragraph((say(why, energy=story.symbols.target(ask.Energy())),)), Equations((law,))))
