"""Turn an example's translation into a frame for words that differ from its own."""

from dataclasses import dataclass
from itertools import pairwise
from typing import Any, NamedTuple

from libtct.example import Example
from libtct.intervals import Interval, first, from_runs, hull, positions, runs, span, union
from libtct.sentence import CONTENT, FIGURE, MARK, NAME, NEGATION, Sentence

__all__ = ["Match", "Part", "Region", "adapt"]

# What a replaced part costs, as a share of its weight.
_SAME_KIND = 0.25
_SAME_SENSE = 0.8
# What a frame loses, in words, for each guess that it rests on.
_INSERTION = 0.2
_DOUBT = 0.6


class Part(NamedTuple):
    """Stored text for the words `start` up to `end`. With no text it is a slot for them."""

    text: str
    start: int
    end: int


@dataclass(slots=True)
class Match:
    """`parts` translate the `kept` words between `start` and `end`, and leave the rest to fill.

    `gain` is what it is worth, in words. `whole` says that it uses all of its example.
    """

    example: str
    start: int
    end: int
    kept: Interval
    parts: list[Part]
    similarity: float
    gain: float
    whole: bool
    script: str = ""

    def to_data(self) -> list[Any]:
        place = [self.start, self.end, runs(self.kept), [list(part) for part in self.parts]]
        return [self.example, *place, self.similarity, self.gain, self.whole, self.script]

    @classmethod
    def from_data(cls, data: list[Any]) -> "Match":
        parts = [Part(*part) for part in data[4]]
        return cls(data[0], data[1], data[2], from_runs(data[3]), parts, *data[5:])


class Region(NamedTuple):
    """Words of an example, and the words of the input that they are to stand for."""

    old_start: int
    old_end: int
    start: int
    end: int


def adapt(
    example: Example, target: str, sentence: Sentence, region: Region, pairs: dict[int, int]
) -> Match | None:
    """None where the result could keep something that only the example says.

    `pairs` maps the example's words to equal words of the input, in order. `target` is the
    example's translation in the script wanted.
    """
    characters = example.translation(region.old_start, region.old_end)
    if not characters:
        return None
    whole = characters == span(0, len(target))
    if whole:
        region = region._replace(old_start=0, old_end=len(example.source.keys))
    frame = _Frame(example, target, sentence, region, characters)
    frame.pair(pairs)
    if not any(example.source.kinds[at] in (CONTENT, NAME) for at in frame.pairs):
        return None
    frame.cut()
    return frame.match(whole) if frame.is_safe() else None


