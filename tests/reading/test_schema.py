"""The shipped JSON Schema is current, takes every sample, and catches slips."""

import json
import tomllib
from pathlib import Path

import pytest
from jsonschema import Draft202012Validator

from reportgen.reading.schema import json_schema
from tests.reading.files import beam
from tests.reading.fuzzing import SAMPLES

SHIPPED = json.loads((Path(__file__).parents[2] / "docs" / "problem.schema.json").read_text("utf-8"))
VALIDATOR = Draft202012Validator(SHIPPED)


def complaints(text):
    return [error.message for error in VALIDATOR.iter_errors(tomllib.loads(text))]


def test_the_shipped_schema_is_the_one_that_the_code_makes():
    Draft202012Validator.check_schema(SHIPPED)
    assert json_schema() == SHIPPED, "run `make schema`"


def test_every_sample_fits_the_schema():
    found = {path.name: complaints(path.read_text("utf-8")) for path in SAMPLES}
    assert found
    assert not any(found.values()), found


@pytest.mark.parametrize(
    "slip",
    [("roller", "rollr"), ("force", "forse"), ("[nodes]", "[nods]"), ("2.5", "[2, 5, 0]"), ("E =", "F =")],
)
def test_a_slip_does_not_fit_the_schema(slip):
    assert not complaints(beam())
    assert complaints(beam(*slip))
