"""Which submissions are open, and which record closes each.

The state is a function of the assembler's partition alone, read in order. So whoever reads that
log, after a crash or as a worker that has not noticed a rebalance, reaches the same outcomes.

1. A submission's head is in the log before any of its chunks is sent. A chunk without an open
   submission is therefore a late copy, and is dropped.
2. The heads from one partition of the documents topic first appear in offset order. A head at or
   below the highest offset seen is therefore a copy, and opens nothing. That one number for each
   source partition is all that is remembered of finished submissions.
3. The first of these closes a submission: its last missing chunk, a failure, an expiry record.
4. To restart, read again from the oldest open head, with the numbers of (2) as they were there.
"""

import sqlite3
from dataclasses import dataclass

import orjson

from ponte.workers.envelope import Envelope

__all__ = ["Closed", "Reassembly", "Seen"]

#: For each source partition, the highest offset and the latest time of a head.
Seen = dict[str, list[int]]

_SCHEMA = """
PRAGMA journal_mode = OFF;
PRAGMA cache_size = -16384;
CREATE TABLE open (
    name TEXT PRIMARY KEY, home INTEGER, opened INTEGER, time INTEGER, envelope BLOB, seen BLOB
);
CREATE INDEX oldest ON open (home, opened);
CREATE TABLE cuts (name TEXT, cut TEXT, missing INTEGER, PRIMARY KEY (name, cut));
CREATE TABLE parts (name TEXT, cut TEXT, number INTEGER, value BLOB, UNIQUE (name, cut, number));
"""
_SKELETON = -1


@dataclass(slots=True)
class Closed:
    """A submission's head, with its skeleton and chunks in order, or else with an error."""

    head: Envelope
    parts: list[bytes]
    error: dict[str, str] | None = None


class Reassembly:
    def __init__(self, seen: dict[int, Seen]) -> None:
        # A nameless database spills from its cache to a temporary file, which bounds memory under
        # any backlog. It need not last, as it can be rebuilt from the log.
        self._db = sqlite3.connect("", isolation_level=None)
        self._db.executescript(_SCHEMA)
        self._seen = seen
        self.pending = 0

    def close(self) -> None:
        self._db.close()

    def add(
        self, home: int, offset: int, time: int, envelope: Envelope, value: bytes
    ) -> list[Closed]:
        """Take the record at `offset` of partition `home`, and return what it closes."""
        if envelope.kind == "expiry":
            return [
                Closed(self._remove(name), [], envelope.error)
                for name in self._opened_before(home, envelope.offset)
            ]
        name = f"{envelope.submission} {envelope.accepted}"
        if envelope.kind == "head":
            self._open_if_new(name, home, offset, time, envelope)
        if not self._db.execute("SELECT 1 FROM open WHERE name = ?", (name,)).fetchone():
            return []
        if envelope.error:
            return [Closed(self._remove(name), [], envelope.error)]

        # A new release may cut a replayed document differently. The cuts are kept apart, and the
        # first to be whole wins.
        key = name, envelope.cut
        if envelope.kind == "head":
            self._db.execute(
                "INSERT OR IGNORE INTO cuts VALUES (?, ?, ?)", (*key, envelope.chunks + 1)
            )
        number = _SKELETON if envelope.kind == "head" else envelope.index
        insert = "INSERT OR IGNORE INTO parts VALUES (?, ?, ?, ?)"
        if not self._db.execute(insert, (*key, number, value)).rowcount:
            return []
        self._db.execute("UPDATE cuts SET missing = missing - 1 WHERE name = ? AND cut = ?", key)
        whole = "SELECT 1 FROM cuts WHERE name = ? AND cut = ? AND missing = 0"
        if not self._db.execute(whole, key).fetchone():
            return []
        select = "SELECT value FROM parts WHERE name = ? AND cut = ? ORDER BY number"
        parts = [part for (part,) in self._db.execute(select, key)]
        return [Closed(self._remove(name), parts)]

    def restart_point(self, home: int, done: int) -> tuple[int, Seen]:
        select = "SELECT opened, seen FROM open WHERE home = ? ORDER BY opened LIMIT 1"
        oldest = self._db.execute(select, (home,)).fetchone()
        return (oldest[0], orjson.loads(oldest[1])) if oldest else (done, dict(self._seen[home]))

    def oldest(self) -> dict[int, int]:
        """For each partition with open submissions, when the first was opened."""
        select = "SELECT time FROM open WHERE home = ? ORDER BY opened LIMIT 1"
        rows = {home: self._db.execute(select, (home,)).fetchone() for home in self._seen}
        return {home: row[0] for home, row in rows.items() if row}

    def overdue(self, time: int) -> dict[int, int]:
        """For each partition, the offset of the last open head that is older than `time`."""
        select = "SELECT max(opened) FROM open WHERE home = ? AND time < ?"
        homes = [home for home, opened in self.oldest().items() if opened < time]
        return {home: self._db.execute(select, (home, time)).fetchone()[0] for home in homes}

    def _open_if_new(self, name: str, home: int, offset: int, time: int, head: Envelope) -> None:
        seen = self._seen[home]
        highest, latest = seen.get(str(head.source), (-1, -1))
        # A low offset with a later time is no copy: the documents topic was deleted and made anew.
        if head.offset <= highest and head.accepted <= latest:
            return
        row = name, home, offset, time, orjson.dumps(head), orjson.dumps(seen)
        insert = "INSERT OR IGNORE INTO open VALUES (?, ?, ?, ?, ?, ?)"
        self.pending += self._db.execute(insert, row).rowcount
        seen[str(head.source)] = [head.offset, max(latest, head.accepted)]

    def _opened_before(self, home: int, offset: int) -> list[str]:
        select = "SELECT name FROM open WHERE home = ? AND opened < ? ORDER BY opened"
        return [name for (name,) in self._db.execute(select, (home, offset))]

    def _remove(self, name: str) -> Envelope:
        (head,) = self._db.execute("SELECT envelope FROM open WHERE name = ?", (name,)).fetchone()
        for table in ("open", "cuts", "parts"):
            self._db.execute(f"DELETE FROM {table} WHERE name = ?", (name,))
        self.pending -= 1
        return Envelope(**orjson.loads(head))
