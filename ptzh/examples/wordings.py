"""The Chinese that might translate a word, folded, and what the lexicon leaves of a pair."""

import re
from functools import lru_cache

from libtct.cooccurrence import Leftover
from ptzh.chinese.numerals import spell
from ptzh.chinese.script import to_simplified
from ptzh.examples.chinese import HAN, fold
from ptzh.examples.cues import CUES
from ptzh.examples.portuguese import content_key
from ptzh.pair import load_pair
from ptzh.portuguese.tokens import tokenise

__all__ = ["figure_wordings", "in_both_scripts", "leftover", "word_key", "wordings"]

_FULL_WORDS = re.compile(f"(?:(?![{''.join(CUES['particle'])}])[{HAN}])+")
_DIGITS = re.compile("[0-9]{1,12}")
_DIGIT_BY_DIGIT = str.maketrans({str(digit): spell(digit) for digit in range(10)})
_SYNONYMS = {row.split(",")[0]: row.split(",")[1:] for row in CUES["synonym"]}
_LONGEST_TERM = 7


@lru_cache(maxsize=50_000)
def wordings(word: str) -> tuple[str, ...]:
    texts = load_pair().translations(word) if word.strip() else []
    return tuple(dict.fromkeys(folded for text in texts for folded in in_both_scripts(text)))


@lru_cache(maxsize=50_000)
def in_both_scripts(text: str) -> tuple[str, ...]:
    """With its usual synonyms."""
    return tuple(
        dict.fromkeys((fold(text), fold(to_simplified(text)), *_SYNONYMS.get(fold(text), ())))
    )


def figure_wordings(text: str) -> list[str]:
    """A figure with and without separators, spelt out, and digit by digit as a year is."""
    bare = text.replace(",", "")
    spelt = _DIGITS.sub(lambda digits: spell(int(digits[0])), bare)
    grouped = _DIGITS.sub(lambda digits: f"{int(digits[0]):,}", bare)
    texts = text, bare, grouped, grouped.replace(",", " "), spelt, bare.translate(_DIGIT_BY_DIGIT)
    return list(dict.fromkeys(map(fold, texts)))


def word_key(word: str) -> str:
    """What co-occurrence counts a word as. It needs no lexicon, so it outlasts a language pack."""
    return word.lower().removesuffix("s")


def leftover(source: str, target: str) -> Leftover:
    """The words and the Chinese that the lexicon does not pair, found without a parse."""
    text, tokens = fold(target), tokenise(source)
    lexicon = load_pair().lexicon
    forms = [lexicon.form(token.word) for token in tokens]
    words, found, done = [], [], 0
    for at, token in enumerate(tokens):
        if at < done or token.whole:
            continue
        phrases = [(at + 1, token.word)] if content_key(token.word) else []
        key, form = forms[at].key, forms[at]
        for end in range(at + 1, min(at + _LONGEST_TERM, len(tokens))):
            key += " " + forms[end].key
            if not (form.continues and (longer := lexicon.term(key))):
                break
            form = longer
            phrases.append((end + 1, key))
        present = [(end, len(w), w) for end, own in phrases for w in wordings(own) if w in text]
        if present:
            done, _, wording = max(present)
            found.append(wording)
        elif content_key(token.word):
            words.append(word_key(token.text))
    for wording in sorted(found, key=len, reverse=True):
        text = text.replace(wording, " ", 1)
    return words, _FULL_WORDS.findall(text)
