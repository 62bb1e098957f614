"""The rules' translation as fragments, in which an inserted word knows the phrase it serves."""

from libcsg.generation import generate_branches
from libcsg.tree import Tree
from libtct.recombination import Fragment

__all__ = ["fragments_of"]


def fragments_of(tree: Tree) -> list[Fragment]:
    outputs = generate_branches(tree)
    owners: dict[int, tuple[int, int]] = {}
    for branch, parts in zip(tree.branches, outputs, strict=True):
        if branch.target is not None and branch.target.passes < 0:
            for pieces in parts:
                for piece in pieces:
                    if piece.start == piece.end:
                        owners.setdefault(id(piece), (branch.start, branch.end))
    return [
        Fragment(piece.text, *owners[id(piece)], True)
        if piece.start == piece.end
        else Fragment(piece.text, piece.start, piece.end)
        for root in tree.roots
        for pieces in outputs[root]
        for piece in pieces
        if piece.text
    ]
