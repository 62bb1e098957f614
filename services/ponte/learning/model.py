"""The Portuguese–Chinese rules, as the learner sees them."""

from functools import cache

from libcsg import Patterns, Piece, Tree, Word, generate
from libcsg.learning import Attempt, Token
from ptzh.chinese import analysis as chinese
from ptzh.chinese.script import simplify_pieces
from ptzh.chinese.typography import set_type
from ptzh.pair import Pair
from ptzh.tables import read_table

_FUNCTION = ("det", "poss", "pron", "cl", "prep", "case", "nprep", "cc", "conj", "cop", "aux")
_KINDS = {"word": "content", "punct": "mark", "symbol": "mark"}


class PairModel:
    """`terms` are the user's glossary, which no pattern overrules."""

    particles = "的了之"

    def __init__(self, pair: Pair, script: str, terms: Patterns) -> None:
        self._pair = pair
        self._is_simplified = script == "zh-Hans"
        self._terms = terms
        self._tokens = cache(self._read)
        self._breaks = cache(lambda text: {start for start, _, _ in chinese.words(text)})
        self.wildcard = pair.grammar.names[pair.grammar.wildcard]

    def patterns(self) -> Patterns:
        return self._pair.patterns()

    def breaks(self, text: str) -> set[int]:
        return self._breaks(text)

    def write(self, words: list[str]) -> str:
        """With the contractions that the tokeniser undid: `de o` is `do`."""
        written: list[str] = []
        for word in words:
            joined = _contractions().get((written[-1], word)) if written else None
            if joined or (written and word.startswith("-")):
                written[-1] = joined or written[-1] + word
            else:
                written.append(word)
        return " ".join(written)

    def attempts(self, source: str, patterns: Patterns, count: int) -> list[Attempt]:
        analysis = self._pair.analyse(source, [patterns, self._terms], count - 1)
        trees = [analysis.tree, *analysis.others]
        return [Attempt(self._tokens(source), tree, self._pieces(tree)) for tree in trees]

    def _pieces(self, tree: Tree) -> list[Piece]:
        pieces = set_type(generate(tree))
        if not self._is_simplified:
            return pieces
        texts = simplify_pieces([piece.text for piece in pieces])
        return [Piece(text, p.start, p.end) for text, p in zip(texts, pieces, strict=True)]

    def _read(self, source: str) -> list[Token]:
        tokens, lattice = self._pair.builder.build(source)
        names, features = self._pair.grammar.names, self._pair.grammar.features
        best: dict[int, Word] = {}
        for arc in sorted(lattice.arcs, key=lambda arc: arc.weight):
            if arc.end == arc.start + 1 or arc.word.place == "figure":
                best |= dict.fromkeys(range(arc.start, arc.end), arc.word)
        found = []
        for at, token in enumerate(tokens):
            kind, word = _KINDS.get(token.kind, "figure"), best.get(at)
            category = names[word.symbol] if word else ""
            meanings = self._pair.translations(token.word)
            stem = token.word
            # A participle's pattern must not change the verb's other forms.
            if word and "form=part" in features.describe(word.features):
                category = "participle"
            if word and word.place == "figure" and kind == "content":
                kind = "figure"
            elif category in _FUNCTION:
                kind = "function"
            elif kind == "content" and (not word or word.place.startswith("unknown")):
                kind, meanings = "unknown", [*meanings, token.text]
            elif word and category in ("n", "v", "adj"):
                stem = word.lemma
            meanings = simplify_pieces(meanings) if self._is_simplified else meanings
            found.append(Token(token.word, stem, kind, tuple(meanings), category == "v"))
        return found


@cache
def _contractions() -> dict[tuple[str, ...], str]:
    rows = read_table("portuguese/contractions", 2)
    return {tuple(row[1].split()): row[0] for row in reversed(rows)}
