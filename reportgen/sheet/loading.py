"""The loads and imposed deformations in words."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace

from reportgen.exact import ONE, Exact
from reportgen.formula.tree import Formula, Name, Relation, Symbol
from reportgen.mechanics.layout import Segment
from reportgen.mechanics.loading import Patch
from reportgen.mechanics.profile import Extent, Profile
from reportgen.mechanics.working.pushes import loaded_runs
from reportgen.model.geometry import turn_word
from reportgen.model.loads import Couple, Misfit, PointLoad, Settlement, Temperature
from reportgen.model.structure import joined_name
from reportgen.model.units import RADIAN, Given
from reportgen.sheet.blocks import Inline, Sentence, say
from reportgen.sheet.phrases import member_names, way_phrase
from reportgen.sheet.story import Story
from reportgen.sheet.writer import FORCE, INTENSITY, LENGTH, MOMENT, PLAIN, Dimensions, with_unit


def _size(story: Story, given: Given, dimensions: Dimensions) -> tuple[int, Formula]:
    sign = story.writer.sign(given.value)
    return sign, story.writer.typed(replace(given, value=given.value * sign), dimensions)


def load_phrases(story: Story) -> Iterator[Sentence]:
    """Loads that are alike are named together."""
    layout, writer = story.layout, story.writer
    alike: list[tuple[Sentence, list[Inline]]] = []

    def note(phrase: Sentence, place: Inline) -> None:
        places = next((places for known, places in alike if known == phrase and place not in places), None)
        alike.append((phrase, [place])) if places is None else places.append(place)

    for run in loaded_runs(story.solution.real.case, layout.bending, writer.sample):
        note(_distributed(story, run), Name(joined_name(run[0][0].start.name, run[-1][0].end.name)))
    for load in story.problem.loads:
        if isinstance(load, PointLoad) and load.size.value:
            sign, size = _size(story, load.size, FORCE)
            way = way_phrase(writer, load.direction if sign > 0 else -load.direction)
            note(say("statement.force", size=size, way=way), Name(layout.node_at(load.place).name))
        elif isinstance(load, Couple) and load.size.value:
            sign, size = _size(story, load.size, MOMENT)
            place: Inline = Name(layout.node_at(load.place).name)
            if end := layout.hinged_end(load.place):
                place = say("statement.end_of", node=place, member=Name(end.member.name))
            note(
                say("statement.couple", size=size, way=say(f"statement.{turn_word(load.turn * sign)}")), place
            )
    for phrase, places in alike:
        yield Sentence(phrase.key, {**phrase.arguments, "places": tuple(places), "count": len(places)})


def _distributed(story: Story, run: list[tuple[Segment, Patch]]) -> Sentence:
    (first, patch), (last, last_patch), writer = run[0], run[-1], story.writer
    load, near, far = patch.load, patch.intensity.start, last_patch.intensity.at(Extent(last.extent.value))
    sign = (
        -1
        if patch.intensity.degree < 2
        and all(writer.sign(-value) > 0 > writer.sign(value) or not value for value in (near, far))
        else 1
    )
    if load.direction:
        way = way_phrase(writer, load.direction if sign > 0 else -load.direction)
    else:
        way = say("statement.normal", face=say(f"statement.face_{first.member.faces[sign > 0]}"))
    sloping = first.member.circle or (first.chord.x and first.chord.y)
    if sloping and load.direction:
        way = say("statement.per_projection" if load.projected else "statement.per_length", way=way)
    size, start = writer.stated(near * sign, INTENSITY), Name(first.start.name)
    if patch.intensity.degree == 0:
        return say("statement.uniform", size=size, way=way)
    if patch.intensity.degree == 1:
        return say(
            "statement.linear",
            way=way,
            near=size,
            start=start,
            far=writer.stated(far * sign, INTENSITY),
            end=Name(last.end.name),
        )
    by_length = Profile(
        (shape, c * (ONE / first.scale) ** shape[0]) for shape, c in patch.intensity.terms.items()
    )
    intensity = writer.profile(by_length, Symbol("x"))
    law = Relation((story.symbols.free("w", extra="x"), with_unit(intensity, writer.unit(INTENSITY))))
    return say("statement.polynomial", way=way, law=law, x=Symbol("x"), start=start)


def imposed_sentences(story: Story) -> Iterator[Sentence]:
    writer, errors = story.writer, list[Sentence]()
    for load in story.problem.loads:
        if isinstance(load, Temperature):
            yield from _temperature(story, load)
        elif isinstance(load, Misfit) and load.excess.value:
            sign, size = _size(story, load.excess, LENGTH)
            name = (
                member_names(story.layout, load.run.members)[0]
                if len(load.run.members) == 1
                else Name(load.run.name)
            )
            errors.append(
                say("statement.too_long" if sign > 0 else "statement.too_short", member=name, size=size)
            )
        elif isinstance(load, Settlement) and load.size.value:
            node = Name(load.node.name)
            if load.direction:
                sign, size = _size(story, load.size, LENGTH)
                way = way_phrase(writer, load.direction if sign > 0 else -load.direction)
                yield say("statement.settles", node=node, size=size, way=way)
            else:
                sign, size = _size(story, replace(load.size, unit=load.size.unit or RADIAN), PLAIN)
                yield say(
                    "statement.turns",
                    node=node,
                    size=size,
                    way=say(f"statement.{turn_word(load.turn * sign)}"),
                )
    if errors:
        yield say("statement.misfits", errors=tuple(errors))


def _temperature(story: Story, load: Temperature) -> Iterator[Sentence]:
    writer = story.writer
    if load.positive_face == load.negative_face:
        sign, members = writer.sign(load.positive_face), member_names(story.layout, load.members)
        yield say(
            "statement.warms" if sign > 0 else "statement.cools",
            members=members,
            size=writer.temperature(load.positive_face * sign),
        )
        return
    changes: tuple[Exact, Exact] = (load.positive_face, load.negative_face)
    first, second = map(writer.temperature, changes)
    for faces in dict.fromkeys(member.faces for member in load.members):
        members = member_names(story.layout, [member for member in load.members if member.faces == faces])
        one, other = (say(f"statement.face_{face}") for face in faces)
        yield say(
            "statement.through_depth",
            members=members,
            first=first,
            first_face=one,
            second=second,
            second_face=other,
        )
