"""Write a tree's translation, each piece knowing the source tokens it stands for."""

from libcsg.grammar import LINK, TEXT, Target
from libcsg.tree import Branch, Tree


class Piece:
    """Target text for the tokens `start` up to `end`; the two are equal for an inserted word."""

    def __init__(self, text: str, start: int, end: int) -> None:
        self.text = text
        self.start = start
        self.end = end


def _rewrite(
    branch: Branch, target: Target, tree: Tree, outputs: list[list[list[Piece]]]
) -> list[list[Piece]]:
    children = branch.children
    if target.passes >= 0:
        return outputs[children[target.passes]]
    start = end = branch.start
    for number, slot in enumerate(target.anchors):
        anchor = tree.branches[children[slot]]
        if number == 0:
            start, end = anchor.start, anchor.end
        elif anchor.start == end:
            end = anchor.end
    parts = []
    for items in target.parts:
        pieces: list[Piece] = []
        for item in items:
            if item.kind == TEXT:
                pieces.append(Piece(item.text, start, end))
            elif item.kind == LINK:
                source = outputs[children[item.slot]]
                for index in range(item.first, min(item.last, len(source))):
                    pieces += source[index]
            else:
                child = tree.branches[children[item.slot]]
                text = child.word.attributes.get(item.text, "")
                if text:
                    # A word's attribute is another wording of it; a phrase's is an insertion.
                    last = child.start if child.children else child.end
                    pieces.append(Piece(text, child.start, last))
        parts.append(pieces)
    return parts


def generate_branches(
    tree: Tree, replacements: dict[int, list[list[Piece]]] | None = None
) -> list[list[list[Piece]]]:
    """For each branch, the parts of its translation. `replacements` gives those of some."""
    outputs: list[list[list[Piece]]] = []
    for index, branch in enumerate(tree.branches):
        target = branch.target
        if replacements is not None and index in replacements:
            outputs.append(replacements[index])
        elif target is None:
            texts = branch.word.parts
            outputs.append([[Piece(t, branch.start, branch.end)] if t else [] for t in texts])
        else:
            outputs.append(_rewrite(branch, target, tree, outputs))
    return outputs


def generate(tree: Tree, replacements: dict[int, list[list[Piece]]] | None = None) -> list[Piece]:
    outputs = generate_branches(tree, replacements)
    return [piece for root in tree.roots for part in outputs[root] for piece in part]


def spaced(pieces: list[Piece]) -> list[Piece]:
    """The pieces with spaces between, except before punctuation and beside CJK characters."""
    written: list[Piece] = []
    for piece in pieces:
        last, first = written[-1].text[-1] if written else "(", piece.text[0]
        if max(last, first) < "\u2e80" and first not in ".,;:!?)" and last != "(":
            written.append(Piece(" ", piece.start, piece.start))
        written.append(piece)
    return written


def join(pieces: list[Piece]) -> str:
    return "".join([piece.text for piece in spaced(pieces)])
