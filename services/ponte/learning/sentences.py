"""Cut a corrected passage into corrected sentences, since a translator sees one at a time."""

import re
from collections import Counter
from collections.abc import Callable
from itertools import pairwise

from ponte.formats.cleaning import clean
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
    parts = _parts(sentences, target.strip(), translate) if sentences else []
    # A bullet or a bar stays in the document's layout, so no sentence must bring a second one.
    rest = clean(source)[0]
    pairs: list[tuple[str, str]] = []
    for sentence, part in zip(sentences, parts, strict=False):
        gap, _, rest = rest.partition(sentence)
        if pairs:
            pairs[-1] = pairs[-1][0], pairs[-1][1].removesuffix(gap.strip()).strip()
        pairs.append((sentence, part.removeprefix(gap.strip()).strip()))
    if pairs:
        pairs[-1] = pairs[-1][0], pairs[-1][1].removesuffix(rest.strip()).strip()
    return pairs if all(part for _, part in pairs) else []


def _parts(sentences: list[str], target: str, translate: Callable[[str], str]) -> list[str]:
    if len(sentences) == 1:
        return [target]
    breaks = {m.end(): bool(_FULL_STOP.match(m[0])) for m in _BREAK.finditer(target)}
    breaks.pop(len(target), None)
    cuts = stops = [at for at, is_stop in breaks.items() if is_stop]
    if len(stops) != len(sentences) - 1:
        places = stops if len(breaks) > _MOST_BREAKS else list(breaks)
        if not len(sentences) - 1 <= len(places) <= _MOST_BREAKS:
            return []
        cuts = _best_cuts([translate(sentence) for sentence in sentences], target, places, stops)
    return [target[start:end].strip() for start, end in pairwise([0, *cuts, len(target)])]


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
