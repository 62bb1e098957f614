"""Sets of positions, possibly empty or discontinuous, held as bit masks.

Bit 0 is the first word or character, so `|`, `&` and `& ~` are union, intersection and
subtraction. The TCT paper numbers the words from 1 (`2-3`); the S-SSTC paper numbers the gaps
between them from 0 (`1-3`).
"""

import re
from collections.abc import Iterable, Sequence

from libtct.errors import StructureError

__all__ = [
    "Interval",
    "first",
    "from_runs",
    "hull",
    "positions",
    "read",
    "runs",
    "span",
    "union",
    "write",
]

Interval = int

MOST_POSITIONS = 100_000
_EMPTY = ("∅", "Ø", "-", "")
_RUN = re.compile(r"([0-9]{1,6})(?:-([0-9]{1,6}))?")


def span(start: int, end: int) -> Interval:
    """The positions from `start` up to, but not including, `end`."""
    return (1 << end) - (1 << start)


def first(interval: Interval) -> int:
    return (interval & -interval).bit_length() - 1


def hull(interval: Interval) -> Interval:
    """The interval with its gaps filled."""
    return (1 << interval.bit_length()) - (interval & -interval) if interval else 0


def runs(interval: Interval) -> list[tuple[int, int]]:
    """The (start, end) of each continuous part, in order."""
    found = []
    while interval:
        lowest = interval & -interval
        carried = interval + lowest
        found.append((lowest.bit_length() - 1, (carried & -carried).bit_length() - 1))
        interval &= carried
    return found


def positions(interval: Interval) -> list[int]:
    found = []
    while interval:
        found.append((interval & -interval).bit_length() - 1)
        interval &= interval - 1
    return found


def union(intervals: Iterable[Interval]) -> Interval:
    total = 0
    for interval in intervals:
        total |= interval
    return total


def from_runs(parts: Iterable[Sequence[int]]) -> Interval:
    total = 0
    for start, end in parts:
        if not 0 <= start < end <= MOST_POSITIONS:
            raise StructureError(f"[{start}, {end}] is no range; give a start and a later end")
        total |= span(start, end)
    return total


def write(interval: Interval, *, gaps: bool = False) -> str:
    if gaps:
        parts = [f"{start}-{end}" for start, end in runs(interval)]
    else:
        parts = [f"{a + 1}-{b}" if b > a + 1 else str(b) for a, b in runs(interval)]
    return "+".join(parts) or "∅"


def read(text: str, *, gaps: bool = False) -> Interval:
    """Reads `1-2+4` or `∅`, and a partial subtree such as `0-6 - 0-1 - 2-3`."""
    whole, *removed = re.split(r"\s+[-−]\s+", text.strip())
    return _read(whole, gaps) & ~union(_read(part, gaps) for part in removed)


def _read(text: str, gaps: bool) -> Interval:
    if text in _EMPTY:
        return 0
    total = 0
    for part in text.split("+"):
        run = _RUN.fullmatch(part.strip())
        start, end = (int(run[1]) - (not gaps), int(run[2] or run[1])) if run else (0, 0)
        if not 0 <= start < end <= MOST_POSITIONS:
            raise StructureError(f"{text[:40]!r} is no interval; write it as 1-2+4-5, or ∅")
        total |= span(start, end)
    return total
