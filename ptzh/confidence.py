"""How far a translation by the rules can be trusted, from the evidence in its tree."""

import math
from typing import Final

from libcsg.tree import Tree
from ptzh.lattice.guesses import NAME, UNKNOWN

_OFFICIAL: Final = ("administration", "law", "names-macau", "procurement", "statistics")
_KINDS: Final = {
    "n": "nouns",
    "v": "verbs",
    "name": "names",
    "pron": "pronouns",
    "cl": "pronouns",
    "poss": "pronouns",
    "adv": "adverbs",
    "adj": "adjectives",
    "cc": "conjunctions",
    "conj": "conjunctions",
}


def evidence(tree: Tree) -> dict[str, float]:
    """Most are shares of the sentence's tokens."""
    counts = dict.fromkeys(
        ["unknown", "unknown-names", "figures", "terms", "official", *_KINDS.values()], 0
    )
    tokens = 0
    for branch in tree.branches:
        if branch.target is None:
            width = branch.end - branch.start
            tokens += width
            place = branch.word.place
            if place.startswith(_OFFICIAL):
                counts["official"] += width
            if place == UNKNOWN:
                counts["unknown"] += width
            elif place == NAME:
                counts["unknown-names"] += width
            elif place == "figure":
                counts["figures"] += width
            elif branch.symbol == "name" or (width == 1 and branch.symbol in _KINDS):
                counts[_KINDS[branch.symbol]] += width
            elif width > 1:
                counts["terms"] += width
    tokens = max(1, tokens)
    found = {
        "bias": 1.0,
        "fragments": 0.0 if tree.full else math.log(1 + len(tree.roots)),
        "weight": max(-2.0, min(1.0, tree.weight / tokens)),
    }
    for name, count in counts.items():
        found[name] = count / tokens
    return found


def confidence(tree: Tree, weights: dict[str, float]) -> float:
    total = sum([weights.get(name, 0.0) * value for name, value in evidence(tree).items()])
    return round(1 / (1 + math.exp(-total)), 2)
