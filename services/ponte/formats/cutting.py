"""Find what needs translating in a passage: Portuguese sentences, each of a bounded length."""

import re
from collections.abc import Iterator

from ptzh.portuguese.sentences import split

MAX_SENTENCE_CHARACTERS = 2000

HAN = "\u3400-\u9fff\uf900-\ufaff\U00020000-\U000323af"
WIDE_PUNCTUATION = "\u3001-\u303f\uff01-\uff0f\uff1a-\uff20\uff3b-\uff40\uff5b-\uff65"
_LATIN = "A-Za-zÀ-ÖØ-öø-ÿ"
_HAN = re.compile(f"[{HAN}]")
_WORD = re.compile(f"[{_LATIN}]+")
_TRANSLATABLE = re.compile(rf"[{_LATIN}]|\d[.,/ ]\d|\d\.?[ºª]")
_CHINESE_SENTENCE = re.compile("[^。！？]*[。！？]+[」』”）]*|[^。！？]+")
# With the figures and brackets that touch it, as in a date.
_CHINESE_LABEL = re.compile(
    rf"\(?(?:\d[\d.,/]{{0,20}})?[{HAN}{WIDE_PUNCTUATION}][{HAN}{WIDE_PUNCTUATION}\d\s/|:)]*"
)
# After a Chinese name, the rest of a Portuguese sentence.
_CONTINUATION = re.compile(r"(?: |.,\s)[a-zà-ÿ]+\b(?![:.@][/\w])")
_SAFE_CUTS = ("; ", ": ", ", ", " ")


def sentence_spans(text: str) -> list[tuple[int, int]]:
    if not _TRANSLATABLE.search(text):
        return []
    spans = split(text)
    if _HAN.search(text):
        spans = [part for start, end in spans for part in _outside_chinese(text, start, end)]
    return [
        part
        for start, end in spans
        for part in _bounded(text, start, end)
        if _TRANSLATABLE.search(text, *part)
    ]


def _outside_chinese(text: str, start: int, end: int) -> Iterator[tuple[int, int]]:
    """Leave out Chinese sentences, and the Chinese half of a bilingual label."""
    for match in _CHINESE_SENTENCE.finditer(text, start, end):
        first, last = _trimmed(text, *match.span())
        if labels := list(_CHINESE_LABEL.finditer(text, first, last)):
            words = [word.start() for word in _WORD.finditer(text, first, last)]
            if not words:
                continue
            before = [label for label in labels if label.start() < words[0]]
            after = [label for label in labels if label.start() > words[-1]]
            # Chinese writing may quote a foreign name; a form sets whole phrases side by side.
            if before and after and len(words) <= len(_HAN.findall(text, first, last)):
                continue
            if before and not _CONTINUATION.match(text, before[-1].end() - 1):
                first = before[-1].end()
            if after and after[-1].end() == last:
                last = after[0].start()
        yield _trimmed(text, first, last)


def _bounded(text: str, start: int, end: int) -> Iterator[tuple[int, int]]:
    while end - start > MAX_SENTENCE_CHARACTERS:
        limit = start + MAX_SENTENCE_CHARACTERS
        found = (text.rfind(cut, limit - MAX_SENTENCE_CHARACTERS // 2, limit) for cut in _SAFE_CUTS)
        cut = next((at + 1 for at in found if at >= 0), limit)
        yield _trimmed(text, start, cut)
        start = cut
    yield _trimmed(text, start, end)


def _trimmed(text: str, start: int, end: int) -> tuple[int, int]:
    while start < end and text[start] == " ":
        start += 1
    while start < end and text[end - 1] == " ":
        end -= 1
    return start, end
