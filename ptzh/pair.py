"""Portuguese to Chinese by the rules: analyse a sentence, then write its translation."""

import gc
from collections.abc import Collection, Sequence
from functools import cache
from itertools import islice
from typing import Any, Final

from libcsg.generation import Piece, generate
from libcsg.kbest import distinct_trees
from libcsg.notation import load_grammar
from libcsg.parser import Budget, Parser
from libcsg.patterns import Patterns
from libcsg.tree import Tree, tree_from_data
from ptzh.chinese.script import simplify_pieces
from ptzh.chinese.typography import set_type
from ptzh.confidence import confidence
from ptzh.lattice.builder import Builder
from ptzh.lattice.guesses import NAME, UNKNOWN
from ptzh.lattice.weights import read_weights
from ptzh.lexicon.pack import digest, open_pack
from ptzh.lexicon.readings import Lexicon
from ptzh.lexicon.relatives import Relatives
from ptzh.portuguese.tokens import tokenise
from ptzh.tables import DATA

__all__ = ["Analysis", "Pair", "Rendering", "load_pair"]

# Many derivations share a wording, so the search for each alternative must end somewhere.
_TRIES: Final = 4


class Analysis:
    """A parsed sentence. `spans` has the characters of each token, in the order of the tree."""

    def __init__(
        self, text: str, spans: list[tuple[int, int]], tree: Tree, others: list[Tree]
    ) -> None:
        self.text = text
        self.spans = spans
        self.tree = tree
        self.others = others

    @property
    def unknown(self) -> list[str]:
        """The words and names that stay in Latin letters for want of an entry."""
        kept = [
            branch.word.parts[0]
            for branch in self.tree.branches
            if branch.target is None and (branch.word.place == UNKNOWN or branch.word.place == NAME)
        ]
        return list(dict.fromkeys(kept))

    def to_data(self) -> list[Any]:
        return [self.spans, self.tree.to_data(), [tree.to_data() for tree in self.others]]


class Rendering:
    """`alignment` has [source start, source end, target start, target end], in characters."""

    def __init__(self, text: str, alignment: list[list[int]], confidence: float) -> None:
        self.text = text
        self.alignment = alignment
        self.confidence = confidence


class Pair:
    def __init__(self) -> None:
        self.grammar = load_grammar(DATA / "grammar" / "ptzh.csg")
        pack, words = open_pack(self.grammar.features)
        rules = digest(
            [*DATA.glob("grammar/*.csg"), *DATA.glob("weights/*.txt"), *DATA.glob("weights/p*.gz")]
        )
        self.version = words[:6] + rules[:6]
        self.lexicon = Lexicon(pack, self.grammar)
        self._relatives = Relatives(self.lexicon)
        self.builder = Builder(self.lexicon, self.grammar)
        self.parser = Parser(
            self.grammar, Budget(beam=3, margin=6.0, reductions=1500, span=150, piece=0.6)
        )
        self.confidence_weights = read_weights("confidence")

    def patterns(self) -> Patterns:
        """An empty set, whose patterns match Portuguese in any spelling and inflection."""
        return Patterns(self._pattern_words, self._relatives.of)

    def _pattern_words(self, text: str) -> list[str]:
        return [self.lexicon.form(token.word).key for token in tokenise(text)]

    def translations(self, word: str) -> list[str]:
        return self.lexicon.translations(word)

    def analyse(
        self, sentence: str, patterns: Sequence[Patterns] = (), alternatives: int = 0
    ) -> Analysis:
        """The best tree, and up to `alternatives` next-best trees, each with another wording."""
        # A parse makes many objects and no cycles, and the collector would double its cost.
        collecting = gc.isenabled()
        gc.disable()
        try:
            return self._analyse(sentence, patterns, alternatives)
        finally:
            if collecting:
                gc.enable()

    def _analyse(self, sentence: str, patterns: Sequence[Patterns], alternatives: int) -> Analysis:
        tokens, lattice = self.builder.build(sentence)
        tree = self.parser.parse(lattice, list(patterns)).best() or Tree([], [], 0.0, False)
        others: list[Tree] = []
        if alternatives:
            lattice = self.builder.build(sentence, True)[1]
            forest = self.parser.parse(lattice, list(patterns), True, True)
            seen = {_wording(tree)}
            for other in islice(distinct_trees(forest), _TRIES * alternatives):
                if _wording(other) not in seen:
                    seen.add(_wording(other))
                    others.append(other)
                if len(others) == alternatives:
                    break
        return Analysis(sentence, [(token.start, token.end) for token in tokens], tree, others)

    def analysis_from_data(self, sentence: str, data: list[Any]) -> Analysis:
        spans = [(span[0], span[1]) for span in data[0]]
        others = [tree_from_data(tree, self.grammar) for tree in data[2]]
        return Analysis(sentence, spans, tree_from_data(data[1], self.grammar), others)

    def write(
        self,
        analysis: Analysis,
        script: str = "zh-Hant",
        replacements: dict[int, list[list[Piece]]] | None = None,
        tree: Tree | None = None,
        verbatim: Collection[str] = (),
    ) -> Rendering:
        """`replacements` gives the translations of some branches; `verbatim` is never converted."""
        tree = tree or analysis.tree
        pieces = set_type(generate(tree, replacements))
        texts = [piece.text for piece in pieces]
        if script == "zh-Hans":
            simple = simplify_pieces(texts)
            texts = [text if text in verbatim else simple[at] for at, text in enumerate(texts)]
        alignment: list[list[int]] = []
        position = 0
        for index, piece in enumerate(pieces):
            after = position + len(texts[index])
            if piece.start < piece.end:
                start, end = analysis.spans[piece.start]
                for at in range(piece.start + 1, piece.end):
                    start, end = min(start, analysis.spans[at][0]), max(end, analysis.spans[at][1])
                alignment.append([start, end, position, after])
            position = after
        return Rendering("".join(texts), alignment, confidence(tree, self.confidence_weights))

    def translate(self, sentence: str, script: str = "zh-Hant") -> str:
        return self.write(self.analyse(sentence), script).text


def _wording(tree: Tree) -> str:
    return "".join([piece.text for piece in set_type(generate(tree))])


@cache
def load_pair() -> Pair:
    return Pair()
