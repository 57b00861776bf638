"""The folder beside a .tex file, where our figures may lie among files of the user's."""

from __future__ import annotations

import hashlib
from collections.abc import Mapping, Sequence
from pathlib import Path, PurePosixPath

from reportgen.errors import InputError, Message, OutputError
from reportgen.output.files import check_targets, is_among, remove_if_empty, write_files

# The checksum and name of each file that we wrote. A file that no longer matches is the user's.
LEDGER = "written-by-reportgen.txt"


def write_with_companions(
    target: Path, main: bytes, beside: Mapping[str, bytes], inputs: Sequence[Path]
) -> list[Message]:
    """Write a source and its folder, and clear out what an earlier build left there. Returns notes."""
    folder = target.parent / PurePosixPath(next(iter(beside))).parts[0]
    files = {target.parent / name: data for name, data in beside.items()}
    check_targets([*files, folder / LEDGER], ())
    try:
        present = {path: path.read_bytes() for path in _named(folder, files) if path.is_file()}
        ledger = _ledger(folder)
    except OSError as error:
        raise OutputError(
            Message("output.failed", {"file": str(folder), "detail": error.strerror or str(error)})
        ) from None
    ours = {
        path
        for path, data in present.items()
        if ledger.get(path) == _checksum(data) and not is_among(path, inputs)
    }
    changed = {path: data for path, data in files.items() if present.get(path) != data}
    if theirs := [str(path) for path in changed if path in present and path not in ours]:
        raise InputError(Message("output.not_ours", {"files": theirs}))
    lines = (f"{_checksum(data)}  {path.relative_to(folder).as_posix()}\n" for path, data in files.items())
    stale = sorted(ours - files.keys())
    write_files({**changed, folder / LEDGER: "".join(lines).encode(), target: main}, stale)
    for path in stale:
        remove_if_empty(path.parent)
    kept = [str(path) for path in present if path not in ours and path not in files]
    return [Message("output.kept", {"files": kept})] if kept else []


def _named(folder: Path, files: Mapping[Path, bytes]) -> list[Path]:
    return sorted({*files, *_ledger(folder)})


def _ledger(folder: Path) -> dict[Path, str]:
    if not (folder / LEDGER).is_file():
        return {}
    lines = (folder / LEDGER).read_text(encoding="utf-8", errors="replace").splitlines()
    listed = {name: checksum for checksum, _, name in (line.partition("  ") for line in lines)}
    # Only what is really inside the folder counts, whatever the ledger says.
    found = {path.relative_to(folder).as_posix(): path for path in folder.rglob("*")}
    return {found[name]: checksum for name, checksum in listed.items() if name in found}


def _checksum(data: bytes) -> str:
    return hashlib.sha256(data).hexdigest()
