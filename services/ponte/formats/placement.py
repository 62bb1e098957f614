"""Put a passage's inline markup back around the words that translate what it marked.

Every character of the translation takes the path of spans of the source character that it comes
from. Tags are opened and closed wherever the path changes, so they always nest properly.
"""

import re
from bisect import bisect_left
from collections import defaultdict
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from itertools import groupby, pairwise
from typing import Any

from ponte.formats.cutting import WIDE_PUNCTUATION
from ponte.formats.draft import NO_SPAN, OBJECT, Event, Markup, Span
from ponte.formats.origins import INSERTED, Path, trace, with_objects_of
from ponte.messages import Segment

_WIDE = re.compile(f"[{WIDE_PUNCTUATION}]")
_SPACING = re.compile(r"\A[ \u00a0]{1,2}(?!\s)")
_LINE_END = re.compile(r"[\r\n\v\f\x85\u2028\u2029]")


@dataclass(slots=True)
class _Piece:
    """A sentence, or the gap between two, which has no alignment."""

    source: str
    target: str
    alignment: list[list[int]] | None = None


@dataclass(slots=True)
class _Run:
    path: Path
    start: int
    end: int
    markup: Markup | str | None = None


def place(
    passage: dict[str, Any], segments: list[Segment], resolve: Callable[[Markup], str]
) -> list[Event]:
    """`passage` is in the form that `Draft.add` stores."""
    pieces = list(_pieces(passage, segments))
    text = "".join(piece.target for piece in pieces)
    if "spans" not in passage and "objects" not in passage:
        return [Event("text", text)]

    source = "".join(piece.source for piece in pieces)
    spans = [Span(*span) for span in passage.get("spans", [])]
    path_of: dict[int, Path] = {NO_SPAN: ()}
    for number, span in enumerate(spans):
        path_of[number] = (*path_of[span.parent], number)
    source_paths: list[Path] = []
    changes = [[0, NO_SPAN], *passage.get("runs", []), [len(source), NO_SPAN]]
    for (start, innermost), (end, _) in pairwise(changes):
        source_paths += [path_of[innermost]] * (end - start)

    paths, origins, landings, departures = _follow(pieces, source_paths, spans)
    _gather_unique_spans(paths, spans)

    offsets, earlier = sorted(landings), sorted(departures)
    anchors, at = [], 0
    for offset, innermost, markup, follows in passage.get("anchors", []):
        if follows:
            landing = departures[earlier[bisect_left(earlier, offset) - 1]]
        else:
            landing = landings[offsets[bisect_left(offsets, offset)]]
        # Anchors keep their order, since one may end what another starts.
        at = max(at, landing)
        anchors.append(_Run(path_of[innermost], at, at, markup))
    shown = {number for path in set(paths) for number in path}
    for offset, innermost in changes:
        for number in path_of[innermost]:
            if number not in shown:  # its words have no counterpart, but its tags must survive
                shown.add(number)
                at = landings[offsets[bisect_left(offsets, offset)]]
                anchors.append(_Run(path_of[number], at, at))
    anchors.sort(key=lambda anchor: anchor.start)

    found = (match.start() for match in re.finditer(OBJECT, source))
    objects = dict(zip(found, passage.get("objects", []), strict=True))
    placed = {at.start(): objects[origins[at.start()]] for at in re.finditer(OBJECT, text)}
    return list(_events(_runs(paths, placed, anchors, spans), text, spans, resolve))


def _pieces(passage: dict[str, Any], segments: list[Segment]) -> Iterator[_Piece]:
    gaps = passage["gaps"]
    yield _Piece(gaps[0], gaps[0])
    for number, segment in enumerate(segments, 1):
        # A line end in a stored translation or a term would break the layout around it.
        target = with_objects_of(segment.source, _LINE_END.sub(" ", segment.target))
        yield _Piece(segment.source, target, segment.alignment)
        gap = kept = gaps[number]
        if number < len(segments) and _WIDE.match(target[-1:]):
            kept = _SPACING.sub("", gap) if passage.get("keeps_line_ends") else gap.lstrip()
        yield _Piece(gap, kept)


