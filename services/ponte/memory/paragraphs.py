"""A pair of several sentences, cut as a document is, so that each sentence can be found."""

import re
from itertools import accumulate, pairwise

__all__ = ["sentence_pairs"]

_MAY_BREAK = re.compile(r"[.!?…;:\n][\W\s]*\w")
_STOP = r"[。！？]+[」』”＂）)]*\s*|[.!?]\s+(?=\D)|\n\s*"
_CUTS = (re.compile(_STOP), re.compile(_STOP + r"|[；：]\s*"))
_NUMBER = re.compile("[0-9]+")
# How far a sentence's share of the Chinese may be from its share of the Portuguese.
_MOST_RATIO = 1.9
_SLACK = 6


def sentence_pairs(source: str, target: str) -> list[tuple[str, str]]:
    """Empty for one sentence, and where the Chinese has no convincing cuts."""
    if not _MAY_BREAK.search(source):
        return []
    from ponte.formats.cutting import sentence_spans

    sentences = [
        line[start:end] for line in source.splitlines() for start, end in sentence_spans(line)
    ]
    # Anything between the sentences, such as a lone number, is in the Chinese as well.
    if len(sentences) < 2 or "".join("".join(sentences).split()) != "".join(source.split()):
        return []
    scale = len(target) / sum(map(len, sentences))
    expected = list(accumulate(len(sentence) * scale for sentence in sentences[:-1]))
    for pattern in _CUTS:
        cuts = [match.end() for match in pattern.finditer(target) if match.end() < len(target)]
        if len(cuts) > len(expected):
            cuts = [min(cuts, key=lambda cut: abs(cut - place)) for place in expected]
        if len(cuts) == len(expected):
            parts = [target[start:end].strip() for start, end in pairwise([0, *cuts, len(target)])]
            pairs = list(zip(sentences, parts, strict=True))
            if all(_is_likely(*pair, scale, target) for pair in pairs):
                return pairs
    return []


def _is_likely(sentence: str, part: str, scale: float, target: str) -> bool:
    ratio = (len(part) + _SLACK) / (len(sentence) * scale + _SLACK)
    numbers = set(_NUMBER.findall(sentence)) & set(_NUMBER.findall(target))
    fits = 1 / _MOST_RATIO < ratio < _MOST_RATIO
    return bool(part) and fits and numbers <= set(_NUMBER.findall(part))
