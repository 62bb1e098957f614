"""Keys under which the spellings of one word meet."""

import re
import unicodedata
from typing import Final

from ptzh.tables import read_table

__all__ = ["fold", "unaccented"]

_ROWS: Final = read_table("portuguese/spellings", 2)
_WORTH_TRYING: Final = re.compile("|".join(pattern for pattern, mark in _ROWS if mark == "?"))
_RULES: Final = [row for row in _ROWS if row[1] != "?"]
_VARYING: Final = re.compile("|".join(f"({pattern})" for pattern, _ in _RULES))
_ACCENTS: Final = re.compile("[\u0300-\u036f]")

_CACHED: Final = 20_000
_LONGEST_CACHED: Final = 40
_FOLDED: Final[dict[str, str]] = {}


def fold(word: str) -> str:
    """One key for a word's pre-1990, 1990 and Brazilian spellings.

    Different words may share a key (facto and fato), so try the exact spelling first.
    """
    word = word.lower()
    folded = _FOLDED.get(word)
    if folded is None:
        folded = _VARYING.sub(_replacement, word) if _WORTH_TRYING.search(word) else word
        if len(_FOLDED) >= _CACHED:
            _FOLDED.clear()
        if len(word) <= _LONGEST_CACHED:
            _FOLDED[word] = folded
    return folded


def _replacement(match: re.Match[str]) -> str:
    replacement = _RULES[(match.lastindex or 1) - 1][1]
    return match.group() if replacement == "=" else replacement


def unaccented(word: str) -> str:
    """The word without accents or cedillas."""
    if word.isascii():
        return word
    return unicodedata.normalize("NFC", _ACCENTS.sub("", unicodedata.normalize("NFD", word)))
