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

    `packed` holds all of them, or is None when the parse was asked for the best alone.
    """

    def __init__(
        self, symbol: int, start: int, end: int, features: list[int], best: Derivation
    ) -> None:
        self.start = start
        self.end = end
        self.features = features
        self.word = best.word
        self.symbol = symbol
        self.best = best
        self.weight = best.weight
        self.packed: list[Derivation] | None = None

    def pack(self, derivation: Derivation, keep: bool) -> None:
        if keep:
            if self.packed is None:
                self.packed = [self.best]
            self.packed.append(derivation)
        if derivation.weight > self.weight:
            self.best = derivation
            self.weight = derivation.weight
            self.word = derivation.word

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
        choices: list[tuple[Node, Derivation]] = []
        waiting = [self.root]
        while waiting:
            node = waiting.pop()
            choices.append((node, node.best))
            waiting += node.best.children
        choices.reverse()
        return self.tree_of(choices, self.root.weight)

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
        branches: list[Branch] = []
        done: list[int] = []
        for node, derivation in choices:
            if node.symbol == COVER:
                continue
            cut = len(done) - len(derivation.children)
            children = done[cut:]
            del done[cut:]
            done.append(len(branches))
            target = derivation.target
            word = derivation.word if target is None else branches[children[target.head]].word
            name = self.names[node.symbol] if node.symbol < len(self.names) else "words"
            branches.append(Branch(name, node.start, node.end, children, target, word))
        full = len(done) == 1 and branches[-1].symbol == self.names[self.start]
        return Tree(branches, done, weight, full)
