"""Part-of-speech probabilities for Portuguese tokens, by maximum entropy.

Each token is scored from the words around it and not from their tags, so that one wrong choice
does not spread, and the parser stays free to choose.
"""

from functools import cache
from typing import Final

from ptzh.maxent.model import EDGE, WEIGHTS, Model, load
from ptzh.portuguese.tokens import Token

__all__ = ["TAGS", "Tagger", "features", "form_of", "tag_scores"]

TAGS: Final = (
    "ADJ ADP ADV AUX CCONJ DET INTJ NOUN NUM PART PRON PROPN PUNCT SCONJ SYM VERB X".split()
)
_CACHED_WORDS: Final = 30_000
_LONGEST_FORM: Final = 40


class _Word:
    """What the features know of a token, whatever its neighbours.

    `case` is l for lower case, c for a capital, u for all capitals, f for a capital that opens
    the sentence, and h in a heading, where case tells nothing. `group` is the tags that the word
    had in training, or else its ending.
    """

    def __init__(self, form: str, whole: str, case: str, known: dict[str, str]) -> None:
        self.form = form
        self.whole = whole
        self.case = case
        self.group = known.get(form) or "?" + (form[-2:] if case in "lh" else "")
        if case != "l" and "^" + form in known:
            self.group += "^"
        if case in "cu":
            self.group += "C"
        # The summed weights of `features(offset)`, for offsets -2 to 2.
        self.totals: list[int] = []

    def features(self, offset: int) -> list[str]:
        """The features that this word gives the token from which it is `offset` away."""
        form, case, group = self.form, self.case, self.group
        found = [f"{offset}w {form}", f"{offset}g {group}"]
        if offset == 1 or offset == -1:
            found += [f"{offset}s {form[-3:]}", f"{offset}s {form[-1:]}", f"{offset}c {case}"]
        if offset == 0:
            found += [f"s {form[-size:]}" for size in range(1, min(6, len(form)))]
            found += [f"p {form[:size]}" for size in range(2, min(7, len(form)))]
            found += ["bias", f"c {case}", f"cg {case} {group}", f"cs {case} {form[-2:]}"]
            found.append(f"n {min(len(form), 9)} {'-' in form[1:]} {'.' in form}")
            if self.whole:
                found.append(f"j {self.whole} {form}")
            if case != "l":
                found.append(f"cw {case} {form}")
        return found


def _joint_features(words: list[_Word], at: int) -> list[str]:
    before, word, after = words[at - 1], words[at], words[at + 1]
    return [
        f"a {before.form} {word.form}",
        f"b {word.form} {after.form}",
        f"d {before.form} {word.group}",
        f"e {word.group} {after.form}",
        f"f {before.group} {word.form}",
        f"g {word.form} {after.group}",
        f"h {before.group} {word.group}",
        f"i {word.group} {after.group}",
        f"k {words[at - 2].group} {before.group} {word.group}",
        f"l {word.group} {after.group} {words[at + 2].group}",
        f"m {before.case}{word.case}{after.case}{words[at - 2].case}",
    ]


def form_of(token: Token) -> str:
    """The token as the model knows it: figures and the like only by their kind."""
    if token.kind == "word" or token.kind == "punct" or token.kind == "symbol":
        return token.word[-_LONGEST_FORM:]
    return f"<{token.kind}>"


def _cases(tokens: list[Token], heading: bool) -> list[str]:
    cases: list[str] = []
    opening = True
    for token in tokens:
        if token.kind != "word":
            cases.append("l")
            continue
        if heading:
            cases.append("h")
        elif not token.text[0].isupper():
            cases.append("l")
        elif len(token.text) > 1 and token.text.isupper():
            cases.append("u")
        else:
            cases.append("f" if opening else "c")
        opening = False
    return cases


def _is_heading(tokens: list[Token]) -> bool:
    """Whether the text is in capitals or Title Case, where only short words are in lower case."""
    capitals = 0
    for token in tokens:
        if token.kind == "word":
            if token.text[0].isupper():
                capitals += 1
            elif len(token.text) > 4 or (capitals < 2 and len(token.text) > 3):
                return False
    return capitals > 1


def features(tokens: list[Token], known: dict[str, str], heading: bool) -> list[list[str]]:
    """Every feature of every token, for training. `heading` hides the case of the text."""
    edge = _Word(EDGE, "", "l", known)
    words = [edge, edge]
    for token, case in zip(tokens, _cases(tokens, heading or _is_heading(tokens)), strict=True):
        words.append(_Word(form_of(token), token.whole, case, known))
    words += [edge, edge]
    return [
        [feature for offset in range(-2, 3) for feature in words[at + offset].features(offset)]
        + _joint_features(words, at)
        for at in range(2, len(words) - 2)
    ]


class Tagger:
    def __init__(self, model: Model) -> None:
        self._model = model
        self._cache: dict[str, _Word] = {}
        self._edge = self._word(EDGE, "", "l")

    def _word(self, form: str, whole: str, case: str) -> _Word:
        key = f"{case}{whole} {form}"
        word = self._cache.get(key)
        if word is None:
            word = _Word(form, whole, case, self._model.words)
            word.totals = [self._model.total(word.features(offset)) for offset in range(-2, 3)]
            if len(self._cache) >= _CACHED_WORDS:
                self._cache.clear()
            self._cache[key] = word
        return word

    def scores(self, tokens: list[Token]) -> list[list[float]]:
        cases = _cases(tokens, _is_heading(tokens))
        words = [self._edge, self._edge]
        for at, token in enumerate(tokens):
            words.append(self._word(form_of(token), token.whole, cases[at]))
        words += [self._edge, self._edge]
        scores: list[list[float]] = []
        for at in range(2, len(words) - 2):
            total = self._model.total(_joint_features(words, at))
            for place in range(5):
                total += words[at + place - 2].totals[place]
            scores.append(self._model.log_probabilities(total))
        return scores


@cache
def _shipped() -> Tagger:
    return Tagger(load(WEIGHTS / "portuguese-tags.gz"))


def tag_scores(tokens: list[Token]) -> list[list[float]]:
    """For each token, the log probability of each tag in `TAGS`."""
    return _shipped().scores(tokens)
