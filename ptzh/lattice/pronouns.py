"""Move object pronouns after their main verbs, so that the grammar needs one order alone."""

from typing import Final

from ptzh.lexicon.readings import Lexicon
from ptzh.portuguese.tagger import TAGS
from ptzh.portuguese.tokens import Token
from ptzh.tables import read_lists

_CUES: Final = read_lists("portuguese/cues")
_PROCLITICS: Final = frozenset(_CUES["proclitic"])
_ARTICLES: Final = frozenset(_CUES["article-proclitic"])
_NEGATIONS: Final = frozenset(_CUES["negation"])
_CLAUSAL: Final = frozenset(_CUES["subjunctive"])
_AUXILIARIES: Final = frozenset(_CUES["auxiliary"])
_INFINITIVES: Final = tuple(_CUES["infinitive"])
_NON_FINITE: Final = ("inf", "part", "ger")
_PRON: Final = TAGS.index("PRON")
_VERB: Final = TAGS.index("VERB")
_AUX: Final = TAGS.index("AUX")
_LIKELY: Final = -0.7


def move_pronouns(tokens: list[Token], scores: list[list[float]], lexicon: Lexicon) -> None:
    """`scores` has the tagger's for each token, and is kept in step."""
    mover = _Mover(tokens, scores, lexicon)
    at = 0
    while at < len(tokens) - 1:
        at = mover.step(at) + 1


class _Mover:
    def __init__(self, tokens: list[Token], scores: list[list[float]], lexicon: Lexicon) -> None:
        self.tokens = tokens
        self.scores = scores
        self.lexicon = lexicon

    def step(self, at: int) -> int:
        """Move the token if it is a pronoun out of place, and say where the work has reached."""
        token = self.tokens[at]
        word = token.word
        if word[0] == "-":
            if at and self._is_chain(at - 1, at + 1):
                self._swap(at)
        elif self._precedes_negation(at):
            self._swap(at)
        elif token.whole == "nos" and word == "os" and self._is_only_verb(at + 1):
            del self.tokens[at - 1], self.scores[at - 1]
            self._postpose(at - 1, "nos")
            return at - 1
        elif self._is_proclitic(at):
            self._postpose(at, word)
        return at

    def _swap(self, at: int) -> None:
        tokens, scores = self.tokens, self.scores
        tokens[at], tokens[at + 1] = tokens[at + 1], tokens[at]
        scores[at], scores[at + 1] = scores[at + 1], scores[at]

    def _postpose(self, at: int, word: str) -> None:
        token = self.tokens[at]
        self.tokens[at] = Token(token.start, token.end, token.text, "-" + word, "word")
        self.scores[at] = [0.0] * len(TAGS)
        self._swap(at)

    def _is_pronoun(self, at: int) -> bool:
        return self.scores[at][_PRON] > _LIKELY

    def _is_only_verb(self, at: int) -> bool:
        readings = self.lexicon.form(self.tokens[at].word).readings
        return bool(readings) and all(r.kind == "v" or r.kind == "sfut" for r in readings)

    def _is_chain(self, first: int, second: int) -> bool:
        """Whether an auxiliary or a modal is followed by its main verb."""
        if second >= len(self.tokens):
            return False
        if _AUXILIARIES.isdisjoint(self.lexicon.form(self.tokens[first].word).lemmas):
            return False
        verbs = self.lexicon.form(self.tokens[second].word).verbs
        return any(tag.startswith(_NON_FINITE) for _, tags in verbs for tag in tags)

    def _precedes_negation(self, at: int) -> bool:
        """Legal prose writes `que se não aplica` for `que não se aplica`."""
        if self.tokens[at + 1].word not in _NEGATIONS or at == 0:
            return False
        word = self.tokens[at].word
        clausal = self._is_pronoun(at) or self.tokens[at - 1].word in _CLAUSAL
        return word in _PROCLITICS or (word == "se" and clausal)

    def _is_proclitic(self, at: int) -> bool:
        token, following = self.tokens[at], self.tokens[at + 1]
        if token.word in _PROCLITICS:
            return len(self.lexicon.form(following.word).verbs) > 0
        if token.word == "se":
            # `se` may be a conjunction, so the grammar reads it in place, unless it must climb.
            return self._is_pronoun(at) and self._is_chain(at + 1, at + 2)
        if token.word not in _ARTICLES or token.whole:
            return False
        if self._is_only_verb(at + 1):
            if not following.word.endswith(_INFINITIVES):
                return True
            # An infinitive may follow the preposition `a`, or be a noun: `o cair da noite`.
            is_noun = at + 2 < len(self.tokens) and self.tokens[at + 2].word == "de"
            if token.word != "a" and not is_noun:
                return True
        scores = self.scores[at + 1]
        kinds = [reading.kind for reading in self.lexicon.form(following.word).readings]
        verbal = max(scores[_VERB], scores[_AUX]) > _LIKELY and ("v" in kinds or "sfut" in kinds)
        return verbal and self._is_pronoun(at)
