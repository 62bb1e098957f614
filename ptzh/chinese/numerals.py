"""Whole numbers in Chinese numerals. cn2an does this too, but is slow to import."""

from typing import Final

__all__ = ["spell"]

_DIGITS: Final = "零一二三四五六七八九"
_UNITS: Final = [(100_000_000, "億"), (10_000, "萬"), (1000, "千"), (100, "百"), (10, "十")]


def spell(n: int) -> str:
    """`n` in Traditional numerals, with 二 for every two: 十五, 一百零二, 二萬."""
    if n < 0:
        return "負" + spell(-n)
    spelled = _spell(n)
    return spelled[1:] if spelled.startswith("一十") else spelled


def _spell(n: int) -> str:
    for unit, name in _UNITS:
        if n >= unit:
            rest = n % unit
            head = _spell(n // unit) + name
            if rest == 0:
                return head
            return head + ("零" if rest < unit // 10 else "") + _spell(rest)
    return _DIGITS[n]
