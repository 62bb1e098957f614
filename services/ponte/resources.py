"""What the language stages read: the language pack and the user's memory."""

from collections.abc import Iterable
from functools import lru_cache
from pathlib import Path

from libcsg.errors import PatternError
from libcsg.patterns import Patterns
from ponte.memory import Memory
from ponte.memory.records import Change
from ptzh.pair import load_pair

_TERM_WEIGHT = 12.0


class Resources:
    """With no file, `memory` is a scratch one that lasts as long as the process."""

    def __init__(self, memory: Path | None = None) -> None:
        self.memory_path = memory
        self.memory = Memory(memory)
        self.pair = load_pair()
        self.pack_version = self.pair.version
        self._stored: tuple[str, list[Patterns]] = ("", [])

    @property
    def memory_version(self) -> str:
        return self.memory.version

    def apply(self, changes: Iterable[Change]) -> None:
        """Take records of the memory topic, and make them ready for the next chunk."""
        self.memory.apply(changes)

    def patterns(self, glossary: dict[str, str], script: str = "zh-Hant") -> list[Patterns]:
        """What the parser needs: this glossary, and the memory's terms and patterns."""
        if self._stored[0] != (version := self.memory.version):
            stored = self.pair.patterns()
            for entry in self.memory.entries("pattern"):
                try:
                    stored.add(entry.source, entry.target, entry.weight, entry.id)
                except PatternError:
                    continue
            for entry in self.memory.entries("term"):
                stored.add_term(entry.source, entry.target, _TERM_WEIGHT, "glossary")
            self._stored = version, [stored] if stored else []
        return self._stored[1] + ([_terms(tuple(glossary.items()))] if glossary else [])


@lru_cache(maxsize=16)
def _terms(glossary: tuple[tuple[str, str], ...]) -> Patterns:
    terms = load_pair().patterns()
    for source, target in glossary:
        terms.add_term(source, target, _TERM_WEIGHT + 1, "glossary")
    return terms
