"""The temporary folder that an engine works in."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from pathlib import Path
from tempfile import TemporaryDirectory

from reportgen.errors import Message, OutputError


@contextmanager
def workspace(files: Mapping[str, bytes]) -> Iterator[Path]:
    try:
        with TemporaryDirectory(prefix="reportgen-", ignore_cleanup_errors=True) as name:
            for relative, data in files.items():
                path = Path(name, relative)
                path.parent.mkdir(parents=True, exist_ok=True)
                path.write_bytes(data)
            yield Path(name)
    except OSError as error:
        raise OutputError(Message("typeset.no_workspace", {"detail": str(error)})) from None
