"""Processes that do all the language work, so that the event loop only moves bytes.

There are two lanes, each with its own processes and queue: nothing long can delay what is short.
"""

import asyncio
import contextlib
import multiprocessing
import os
import signal
import threading
from collections.abc import Callable, Iterator
from concurrent.futures import BrokenExecutor, ProcessPoolExecutor
from functools import partial
from pathlib import Path
from typing import Concatenate, ParamSpec, TypeVar

from ponte.errors import PonteError
from ponte.gateway.bugs import unexpected
from ponte.gateway.metrics import Metrics
from ponte.gateway.settings import Settings
from ponte.logs import configure_logs
from ponte.messages import Document
from ponte.resources import Resources

__all__ = ["SHORT_CHARACTERS", "Lane", "Lanes", "is_short", "size_of"]

SHORT_CHARACTERS = 8000
_LARGEST_DOCUMENTS_QUEUED = 8

_P = ParamSpec("_P")
_T = TypeVar("_T")
_resources: Resources | None = None


class Lane:
    def __init__(self, name: str, memory: Path, settings: Settings, metrics: Metrics) -> None:
        self._name, self._memory, self._settings = name, memory, settings
        self._queued = self._queued_size = 0
        self._executor = self._start()
        metrics.queued.labels(name).set_function(lambda: self._queued)

    @contextlib.contextmanager
    def place(self, size: int = 0) -> Iterator[None]:
        """A place in the queue, or `busy`."""
        room = _LARGEST_DOCUMENTS_QUEUED * self._settings.max_body_bytes - self._queued_size
        if self._queued >= self._settings.max_queue or size > room:
            raise PonteError("busy", f"the queue for {self._name} work is full; try again shortly")
        self._queued += 1
        self._queued_size += size
        try:
            yield
        finally:
            self._queued -= 1
            self._queued_size -= size

    async def ask(
        self, work: Callable[Concatenate[Resources, _P], _T], *args: _P.args, **named: _P.kwargs
    ) -> _T:
        """Queue one piece of work, and wait for it."""
        with self.place():
            return await self.run(work, *args, **named)

    async def run(
        self, work: Callable[Concatenate[Resources, _P], _T], *args: _P.args, **named: _P.kwargs
    ) -> _T:
        """Calls `work` in one of the processes, with that process's resources."""
        call = partial(_call, self._memory, work, *args, **named)
        # Twice, since the process that died may have been idle, or at work for someone else.
        for _ in range(2):
            executor = self._executor
            try:
                return await asyncio.wrap_future(executor.submit(call))
            except BrokenExecutor:
                if executor is self._executor:
                    self._executor = self._start()
        raise PonteError("killed", "a process was killed, perhaps for lack of memory; try again")

    def close(self) -> None:
        self._executor.shutdown(wait=False, cancel_futures=True)

    def _start(self) -> ProcessPoolExecutor:
        context = multiprocessing.get_context("spawn")
        return ProcessPoolExecutor(self._settings.jobs, context, _prepare)


class Lanes:
    def __init__(self, memory: Path, settings: Settings, metrics: Metrics) -> None:
        self.short = Lane("short", memory, settings, metrics)
        self.long = Lane("long", memory, settings, metrics)

    def of(self, *documents: Document) -> Lane:
        return self.short if is_short(*documents) else self.long

    def close(self) -> None:
        self.short.close()
        self.long.close()
        for process in multiprocessing.active_children():
            process.kill()


def size_of(*documents: Document) -> int:
    return sum(
        len(document.text or document.data or "")
        + sum(len(term) + len(target) for term, target in document.options.glossary.items())
        for document in documents
    )


def is_short(*documents: Document) -> bool:
    """A small DOCX file may unpack to any length."""
    return size_of(*documents) <= SHORT_CHARACTERS and all(d.format != "docx" for d in documents)


def _prepare() -> None:
    """Leave Ctrl-C to the gateway, which first finishes its requests, and never outlive it."""
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    configure_logs("gateway")

    def follow_gateway() -> None:
        multiprocessing.parent_process().join()  # type: ignore[union-attr]
        os._exit(1)

    threading.Thread(target=follow_gateway, daemon=True).start()


def _call(
    memory: Path, work: Callable[Concatenate[Resources, _P], _T], *args: _P.args, **named: _P.kwargs
) -> _T:
    global _resources
    try:
        _resources = _resources or Resources(memory)
        return work(_resources, *args, **named)
    except PonteError:
        raise
    except Exception as error:
        raise unexpected(error) from None
