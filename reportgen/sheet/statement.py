"""The problem as it is set: its words, givens, figure and questions. Nothing here holds an answer."""

from __future__ import annotations

from collections.abc import Iterator

from reportgen.exact import Exact
from reportgen.formula.build import NOUGHT
from reportgen.formula.tree import Name, Quantity
from reportgen.mechanics.solution import Solution
from reportgen.model.questions import Question
from reportgen.model.structure import Member, Node, Restraint, Support
from reportgen.model.units import Given, Unit
from reportgen.sheet.blocks import Block, Figures, Inline, Paragraph, Sentence, say
from reportgen.sheet.givens import section_sentences, value_sentences
from reportgen.sheet.loading import imposed_sentences, load_phrases
from reportgen.sheet.marks import marks_sentence
from reportgen.sheet.phrases import question_phrase, way_phrase
from reportgen.sheet.scenes.overviews import problem_scene
from reportgen.sheet.steps.inverse import unknown_formula
from reportgen.sheet.story import Story
from reportgen.sheet.symbols import names
from reportgen.sheet.targets import dimensions_of, positive_phrase
from reportgen.sheet.writer import LENGTH

_LETTERED = 8


def problem_blocks(solution: Solution) -> list[Block]:
    return told(Story(solution, "handout"))


def told(story: Story) -> list[Block]:
    problem = story.problem
    sentences: list[Inline] = (
        [problem.statement, *value_sentences(story)] if problem.statement else list(_description(story))
    )
    sentences += [*imposed_sentences(story), *_added_points(story), *section_sentences(story)]
    if problem.analysis.effects != {"bending"} and story.layout.bending:
        effects = tuple(
            say(f"work.{e}") for e in ("bending", "axial", "shear") if e in problem.analysis.effects
        )
        sentences.append(say("statement.effects", effects=effects))
    return [Paragraph(tuple(sentences)), Figures((problem_scene(story),)), *_questions(story)]


def _description(story: Story) -> Iterator[Sentence]:
    problem, layout = story.problem, story.layout
    alike: dict[str, list[Node]] = {}
    phrases: list[Inline] = []
    for support in problem.supports:
        if (own := _special_support(story, support)) is None:
            alike.setdefault(support.kind, []).append(support.node)
        phrases += own or []
    plain = [say(f"statement.{kind}", nodes=names(nodes), count=len(nodes)) for kind, nodes in alike.items()]
    curved = all(member.circle for member in problem.members)
    yield say(
        "statement.rests_curved" if curved else f"statement.rests_{problem.kind}", supports=(*plain, *phrases)
    )
    hinges, ends = [], []
    for node in problem.nodes:
        bending = [segment for segment in layout.at_node[node] if segment.bends]
        hinged = [segment.member for segment in bending if segment.hinged_at(node)]
        if len(hinged) == len(bending) > 1:
            hinges.append(node)
        else:
            ends += [
                say("statement.hinged_end", member=Name(member.name), node=Name(node.name))
                for member in hinged
            ]
    if hinges:
        yield say("statement.hinges", nodes=names(hinges), count=len(hinges))
    yield from ends
    arcs: dict[Exact, list[Member]] = {}
    for member in problem.members:
        if member.circle:
            arcs.setdefault(member.circle.radius, []).append(member)
    for radius, members in arcs.items():
        yield say(
            "statement.arcs",
            arcs=names(members),
            count=len(members),
            radius=story.writer.stated(radius, LENGTH),
        )
    if problem.kind == "composite":
        bars = [bar.member for bar in layout.bars]
        yield say("statement.bars", bars=names(bars), count=len(bars))
    if loads := tuple(load_phrases(story)):
        yield say("statement.carries_beam" if problem.kind == "beam" else "statement.carries", loads=loads)


def _special_support(story: Story, support: Support) -> list[Sentence] | None:
    """None for a support that one word describes."""
    node, writer = Name(support.node.name), story.writer
    rigid = [restraint for restraint in support.restraints if not restraint.spring]
    springs = [_spring(story, restraint) for restraint in support.restraints if restraint.spring]
    way = rigid[0].direction if support.kind in ("roller", "guided") else None
    if way and way.word != "up":
        line = way_phrase(writer, way) if way.word is None else say("statement.horizontally")
        return [say(f"statement.{support.kind}_along", node=node, way=line), *springs]
    if springs:
        return [*([say(f"statement.{support.kind}", nodes=(node,), count=1)] if rigid else []), *springs]
    return None


def _spring(story: Story, restraint: Restraint) -> Sentence:
    assert restraint.spring
    kind = (
        "rotational"
        if restraint.direction is None
        else "vertical"
        if restraint.direction.word == "up"
        else "horizontal"
    )
    given = restraint.spring
    if not (restraint.direction or given.unit or given.value.symbols):
        given = Given(given.value, Unit((*story.problem.units.of(1, 1).parts, ("rad", -1))))
    stiffness = story.writer.typed(given, (1, -1) if restraint.direction else (1, 1))
    return say(f"statement.{kind}_spring", node=Name(restraint.node.name), stiffness=stiffness)


def _added_points(story: Story) -> Iterator[Sentence]:
    """On a level beam or a column, the figure's dimensions place them well enough."""
    for member, segments in story.layout.of_member.items():
        chord = segments[0].chord
        for segment in segments[1:] if member.circle or (chord.x and chord.y) else ():
            distance = story.writer.stated(segment.offset, LENGTH)
            yield say(
                "statement.point",
                point=Name(segment.start.name),
                member=Name(member.name),
                distance=distance,
                start=Name(member.start.name),
            )


def _questions(story: Story) -> Iterator[Paragraph]:
    questions, method = story.problem.questions, story.problem.analysis.method
    by = say(
        "statement.by_force_method" if story.compatibility else f"statement.by_{method.replace('-', '_')}"
    )
    plainly = "" if story.compatibility or story.displacements or method == "work-energy" else "_plainly"
    if len(questions) == 1:
        sentence = say(f"statement.find{plainly}", method=by, what=_asked(story, questions[0]))
        yield Paragraph((sentence,), marks=marks_sentence(questions[0].marks))
        return
    yield Paragraph((say(f"statement.find_these{plainly}", method=by),))
    for number, question in enumerate(questions, 1):
        sentence = say(
            "statement.last_item" if number == len(questions) else "statement.item",
            what=_asked(story, question),
        )
        yield Paragraph((sentence,), question_label(story, question), marks_sentence(question.marks))


def question_label(story: Story, question: Question) -> Sentence:
    questions = story.problem.questions
    number = questions.index(question) + 1
    return (
        say(f"statement.label_{number}")
        if len(questions) <= _LETTERED
        else say("statement.label", number=number)
    )


def _asked(story: Story, question: Question) -> Sentence:
    what = question_phrase(story.writer, story.layout, question)
    if inverse := question.inverse:
        target = question.parts[0][1]
        value = story.writer.typed(inverse.equals, dimensions_of(target))
        kind = "ratio" if inverse.per else "value"
        unknown = unknown_formula(inverse, {})
        if value == NOUGHT:
            return say(f"statement.{kind}_for_zero", unknown=unknown, what=what)
        return say(
            f"statement.{kind}_for",
            unknown=unknown,
            what=what,
            value=value,
            sense=positive_phrase(story.writer, target),
        )
    if question.unit.scale != 1:
        key = "statement.in_inches" if str(question.unit) == "in" else "statement.in_unit"
        return say(key, what=what, unit=Quantity(None, question.unit.parts))
    return what
