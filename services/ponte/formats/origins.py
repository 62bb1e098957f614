"""For each character of a translation, the source character whose markup it takes."""

import re
from collections import Counter
from collections.abc import Sequence

from ponte.formats.draft import OBJECT, Span

INSERTED = -1
_LONGEST_TERM_WORDS = 5
_LITERAL = re.compile(r"[A-Za-zÀ-ÿ0-9]+(?:[.,/-][A-Za-z0-9]+)*")
# What Chinese adds to a number belongs to it: the 第 of an ordinal, a date's 日, a measure word.
_NUMERAL = "[0-9〇一二兩两三四五六七八九十百千]"
_AROUND_NUMBER = re.compile(f"(?P<before>第(?={_NUMERAL}))|(?<={_NUMERAL})[\u4e00-\u9fff]")

Path = tuple[int, ...]
"""The spans around a character, outermost first."""


def with_objects_of(source: str, target: str) -> str:
    """A stored translation may lack the sentence's objects, or have too many."""
    wanted = source.count(OBJECT)
    pieces = target.split(OBJECT, wanted)
    pieces[-1] = pieces[-1].replace(OBJECT, "")
    return OBJECT.join(pieces + [""] * (wanted + 1 - len(pieces)))


def trace(
    source: str, target: str, rows: list[list[int]], paths: Sequence[Path], spans: list[Span]
) -> list[int]:
    """`target` has as many objects as `source`, and each is traced to a different one."""
    if source == target:
        return list(range(len(source)))
    rows = [
        row for row in rows if 0 <= row[0] < row[1] <= len(source) and 0 <= row[2] < len(target)
    ] or [[0, len(source), 0, len(target)]]
    origins = [INSERTED] * len(target)
    unused = [at for at, character in enumerate(source) if character == OBJECT]
    placed: dict[int, int] = {}
    for start, end, first, last in rows:
        last = min(last, len(target))
        found = _trace_row(source[start:end], target[first:last], paths[start:end], spans)
        origins[first:last] = [INSERTED if at == INSERTED else start + at for at in found]
        slots = [at for at in range(first, last) if target[at] == OBJECT and at not in placed]
        objects = [at for at in unused if start <= at < end] if slots else []
        for slot, origin in zip(slots, objects, strict=False):
            placed[slot] = origin
            unused.remove(origin)
    for match in _AROUND_NUMBER.finditer(target):
        at = match.start()
        neighbour = at + 1 if match.lastgroup == "before" else at - 1
        if origins[at] == INSERTED:
            origins[at] = origins[neighbour]
    for at, character in enumerate(target):
        if character == OBJECT:
            origins[at] = placed[at] if at in placed else unused.pop(0)
    return origins


def _trace_row(source: str, target: str, paths: Sequence[Path], spans: list[Span]) -> list[int]:
    if source == target:
        return list(range(len(source)))
    if source[0] not in (" ", OBJECT) and paths.count(paths[0]) == len(paths):
        return [0] * len(target)
    letters = [at for at, character in enumerate(source) if character not in (" ", OBJECT)]
    if not letters:
        return [INSERTED] * len(target)
    counts = Counter(paths[at] for at in letters)
    links = {path: tuple(span for span in path if spans[span].unique) for path in counts}
    is_term = source.count(" ") < _LONGEST_TERM_WORDS and source[-1] not in ".!?"
    if len(counts) == 1 or (is_term and len(set(links.values()) - {()}) < 2):
        # A term is translated as one piece, so markup on any part of it covers all of it.
        best = max(counts, key=lambda path: (len(links[path]), len(path), counts[path]))
        return [next(at for at in letters if paths[at] == best)] * len(target)
    return _in_proportion(source, target, letters)


def _in_proportion(source: str, target: str, letters: list[int]) -> list[int]:
    """With no finer alignment, keep the order and shares; names and figures match themselves."""
    last = max(len(target) - 1, 1)
    origins = [letters[at * (len(letters) - 1) // last] for at in range(len(target))]
    for literal in _LITERAL.finditer(target):
        found = source.find(literal[0])
        origin = origins[literal.start()] if found < 0 else found
        origins[literal.start() : literal.end()] = [origin] * len(literal[0])
    return origins
