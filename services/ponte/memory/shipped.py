"""The examples that come with Ponte: a memory that is built once, beside the language pack."""

import os
import tempfile
from collections.abc import Iterator
from functools import cache, lru_cache
from itertools import pairwise
from pathlib import Path

import orjson

from libtct.example import Example
from ponte.errors import PonteError
from ponte.memory.entries import Entry, example
from ponte.memory.index import Index, build_example, builder_version
from ponte.memory.store import Memory, fold
from ptzh.lexicon.pack import alone, cache_folder, digest
from ptzh.portuguese import spelling
from ptzh.portuguese.tokens import tokenise
from ptzh.tables import DATA

__all__ = ["Shipped", "read_shipped", "shipped_version"]

_KEPT = 12
# The share of a formula's pairs of words that a sentence must have, to be compared with it.
_SHARE = 0.6
_CANDIDATES = 4
_STEM = 5


def _files() -> list[Path]:
    return sorted(DATA.glob("examples/*.tsv"))


@cache
def shipped_version() -> str:
    return digest([*_files(), Path(__file__)])[:6] + builder_version()[:6]


def read_shipped() -> Iterator[Entry]:
    for path in _files():
        for number, line in enumerate(path.read_text("utf-8-sig").splitlines()[1:], 2):
            if line.strip() and not line.startswith("#"):
                cells = line.split("\t")
                if len(cells) != 2:
                    message = f"{path}:{number}: write Portuguese, one tab, then Chinese"
                    raise PonteError("bad_entry", message)
                yield example(cells[0], cells[1], f"model-written, {path.name}")


class Shipped:
    """Most sentences are like no formula, and learn so from two small tables, with no query.

    A formula's tree is built when a sentence first resembles it, so that the first run is quick.
    Only the example engine needs `index`, which builds them all.
    """

    def __init__(self) -> None:
        self.memory = _open()
        self.index = Index(self.memory)
        sources, self._formulae, self._needed = orjson.loads(self.memory.database.get("sieve"))
        self._sources = frozenset(sources)
        self._built: dict[int, Example] = {}

    def formula(self, number: int) -> Example:
        if number not in self._built:
            self._built[number] = build_example(self.memory.numbered([number])[number])
        return self._built[number]

    def exact(self, sentence: str) -> list[Entry]:
        return self.memory.exact(sentence) if fold(sentence) in self._sources else []

    def candidates(self, words: list[str]) -> list[int]:
        """The numbers of the formulae that these words may hold, or nearly."""
        formulae = self._formulae
        counts: dict[int, int] = {}
        for pair in formulae.keys() & _pairs(words):
            for number in formulae[pair]:
                counts[number] = counts.get(number, 0) + 1
        found = [(n, number) for number, n in counts.items() if n >= self._needed[number]]
        return [number for _, number in sorted(found, reverse=True)[:_CANDIDATES]]


def _pairs(words: list[str]) -> list[str]:
    return list(map(" ".join, pairwise(filter(None, map(_stem, words)))))


@lru_cache(maxsize=50_000)
def _stem(word: str) -> str:
    """A rough one, which needs no lexicon; empty for figures, marks and the shortest words."""
    if len(word) < 3 or not word[0].isalpha():
        return ""
    stem = spelling.fold(word.lower()).rstrip("aos")[:_STEM]
    return stem if len(stem) > 1 else ""


def _open() -> Memory:
    path = cache_folder() / f"examples-{shipped_version()}"
    if not path.exists():
        if not os.access(path.parent, os.W_OK):
            return _filled(Memory(None))
        with alone(path.parent):
            if not path.exists():
                _compile(path)
    return Memory(path)


def _compile(path: Path) -> None:
    with tempfile.TemporaryDirectory(dir=path.parent) as scratch:
        _filled(Memory(Path(scratch, "examples"), create=True)).close()
        Path(scratch, "examples").replace(path)
    older = sorted(path.parent.glob("examples-*"), key=lambda other: other.stat().st_mtime)
    for other in older[:-_KEPT]:
        other.unlink(missing_ok=True)


def _filled(memory: Memory) -> Memory:
    with memory.database.transaction(write=True):
        memory.put(read_shipped())
        entries = memory.numbered(sorted(memory.newest_examples()))
        formulae: dict[str, list[int]] = {}
        needed = [0.0] * (max(entries, default=0) + 1)
        for number, entry in entries.items():
            words = [token.text for token in tokenise(entry.source)]
            pairs = dict.fromkeys(_pairs(words))
            needed[number] = _SHARE * len(pairs)
            for pair in pairs:
                formulae.setdefault(pair, []).append(number)
        sources = [fold(entry.source) for entry in entries.values()]
        memory.database.set("sieve", orjson.dumps([sources, formulae, needed]).decode())
    return memory
