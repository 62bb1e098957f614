"""Between a TCT and a synchronous SSTC, whose target words are the TCT's characters."""

from itertools import accumulate

from libtct.intervals import Interval, runs, span, union
from libtct.sstc import SSTC, SSTCNode, SynchronousSSTC
from libtct.tct import TCT, Node

__all__ = ["from_sstc", "to_sstc"]


def to_sstc(tree: TCT) -> SynchronousSSTC:
    """The target tree mirrors the source nodes that have a translation."""
    source = [SSTCNode(n.category, n.snode, n.stree, n.children) for n in tree.nodes]
    target: list[SSTCNode] = []
    node_links = []
    # Singleness allows a subtree one link: the lowest node's, except that the roots must have one.
    subtree_links: dict[Interval, Interval] = {}
    tops: list[tuple[int, ...]] = []
    for node in tree.nodes:
        below = tuple(top for child in node.children for top in tops[child])
        is_root = node is tree.nodes[-1]
        stc = span(0, len(tree.target)) if is_root else node.stc
        if not is_root and (not stc or stc in subtree_links or not node.stree):
            tops.append(below)
            continue
        below = tuple(sorted(below, key=lambda top: target[top].stree))
        own = stc & ~union(target[top].stree for top in below)
        tops.append((len(target),))
        target.append(SSTCNode(node.category, own, stc, below))
        subtree_links = {t: s for t, s in subtree_links.items() if s != node.stree}
        subtree_links[stc] = node.stree
        if not node.children and node.snode == node.stree:
            node_links.append((node.snode, stc))
    links = [(words, characters) for characters, words in subtree_links.items()]
    sides = SSTC(list(tree.words), source), SSTC(list(tree.target), target)
    return SynchronousSSTC(*sides, node_links, links)


def from_sstc(pair: SynchronousSSTC, separator: str = "") -> TCT:
    """`separator` goes between the target's words. Raises `StructureError` for an invalid pair."""
    pair.validate()
    words = pair.target.words
    starts = list(accumulate((len(word) + len(separator) for word in words), initial=0))
    links = pair.node_links + pair.subtree_links
    nodes = []
    for node in pair.source.nodes:
        linked = union(target for source, target in links if source and not source & ~node.stree)
        stc = union(span(starts[a], starts[b] - len(separator)) for a, b in runs(linked))
        nodes.append(Node(node.label, node.snode, node.stree, stc, False, node.children))
    tree = TCT(list(pair.source.words), separator.join(words), nodes)
    for own in nodes:
        own.invert = bool(tree.crosses(own))
    tree.validate()
    return tree
