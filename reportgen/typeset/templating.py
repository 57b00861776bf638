"""An engine's Jinja templates, in a sandbox, with a user's files in place of ours."""

from __future__ import annotations

import traceback
from collections.abc import Callable
from functools import cache
from pathlib import Path
from typing import Literal

from jinja2 import BaseLoader, Environment, StrictUndefined, TemplateNotFound, TemplateSyntaxError
from jinja2.sandbox import ImmutableSandboxedEnvironment

from reportgen.errors import InputError, Message, Origin
from reportgen.wording import TEMPLATES

Engine = Literal["latex", "typst"]
SUFFIXES: dict[Engine, str] = {"latex": ".tex.j2", "typst": ".typ.j2"}


class Templates:
    def __init__(self, engine: Engine, overrides: Path | None) -> None:
        self._suffix = SUFFIXES[engine]
        self._overrides = overrides and overrides.absolute() / engine
        self._environment = _environment(engine, self._overrides)

    def render(self, name: str, /, **values: object) -> str:
        try:
            return self._environment.get_template(name + self._suffix).render(values).strip()
        except InputError:
            raise
        except Exception as error:
            # A user's template can raise anything. A fault in one of ours is a bug, and stays one.
            if (origin := self._origin(error)) is None:
                raise
            detail = error.message if isinstance(error, TemplateSyntaxError) else str(error)
            raise InputError(Message("typeset.bad_template", {"detail": detail}, origin)) from None

    def _origin(self, error: Exception) -> Origin | None:
        """The innermost line of a user's template that the error passed through."""
        places = [(frame.filename, frame.lineno) for frame in traceback.extract_tb(error.__traceback__)]
        if isinstance(error, TemplateSyntaxError):
            # Of a comment that is left open, Jinja gives the path as the name.
            places.append((error.filename or error.name or "", error.lineno))
        for file, line in reversed(places):
            if self._overrides in Path(file).parents:
                return origin_in(Path(file), line)
        return None


def origin_in(path: Path, line: int | None) -> Origin:
    lines = read_text(path).split("\n")
    return Origin(str(path), line, lines[line - 1].strip() if line and line <= len(lines) else "")


def read_text(path: Path) -> str:
    try:
        return path.read_text(encoding="utf-8-sig")
    except (OSError, UnicodeDecodeError):
        raise InputError(Message("typeset.unreadable", origin=Origin(str(path)))) from None


class _Loader(BaseLoader):
    """Finds a file in the first folder that has it, and notices when that changes under --watch."""

    def __init__(self, folders: list[Path]) -> None:
        self._folders = folders

    def get_source(self, environment: Environment, template: str) -> tuple[str, str, Callable[[], bool]]:
        if Path(template).name != template or (found := self._find(template)) is None:
            raise TemplateNotFound(template)
        return read_text(found[0]), str(found[0]), lambda: self._find(template) == found

    def _find(self, name: str) -> tuple[Path, int] | None:
        paths = (folder / name for folder in self._folders)
        return next(((path, path.stat().st_mtime_ns) for path in paths if path.is_file()), None)


@cache
def _environment(engine: Engine, overrides: Path | None) -> Environment:
    # Jinja's usual delimiters are everyday LaTeX and Typst.
    return ImmutableSandboxedEnvironment(
        loader=_Loader([folder for folder in (overrides, TEMPLATES / engine) if folder]),
        block_start_string="<%",
        block_end_string="%>",
        variable_start_string="<<",
        variable_end_string=">>",
        comment_start_string="<%#",
        comment_end_string="#%>",
        trim_blocks=True,
        lstrip_blocks=True,
        undefined=StrictUndefined,
        auto_reload=overrides is not None,
    )
