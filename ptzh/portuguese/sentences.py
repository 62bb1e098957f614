"""Sentence boundaries in a paragraph of Portuguese."""

import re
from typing import Final

from ptzh.portuguese.abbreviations import LETTER, abbreviation_at
from ptzh.tables import read_lists

__all__ = ["split"]

_STOP: Final = re.compile("([.!?…]+)([\"'»”’)\\]\ufffc]*)(\\s*)")
_WORD_START: Final = re.compile(f"(?<![{LETTER}])[{LETTER}]")
_INITIAL: Final = re.compile(rf"(?<![{LETTER}\d°º/-])[A-ZÀ-Ý]\Z")
_NEXT: Final = re.compile(f"[\"'«“‘(\\[\ufffc–—\\s-]{{0,6}}([{LETTER}]{{0,20}})(.?)")
_LETTER_MARKER: Final = re.compile(r"\(?(?:[a-z]|[ivx]{2,5})\)\s")
_MARKER: Final = re.compile(
    r"[\s\ufeff\ufffc]*(?:\d{1,3}(?:\.\d{1,3})*(?:\.?[ºª°])?|[A-Za-z]|[IVXL]{2,6}|[ivx]{2,5})"
)
_BEFORE_ITEM: Final = re.compile(r"[:;]\s{1,9}(?=[a-z]\)\s)")
_OPENERS: Final = frozenset(read_lists("portuguese/cues")["opener"])
# Every test looks only this far back, which keeps the time linear.
_REACH: Final = 16


def split(text: str) -> list[tuple[int, int]]:
    """The character spans of a paragraph's sentences, without the white space between them."""
    spans: list[tuple[int, int]] = []
    start = len(text) - len(text.lstrip())
    last = len(text.rstrip())
    for stop in _STOP.finditer(text):
        if stop.group(3) and stop.end() < last and _ends_sentence(text, start, stop):
            spans.append((start, stop.end(2)))
            start = stop.end()
    if start < last:
        spans.append((start, last))
    return [item for span in spans for item in _items(text, span[0], span[1])]


def _items(text: str, start: int, end: int) -> list[tuple[int, int]]:
    """A lettered list that runs on in one line, `...: a) ...; b) ...`, has a sentence an item."""
    spans: list[tuple[int, int]] = []
    for gap in _BEFORE_ITEM.finditer(text, start, end):
        if spans or text[gap.start()] == ":" or _LETTER_MARKER.match(text, start) is not None:
            spans.append((start, gap.start() + 1))
            start = gap.end()
    return [*spans, (start, end)]


def _ends_sentence(text: str, start: int, stop: re.Match[str]) -> bool:
    dot = stop.start()
    following = _NEXT.match(text, stop.end())
    assert following is not None
    word: str = following.group(1)
    after: str = following.group(2)
    if word[:1].islower() and _LETTER_MARKER.match(text, stop.end()) is None:
        return False
    if dot == start or (not word and after in ",;:.)»”"):
        return False
    if stop.group(1) != ".":
        # An omission, `(...)`, or an aside, `(!)`, sits inside its sentence.
        return text[dot - 1] not in "(["
    if _is_marker(text, start, dot):
        return False
    opens = word.lower() in _OPENERS and word[0].isupper() and after != "."
    use = _abbreviation_use(text, start, dot)
    if use == "final":
        numbered = _MARKER.match(text, stop.end())
        return (
            word[:1].isupper()
            if text[stop.end()].isalpha()
            else opens or (numbered is not None and text.startswith(". ", numbered.end()))
        )
    if use is not None:
        return False
    if _INITIAL.search(text, max(dot - 1, 0), dot) is not None:
        return opens or bool(stop.group(2))
    return True


def _is_marker(text: str, start: int, dot: int) -> bool:
    """Whether the dot closes a list marker: at the start, or after a colon and a first `1`."""
    if dot - start <= _REACH and _MARKER.fullmatch(text, start, dot) is not None:
        return True
    before = text[max(start, dot - 5) : dot]
    return before.endswith(": 1") or ("; " in before and before.rpartition("; ")[2].isdigit())


def _abbreviation_use(text: str, start: int, dot: int) -> str | None:
    """The use of the abbreviation that owns the dot, if one does."""
    for word in _WORD_START.finditer(text, max(start, dot - _REACH), dot):
        found = abbreviation_at(text, word.start())
        if found is not None and found[0] > dot:
            return found[1].use if found[0] == dot + 1 else ""
    return None
