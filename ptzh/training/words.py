"""Weights for single words, from their counts in plain text."""

import math
from collections import Counter
from collections.abc import Iterable
from pathlib import Path

from ptzh.lexicon.readings import Lexicon
from ptzh.portuguese.spelling import fold
from ptzh.portuguese.tokens import tokenise

_RAREST = 6
_SMOOTHING = 2.0
_STRONGEST = 2.5


def count(texts: Iterable[str]) -> Counter[str]:
    return Counter(token.word for text in texts for token in tokenise(text) if token.kind == "word")


def _folded(counts: Counter[str]) -> Counter[str]:
    folded: Counter[str] = Counter()
    for word, number in counts.items():
        folded[fold(word)] += number
    return folded


def log_odds(ours: Counter[str], others: Counter[str]) -> dict[str, float]:
    """Naive Bayes: how strongly each common word speaks for the first kind of text."""
    ours, others = _folded(ours), _folded(others)
    size = min(ours.total(), others.total())
    own, other = size / ours.total(), size / others.total()
    weights = {}
    for word in ours.keys() | others.keys():
        if ours[word] + others[word] >= _RAREST:
            odds = (ours[word] * own + _SMOOTHING) / (others[word] * other + _SMOOTHING)
            weights[word] = max(-_STRONGEST, min(_STRONGEST, math.log(odds)))
    return weights


def verb_frequencies(counts: Counter[str], lexicon: Lexicon) -> dict[str, float]:
    """The logarithm of each verb's count, in the forms that no other word has."""
    verbs: Counter[str] = Counter()
    for word, number in counts.items():
        form = lexicon.form(word)
        if len(form.lemmas) == 1 and form.verbs:
            verbs[form.verbs[0][0]] += number
    return {verb: math.log(number) for verb, number in verbs.items()}


def write(weights: dict[str, float], meaning: str, path: Path) -> None:
    """Words by their weight, to the nearest half."""
    classes: dict[float, list[str]] = {}
    for word in sorted(weights):
        classes.setdefault(round(2 * weights[word]) / 2, []).append(word)
    rows = [
        f"{weight} | {' '.join(words[at : at + 12])}\n"
        for weight, words in sorted(classes.items(), reverse=True)
        for at in range(0, len(words) if weight else 0, 12)
    ]
    header = f"# {meaning}:  weight | words\n# `ponte train weights` writes this file.\n\n"
    path.write_text(header + "".join(rows), "utf-8")
