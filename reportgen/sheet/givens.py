"""The sections' values as they are given."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import TypeVar

from reportgen.formula.numbers import symbol
from reportgen.formula.tree import Formula, Quantity, Quotient, Relation, Symbol
from reportgen.model.section import Section
from reportgen.model.structure import Member
from reportgen.model.units import Given, Unit
from reportgen.sheet.blocks import Inline, Sentence, say
from reportgen.sheet.phrases import member_names, units_sentence
from reportgen.sheet.story import Story
from reportgen.sheet.writer import PLAIN, Dimensions, with_unit

# Each key's letter and dimensions, in the order in which they are listed.
KEYS: dict[str, tuple[Formula, Dimensions]] = {
    "EI": (Symbol("EI"), (1, 2)),
    "EA": (Symbol("EA"), (1, 0)),
    "GA": (Symbol("GA"), (1, 0)),
    "E": (Symbol("E"), (1, -2)),
    "G": (Symbol("G"), (1, -2)),
    "nu": (Symbol("ν"), PLAIN),
    "I": (Symbol("I"), (0, 4)),
    "A": (Symbol("A"), (0, 2)),
    "L_over_A": (Quotient(Symbol("L"), Symbol("A")), (0, -1)),
    "K": (Symbol("K"), PLAIN),
    "width": (Symbol("b"), (0, 1)),
    "depth": (Symbol("h"), (0, 1)),
    "diameter": (Symbol("d"), (0, 1)),
    "radius": (Symbol("r"), (0, 1)),
    "alpha": (Symbol("α"), PLAIN),
}
_IN_WORDS = ("width", "depth", "diameter", "radius")
_MOST_NAMED = 6
_Told = TypeVar("_Told")
Named = Inline | tuple[Inline, ...]


def givens_of(member: Member) -> dict[str, Given]:
    """The section's own keys, and those of [values] that stand in for one that it needs."""
    section: Section = member.section
    needed = ("alpha", "E", "G", "GA", "I", "EI", "A", "EA") if member.bends else ("alpha", "E", "A", "EA")
    borrowed = {key: given for key, given in section.values.items() if key in needed and section.takes(key)}
    known = borrowed | dict(section.givens)
    return {key: known[key] for key in KEYS if key in known}


def sections(story: Story) -> list[tuple[list[Member], dict[str, Given]]]:
    """The members, gathered by what is given for them."""
    groups: list[tuple[list[Member], dict[str, Given]]] = []
    for member in story.problem.members:
        givens = givens_of(member)
        members = next((ms for ms, known in groups if known == givens and ms[0].bends == member.bends), None)
        groups.append(([member], givens)) if members is None else members.append(member)
    return groups


def by_name(story: Story, groups: Sequence[tuple[list[Member], _Told]]) -> list[tuple[Named, _Told]]:
    """Each group with its members' names. A large one comes last, as "the other members", if it is that."""
    named: list[tuple[Named, _Told]] = [
        (member_names(story.layout, members), told) for members, told in groups
    ]
    sizes = [len(members) for members, _ in groups]
    if len(sizes) > 1 and max(sizes) > _MOST_NAMED and sum(sizes) == len(story.problem.members):
        named.append((say("statement.other_members"), named.pop(sizes.index(max(sizes)))[1]))
    return named


def section_sentences(story: Story) -> Iterator[Sentence]:
    """What all members share is said once."""
    groups = sections(story)
    lists = [_items(story, members[0], givens) for members, givens in groups]
    shared = tuple(item for item in lists[0] if all(item in items for items in lists))
    if len(groups) == 1 and len(shared) == 1 and not groups[0][1]:
        yield say("statement.constant", stiffness=Symbol("EI" if story.layout.bending else "EA"))
    elif shared:
        whole = len(story.problem.members) == 1 or (story.problem.kind == "beam" and len(groups) == 1)
        yield say("statement.take" if whole else "statement.take_for_all", items=shared)
    own = [
        (members, rest)
        for (members, _), items in zip(groups, lists, strict=True)
        if (rest := tuple(item for item in items if item not in shared))
    ]
    for names, rest in by_name(story, own):
        yield say("statement.take_for", members=names, items=rest)


def _items(story: Story, member: Member, givens: dict[str, Given]) -> list[Inline]:
    """A rigidity that is needed and not given is named too, since it stays a symbol."""
    items = [_item(story, key, given) for key, given in givens.items()]
    name, source = ("EI", "bending") if member.bends else ("EA", "bars")
    if source in story.sources and givens.keys().isdisjoint(
        (name, *name, "L_over_A", "width", "diameter", "radius")
    ):
        value = story.writer.number(member.section.EI if member.bends else member.EA)
        items.insert(0, say(f"statement.given_{name}", value=value))
    return items


def _item(story: Story, key: str, given: Given) -> Inline:
    letter, dimensions = KEYS[key]
    value = story.writer.typed(given, dimensions)
    if key == "alpha" and not isinstance(value, Quantity) and not given.value.symbols:
        if not story.problem.units.degree:
            return say("statement.per_degree", value=Relation((letter, value)))
        value = with_unit(value, Unit(((story.problem.units.degree, -1),)))
    if key in _IN_WORDS or given.value.symbols:
        return say(f"statement.given_{key}", value=value)
    return Relation((letter, value))


def value_sentences(story: Story) -> Iterator[Sentence]:
    """The numbers for the symbols that a user's own statement may name."""
    values = {name: given for name, given in story.problem.values.items() if name not in KEYS}
    if values:
        items = tuple(
            Relation((symbol(name), story.writer.typed(given, PLAIN))) for name, given in values.items()
        )
        yield say("statement.take_values", items=items)
    if any(given.unit is None for given in values.values()):
        yield units_sentence(story.writer)
