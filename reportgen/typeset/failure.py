"""An engine's failure to typeset a source."""

from __future__ import annotations

from reportgen.errors import OutputError


class EngineError(OutputError):
    """`line` is the source's line that the engine stopped at, where it names one."""

    line = ""

    def at(self, source: str, number: str | None) -> EngineError:
        if number:
            self.line = "".join(source.split("\n")[int(number) - 1 : int(number)])
        return self
