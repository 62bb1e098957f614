"""Stored translations of a whole sentence, and whether the user's terms let them stand."""

from collections.abc import Sequence

from libcsg.patterns import Patterns
from libcsg.short_form import Pattern
from libtct.example import Example
from libtct.intervals import first, runs
from ponte.memory.entries import Entry
from ptzh.chinese.script import script_of, to_simplified, to_traditional
from ptzh.examples.chinese import fold
from ptzh.pair import Pair
from ptzh.portuguese.tokens import tokenise

__all__ = ["alignment", "candidates", "holds", "may_overrule", "ranked"]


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


def alignment(example: Example, sentence: str, translation: str) -> list[list[int]]:
    """From the stored tree, with no parse; empty unless that is the tree of this very pair."""
    tokens = tokenise(sentence)
    if len(tokens) != len(example.source.keys) or fold(translation) != fold(example.target):
        return []
    rows = [
        [tokens[first(words)].start, tokens[words.bit_length() - 1].end, start, end]
        for words, characters in example.units
        if words
        for start, end in runs(characters)
    ]
    # Markup would be lost from any word that has no row, so a partial alignment is worse than none.
    return [] if example.vague else sorted(rows, key=lambda row: row[2])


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
