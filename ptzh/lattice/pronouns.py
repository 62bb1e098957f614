"""Move object pronouns after their verbs, so that the grammar needs one order alone."""

from typing import Final

from ptzh.lexicon.readings import Lexicon
from ptzh.portuguese.tagger import TAGS
from ptzh.portuguese.tokens import Token
from ptzh.tables import read_lists

_CUES: Final = read_lists("portuguese/cues")
_PROCLITICS: Final = frozenset(_CUES["proclitic"])
_ARTICLES: Final = frozenset(_CUES["article-proclitic"])
_NEGATIONS: Final = frozenset(_CUES["negation"])
_REFLEXIVE: Final = frozenset(_CUES["reflexive"])
_CLAUSAL: Final = frozenset(_CUES["subjunctive"])
_INFINITIVES: Final = tuple(_CUES["infinitive"])
_PRON: Final = TAGS.index("PRON")
_VERB: Final = TAGS.index("VERB")
_AUX: Final = TAGS.index("AUX")
_LIKELY: Final = -0.7


def _only_verb(lexicon: Lexicon, token: Token) -> bool:
    readings = lexicon.form(token.word).readings
    return bool(readings) and all(r.kind == "v" or r.kind == "sfut" for r in readings)


def _precedes_negation(tokens: list[Token], at: int, is_pronoun: bool) -> bool:
    """Legal prose writes `que se não aplica` for `que não se aplica`."""
    if tokens[at + 1].word not in _NEGATIONS or at == 0:
        return False
    word = tokens[at].word
    return word in _PROCLITICS or (
        "-" + word in _REFLEXIVE and (is_pronoun or tokens[at - 1].word in _CLAUSAL)
    )


def move_pronouns(tokens: list[Token], scores: list[list[float]], lexicon: Lexicon) -> None:
    at = 0
    while at < len(tokens) - 1:
        token = tokens[at]
        word = token.word
        moved = ""
        if _precedes_negation(tokens, at, scores[at][_PRON] > _LIKELY):
            tokens[at], tokens[at + 1] = tokens[at + 1], token
            scores[at], scores[at + 1] = scores[at + 1], scores[at]
        elif word in _PROCLITICS:
            moved = word if lexicon.form(tokens[at + 1].word).verbs else ""
        elif word == "os" and token.whole == "nos":
            if _only_verb(lexicon, tokens[at + 1]):
                at -= 1
                del tokens[at], scores[at]
                moved = "nos"
        elif word in _ARTICLES and not token.whole and scores[at][_PRON] > _LIKELY:
            verbal = max(scores[at + 1][_VERB], scores[at + 1][_AUX]) > _LIKELY
            kinds = [reading.kind for reading in lexicon.form(tokens[at + 1].word).readings]
            moved = word if verbal and ("v" in kinds or "sfut" in kinds) else ""
        elif word in _ARTICLES and not token.whole and _only_verb(lexicon, tokens[at + 1]):
            moved = "" if tokens[at + 1].word.endswith(_INFINITIVES) else word
        if moved:
            tokens[at] = tokens[at + 1]
            tokens[at + 1] = Token(token.start, token.end, token.text, "-" + moved, "word")
            scores[at], scores[at + 1] = scores[at + 1], [0.0] * len(TAGS)
            at += 1
        at += 1
