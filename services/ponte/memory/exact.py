"""Stored translations of a whole sentence, and whether the user's terms let them stand."""

from collections.abc import Sequence

from libcsg.patterns import Patterns
from libcsg.short_form import Pattern
from ponte.memory.entries import Entry
from ptzh.chinese.script import script_of, to_simplified, to_traditional
from ptzh.examples.chinese import fold
from ptzh.pair import Pair
from ptzh.portuguese.tokens import tokenise

__all__ = ["candidates", "holds", "may_overrule", "ranked"]


def ranked(entries: Sequence[Entry], script: str, stored_in: str = "") -> list[tuple[str, str]]:
    """The id and text of each: the newest first, but any in the other script last, converted."""
    own, converted = [], []
    for entry in entries:
        if (stored_in or script_of(entry.target)) in (None, script):
            own.append((entry.id, entry.target))
        else:
            convert = to_simplified if script == "zh-Hans" else to_traditional
            converted.append((entry.id, convert(entry.target)))
    return own + converted


def holds(translation: str, term: str) -> bool:
    folded = fold(translation)
    return fold(term) in folded or fold(to_simplified(term)) in folded


def candidates(pair: Pair, patterns: Patterns, sentence: str) -> list[Pattern]:
    """Those that have all their words in the sentence. Only a parse can tell which apply."""
    keys: dict[str, list[int]] = {}
    for token in tokenise(sentence):
        form = pair.lexicon.form(token.word)
        lemmas = [reading.word.lemma for reading in form.readings]
        for key in (token.word, *form.keys, *form.lemmas, *lemmas, *patterns.relatives(form.key)):
            keys[key] = []
    whole = patterns.sentence(sentence)
    return patterns.candidates(keys) + ([whole] if whole else [])


def may_overrule(pair: Pair, sets: Sequence[Patterns], sentence: str, translation: str) -> bool:
    """False only if no term or pattern could ask for words that the translation lacks."""
    return any(
        isinstance(text, str) and not holds(translation, text)
        for patterns in sets
        for pattern in candidates(pair, patterns, sentence)
        for text in pattern.target
    )
