"""The features of the Chinese segmenter, tagger and name recogniser (section 5 of the paper).

The previous label, the paper's T-1, is the model's transition weight. All text here is folded to
Simplified characters, so that one model serves both scripts. Each template is told from the
others by the number joined to it.
"""

import re
from functools import lru_cache
from typing import Final

from ptzh.chinese.script import simplified_characters
from ptzh.maxent.model import EDGE, join, key

__all__ = ["boundary_features", "fold", "name_features", "tag_features", "units"]

# A run of letters or a figure is never cut, so it counts as one character.
_UNIT: Final = re.compile(r"[A-Za-zÀ-ÖØ-öø-ɏＡ-Ｚａ-ｚ]+|\d+(?:[.,]\d+)*%?|\S")
_NUMERALS: Final = "〇零一二两三四五六七八九十百千万亿"
_LONGEST_WORD: Final = 5


def units(text: str) -> list[tuple[int, int]]:
    """The spans of the characters to label."""
    return [match.span() for match in _UNIT.finditer(text)]


@lru_cache(maxsize=30_000)
def _fold_character(character: str) -> str:
    if character.isdecimal():
        return "0"
    if character.isalpha() and (character < "\u0250" or "Ａ" <= character <= "ｚ"):
        return "A"
    # Alone, a character converts the same way whichever script its neighbours are in.
    return simplified_characters(character).translate(_SAME)[0]


_SAME: Final = str.maketrans("著「」『』,;:?!()", "着“”‘’，；：？！（）")


def fold(text: str) -> str:
    """One character for each unit: Simplified, with 0 for a figure and A for Latin letters."""
    return "".join([_fold_character(unit[0]) for unit in _UNIT.findall(text)])


def _kind(character: str) -> int:
    """A figure, Latin letters, a Chinese numeral, another letter, or a sign: 0 to 4."""
    if character == "0":
        return 0
    if character == "A":
        return 1
    if character in _NUMERALS:
        return 2
    return 3 if character.isalpha() else 4


def boundary_features(text: str, known: dict[str, str]) -> list[list[int]]:
    """For each character of folded text: its neighbours, and the known words around it."""
    size = len(text)
    # The lengths of the longest known words at each character, with a spare zero for the edges.
    starting, inside, ending = [0] * (size + 1), [0] * size, [0] * (size + 1)
    context = [0] * size
    for length in range(2, _LONGEST_WORD + 1):
        for start in range(size - length + 1):
            word = text[start : start + length]
            if word in known:
                starting[start] = ending[start + length - 1] = length
                for at in range(start, start + length):
                    context[at] = key(word)
                    if start < at < start + length - 1:
                        inside[at] = length
    padded = "\x02\x02" + text + "\x03\x03"
    codes = [ord(character) for character in padded]
    kinds = [_kind(character) for character in padded]
    rows: list[list[int]] = []
    for at in range(size):
        far_before, before, here = codes[at], codes[at + 1], codes[at + 2]
        after, far_after = codes[at + 3], codes[at + 4]
        matches = 100 * starting[at] + 10 * inside[at] + ending[at]
        rows.append(
            [
                join(1, far_before),
                join(2, before),
                join(3, here),
                join(4, after),
                join(5, far_after),
                join(join(6, far_before), before),
                join(join(7, before), here),
                join(join(8, here), after),
                join(join(9, after), far_after),
                join(join(10, before), after),
                join(join(11, context[at]), here),  # the paper's WC0
                join(12, matches),
                join(join(13, matches), here),
                join(14, 100 * kinds[at + 1] + 10 * kinds[at + 2] + kinds[at + 3]),
                join(15, 2 * int(here == before) + int(here == far_before)),
                join(16, 100 * matches + 10 * ending[at - 1] + starting[at + 1]),
            ]
        )
    return rows


def tag_features(words: list[str], known: dict[str, str]) -> list[list[int]]:
    """For each folded word: its neighbours, its characters, and its class in the dictionary."""
    padded = [EDGE, EDGE, *words, EDGE, EDGE]
    forms = [key(word) for word in padded]
    groups = [key(known.get(word, "?")) for word in padded]
    rows: list[list[int]] = []
    for at in range(2, len(padded) - 2):
        before, form, after = forms[at - 1], forms[at], forms[at + 1]
        previous, word, following = padded[at - 1], padded[at], padded[at + 1]
        group = groups[at]
        length = min(len(word), 4)
        row = [
            join(1, forms[at - 2]),
            join(2, before),
            join(3, form),
            join(4, after),
            join(5, forms[at + 2]),
            join(join(6, before), form),
            join(join(7, form), after),
            join(join(8, before), after),
            join(9, ord(word[0])),
            join(10, ord(word[-1])),
            join(11, 100 * length + 10 * _kind(word[0]) + _kind(word[-1])),
            join(12, group),
            join(13, groups[at - 1]),
            join(14, groups[at + 1]),
            join(join(15, group), length),
            join(join(16, group), after),
            join(join(17, before), group),
            join(join(18, form), groups[at + 1]),
            join(join(19, groups[at - 1]), form),
            join(20, 100 * min(len(previous), 3) + 10 * length + min(len(following), 3)),
            join(21, ord(following[-1])),
            join(22, ord(previous[-1])),
        ]
        for character in word[:6]:
            row.append(join(23, ord(character)))
        rows.append(row)
    return rows


def name_features(words: list[str], tags: list[str], known: dict[str, str]) -> list[list[int]]:
    """The tagger's features, with the kinds of name that a word has been, and the tags."""
    padded = [key(tag) for tag in [EDGE, *tags, EDGE, EDGE]]
    rows = tag_features(words, known)
    for at, row in enumerate(rows):
        before, tag, after = padded[at], padded[at + 1], padded[at + 2]
        row.append(join(30, tag))
        row.append(join(join(31, before), tag))
        row.append(join(join(32, tag), after))
        row.append(join(join(join(33, tag), after), padded[at + 3]))
    return rows
