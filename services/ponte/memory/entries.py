"""What a memory holds. Make an entry with `example`, `term` or `pattern`, which check it."""

import hashlib
import math
import re
import unicodedata
from dataclasses import dataclass, replace
from typing import Any

from libtct import TCT, StructureError
from ponte.errors import PonteError

__all__ = ["KINDS", "Entry", "example", "make_entry", "pattern", "term"]

KINDS = ("example", "term", "pattern")
MAX_CHARACTERS = 20_000
DEFAULT_WEIGHT = 2.0
_MOST_WEIGHT = 1000
_SURROGATE = re.compile("[\ud800-\udfff]")


@dataclass(frozen=True, slots=True)
class Entry:
    """`weight` is a pattern's, for each of its words. `note` says where the entry came from.

    Two fields are for examples. `links` pairs Portuguese words with the Chinese that they were
    seen to occur with on import. `tree` is a tree that a person edited, which is never rebuilt.
    """

    kind: str
    source: str
    target: str
    weight: float = DEFAULT_WEIGHT
    note: str = ""
    links: tuple[tuple[str, str], ...] = ()
    tree: TCT | None = None
    # For one sentence of a longer example: that example's id, which it goes by.
    whole: str = ""

    @property
    def id(self) -> str:
        """A source may have many examples, but one term and one pattern: a new one replaces it."""
        if self.whole:
            return self.whole
        source = " ".join(self.source.split())
        if self.kind == "example":
            source += "\n" + self.target
        elif self.kind == "term":
            source = source.casefold()
        return f"{self.kind}-{hashlib.sha256(source.encode()).hexdigest()[:20]}"

    def with_tree(self, tree: TCT | dict[str, Any] | None) -> "Entry":
        """This example with an edited tree, or its `to_data`; None goes back to the built one."""
        if tree is None:
            return replace(self, tree=None)
        try:
            tree = TCT.from_data(tree.to_data() if isinstance(tree, TCT) else tree)
        except StructureError as error:
            raise PonteError("bad_tree", str(error)) from None
        if self.kind != "example" or tree.target != self.target:
            raise PonteError("bad_tree", "the tree is not this example's; its target differs")
        return replace(self, tree=tree)


def example(source: str, target: str, note: str = "") -> Entry:
    return make_entry("example", source, target, note=note)


def term(source: str, target: str, note: str = "") -> Entry:
    return make_entry("term", source, target, note=note)


def pattern(source: str, target: str, weight: float = DEFAULT_WEIGHT, note: str = "") -> Entry:
    """A short-form pattern, with or without wildcards: `dar entrada em *`, `提交至 *`."""
    return make_entry("pattern", source, target, weight, note)


def make_entry(
    kind: str, source: str, target: str, weight: float = DEFAULT_WEIGHT, note: str = ""
) -> Entry:
    """Raises `PonteError` for an entry that could never be used."""
    if kind not in KINDS:
        raise _bad(f"{kind[:40]!r} is no kind of entry; use {', '.join(KINDS)}")
    if max(len(source), len(target), len(note)) > MAX_CHARACTERS:
        raise _bad(f"{source[:30]!r}… is over {MAX_CHARACTERS:,} characters; split it")
    source, target = unicodedata.normalize("NFC", source).strip(), target.strip()
    if not source or not target:
        raise _bad(f"the {kind} needs both Portuguese and Chinese")
    if _SURROGATE.search(source + target + note):
        raise _bad(f"the {kind} has a lone surrogate; decode its text again")
    if not (math.isfinite(weight) and abs(weight) <= _MOST_WEIGHT):
        raise _bad(f"a weight must lie between -{_MOST_WEIGHT} and {_MOST_WEIGHT}")
    if kind == "pattern":
        from libcsg import PatternError, Patterns

        try:
            Patterns().add(source, target)
        except PatternError as error:
            raise _bad(str(error)) from None
    return Entry(kind, source, target, float(weight), note)


def _bad(message: str) -> PonteError:
    return PonteError("bad_entry", message)
