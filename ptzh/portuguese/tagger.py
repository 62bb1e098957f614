"""Part-of-speech probabilities for Portuguese tokens, by maximum entropy.

Each token is scored from the words around it and not from their tags, so that one wrong choice
does not spread, and the parser stays free to choose.
"""

from functools import cache
from typing import Final

from ptzh.maxent.model import EDGE, WEIGHTS, Model, join, key, load
from ptzh.portuguese.tokens import Token

__all__ = ["TAGS", "Tagger", "features", "form_of", "tag_scores"]

TAGS: Final = (
    "ADJ ADP ADV AUX CCONJ DET INTJ NOUN NUM PART PRON PROPN PUNCT SCONJ SYM VERB X".split()
)
_CACHED_WORDS: Final = 20_000
_LONGEST_FORM: Final = 40
# A word's case. OPENING is a capital that starts the sentence; in a HEADING case tells nothing.
_LOWER: Final = 0
_CAPITAL: Final = 1
_CAPITALS: Final = 2
_OPENING: Final = 3
_HEADING: Final = 4


class _Word:
    """What the features know of a token, whatever its neighbours.

    `group` is the tags that the word had in training, or else its ending. Each template is told
    from the others by the number joined to it.
    """

    def __init__(self, text: str, whole: str, case: int, known: dict[str, str]) -> None:
        group = known.get(text) or "?" + (text[-2:] if case in (_LOWER, _HEADING) else "")
        if case != _LOWER and "^" + text in known:
            group += "^"
        if case in (_CAPITAL, _CAPITALS):
            group += "C"
        self.text = text
        self.whole = whole
        self.case = case
        self.form = key(text)
        self.group = key(group)
        self.last_letter = key(text[-1:])
        self.last_letters = key(text[-3:])
        # The summed weights of `features(offset)`, for offsets -2 to 2.
        self.totals = (0, 0, 0, 0, 0)

    def features(self, offset: int) -> list[int]:
        """The features that this word gives the token from which it is `offset` away."""
        if offset == 0:
            return self._own_features()
        template = 100 + 10 * offset
        found = [join(template, self.form), join(template + 1, self.group)]
        if offset == 1 or offset == -1:
            found.append(join(template + 2, self.last_letter))
            found.append(join(template + 3, self.last_letters))
            found.append(join(template + 4, self.case))
        return found

    def _own_features(self) -> list[int]:
        text, case = self.text, self.case
        found = [
            join(20, self.form),
            join(21, self.group),
            join(22, case),
            join(join(23, case), self.group),
            join(join(24, case), key(text[-2:])),
            join(25, 4 * min(len(text), 9) + 2 * int("-" in text[1:]) + int("." in text)),
        ]
        if self.whole:
            found.append(join(join(26, key(self.whole)), self.form))
        if case != _LOWER:
            found.append(join(join(27, case), self.form))
        suffix, prefix = 28, 29
        for size in range(1, min(7, len(text))):
            suffix = join(join(suffix, ord(text[-size])), 0)
            prefix = join(join(prefix, ord(text[size - 1])), 0)
            if size < 6:
                found.append(suffix)
            if size > 1:
                found.append(prefix)
        return found


def _joint_features(words: list[_Word], at: int) -> list[int]:
    far_before, before, word = words[at - 2], words[at - 1], words[at]
    after, far_after = words[at + 1], words[at + 2]
    return [
        join(join(1, before.form), word.form),
        join(join(2, word.form), after.form),
        join(join(3, before.form), word.group),
        join(join(4, word.group), after.form),
        join(join(5, before.group), word.form),
        join(join(6, word.form), after.group),
        join(join(7, before.group), word.group),
        join(join(8, word.group), after.group),
        join(join(join(9, far_before.group), before.group), word.group),
        join(join(join(10, word.group), after.group), far_after.group),
        join(11, 125 * far_before.case + 25 * before.case + 5 * word.case + after.case),
    ]


def form_of(token: Token) -> str:
    """The token as the model knows it: figures and the like only by their kind."""
    if token.kind == "word" or token.kind == "punct" or token.kind == "symbol":
        return token.word[-_LONGEST_FORM:]
    return f"<{token.kind}>"


def _cases(tokens: list[Token], heading: bool) -> list[int]:
    cases: list[int] = []
    opening = True
    for token in tokens:
        if token.kind != "word":
            cases.append(_LOWER)
            continue
        if heading:
            cases.append(_HEADING)
        elif not token.text[0].isupper():
            cases.append(_LOWER)
        elif len(token.text) > 1 and token.text.isupper():
            cases.append(_CAPITALS)
        else:
            cases.append(_OPENING if opening else _CAPITAL)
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


def features(tokens: list[Token], known: dict[str, str], heading: bool) -> list[list[int]]:
    """Every feature of every token, for training. `heading` hides the case of the text."""
    edge = _Word(EDGE, "", _LOWER, known)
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
        self._by_case: list[dict[str, _Word]] = [{} for _ in range(_HEADING + 1)]
        self._edge = self._word(EDGE, "", _LOWER)

    def _word(self, form: str, whole: str, case: int) -> _Word:
        met = self._by_case[case]
        name = f"{whole} {form}" if whole else form
        word = met.get(name)
        if word is None:
            model = self._model
            word = _Word(form, whole, case, model.words)
            word.totals = (
                model.total(word.features(-2)),
                model.total(word.features(-1)),
                model.total(word.features(0)),
                model.total(word.features(1)),
                model.total(word.features(2)),
            )
            if len(met) >= _CACHED_WORDS:
                met.clear()
            met[name] = word
        return word

    def scores(self, tokens: list[Token]) -> list[list[float]]:
        cases = _cases(tokens, _is_heading(tokens))
        words = [self._edge, self._edge]
        for at, token in enumerate(tokens):
            words.append(self._word(form_of(token), token.whole, cases[at]))
        words += [self._edge, self._edge]
        scores: list[list[float]] = []
        for at in range(2, len(words) - 2):
            total = self._model.total(_joint_features(words, at)) + words[at].totals[2]
            total += words[at - 2].totals[0] + words[at - 1].totals[1]
            total += words[at + 1].totals[3] + words[at + 2].totals[4]
            scores.append(self._model.log_probabilities(total))
        return scores


@cache
def _shipped() -> Tagger:
    return Tagger(load(WEIGHTS / "portuguese-tags.gz"))


def tag_scores(tokens: list[Token]) -> list[list[float]]:
    """For each token, the log probability of each tag in `TAGS`."""
    return _shipped().scores(tokens)
