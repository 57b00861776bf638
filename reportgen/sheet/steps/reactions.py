"""A system's reactions, hinge forces and bar forces, one free body after another."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from itertools import groupby

from reportgen.exact import ZERO, Exact, total
from reportgen.formula.build import NOUGHT, add, equal
from reportgen.formula.tree import Formula, Marked, Name, Relation, Symbol
from reportgen.mechanics.layout import Segment
from reportgen.mechanics.working.bodies import Link, node_of
from reportgen.mechanics.working.planner import Balance, FreeBody, Step
from reportgen.model.geometry import RIGHT, UP
from reportgen.model.structure import Restraint, joined_name
from reportgen.sheet.blocks import (
    Beside,
    Block,
    Equation,
    Equations,
    Figures,
    Paragraph,
    Sentence,
    Together,
    say,
)
from reportgen.sheet.scenes.free_bodies import part_scene, whole_scene
from reportgen.sheet.scenes.overviews import release_marks
from reportgen.sheet.steps.equilibrium import balance_label, summed_loads, written_terms
from reportgen.sheet.story import Story, System
from reportgen.sheet.writer import FORCE, LENGTH, MOMENT, turn_arrow

_MOST_NODES_NAMED = 8


def found_links(system: System) -> set[Link]:
    """Every link whose value the working gives."""
    statics = system.statics
    found = {link for step in statics.steps for link in step.found} | set(statics.unneeded_reactions)
    return (
        found
        | {link for each in statics.idle for link in each.bars}
        | {k for k in statics.bodies.links if k.redundant}
    )


def free_body_figure(story: Story, system: System) -> Figures:
    reactions = {link for step in system.statics.steps for link in step.found}
    marks = () if system.kind == "real" else release_marks(story)
    return Figures((whole_scene(story, system, reactions, marks),))


class Equilibrium:
    """With `figures` false, as in a key, the equations stand alone."""

    def __init__(self, story: Story, system: System, figures: bool) -> None:
        self.story, self.system, self.statics, self.figures = story, system, system.statics, figures
        self.writer = story.writer
        self.known = {link for link in self.statics.bodies.links if link.redundant}
        self.known.update(
            self.statics.unloaded_sideways,
            self.statics.unneeded_reactions,
            *(each.bars for each in self.statics.idle),
        )

    def blocks(self) -> Iterator[Block]:
        yield from self._by_inspection()
        runs = groupby(
            self.statics.steps, key=lambda step: list(dict.fromkeys(b.free for b in step.balances))
        )
        bare: list[Sentence] = []
        for frees, run in runs:
            steps = list(run)
            if self.story.brief and self.story.problem.kind == "truss" and frees[0].kind != "whole":
                pass  # A key for a truss leaves the joints to its table.
            elif len(frees) == 1 and (sentence := self._bare_joint(frees[0], steps)):
                bare.append(sentence)
            else:
                yield from [Paragraph(tuple(bare))] if bare else []
                bare = []
                yield from self._one_body(frees[0], steps) if len(frees) == 1 else self._several(frees, steps)
            self.known.update(link for step in steps for link in step.found)
        yield from [Paragraph(tuple(bare))] if bare else []

    def _bare_joint(self, free: FreeBody, steps: Sequence[Step]) -> Sentence | None:
        """A joint with nothing on it but the forces that it gives needs no figure."""
        found = [link for step in steps for link in step.found]
        if free.kind != "joint" or self.statics.loads_on(free.body):
            return None
        if any(
            self.statics.values[link] or not (link in self.known or link in found) for link, _ in free.pulls
        ):
            return None
        zero = equal(*map(self._letter, found), NOUGHT)
        return say("statics.bare_joint", joint=Name(node_of(free.body.sites[0]).name), zero=zero)

    def _by_inspection(self) -> Iterator[Paragraph]:
        if self.statics.unneeded_reactions:
            yield Paragraph((say("statics.balanced"),))
        if self.story.brief:
            return
        sentences = []
        sideways = [
            k for k in self.statics.unloaded_sideways if isinstance(k.source, Restraint) and not k.redundant
        ]
        if sideways and self.system is self.story.base and not self.statics.unneeded_reactions:
            sentences.append(
                say("statics.nothing_sideways", zero=equal(*map(self._letter, sideways), NOUGHT))
            )
        for paired, run in groupby(self.statics.idle, key=lambda idle: len(idle.bars) > 1):
            found = list(run)
            joints = tuple(Name(idle.joint.name) for idle in found)
            zero = equal(*(self._letter(bar) for idle in found for bar in idle.bars), NOUGHT)
            sentences.append(
                say(
                    "statics.idle_pair" if paired else "statics.idle_bar",
                    joints=joints,
                    zero=zero,
                    count=len(joints),
                )
            )
        if sentences:
            yield Paragraph((*([say("statics.idle")] if self.statics.idle else []), *sentences))

    def _one_body(self, free: FreeBody, steps: Sequence[Step]) -> Iterator[Block]:
        sentences, rows = [self._naming(free)], list[Equation]()
        twins = self.statics.twins if free.kind == "whole" else None
        if twins:
            sentences.append(say("statics.symmetric", equal=equal(*map(self._letter, twins))))
        for step in steps:
            if twins and step.found[0] in twins:
                if step.found[0] is twins[0]:
                    result = equal(self._letter(twins[0]), self._result(twins[1], free))
                    rows += self._rows(self.story.planner.along(free, UP), twins, (result,))
                continue
            for balance in step.balances:
                last = balance is step.balances[-1]
                results = tuple(self._result(link, free) for link in step.found) if last else ()
                rows += self._rows(balance, step.found, results)
                sentences += self._crossing(balance)
            if len(step.balances) > 1:
                sentences.append(
                    say("statics.both_together" if free.kind == "joint" else "statics.two_together")
                )
        if (
            free.kind == "joint"
            and len(rows) == 1
            and all(k in self.known or k in steps[0].found for k, _ in free.pulls)
        ):
            spare = self.story.planner.along(free, UP if steps[0].balances[0].axis == RIGHT else RIGHT)
            if len(self.statics.terms(spare, ())) > 1:
                rows += self._rows(spare, (), ())
                sentences.append(say("statics.spare_equation"))
        if free.kind in ("whole", "part"):
            sentences.append(sentences.pop(0))
        alone = free.kind == "whole" and len(sentences) == 1 and not self.story.planner.parts
        opening = (
            ()
            if alone and (self.story.brief or self.system is not self.story.base)
            else (Paragraph(tuple(sentences)),)
        )
        yield from self._shown(free, (*opening, Equations(tuple(rows))))

    def _several(self, frees: Sequence[FreeBody], steps: Sequence[Step]) -> Iterator[Block]:
        for step in steps:
            yield from self._simultaneous(frees, step)
            self.known.update(step.found)

    def _simultaneous(self, frees: Sequence[FreeBody], step: Step) -> Iterator[Block]:
        yield Paragraph((say("statics.simultaneous"),))
        for free in frees:
            own = [balance for balance in step.balances if balance.free is free]
            sentences = (*(each for balance in own for each in self._crossing(balance)), self._naming(free))
            rows = tuple(
                row for b in own for row in self._rows(b, step.found, self._collected(b, step.found))
            )
            yield from self._shown(free, (Paragraph(sentences), Equations(rows)))
        results = tuple(self._result(link, self.story.planner.whole) for link in step.found)
        yield Paragraph((say("statics.solved_together", results=results, count=len(results)),))

    def _collected(self, balance: Balance, unknown: Sequence[Link]) -> tuple[Formula, ...]:
        """The equation with its unknowns on the left and one number on the right, if that says more."""
        terms, coefficients = self.statics.terms(balance, unknown), dict[Link, Exact]()
        for term in terms:
            if term.unknown:
                coefficients[term.unknown] = coefficients.get(term.unknown, ZERO) + term.coefficient
        if len(terms) == len(coefficients):
            return ()
        left = add(self.writer.printer.value(c, self._letter(link)) for link, c in coefficients.items() if c)
        right = total(c * self.statics.values[k] * self.statics.sense(k) for k, c in coefficients.items())
        return (Relation((left, self.writer.number(right))),)

    def _shown(self, free: FreeBody, blocks: tuple[Paragraph | Equations, ...]) -> Iterator[Block]:
        if free.kind == "whole" or not self.figures:
            yield Together(blocks)
        else:
            unknown = {link for link, _ in free.pulls} - self.known
            yield Beside(part_scene(self.story, self.system, free, unknown), blocks)

    def _naming(self, free: FreeBody) -> Sentence:
        nodes = sorted(
            dict.fromkeys(map(node_of, free.body.sites)), key=lambda node: node.at.at(self.writer.sample)
        )
        if free.kind == "section":
            bars = tuple(Name(k.source.name) for k, _ in free.pulls if isinstance(k.source, Segment))
            if bars and self.story.problem.kind == "truss":
                return say("statics.section", bars=bars, joint=Name(nodes[0].name))
        if self.story.problem.kind == "beam" or len(nodes) > _MOST_NODES_NAMED:
            nodes = list(dict.fromkeys((nodes[0], nodes[-1])))
        kind = "part" if free.kind == "section" else free.kind
        return say(f"statics.{kind}", name=Name(joined_name(*(node.name for node in nodes))))

    def _crossing(self, balance: Balance) -> list[Sentence]:
        if balance.meeting is None:
            return []
        lines = tuple(
            self._letter(link) for link, pull in balance.free.pulls if any(pull is p for p in balance.meeting)
        )
        near = node_of(balance.meeting[0].site)
        offset = self.statics.pivot(balance) - near.at
        legs = tuple(
            say(
                "statics.leg",
                distance=self.writer.quantity(part * sign, LENGTH),
                way=say(f"statement.{words[sign < 0]}"),
            )
            for part, words in ((offset.x, ("right", "left")), (offset.y, ("up", "down")))
            if part and (sign := self.writer.sign(part))
        )
        name = Name(self.story.symbols.crossing_point)
        return [say("statics.crossing", point=name, forces=lines, node=Name(near.name), legs=legs)]

    def _letter(self, link: Link) -> Symbol:
        return self.story.link_symbol(self.system, link, self.statics.values[link] * self.statics.sense(link))

    def _rows(
        self, balance: Balance, unknown: Sequence[Link], results: tuple[Formula, ...]
    ) -> list[Equation]:
        terms = self.statics.terms(balance, unknown)
        if balance.axis is None:
            pivot = balance.pivot.name if balance.pivot else self.story.symbols.crossing_point
            label = balance_label("M", pivot, "↻")
        else:
            axis = "x" if balance.axis == RIGHT else "y" if balance.axis == UP else ""
            label = balance_label("F", axis, self.writer.arrow(balance.axis))
        written = written_terms(self.story, terms, {link: self._letter(link) for link in unknown})
        if len(results) == 1 and written == [self._letter(link) for link in unknown]:
            results = ()
        return [
            *summed_loads(self.story, terms),
            Equation((add(written), NOUGHT), label=label, results=results),
        ]

    def _result(self, link: Link, free: FreeBody) -> Formula:
        sense = self.statics.sense(link)
        value, pull = self.statics.values[link] * sense, next((p for k, p in free.pulls if k is link), None)
        *exact, size = self.writer.forms(value, FORCE if link.pulls[0].direction else MOMENT)
        if isinstance(link.source, Segment):
            if sign := self.story.problem.order.sign(value):
                size = Marked(size, "T" if sign > 0 else "C")
        elif value and pull:
            size = Marked(
                size,
                self.writer.arrow(pull.direction * sense)
                if pull.direction
                else turn_arrow(pull.turn * sense),
            )
        return equal(self._letter(link), *exact, size)
