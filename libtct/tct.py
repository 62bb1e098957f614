"""The Translation Corresponding Tree of Wong, Hu, Mao and Dong (2004)."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Any

from libtct import intervals
from libtct.errors import StructureError
from libtct.intervals import Interval, first, span, union

__all__ = ["TCT", "Node"]


@dataclass(slots=True)
class Node:
    """`snode` is the head word, `stree` the words below, and `stc` their translation."""

    category: str
    snode: Interval
    stree: Interval
    stc: Interval = 0
    invert: bool = False
    children: tuple[int, ...] = ()

    def __str__(self) -> str:
        triple = "/".join(map(intervals.write, (self.snode, self.stree, self.stc)))
        return f"{self.category}({triple})"


@dataclass(slots=True)
class TCT:
    """A source tree over `words`, tied to the characters of `target`.

    `nodes` come children first, so the last is the root.
    """

    words: list[str]
    target: str
    nodes: list[Node]

    def source_of(self, node: Node) -> str:
        return " … ".join(" ".join(self.words[a:b]) for a, b in intervals.runs(node.stree))

    def target_of(self, node: Node) -> str:
        return "…".join(self.target[a:b] for a, b in intervals.runs(node.stc))

    def equivalents(self) -> list[tuple[str, str]]:
        """The words and phrases that have a translation, each with it."""
        found = [(self.source_of(node), self.target_of(node)) for node in self.nodes if node.stc]
        return list(dict.fromkeys(found))

    def crosses(self, node: Node) -> bool | None:
        """Whether the children's translations change order, or None if they do not tell."""
        parts = [self.nodes[child].stc for child in node.children if self.nodes[child].stc]
        pairs = [(left, right) for at, left in enumerate(parts) for right in parts[at + 1 :]]
        if any(right.bit_length() <= first(left) for left, right in pairs):
            return True
        return False if any(left.bit_length() <= first(right) for left, right in pairs) else None

    def problems(self) -> list[str]:
        """Every broken constraint; none for a valid tree."""
        if not is_tree([node.children for node in self.nodes]):
            return ["the nodes are not one tree; list each node once, after its children"]
        found = []
        if self.nodes[-1].stree != span(0, len(self.words)):
            found.append(f"{self.nodes[-1]}: the root must cover all {len(self.words)} words")
        # A node with no translation of its own still stands for those below it.
        reach: list[Interval] = []
        for node in self.nodes:
            parts = [reach[child] for child in node.children]
            found += [f"{node}: {problem}" for problem in self._problems(node, parts)]
            reach.append(node.stc or union(parts))
        return found

    def _problems(self, node: Node, parts: list[Interval]) -> Iterator[str]:
        sources = [self.nodes[child].stree for child in node.children]
        if node.snode & ~node.stree:
            yield "SNODE must lie within STREE"
        if union(sources) & ~node.stree:
            yield "STREE must include its children's"
        if sum(sources) != union(sources):
            yield "two children share a word"
        if node.stc >> len(self.target):
            yield f"STC goes past the translation's {len(self.target)} characters"
        if node.stc and (outside := union(parts) & ~node.stc):
            yield f"STC must include its children's; add {intervals.write(outside)}"
        if sum(parts) != union(parts):
            yield "two children share a character of the translation"
        elif node.invert and len(node.children) < 2:
            yield "only a node with two children or more can be inverted"
        elif self.crosses(node) not in (None, node.invert):
            yield (
                "its children's translations keep their order, so INVERT must be off"
                if node.invert
                else "its children's translations change order, so INVERT must be on"
            )

    def validate(self) -> None:
        if problems := self.problems():
            more = f" (and {len(problems) - 1} more)" if len(problems) > 1 else ""
            raise StructureError(problems[0] + more)

    def edited(
        self, stc: Mapping[int, Interval] | None = None, invert: Mapping[int, bool] | None = None
    ) -> "TCT":
        """A valid copy, with new STC and INVERT for the nodes of these numbers."""
        stc, invert = stc or {}, invert or {}
        for number in (*stc, *invert):
            if not 0 <= number < len(self.nodes):
                raise StructureError(f"there is no node {number}; the tree has {len(self.nodes)}")
        nodes = [
            replace(node, stc=stc.get(at, node.stc), invert=invert.get(at, node.invert))
            for at, node in enumerate(self.nodes)
        ]
        tree = TCT(self.words, self.target, nodes)
        tree.validate()
        return tree

    def to_data(self) -> dict[str, Any]:
        """Plain JSON data. An interval is a list of [start, end], from 0, the end left out."""
        nodes = [
            {
                "category": node.category,
                "snode": [list(run) for run in intervals.runs(node.snode)],
                "stree": [list(run) for run in intervals.runs(node.stree)],
                "stc": [list(run) for run in intervals.runs(node.stc)],
                "invert": node.invert,
                "children": list(node.children),
            }
            for node in self.nodes
        ]
        return {"words": list(self.words), "target": self.target, "nodes": nodes}

    @classmethod
    def from_data(cls, data: Any) -> "TCT":
        """The valid tree that `to_data` describes. An interval may also be text, as `1-2+4`."""
        try:
            words = [_typed(word, str) for word in _typed(data["words"], list)]
            nodes = [_node(row) for row in data["nodes"]]
            tree = cls(words, _typed(data["target"], str), nodes)
        except StructureError:
            raise
        except (AttributeError, KeyError, TypeError, ValueError):
            raise StructureError(
                "a tree needs words, a target, and nodes with category, snode, stree and stc"
            ) from None
        tree.validate()
        return tree


def is_tree(children: Sequence[Sequence[int]]) -> bool:
    below = sorted(child for own in children for child in own)
    ordered = all(child < at for at, own in enumerate(children) for child in own)
    return bool(children) and ordered and below == list(range(len(children) - 1))


def _node(row: Any) -> Node:
    snode, stree, stc = (
        intervals.read(row[name]) if isinstance(row[name], str) else intervals.from_runs(row[name])
        for name in ("snode", "stree", "stc")
    )
    children = tuple(_typed(child, int) for child in row.get("children", ()))
    invert = _typed(row.get("invert", False), bool)
    return Node(_typed(row["category"], str), snode, stree, stc, invert, children)


def _typed(value: Any, kind: type) -> Any:
    if type(value) is not kind:
        raise TypeError
    return value
