"""Sheets as plain text, to be read by the tests."""

from dataclasses import replace
from functools import cache
from pathlib import Path

from reportgen.formula.tree import Formula
from reportgen.reading.source import open_file, open_text
from reportgen.sheet import blocks
from reportgen.sheet.compose import compose
from reportgen.solving import solve
from reportgen.typeset.notation import BREAK, Notation
from reportgen.typeset.spans import resolve
from reportgen.wording import Wording

SAMPLES = Path(__file__).parents[2] / "samples"
PROBLEMS = sorted(
    path.relative_to(SAMPLES).with_suffix("").as_posix()
    for folder in ("beams", "trusses", "frames", "indeterminate")
    for path in (SAMPLES / folder).glob("*.toml")
)


@cache
def solved(source):
    """`source` is a sample's name, or the text of a file."""
    opened = open_text(source) if "\n" in source else open_file(SAMPLES / f"{source}.toml")
    return solve(opened.read())


@cache
def sheet_of(source, mode="solution"):
    return compose(solved(source).problem, [solved(source)], mode)


def walk(item):
    """Everything that is printed, in order."""
    yield item
    if isinstance(item, blocks.Table):
        item = replace(item, checks=())

    if isinstance(item, tuple | dict):
        for part in item.values() if isinstance(item, dict) else item:
            yield from walk(part)
    elif hasattr(item, "__dataclass_fields__"):
        yield from walk(tuple(vars(item).values()))


def every(sheet, kind):
    return [item for item in walk(sheet.blocks) if isinstance(item, kind)]


def text(inline, language="en", terms="iraqi"):
    if inline is None:
        return ""
    if isinstance(inline, Formula):
        return Notation().line((inline,))
    written = Notation().within(resolve((inline,), Wording(language, terms)), room=1e9)
    return " ".join(written.replace(BREAK, "").split())


def lines(sheet, language="en", terms="iraqi"):
    """Each heading, paragraph, equation and row of a table, without spaces in its formulas."""

    def say(inline):
        return text(inline, language, terms)

    for item in walk(sheet.blocks):
        if isinstance(item, blocks.Heading):
            yield say(item.text)
        elif isinstance(item, blocks.Paragraph | blocks.Result):
            yield " ".join(map(say, item.sentences))
        elif isinstance(item, blocks.Figures) and item.caption:
            yield say(item.caption)
        elif isinstance(item, blocks.Table):
            for row in ([column.title for column in item.columns], *item.rows, item.footer or ()):
                yield " | ".join(map(say, row))
        elif isinstance(item, blocks.Equation):
            sides = "=".join(say(side) for line in (item.sides, *item.steps) for side in line)
            label, results = say(item.label) + ":" * bool(item.label), ",".join(map(say, item.results))
            yield "".join(f"{label}{sides}{'⇒' * bool(results)}{results}".split())


def page(source, mode="solution", language="en", terms="iraqi"):
    return "\n".join(lines(sheet_of(source, mode), language, terms))
