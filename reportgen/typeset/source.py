"""An engine's source in two steps: each sheet alone, which is the slow one, and then the document."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path

from reportgen.errors import InputError, Message
from reportgen.model.problem import Document
from reportgen.sheet.blocks import Sheet
from reportgen.typeset.body import Body
from reportgen.typeset.furniture import furniture
from reportgen.typeset.languages import Languages
from reportgen.typeset.locales import check_locales
from reportgen.typeset.notation import Notation
from reportgen.typeset.pictures import Pictures
from reportgen.typeset.templating import Engine, Templates


@dataclass(frozen=True)
class Prepared:
    """One sheet's markup and figures. It can be pickled."""

    engine: Engine
    document: Document
    title: str
    values: Mapping[str, object]
    figures: Mapping[str, bytes]
    missing: frozenset[str]


def prepare(sheet: Sheet, engine: Engine, templates: Path | None = None) -> Prepared:
    check_locales(templates)
    languages = Languages(sheet.document, templates)
    notation = _notation(engine)
    pictures = Pictures("pdf" if engine == "latex" else "svg")
    body = Body(languages, notation, Templates(engine, templates), pictures).write(sheet.blocks)
    values = furniture(sheet, languages, notation) | {"body": body}
    title = notation.literal(languages.plain(sheet.title))
    missing = frozenset(notation.missing | pictures.missing)
    return Prepared(engine, sheet.document, title, values, pictures.files, missing)


def write_source(
    sheets: Sequence[Prepared], folder: str, overrides: Path | None
) -> tuple[str, dict[str, bytes]]:
    """The document, and the figures and logos that it reads from `folder`."""
    first = sheets[0]
    templates = Templates(first.engine, overrides)
    files: dict[str, bytes] = {}
    logos: dict[Path | None, str] = {None: ""}
    written = []
    for index, sheet in enumerate(sheets, 1):
        if (logo := sheet.document.logo) and logo not in logos:
            data = _read_logo(logo)
            name = f"{folder}/logo-{len(logos)}.{'png' if data.startswith(b'PNG', 1) else 'jpg'}"
            logos[logo], files[name] = name, data
        figures = folder if len(sheets) == 1 else f"{folder}/sheet-{index}"
        files |= {f"{figures}/{name}": data for name, data in sheet.figures.items()}
        place = {"index": index, "figures": figures, "logo": logos[logo]}
        written.append(templates.render("sheet", **sheet.values, **place))
    settings = {"language": first.document.language, "paper": first.document.paper, "folder": folder}
    preamble = templates.render("preamble", title=first.title, commands=_commands(first.engine), **settings)
    return templates.render("document", preamble=preamble, sheets=written) + "\n", files


def _commands(engine: Engine) -> str:
    """What our markup relies on. It is no template, so a user's older preamble gets later additions too."""
    path = Path(__file__).parent / engine / ("commands.tex" if engine == "latex" else "commands.typ")
    return path.read_text(encoding="utf-8").strip()


def _notation(engine: Engine) -> Notation:
    if engine == "latex":
        from reportgen.typeset.latex.notation import LatexNotation

        return LatexNotation()
    from reportgen.typeset.typst.notation import TypstNotation

    return TypstNotation()


def _read_logo(path: Path) -> bytes:
    """The picture is opened here, since either engine's complaint about a damaged one is obscure."""
    from PIL import Image

    try:
        with Image.open(path, formats=("PNG", "JPEG")) as image:
            image.load()
        return path.read_bytes()
    except (OSError, SyntaxError, ValueError, Image.DecompressionBombError):
        raise InputError(Message("typeset.no_logo", {"file": str(path)})) from None
