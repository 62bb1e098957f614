"""Structured String-Tree Correspondences, alone and synchronous (Al-Adhaileh, Tang, Yusoff 2002).

Intervals are written by the gaps between words, from 0: the first word is `0-1`.
"""

from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import partial
from itertools import combinations
from typing import Any

from libtct import intervals
from libtct.errors import StructureError
from libtct.intervals import Interval, first, positions, span, union
from libtct.tct import is_tree

__all__ = ["SSTC", "SSTCNode", "SynchronousSSTC"]

VERSION = 1
Link = tuple[Interval, Interval]

_write = partial(intervals.write, gaps=True)
_read = partial(intervals.read, gaps=True)


@dataclass(slots=True)
class SSTCNode:
    label: str
    snode: Interval
    stree: Interval
    children: tuple[int, ...] = ()

    def __str__(self) -> str:
        return f"{self.label}({_write(self.snode)}/{_write(self.stree)})"


@dataclass(slots=True)
class SSTC:
    """A string and its tree. `nodes` come children first, so the last is the root."""

    words: list[str]
    nodes: list[SSTCNode]

    def problems(self) -> list[str]:
        """Each begins with the name of the constraint that it breaks."""
        if not is_tree([node.children for node in self.nodes]):
            return ["form: the nodes are not one tree; list each node once, after its children"]
        found = []
        if self.nodes[-1].stree != span(0, len(self.words)):
            found.append(f"global correspondence: {self.nodes[-1]} is not the whole sentence")
        for node in self.nodes:
            for child in (self.nodes[at] for at in node.children):
                if child.stree & ~node.stree:
                    found.append(f"inclusion: {child} reaches outside {node}")
            if node.snode & ~node.stree:
                found.append(f"membership: the word of {node} is outside its subtree")
        return found

    def is_nodes(self, interval: Interval) -> bool:
        return union(node.snode for node in self.nodes if not node.snode & ~interval) == interval

    def is_subtrees(self, interval: Interval) -> bool:
        """Whether it is made of subtrees, whole or less some of their own."""
        absent = union(node.stree for node in self.nodes if not node.stree & interval)
        parts = (node.stree & ~absent for node in self.nodes)
        return union(part for part in parts if not part & ~interval) == interval


