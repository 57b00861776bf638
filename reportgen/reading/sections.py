"""The section keys of a member table."""

from __future__ import annotations

from collections.abc import Sequence
from fractions import Fraction

from reportgen.exact.functions import plain_sign
from reportgen.model.section import PRODUCTS, Section
from reportgen.model.structure import Member
from reportgen.model.units import Given
from reportgen.reading.entries import Entry, scalar
from reportgen.reading.faults import Fault
from reportgen.reading.scope import Scope
from reportgen.reading.units import FORCE, LENGTH, NUMBER, STRESS, Dimension, dimension_of

DIMENSIONS = {
    "EI": Dimension(1, 2),
    "EA": FORCE,
    "GA": FORCE,
    "E": STRESS,
    "G": STRESS,
    "I": Dimension(length=4),
    "A": Dimension(length=2),
    "nu": NUMBER,
    "K": NUMBER,
    "alpha": Dimension(temperature=-1),
    "depth": LENGTH,
    "width": LENGTH,
    "diameter": LENGTH,
    "radius": LENGTH,
    "L_over_A": Dimension(length=-1),
}
# The symbols that a section brings in by itself when their keys are left out.
IMPLIED = ("E", "I", "A", "G", "alpha", *PRODUCTS)
_SHAPES = ("width", "diameter", "radius")
_RIVALS = (
    *((shape, key) for shape in _SHAPES for key in ("I", "A", "L_over_A")),
    ("width", "diameter"),
    ("width", "radius"),
    ("diameter", "radius"),
    ("depth", "diameter"),
    ("depth", "radius"),
    ("G", "nu"),
    ("A", "L_over_A"),
    ("EA", "L_over_A"),
    ("EA", "AE"),
)


def implied_values(scope: Scope) -> dict[str, Given]:
    values = {}
    for name in IMPLIED:
        if name in scope.draws:
            with scope.faults.gathering(scope.draws[name].first.line):
                given = scope.value(name)
                if name in scope.used and given.unit and dimension_of(given.unit.parts) != DIMENSIONS[name]:
                    continue
                if given.unit:
                    scope.fitting(given.unit.parts, str(given.unit), DIMENSIONS[name])
                if name != "alpha" and plain_sign(given.value) in (0, -1):
                    raise Fault("not_positive", key=name)
                values[name] = given
    for name in PRODUCTS:
        if name in values and name[0] in values:
            values.setdefault(name[1], Given(values[name].value / values[name[0]].value))
    return values


def check_values_taken(members: Sequence[Member], scope: Scope) -> None:
    """A value for E, I or their like that every section passes over must not be lost in silence."""
    for name, draw in scope.draws.items():
        if (
            name in IMPLIED
            and name not in scope.used
            and not any(each.section.takes(name) for each in members)
        ):
            stiffnesses = (each.section.EI if each.bends else each.EA for each in members)
            left = sorted({symbol for each in stiffnesses for symbol in each.symbols} & set(name))
            if name in PRODUCTS and left:
                scope.faults.add("product_passed_over", draw.first.line, name=name, factor=left[0])
            else:
                scope.faults.warn("value_passed_over", draw.first.line, name=name)


def read_section(entry: Entry, scope: Scope, values: dict[str, Given]) -> Section:
    givens: dict[str, Given] = {}
    for typed, item in entry.items.items():
        key = "EA" if typed == "AE" else typed
        if key in DIMENSIONS:
            with entry.faults.gathering(item.line):
                read = scope.quantity if key in ("nu", "alpha") else scope.positive
                given = read(item, typed, DIMENSIONS[key])
                if key == "nu" and not -1 < (given.value.fraction or 0) <= Fraction(1, 2):
                    raise Fault("poisson")
                for name in PRODUCTS:
                    if (
                        key in set(name)
                        and name in scalar(item, key).text
                        and given.value.symbols >= set(name)
                    ):
                        raise Fault("product_as_factor", key=key, name=name)
                givens[key] = given
    for first, second in _RIVALS:
        if first in entry and second in entry:
            entry.faults.add("section_twice", entry[second].line, first=first, second=second)
    if "width" in entry and "depth" not in entry:
        entry.faults.add("width_alone", entry["width"].line)
    section = Section(givens, values)
    if not entry.whole or len(givens) < len(entry.items.keys() & {*DIMENSIONS, "AE"}):
        scope.faulty_sections.add(section)
    for name in PRODUCTS:
        with entry.faults.gathering(entry.line):
            modulus, factor = section.stated(name[0]), section.stated(name[1])
            if name in givens and modulus and factor and modulus * factor != givens[name].value:
                raise Fault("section_twice", first=name, second=", ".join(name))
    return section
