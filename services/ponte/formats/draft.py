"""A document taken apart: markup that stays as it is, around passages that are translated."""

import re
from array import array
from bisect import bisect_left
from collections import Counter
from collections.abc import Callable, Hashable, Sequence
from dataclasses import dataclass, field
from itertools import pairwise
from typing import Any, Literal, NamedTuple

from ponte.errors import PonteError
from ponte.formats.cleaning import clean
from ponte.formats.cutting import sentence_spans

OBJECT = "\ufffc"
MAX_DEPTH = 200
NO_SPAN = -1
BLANKS = re.compile(r"[._]{4,}|…{2,}[.…]*")
"""The lines that a form leaves to be filled in."""

Markup = list[str | int]
"""Literal source text. A number stands for an earlier passage, such as an image's `alt`."""


class Event(NamedTuple):
    """One step in writing a passage. Only `text` needs escaping."""

    kind: Literal["text", "open", "close", "markup"]
    value: str


class Span(NamedTuple):
    """A pair of inline tags. A `unique` one, such as a link, is written exactly once."""

    parent: int
    opening: Markup
    closing: Markup
    unique: bool


class Anchor(NamedTuple):
    offset: int
    span: int
    markup: Markup
    follows: bool


def check_depth(depth: int) -> None:
    if depth > MAX_DEPTH:
        raise PonteError(
            "too_deep", f"the markup is nested over {MAX_DEPTH} levels deep; simplify the document"
        )


def paired(tags: Sequence[tuple[Hashable, bool] | None]) -> dict[int, int]:
    """For loose tags, given as (name, whether it opens), the end of each that nests properly."""
    ends: dict[int, int] = {}
    stack: list[tuple[Hashable, int]] = []
    waiting: Counter[Hashable] = Counter()
    for index, tag in enumerate(tags):
        if tag is None:
            continue
        if tag[1]:
            stack.append((tag[0], index))
            waiting[tag[0]] += 1
            continue
        while waiting[tag[0]]:
            name, start = stack.pop()
            waiting[name] -= 1
            if name == tag[0]:
                ends[start] = index
                break
    return ends


class Passage:
    """Running text, such as a paragraph, with its inline markup held apart from its characters.

    No sentence runs across a match of `layout`. With `keeps_line_ends`, a line end between two
    sentences is kept; otherwise it is only a wrap.
    """

    def __init__(
        self, text: str = "", *, layout: re.Pattern[str] = BLANKS, keeps_line_ends: bool = False
    ) -> None:
        self.layout = layout
        self.keeps_line_ends = keeps_line_ends
        self.written: Markup = []  # as in the source, for when nothing needs translating
        self.pieces: list[str] = []
        self.length = 0
        self.spans: list[Span] = []
        self.runs: list[tuple[int, int]] = []  # from this offset on, the innermost span
        self.objects: list[Markup | str] = []  # a string is text, to be escaped like any other
        self.anchors: list[Anchor] = []
        self._cuts: list[int] = []
        self._pictures: list[int] = []
        self._open: list[tuple[int, int, int]] = []  # span, offset, anchors before it
        self._styles: dict[tuple[int, str], int] = {}
        self.text(text)

    @property
    def _innermost(self) -> int:
        return self._open[-1][0] if self._open else NO_SPAN

    def ending(self, length: int) -> str:
        """The last few characters so far."""
        return "".join(piece[-length:] for piece in self.pieces[-length:])[-length:]

    def text(self, text: str, written: str | None = None) -> None:
        self.objects += [OBJECT] * text.count(OBJECT)
        self.written.append(text if written is None else written)
        self._append(text)

    def object(self, markup: Markup) -> None:
        """Add something that acts as a word and is not translated: code, a field."""
        self.objects.append(markup)
        self.written += markup
        self._append(OBJECT)

    def picture(self, markup: Markup) -> None:
        """Add an object that is a word inside a sentence, but stays put before or after one."""
        self._pictures.append(self.length)
        self.object(markup)

    def cut(self, before: int = 0) -> None:
        """Let no sentence run across this point, or the one so many characters `before` it."""
        self._cuts.append(self.length - before)

    def divider(self, markup: Markup) -> None:
        """Add an object that ends a sentence, such as a line break or a tab."""
        self.cut()
        self.object(markup)
        self.cut()

    def anchor(self, markup: Markup, *, follows: bool = False) -> None:
        """Add something that is no word, and so the grammar must not see: a bookmark.

        It goes before the next word or, like a footnote's mark, `follows` the previous one.
        """
        self.anchors.append(Anchor(self.length, self._innermost, markup, follows))
        self.written += markup

    def open(self, opening: Markup, closing: Markup, *, unique: bool) -> None:
        self.spans.append(Span(self._innermost, opening, closing, unique))
        self._enter(len(self.spans) - 1)

    def open_style(self, opening: str, closing: str) -> None:
        """Open a span that is one and the same as every sibling with the same opening."""
        span = self._styles.setdefault((self._innermost, opening), len(self.spans))
        if span == len(self.spans):
            self.spans.append(Span(self._innermost, [opening], [closing], False))
        self._enter(span)

    def close(self) -> None:
        number, offset, earlier = self._open.pop()
        span = self.spans[number]
        self.written += span.closing
        if offset == self.length:
            # With no character to follow, the tags can only keep their place.
            inside = [piece for anchor in self.anchors[earlier:] for piece in anchor.markup]
            follows = any(anchor.follows for anchor in self.anchors[earlier:])
            markup = [*span.opening, *inside, *span.closing]
            self.anchors[earlier:] = [Anchor(offset, self._innermost, markup, follows)]

    def cuts(self, raw: str) -> list[int]:
        """The offsets in `raw`, the whole text, that no sentence crosses."""
        cuts = self._cuts + [at for match in self.layout.finditer(raw) for at in match.span()]
        if self._pictures:
            blanked = raw.replace(OBJECT, " ")
            first, last = len(raw) - len(blanked.lstrip()), len(blanked.rstrip())
            cuts += [at + n for at in self._pictures if not first < at < last for n in (0, 1)]
        return sorted({0, *cuts, len(raw)})

    def _enter(self, span: int) -> None:
        self.written += self.spans[span].opening
        self._open.append((span, self.length, len(self.anchors)))
        check_depth(len(self._open))

    def _append(self, text: str) -> None:
        if not text:
            return
        if self._innermost != (self.runs[-1][1] if self.runs else NO_SPAN):
            self.runs.append((self.length, self._innermost))
        self.pieces.append(text)
        self.length += len(text)


