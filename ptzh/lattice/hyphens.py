"""Cut apart words that a hyphen joins only as punctuation, as in headings."""

from ptzh.lattice.guesses import Guesser
from ptzh.lexicon.readings import LOWER, Lexicon
from ptzh.portuguese.spelling import fold
from ptzh.portuguese.tokens import Token, tokenise


def cut_hyphens(tokens: list[Token], lexicon: Lexicon, guesser: Guesser) -> list[Token]:
    cut: list[Token] = []
    for token in tokens:
        if "-" in token.text and _is_chain(token, cut[-1].word if cut else "", lexicon, guesser):
            for part in tokenise(token.text.replace("-", "–")):
                part.start += token.start
                part.end += token.start
                cut.append(part)
        else:
            cut.append(token)
    return cut


def _is_chain(token: Token, before: str, lexicon: Lexicon, guesser: Guesser) -> bool:
    word = token.word
    if token.kind != "word" or lexicon.term(f"{fold(before)} {fold(word)}") is not None:
        return False
    if word != token.text.lower() or lexicon.form(word).readings or guesser.derived(word):
        return False
    parts = [lexicon.form(part).readings for part in word.split("-")]
    return len(word) > 9 and all(any(r.case == LOWER for r in own) for own in parts)
