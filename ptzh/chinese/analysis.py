"""Words, parts of speech and names in Chinese text of either script."""

from functools import cache, lru_cache

from ptzh.chinese.features import boundary_features, fold, name_features, tag_features, units
from ptzh.maxent.model import WEIGHTS, Model, load

__all__ = ["Span", "find_names", "name_spans", "names", "segment", "tag", "words"]

Span = tuple[int, int, str]


def words(text: str) -> list[Span]:
    """The (start, end, UPOS tag) of each word. The words cover everything but white space."""
    spans, tags = _tagged(text)
    return [(span[0], span[1], label) for span, label in zip(spans, tags, strict=True)]


def names(text: str) -> list[Span]:
    """The (start, end, kind) of each name, where the kind is PER, LOC or ORG."""
    spans, tags = _tagged(text)
    return find_names(spans, tags, _model("names"))


@cache
def _model(task: str) -> Model:
    return load(WEIGHTS / f"chinese-{task}.gz")


# Callers ask for a text's names straight after its words.
@lru_cache(maxsize=1)
def _tagged(text: str) -> tuple[list[Span], list[str]]:
    spans = segment(text, _model("words"))
    return spans, tag([word for _, _, word in spans], _model("tags"))


def segment(text: str, segmenter: Model) -> list[Span]:
    """The span and the folded form of each word."""
    places = units(text)
    folded = fold(text)
    boundaries = segmenter.decode(boundary_features(folded, segmenter.words))
    spans: list[Span] = []
    first = 0
    for at, boundary in enumerate(boundaries):
        if boundary in "ES" or places[at][1] < places[at + 1][0]:
            spans.append((places[first][0], places[at][1], folded[first : at + 1]))
            first = at + 1
    return spans


def tag(folded: list[str], tagger: Model) -> list[str]:
    return tagger.decode(tag_features(folded, tagger.words))


def find_names(spans: list[Span], tags: list[str], recogniser: Model) -> list[Span]:
    """The names among segmented and tagged words."""
    folded = [word for _, _, word in spans]
    marks = recogniser.decode(name_features(folded, tags, recogniser.words))
    return name_spans([(span[0], span[1], mark) for span, mark in zip(spans, marks, strict=True)])


def name_spans(labelled: list[Span]) -> list[Span]:
    """Whole names, from words labelled B-kind, I-kind or O."""
    found: list[Span] = []
    for start, end, mark in labelled:
        if mark.startswith("I-") and found:
            found[-1] = (found[-1][0], end, found[-1][2])
        elif mark != "O":
            found.append((start, end, mark[2:]))
    return found