@dataclass(slots=True)
class Draft:
    """What a format's reader fills. A text format has one of `parts`; an archive has several."""

    target: str
    lines: bool
    on_sentence: Callable[[str], None]
    parts: dict[str, Markup] = field(default_factory=dict)
    archive: str | None = None  # the other members, as a zip file in base64
    passages: list[dict[str, Any]] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)  # what the user should know about the result

    def add(self, passage: Passage, context: Any = None) -> int | None:
        """Take a passage's sentences and give its number, or None if nothing needs translating.

        The stored form has the `gaps` around the sentences. Its offsets count the gaps as they were
        written and the sentences as cleaned. `context` is handed to the format's `render`.
        """
        raw = "".join(passage.pieces)
        marked = bool(passage.runs or passage.anchors)
        gaps, kept, done = [], array("q"), 0
        for base, limit in pairwise(passage.cuts(raw)):
            text, origins = clean(raw[base:limit])
            for start, end in sentence_spans(text):
                gaps.append(raw[done : base + origins[start]])
                if marked:
                    kept.extend(range(done, base + origins[start]))
                    kept.extend(base + origin for origin in origins[start:end])
                self.on_sentence(text[start:end])
                done = base + origins[end]
        if not gaps:
            return None
        gaps.append(raw[done:])
        stored: dict[str, Any] = {"gaps": gaps}
        if marked:
            kept.extend(range(done, len(raw)))
            stored["spans"] = [list(span) for span in passage.spans]
            stored["runs"] = [[bisect_left(kept, at), span] for at, span in passage.runs]
            stored["anchors"] = [[bisect_left(kept, at), *rest] for at, *rest in passage.anchors]
        if passage.objects:
            stored["objects"] = passage.objects
        if passage.keeps_line_ends:
            stored["keeps_line_ends"] = True
        if context is not None:
            stored["context"] = context
        self.passages.append(stored)
        return len(self.passages) - 1

    def take(self, passage: Passage, context: Any = None) -> Markup:
        """The markup that stands for a passage: its number, or else its untouched source."""
        number = self.add(passage, context)
        return passage.written if number is None else [number]
