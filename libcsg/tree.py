"""One derivation, flat and self-contained, so that it can travel from parser to generator."""

from typing import Any

from libcsg.grammar import LINK, TEXT, Grammar, Item, Target
from libcsg.lattice import Word


class Branch:
    """A constituent over tokens `start` up to `end`. A leaf has no target; `word` is the head."""

    def __init__(
        self,
        symbol: str,
        start: int,
        end: int,
        children: list[int],
        target: Target | None,
        word: Word,
    ) -> None:
        self.symbol = symbol
        self.start = start
        self.end = end
        self.children = children
        self.target = target
        self.word = word


class Tree:
    """`branches` come children first. `roots` are the fragments, or one root if `full`."""

    def __init__(self, branches: list[Branch], roots: list[int], weight: float, full: bool) -> None:
        self.branches = branches
        self.roots = roots
        self.weight = weight
        self.full = full

    def to_data(self) -> list[Any]:
        """Plain JSON data, which `tree_from_data` reads with the same grammar."""
        rows: list[Any] = []
        for branch in self.branches:
            target = branch.target
            if target is None:
                word = branch.word
                head = [branch.symbol, branch.start, branch.end, word.lemma]
                rows.append([*head, word.parts, word.attributes, word.place])
            elif target.index >= 0:
                rows.append([branch.symbol, branch.children, target.index])
            else:
                items = [i.text if i.kind == TEXT else i.slot for i in target.parts[0]]
                pattern = [items, target.head, target.anchors, target.place, target.text]
                rows.append([branch.symbol, branch.children, pattern])
        return [rows, self.roots, self.weight, self.full]


def pattern_target(
    items: list[str | int], head: int, anchors: list[int], place: str, text: str
) -> Target:
    """The target of a pattern: texts, and the slots of the wildcards."""
    part = [Item(TEXT, i) if isinstance(i, str) else Item(LINK, slot=i) for i in items]
    target = Target([part], head, place, text)
    target.anchors = anchors
    return target


def tree_from_data(data: list[Any], grammar: Grammar) -> Tree:
    """The tree that `Tree.to_data` wrote, less its features, which only the parser needs."""
    branches: list[Branch] = []
    for row in data[0]:
        if len(row) > 3:
            word = Word(-1, row[3], [], row[4], row[5], row[6])
            branches.append(Branch(row[0], row[1], row[2], [], None, word))
            continue
        children: list[int] = row[1]
        rule = row[2]
        target: Target = grammar.targets[rule] if isinstance(rule, int) else pattern_target(*rule)
        start, end = branches[children[0]].start, branches[children[-1]].end
        head = branches[children[target.head]].word
        branches.append(Branch(row[0], start, end, children, target, head))
    return Tree(branches, data[1], data[2], data[3])
