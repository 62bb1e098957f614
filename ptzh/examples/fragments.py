"""The rules' translation as fragments, in which an inserted word knows the phrase it serves."""

from itertools import pairwise

from libcsg.generation import generate_branches
from libcsg.tree import Branch, Tree
from libtct.recombination import Fragment
from ptzh.examples.chinese import fold
from ptzh.examples.cues import CUES

__all__ = ["fragments_of"]


def fragments_of(tree: Tree) -> list[Fragment]:
    outputs = generate_branches(tree)
    owners: dict[int, tuple[int, int]] = {}
    for branch, parts in zip(tree.branches, outputs, strict=True):
        if branch.target is not None and branch.target.passes < 0:
            for pieces in parts:
                for piece in pieces:
                    if piece.start == piece.end and id(piece) not in owners:
                        is_aspect = fold(piece.text) in CUES["aspect"]
                        owner = _head(tree, branch) if is_aspect else branch
                        owners[id(piece)] = owner.start, owner.end
    fragments = [
        Fragment(piece.text, *owners[id(piece)], True)
        if piece.start == piece.end
        else Fragment(piece.text, piece.start, piece.end)
        for root in tree.roots
        for pieces in outputs[root]
        for piece in pieces
        if piece.text
    ]
    for at, (fragment, following) in enumerate(pairwise(fragments)):
        if fragment.inserted and fragment.text in CUES["ordinal"]:
            fragments[at] = fragment._replace(start=following.start, end=following.end)
    return fragments


def _head(tree: Tree, branch: Branch) -> Branch:
    while branch.target is not None:
        branch = tree.branches[branch.children[branch.target.head]]
    return branch
