"""A memory file: the entries as they came, from which everything else in it is rebuilt."""

import hashlib
import os
import re
import sqlite3
import unicodedata
from collections.abc import Iterable
from pathlib import Path
from typing import Any, Self

import orjson

from libtct import TCT
from ponte.errors import PonteError
from ponte.memory.database import Database
from ponte.memory.entries import DEFAULT_WEIGHT, KINDS, Entry
from ponte.memory.paragraphs import sentence_pairs
from ponte.memory.records import Change, entry_to_data

__all__ = ["Memory", "fold"]

_LEAST_LIKENESS = 65
_COLUMNS = "kind, source, target, details, whole"
_TYPED_ALIKE = str.maketrans(
    {"’": "'", "‘": "'", "“": '"', "”": '"', "«": '"', "»": '"', "–": "-", "—": "-", "‑": "-"}
    | {"°": "º", "ﬁ": "fi", "ﬂ": "fl", "ﬀ": "ff", "…": "..."}
    | dict.fromkeys("\u00ad\u200b\u2060\ufeff", "")
)
_TYPED = re.compile(f"[{''.join(map(chr, _TYPED_ALIKE))}]")
_ACCENTS = re.compile("[\u0300-\u036f]")


def fold(source: str) -> str:
    """A sentence less what typing varies: case, spaces, and the shapes of quotes and dashes."""
    text = unicodedata.normalize("NFC", source)
    if _TYPED.search(text):
        text = text.translate(_TYPED_ALIKE)
    return " ".join(text.lower().split())


