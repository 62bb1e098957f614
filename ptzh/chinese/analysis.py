"""Words, parts of speech and names in Chinese text of either script."""

from functools import cache

from ptzh.chinese.features import boundary_features, fold, name_features, tag_features, units
from ptzh.maxent.model import WEIGHTS, Model, load

__all__ = ["Span", "find_names", "label", "name_spans", "names", "segment", "words"]

Span = tuple[int, int, str]


@cache
def _model(task: str) -> Model:
    return load(WEIGHTS / f"chinese-{task}.gz")


def words(text: str) -> list[Span]:
    """The (start, end, UPOS tag) of each word. The words cover everything but white space."""
    spans = segment(text, _model("words"))
    tagger = _model("tags")
    tags = label(tagger, tag_features([word for _, _, word in spans], tagger.words))
    return [(start, end, tag) for (start, end, _), tag in zip(spans, tags, strict=True)]


def names(text: str) -> list[Span]:
    """The (start, end, kind) of each name, where the kind is PER, LOC or ORG."""
    return find_names(segment(text, _model("words")), _model("tags"), _model("names"))


def label(model: Model, rows: list[list[str]]) -> list[str]:
    return model.decode([model.total(row) for row in rows])


def segment(text: str, segmenter: Model) -> list[Span]:
    """The span and the folded form of each word."""
    places = units(text)
    folded = fold(text)
    boundaries = label(segmenter, boundary_features(folded, segmenter.words))
    spans: list[Span] = []
    first = 0
    for at, boundary in enumerate(boundaries):
        if boundary in "ES" or places[at][1] < places[at + 1][0]:
            spans.append((places[first][0], places[at][1], folded[first : at + 1]))
            first = at + 1
    return spans


def find_names(spans: list[Span], tagger: Model, recogniser: Model) -> list[Span]:
    """The names among segmented words."""
    folded = [word for _, _, word in spans]
    tags = label(tagger, tag_features(folded, tagger.words))
    labels = label(recogniser, name_features(folded, tags, recogniser.words))
    return name_spans([(span[0], span[1], kind) for span, kind in zip(spans, labels, strict=True)])


def name_spans(labelled: list[Span]) -> list[Span]:
    """Whole names, from words labelled B-kind, I-kind or O."""
    found: list[Span] = []
    for start, end, mark in labelled:
        if mark.startswith("I-") and found:
            found[-1] = (found[-1][0], end, found[-1][2])
        elif mark != "O":
            found.append((start, end, mark[2:]))
    return found
