"""Weigh each common word as evidence that a sentence is legal writing, by naive Bayes."""

import math
from collections import Counter
from collections.abc import Iterable
from pathlib import Path

from ptzh.portuguese.spelling import fold
from ptzh.portuguese.tokens import tokenise

_HEADER = """\
# How strongly a word speaks for legal writing, or against it:  weight | words
# `ponte train weights` writes this file.

"""
_RAREST = 6
_SMOOTHING = 2.0
_STRONGEST = 2.5


def _counts(texts: Iterable[str]) -> Counter[str]:
    return Counter(
        fold(token.word) for text in texts for token in tokenise(text) if token.kind == "word"
    )


def train(legal: Iterable[str], general: Iterable[str], output: Path) -> None:
    ours, others = _counts(legal), _counts(general)
    scale = ours.total() / others.total()
    words: dict[float, list[str]] = {}
    for word in sorted(ours.keys() | others.keys()):
        odds = math.log((ours[word] + _SMOOTHING) / (others[word] * scale + _SMOOTHING))
        weight = round(2 * max(-_STRONGEST, min(_STRONGEST, odds))) / 2
        if ours[word] + others[word] >= _RAREST and abs(weight) >= 0.5:
            words.setdefault(weight, []).append(word)
    rows = [
        f"{weight} | {' '.join(own[at : at + 12])}\n"
        for weight, own in sorted(words.items(), reverse=True)
        for at in range(0, len(own), 12)
    ]
    (output / "register.txt").write_text(_HEADER + "".join(rows), "utf-8")
