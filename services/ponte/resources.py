"""What the language stages read: the language pack, the shipped examples and the user's memory."""

import hashlib
from collections.abc import Callable, Hashable, Iterable
from contextlib import suppress
from functools import cached_property, lru_cache
from pathlib import Path
from typing import TypeVar

from libcsg.errors import PatternError
from libcsg.patterns import Patterns
from ponte.memory import Entry, Memory
from ponte.memory.cache import SentenceCache
from ponte.memory.index import Index
from ponte.memory.records import Change
from ponte.memory.shipped import Shipped, shipped_version
from ponte.messages import Chunk
from ptzh.chinese.script import script_of, to_traditional
from ptzh.examples.portuguese import GLOSSARY
from ptzh.pair import load_pair

__all__ = ["Resources"]

_T = TypeVar("_T")
# Of two terms for the same words, a document's own wins.
_STORED_TERM, _OWN_TERM = 12.0, 13.0


class Resources:
    """With no file, `memory` is a scratch one that lasts as long as the process."""

    def __init__(self, memory: Path | None = None) -> None:
        self.memory_path = memory
        self.memory = Memory(memory)
        self.pair = load_pair()
        self.pack_version = f"{self.pair.version}-{shipped_version()[:6]}"
        self._caches = {stage: SentenceCache() for stage in ("parse", "lookup", "generate")}
        self._state: dict[str, str] = {}
        self._stored: dict[tuple[str, str], Patterns] = {}
        self._is_looking_up = False
        self.index = Index(self.memory)

    @cached_property
    def shipped(self) -> Shipped:
        return Shipped()

    @property
    def memory_version(self) -> str:
        """Reading it also drops whatever was worked out from an earlier state of the memory."""
        state = self.memory.state()
        if state != self._state:
            for cache in self._caches.values():
                cache.clear()
            for kind, script in list(self._stored):
                if state[kind] != self._state[kind]:
                    del self._stored[kind, script]
            self._state = state
        return state["version"]

    @property
    def has_examples(self) -> bool:
        """As of the last reading of `memory_version`; and it may be true after all are deleted."""
        return bool(self._state.get("example"))

    def apply(self, changes: Iterable[Change]) -> None:
        """Take records of the memory topic, and make them ready for the next chunk."""
        self.memory.apply(changes)
        if self._is_looking_up:
            self.index.update()

    def expect_lookups(self) -> None:
        """From now on `apply` builds trees at once, which only the lookup stage has a use for."""
        self._is_looking_up = True

    def example(self, id: str) -> Entry | None:
        """One of those that a segment names, whether the user's or shipped."""
        return self.memory.get(id) or self.shipped.memory.get(id)

    def patterns(self, glossary: dict[str, str], script: str = "zh-Hant") -> list[Patterns]:
        """What the parser needs: the memory's patterns and terms, and this glossary."""
        stored = [self.stored(kind, script) for kind in ("pattern", "term") if self.memory_version]
        own = [_terms(tuple(glossary.items()), script)] if glossary else []
        return [patterns for patterns in stored + own if len(patterns)]

    def stored(self, kind: str, script: str) -> Patterns:
        if (kind, script) not in self._stored:
            patterns = self._stored[kind, script] = self.pair.patterns()
            for entry in self.memory.entries(kind):
                target = _readable(entry.target, script)
                # One that has no word for this tokeniser can match nothing.
                with suppress(PatternError):
                    if kind == "term":
                        patterns.add_term(entry.source, target, _STORED_TERM, GLOSSARY)
                    else:
                        patterns.add(entry.source, target, entry.weight, entry.id)
        return self._stored[kind, script]

    def cached(self, stage: str, chunk: Chunk, work: Callable[[int], _T]) -> list[_T]:
        """`work` for each sentence of the chunk, by its index, unless the cache has the result."""
        cache = self._caches[stage]
        context = _context(chunk) if cache.limit else None
        results = []
        for at, sentence in enumerate(chunk.sentences):
            result = cache.get(context, sentence)
            if result is None:
                result = work(at)
                cache.put(context, sentence, result)
            results.append(result)
        return results


def _context(chunk: Chunk) -> Hashable:
    options = chunk.options
    glossary = (
        hashlib.sha256(ascii(options.glossary).encode()).digest() if options.glossary else b""
    )
    return options.target, options.engine, options.alternatives, glossary, chunk.memory


def _readable(text: str, script: str) -> str:
    """Traditional text is simplified at the very end, with the rest of its sentence."""
    return to_traditional(text) if script == "zh-Hant" and script_of(text) == "zh-Hans" else text


@lru_cache(maxsize=16)
def _terms(glossary: tuple[tuple[str, str], ...], script: str) -> Patterns:
    terms = load_pair().patterns()
    for source, target in glossary:
        with suppress(PatternError):
            terms.add_term(source, _readable(target, script), _OWN_TERM, GLOSSARY)
    return terms