class Memory:
    """Safe to share between threads, and to open from many processes. None is a scratch memory.

    Every change is one transaction. Faults raise `PonteError`.
    """

    def __init__(self, path: str | os.PathLike[str] | None, *, create: bool = False) -> None:
        self.database = Database(None if path is None else Path(path), create)

    def close(self) -> None:
        self.database.close()

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *exception: object) -> None:
        self.close()

    @property
    def version(self) -> str:
        """The same for the same entries, wherever they are stored; empty for none."""
        return self.state()["version"]

    def state(self) -> dict[str, str]:
        """The `version`, and for each kind of entry its revision, which is empty at first."""
        names = ("digest", *(f"{kind} revision" for kind in KINDS))
        with self.database.transaction() as sql:
            query = "SELECT name, value FROM settings WHERE name IN (?, ?, ?, ?)"
            found = dict(sql.execute(query, names).fetchall())
        total = int(found.get("digest", 0))
        revisions = {kind: found.get(f"{kind} revision", "") for kind in KINDS}
        return {"version": f"{total:012x}" if total else "", **revisions}

    def revision(self, kind: str) -> int:
        """Rises with every change to entries of this kind."""
        return int(self.database.get(f"{kind} revision") or 0)

    def put(self, entries: Iterable[Entry]) -> int:
        """Store entries as the newest, in place of any with their ids. Returns how many are new."""
        with self.database.transaction(write=True):
            changes = [(entry.id, entry) for entry in entries]
            new = sum(self.get(id) is None for id in dict(changes))
            self.apply(changes)
        return new

    def delete(self, ids: Iterable[str]) -> int:
        """Returns how many there were."""
        with self.database.transaction(write=True):
            present = [id for id in set(ids) if self.get(id)]
            self.apply((id, None) for id in present)
        return len(present)

    def apply(self, changes: Iterable[Change]) -> None:
        """Store and delete in this order, as the memory topic's records say."""
        with self.database.transaction(write=True) as sql:
            digest = int(self.database.get("digest") or 0)
            kinds = set()
            for id, entry in changes:
                if changed := entry or self.get(id):
                    rivals = changed.kind, fold(changed.source)
                    digest -= _digest(sql, *rivals)
                    self._write(sql, id, entry)
                    digest += _digest(sql, *rivals)
                    kinds.add(changed.kind)
            self.database.set("digest", digest % (1 << 48))
            for kind in kinds:
                self.database.set(f"{kind} revision", self.revision(kind) + 1)

    def _write(self, sql: sqlite3.Connection, id: str, entry: Entry | None) -> None:
        sql.execute("DELETE FROM entries WHERE id = ?", (id,))
        sql.execute("DELETE FROM entries WHERE whole = ?", (id,))
        if entry is None:
            return
        data = entry_to_data(entry)
        kind, source, target = data.pop("kind"), data.pop("source"), data.pop("target")
        details = orjson.dumps(data) if data else None
        parts = sentence_pairs(source, target) if kind == "example" and not entry.tree else []
        rows: list[tuple[object, ...]]
        rows = [(id, fold(source), len(parts) or None, kind, source, target, details, None)]
        rows += [
            (f"{id}/{at}", fold(part[0]), None, kind, *part, details, id)
            for at, part in enumerate(parts)
        ]
        columns = f"id, folded, is_cut, {_COLUMNS}"
        sql.executemany(f"INSERT INTO entries ({columns}) VALUES (?, ?, ?, ?, ?, ?, ?, ?)", rows)

    def get(self, id: str) -> Entry | None:
        found = self._select("id = ? AND whole IS NULL", id) if id.isascii() else []
        return found[0] if found else None

    def entries(self, kind: str | None = None) -> list[Entry]:
        """Oldest first."""
        return self._select(f"{_of_kind(kind)} ORDER BY number", kind)

    def exact(self, sentence: str) -> list[Entry]:
        """The examples of this sentence, newest first, and those cut from longer examples."""
        condition = "kind = 'example' AND folded = ? ORDER BY number DESC"
        return self._select(condition, fold(sentence))

    def newest_examples(self) -> set[int]:
        """The numbers of the examples that no later one of the same sentence has superseded."""
        query = """SELECT max(number) FROM entries WHERE kind = 'example' AND is_cut IS NULL
                   GROUP BY folded"""
        with self.database.transaction() as sql:
            return {number for (number,) in sql.execute(query)}

    def newest_number(self, sentence: str) -> int:
        """That of this sentence's newest example, or 0."""
        query = "SELECT max(number) FROM entries WHERE kind = 'example' AND folded = ?"
        with self.database.transaction() as sql:
            return int(sql.execute(query, (fold(sentence),)).fetchone()[0] or 0)

    def numbered(self, numbers: Iterable[int]) -> dict[int, Entry]:
        """The entries that still have these numbers. Storing an entry gives it a new one."""
        with self.database.transaction():
            return {n: entry for n in numbers for entry in self._select("number = ?", n)}

    def search(
        self, text: str = "", kind: str | None = None, limit: int = 20, offset: int = 0
    ) -> list[Entry]:
        """Entries that hold every word of `text`, in either language, script or case.

        Accents do not count. The shortest come first; with no text, the newest.
        """
        from ptzh.chinese.script import simplified_characters, to_traditional

        words = [
            {word, simplified_characters(word), to_traditional(word)}
            for word in _unaccented(fold(text)).split()
        ]

        def holds(source: str, target: str) -> bool:
            both = _unaccented(f"{source}\n{target.lower()}")
            return all(any(form in both for form in forms) for forms in words)

        order = "length(source), number DESC" if words else "number DESC"
        with self.database.transaction() as sql:
            sql.create_function("holds", 2, holds)
            test = "AND holds(folded, target)" if words else ""
            condition = f"{_of_kind(kind)} {test} ORDER BY {order} LIMIT ? OFFSET ?"
            return self._select(condition, kind, min(limit, 1 << 62), min(offset, 1 << 62))

    def nearest(self, text: str, kind: str | None = None, limit: int = 20) -> list[Entry]:
        """The entries whose Portuguese is most like this, by edit distance."""
        from rapidfuzz import fuzz, process

        with self.database.transaction() as sql:
            query = f"SELECT number, folded FROM entries WHERE {_of_kind(kind)}"
            sources = dict(sql.execute(query, (kind,)).fetchall())
            limit = min(limit, len(sources))
            found = process.extract(fold(text), sources, scorer=fuzz.ratio, limit=limit)
            numbers = [number for _, score, number in found if score >= _LEAST_LIKENESS]
            return list(self.numbered(numbers).values())

    def counts(self) -> dict[str, int]:
        """The number of entries of each kind."""
        query = "SELECT kind, count(*) FROM entries WHERE whole IS NULL GROUP BY kind"
        with self.database.transaction() as sql:
            counted = sql.execute(query).fetchall()
        return dict.fromkeys(KINDS, 0) | dict(counted)

    def tree(self, id: str) -> TCT:
        """An example's tree: the edited one, or else the one that today's grammar builds."""
        from ptzh.examples.building import build_tree
        from ptzh.pair import load_pair

        entry = self.example(id)
        return entry.tree or build_tree(load_pair(), entry.source, entry.target, entry.links)

    def edit_tree(self, id: str, tree: TCT | dict[str, Any] | None) -> Entry:
        """Check and store an example's tree, as `Entry.with_tree` takes it."""
        with self.database.transaction(write=True):
            entry = self.example(id).with_tree(tree)
            self.put([entry])
        return entry

    def example(self, id: str) -> Entry:
        """Raises `PonteError` if there is none."""
        entry = self.get(id)
        if not entry or entry.kind != "example":
            raise PonteError("not_found", f"the memory has no example {id[:40]!r}; search for it")
        return entry

    def _select(self, condition: str, *values: object) -> list[Entry]:
        with self.database.transaction() as sql:
            rows = sql.execute(f"SELECT {_COLUMNS} FROM entries WHERE {condition}", values)
            return [_entry(*row) for row in rows]


def _of_kind(kind: str | None) -> str:
    """A condition with `kind` as its one parameter."""
    return f"{'kind = ?' if kind else '? IS NULL'} AND whole IS NULL"


def _entry(kind: str, source: str, target: str, details: bytes | None, whole: str | None) -> Entry:
    data = orjson.loads(details) if details else {}
    links = tuple(map(tuple, data.get("links", ())))
    tree = TCT.from_data(data["tree"]) if "tree" in data else None
    weight = data.get("weight", DEFAULT_WEIGHT)
    return Entry(kind, source, target, weight, data.get("note", ""), links, tree, whole or "")


def _digest(sql: sqlite3.Connection, kind: str, folded: str) -> int:
    """Of the entries for one source. Their order counts, since the newest wins."""
    query = f"""SELECT {_COLUMNS} FROM entries WHERE kind = ? AND folded = ? AND whole IS NULL
                ORDER BY number"""
    rows = sql.execute(query, (kind, folded)).fetchall()
    return int.from_bytes(hashlib.sha256(repr(rows).encode()).digest()[:6]) if rows else 0


def _unaccented(text: str) -> str:
    return text if text.isascii() else _ACCENTS.sub("", unicodedata.normalize("NFD", text))
