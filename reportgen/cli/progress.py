"""The progress bar of a class set. It shows only on a terminal."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from contextlib import contextmanager

from tqdm import tqdm

from reportgen.errors import Message


@contextmanager
def progress_bar(language: str) -> Iterator[Callable[[str, int, int], None]]:
    """Gives a function to be told the stage's name, how much of it is done, and how much there is."""
    layout = "{desc} {bar} {n}/{total} {elapsed}"
    with tqdm(total=1, disable=None, leave=False, bar_format=layout, miniters=0) as bar:

        def advance(stage: str, done: int, total: int) -> None:
            if bar.disable:
                return
            if done == 0:
                label = Message(f"course.{stage}").text("ar" if language == "ar" else "en")
                bar.set_description_str(label, refresh=False)
                bar.reset(total)
            bar.update(done - bar.n)

        yield advance
