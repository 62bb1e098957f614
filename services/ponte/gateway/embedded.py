"""Translates on this machine. Long documents take turns, a chunk at a time."""

import asyncio
import contextlib
import secrets
import time
from collections.abc import Callable
from dataclasses import replace
from pathlib import Path

from ponte import wire
from ponte.errors import PonteError
from ponte.gateway import memory_tasks, tasks
from ponte.gateway.bugs import unexpected
from ponte.gateway.engine import Submission, unknown_ticket
from ponte.gateway.lanes import Lane, Lanes, is_short, size_of
from ponte.gateway.settings import Settings
from ponte.memory.records import Change
from ponte.messages import Document

__all__ = ["Embedded"]

KEPT_SECONDS = 24 * 3600
KEPT_RESULTS = 10_000
KEPT_BYTES = 1024**3


class Embedded:
    """Results wait in `directory`, so that unread ones cost no memory."""

    def __init__(self, lanes: Lanes, directory: Path, settings: Settings) -> None:
        self._lanes, self._directory, self._settings = lanes, directory, settings
        self._submissions: dict[str, Submission] = {}
        self._running: dict[str, asyncio.Task[None]] = {}
        #: When each result was stored, and its size; oldest first.
        self._kept: dict[str, tuple[float, int]] = {}
        self._kept_bytes = 0

    def is_live(self) -> bool:
        return True

    async def ready(self) -> bool:
        return True

    async def translate(self, documents: list[Document], trace: str | None) -> list[bytes]:
        lane = self._lanes.of(*documents)
        with lane.place(size_of(*documents)):
            return [await self._translated(_numbered(each), lane) for each in documents]

    async def submit(self, document: Document, filename: str, trace: str | None) -> Submission:
        document, lane = _numbered(document), self._lanes.of(document)
        ticket = secrets.token_hex(16)
        entry = Submission(ticket, document.id, document.submission, document.format, filename, 0)
        place = contextlib.ExitStack()
        place.enter_context(lane.place(size_of(document)))
        self._submissions[ticket] = entry
        self._running[ticket] = asyncio.create_task(self._complete(entry, document, lane))
        self._running[ticket].add_done_callback(lambda _: place.close())
        return entry

    async def find(self, ticket: str, wait: float) -> Submission:
        if ticket in self._running:
            await asyncio.wait([self._running[ticket]], timeout=wait)
        self._forget_old()
        if not (entry := self._submissions.get(ticket)):
            raise unknown_ticket()
        if ticket in self._running or entry.result:
            return entry
        try:
            result = await asyncio.to_thread((self._directory / entry.ticket).read_bytes)
        except FileNotFoundError:
            raise unknown_ticket() from None
        return replace(entry, result=result)

    async def store(self, changes: list[Change]) -> None:
        await self._lanes.short.ask(memory_tasks.apply, changes)

    def close(self) -> None:
        for task in self._running.values():
            task.cancel()

    async def _complete(self, entry: Submission, document: Document, lane: Lane) -> None:
        def advance(progress: float) -> None:
            entry.progress = progress

        def failure(error: PonteError) -> bytes:
            return wire.write_result(
                wire.failure(entry.id, entry.submission, error, document.metadata)
            )

        try:
            result = await self._translated(document, lane, advance)
        except Exception as error:
            result = failure(error if isinstance(error, PonteError) else unexpected(error))
        try:
            await asyncio.to_thread((self._directory / entry.ticket).write_bytes, result)
        except OSError as error:
            cause = f"cannot store the result ({error.strerror}); free some temporary space"
            entry.result = failure(PonteError("storage_failed", cause))
        self._kept[entry.ticket] = time.monotonic(), len(result)
        self._kept_bytes += len(result)
        del self._running[entry.ticket]
        self._forget_old()

    async def _translated(
        self, document: Document, lane: Lane, advance: Callable[[float], None] = lambda _: None
    ) -> bytes:
        if is_short(document):
            return await lane.run(tasks.translate, document)
        skeleton, chunks = await lane.run(tasks.split, document)
        waiting, done = iter(chunks), list[bytes]()

        async def take_turns() -> None:
            for chunk in waiting:
                done.append(await lane.run(tasks.translate_part, chunk))
                advance(len(done) / len(chunks))

        try:
            async with asyncio.TaskGroup() as group:
                for _ in range(min(self._settings.jobs, len(chunks))):
                    group.create_task(take_turns())
        except ExceptionGroup as errors:
            raise errors.exceptions[0] from None
        return await lane.run(tasks.join, skeleton, done)

    def _forget_old(self) -> None:
        while self._kept:
            ticket, (stored, size) = next(iter(self._kept.items()))
            crowded = len(self._kept) > KEPT_RESULTS or self._kept_bytes > max(KEPT_BYTES, size)
            if not crowded and time.monotonic() < stored + KEPT_SECONDS:
                return
            self._kept_bytes -= size
            del self._kept[ticket], self._submissions[ticket]
            (self._directory / ticket).unlink(missing_ok=True)


def _numbered(document: Document) -> Document:
    return replace(document, submission=secrets.token_hex(6))
