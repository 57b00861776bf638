"""An exact value in factors, and as the text of a Python expression."""

from __future__ import annotations

from dataclasses import dataclass
from decimal import Context
from fractions import Fraction

from reportgen.exact import terms as sums
from reportgen.exact.atoms import Atom, to_decimal
from reportgen.exact.factoring import factorise
from reportgen.exact.number import Exact
from reportgen.exact.terms import Monomial, Powers, Terms

_STIFFNESSES = ("EI", "EA", "GA")
_DECIMALS = Context(prec=25)


@dataclass(frozen=True)
class Factored:
    """number · √root · powers of atoms · powers of sums. A negative power divides."""

    number: Fraction
    root: int
    powers: Powers
    sums: tuple[tuple[Terms, int], ...]


def factored(value: Exact) -> Factored:
    """A value that is not zero, as a product."""
    number, (root, powers), rest = sums.split_content(value.terms)
    above: list[tuple[Terms, int]] = []
    if value.approximate and len(rest) > 1:
        lead = rest[sums.in_order(rest)[0]]
        number, above = number * lead, [({m: c / lead for m, c in rest.items()}, 1)]
    elif len(rest) > 1:
        scale, factors = factorise(rest)
        number, above = number * scale, [(dict(factor), power) for factor, power in factors.items()]
    for index, (terms, power) in enumerate(above):
        if number < 0 and power % 2 and min(terms.values()) < 0:
            number, above[index] = -number, ({m: -c for m, c in terms.items()}, power)
    below = []
    for factor, power in value.below.items():
        lead = abs(factor[0][1]) if value.approximate else Fraction(1)
        number /= lead**power
        below.append(({m: c / lead for m, c in factor}, -power))
    return Factored(number, root, powers, (*above, *below))


def sum_factors(value: Exact) -> list[Exact]:
    """The factors of the numerator that are sums, each once. Only these can vanish for positive symbols."""
    return [Exact.of_terms(terms, None, value.approximate) for terms, _ in factored(value.numerator).sums]


def addends(value: Exact) -> list[Exact]:
    """The value as one part for each stiffness that divides it, as it is written by hand."""
    groups: dict[Powers, Terms] = {}
    for monomial, coefficient in value.terms.items():
        divisors = tuple(item for item in monomial[1] if item[0] in ("E", "I", "A", "G") and item[1] < 0)
        groups.setdefault(divisors, {})[monomial] = coefficient
    if value.below or len(groups) < 2:
        return [value]
    return [Exact.of_terms(terms, None, value.approximate) for terms in groups.values()]


def with_stiffness_names(powers: Powers) -> Powers:
    """The powers with E·I, E·A and G·A each under its one name, written last."""
    left, joined = dict(powers), []
    for name in _STIFFNESSES:
        modulus, section = Atom(name[0]), Atom(name[1])
        if left.get(modulus, 0) * left.get(section, 0) > 0:
            power = min(left[modulus], left[section], key=abs)
            left[modulus] -= power
            left[section] -= power
            joined.append((Atom(name), power))
    others = sorted((item for item in left.items() if item[1]), key=lambda item: _place(item[0]))
    return (*others, *joined)


def _place(atom: Atom) -> int:
    """π, then what is likely a load, then lengths and the rest, then functions: πPR³, wL²."""
    if atom.kind != "symbol":
        return 0 if atom.kind == "pi" else 3
    return 1 if atom[0] in "FMPQWpqw" or atom == "alpha" else 2


def reading_order(terms: Terms) -> list[Monomial]:
    """The terms of a sum in order, led by a positive one."""
    ordered = sums.in_order(terms)
    lead = next((monomial for monomial in ordered if terms[monomial] > 0), ordered[0])
    return [lead, *(monomial for monomial in ordered if monomial != lead)]


def python_text(value: Exact) -> str:
    """The value in Python's operators, with angles in radians."""
    if not value:
        return "0"
    return _sum([_product(factored(part), value.approximate) for part in addends(value)])


def _sum(parts: list[str]) -> str:
    return parts[0] + "".join(f" - {part[1:]}" if part[0] == "-" else f" + {part}" for part in parts[1:])


def _product(product: Factored, approximate: bool) -> str:
    number = abs(product.number)
    factors = [(str(number.numerator), 1), (str(number.denominator), -1)]
    if approximate:
        factors = [(str(_DECIMALS.plus(to_decimal(number))).replace("E", "e"), 1)]
    factors = [factor for factor in factors if factor[0] != "1"]
    if product.root > 1:
        factors.append((f"sqrt({product.root})", 1))
    factors += with_stiffness_names(product.powers)
    for terms, power in product.sums:
        parts = [_product(Factored(terms[m], *m, ()), approximate) for m in reading_order(terms)]
        if power == 1 and not factors and len(product.sums) == 1 and product.number > 0:
            return _sum(parts)
        factors.append((f"({_sum(parts)})", power))
    above = [_power(text, power) for text, power in factors if power > 0]
    below = [_power(text, -power) for text, power in factors if power < 0]
    text = ("-" if product.number < 0 else "") + ("*".join(above) or "1")
    if not below:
        return text
    return f"{text}/{below[0]}" if len(below) == 1 else f"{text}/({'*'.join(below)})"


def _power(text: str, power: int) -> str:
    return text if power == 1 else f"{text}**{power}"
