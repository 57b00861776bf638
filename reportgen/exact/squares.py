"""The square factors of a whole number."""

from functools import cache
from math import gcd, isqrt, prod

_BOUNDS = (100, 2000, 50_000)


def split_square(number: int) -> tuple[int, int] | None:
    """a and square-free b with a²·b = number, or None where large prime factors hide them."""
    bound = next((bound for bound in _BOUNDS if number < bound**3), _BOUNDS[-1])
    outside = inside = 1
    primes = gcd(number, _primorial(bound))
    while primes > 1:
        twice = gcd(number // primes, primes)
        number //= primes * twice
        outside, inside = outside * twice, inside * primes // twice
        primes = gcd(number, twice)
    if isqrt(number) ** 2 == number:
        return outside * isqrt(number), inside
    # Below the bound's cube, what is left is one prime or two different ones.
    return (outside, inside * number) if number < bound**3 else None


@cache
def _primorial(bound: int) -> int:
    """The product of the primes up to a bound."""
    composite = {
        multiple for step in range(2, isqrt(bound) + 1) for multiple in range(step**2, bound + 1, step)
    }
    return prod(number for number in range(2, bound + 1) if number not in composite)
