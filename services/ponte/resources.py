"""What the language stages read: the language pack and the user's memory."""

from functools import lru_cache
from pathlib import Path

from libcsg.patterns import Patterns
from ptzh.pair import load_pair

# For each word of a glossary term: more than any other reading of those words can gain.
_TERM_WEIGHT = 12.0


class Resources:
    def __init__(self, memory: Path | None = None) -> None:
        self.memory_path = memory
        self.pair = load_pair()
        self.pack_version = self.pair.version

    def patterns(self, glossary: dict[str, str]) -> list[Patterns]:
        return [_terms(tuple(glossary.items()))] if glossary else []


@lru_cache(maxsize=16)
def _terms(glossary: tuple[tuple[str, str], ...]) -> Patterns:
    terms = load_pair().patterns()
    for source, target in glossary:
        terms.add_term(source, target, _TERM_WEIGHT, "glossary")
    return terms
