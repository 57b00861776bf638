"""One source's share of a virtual-work equation, as it is worked down to a number."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import dataclass

from reportgen.exact import ZERO, Exact, total
from reportgen.formula.build import add, divided, over
from reportgen.formula.tree import Formula
from reportgen.sheet.blocks import Block
from reportgen.sheet.stiffness import Reference
from reportgen.sheet.writer import Dimensions, Writer


@dataclass(frozen=True)
class Derivation:
    """After the blocks that go `before`, equal `lines` lead to a sum of `parts`, each over its stiffness.

    The lines of a `short` one run on.
    """

    lines: Sequence[Formula]
    parts: dict[Reference | None, Exact]
    before: Sequence[Block] = ()
    short: bool = False

    @property
    def value(self) -> Exact:
        return total(part / reference.value if reference else part for reference, part in self.parts.items())

    @property
    def awaits_stiffness(self) -> bool:
        return any(reference and not reference.literal for reference in self.parts)

    def in_symbols(self, writer: Writer, dimensions: Dimensions | None) -> Formula:
        """413.33 kN·m³/EI, where `dimensions` are those of the whole."""
        return add(
            divided(_amount(writer, part, reference, dimensions), reference.formula)
            if reference
            else _amount(writer, part, None, dimensions)
            for reference, part in self.parts.items()
        )

    def with_stiffness(self, writer: Writer, dimensions: Dimensions | None) -> Formula:
        """The same, with each stiffness put in."""
        return add(
            over(
                _amount(writer, part, reference, dimensions),
                writer.quantity(
                    reference.value, reference.dimensions if dimensions else (0, 0), decimal=True
                ),
            )
            if reference
            else _amount(writer, part, None, dimensions)
            for reference, part in self.parts.items()
        )


def _amount(
    writer: Writer, part: Exact, reference: Reference | None, dimensions: Dimensions | None
) -> Formula:
    if dimensions is None:
        return writer.decimal(part)
    force, length = reference.dimensions if reference else (0, 0)
    return writer.quantity(part, (dimensions[0] + force, dimensions[1] + length), decimal=True)


def gathered(values: Iterable[tuple[Reference | None, Exact]]) -> dict[Reference | None, Exact]:
    parts: dict[Reference | None, Exact] = {}
    for reference, value in values:
        parts[reference] = parts.get(reference, ZERO) + value
    return {reference: part for reference, part in parts.items() if part}
