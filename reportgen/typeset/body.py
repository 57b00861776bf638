"""A sheet's blocks through their templates. What may part across pages is decided here, for both engines."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import groupby

from reportgen.sheet import blocks
from reportgen.sheet.blocks import Block
from reportgen.typeset.cells import table_parts
from reportgen.typeset.equations import Group, lay_out
from reportgen.typeset.flow import TOGETHER, WHOLE, Set, joined, on_pages
from reportgen.typeset.grouping import regrouped
from reportgen.typeset.languages import Languages
from reportgen.typeset.metrics import EM, TEXT_HEIGHT, TEXT_WIDTH, span_height, span_width
from reportgen.typeset.notation import Notation
from reportgen.typeset.passages import passage
from reportgen.typeset.pictures import Pictures
from reportgen.typeset.templating import Templates

_INDENT = 1.5 * EM
# The templates leave this between a figure and the text beside it.
_GUTTER = 14.0


class Body:
    def __init__(
        self, languages: Languages, notation: Notation, templates: Templates, pictures: Pictures
    ) -> None:
        self._languages = languages
        self._notation = notation
        self._templates = templates
        self._pictures = pictures
        self._step = 0
        self._depth = 0

    def write(self, content: Sequence[Block]) -> str:
        grouped = regrouped(content, self._pictures)
        return on_pages(self._all(grouped, None, TEXT_WIDTH, boxed=False), self._notation)

    def _all(self, content: Sequence[Block], after: Block | None, room: float, boxed: bool) -> Iterator[Set]:
        """`after` follows the last block. Blocks that are `boxed` cannot part across pages."""
        columns = self._figure_columns(content)
        groups: list[Group] = []
        for index, (block, following) in enumerate(zip(content, [*content[1:], after], strict=False), 1):
            match block:
                case blocks.Heading():
                    yield self._heading(block)
                case blocks.Paragraph():
                    leads = isinstance(following, blocks.Equations | blocks.Table)
                    yield self._paragraph(block, room, leads)
                case blocks.Equations(rows):
                    groups += lay_out(rows, room)
                    if index == len(content) or not isinstance(following, blocks.Equations):
                        yield from self._equations(groups, room, isinstance(following, blocks.Result))
                        groups = []
                case blocks.Figures():
                    yield self._figures(block)
                case blocks.Beside():
                    yield from self._beside(block, next(columns))
                case blocks.Table():
                    yield from self._table(block, boxed)
                case blocks.Result():
                    yield self._result(block)
                case blocks.Together():
                    yield from self._together(block, following, boxed)
                case blocks.Room():
                    labels = list(map(self._notation.phrase, self._languages.spans(blocks.say("page.room"))))
                    yield self._set("room", TEXT_HEIGHT, labels=labels, last=following is None)

    def _set(self, name: str, height: float, /, **values: object) -> Set:
        return Set(self._templates.render(name, rtl=self._languages.rtl, **values), height)

    def _heading(self, heading: blocks.Heading) -> Set:
        number = ""
        if heading.level == 1:
            self._step, self._depth = 0, 1
        elif heading.level == 2 and heading.numbered:
            self._step += 1
            number = str(self._step)
        text = passage(heading, TEXT_WIDTH, self._languages, self._notation)
        written = self._set(
            "heading",
            text.height + 14,
            level=heading.level,
            number=number,
            **text.values,
            bookmark=self._notation.literal(f"{number} {self._languages.plain(heading.text)}".strip()),
            depth=1 if heading.level == 1 else heading.level - 1 + self._depth,
        )
        return replace(written, leads=True)

    def _paragraph(self, block: blocks.Paragraph, room: float, leads: bool) -> Set:
        text = passage(block, room, self._languages, self._notation)
        leads = (leads or text.introduces) and text.height < WHOLE
        written = self._set("paragraph", text.height + 5, leads=leads, **text.values)
        return replace(written, leads=leads)

    def _rows(self, group: Group) -> list[dict[str, str]]:
        names = ("label", "left", "right", "results")
        return [
            {name: self._notation.column(line) for name, line in zip(names, row, strict=True)}
            for row in group.rows
        ]

    def _equations(self, groups: list[Group], room: float, leads: bool) -> Iterator[Set]:
        # Derivations are set one by one, so each is moved along to bring its equals signs under the others.
        lefts = [group.columns[1] if group.derivation and group.aligned else None for group in groups]
        most = max(filter(None, lefts), default=0.0)
        shifts = [
            min(most - left, room - each.width) if left else 0.0
            for each, left in zip(groups, lefts, strict=True)
        ]
        widest = max((each.width + shift for each, shift in zip(groups, shifts, strict=True)), default=0.0)
        indent = self._indent(max(room - widest, 0.0), room)
        for index, (group, shift) in enumerate(zip(groups, shifts, strict=True)):
            breaks = group.height > 0.7 * WHOLE
            sticks = leads and group is groups[-1] and not breaks
            apart = index > 0 and (group.derivation or groups[index - 1].derivation)
            values = {
                "indent": max(round(indent + shift - 0.4), 0),
                "breaks": breaks,
                "apart": apart,
                "leads": sticks,
            }
            yield replace(
                self._set("equations", group.height + 4, rows=self._rows(group), **values), leads=sticks
            )

    def _indent(self, spare: float, room: float) -> float:
        if room < TEXT_WIDTH:
            return spare if self._languages.rtl else 0.0
        # Under Arabic, a formula at the far left would stand apart from the sentence that leads to it.
        return spare / 2 if self._languages.wordings[-1].language == "ar" else min(spare, _INDENT)

    def _figures(self, row: blocks.Figures) -> Set:
        pictures = [self._pictures.add(scene) for scene in row.scenes]
        captions = self._languages.spans(row.caption) if row.caption else []
        return self._set(
            "figures",
            max(each.height for each in pictures)
            + sum(span_height(each, TEXT_WIDTH) for each in captions)
            + 10,
            pictures=self._languages.in_order(pictures),
            captions=[self._notation.phrase(span) for span in captions],
            columns=len(captions) == 2 and sum(map(span_width, captions)) < 0.9 * TEXT_WIDTH,
        )

    def _figure_columns(self, content: Sequence[Block]) -> Iterator[int]:
        """The width for each figure that stands beside text. Neighbours share one, so their texts line up."""
        for _, run in groupby(content, type):
            widths = [self._pictures.add(each.scene).width for each in run if isinstance(each, blocks.Beside)]
            yield from [int(max(widths, default=0)) + 1] * len(widths)

    def _beside(self, beside: blocks.Beside, width: int) -> Iterator[Set]:
        room = TEXT_WIDTH - width - _GUTTER
        text = joined(self._all(beside.blocks, None, room, boxed=True))
        picture = self._pictures.add(beside.scene)
        if text.height < max(1.4 * WHOLE, picture.height):
            height = max(text.height, picture.height) + 8
            yield self._set("beside", height, picture=picture, width=width, body=text.markup)
        else:
            yield self._figures(blocks.Figures((beside.scene,)))
            yield from self._all(beside.blocks, None, TEXT_WIDTH, boxed=False)

    def _table(self, table: blocks.Table, boxed: bool) -> Iterator[Set]:
        for part in table_parts(table, self._languages, self._notation):
            cells = {"header": part.header, "rows": part.rows, "footer": part.footer, "widths": part.widths}
            breaks = not boxed and part.height > WHOLE
            written = self._set("table", part.height, breaks=breaks, **cells)
            yield replace(written, opening=part.opening if breaks else 0.0)

    def _result(self, result: blocks.Result) -> Set:
        (group,) = lay_out((result.equation,), TEXT_WIDTH - 3 * EM)
        reading = Set("", 0.0)
        if result.sentences or result.marks:
            reading = self._paragraph(
                blocks.Paragraph(result.sentences, None, result.marks), TEXT_WIDTH, False
            )
        values = {"rows": self._rows(group), "reading": reading.markup, "breaks": group.height > TOGETHER}
        return self._set("result", group.height + reading.height + 20, **values)

    def _together(self, together: blocks.Together, following: Block | None, boxed: bool) -> Iterator[Set]:
        counters = self._step, self._depth
        whole = joined(self._all(together.blocks, following, TEXT_WIDTH, boxed=True))
        if boxed:
            yield whole
        elif whole.height <= (TOGETHER if _has_figure(together) else WHOLE):
            level = next((each.level for each in together.blocks[:1] if isinstance(each, blocks.Heading)), 0)
            yield self._set("together", whole.height, level=level, body=whole.markup)
        else:
            self._step, self._depth = counters
            yield from self._all(together.blocks, following, TEXT_WIDTH, boxed=False)


def _has_figure(together: blocks.Together) -> bool:
    """Text and tables can go on over the page, so only a figure is worth leaving much of one empty."""
    return any(isinstance(each, blocks.Figures | blocks.Beside | blocks.Together) for each in together.blocks)
