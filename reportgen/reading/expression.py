"""The grammar of values. Nothing here runs the user's text as code."""

from __future__ import annotations

import re
from collections.abc import Callable
from fractions import Fraction

from reportgen.exact import ONE, PI, Exact, TooComplex, cos, radians, sin, sqrt
from reportgen.exact.atoms import PRECISION, to_decimal
from reportgen.exact.terms import OutOfWork
from reportgen.model.section import PRODUCTS
from reportgen.reading import limits, units
from reportgen.reading.faults import Fault, cure
from reportgen.reading.tokens import Token, Typed

FUNCTIONS = ("sqrt", "sin", "cos", "tan")
_RESERVED = ("Abs", "asin", "acos", "atan", "inf", "nan", "true", "false", "constant", "infinity", "rigid")
_NOT_OUR_UNITS = ("kg", "ton", "tons", "tonne", "km", "mN", "yd", "psf", "ksf", "plf", "klf", "كغم")
_LARGEST = Fraction(10) ** limits.MAGNITUDE
_MOST_BITS, _MOST_TERMS = 4000, 120

# The second argument tells whether the name stands inside a sine, cosine or tangent.
Lookup = Callable[[str, bool], Exact]


def is_symbol(name: str) -> bool:
    return name != "pi" and name.casefold() not in FUNCTIONS


def evaluate(typed: Typed, lookup: Lookup) -> Exact:
    """The arithmetic's value, before any unit."""
    if not typed.tokens:
        raise Fault("empty_value")
    parser = _Parser(typed, lookup)
    try:
        value = parser.sum(0)
    except ZeroDivisionError:
        raise Fault("divide_by_zero") from None
    except OutOfWork:
        raise
    except TooComplex:
        raise Fault("too_many_terms") from None
    if parser.next:
        raise parser.unexpected()
    return value


class _Parser:
    def __init__(self, typed: Typed, lookup: Lookup) -> None:
        self.typed, self.lookup, self.in_degrees, self.index = typed, lookup, False, 0

    @property
    def next(self) -> Token | None:
        return self.typed.tokens[self.index] if self.index < len(self.typed.tokens) else None

    @property
    def last(self) -> Token:
        return self.typed.tokens[self.index - 1]

    def take(self, signs: str) -> str:
        token = self.next
        if token is None or token.kind != "sign" or token.text not in signs:
            return ""
        self.index += 1
        return token.text

    def unexpected(self) -> Fault:
        token, text = self.next, self.typed.text
        if token is None:
            return Fault("unfinished")
        if token.kind == "name" and units.parse_unit(text[token.start :]):
            return Fault("unit_after_name", cure=f"({text[: token.start].strip()}) {text[token.start :]}")
        if self.index and token.text != ")" and (token.kind != "sign" or token.text == "("):
            return Fault("missing_sign", cure=f"{text[: self.last.end]}*{text[token.start :]}")
        return Fault("stray_character", character=token.text)

    def sum(self, depth: int) -> Exact:
        value = self.product(depth)
        while sign := self.take("+-"):
            split, other = self.last.end, self.product(depth)
            if depth == 0 and self.typed.unit is not None:
                text, unit = self.typed.text, self.typed.unit_text.strip()
                last = f"{text[:split]} ({text[split:].strip()} {unit})"
                raise Fault("unit_on_sum", whole=f"({text}) {unit}", last=last)
            value = within_limits(value + other if sign == "+" else value - other)
        return value

    def product(self, depth: int) -> Exact:
        value, divisor = self.signed(depth), None
        while True:
            if sign := self.take("*/"):
                divisor = self.last.end if sign == "/" else None
                other = self.signed(depth)
                value = value / other if sign == "/" else value * other
            elif self.side_by_side():
                self.check_not_a_unit()
                start, other = self.last.end, self.power(depth)
                if divisor is not None:
                    raise self.two_readings(divisor, start)
                value *= other
            else:
                return value
            value = within_limits(value)

    def side_by_side(self) -> bool:
        token, last = self.next, self.last
        if token is None or not (token.kind == "name" or token.text == "("):
            return False
        return last.kind == "number" or last.text == ")" or (last.text == "pi" and not token.spaced)

    def two_readings(self, start: int, middle: int) -> Fault:
        text, end = self.typed.text, self.last.end
        head, first, second = text[:start], text[start:middle].strip(), text[middle:end].strip()
        under, beside = f"{head}({first}*{second}){text[end:]}", f"{head}{first}*{second}{text[end:]}"
        return Fault("two_readings", first=under, second=beside)

    def check_not_a_unit(self) -> None:
        """A word after a number that looks like a unit must not slip through as a symbol."""
        token = self.next
        if token is None or token.kind != "name" or not is_symbol(token.text):
            return
        name = token.text
        if name == "m" or (token.spaced and units.parse_unit(name)):
            raise Fault("unit_not_last", unit=name)
        wordy = re.fullmatch(r"[^\W\d_]{2,}\d?", name) and name not in PRODUCTS
        if name.casefold() in map(str.casefold, _NOT_OUR_UNITS) or (token.spaced and wordy):
            raise Fault("unknown_unit", unit=name, cure=cure(name, units.NAMES))

    def signed(self, depth: int) -> Exact:
        negative = False
        while sign := self.take("+-"):
            negative ^= sign == "-"
        value = self.power(depth)
        return -value if negative else value

    def power(self, depth: int) -> Exact:
        base = self.atom(depth)
        if not self.take("^"):
            return base
        start, exponent = self.last.end, self.signed(depth + 1).fraction
        if self.last.kind == "number" and self.next and self.next.kind == "name" and not self.next.spaced:
            middle = self.last.end
            self.index += 1
            raise self.two_readings(start, middle)
        if exponent is None:
            raise Fault("exponent")
        return within_limits(_raised(base, exponent))

    def atom(self, depth: int) -> Exact:
        if depth > limits.BRACKETS:
            raise Fault("too_deep", most=limits.BRACKETS)
        if self.take("("):
            value = self.sum(depth + 1)
            if not self.take(")"):
                raise self.unexpected()
            return value
        token = self.next
        if token is None or token.kind == "sign":
            raise Fault("unfinished") if token is None else Fault("stray_character", character=token.text)
        self.index += 1
        if token.kind == "number":
            return within_limits(Exact(token.number))
        if token.text.casefold() in FUNCTIONS:
            return within_limits(self.call(token, depth))
        if found := re.fullmatch(r"(?i)(sqrt|sin|cos|tan)(\d+|alpha|beta|gamma|theta|phi|[α-ω])", token.text):
            raise Fault("function_brackets", name=found[1].lower(), argument=found[2])
        if token.text in _RESERVED:
            raise Fault("reserved_name", name=token.text)
        if len(token.text) > 1 and token.text in units.NAMES and token.text not in ("Pa", "psi"):
            raise Fault("unit_not_last", unit=token.text)
        return PI if token.text == "pi" else self.lookup(token.text, self.in_degrees)

    def call(self, token: Token, depth: int) -> Exact:
        name, outer = token.text.casefold(), self.in_degrees
        if self.typed.text[token.start] != "√" and not (self.next and self.next.text == "("):
            raise Fault("function_brackets", name=name, argument=self.next.text if self.next else 30)
        self.in_degrees = outer or name != "sqrt"
        argument = self.atom(depth if self.next and self.next.text == "(" else depth + 1)
        self.in_degrees = outer
        if self.last.kind == "number" and self.next and self.next.kind == "name":
            text, (start, end) = self.typed.text, (self.last.start, self.next.end)
            head, number, rest = (
                text[: token.start],
                text[start : self.last.end],
                text[self.last.end : end].strip(),
            )
            whole, part = (
                f"{head}sqrt({number}*{rest}){text[end:]}",
                f"{head}sqrt({number})*{rest}{text[end:]}",
            )
            raise Fault("two_readings", first=whole, second=part)
        if name == "sqrt":
            return _raised(argument, Fraction(1, 2))
        if max(argument.coefficients("pi") or (0,)) > 0:
            raise Fault("degrees_only", name=name)
        angle = radians(argument)
        return (sin(angle) if name != "cos" else ONE) * cos(angle) ** {"sin": 0, "cos": 1, "tan": -1}[name]


