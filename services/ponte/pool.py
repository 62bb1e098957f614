"""Processes that translate chunks for the embedded runner."""

import gc
import multiprocessing
import os
import signal
import sys
import threading
from collections.abc import Callable
from concurrent.futures import BrokenExecutor, Future, ProcessPoolExecutor
from functools import cache
from pathlib import Path

from ponte.errors import PonteError
from ponte.messages import Chunk, TranslatedChunk
from ponte.resources import Resources

_Work = Callable[[Chunk, Resources], TranslatedChunk]


class Task:
    def __init__(self, future: Future[TranslatedChunk]) -> None:
        self._future = future

    def wait(self) -> TranslatedChunk:
        try:
            return self._future.result()
        except BrokenExecutor:
            raise PonteError(
                "killed", "a process was killed, perhaps for lack of memory; use fewer jobs"
            ) from None

    def cancel(self) -> None:
        self._future.cancel()


class Pool:
    def __init__(self, jobs: int, memory: Path | None, work: _Work) -> None:
        # A fork starts at once, with everything imported, but is safe only without other threads.
        can_fork = sys.platform == "linux" and threading.active_count() == 1
        context = multiprocessing.get_context("fork" if can_fork else "spawn")
        self._executor = ProcessPoolExecutor(jobs, context, _prepare)
        self._memory = memory
        self._work = work

    def submit(self, chunk: Chunk) -> Task:
        """A fault of the pool is raised by `Task.wait`, so that no document is blamed for it."""
        try:
            future = self._executor.submit(_run, self._work, chunk, self._memory)
        except (BrokenExecutor, OSError) as error:
            future = Future()
            future.set_exception(_no_process(error) if isinstance(error, OSError) else error)
        return Task(future)

    def close(self) -> None:
        self._executor.shutdown(cancel_futures=True)


def _no_process(error: OSError) -> PonteError:
    return PonteError("killed", f"cannot start a process ({error.strerror}); use fewer jobs")


def _prepare() -> None:
    """Leave Ctrl-C to the parent, and never outlive it."""
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    gc.freeze()  # or each collection would touch, and so copy, the pages shared with the parent

    def follow_parent() -> None:
        if parent := multiprocessing.parent_process():
            parent.join()
            os._exit(1)

    threading.Thread(target=follow_parent, daemon=True).start()


@cache
def _resources(memory: Path | None) -> Resources:
    """A process opens its own, since a database connection must not cross a fork."""
    return Resources(memory)


def _run(work: _Work, chunk: Chunk, memory: Path | None) -> TranslatedChunk:
    return work(chunk, _resources(memory))
