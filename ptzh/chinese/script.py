"""Conversion between Macau's Traditional Chinese and the mainland's Simplified."""

import re
from collections import Counter
from collections.abc import Callable
from functools import cache, lru_cache
from typing import Final, Literal

from ptzh.tables import read_table

__all__ = [
    "script_of",
    "simplified_characters",
    "simplify_pieces",
    "to_simplified",
    "to_traditional",
]

_WORDS: Final = {row[0]: row[1] or row[0] for row in read_table("chinese/mainland-words", 2)}
_WORD: Final = re.compile("|".join(sorted(_WORDS, key=len, reverse=True)))
_MACAU_FORMS: Final = str.maketrans(
    {other: row[1] for row in read_table("chinese/macau-characters", 2) for other in row[0].split()}
)
# OpenCC sees only Chinese, since it cannot take every string: a NUL or a lone surrogate.
_HAN: Final = re.compile("[\u3400-\u9fff\uf900-\ufaff\U00020000-\U0003ffff]+")
_INNER_QUOTES: Final = re.compile("‘([^‘’]{0,200}[\u3400-\u9fff][^‘’]{0,20})’")
# Simplified by the standards, but printed in Macau too: 厘米, 恒生, and the surname 涂.
_SHARED: Final = "厘恒涂"
_LAST_COMMON: Final = {"gb2312": b"\xd7\xf9", "big5": b"\xc6\x7e"}


@cache
def _converter(profile: str) -> Callable[[str], str]:
    import opencc

    convert: Callable[[str], str] = opencc.OpenCC(profile).convert
    return convert


def _convert(text: str, profile: str) -> str:
    return _HAN.sub(lambda run: _converter(profile)(run.group()), text)


def simplified_characters(text: str) -> str:
    """Simplified characters for Traditional ones, with every word left as it is."""
    return _convert(text, "t2s")


def to_simplified(text: str) -> str:
    """Simplified characters, with the mainland's words and quotation marks."""
    return simplified_characters(_WORD.sub(lambda word: _WORDS[word.group()], text))


@lru_cache(maxsize=50_000)
def _simplify_piece(piece: str) -> str:
    return to_simplified(piece)


def simplify_pieces(pieces: list[str]) -> list[str]:
    """Each piece of a sentence in Simplified. No word is read across two pieces (的, 士兵)."""
    return [_simplify_piece(piece) if len(piece) < 32 else to_simplified(piece) for piece in pieces]


def to_traditional(text: str) -> str:
    """Traditional characters in Macau's forms, with corner quotation marks."""
    return _INNER_QUOTES.sub(r"『\1』", _convert(text, "s2t").translate(_MACAU_FORMS))


def script_of(text: str) -> Literal["zh-Hant", "zh-Hans"] | None:
    """The script that more of the characters belong to alone, or None if nothing tells."""
    counts = Counter("".join(_HAN.findall(text)))
    balance = sum([_leaning(character) * count for character, count in counts.items()])
    if balance == 0:
        return None
    return "zh-Hant" if balance > 0 else "zh-Hans"


@cache
def _leaning(character: str) -> int:
    """1 if only Traditional has the character, -1 if only Simplified does, else 0."""
    if character in _SHARED:
        return 0
    # OpenCC alone would count 里 and 台 as Simplified; the national character sets know better.
    if not _is_common(character, "gb2312") and simplified_characters(character) != character:
        return 1
    if not _is_common(character, "big5") and to_traditional(character) != character:
        return -1
    return 0


def _is_common(character: str, encoding: str) -> bool:
    """Whether it is in the set's first level. The second has the other script's 後 or 价."""
    return b"" < character.encode(encoding, "ignore") <= _LAST_COMMON[encoding]
