"""Training the Chinese segmenter, tagger and name recogniser, and measuring them on GSD."""

from collections.abc import Callable, Iterator
from pathlib import Path

import rjieba

from ptzh.chinese.analysis import Span, find_names, name_spans, segment, tag
from ptzh.chinese.features import boundary_features, fold, name_features, tag_features, units
from ptzh.chinese.script import simplified_characters
from ptzh.maxent.fitting import Sequence, Settings, fit
from ptzh.maxent.model import EDGE, Model
from ptzh.training.treebank import Sentence, held_out, read_treebank, tag_groups

__all__ = ["train"]

_NAME_LABELS = ["O", *(f"{mark}-{kind}" for kind in ("PER", "LOC", "ORG") for mark in "BI")]


def _boundary_follows(before: str, after: str) -> bool:
    return (before in ("B", "M")) == (after in ("M", "E"))


def _name_follows(before: str, after: str) -> bool:
    return not after.startswith("I-") or (before != EDGE and before[2:] == after[2:])


_WORDS = Settings(variance=4.0, most=40_000, follows=_boundary_follows)
_TAGS = Settings(variance=0.5, most=15_000, follows=lambda before, after: True)
_NAMES = Settings(variance=4.0, most=20_000, follows=_name_follows)


def train(data: Path, output: Path) -> dict[str, float]:
    """Write the weights into the folder `output`, and return their scores by name."""
    named, test_names = (
        read_treebank(data, f"zh_gsd-ud-{part}.iob2") for part in ("train", "test")
    )
    # GSD's training sentences come here without tags, so the tagger learns from the dev file.
    tagged, test = (read_treebank(data, f"zh_gsd-ud-{part}.conllu") for part in ("dev", "test"))
    segmenter = _fit_segmenter(named)
    tagger = _fit_tagger(tagged, named)
    recogniser = _fit_recogniser(named, tagger)
    for task, model in (("words", segmenter), ("tags", tagger), ("names", recogniser)):
        model.save(output / f"chinese-{task}.gz")
    return {
        "Segmentation F, GSD test": _word_f(test, lambda text: segment(text, segmenter)),
        "Segmentation F, GSD test in Simplified": _word_f(
            test, lambda text: segment(simplified_characters(text), segmenter)
        ),
        "Segmentation F, GSD test in Simplified, rjieba": _word_f(test, _rjieba_words),
        "Tagging accuracy, GSD test's own words": _tag_accuracy(test, tagger),
        "Name F, GSD test from raw text": _name_f(test_names, segmenter, tagger, recogniser),
    }


def _folded(sentence: Sentence) -> list[str]:
    return [fold(sentence.text[word.start : word.end]) for word in sentence.words]


def _labels(sentence: Sentence) -> list[str]:
    return [word.label for word in sentence.words]


def _vocabulary(sentences: list[Sentence]) -> dict[str, str]:
    return {word: "" for sentence in sentences for word in _folded(sentence) if len(word) > 1}


def _boundaries(sentence: Sentence) -> list[str]:
    starts = {word.start for word in sentence.words}
    opens = [start in starts for start, _ in units(sentence.text)] + [True]
    return ["MEBS"[2 * opens[at] + opens[at + 1]] for at in range(len(opens) - 1)]


def _fit_segmenter(sentences: list[Sentence]) -> Model:
    sequences = (
        list(zip(boundary_features(fold(one.text), known), _boundaries(one), strict=True))
        for one, known in held_out(sentences, _vocabulary)
    )
    return fit(sequences, list("BMES"), _WORDS, _vocabulary(sentences))


def _dictionary_classes(sentences: list[Sentence]) -> dict[str, str]:
    """rjieba's class for each word: its dictionary knows far more words than the treebanks."""
    classes = {}
    for word in sorted({word for sentence in sentences for word in _folded(sentence)}):
        parts = rjieba.tag(word, False)
        classes[word] = parts[0][1] if len(parts) == 1 else "+" + parts[-1][1][0]
    return classes


def _fit_tagger(tagged: list[Sentence], untagged: list[Sentence]) -> Model:
    known = _dictionary_classes(tagged + untagged)
    # Each sentence comes again without the classes of its rare words, as new text will.
    sequences = (
        list(zip(tag_features(_folded(one), classes), _labels(one), strict=True))
        for classes in (known, _dictionary_classes(untagged))
        for one in tagged
    )
    return fit(sequences, sorted({mark for one in tagged for mark in _labels(one)}), _TAGS, known)


def _fit_recogniser(sentences: list[Sentence], tagger: Model) -> Model:
    def gazetteer(part: list[Sentence]) -> dict[str, str]:
        kinds = tag_groups(
            (word, mark[-3:])
            for one in part
            for word, mark in zip(_folded(one), _labels(one), strict=True)
        )
        return {word: f"{kind} {tagger.words.get(word, '')}" for word, kind in kinds.items()}

    def sequences() -> Iterator[Sequence]:
        for sentence, known in held_out(sentences, gazetteer):
            words = _folded(sentence)
            tags = tag(words, tagger)
            yield list(zip(name_features(words, tags, known), _labels(sentence), strict=True))

    return fit(sequences(), _NAME_LABELS, _NAMES, gazetteer(sentences))


def _f_score(pairs: list[tuple[list[Span], list[Span]]]) -> float:
    right = sum(len(set(found) & set(gold)) for found, gold in pairs)
    return 2 * right / max(1, sum(len(found) + len(gold) for found, gold in pairs))


def _word_f(sentences: list[Sentence], cut: Callable[[str], list[Span]]) -> float:
    return _f_score(
        [
            (
                [(start, end, "") for start, end, _ in cut(sentence.text)],
                [(word.start, word.end, "") for word in sentence.words],
            )
            for sentence in sentences
        ]
    )


def _rjieba_words(text: str) -> list[Span]:
    found = rjieba.tokenize(simplified_characters(text))
    return [(start, end, word) for word, start, end in found if not word.isspace()]


def _tag_accuracy(sentences: list[Sentence], tagger: Model) -> float:
    right = 0
    for sentence in sentences:
        tags = tag(_folded(sentence), tagger)
        right += sum(found == gold for found, gold in zip(tags, _labels(sentence), strict=True))
    return right / sum(len(sentence.words) for sentence in sentences)


def _name_f(sentences: list[Sentence], segmenter: Model, tagger: Model, recogniser: Model) -> float:
    pairs = []
    for sentence in sentences:
        spans = segment(sentence.text, segmenter)
        found = find_names(spans, tag([word for _, _, word in spans], tagger), recogniser)
        gold = name_spans([(word.start, word.end, word.label) for word in sentence.words])
        pairs.append((found, gold))
    return _f_score(pairs)