def _raised(base: Exact, exponent: Fraction) -> Exact:
    coefficients = base.terms.values()
    bits = max((max(c.numerator.bit_length(), c.denominator.bit_length()) for c in coefficients), default=1)
    if base.symbols and abs(exponent) > limits.POWER:
        raise Fault("too_high", most=limits.POWER)
    if abs(exponent) * bits > _MOST_BITS:
        raise Fault("too_large", most=limits.MAGNITUDE)
    if not base and exponent <= 0:
        raise ZeroDivisionError
    if exponent.denominator == 1:
        return _power(base, exponent.numerator)
    try:
        root = sqrt(base)
    except ValueError:
        raise Fault("negative_root") from None
    if exponent.denominator == 2:
        return _power(root, exponent.numerator)
    if base.symbols:
        raise Fault("exponent")
    if not base:
        return base
    close = Fraction(PRECISION.power(base.decimal(), to_decimal(exponent)))
    simple = close.limit_denominator(10**9)
    return Exact(simple) if abs(simple - close) * 10**60 < close else Exact(close, approximate=True)


def _power(base: Exact, exponent: int) -> Exact:
    """A sum is multiplied out step by step, to stop as soon as it is too long."""
    if len(base.terms) < 2:
        return base**exponent
    value, factor = ONE, base if exponent > 0 else 1 / base
    for _ in range(abs(exponent)):
        value = within_limits(value * factor)
    return value


def within_limits(value: Exact) -> Exact:
    for terms, times in ((value.terms, 1), *((dict(factor), power) for factor, power in value.below.items())):
        if len(terms) > _MOST_TERMS:
            raise Fault("too_many_terms")
        for (root, powers), coefficient in terms.items():
            if not 1 / _LARGEST <= abs(coefficient) <= _LARGEST or root > _LARGEST**2:
                raise Fault("too_large", most=limits.MAGNITUDE)
            if times * sum(abs(power) for atom, power in powers if atom.symbols) > limits.POWER:
                raise Fault("too_high", most=limits.POWER)
    if value.atoms and not value.symbols and not 1 / _LARGEST <= Fraction(abs(value.decimal())) <= _LARGEST:
        raise Fault("too_large", most=limits.MAGNITUDE)
    return value
