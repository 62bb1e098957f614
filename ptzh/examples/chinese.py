"""The Chinese side of an example."""

import re
import unicodedata

from libtct.example import Marks
from libtct.intervals import Interval, span
from ptzh.chinese.numerals import spell
from ptzh.chinese.script import simplified_characters, to_traditional
from ptzh.examples.cues import CUES

__all__ = ["HAN", "fold", "in_traditional", "is_negative", "marks_of"]

HAN = "\u3400-\u9fff\U00020000-\U0003ffff"
_ALIKE = {mark: marks[0] for marks in CUES["alike"] for mark in marks}
_ABOVE_ONE = "".join(CUES["numeral"] - {spell(1)})
_LIGHT = re.compile(rf"[\W_{''.join(CUES['particle'])}]+")
# 一 alone is mostly part of a word, or an article.
_LITERAL = re.compile(rf"[0-9a-z{''.join(CUES['numeral'])}]{{2,}}|[0-9a-z%\ufffc{_ABOVE_ONE}]")
_NUMERAL = re.compile(rf"[0-9{''.join(CUES['numeral'])}]+")
_NEGATIVE = re.compile(f"[{''.join(CUES['negative'])}]")


class _Folding(dict[int, str]):
    def __missing__(self, code: int) -> str:
        folded = simplified_characters(unicodedata.normalize("NFKC", chr(code)).lower())
        self[code] = _ALIKE.get(folded, folded) if len(folded) == 1 else chr(code)
        return self[code]


_FOLDING = _Folding()


def fold(text: str) -> str:
    """One form for each character, whatever its script, width or case. The length is the same."""
    return text.translate(_FOLDING)


def is_negative(text: str) -> bool:
    return _NEGATIVE.search(fold(text)) is not None


def marks_of(target: str) -> Marks:
    folded = fold(target)
    return Marks(*(_found(pattern, folded) for pattern in (_LIGHT, _LITERAL, _NUMERAL, _NEGATIVE)))


def _found(pattern: re.Pattern[str], text: str) -> Interval:
    return sum(span(*match.span()) for match in pattern.finditer(text))


def in_traditional(text: str, script: str) -> str:
    """Character for character, so that positions hold."""
    if script != "zh-Hans":
        return text
    converted = to_traditional(text)
    return converted if len(converted) == len(text) else "".join(map(to_traditional, text))
