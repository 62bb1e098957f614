"""The memory's SQLite file: its format version, migrations and transactions."""

import os
import sqlite3
import threading
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from ponte.errors import PonteError

__all__ = ["Database"]

_APPLICATION = 0x504F4E54
_WAIT_SECONDS = 60

# Step n brings a file from format n to n + 1. A released step never changes.
MIGRATIONS: list[list[str]] = [
    [
        """CREATE TABLE entries (
            number INTEGER PRIMARY KEY AUTOINCREMENT, id TEXT NOT NULL UNIQUE, kind TEXT NOT NULL,
            source TEXT NOT NULL, target TEXT NOT NULL, folded TEXT NOT NULL, details BLOB)""",
        "CREATE INDEX entries_by_source ON entries (kind, folded)",
        "CREATE TABLE settings (name TEXT PRIMARY KEY, value) WITHOUT ROWID",
    ],
    # An example of several sentences `is_cut`, and each of them has a row that names its `whole`.
    [
        "ALTER TABLE entries ADD COLUMN whole TEXT",
        "ALTER TABLE entries ADD COLUMN is_cut INTEGER",
        "CREATE INDEX entries_by_whole ON entries (whole) WHERE whole IS NOT NULL",
        "DROP INDEX entries_by_source",
        "CREATE INDEX entries_by_source ON entries (kind, folded, is_cut, whole)",
    ],
]


class Database:
    """One connection, which threads take in turn. With no path, the data lasts until it closes."""

    def __init__(self, path: Path | None, create: bool) -> None:
        self.path = path
        self._lock = threading.RLock()
        if path and (path.is_dir() or not (create or path.exists())):
            raise PonteError(
                "no_memory", f"{path} is no memory file; make one with `ponte memory import`"
            )
        with self._explained():
            if path and create:
                path.parent.mkdir(parents=True, exist_ok=True)
            self.sql = sqlite3.connect(
                path.absolute() if path else "",
                timeout=_WAIT_SECONDS,
                isolation_level=None,
                check_same_thread=False,
            )
        try:
            self._migrate()
        except BaseException:
            self.close()
            raise

    def close(self) -> None:
        with self._lock:
            self.sql.close()

    @property
    def is_writable(self) -> bool:
        return not self.path or all(os.access(p, os.W_OK) for p in (self.path, self.path.parent))

    @contextmanager
    def transaction(self, *, write: bool = False) -> Iterator[sqlite3.Connection]:
        """All of it or none, and one view of the file. An inner one joins the outer."""
        with self._lock, self._explained():
            if self.sql.in_transaction:
                yield self.sql
                return
            self.sql.execute("BEGIN IMMEDIATE" if write else "BEGIN")
            with self.sql:
                yield self.sql

    def get(self, name: str) -> str:
        with self.transaction() as sql:
            row = sql.execute("SELECT value FROM settings WHERE name = ?", (name,)).fetchone()
        return str(row[0]) if row else ""

    def set(self, name: str, value: object) -> None:
        self.sql.execute("REPLACE INTO settings VALUES (?, ?)", (name, str(value)))

    def _migrate(self) -> None:
        with self.transaction():
            if self._format() == len(MIGRATIONS):
                return
        with self.transaction(write=True) as sql:
            for step in MIGRATIONS[self._format() :]:
                for statement in step:
                    sql.execute(statement)
            sql.execute(f"PRAGMA application_id = {_APPLICATION}")
            sql.execute(f"PRAGMA user_version = {len(MIGRATIONS)}")

    def _format(self) -> int:
        [application] = self.sql.execute("PRAGMA application_id").fetchone()
        if application != _APPLICATION:
            if self.sql.execute("SELECT 1 FROM sqlite_master").fetchone():
                raise self._foreign()
            return 0
        [version] = self.sql.execute("PRAGMA user_version").fetchone()
        if version > len(MIGRATIONS):
            raise PonteError("bad_version", f"{self.path} is from a later release; upgrade Ponte")
        return int(version)

    def _foreign(self) -> PonteError:
        return PonteError(
            "no_memory",
            f"{self.path} is no memory file; to use its pairs, `ponte memory import` them into one",
        )

    @contextmanager
    def _explained(self) -> Iterator[None]:
        try:
            yield
        except (OSError, sqlite3.DatabaseError) as error:
            name = getattr(error, "sqlite_errorname", "")
            # A failure of the scratch file is the machine's, and no user can mend it by a path.
            if not self.path or not (name or isinstance(error, OSError)):
                raise
            if name == "SQLITE_NOTADB":
                raise self._foreign() from None
            remedy = "restore a backup" if "CORRUPT" in name else "check its rights and the disk"
            if "BUSY" in name:
                remedy = "try again when the other program has finished"
            message = f"cannot use the memory {self.path} ({error}); {remedy}"
            raise PonteError("memory_unusable", message) from None
