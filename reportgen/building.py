"""From a problem or a paper to its sheet on disk."""

from __future__ import annotations

from collections.abc import Sequence
from pathlib import Path

from reportgen.errors import InputError, Message
from reportgen.model.problem import Paper, Problem
from reportgen.output.files import check_targets, write_files
from reportgen.sheet.blocks import Mode
from reportgen.sheet.compose import compose
from reportgen.solved import solve_all, speaking
from reportgen.typeset.product import Choice, Suffix, typeset

_SUFFIXES: dict[str, Suffix] = {".pdf": ".pdf", ".tex": ".tex", ".zip": ".zip"}


def build_sheet(
    work: Problem | Paper,
    inputs: Sequence[Path],
    target: Path,
    mode: Mode,
    engine: Choice,
    templates: Path | None,
) -> list[Message]:
    """Write the sheet, and return the warnings and notes on it."""
    with speaking(work.document.language):
        suffix = _SUFFIXES.get(target.suffix.lower())
        if suffix is None:
            raise InputError(Message("output.bad_suffix", {"file": str(target)}))
        check_targets([target], inputs)
        solved = solve_all(work)
        product = typeset([compose(work, solved.solutions, mode)], target.stem, suffix, engine, templates)
        notes = [*solved.warnings, *product.notes]
        if product.beside:
            from reportgen.output.companions import write_with_companions

            return notes + write_with_companions(target, product.main, product.beside, inputs)
        write_files({target: product.main})
        return notes
