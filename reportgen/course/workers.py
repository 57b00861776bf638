"""Work shared among the computer's cores."""

from __future__ import annotations

import multiprocessing
import os
import signal
import threading
from collections.abc import Callable, Iterable, Iterator
from concurrent.futures import ProcessPoolExecutor
from concurrent.futures.process import BrokenProcessPool
from contextlib import contextmanager
from typing import Protocol, TypeVar

from reportgen.errors import Message, OutputError

Item = TypeVar("Item")
Outcome = TypeVar("Outcome")

# Windows allows no more.
_MOST_PROCESSES = 61
# A process takes about as long to start as this many versions take to make.
_WORTH_A_PROCESS = 3


class Share(Protocol):
    """Like `map`. The function, items and outcomes must be fit to pickle."""

    def __call__(
        self, function: Callable[[Item], Outcome], items: Iterable[Item], /
    ) -> Iterator[Outcome]: ...


def cores() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


@contextmanager
def workers(versions: int) -> Iterator[Share]:
    count = min(cores(), versions // _WORTH_A_PROCESS, _MOST_PROCESSES)
    if count < 2:
        yield lambda function, items: map(function, items)
        return
    # Spawning is all that Windows has; using it everywhere leaves one way to get right.
    pool = ProcessPoolExecutor(count, multiprocessing.get_context("spawn"), _settle_in)
    try:
        with _deaf_to_ctrl_c():
            for _ in range(count):
                pool.submit(int)
        yield lambda function, items: pool.map(function, items)
    except BrokenProcessPool:
        raise OutputError(Message("course.worker_lost")) from None
    finally:
        with _deaf_to_ctrl_c():
            pool.shutdown(cancel_futures=True)


def _settle_in() -> None:
    """Ctrl-C reaches every process of the console, and only the first should answer it."""
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    threading.Thread(target=_end_with_parent, daemon=True).start()


def _end_with_parent() -> None:
    if parent := multiprocessing.parent_process():
        parent.join()
        os._exit(1)


@contextmanager
def _deaf_to_ctrl_c() -> Iterator[None]:
    """Processes that start meanwhile inherit this, so they are deaf before `_settle_in` has run."""
    if threading.current_thread() is not threading.main_thread():
        yield
        return
    before = signal.signal(signal.SIGINT, signal.SIG_IGN)
    try:
        yield
    finally:
        signal.signal(signal.SIGINT, before)
