"""A forest's distinct translations, best first and lazily (Huang and Chiang's third algorithm).

Each node drops the derivations that repeat a wording, so a million bracketings of the same words
cost no more than one.
"""

import heapq
from collections.abc import Iterator
from typing import Final

from libcsg.forest import Derivation, Forest, Node
from libcsg.grammar import LINK, TEXT, Target
from libcsg.lattice import Word
from libcsg.tree import Tree

# A grammar that discards parts can still hide a new wording behind very many old ones.
_MOST_STEPS: Final = 200_000

_Parts = tuple[tuple[str, ...], ...]


class _Found:
    """A derivation of a node, from the `ranks`-th best wording of each child."""

    def __init__(
        self,
        weight: float,
        derivation: Derivation,
        ranks: tuple[int, ...],
        parts: _Parts,
        word: Word,
    ) -> None:
        self.weight = weight
        self.derivation = derivation
        self.ranks = ranks
        self.parts = parts
        self.word = word


class _Search:
    """One node's wordings so far. `next` are the choices to weigh before another is taken."""

    def __init__(self, node: Node) -> None:
        self.derivations = sorted(node.derivations(), key=lambda d: d is not node.best)
        self.found: list[_Found] = []
        self.wordings: set[tuple[_Parts, int]] = set()
        self.queue = [
            (-d.weight, at, (0,) * len(d.children)) for at, d in enumerate(self.derivations)
        ]
        heapq.heapify(self.queue)
        self.offered: set[tuple[int, tuple[int, ...]]] = set()
        self.next: list[tuple[int, tuple[int, ...]]] = []

    def is_settled(self, rank: int) -> bool:
        return rank < len(self.found) or not (self.queue or self.next)


class _Searches:
    def __init__(self) -> None:
        self.searches: dict[Node, _Search] = {}

    def of(self, node: Node) -> _Search:
        if node not in self.searches:
            self.searches[node] = _Search(node)
        return self.searches[node]

    def find(self, root: Node, wanted: int) -> _Found | None:
        waiting = [(root, wanted)]
        steps = 0
        while waiting and (steps < _MOST_STEPS or not wanted):
            steps += 1
            node, rank = waiting[-1]
            search = self.of(node)
            if search.is_settled(rank):
                waiting.pop()
                continue
            at, ranks = search.next[-1] if search.next else search.queue[0][1:]
            choices = list(zip(search.derivations[at].children, ranks, strict=True))
            missing = [(child, own) for child, own in choices if not self.of(child).is_settled(own)]
            if missing:
                waiting += missing
            elif search.next:
                self._offer(search, choices)
            else:
                self._take(search, [self.of(child).found[own] for child, own in choices])
        found = self.of(root).found
        return found[wanted] if wanted < len(found) else None

    def _offer(self, search: _Search, choices: list[tuple[Node, int]]) -> None:
        at, ranks = search.next.pop()
        if all(rank < len(self.of(child).found) for child, rank in choices):
            loss = sum([child.weight - self.of(child).found[r].weight for child, r in choices])
            heapq.heappush(search.queue, (loss - search.derivations[at].weight, at, ranks))

    def _take(self, search: _Search, children: list[_Found]) -> None:
        cost, at, ranks = heapq.heappop(search.queue)
        derivation = search.derivations[at]
        target = derivation.target
        word = derivation.word if target is None else children[target.head].word
        if target is not None:
            parts = _rewrite(target, children)
        elif children:
            parts = (tuple(text for child in children for part in child.parts for text in part),)
        else:
            parts = tuple((text,) if text else () for text in word.parts)
        wording = parts, hash(tuple(word.attributes.items()))
        if wording not in search.wordings:
            search.wordings.add(wording)
            search.found.append(_Found(-cost, derivation, ranks, parts, word))
        for slot in range(len(ranks)):
            after = at, (*ranks[:slot], ranks[slot] + 1, *ranks[slot + 1 :])
            if after not in search.offered and (target is None or _uses(target, slot)):
                search.offered.add(after)
                search.next.append(after)


def _uses(target: Target, slot: int) -> bool:
    return slot == target.head or any(item.slot == slot for part in target.parts for item in part)


def _rewrite(target: Target, children: list[_Found]) -> _Parts:
    if target.passes >= 0:
        return children[target.passes].parts
    parts: list[tuple[str, ...]] = []
    for items in target.parts:
        texts: list[str] = []
        for item in items:
            if item.kind == LINK:
                for part in children[item.slot].parts[item.first : item.last]:
                    texts += part
            elif item.kind == TEXT:
                texts.append(item.text)
            else:
                texts.append(children[item.slot].word.attributes.get(item.text, ""))
        parts.append(tuple(filter(None, texts)))
    return tuple(parts)


def distinct_trees(forest: Forest) -> Iterator[Tree]:
    """The best tree for each sequence of target pieces. The forest needs its `alternatives`."""
    root = forest.root
    searches = _Searches()
    rank = 0
    while root is not None and (best := searches.find(root, rank)) is not None:
        choices: list[tuple[Node, Derivation]] = []
        waiting = [(root, best)]
        while waiting:
            node, found = waiting.pop()
            choices.append((node, found.derivation))
            for child, own in zip(found.derivation.children, found.ranks, strict=True):
                waiting.append((child, searches.of(child).found[own]))
        choices.reverse()
        yield forest.tree_of(choices, best.weight)
        rank += 1
