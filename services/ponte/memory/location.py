"""The memory that a command works on: a file, or a cluster's topic."""

from collections.abc import Sequence
from pathlib import Path
from typing import Self

from ponte.errors import PonteError
from ponte.memory.records import Change
from ponte.memory.store import Memory

__all__ = ["Location"]


class Location:
    """`memory` is the file, or a scratch copy of the topic as it stood."""

    def __init__(self, path: Path | None, bootstrap: str | None, *, create: bool = False) -> None:
        if bool(path) == bool(bootstrap):
            both = ", not both" if path else ""
            raise PonteError("bad_option", f"give --memory PATH or --bootstrap HOST:PORT{both}")
        self._bootstrap = bootstrap
        self.memory = Memory(path, create=create)
        if bootstrap:
            import asyncio

            from ponte.kafka.connection import Connection
            from ponte.kafka.memory_topic import read_changes

            self._connection = Connection.from_environment(bootstrap)
            self.memory.apply(asyncio.run(read_changes(self._connection)))

    def apply(self, changes: Sequence[Change]) -> None:
        if self._bootstrap:
            import asyncio

            from ponte.kafka.memory_topic import publish_changes

            asyncio.run(publish_changes(self._connection, changes))
        self.memory.apply(changes)

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *exception: object) -> None:
        self.memory.close()
