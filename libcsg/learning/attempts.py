"""What learning needs to know of a translator, and of each translation that it tries."""

from collections import Counter
from dataclasses import dataclass
from itertools import islice
from typing import Protocol

from libcsg.generation import Piece, generate, spaced
from libcsg.lattice import split_words, word_spans
from libcsg.patterns import Patterns
from libcsg.translator import Translator
from libcsg.tree import Tree


@dataclass(frozen=True)
class Token:
    """`word` is how a pattern names it, and `stem` is the same in each of its inflections.

    `kind` is `content`, `unknown`, `function`, `figure` or `mark`. `meanings` are all its
    translations.
    """

    word: str
    stem: str
    kind: str
    meanings: tuple[str, ...] = ()
    is_verb: bool = False

    @property
    def is_content(self) -> bool:
        return self.kind in ("content", "unknown")


@dataclass
class Attempt:
    """A translation, whose text is exactly its pieces, end to end."""

    tokens: list[Token]
    tree: Tree
    pieces: list[Piece]

    @property
    def text(self) -> str:
        return "".join([piece.text for piece in self.pieces])

    def places(self) -> set[str]:
        """Where its rules, words and patterns came from."""
        return {b.target.place if b.target else b.word.place for b in self.tree.branches}


class Model(Protocol):
    """A translator that can be taught."""

    @property
    def wildcard(self) -> str:
        """The symbol that `*` stands for."""

    @property
    def particles(self) -> str:
        """Characters that the grammar supplies between phrases, so that no pattern should."""

    def patterns(self) -> Patterns:
        """An empty set."""

    def attempts(self, source: str, patterns: Patterns, count: int) -> list[Attempt]:
        """At least one of the best translations, in order, and at most `count`."""

    def breaks(self, text: str) -> set[int]:
        """Where the words of a translation begin."""

    def write(self, words: list[str]) -> str:
        """Words as a person would write them in a pattern."""


class GrammarModel:
    """A grammar that holds its own words, as a `Model`."""

    def __init__(self, translator: Translator) -> None:
        self._grammar = translator.grammar
        self._translator = Translator(translator.grammar, translator.parser.budget)

    @property
    def wildcard(self) -> str:
        return self._grammar.names[self._grammar.wildcard]

    @property
    def particles(self) -> str:
        return ""

    def patterns(self) -> Patterns:
        return Patterns()

    def breaks(self, text: str) -> set[int]:
        return {start for start, _ in word_spans(text)}

    def write(self, words: list[str]) -> str:
        return " ".join(words)

    def attempts(self, source: str, patterns: Patterns, count: int) -> list[Attempt]:
        translator = self._translator
        translator.patterns = patterns
        trees = [tree for _, tree in islice(translator.translations(source), count * (count > 1))]
        tokens = [self._token(word.lower()) for word in translator.tokens(source)]
        trees = trees or [translator.derive(source)[1]]
        return [Attempt(tokens, tree, spaced(generate(tree))) for tree in trees]

    def _token(self, word: str) -> Token:
        entries = [w for words, w, _ in self._grammar.lexicon.get(word, []) if len(words) == 1]
        if entries:
            meanings = tuple(part for entry in entries for part in entry.parts if part)
            return Token(word, entries[0].lemma, "content" if meanings else "function", meanings)
        if word in self._grammar.literals:
            return Token(word, word, "function")
        kind = "figure" if word.isdigit() else "unknown" if word[0].isalpha() else "mark"
        return Token(word, word, kind)


def likeness(text: str, reference: str) -> float:
    """From 0 to 1: the F-score of the runs of one to four words, or Chinese characters."""
    one, other = _runs(text), _runs(reference)
    size = sum(one.values()) + sum(other.values())
    return 2 * sum((one & other).values()) / size if size else 1.0


def _runs(text: str) -> Counter[tuple[str, ...]]:
    words = split_words(text)
    return Counter(
        tuple(words[at : at + size]) for size in range(1, 5) for at in range(len(words) - size + 1)
    )
