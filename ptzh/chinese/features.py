"""The features of the Chinese segmenter, tagger and name recogniser (section 5 of the paper).

The previous label, the paper's T-1, is the model's transition weight. All text here is folded to
Simplified characters, so that one model serves both scripts.
"""

import re
from functools import lru_cache
from typing import Final

from ptzh.chinese.script import simplified_characters
from ptzh.maxent.model import EDGE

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


def _kind(character: str) -> str:
    if character in "0A":
        return character
    if character in _NUMERALS:
        return "N"
    return "H" if character.isalpha() else "P"


def boundary_features(text: str, known: dict[str, str]) -> list[list[str]]:
    """For each character of folded text: its neighbours, and the known words around it."""
    size = len(text)
    starting, inside, ending = [0] * size, [0] * size, [0] * size
    context = [""] * size
    for length in range(2, _LONGEST_WORD + 1):
        for start in range(size - length + 1):
            word = text[start : start + length]
            if word in known:
                starting[start] = ending[start + length - 1] = length
                for at in range(start, start + length):
                    context[at] = word
                    if start < at < start + length - 1:
                        inside[at] = length
    padded = "\x02\x02" + text + "\x03\x03"
    kinds = "".join([_kind(character) for character in padded])
    rows: list[list[str]] = []
    for at in range(size):
        window = padded[at : at + 5]
        here = window[2]
        matches = f"{starting[at]}{inside[at]}{ending[at]}"
        rows.append(
            [
                "a" + window[0],
                "b" + window[1],
                "c" + here,
                "d" + window[3],
                "e" + window[4],
                "f" + window[:2],
                "g" + window[1:3],
                "h" + window[2:4],
                "i" + window[3:],
                "j" + window[1] + window[3],
                "k" + context[at] + here,
                "l" + matches,
                "m" + matches + here,
                "n" + kinds[at + 1 : at + 4],
                f"o{here == window[1]:d}{here == window[0]:d}",
                f"p{matches}{ending[at - 1] if at else 0}{starting[at + 1] if at + 1 < size else 0}",
            ]
        )
    return rows


def tag_features(words: list[str], known: dict[str, str]) -> list[list[str]]:
    """For each folded word: its neighbours, its characters, and its class in the dictionary."""
    padded = [EDGE, EDGE, *words, EDGE, EDGE]
    groups = [known.get(word, "?") for word in padded]
    rows: list[list[str]] = []
    for at in range(2, len(padded) - 2):
        before, word, after = padded[at - 1], padded[at], padded[at + 1]
        group = groups[at]
        length = min(len(word), 4)
        rows.append(
            [
                "a" + padded[at - 2],
                "b" + before,
                "c" + word,
                "d" + after,
                "e" + padded[at + 2],
                f"f{before} {word}",
                f"g{word} {after}",
                f"h{before} {after}",
                "i" + word[0],
                "j" + word[-1],
                f"k{length}{_kind(word[0])}{_kind(word[-1])}",
                "l" + group,
                "m" + groups[at - 1],
                "n" + groups[at + 1],
                f"o{group} {length}",
                f"p{group} {after}",
                f"q{before} {group}",
                f"r{word} {groups[at + 1]}",
                f"s{groups[at - 1]} {word}",
                f"t{min(len(after), 3)}{length}{min(len(before), 3)}",
                "u" + after[-1],
                "v" + before[-1],
                *["w" + character for character in word[:6]],
            ]
        )
    return rows


def name_features(words: list[str], tags: list[str], known: dict[str, str]) -> list[list[str]]:
    """The tagger's features, with the kinds of name that a word has been, and the tags."""
    padded = [EDGE, *tags, EDGE, EDGE]
    rows = tag_features(words, known)
    for at, row in enumerate(rows):
        before, tag, after = padded[at], padded[at + 1], padded[at + 2]
        row += [f"x{tag}", f"y{before} {tag}", f"z{tag} {after}", f"Z{tag} {after} {padded[at + 3]}"]
    return rows
