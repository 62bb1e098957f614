"""How far a translation by the rules can be trusted, from the evidence in its tree."""

import math

from libcsg.tree import Tree
from ptzh.lattice.guesses import NAME, UNKNOWN


def evidence(tree: Tree) -> dict[str, float]:
    leaves = [branch for branch in tree.branches if branch.target is None]
    words = max(1, sum([leaf.end - leaf.start for leaf in leaves]))
    places = [leaf.word.place for leaf in leaves]
    in_terms = sum([leaf.end - leaf.start for leaf in leaves if leaf.end - leaf.start > 1])
    return {
        "bias": 1.0,
        "fragments": 0.0 if tree.full else math.log(1 + len(tree.roots)),
        "unknown": places.count(UNKNOWN) / words,
        "names": places.count(NAME) / words,
        "length": math.log(words),
        "weight": max(-2.0, min(1.0, tree.weight / words)),
        "terms": in_terms / words,
        "figures": places.count("figure") / words,
    }


def confidence(tree: Tree, weights: dict[str, float]) -> float:
    total = sum([weights.get(name, 0.0) * value for name, value in evidence(tree).items()])
    return round(1 / (1 + math.exp(-total)), 2)
