"""Turn plain pairs into examples, with the word links that co-occurrence suggests."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace

from libtct.cooccurrence import associate
from ponte.memory.entries import Entry
from ponte.memory.store import Memory, fold
from ptzh.examples.wordings import leftover

__all__ = ["linked", "news"]

# Pairs are counted this many at a time, which bounds memory; neighbours in a file are most alike.
_BLOCK = 5000
_LONGEST = 1000


def news(memory: Memory, entries: Sequence[Entry]) -> list[Entry]:
    """Those that would change the memory: it lacks them, or has a newer one in their place."""
    unique = {entry.id: entry for entry in reversed(entries)}
    rivals: dict[tuple[str, str], list[Entry]] = {}
    for entry in reversed(unique.values()):
        rivals.setdefault((entry.kind, fold(entry.source)), []).append(entry)
    found: dict[str, Entry] = {}
    with memory.database.transaction():
        for (kind, _), group in rivals.items():
            if kind == "example":
                stored = [entry for entry in memory.exact(group[0].source) if not entry.whole]
                ids = [entry.id for entry in group]
                if [entry.id for entry in stored[: len(ids)]][::-1] != ids:
                    known = {entry.id: entry for entry in stored}
                    found |= {id: known.get(id, unique[id]) for id in ids}
                trees = {entry.id: entry.tree for entry in stored}
                found |= {e.id: e for e in group if e.tree and e.tree != trees.get(e.id)}
            else:
                found |= {e.id: e for e in group if memory.get(e.id) != e}
    return [found[id] for id in reversed(unique) if id in found]


def linked(
    entries: Sequence[Entry], memory: Memory, advance: Callable[[float], None] = lambda step: None
) -> Iterator[list[Entry]]:
    """The entries in blocks, each example with its `links`.

    The links are stored, and travel on the memory topic, so that every reader builds the same tree.
    A short block is counted together with the memory's newest examples.
    """
    for start in range(0, len(entries), _BLOCK):
        block = list(entries[start : start + _BLOCK])
        own = [at for at, entry in enumerate(block) if _can_link(entry) and not entry.links]
        ids = {entry.id for entry in block}
        others = memory.search(kind="example", limit=_BLOCK - len(block)) if own else []
        counted = [block[at] for at in own] + [
            e for e in others if _can_link(e) and e.id not in ids
        ]
        found = associate([leftover(entry.source, entry.target) for entry in counted])
        for at, links in zip(own, found, strict=False):
            block[at] = replace(block[at], links=tuple(links))
        yield block
        advance(len(block))


def _can_link(entry: Entry) -> bool:
    is_short = max(len(entry.source), len(entry.target)) <= _LONGEST
    return entry.kind == "example" and is_short