@dataclass(slots=True)
class SynchronousSSTC:
    """Two SSTCs, with links between their nodes and between their subtrees."""

    source: SSTC
    target: SSTC
    node_links: list[Link] = field(default_factory=list)
    subtree_links: list[Link] = field(default_factory=list)

    def problems(self) -> list[str]:
        """Each begins with the name of the constraint that it breaks."""
        found = self.source.problems() + self.target.problems()
        if any(problem.startswith("form") for problem in found):
            return found
        for link in self.node_links:
            if not (self.source.is_nodes(link[0]) and self.target.is_nodes(link[1])):
                found.append(f"form: {_named(link)} does not join nodes")
        for link in self.subtree_links:
            if not (self.source.is_subtrees(link[0]) and self.target.is_subtrees(link[1])):
                found.append(f"form: {_named(link)} does not join subtrees")
        found += self._between_links()
        whole = span(0, len(self.source.words)), span(0, len(self.target.words))
        if whole not in self.subtree_links:
            found.append(f"globality: no link {_named(whole)} joins the two sentences")
        return found

    def _between_links(self) -> Iterator[str]:
        for one, other in combinations(self.node_links, 2):
            if one[0] & other[0] or one[1] & other[1]:
                yield f"singleness: {_named(one)} and {_named(other)} share a node"
        for one, other in combinations(self.subtree_links, 2):
            both = f"{_named(one)} and {_named(other)}"
            if any(ours and ours == theirs for ours, theirs in zip(one, other, strict=True)):
                yield f"singleness: {both} share a subtree"
            elif len(_inside(one, other)) > 1 or len(_inside(other, one)) > 1:
                yield f"inclusion: {both} nest on one side only"
            elif _straddles(one, other) and _straddles(other, one):
                yield f"dominance: {both} overlap, and neither dominates the other"
        for link in self.node_links:
            for subtree in self.subtree_links:
                if len(_inside(link, subtree)) > 1:
                    yield f"membership: {_named(link)} is in {_named(subtree)} on one side only"
                elif _straddles(link, subtree) and _straddles(subtree, link):
                    yield f"dominance: {_named(link)} leads out of {_named(subtree)}"

    def validate(self) -> None:
        if problems := self.problems():
            raise StructureError(problems[0])

    def transfer_pairs(self, separator: str = " ") -> list[tuple[str, str]]:
        """Each link's words; and each subtree's, with the subtrees in it as variables X1, X2...

        `separator` goes between the target's words.
        """
        links = [link for link in self.node_links + self.subtree_links if all(link)]
        cases: list[tuple[Link, list[Link]]] = [(link, []) for link in links]
        subtrees = [link for link in self.subtree_links if all(link)]
        for link in subtrees:
            inner = [own for own in subtrees if own != link and _inside(own, link) == {True}]
            outermost = [a for a in inner if sum(_inside(a, b) == {True} for b in inner) == 1]
            cases.append((link, sorted(outermost, key=lambda own: first(own[0]))))
        found = [
            (
                " ".join(_with_variables(self.source.words, link[0], [own[0] for own in inner])),
                separator.join(
                    _with_variables(self.target.words, link[1], [own[1] for own in inner])
                ),
            )
            for link, inner in cases
        ]
        return list(dict.fromkeys(found))

    def to_data(self) -> dict[str, Any]:
        return {
            "version": VERSION,
            "source": _sstc_to_data(self.source),
            "target": _sstc_to_data(self.target),
            "node_links": [list(map(_write, link)) for link in self.node_links],
            "subtree_links": [list(map(_write, link)) for link in self.subtree_links],
        }

    @classmethod
    def from_data(cls, data: Any) -> "SynchronousSSTC":
        """It may break the constraints: `problems` says. An interval may be `0-6 - 0-1 - 2-3`."""
        try:
            if data.get("version", VERSION) > VERSION:
                raise StructureError(f"the S-SSTC has version {data['version']}; upgrade")
            nodes, subtrees = (
                [(_read(source), _read(target)) for source, target in data[name]]
                for name in ("node_links", "subtree_links")
            )
            return cls(_sstc_from(data["source"]), _sstc_from(data["target"]), nodes, subtrees)
        except StructureError:
            raise
        except (AttributeError, KeyError, TypeError, ValueError):
            raise StructureError(
                "an S-SSTC needs a source and a target, node_links and subtree_links"
            ) from None


def _named(link: Link) -> str:
    return f"({_write(link[0])}, {_write(link[1])})"


def _inside(link: Link, other: Link) -> set[bool]:
    """For each side that has words, whether they lie within the other link's."""
    return {not ours & ~theirs for ours, theirs in zip(link, other, strict=True) if ours}


def _straddles(link: Link, other: Link) -> bool:
    return bool(link[0] & other[0] or link[1] & other[1]) and _inside(link, other) != {True}


def _with_variables(words: list[str], interval: Interval, variables: list[Interval]) -> list[str]:
    written: list[str] = []
    for at in positions(interval):
        names = [f"X{number}" for number, own in enumerate(variables, 1) if own >> at & 1]
        if at and written and not interval >> at - 1 & 1:
            written.append("…")
        if not names or names != written[-1:]:
            written += names or [words[at]]
    return written


def _sstc_to_data(sstc: SSTC) -> dict[str, Any]:
    nodes = [[n.label, _write(n.snode), _write(n.stree), list(n.children)] for n in sstc.nodes]
    return {"words": list(sstc.words), "nodes": nodes}


def _sstc_from(data: Any) -> SSTC:
    nodes = [
        SSTCNode(str(label), _read(snode), _read(stree), tuple(map(int, children)))
        for label, snode, stree, children in data["nodes"]
    ]
    return SSTC([str(word) for word in data["words"]], nodes)
