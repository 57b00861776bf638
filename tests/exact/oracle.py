"""Random values, each built twice: as an exact value, and in mpmath at 120 digits."""

from fractions import Fraction

import mpmath

from reportgen.exact import PI, Exact, cos, radians, sin, sqrt

mp = mpmath.MPContext()
mp.dps = 120
SAMPLE = {"L": Fraction(73, 10), "a": Fraction(23, 10), "E": Fraction(211), "I": Fraction(17, 10)}
L, a, E, I = map(Exact.symbol, SAMPLE)  # noqa: E741


def real(number):
    """A fraction or a decimal in mpmath."""
    above, below = number.as_integer_ratio()
    return mp.mpf(above) / below


def agrees(value, expected, sample=SAMPLE, digits=40):
    return abs(real(value.decimal(sample)) - expected) <= (1 + abs(expected)) / mp.mpf(10) ** digits


def _leaf(rng, symbols):
    whole, degrees = rng.randint(2, 12), rng.choice([15, 20, 30, 45, 70, 120, 200, 330])
    fraction, name = Fraction(rng.randint(-9, 9) or 1, rng.randint(1, 6)), rng.choice(list(SAMPLE))
    leaves = [
        *[(Exact(fraction), real(fraction))] * 3,
        *[(sqrt(Exact(whole)), mp.sqrt(whole))] * 2,
        (PI, +mp.pi),
        (sin(radians(Exact(degrees))), mp.sin(mp.radians(degrees))),
        (cos(radians(Exact(degrees))), mp.cos(mp.radians(degrees))),
    ]
    return rng.choice(leaves + [(Exact.symbol(name), real(SAMPLE[name]))] * 6 * symbols)


def random_value(rng, depth, symbols=True):
    if depth == 0:
        return _leaf(rng, symbols)
    (x, p), (y, q) = random_value(rng, depth - 1, symbols), random_value(rng, rng.randrange(depth), symbols)
    operation = rng.choice("++--**//^r")
    if operation == "/" and y:
        return x / y, p / q
    if operation == "r" and x and depth < 3:
        return sqrt(x * x + 1), mp.sqrt(p * p + 1)
    if operation == "^":
        return x**2, p**2
    return (x * y, p * q) if operation == "*" else (x - y, p - q) if operation == "-" else (x + y, p + q)
