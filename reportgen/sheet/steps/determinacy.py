"""The count of unknowns against equations, and the reactions that it leaves aside."""

from __future__ import annotations

from collections.abc import Iterator

from reportgen.exact import Exact
from reportgen.formula.build import (
    NOUGHT,
    add,
    equal,
    substituted,
    times,
    whole,
)
from reportgen.formula.tree import (
    Formula,
    Symbol,
)
from reportgen.mechanics.working.count import count_of
from reportgen.sheet.blocks import (
    Block,
    Paragraph,
    say,
)
from reportgen.sheet.story import Story
from reportgen.sheet.symbols import valued


def determinacy(story: Story) -> Iterator[Block]:
    count, degree = count_of(story.layout, story.solution.slide is not None), story.solution.degree
    unknowns = [("b", 1, count.bars), ("r", 1, count.reactions), ("k", 3, count.rings)]
    equations = [("p", 3, count.pieces), ("j", 2, count.pins), ("c", 1, count.releases)]
    meanings = tuple(
        say(
            "method.count_joints" if name == "j" and not count.pieces else f"method.count_{name}",
            letter=Symbol(name),
        )
        for name, _, n in (*unknowns, *equations)
        if n > (name == "p")
    )
    verdict = say("method.indeterminate", degree=degree) if degree else say("method.determinate")
    (left, many), (right, few) = _counted(unknowns), _counted(equations)
    assert many - few == degree
    sentences = [say("method.counting", unknowns=left, equations=right, meanings=meanings), verdict]
    if story.solution.slide:
        sentences.append(say("method.slide"))
    if (closing := story.solution.compatibility) and closing.idle:
        links = [link for link in story.planner.bodies.links if link.redundant in closing.idle]
        letters = [story.link_symbol(story.real, link, Exact()) for link in links]
        sentences.append(say("redundants.idle", zero=equal(*letters, NOUGHT)))
        sentences.append(
            say("redundants.others_remain", count=len(closing.redundants))
            if closing.redundants
            else say("redundants.none_remain")
        )
    yield Paragraph(tuple(sentences))


def _counted(terms: list[tuple[str, int, int]]) -> tuple[Formula, int]:
    """b + r = 9 + 3 = 12, from each term's letter, factor and number."""
    letters, numbers = list[Formula](), list[Formula]()
    for name, factor, number in (term for term in terms if term[2]):
        lone_piece, before = name == "p" and number == 1, [whole(factor)] * (factor > 1)
        letters.append(whole(factor) if lone_piece else times(*before, valued(Symbol(name), number)))
        numbers.append(whole(factor) if lone_piece else substituted(*before, whole(number)))
    count = sum(factor * number for _, factor, number in terms)
    return equal(add(letters), add(numbers), whole(count)), count
