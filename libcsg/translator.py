"""Translate with a grammar that holds its own words."""

from collections.abc import Iterator

from libcsg.forest import Forest
from libcsg.generation import generate, join
from libcsg.grammar import Grammar
from libcsg.kbest import distinct_trees
from libcsg.lattice import Lattice, split_words
from libcsg.parser import Budget, Parser
from libcsg.patterns import Patterns
from libcsg.tree import Tree


class Translator:
    """Splits text at spaces and punctuation. For more, give a `Parser` your own `Lattice`."""

    def __init__(self, grammar: Grammar, budget: Budget | None = None) -> None:
        self.grammar = grammar
        self.parser = Parser(grammar, budget)
        self.patterns = Patterns()

    def tokens(self, text: str) -> list[str]:
        return split_words(text)

    def parse(self, text: str, fit: bool = True, alternatives: bool = False) -> Forest:
        texts = self.tokens(text)
        lattice = Lattice([token.lower() for token in texts], texts, text=text)
        return self.parser.parse(lattice, [self.patterns], fit, alternatives)

    def derive(self, text: str) -> tuple[str, Tree]:
        """The best translation, and its tree."""
        tree = self.parse(text).best() or Tree([], [], 0.0, False)
        return join(generate(tree)), tree

    def translate(self, text: str) -> str:
        return self.derive(text)[0]

    def translations(self, text: str) -> Iterator[tuple[str, Tree]]:
        """Distinct translations, best first and lazily; fitted ones only if none is full."""
        forest = self.parse(text, fit=False, alternatives=True)
        if forest.root is None or self.patterns:
            forest = self.parse(text, alternatives=True)
        seen: set[str] = set()
        full = False
        for tree in distinct_trees(forest):
            if full and not tree.full:
                return
            full = tree.full
            translation = join(generate(tree))
            if translation not in seen:
                seen.add(translation)
                yield translation, tree
