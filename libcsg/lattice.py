"""The parser's input: tokens, and the weighted readings that span them."""

import re
import unicodedata
from typing import Final

# Scripts that are written without spaces are read a character at a time.
_UNSPACED: Final = "\u3040-\u30ff\u3400-\u9fff\uf900-\ufaff\U00020000-\U0003ffff"
# Python's \w leaves out combining marks, such as the vowel signs of Indic scripts.
_MARKS: Final = "\u0300-\u036f\u0591-\u05bd\u064b-\u065f\u0900-\u0963\u0966-\u0dff"
_LETTER: Final = rf"(?:[^\W{_UNSPACED}]|[{_MARKS}])"
_WORD: Final = re.compile(rf"{_LETTER}+(?:['’-]{_LETTER}+)*|\S")


def split_words(text: str) -> list[str]:
    """Words and punctuation marks, for a grammar that has no tokeniser of its own."""
    return _WORD.findall(unicodedata.normalize("NFC", text))


def word_spans(text: str) -> list[tuple[int, int]]:
    return [match.span() for match in _WORD.finditer(text)]


class Word:
    """A lexical entry in one inflection. It has no position, so a lexicon may cache it.

    `parts` is its translation, in several parts when that is discontinuous. `attributes` are
    texts that a target rule can print, as `NP.measure`; `target` among them is the target head.
    `place` says where the entry came from.
    """

    def __init__(
        self,
        symbol: int,
        lemma: str,
        features: list[int],
        parts: list[str],
        attributes: dict[str, str],
        place: str,
    ) -> None:
        self.symbol = symbol
        self.lemma = lemma
        self.features = features
        self.parts = parts
        self.attributes = attributes
        self.place = place


class Arc:
    """A reading of the tokens from `start` up to, but not including, `end`."""

    def __init__(self, start: int, end: int, word: Word, weight: float) -> None:
        self.start = start
        self.end = end
        self.word = word
        self.weight = weight


class Lattice:
    """`tokens` are what literals match, and `texts` are copied when a token has no reading.

    `keys` holds, for each token, the forms and lemmas by which a pattern may name it, its own
    form first. `text` is the sentence as it was written.
    """

    def __init__(
        self,
        tokens: list[str],
        texts: list[str] | None = None,
        keys: list[list[str]] | None = None,
        text: str | None = None,
    ) -> None:
        self.tokens = tokens
        self.texts = tokens if texts is None else texts
        self.text = " ".join(self.texts) if text is None else text
        self.keys = [[token] for token in tokens] if keys is None else keys
        self.arcs: list[Arc] = []
        # For each token: whether a fitted parse should look for every kind of fragment from there.
        self.restarts = [True] * len(tokens)

    def add(self, start: int, end: int, word: Word, weight: float = 0.0) -> None:
        if not 0 <= start < end <= len(self.tokens):
            raise ValueError(f"an arc from {start} to {end} lies outside the tokens")
        self.arcs.append(Arc(start, end, word, weight))
