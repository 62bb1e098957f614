"""Training the Portuguese tagger on Bosque, as Ponte's own tokeniser cuts it."""

from collections.abc import Callable, Iterator
from pathlib import Path

from ptzh.maxent.fitting import Sequence, Settings, fit
from ptzh.portuguese.tagger import TAGS, Tagger, features, form_of
from ptzh.portuguese.tokens import Token, tokenise
from ptzh.training.treebank import Sentence, held_out, read_treebank, tag_groups

__all__ = ["accuracy", "train"]

_SETTINGS = Settings(variance=1.0, cutoff=2, most=13_000)
# One sentence in this many is shown again with its case hidden, to stand for headings.
_HEADINGS = 4

_Tagged = list[tuple[Token, str]]


def train(data: Path, output: Path) -> dict[str, float]:
    """Write the weights into the folder `output`, and return their scores by name."""
    training, dev, test = (
        read_treebank(data, f"pt_bosque-ud-{part}.conllu") for part in ("train", "dev", "test")
    )
    tagged = [_tagged(sentence) for sentence in training]
    model = fit(_sequences(tagged), TAGS, _SETTINGS, _known_words(tagged))
    model.save(output / "portuguese-tags.gz")
    tagger = Tagger(model)
    return {
        "Accuracy, Bosque dev": accuracy(tagger, dev),
        "Accuracy, Bosque test": accuracy(tagger, test),
        "Accuracy, Bosque test in capitals": accuracy(tagger, test, str.upper),
        "Accuracy, Bosque test in Title Case": accuracy(tagger, test, str.title),
    }


def accuracy(
    tagger: Tagger, sentences: list[Sentence], recase: Callable[[str], str] = str
) -> float:
    """The share of the treebank's words whose token gets their tag, starting from raw text."""
    right = 0
    for sentence in sentences:
        tokens = tokenise(recase(sentence.text))
        best = [TAGS[scores.index(max(scores))] for scores in tagger.scores(tokens)]
        for word, places in zip(sentence.words, _align(sentence, tokens), strict=True):
            right += bool(places) and best[places[0]] == word.label
    return right / sum(len(sentence.words) for sentence in sentences)


def _align(sentence: Sentence, tokens: list[Token]) -> Iterator[list[int]]:
    """The tokens of each treebank word. The nth word of a contraction starts at its nth token."""
    rank, previous = 0, -1
    for word in sentence.words:
        rank = rank + 1 if word.start == previous else 0
        previous = word.start
        places = [
            at
            for at, token in enumerate(tokens)
            if token.start < word.end and word.start < token.end
        ]
        yield places[rank:] or places[-1:]


def _tagged(sentence: Sentence) -> _Tagged:
    tokens = tokenise(sentence.text)
    labels = ["X"] * len(tokens)
    owned: set[int] = set()
    for word, places in zip(sentence.words, _align(sentence, tokens), strict=True):
        for place in set(places) - owned:
            labels[place] = word.label
        owned.update(places[:1])
    return list(zip(tokens, labels, strict=True))


def _known_words(sentences: list[_Tagged]) -> dict[str, str]:
    """Names are listed apart, under `^`, since any word may be part of one."""
    return tag_groups(
        ("^" + form_of(token), "^") if tag == "PROPN" else (form_of(token), tag)
        for sentence in sentences
        for token, tag in sentence
    )


def _sequences(sentences: list[_Tagged]) -> Iterator[Sequence]:
    for number, (sentence, known) in enumerate(held_out(sentences, _known_words)):
        tokens = [token for token, _ in sentence]
        tags = [tag for _, tag in sentence]
        yield list(zip(features(tokens, known, False), tags, strict=True))
        if number % _HEADINGS == 0:
            yield list(zip(features(tokens, known, True), tags, strict=True))
