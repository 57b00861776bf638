"""A class set's files, read back as Excel and Moodle would read them."""

import csv
import re
from pathlib import Path
from xml.etree import ElementTree

from tests.commands.running import CANTILEVER

# Twelve versions, whose tip drops P L^3/24 mm.
VARIED = CANTILEVER.replace("B = 3", 'B = "L"').replace("force = 12", 'force = "P"')
VARIED += '[values]\nL = { from = 2, to = 3, step = 0.5 }\nP = [7, 11, 13, "17000 N"]\n'

# What Moodle's importer takes for the start of a field, and for a whole numerical one.
FIELD_START = re.compile(r"\{[0-9]*:[A-Z_]+:")
NUMBER = r"-?[0-9]+[.,]?[0-9]*(?:[eE][-+]?[0-9]+)?"
FIELD = re.compile(rf"\{{([0-9]+):NUMERICAL:=({NUMBER}):({NUMBER})\}}")


def rows(folder):
    with Path(folder, "answers.csv").open(encoding="utf-8-sig", newline="") as file:
        return list(csv.DictReader(file))


def questions(folder):
    return ElementTree.parse(Path(folder, "moodle.xml")).findall("question[@type='cloze']")


def fields(question):
    """Each field's weight, answer and tolerance."""
    text = question.findtext("questiontext/text")
    found = [(int(weight), float(answer), float(margin)) for weight, answer, margin in FIELD.findall(text)]
    assert len(found) == len(FIELD_START.findall(text))
    return found
