"""A sheet's blocks through their templates. What may part across pages is decided here, for both engines."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from reportgen.sheet import blocks
from reportgen.sheet.blocks import Block, Inline, Sentence
from reportgen.typeset.cells import table_parts
from reportgen.typeset.equations import Group, lay_out
from reportgen.typeset.languages import Languages
from reportgen.typeset.metrics import EM, TEXT_HEIGHT, TEXT_WIDTH, span_height, span_width, widest_formula
from reportgen.typeset.notation import Notation
from reportgen.typeset.pictures import Pictures
from reportgen.typeset.spans import Span, resolve
from reportgen.typeset.templating import Templates

# A block up to this height is never parted; a taller one would leave too much of a page empty.
_WHOLE = 0.3 * TEXT_HEIGHT
# Blocks stay together up to this height, which leaves room for the sheet's heading and for error.
_TOGETHER = 0.72 * TEXT_HEIGHT
_BESIDE = 275.0
_INDENT = 1.5 * EM


@dataclass(frozen=True)
class Set:
    """A block's markup, and about how tall it is."""

    markup: str
    height: float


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
        return _joined(list(self._all(content, None, TEXT_WIDTH, boxed=False))).markup

    def _all(self, content: Sequence[Block], after: Block | None, room: float, boxed: bool) -> Iterator[Set]:
        """`after` follows the last block. Blocks that are `boxed` cannot part across pages."""
        for block, following in zip(content, [*content[1:], after], strict=False):
            match block:
                case blocks.Heading():
                    yield self._heading(block)
                case blocks.Paragraph(sentences, label, marks):
                    leads = isinstance(following, blocks.Equations | blocks.Table)
                    yield self._paragraph(sentences, label, marks, room, leads)
                case blocks.Equations(rows):
                    yield self._equations(lay_out(rows, room), room)
                case blocks.Figures():
                    yield self._figures(block)
                case blocks.Beside():
                    yield self._beside(block)
                case blocks.Table():
                    yield from self._table(block, boxed)
                case blocks.Result():
                    yield self._result(block)
                case blocks.Together():
                    yield self._together(block, following, boxed)
                case blocks.Room():
                    yield self._set("room", TEXT_HEIGHT, last=following is None)

    def _set(self, name: str, height: float, /, **values: object) -> Set:
        return Set(self._templates.render(name, rtl=self._languages.rtl, **values), height)

    def _heading(self, heading: blocks.Heading) -> Set:
        number = ""
        if heading.level == 1:
            self._step, self._depth = 0, 1
        elif heading.level == 2 and heading.numbered:
            self._step += 1
            number = str(self._step)
        lines, height, columns = self._passage((heading.text,), None, heading.marks, TEXT_WIDTH, turns=False)
        bookmark = f"{number} {self._languages.plain(heading.text)}".strip()
        return self._set(
            "heading",
            height + 14,
            level=heading.level,
            number=number,
            lines=lines,
            columns=columns,
            bookmark=self._notation.literal(bookmark),
            depth=1 if heading.level == 1 else heading.level - 1 + self._depth,
        )

    def _paragraph(
        self,
        sentences: Sequence[Inline],
        label: Sentence | None,
        marks: Sentence | None,
        room: float,
        leads: bool,
    ) -> Set:
        lines, height, columns = self._passage(sentences, label, marks, room, turns=True)
        return self._set(
            "paragraph", height + 5, lines=lines, columns=columns, leads=leads and height < _WHOLE
        )

    def _passage(
        self,
        inlines: Sequence[Inline],
        label: Sentence | None,
        marks: Sentence | None,
        room: float,
        turns: bool,
    ) -> tuple[list[dict[str, object]], float, bool]:
        """Text in each language, its height, and whether the two stand side by side.

        If it `turns`, a user's text in the other script takes its own side of the page.
        """
        versions = self._languages.distinct(*inlines)
        if len(versions) == 1 and (label or marks) and versions[0][1].rtl:
            versions = [(self._languages.wordings[-1], versions[0][1])]
        half = (room - 1.6 * EM) / 2
        widest = max(span_width(span) for _, span in versions)
        formulas = max(widest_formula(span) for _, span in versions)
        columns = len(versions) == 2 and formulas < 0.85 * half - 2 * EM
        columns &= widest < (8 * half if room == TEXT_WIDTH else half - 5 * EM * bool(marks))
        columns &= all(span_height(span, half) < _WHOLE for _, span in versions)
        room = half if columns else room

        lines: list[dict[str, object]] = []
        for wording, span in versions:
            rtl = span.rtl if turns and not columns and not label else wording.language == "ar"
            extras = {"label": label, "marks": marks}
            parts = {name: resolve((each,), wording) if each else None for name, each in extras.items()}
            written = {
                name: self._notation.within(Span((each,), rtl), room - 2 * EM) if each else ""
                for name, each in {"text": span, **parts}.items()
            }
            lines.append({"rtl": rtl, **written})
        heights = [span_height(span, room) for _, span in versions]
        return lines, max(heights) if columns else sum(heights), columns

    def _rows(self, group: Group) -> list[dict[str, str]]:
        names = ("label", "left", "right", "results")
        return [
            {name: self._notation.column(line) for name, line in zip(names, row, strict=True)}
            for row in group.rows
        ]

    def _equations(self, groups: list[Group], room: float) -> Set:
        spare = max(room - max((group.width for group in groups), default=0.0), 0.0)
        # Under Arabic, a formula at the far left would stand apart from the sentence that leads to it.
        arabic = self._languages.wordings[-1].language == "ar"
        indent = spare / 2 if arabic else min(spare, _INDENT if room == TEXT_WIDTH else 0.0)
        height = sum(group.height for group in groups) + 6
        rows = list(map(self._rows, groups))
        return self._set("equations", height, groups=rows, indent=int(indent), breaks=height > _WHOLE / 2)

    def _figures(self, figures: blocks.Figures) -> Set:
        pictures = [self._pictures.add(scene) for scene in figures.scenes]
        across = 1 if any(scene.size == "full" for scene in figures.scenes) else 2
        rows = [pictures[start : start + across] for start in range(0, len(pictures), across)]
        captions = self._languages.spans(figures.caption) if figures.caption else []
        sets = []
        for row in rows:
            shown = captions if row is rows[-1] else []
            height = max(picture.height for picture in row) + sum(
                span_height(each, TEXT_WIDTH) for each in shown
            )
            sets.append(
                self._set(
                    "figures",
                    height + 10,
                    pictures=self._languages.in_order(row),
                    captions=[self._notation.phrase(span) for span in shown],
                    columns=len(shown) == 2 and sum(map(span_width, shown)) < 0.9 * TEXT_WIDTH,
                )
            )
        return _joined(sets)

    def _beside(self, beside: blocks.Beside) -> Set:
        rows = [row for block in beside.blocks if isinstance(block, blocks.Equations) for row in block.rows]
        narrow, wide = (
            sum(len(group.rows) for group in lay_out(rows, room)) for room in (_BESIDE, TEXT_WIDTH)
        )
        text = _joined(list(self._all(beside.blocks, None, _BESIDE, boxed=True)))
        picture = self._pictures.add(beside.scene)
        if text.height < max(1.4 * _WHOLE, picture.height) and narrow <= 2 * wide + 3:
            return self._set(
                "beside", max(text.height, picture.height) + 8, picture=picture, width=185, body=text.markup
            )
        above = self._set("figures", picture.height + 10, pictures=[picture], captions=[], columns=False)
        return _joined([above, *self._all(beside.blocks, None, TEXT_WIDTH, boxed=False)])

    def _table(self, table: blocks.Table, boxed: bool) -> Iterator[Set]:
        for part in table_parts(table, self._languages, self._notation):
            cells = {"header": part.header, "rows": part.rows, "footer": part.footer, "widths": part.widths}
            yield self._set("table", part.height, breaks=not boxed and part.height > _WHOLE, **cells)

    def _result(self, result: blocks.Result) -> Set:
        (group,) = lay_out((result.equation,), TEXT_WIDTH - 3 * EM)
        reading = Set("", 0.0)
        if result.sentences or result.marks:
            reading = self._paragraph(result.sentences, None, result.marks, TEXT_WIDTH, leads=False)
        values = {"rows": self._rows(group), "reading": reading.markup, "breaks": group.height > _TOGETHER}
        return self._set("result", group.height + reading.height + 20, **values)

    def _together(self, together: blocks.Together, following: Block | None, boxed: bool) -> Set:
        counters = self._step, self._depth
        whole = _joined(list(self._all(together.blocks, following, TEXT_WIDTH, boxed=True)))
        if boxed:
            return whole
        if whole.height <= _TOGETHER:
            return self._set("together", whole.height, body=whole.markup)
        self._step, self._depth = counters
        return _joined(list(self._all(together.blocks, following, TEXT_WIDTH, boxed=False)))


def _joined(sets: Sequence[Set]) -> Set:
    return Set("\n\n".join(each.markup for each in sets), sum(each.height for each in sets))
