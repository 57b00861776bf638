"""Any input gives a problem or a located error. REPORTGEN_FUZZ=100 makes the runs that many times longer."""

import os
import random
from collections import Counter

import pytest

from reportgen.errors import InputError
from reportgen.mechanics.analysis import analyse
from reportgen.reading.source import open_file
from tests.reading import fuzzing
from tests.reading.files import BEAM, beam, name_of

LENGTH = int(os.environ.get("REPORTGEN_FUZZ", "1"))
WITHOUT_A_LINE = {"no_nodes", "no_supports", "no_questions", "never_real", "not_text", "too_many_symbols"}


def odd_value(rng):
    return beam("48", f'"{fuzzing.value(rng)}"').encode()


def slipped_sample(rng):
    return fuzzing.slipped(rng).encode()


def revalued_sample(rng):
    return fuzzing.revalued(rng).encode()


def spoilt_bytes(rng):
    data = bytearray(BEAM.encode(rng.choice(["utf-8", "utf-8-sig", "utf-16"])))
    at = rng.randrange(len(data))
    data[at : at + rng.randrange(3)] = rng.randbytes(rng.randrange(3))
    return data


def outcome(path):
    try:
        problem = open_file(path).read()
        solution = analyse(problem)
    except InputError as error:
        for message in error.messages:
            assert message.text("both")
            assert name_of(message) in WITHOUT_A_LINE or message.origin.line
        return "refused"
    assert all(message.text("both") for message in (*problem.warnings, *solution.warnings))
    assert all(repr(answer.in_unit) for answer in solution.answers)
    return "solved"


@pytest.mark.parametrize(
    ("make", "count"), [(odd_value, 400), (slipped_sample, 400), (revalued_sample, 100), (spoilt_bytes, 200)]
)
def test_any_input_is_solved_or_refused_at_its_line(tmp_path, make, count):
    outcomes = Counter()
    for seed in range(count * LENGTH):
        path = tmp_path / f"{seed}.toml"
        path.write_bytes(make(random.Random(seed)))
        outcomes[outcome(path)] += 1
        path.unlink()
    assert min(outcomes["solved"], outcomes["refused"]) > count // 50
