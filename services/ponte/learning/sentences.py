"""Cut a corrected passage into corrected sentences, since a translator sees one at a time."""

import re
from collections import Counter
from collections.abc import Callable
from itertools import pairwise

from ponte.messages import Document
from ponte.stages.segment import segment

_BREAK = re.compile(r"[。！？]+[」』”）)]*\s*|[；，：、.;:,!?）)]\s*|\s+")
_FULL_STOP = re.compile(r"[。！？!?]")
# The search is quadratic in the places to cut, so a long passage is cut at full stops alone.
_MOST_BREAKS = 120


def sentence_pairs(
    source: str, target: str, translate: Callable[[str], str]
) -> list[tuple[str, str]]:
    """Empty if the target cannot be shared out among the source's sentences."""
    chunks = segment(Document("", source, lines=True))[1]
    sentences = [sentence for chunk in chunks for sentence in chunk.sentences]
    # A bullet stays in the document's layout, so the sentence must not bring a second one.
    bullet = source[: max(0, source.find(sentences[0][0]))] if sentences else ""
    target = target.strip().removeprefix(bullet.strip()).strip()
    if not target:
        return []
    if len(sentences) < 2:
        return [(sentence, target) for sentence in sentences]
    breaks = {m.end(): bool(_FULL_STOP.match(m[0])) for m in _BREAK.finditer(target)}
    breaks.pop(len(target), None)
    stops = [at for at, is_stop in breaks.items() if is_stop]
    if len(stops) == len(sentences) - 1:
        cuts = stops
    else:
        places = stops if len(breaks) > _MOST_BREAKS else list(breaks)
        if not len(sentences) - 1 <= len(places) <= _MOST_BREAKS:
            return []
        cuts = _best_cuts([translate(sentence) for sentence in sentences], target, places, stops)
    parts = [target[start:end].strip() for start, end in pairwise([0, *cuts, len(target)])]
    return list(zip(sentences, parts, strict=True))


def _best_cuts(drafts: list[str], target: str, places: list[int], stops: list[int]) -> list[int]:
    """The cuts at which the parts have most in common with the machine's own sentences."""
    paths: dict[int, tuple[float, list[int]]] = {0: (0.0, [])}
    for number, draft in enumerate(drafts, 1):
        own = Counter(draft)
        reached = {}
        for end in places if number < len(drafts) else [len(target)]:
            options = [
                (score + _shared(own, target[start:end]) + 2 * (end in stops), [*cuts, end])
                for start, (score, cuts) in paths.items()
                if start < end
            ]
            if options:
                reached[end] = max(options)
        paths = reached
    return paths[len(target)][1][:-1]


def _shared(draft: Counter[str], part: str) -> float:
    return (draft & Counter(part)).total() - 0.1 * abs(draft.total() - len(part))
