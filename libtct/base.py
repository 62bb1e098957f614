"""The example base: examples in SQLite, indexed by their words, phrases and subtrees.

Every query reads a bounded number of the newest rows, so its cost hardly grows with the base.
"""

import sqlite3
from collections.abc import Iterable, Iterator
from hashlib import blake2b
from itertools import pairwise

import orjson

from libtct.example import Example
from libtct.intervals import first
from libtct.sentence import CONTENT, FIGURE, NAME, Sentence
from libtct.tct import Node

__all__ = ["ExampleBase"]

_ROWS_A_FEATURE = 40
# Of the best score, for an example to be worth comparing.
_LEAST_SHARE = 0.3
_VOTES = 16
_CACHED = 2000


class ExampleBase:
    """The caller owns the connection and its transactions. A higher number is a newer example."""

    def __init__(self, sql: sqlite3.Connection) -> None:
        self._sql = sql
        self._loaded: dict[int, Example] = {}

    def reset(self) -> None:
        """Make the tables, or empty them."""
        self._loaded.clear()
        for statement in (
            "DROP TABLE IF EXISTS tct_examples",
            "DROP TABLE IF EXISTS tct_index",
            "CREATE TABLE tct_examples (number INTEGER PRIMARY KEY, data BLOB)",
            "CREATE INDEX tct_numbers ON tct_examples (number)",
            """CREATE TABLE tct_index (key INTEGER, number INTEGER, text TEXT,
               PRIMARY KEY (key, number)) WITHOUT ROWID""",
        ):
            self._sql.execute(statement)

    def numbers(self) -> set[int]:
        return {number for (number,) in self._sql.execute("SELECT number FROM tct_examples")}

    def add(self, examples: Iterable[tuple[int, Example]]) -> None:
        """Examples by their numbers. A number that is there already keeps its example."""
        rows = []
        for number, example in examples:
            data = orjson.dumps(example.to_data())
            insert = "INSERT OR IGNORE INTO tct_examples VALUES (?, ?)"
            if self._sql.execute(insert, (number, data)).rowcount:
                rows += [(key, number, text) for key, text in _rows(example).items()]
        self._sql.executemany("INSERT INTO tct_index VALUES (?, ?, ?)", sorted(rows))

    def remove(self, number: int) -> None:
        self._loaded.pop(number, None)
        if example := self._read(number):
            rows = [(key, number) for key in _rows(example)]
            self._sql.executemany("DELETE FROM tct_index WHERE key = ? AND number = ?", rows)
            self._sql.execute("DELETE FROM tct_examples WHERE number = ?", (number,))

    def __contains__(self, number: int) -> bool:
        query = "SELECT 1 FROM tct_examples WHERE number = ?"
        return self._sql.execute(query, (number,)).fetchone() is not None

    def __getitem__(self, number: int) -> Example:
        example = self._loaded.pop(number, None) or self._read(number)
        if example is None:
            raise KeyError(number)
        if len(self._loaded) >= _CACHED:
            del self._loaded[next(iter(self._loaded))]
        self._loaded[number] = example
        return example

    def _read(self, number: int) -> Example | None:
        query = "SELECT data FROM tct_examples WHERE number = ?"
        row = self._sql.execute(query, (number,)).fetchone()
        return Example.from_data(orjson.loads(row[0])) if row else None

    def similar(self, sentence: Sentence, count: int) -> list[int]:
        """The examples that share the most, and the rarest, words and subtrees with it."""
        scores: dict[int, float] = {}
        query = "SELECT number FROM tct_index WHERE key = ? ORDER BY number DESC LIMIT ?"
        for feature, weight in _features(sentence).items():
            rows = self._sql.execute(query, (_key(feature), _ROWS_A_FEATURE)).fetchall()
            share = weight / (len(rows) + 3) ** 0.5
            for (number,) in rows:
                scores[number] = scores.get(number, 0.0) + share
        least = _LEAST_SHARE * max(scores.values(), default=0)
        ranked = sorted([(score, number) for number, score in scores.items() if score >= least])
        return [number for _, number in ranked[: -count - 1 : -1]]

    def adjoin(self, sentence: Sentence, left: int, right: int) -> bool:
        """Whether some example has these two words with no other of meaning between them."""
        query = "SELECT 1 FROM tct_index WHERE key = ? LIMIT 1"
        feature = f"words {_masked(sentence, left)} {_masked(sentence, right)}"
        return self._sql.execute(query, (_key(feature),)).fetchone() is not None

    def translations(self, keys: list[str]) -> list[tuple[int, str]]:
        """The newest examples that hold this phrase, each with its translation of it."""
        return self._votes(_phrase(keys))

    def inverts(self, sentence: Sentence, node: Node) -> bool | None:
        """Whether most subtrees of this shape, and head if possible, are inverted; None if new."""
        for feature in _orders(sentence, node):
            if votes := [text for _, text in self._votes(feature)]:
                return 2 * votes.count("1") > len(votes)
        return None

    def _votes(self, feature: str) -> list[tuple[int, str]]:
        query = "SELECT number, text FROM tct_index WHERE key = ? ORDER BY number DESC LIMIT ?"
        return self._sql.execute(query, (_key(feature), _VOTES)).fetchall()


def _key(feature: str) -> int:
    digest = blake2b(feature.encode(errors="replace"), digest_size=8).digest()
    return int.from_bytes(digest, signed=True)


def _phrase(keys: list[str]) -> str:
    return "phrase " + " ".join(keys)


def _orders(sentence: Sentence, node: Node) -> Iterator[str]:
    if node.snode and sentence.kinds[first(node.snode)] < CONTENT:
        yield f"order {sentence.shape(node)} {sentence.head(node)}"
    yield f"order {sentence.shape(node)}"


def _masked(sentence: Sentence, word: int) -> str:
    return "#" if sentence.kinds[word] == FIGURE else sentence.keys[word]


def _features(sentence: Sentence) -> dict[str, float]:
    """What an example is found by, and how much each counts."""
    kinds = sentence.kinds
    words = [at for at in sentence.heard if kinds[at] >= CONTENT]
    keys = [_masked(sentence, at) for at in words]
    frame = ["#" if kinds[at] in (NAME, FIGURE) else sentence.keys[at] for at in words]
    found = {"frame " + " ".join(dict.fromkeys(frame)): float(len(words))}
    found |= {f"word {key}": 0.5 for key in keys if key != "#"}
    found |= {f"words {left} {right}": 1.0 for left, right in pairwise(keys)}
    for node in sentence.nodes:
        if (node.stree & sentence.meaningful).bit_count() > 1:
            found[f"subtree {sentence.shape(node)} {sentence.head(node)}"] = 0.5
    return found


def _rows(example: Example) -> dict[int, str | None]:
    source = example.source
    rows: dict[str, str | None] = dict.fromkeys(_features(source))
    rows |= {_phrase(keys): text for keys, text in example.phrases()}
    for node in source.nodes:
        if sum([bool(source.nodes[child].stc) for child in node.children]) > 1:
            rows |= dict.fromkeys(_orders(source, node), str(int(node.invert)))
    return {_key(feature): text for feature, text in rows.items()}
