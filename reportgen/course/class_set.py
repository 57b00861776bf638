"""The way through: draw, make each version, put the four files together, and write them as one change."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace
from functools import partial
from itertools import zip_longest
from pathlib import Path

from reportgen.course.binding import Book, bind
from reportgen.course.choices import varied_symbols
from reportgen.course.draws import Pool, combine, fill_pool, skips
from reportgen.course.moodle import moodle_xml
from reportgen.course.roster import Student, read_roster
from reportgen.course.spreadsheet import spreadsheet
from reportgen.course.summary import summary
from reportgen.course.version import Job, Ticket, Version, make_version
from reportgen.course.workers import Share, workers
from reportgen.errors import InputError, Message
from reportgen.model.problem import Language
from reportgen.output.files import check_targets, write_files
from reportgen.reading.source import Source
from reportgen.reading.values import Varied
from reportgen.solved import speaking
from reportgen.typeset.languages import Languages
from reportgen.typeset.locales import check_locales
from reportgen.typeset.product import Choice, choose_engine, prepare

MOST_VERSIONS = 2000
FILES = ("handouts.pdf", "keys.pdf", "answers.csv", "moodle.xml")

# Is told a stage's name, how much of it is done, and how much there is.
Progress = Callable[[str, int, int], None]


@dataclass(frozen=True)
class Order:
    """With both a `roster` and a `count`, the versions beyond the roster are spares that bear no name."""

    count: int | None = None
    roster: Path | None = None
    seed: int = 1
    language: Language | None = None
    engine: Choice = "auto"
    templates: Path | None = None


def write_class_set(source: Source, order: Order, folder: Path, progress: Progress) -> list[Message]:
    """Returns the warnings and notes, of which the last says what was written."""
    with speaking(order.language or (source.paper or source.problems[0]).document.language):
        students, notes = read_roster(order.roster) if order.roster else ([], [])
        count = _count(order.count, students)
        targets = [folder / name for name in FILES]
        check_targets(targets, [*source.files, *filter(None, [order.roster])])
        check_locales(order.templates)
        engine, on_engine = choose_engine(order.engine)
        job = Job(source, _varied(source), order.language, engine, order.templates)
        with workers(count) as share:
            pools = list(_pools(job, count, order.seed, share, progress))
            drawn = enumerate(zip_longest(students, combine(pools, count)), 1)
            tickets = [Ticket(number, student, picks) for number, (student, picks) in drawn]
            versions: list[Version] = []
            progress("solving", 0, count)
            for version in share(partial(make_version, job), tickets):
                versions.append(version)
                progress("solving", len(versions), count)
        contents, on_pages = _contents(versions, order.templates, progress)
        write_files(dict(zip(targets, contents, strict=True)))
    done = Message("course.written", {"count": count, "folder": str(folder), "files": FILES})
    return [*notes, *on_engine, *skips(pools), *_warnings(versions), *on_pages, done]


def _count(count: int | None, students: Sequence[Student]) -> int:
    if count is None and not students:
        raise InputError(Message("course.how_many"))
    count = len(students) if count is None else count
    if not 1 <= count <= MOST_VERSIONS:
        raise InputError(Message("course.bad_count", {"most": MOST_VERSIONS, "wanted": count}))
    if count < len(students):
        raise InputError(Message("course.short_of_roster", {"students": len(students), "wanted": count}))
    return count


def _varied(source: Source) -> list[dict[str, Varied]]:
    try:
        return [varied_symbols(problem) for problem in source.problems]
    except InputError:
        # A whole reading tells all the faults of all the files.
        source.read()
        raise


def _pools(job: Job, count: int, seed: int, share: Share, progress: Progress) -> Iterator[Pool]:
    total = count * len(job.varied)
    progress("drawing", 0, total)
    for index, (problem, varied) in enumerate(zip(job.source.problems, job.varied, strict=True)):

        def found(draws: int, before: int = index * count) -> None:
            progress("drawing", before + draws, total)

        yield fill_pool(problem, varied, count, f"{seed} {index}", share, found)


def _contents(
    versions: Sequence[Version], templates: Path | None, progress: Progress
) -> tuple[list[bytes], list[Message]]:
    """The files in the order of FILES, and the typesetter's notes."""
    first = versions[0].key
    languages = Languages(first.document, templates)
    table = prepare(summary(versions, languages), first.engine, templates)
    books = [
        Book([version.handout for version in versions], duplex=True),
        Book([table, *(version.key for version in versions)], duplex=False),
    ]
    pdfs, notes = bind(books, templates, partial(progress, "typesetting"))
    return [*pdfs, spreadsheet(versions), moodle_xml(versions, languages)], notes


def _warnings(versions: Sequence[Version]) -> list[Message]:
    """Each kind of warning once, with the versions that it concerns unless it is the same in all."""
    found: dict[object, list[tuple[int, Message]]] = {}
    for version in versions:
        for warning in version.warnings:
            kind = warning.key, warning.origin, warning.arguments.get("id")
            found.setdefault(kind, []).append((version.number, warning))
    told = []
    for (number, first), *others in found.values():
        if len(others) + 1 < len(versions) or any(other != first for _, other in others):
            arguments = {
                "number": number,
                "versions": len(others) + 1,
                "warning": replace(first, origin=None),
            }
            first = Message("course.in_versions", arguments, first.origin)
        told.append(first)
    if unasked := list(dict.fromkeys(name for version in versions for name in version.cloze.unasked)):
        told.append(Message("course.not_in_moodle", {"ids": unasked}))
    return told
