"""A progress bar on standard error, when that is a terminal."""

import sys
import time
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from itertools import accumulate

_REDRAW_SECONDS = 0.1


@contextmanager
def progress_bar(
    total: float, label: str = "Translating", *, shown: bool = True
) -> Iterator[Callable[[float], None]]:
    """Yields a function that advances the bar."""
    if not (shown and sys.stderr.isatty()):
        yield lambda step: None
        return
    from rich.console import Console
    from rich.progress import Progress

    # Drawn by hand, because a thread to refresh it would make forking the workers unsafe.
    console = Console(stderr=True)
    with Progress(
        console=console, auto_refresh=False, transient=True, redirect_stdout=False
    ) as bar:
        task = bar.add_task(label, total=total)
        drawn = 0.0

        def advance(step: float) -> None:
            nonlocal drawn
            bar.advance(task, step)
            if time.monotonic() - drawn > _REDRAW_SECONDS:
                bar.refresh()
                drawn = time.monotonic()

        yield advance


def weighted(advance: Callable[[float], None], sizes: Sequence[int]) -> Callable[[float], None]:
    """Turn steps counted in documents into steps counted in their sizes."""
    before = [0, *accumulate(sizes)]
    documents = shown = 0.0

    def step(more: float) -> None:
        nonlocal documents, shown
        documents += more
        current = min(int(documents), len(sizes) - 1)
        done = before[current] + (documents - current) * sizes[current]
        advance(done - shown)
        shown = done

    return step
