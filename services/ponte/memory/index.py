"""Keeps the trees of a memory's examples in step with its pairs and with the language pack."""

import hashlib
import sys
from collections.abc import Iterator
from contextlib import contextmanager
from functools import cache
from pathlib import Path

import libtct
from libtct.base import ExampleBase
from libtct.example import Example
from ponte.memory.database import Database
from ponte.memory.entries import Entry
from ponte.memory.store import Memory
from ponte.progress import progress_bar
from ptzh.lexicon.pack import digest
from ptzh.pair import load_pair
from ptzh.tables import DATA

__all__ = ["Index", "build_example", "builder_version"]

_BATCH = 200
_WORTH_A_NOTICE = 300


@cache
def builder_version() -> str:
    """Names everything that a built tree depends on, besides its pair."""
    import ptzh.examples

    code = [Path(str(package.__file__)).parent for package in (libtct, ptzh.examples)]
    sources = [path for folder in code for path in folder.glob("*.py")]
    # The analysers' weights are too large to read at every start.
    sizes = sorted((path.name, path.stat().st_size) for path in DATA.glob("weights/chinese-*"))
    parts = load_pair().version, digest([*sources, DATA / "examples" / "cues.txt"]), sizes
    return hashlib.sha256(repr(parts).encode()).hexdigest()[:12]


class Index:
    """The trees live in the memory's file; if that is read-only and behind, in a scratch one."""

    def __init__(self, memory: Memory) -> None:
        self._memory = memory
        self._database = memory.database
        self._base = ExampleBase(self._database.sql)
        self._revision = -1

    @contextmanager
    def reading(self) -> Iterator[ExampleBase]:
        """The example base, up to date, and unchanging until the block ends."""
        self.update()
        with self._database.transaction():
            yield self._base

    def update(self, *, quietly: bool = False) -> None:
        """Build what is missing, a batch a transaction, so that an interruption loses little.

        Unless `quietly`, a long wait is announced even where no progress bar can be.
        """
        revision = self._memory.revision("example")
        if revision == self._revision:
            return
        # Only at the start, or two releases on one file would undo each other's work for ever.
        is_foreign = self._revision < 0 and self._database.get("trees by") != builder_version()
        if is_foreign or self._database.get("trees of") != str(revision):
            if not self._database.is_writable:
                self._database = Database(None, create=True)
                self._base = ExampleBase(self._database.sql)
                is_foreign = True
            self._catch_up(is_foreign, quietly)
            with self._database.transaction(write=True):
                self._database.set("trees of", revision)
        self._revision = revision

    def _catch_up(self, is_foreign: bool, quietly: bool) -> None:
        database = self._database
        with database.transaction(write=True):
            if is_foreign and database.get("trees by") != builder_version():
                self._base.reset()
                database.set("trees by", builder_version())
                database.set("trees of", "")
            wanted, built = self._memory.newest_examples(), self._base.numbers()
            for number in built - wanted:
                self._base.remove(number)
        missing = sorted(wanted - built)
        is_long = len(missing) >= _WORTH_A_NOTICE
        if is_long and not quietly:
            print(f"Building the trees of {len(missing):,} examples, once...", file=sys.stderr)
        with progress_bar(len(missing), "Building", shown=is_long) as advance:
            for start in range(0, len(missing), _BATCH):
                batch = missing[start : start + _BATCH]
                self._build(batch)
                advance(len(batch))

    def _build(self, numbers: list[int]) -> None:
        with self._database.transaction():
            # Another process on the same file may have got there first.
            entries = self._memory.numbered([n for n in numbers if n not in self._base])
        examples = [(number, build_example(entry)) for number, entry in entries.items()]
        with self._database.transaction(write=True):
            present = self._memory.numbered(list(entries))
            self._base.add(own for own in examples if own[0] in present)


def build_example(entry: Entry) -> Example:
    from ptzh.examples.building import build_tree, example_of

    tree = entry.tree or build_tree(load_pair(), entry.source, entry.target, entry.links)
    return example_of(entry.id, tree)