class _Frame:
    def __init__(
        self, example: Example, target: str, sentence: Sentence, region: Region, text: Interval
    ) -> None:
        self.example = example
        self.target = target
        self.sentence = sentence
        self.region = region
        self.characters = text
        self.old = span(region.old_start, region.old_end)
        self.pairs: dict[int, int] = {}
        self.old_kept = self.removed = self.overruled = 0
        # Each difference: the example's words, the input's, and the characters that go.
        self.changes: list[tuple[Region, Interval]] = []

    def pair(self, pairs: dict[int, int]) -> None:
        """Keep the pairs that leave every unit of the example and every atom of the input whole."""
        region, sentence = self.region, self.sentence
        self.pairs = {
            old: new
            for old, new in pairs.items()
            if region.old_start <= old < region.old_end and region.start <= new < region.end
        }
        for words, text in sentence.terms:
            olds = union(1 << old for old, new in self.pairs.items() if words >> new & 1)
            theirs = union(text for own, text in self.example.units if own & olds)
            if text not in self.target[max(0, first(theirs)) : theirs.bit_length()]:
                self.overruled |= olds
        broken = self.overruled
        while True:
            self.pairs = {old: new for old, new in self.pairs.items() if not broken >> old & 1}
            self.old_kept = union(1 << old for old in self.pairs)
            if not (broken := self._broken() & self.old_kept):
                return

    def _broken(self) -> Interval:
        source, pairs = self.example.source, self.pairs
        heard = union(1 << at for at in self.sentence.heard)
        kept = union(1 << new for new in pairs.values())
        broken = 0
        for words, _ in self.example.units:
            if words & (words - 1) and words & self.old_kept:
                own = [at for at in positions(words) if source.kinds[at]]
                if any(at not in pairs for at in own):
                    broken |= words
                elif not words & self.example.vague:
                    between = span(pairs[own[0]], pairs[own[-1]])
                    broken |= words if between & self.sentence.meaningful & ~kept else 0
        for atom in self.sentence.atoms:
            if atom & kept and atom & heard & ~kept:
                broken |= union(1 << old for old, new in pairs.items() if atom >> new & 1)
        # A function word between two differences is equal by chance.
        for before, after in pairwise(self._differences()):
            between = span(before.old_end, after.old_start)
            kinds = source.kinds[before.old_end : after.old_start]
            if not between & source.meaningful and MARK not in kinds:
                broken |= between
        return broken

    def _differences(self) -> list[Region]:
        region, found = self.region, []
        ends = [(region.old_start - 1, region.start - 1), *self.pairs.items()]
        for (old, new), (next_old, next_new) in pairwise([*ends, (region.old_end, region.end)]):
            if any(self.example.source.kinds[old + 1 : next_old]) or any(
                self.sentence.kinds[new + 1 : next_new]
            ):
                found.append(Region(old + 1, next_old, new + 1, next_new))
        return found

    def cut(self) -> None:
        example = self.example
        staying = union(text for words, text in example.units if words & self.old_kept)
        for change in self._differences():
            words = span(change.old_start, change.old_end)
            gone = union(
                text for own, text in example.units if own & words and not own & self.old_kept
            )
            for own, text in example.glue:
                if own & words and not own & self.old_kept & example.source.meaningful:
                    gone |= text
            if self._takes_neighbours(change):
                for start, end in runs(example.unsure & ~staying):
                    if span(start, end) & (gone << 1 | gone >> 1):
                        gone |= span(start, end)
            if gone and not self.sentence.weight(change.start, change.end):
                gone |= self._dangling(gone) & ~staying
            gone &= self.characters & ~self.removed
            for start, end in runs(hull(gone) & ~gone):
                if not span(start, end) & (staying | self.removed):
                    gone |= span(start, end)
            self.removed |= gone
            self.changes.append((change, gone))

    def _takes_neighbours(self, change: Region) -> bool:
        """Whether unexplained characters beside those of the words that go should go as well."""
        words = span(change.old_start, change.old_end)
        is_deletion = not span(change.start, change.end) & self.sentence.meaningful
        return bool(words & (self.example.source.meaningful if is_deletion else self.example.vague))

    def _dangling(self, gone: Interval) -> Interval:
        """The particle or mark that tied deleted words to the rest; never the closing mark."""
        light = self.example.marks.light & self.characters
        after = gone << 1 & ~gone & light & self.characters >> 1
        is_last = not (self.characters & ~light) >> gone.bit_length()
        return after or (gone >> 1 & ~gone & light if is_last else 0)

    def is_safe(self) -> bool:
        source, marks = self.example.source, self.example.marks
        unsure = self.example.unsure & self.characters & ~self.removed
        for change, text in self.changes:
            kinds = self.sentence.kinds[change.start : change.end]
            is_deletion = max(kinds, default=0) < CONTENT and text & ~marks.light
            if NEGATION in kinds or (is_deletion and (text << 1 | text >> 1) & unsure):
                return False
            for word in positions(span(change.old_start, change.old_end) & source.meaningful):
                if self._may_stay(word, unsure, source.kinds[word] in kinds):
                    return False
        # A negation may have merged with the word that goes, as "not valid" does in "void".
        negated = any(source.kinds[at] == NEGATION for at in self.pairs)
        return not (negated and self.removed & marks.negative)

    def _may_stay(self, word: int, unsure: Interval, is_replaced: bool) -> bool:
        """Whether some translation of a word that goes could be among the characters that stay."""
        source, marks = self.example.source, self.example.marks
        kind, text = source.kinds[word], self._text_of(word)
        is_fact = kind > CONTENT or self.overruled >> word & 1
        if kind == NEGATION or self._is_mentioned_again(text, unsure):
            return True
        if is_fact and any(source.keys[at] == source.keys[word] for at in self.pairs):
            return True
        doubtful = unsure if is_fact else unsure & (marks.negative | marks.literal)
        if doubtful and self.example.vague >> word & 1:
            return True
        if kind == FIGURE:
            is_unseen = is_replaced and not text & (marks.numeral | marks.literal)
            return is_unseen or bool(unsure & marks.literal) or self._leaves_number(text)
        # What stands unexplained beside a name may be the rest of it.
        return kind == NAME and bool((text << 1 | text >> 1) & unsure or (is_replaced and not text))

    def _text_of(self, word: int) -> Interval:
        return union(text for words, text in self.example.units if words >> word & 1)

    def _leaves_number(self, text: Interval) -> bool:
        """Whether the same number stays: then the link may have been to the wrong one of two."""
        numeral = self.example.marks.numeral
        staying = {self.target[a:b] for a, b in runs(numeral & self.characters & ~self.removed)}
        return any(self.target[a:b] in staying for a, b in runs(numeral & text))

    def _is_mentioned_again(self, text: Interval, unsure: Interval) -> bool:
        rest = " ".join([self.target[start:end] for start, end in runs(unsure)])
        return any(self.target[at : at + 2] in rest for at in positions(text & text >> 1))

    def match(self, whole: bool) -> Match:
        sentence, source, region = self.sentence, self.example.source, self.region
        unsure = self.example.unsure & self.characters & ~self.removed
        kept = span(region.start, region.end)
        cost = total = doubt = 0.0
        slots: dict[int, Part] = {}
        for change, gone in self.changes:
            kept &= ~span(change.start, change.end)
            added = sentence.weight(change.start, change.end)
            weight = max(added, source.weight(change.old_start, change.old_end))
            total += weight
            cost += weight * self._unlikeness(change)
            if gone and added:
                start = max(runs(gone), key=lambda run: run[1] - run[0])[0]
                slots[start] = Part("", change.start, change.end)
            elif added >= 1:
                doubt += _INSERTION
            if unsure and span(change.old_start, change.old_end) & self.example.vague:
                doubt += _DOUBT
            if (gone << 1 | gone >> 1) & unsure:
                doubt += _DOUBT / 2
        same = sum([sentence.weight(start, end) for start, end in runs(kept)])
        similarity = 1 - (cost + doubt) / (same + total)
        parts = self._parts(slots)
        gain = (same - doubt) * (1 + similarity) / 2
        place = region.start, region.end
        return Match(
            self.example.id, *place, kept, parts, similarity, gain, whole, self.example.script
        )

    def _unlikeness(self, change: Region) -> float:
        source, sentence = self.example.source, self.sentence
        olds = positions(span(change.old_start, change.old_end) & source.meaningful)
        news = positions(span(change.start, change.end) & sentence.meaningful)
        if not olds or not news:
            return 1.0
        kinds = {source.kinds[at] for at in olds} | {sentence.kinds[at] for at in news}
        if kinds in ({NAME}, {FIGURE}) or [source.keys[at] for at in olds] == [
            sentence.keys[at] for at in news
        ]:
            return _SAME_KIND
        return _SAME_SENSE if source.senses[olds[0]] & sentence.senses[news[0]] else 1.0

    def _parts(self, slots: dict[int, Part]) -> list[Part]:
        placed = dict(slots)
        left = self.characters & ~self.removed
        for words, text in self.example.units:
            if own := [self.pairs[at] for at in positions(words & self.old_kept)]:
                if words & self.example.vague:
                    continue
                for start, end in runs(text & left):
                    placed[start] = Part(self.target[start:end], own[0], own[-1] + 1)
                left &= ~text
        for start, end in runs(left):
            placed[start] = Part(self.target[start:end], self.region.start, self.region.start)
        return [placed[at] for at in sorted(placed)]
