"""From links between words to the STC and INVERT of every node: the paper's three criteria."""

from collections.abc import Callable, Sequence
from typing import NamedTuple

from libtct.intervals import Interval, first, hull, runs, span, union
from libtct.tct import TCT, Node

__all__ = ["Link", "TargetWord", "align"]


class Link(NamedTuple):
    words: Interval
    characters: Interval


class TargetWord(NamedTuple):
    """`category` is empty for a particle or a mark, which no constituent projects onto."""

    start: int
    end: int
    category: str


Projects = Callable[[Node, Sequence[TargetWord]], bool]


def align(
    tree: TCT,
    links: Sequence[Link],
    target_words: Sequence[TargetWord] = (),
    projects: Projects = lambda node, words: len(words) == 1,
    meaningful: Interval = -1,
) -> TCT:
    """The tree with its correspondences. Links may share characters only if one holds the other.

    `projects` says whether a constituent may stand for these target words. Source words outside
    `meaningful` need no translation.
    """
    nodes = [Node(n.category, n.snode, n.stree, 0, False, n.children) for n in tree.nodes]
    aligned = TCT(tree.words, tree.target, nodes)
    for link in links:
        _attach(nodes, link)
    for link in _all_projections(nodes, links, target_words, projects, meaningful):
        _attach(nodes, link)
    _fill_bounded_gaps(nodes)
    nodes[-1].stc = span(0, len(tree.target))
    for node in nodes:
        node.invert = bool(node.children and aligned.crosses(node))
    return aligned


def _attach(nodes: list[Node], link: Link) -> None:
    words, characters = link
    for node in nodes:
        if node.stree & words == words:
            node.stc |= characters


def _fill_bounded_gaps(nodes: list[Node]) -> None:
    """First criterion: what no word translates belongs to the node whose words surround it."""
    linked = nodes[-1].stc
    for node in nodes:
        for child in node.children:
            node.stc |= nodes[child].stc
        if not node.stc:
            continue
        for start, end in runs(hull(node.stc) & ~node.stc):
            if not span(start, end) & linked:
                node.stc |= span(start, end)


def _all_projections(
    nodes: list[Node],
    links: Sequence[Link],
    target_words: Sequence[TargetWord],
    projects: Projects,
    meaningful: Interval,
) -> list[Link]:
    """None unless they account for all that is left on both sides, since else they are guesses."""
    covered = union(link.words for link in links)
    if not nodes[-1].stree & meaningful & ~covered:
        return []
    trial = [Node(n.category, n.snode, n.stree, n.stc, False, n.children) for n in nodes]
    found: list[Link] = []
    while projected := _projections(trial, covered, target_words, projects, meaningful):
        for link in projected:
            _attach(trial, link)
            covered |= link.words
        found += projected
    left = [w for w in target_words if w.category and not span(w.start, w.end) & trial[-1].stc]
    return [] if left or nodes[-1].stree & meaningful & ~covered else found


def _projections(
    nodes: list[Node],
    covered: Interval,
    target_words: Sequence[TargetWord],
    projects: Projects,
    meaningful: Interval,
) -> list[Link]:
    """Second criterion: constituents left over pair off with the target words left over.

    It looks for the lowest node where those beside its translation agree in number and category.
    """
    free = [word for word in target_words if not span(word.start, word.end) & nodes[-1].stc]
    stretches = _stretches(free)
    loose: list[list[Node]] = []
    for node in nodes if stretches else ():
        own = [part for child in node.children for part in loose[child]]
        if not node.stree & covered and node.stree & meaningful:
            own = [node]
        loose.append([] if node.stc else own)
        if not own or not (node.stc or node is nodes[-1]):
            continue
        beside = (node.stc << 1 | node.stc >> 1) or -1
        near = [words for reach, words in stretches if reach & beside]
        if len(near) != len(own):
            near = [[word] for words in near for word in words if word.category]
        if len(near) == len(own) and (paired := _pair_off(own, near, projects)):
            return paired
    return []


def _stretches(free: list[TargetWord]) -> list[tuple[Interval, list[TargetWord]]]:
    """Each run of adjacent words: its characters, and its words less particles at the ends."""
    found = []
    for start, end in runs(union(span(word.start, word.end) for word in free)):
        words = [word for word in free if start <= word.start < end]
        if full := [at for at, word in enumerate(words) if word.category]:
            found.append((span(start, end), words[full[0] : full[-1] + 1]))
    return found


def _pair_off(parts: list[Node], near: list[list[TargetWord]], projects: Projects) -> list[Link]:
    """Only where the categories leave no choice."""
    choices = [[words for words in near if projects(part, words)] for part in parts]
    if any(len(own) != 1 for own in choices):
        return []
    found = [span(words[0].start, words[-1].end) for [words] in choices]
    if len({first(characters) for characters in found}) < len(found):
        return []
    return [Link(part.stree, characters) for part, characters in zip(parts, found, strict=True)]
