"""Several files replaced as one change."""

from __future__ import annotations

import os
from collections.abc import Iterable, Mapping, Sequence
from contextlib import ExitStack, suppress
from pathlib import Path

from reportgen.errors import InputError, Message, OutputError


def check_targets(targets: Iterable[Path], inputs: Sequence[Path]) -> None:
    """Refuse a target that is one of the inputs under any name, or that cannot be a file."""
    for target in targets:
        with suppress(OSError):
            if target.is_dir():
                raise InputError(Message("output.is_a_folder", {"file": str(target)}))
            if blocking := next((each for each in target.parents if each.is_file()), None):
                raise InputError(Message("output.not_a_folder", {"file": str(blocking)}))
        if is_among(target, inputs):
            raise InputError(Message("output.over_input", {"file": str(target)}))


def is_among(path: Path, others: Sequence[Path]) -> bool:
    for other in others:
        with suppress(OSError):
            if path.samefile(other):
                return True
    return False


def write_files(files: Mapping[Path, bytes], remove: Sequence[Path] = ()) -> None:
    """Write all of `files` and delete `remove`; after any failure, Ctrl-C included, all is as it was."""
    drafts = {path: _spare_name(path) for path in files}
    # One file is swapped in a single step, so that a viewer never finds it missing.
    displaced = [*files, *remove] if len(files) + len(remove) > 1 else []
    backups = {path: _spare_name(path) for path in displaced}
    path = Path()
    try:
        with ExitStack() as undo:
            for path, data in files.items():
                _make_folder(path.parent, undo)
                undo.callback(_discard, drafts[path])
                drafts[path].write_bytes(data)
            for path in displaced:
                if os.path.lexists(path):
                    undo.callback(_restore, backups[path], path)
                    path.replace(backups[path])
                else:
                    undo.callback(_discard, path)
            for path, draft in drafts.items():
                draft.replace(path)
            undo.pop_all()
    except OSError as error:
        raise _failure(path, error) from None
    for backup in backups.values():
        _discard(backup)


def _spare_name(path: Path) -> Path:
    return path.with_name(f".reportgen-{os.urandom(6).hex()}.tmp")


def _make_folder(folder: Path, undo: ExitStack) -> None:
    for each in (*reversed(folder.parents), folder):
        if not each.is_dir():
            undo.callback(remove_if_empty, each)
            each.mkdir()


def remove_if_empty(folder: Path) -> None:
    with suppress(OSError):
        folder.rmdir()


def _discard(path: Path) -> None:
    with suppress(OSError):
        path.unlink()


def _restore(backup: Path, path: Path) -> None:
    with suppress(OSError):
        backup.replace(path)


def _failure(path: Path, error: OSError) -> OutputError:
    # Windows refuses to replace a file that a viewer or Excel holds open.
    if isinstance(error, PermissionError):
        key = "output.locked" if os.path.lexists(path) else "output.forbidden"
        return OutputError(Message(key, {"file": str(path)}))
    return OutputError(Message("output.failed", {"file": str(path), "detail": error.strerror or str(error)}))
