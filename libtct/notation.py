"""A TCT as text that a person can read and edit. What follows `#` is a comment.

    source: Onde ficam as barracas de praia
    target: 更衣室在哪裡
    S(2/1-6/1-6) inverted
      Adv(1/1/5-6)  # Onde = 哪裡
      VP(2/2-6/1-4) inverted
        ...

A word, target or category that would be ambiguous is written as a JSON string.
"""

import json
import re

from libtct import intervals
from libtct.errors import StructureError
from libtct.tct import TCT, Node

__all__ = ["read_tct", "write_tct"]

_QUOTED = r'"(?:[^"\\]|\\.)*"'
_WORD = re.compile(rf"{_QUOTED}|\S+")
_NODE = re.compile(
    rf"( *)({_QUOTED}|[^\s(]+)\(([^/)]*)/([^/)]*)/([^/)]*)\)( +inverted)?\s*(?:#.*)?"
)


def write_tct(tree: TCT) -> str:
    target = tree.target
    is_plain = target.isprintable() and target == target.strip() and not target.startswith('"')
    lines = [
        "source: " + " ".join(_quoted(word, r'[^\s"]+') for word in tree.words),
        "target: " + (target if is_plain else json.dumps(target, ensure_ascii=False)),
    ]
    waiting = [(0, tree.nodes[-1])]
    while waiting:
        depth, node = waiting.pop()
        triple = str(node).removeprefix(node.category)
        line = "  " * depth + _quoted(node.category, r"[\w$-]+") + triple
        line += " inverted" if node.invert else ""
        if depth:
            gloss = tree.source_of(node) + (f" = {tree.target_of(node)}" if node.stc else "")
            line += "  # " + " ".join(gloss.split())
        lines.append(line)
        waiting += [(depth + 1, tree.nodes[child]) for child in reversed(node.children)]
    return "\n".join(lines) + "\n"


def _quoted(text: str, plain: str) -> str:
    return text if re.fullmatch(plain, text) else json.dumps(text, ensure_ascii=False)


def _unquoted(text: str) -> str:
    try:
        return str(json.loads(text)) if text.startswith('"') else text
    except ValueError:
        raise StructureError(f"{text[:40]} is no JSON string; close its quotes") from None


def read_tct(text: str) -> TCT:
    """The valid tree that `write_tct` describes."""
    lines = [
        (number, line.rstrip())
        for number, line in enumerate(text.removeprefix("\ufeff").expandtabs(2).split("\n"), 1)
        if line.strip() and not line.lstrip().startswith("#")
    ]
    heads = [line.partition(":") for _, line in lines[:2]]
    if [name for name, _, _ in heads] != ["source", "target"]:
        raise StructureError("a tree opens with a `source:` line and a `target:` line")
    words = [_unquoted(word) for word in _WORD.findall(heads[0][2])]
    nodes: list[Node] = []
    unfinished: list[tuple[int, Node]] = []

    def finish(depth: int) -> None:
        while unfinished and unfinished[-1][0] >= depth:
            nodes.append(unfinished.pop()[1])
            if unfinished:
                unfinished[-1][1].children += (len(nodes) - 1,)

    for number, line in lines[2:]:
        if not (match := _NODE.fullmatch(line)):
            raise StructureError(f"line {number}: write a node as CATEGORY(SNODE/STREE/STC)")
        try:
            snode, stree, stc = map(intervals.read, match.group(3, 4, 5))
        except StructureError as error:
            raise StructureError(f"line {number}: {error}") from None
        finish(len(match[1]))
        node = Node(_unquoted(match[2]), snode, stree, stc, bool(match[6]))
        unfinished.append((len(match[1]), node))
    finish(0)
    tree = TCT(words, _unquoted(heads[1][2].strip()), nodes)
    tree.validate()
    return tree
