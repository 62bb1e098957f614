"""The gateway's copy of a cluster's memory, which its searches and explanations read."""

import asyncio
import contextlib
import threading
from pathlib import Path
from typing import Self

from ponte.gateway.bugs import unexpected
from ponte.kafka.connection import Connection
from ponte.kafka.memory_topic import follow_changes, publish_changes
from ponte.memory import Memory
from ponte.memory.records import Change

__all__ = ["Replica"]

_ECHO_SECONDS = 5


class Replica:
    """Entering catches up with the topic. A thread follows it, since SQLite may make it wait."""

    def __init__(self, connection: Connection, path: Path) -> None:
        self._connection, self._path = connection, path
        self._caught_up = False
        self._closing = threading.Event()
        self._awaited: dict[asyncio.Event, str] = {}
        #: What stopped the following, after which only a restart helps.
        self.error: Exception | None = None

    async def __aenter__(self) -> Self:
        self._loop = asyncio.get_running_loop()
        self._thread = threading.Thread(target=self._run, daemon=True)
        self._thread.start()
        while not self._caught_up:
            if self.error:
                raise self.error
            await asyncio.sleep(0.05)
        return self

    async def __aexit__(self, *_: object) -> None:
        self._closing.set()
        await asyncio.to_thread(self._thread.join, 5)

    async def store(self, changes: list[Change]) -> None:
        """The copy changes only as the topic does, so every replica sees one order."""
        echoed = asyncio.Event()
        self._awaited[echoed] = changes[-1][0]
        try:
            await publish_changes(self._connection, changes)
            with contextlib.suppress(TimeoutError):
                await asyncio.wait_for(echoed.wait(), _ECHO_SECONDS)
        finally:
            del self._awaited[echoed]

    def _run(self) -> None:
        try:
            with Memory(self._path) as memory:
                asyncio.run(self._follow(memory))
        except Exception as error:
            self.error = error
            unexpected(error)

    async def _follow(self, memory: Memory) -> None:
        def apply(changes: list[Change]) -> None:
            memory.apply(changes)
            self._loop.call_soon_threadsafe(self._announce, {id for id, _ in changes})

        caught_up = asyncio.Event()
        following = asyncio.create_task(follow_changes(self._connection, apply, caught_up))
        while not self._closing.is_set():
            if (await asyncio.wait([following], timeout=0.2))[0]:
                return following.result()
            self._caught_up = caught_up.is_set()

    def _announce(self, ids: set[str]) -> None:
        for echoed, id in self._awaited.items():
            if id in ids:
                echoed.set()
