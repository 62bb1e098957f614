"""Where learned patterns are kept: a memory file, a cluster's memory topic, or both."""

from pathlib import Path
from typing import Self

from ponte.errors import PonteError
from ponte.learning.lesson import is_learned
from ponte.memory import Entry, Memory
from ponte.memory.records import Change
from ponte.resources import Resources


class Shelf:
    """`memory` is the cluster's if there is one, and else the file. Changes go to both."""

    def __init__(
        self, path: Path | None, bootstrap: str | None, *, create: bool, dry_run: bool
    ) -> None:
        self._bootstrap = bootstrap
        self._dry_run = dry_run
        is_new = create and path is not None and not path.exists()
        path = None if is_new and dry_run else path
        self._file = Memory(path, create=create)
        self.resources = Resources(None if bootstrap else path)
        self.memory = self.resources.memory
        if bootstrap:
            import asyncio

            from ponte.kafka.connection import Connection
            from ponte.kafka.memory_topic import read_changes

            self.memory.apply(asyncio.run(read_changes(Connection.from_environment(bootstrap))))

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *exception: object) -> None:
        self._file.close()
        self.memory.close()

    def learned(self) -> list[Entry]:
        return [entry for entry in self.memory.entries() if is_learned(entry)]

    def named(self, name: str) -> list[Entry]:
        """By id, by source, or by the `source = target` that a listing shows."""
        wanted = _plain(name)
        found = [
            e
            for e in self.learned()
            if wanted in (e.id, _plain(e.source), _plain(f"{e.source} = {e.target}"))
            or _plain(e.source) == f"^ {wanted} $"
        ]
        if not found:
            raise PonteError("not_found", f"nothing learned is {name[:60]!r}; --list shows the ids")
        return found

    def apply(self, changes: list[Change]) -> None:
        if self._dry_run or not changes:
            return
        if self._bootstrap:
            import asyncio

            from ponte.kafka.connection import Connection
            from ponte.kafka.memory_topic import publish_changes

            asyncio.run(publish_changes(Connection.from_environment(self._bootstrap), changes))
        self._file.apply(changes)


def _plain(text: str) -> str:
    return " ".join(text.lower().split())