def _follow(
    pieces: list[_Piece], source_paths: list[Path], spans: list[Span]
) -> tuple[list[Path], list[int], dict[int, int], dict[int, int]]:
    """Each target character's path and origin; where some source offsets' words start and end."""
    paths: list[Path] = []
    origins: list[int] = []
    landings: dict[int, int] = {}
    departures = {-1: 0}
    base = 0
    for piece in pieces:
        own = source_paths[base : base + len(piece.source)]
        if piece.alignment is None:
            found = list(range(len(piece.source) - len(piece.target), len(piece.source)))
        else:
            found = trace(piece.source, piece.target, piece.alignment, own, spans)
        landings[base] = len(paths)
        for at, origin in enumerate(found, len(paths)):
            if origin != INSERTED:
                landings.setdefault(base + origin, at)
                departures[base + origin] = at + 1
        paths += _inherit(found, own)
        origins += [base + origin for origin in found]
        base += len(piece.source)
    landings[base] = len(paths)
    return paths, origins, landings, departures


def _inherit(origins: list[int], source_paths: list[Path]) -> list[Path]:
    """An inserted word, such as a measure word, takes what both its neighbours have."""
    if INSERTED not in origins:
        return [source_paths[origin] for origin in origins]
    whole = _shared(min(source_paths), max(source_paths))
    paths: list[Path] = []
    waiting, before = 0, whole
    for origin in origins:
        if origin == INSERTED:
            waiting += 1
            continue
        path = source_paths[origin]
        if waiting:
            paths += [_shared(before, path)] * waiting
        paths.append(path)
        waiting, before = 0, path
    return paths + [whole] * waiting


def _gather_unique_spans(paths: list[Path], spans: list[Span]) -> None:
    """Where reordering has split a link, keep it on its longest part."""
    runs = list(_stretches(paths, 0, len(paths)))
    members = defaultdict(list)
    for index, run in enumerate(runs):
        for number in run.path:
            if spans[number].unique:
                members[number].append(index)
    for number in sorted(members):  # outer spans come first
        parts: list[list[_Run]] = []
        previous = None
        for index in members[number]:
            outer = runs[index].path[: runs[index].path.index(number)]
            if previous != (index - 1, outer):
                parts.append([])
            parts[-1].append(runs[index])
            previous = (index, outer)
        longest = max(parts, key=lambda part: part[-1].end - part[0].start)
        for run in (run for part in parts if part is not longest for run in part):
            depth = run.path.index(number)
            inner = [span for span in run.path[depth + 1 :] if spans[span].unique]
            run.path = (*run.path[:depth], *inner)
            paths[run.start : run.end] = [run.path] * (run.end - run.start)


def _runs(
    paths: list[Path], objects: dict[int, Markup | str], anchors: list[_Run], spans: list[Span]
) -> Iterator[_Run]:
    stops = anchors + [_Run(paths[at], at, at + 1, markup) for at, markup in objects.items()]
    done = 0
    before: Path = ()
    for stop in sorted(stops, key=lambda stop: (stop.start, stop.end)):
        for run in _stretches(paths, done, stop.start):
            before = run.path
            yield run
        if stop.start == stop.end:
            after = paths[stop.start] if stop.start < len(paths) else ()
            if stop.markup is None:
                stop.path = (*_fitted(stop.path[:-1], before, after, spans), stop.path[-1])
            else:
                stop.path = _fitted(stop.path, before, after, spans)
        before, done = stop.path, stop.end
        yield stop
    yield from _stretches(paths, done, len(paths))


def _fitted(path: Path, before: Path, after: Path, spans: list[Span]) -> Path:
    """As much of an anchor's path as neither opens a span again nor cuts a unique one in two."""
    fitted = max(_shared(path, before), _shared(path, after), key=len)
    through = _shared(before, after)
    while through and not spans[through[-1]].unique:
        through = through[:-1]
    return fitted if fitted[: len(through)] == through else through


def _events(
    runs: Iterator[_Run], text: str, spans: list[Span], resolve: Callable[[Markup], str]
) -> Iterator[Event]:
    current: Path = ()
    for run in (*runs, _Run((), 0, 0)):
        depth = len(_shared(current, run.path))
        for number in reversed(current[depth:]):
            yield Event("close", resolve(spans[number].closing))
        for number in run.path[depth:]:
            yield Event("open", resolve(spans[number].opening))
        if isinstance(run.markup, str):
            yield Event("text", run.markup)
        elif run.markup is not None:
            yield Event("markup", resolve(run.markup))
        elif run.start < run.end:
            yield Event("text", text[run.start : run.end])
        current = run.path


def _stretches(paths: list[Path], start: int, end: int) -> Iterator[_Run]:
    for path, characters in groupby(paths[start:end]):
        length = len(list(characters))
        yield _Run(path, start, start + length)
        start += length


def _shared(first: Path, second: Path) -> Path:
    if first == second:
        return first
    for depth, (one, other) in enumerate(zip(first, second, strict=False)):
        if one != other:
            return first[:depth]
    return min(first, second, key=len)
