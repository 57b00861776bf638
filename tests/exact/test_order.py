"""A sign that is claimed must hold for all numbers that keep the order."""

import random
from fractions import Fraction

import pytest

from reportgen.exact import Exact, Order, sqrt, total

L, a, b = map(Exact.symbol, "Lab")
CHAIN = Order().assuming(b - a).assuming(L - b)


@pytest.mark.parametrize(
    ("value", "sign"),
    [
        (L - a, 1),
        (a - L, -1),
        (L**2 - a * b, 1),
        ((a - b) / (b - L), 1),
        (sqrt(Exact(2)) * L - a, 1),
        (a - a, 0),
        (L - 2 * a, None),
        (L - 3, None),
    ],
)
def test_a_sign_follows_from_the_order_or_stays_open(value, sign):
    assert CHAIN.sign(value) == sign


@pytest.mark.parametrize(
    "gaps", [(), (L - a,), (b - a, L - b), (L - a - b,), (6 - a,), (5 - a - b, L - 2 * b)]
)
def test_no_claimed_sign_is_ever_contradicted(gaps):
    rng, order = random.Random(1), Order(gaps)
    drawn = ({name: Fraction(rng.randint(1, 60) ** 2, 200) for name in "Lab"} for _ in range(1500))
    samples = [sample for sample in drawn if order.holds(sample)][:25]
    claims = 0
    for _ in range(100):
        terms = (rng.choice([1, 1, L, a, b]) * rng.choice([L, a, b, Exact(3)]) for _ in range(3))
        value = total(term * rng.choice([-2, -1, 1, 2]) for term in terms)
        if sign := order.sign(value):
            claims += 1
            assert all(value.at(sample) * sign > 0 for sample in samples), value
    assert len(samples) == 25
    assert claims > 15


def test_a_sample_keeps_the_order_even_from_a_wrong_start():
    sample = CHAIN.sample("Lab", {"a": Fraction(9), "b": Fraction(5), "L": Fraction(1)})
    assert 0 < sample["a"] < sample["b"] < sample["L"]


def test_an_impossible_order_has_no_sample():
    assert Order((L - a, a - L)).sample("La", {}) is None
