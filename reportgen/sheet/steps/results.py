"""Boxed answers, and the sentences that read their signs."""

from __future__ import annotations

from collections.abc import Sequence
from fractions import Fraction

from reportgen.exact import ONE, Exact
from reportgen.exact.text import addends
from reportgen.formula.build import add, distinct, divided
from reportgen.formula.tree import Formula, Marked, Name, Symbol
from reportgen.model import questions as ask
from reportgen.model.units import Unit
from reportgen.sheet.blocks import Equation, Result, Sentence, say
from reportgen.sheet.phrases import hinge_side, units_sentence
from reportgen.sheet.stiffness import DIMENSIONS
from reportgen.sheet.story import Story
from reportgen.sheet.symbols import valued
from reportgen.sheet.targets import dimensions_of, mark_of, sense_phrase
from reportgen.sheet.writer import LENGTH, Dimensions, with_unit

# A small displacement is also given in the unit that an engineer would say it in.
_SMALLER = {
    "m": Unit((("mm", 1),), Exact(Fraction(1, 1000))),
    "ft": Unit((("in", 1),), Exact(Fraction(1, 12))),
}


def answer_forms(story: Story, value: Exact, unit: Unit, dimensions: Dimensions) -> list[Formula]:
    """The exact form if it is short, and then the decimal one."""
    writer, printer = story.writer, story.writer.printer
    if not value.symbols:
        exact = printer.closed(value / unit.scale) if _worth_a_fraction(value / unit.scale) else None
        forms = [with_unit(form, unit) for form in (exact, printer.rounded(value / unit.scale)) if form]
        smaller = _SMALLER.get(str(unit)) if dimensions == LENGTH and unit.scale == 1 else None
        if smaller and 0 < abs(value.at()) < 0.5:
            forms.append(with_unit(printer.rounded(value / smaller.scale), smaller))
        return list(distinct(forms))
    forms = [printer.closed(value) or printer.rounded(value)]
    if over_stiffness := _over_stiffness(story, value, dimensions):
        short = all(number.denominator < 100 for number in value.terms.values())
        forms = [*filter(None, [printer.closed(value) if short else None]), over_stiffness]
    elif any(atom.kind == "pi" for atom in value.atoms) or any(root > 1 for root, _ in value.terms):
        forms.append(printer.rounded(value))
    if unit.scale != 1:
        forms.append(with_unit(writer.number(value / unit.scale), unit))
    return list(distinct(forms))


def _worth_a_fraction(value: Exact) -> bool:
    """1240/3 says more than its decimal, but 13003/7605 does not, and nor does 569/16 beside 35.5625."""
    number = value.fraction
    return number is None or (
        number.denominator < 100 and abs(number.numerator) < 10_000 and 10**6 % number.denominator > 0
    )


def _over_stiffness(story: Story, value: Exact, dimensions: Dimensions) -> Formula | None:
    """413.33 kN·m³/EI, where nothing but the stiffness is a symbol."""
    terms = []
    for part in addends(value):
        for name, (force, length) in DIMENSIONS.items():
            stiffness = Exact.symbol(name[0]) * (Exact.symbol(name[1]) if name[1:] else ONE)
            if not (amount := part * stiffness).symbols:
                size = story.writer.quantity(
                    amount, (dimensions[0] + force, dimensions[1] + length), decimal=True
                )
                terms.append(divided(size, story.writer.number(stiffness)))
                break
        else:
            if part.symbols:
                return None
            terms.append(story.writer.quantity(part, dimensions, decimal=True))
    return add(terms)


def boxed(
    story: Story,
    symbol: Symbol,
    target: ask.Target,
    value: Exact,
    unit: Unit,
    sentences: Sequence[Sentence] = (),
) -> Result:
    writer, sign, dimensions = story.writer, story.problem.order.sign(value), dimensions_of(target)
    *forms, last = answer_forms(story, value, unit, dimensions)
    mark, results = mark_of(writer, target, sign) if sign else None, list[Formula]()
    if mark and (sign == 1 or isinstance(target, ask.BarForce)):
        last = Marked(last, mark)
    elif mark:
        results.append(Marked(answer_forms(story, -value, unit, dimensions)[-1], mark))
    equation = Equation((valued(symbol, writer.at(value)), *forms, last), results=tuple(results))
    notes = [units_sentence(writer, "answers.symbols_in")] if value.symbols and unit.scale != 1 else []
    return Result(equation, (*sentences, *_reading(story, target, sign), *notes))


def _reading(story: Story, target: ask.Target, sign: int | None) -> list[Sentence]:
    if sign == 0 or isinstance(target, ask.Energy):
        return []
    way = sense_phrase(story.writer, target, sign or 1)
    if sign is None:
        return [say("answers.sign_open", way=way)]
    verdict = say("answers.positive" if sign > 0 else "answers.negative")
    unit_load = story.problem.analysis.method != "work-energy"
    agrees = "with" if sign > 0 else "against"
    match target:
        case ask.Deflection(place):
            key = f"answers.moves_{agrees}" if unit_load else "answers.moves"
            return [say(key, verdict=verdict, node=Name(story.layout.node_at(place).name), way=way)]
        case ask.Rotation(place):
            what = say("answers.section_at", node=Name(story.layout.node_at(place).name))
            if end := story.layout.hinged_end(place):
                side = hinge_side(story.layout, end, place)
                what = say(
                    f"answers.end_{side}",
                    node=Name(story.layout.node_at(place).name),
                    member=Name(end.member.name),
                )
            return [
                say(
                    f"answers.turns_{agrees}" if unit_load else "answers.turns",
                    verdict=verdict,
                    what=what,
                    way=way,
                )
            ]
        case ask.BarRotation(bar):
            what = say("statement.the_bar", name=Name(bar.name))
            return [say(f"answers.turns_{agrees}", verdict=verdict, what=what, way=way)]
        case ask.Approach(first, second):
            return [
                say(
                    "answers.together" if sign > 0 else "answers.apart",
                    verdict=verdict,
                    first=Name(first.name),
                    second=Name(second.name),
                )
            ]
        case ask.BarForce(bar):
            return [say("answers.bar_is", verdict=verdict, bar=Name(bar.name), way=way)]
        case ask.BendingMoment(members=members):
            key = (
                "answers.moment_stretches"
                if story.problem.kind == "beam"
                else "answers.moment_stretches_member"
            )
            face = say(f"statement.face_{members[0].faces[sign < 0]}")
            return [say(key, verdict=verdict, face=face, member=Name(members[0].name))]
        case ask.Reaction():
            positive = sense_phrase(story.writer, target, 1)
            return [
                say(
                    "answers.reaction_acts" if sign > 0 else "answers.reaction_against",
                    positive=positive,
                    way=way,
                )
            ]
    return [say("answers.largest_goes", way=way)]
