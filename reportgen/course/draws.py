"""Distinct versions that can be solved."""

from __future__ import annotations

import math
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from functools import partial
from itertools import islice

from reportgen.course.choices import shuffled_picks
from reportgen.course.fingerprint import fingerprint
from reportgen.course.workers import Share
from reportgen.errors import InputError, Message, Origin
from reportgen.mechanics.analysis import analyse
from reportgen.reading.source import ProblemSource
from reportgen.reading.values import Picks, Varied

# The search ends after so many draws for each version and so many more, or sooner if none has worked.
_DRAWS_EACH, _SPARE_DRAWS, _HOPELESS = 20, 1000, 500
# No number that is drawn can cure these, and they are slow to find.
_INCURABLE = ("mechanics.too_many_symbols", "mechanics.degree_too_high")


@dataclass
class Pool:
    """One problem's usable draws. `whole` says that there are no others, and `reason` is the first skip's."""

    picks: list[Picks] = field(default_factory=list)
    tried: int = 0
    skipped: int = 0
    reason: tuple[Message, ...] = ()
    whole: bool = False


def fill_pool(
    source: ProblemSource,
    varied: Mapping[str, Varied],
    wanted: int,
    seed: str,
    share: Share,
    progress: Callable[[int], None],
) -> Pool:
    """The first `wanted` usable draws in the seed's order, or all that can be found. Raises if none can."""
    pool, seen, waiting = Pool(), set(), shuffled_picks(varied, seed)
    while len(pool.picks) < wanted and not pool.whole:
        allowed = _DRAWS_EACH * wanted + _SPARE_DRAWS if pool.picks else _HOPELESS
        # A batch is no larger than what is lacking, so the count of skips is the same on any computer.
        batch = list(islice(waiting, min(wanted - len(pool.picks), allowed - pool.tried)))
        if not batch:
            break
        for picks, outcome in zip(batch, share(partial(_try, source), batch), strict=True):
            pool.tried += 1
            if isinstance(outcome, tuple):
                pool.skipped, pool.reason = pool.skipped + 1, pool.reason or outcome
            elif outcome is not None and outcome not in seen:
                seen.add(outcome)
                pool.picks.append(picks)
                progress(len(pool.picks))
        pool.whole = pool.tried == math.prod(each.count for each in varied.values())
    if not pool.picks:
        origin = Origin(str(source.path)) if source.path else None
        none = [Message("course.none_works", {"count": pool.skipped}, origin)] if pool.skipped > 1 else []
        raise InputError([*none, *pool.reason])
    return pool


def _try(source: ProblemSource, picks: Picks) -> bytes | tuple[Message, ...] | None:
    """The draw's fingerprint, or its faults, or None if it lies past the end of a range."""
    try:
        counts = source.offered(picks)
        if any(index >= counts[name].count for name, index in picks.items()):
            return None
        problem = source.read(picks)
        analyse(problem)
    except InputError as error:
        if any(message.key in _INCURABLE for message in error.messages):
            raise
        return error.messages
    return fingerprint(problem)


def combine(pools: Sequence[Pool], count: int) -> list[tuple[Picks, ...]]:
    """One draw of each problem for each version. Asking for more leaves the earlier ones as they were."""
    most = math.prod(len(pool.picks) for pool in pools)
    if most < count:
        key = "course.too_few" if all(pool.whole for pool in pools) else "course.too_few_found"
        raise InputError([Message(key, {"count": most, "wanted": count}), *skips(pools)])
    return [_combination(pools, number) for number in range(count)]


def _combination(pools: Sequence[Pool], number: int) -> tuple[Picks, ...]:
    """Every problem moves on with each version, and one slips a place whenever the cycles would repeat."""
    picks, before = [], 1
    for pool in pools:
        size = len(pool.picks)
        place = number % (before * size)
        picks.append(pool.picks[(place + place // math.lcm(before, size)) % size])
        before *= size
    return tuple(picks)


def skips(pools: Sequence[Pool]) -> list[Message]:
    """How many draws of each problem were skipped, and why the first was."""
    counted = [(Message("course.skipped", {"count": p.skipped}), *p.reason[:1]) for p in pools if p.skipped]
    return [message for messages in counted for message in messages]
