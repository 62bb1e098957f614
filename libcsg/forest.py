"""The packed forest, and its derivations from best to worst."""

import heapq
from collections.abc import Iterator
from typing import Any, Final

from libcsg.constraints import Constituent
from libcsg.grammar import Target
from libcsg.lattice import Word
from libcsg.tree import Branch, Tree

# The symbol of the nodes that chain a fitted parse's fragments together.
COVER: Final = -1


class Derivation:
    """One way to build a node: a word if it has no children. `weight` includes its children's."""

    def __init__(
        self, target: Target | None, children: "list[Node]", word: Word, weight: float
    ) -> None:
        self.target = target
        self.children = children
        self.word = word
        self.weight = weight


class Node(Constituent):
    """Every derivation of a symbol over a span that later reductions cannot tell apart.

    Few nodes end up in a tree, so each holds its best derivation in place, with children `first`,
    `second` and `others`. `packed` has all derivations, or is None if only the best was asked for.
    """

    def __init__(
        self, symbol: int, start: int, end: int, features: list[int], word: Word, weight: float
    ) -> None:
        self.start = start
        self.end = end
        self.features = features
        self.word = word
        self.symbol = symbol
        self.weight = weight
        self.target: Target | None = None
        self.first: Node | None = None
        self.second: Node | None = None
        self.others: list[Node] | None = None
        self.packed: list[Derivation] | None = None
        self._best: Derivation | None = None
        # The parser's link to the next node of the same symbol and span.
        self.next: Node | None = None

    @property
    def best(self) -> Derivation:
        if self._best is None:
            self._best = Derivation(self.target, self.children(), self.word, self.weight)
        return self._best

    def children(self) -> "list[Node]":
        if self.first is None:
            return []
        if self.second is None:
            return [self.first]
        children = [self.first, self.second]
        return children if self.others is None else children + self.others

    def pack(self, other: "Node", keep: bool) -> None:
        """Take in the one derivation of `other`."""
        if keep:
            if self.packed is None:
                self.packed = [self.best]
            self.packed.append(other.best)
        if other.weight > self.weight:
            self.features, self.word, self.weight = other.features, other.word, other.weight
            self.target, self._best = other.target, other._best
            self.first, self.second, self.others = other.first, other.second, other.others

    def derivations(self) -> list[Derivation]:
        return [self.best] if self.packed is None else self.packed


class Forest:
    """The result of a parse. `root` is None when there is neither a full nor a fitted one."""

    def __init__(self, root: Node | None, names: list[str], start: int, reductions: int) -> None:
        self.root = root
        self.names = names
        self.start = start
        self.reductions = reductions

    def best(self) -> Tree | None:
        if self.root is None:
            return None
        nodes: list[Node] = []
        waiting = [self.root]
        while waiting:
            node = waiting.pop()
            nodes.append(node)
            waiting += node.children()
        growing = _Growing(self)
        for node in reversed(nodes):
            count = 0 if node.first is None else 1 if node.second is None else 2
            growing.add(
                node, node.target, node.word, count + (len(node.others) if node.others else 0)
            )
        return growing.tree(self.root.weight)

    def trees(self) -> Iterator[Tree]:
        """Each derivation once, lazily, in order of falling weight.

        A best-first search from the root. A node's weight is exactly the best that it can yield,
        so the search never follows a choice that leads to no next-best tree.
        """
        if self.root is None:
            return
        # Choices made and nodes waiting are linked lists, which the queue's entries share.
        queue: list[tuple[float, int, Any, Any]] = [(-self.root.weight, 0, None, (self.root, None))]
        serial = 0
        while queue:
            cost, _, made, waiting = heapq.heappop(queue)
            if waiting is None:
                choices = []
                while made is not None:
                    choice, made = made
                    choices.append(choice)
                yield self.tree_of(choices, -cost)
                continue
            node, rest = waiting
            for derivation in sorted(node.derivations(), key=lambda d: d is node.best):
                below = rest
                for child in derivation.children:
                    below = (child, below)
                serial -= 1  # Among equals, finish the newest.
                loss = node.weight - derivation.weight
                heapq.heappush(queue, (cost + loss, serial, ((node, derivation), made), below))

    def count(self) -> int:
        """How many derivations the forest packs."""
        counts: dict[Node, int] = {}
        waiting = [] if self.root is None else [self.root]
        while waiting:
            node = waiting[-1]
            missing = [c for d in node.derivations() for c in d.children if c not in counts]
            if missing:
                waiting += missing
                continue
            total = 0
            for derivation in waiting.pop().derivations():
                product = 1
                for child in derivation.children:
                    product *= counts[child]
                total += product
            counts[node] = total
        return 0 if self.root is None else counts[self.root]

    def tree_of(self, choices: list[tuple[Node, Derivation]], weight: float) -> Tree:
        """Build a tree from its choices, which come children first and left to right."""
        growing = _Growing(self)
        for node, derivation in choices:
            growing.add(node, derivation.target, derivation.word, len(derivation.children))
        return growing.tree(weight)


class _Growing:
    """A tree in the making. `roots` are the branches that have no parent yet."""

    def __init__(self, forest: Forest) -> None:
        self.names = forest.names
        self.start = forest.start
        self.branches: list[Branch] = []
        self.roots: list[int] = []

    def add(self, node: Node, target: Target | None, word: Word, count: int) -> None:
        """A branch over the last `count` roots."""
        if node.symbol == COVER:
            return
        children = [0] * count
        for at in range(count - 1, -1, -1):
            children[at] = self.roots.pop()
        self.roots.append(len(self.branches))
        if target is not None:
            word = self.branches[children[target.head]].word
        name = self.names[node.symbol] if node.symbol < len(self.names) else "words"
        self.branches.append(Branch(name, node.start, node.end, children, target, word))

    def tree(self, weight: float) -> Tree:
        full = len(self.roots) == 1 and self.branches[-1].symbol == self.names[self.start]
        return Tree(self.branches, self.roots, weight, full)
