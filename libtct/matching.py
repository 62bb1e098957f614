"""Find the examples that fit a sentence, its subtrees and its phrases, and rank them."""

from bisect import bisect_left
from collections import Counter
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass
from itertools import pairwise

from libtct.adaptation import Match, Part, Region, adapt
from libtct.base import ExampleBase
from libtct.example import LONGEST_PHRASE, Example
from libtct.intervals import first, positions, span, union
from libtct.sentence import CONTENT, MARK, NAME, Sentence
from libtct.tct import Node

__all__ = ["Matcher", "Thresholds"]

_REGIONS = 3
# In an example of so few words, one equal word is enough to compare them.
_SHORT = 3
_SAME_HEAD = 0.1


@dataclass(frozen=True, slots=True)
class Thresholds:
    """How alike a whole example must be, and a part of one; how many examples must agree on a word.

    Lone words are taken only in a sentence of the memory's own field: one that has a share of its
    words `in_phrases` of the memory, or a larger share `in_words` that it has at all.
    """

    candidates: int = 8
    whole: float = 0.45
    part: float = 0.6
    word_votes: int = 2
    in_phrases: float = 0.15
    in_words: float = 0.4


class Matcher:
    """`convert` gives a text, which is in the script named, in the script that is wanted."""

    def __init__(
        self,
        thresholds: Thresholds,
        convert: Callable[[str, str], str] = lambda text, script: text,
    ) -> None:
        self._thresholds = thresholds
        self._convert = convert

    def find(self, sentence: Sentence, base: ExampleBase) -> list[Match]:
        """Matches that may overlap, the best first."""
        numbers = base.similar(sentence, self._thresholds.candidates)
        found = self.frames(sentence, [base[number] for number in sorted(numbers, reverse=True)])
        found += self._phrases(sentence, base, set(numbers))
        longer = union(m.kept for m in found if (m.kept & sentence.meaningful).bit_count() > 1)
        shares = [
            (words & sentence.meaningful).bit_count() / max(1, sentence.meaningful.bit_count())
            for words in (longer, union(match.kept for match in found))
        ]
        if shares[0] < self._thresholds.in_phrases and shares[1] < self._thresholds.in_words:
            found = [match for match in found if match.kept & longer or match.whole]
        return sorted(found, key=lambda match: -match.gain)

    def frames(self, sentence: Sentence, examples: Iterable[Example]) -> list[Match]:
        """These examples, or subtrees of them, adapted to the sentence or to subtrees of it."""
        from rapidfuzz.distance import LCSseq

        keys = [sentence.keys[at] for at in sentence.heard]
        found = []
        for example in examples:
            source = example.source
            edits = LCSseq.editops([source.keys[at] for at in source.heard], keys)
            pairs = {
                source.heard[block.a + step]: sentence.heard[block.b + step]
                for block in edits.as_matching_blocks()
                for step in range(block.size)
            }
            for bonus, region in self._regions(example, sentence, pairs):
                target = self._convert(example.target, example.script)
                match = adapt(example, target, sentence, region, pairs)
                if match and match.similarity >= self._least(match.whole):
                    match.gain += bonus
                    found.append(match)
        return found

    def _least(self, whole: bool) -> float:
        return self._thresholds.whole if whole else self._thresholds.part

    def _regions(
        self, example: Example, sentence: Sentence, pairs: dict[int, int]
    ) -> list[tuple[float, Region]]:
        """The likeliest few, each with a bonus if its two subtrees agree in category and head."""
        source = example.source
        olds = [old for old in pairs if source.kinds[old] >= CONTENT]
        news = [pairs[old] for old in olds]
        if not olds:
            return []
        size = len(source.keys)
        regions = {Region(0, size, 0, len(sentence.keys)): 0.0}
        for node in sentence.nodes:
            if not node.children:
                continue
            start, end = first(node.stree), node.stree.bit_length()
            low, high = bisect_left(news, start), bisect_left(news, end) - 1
            if high <= low and not (high == low and source.meaningful.bit_count() <= _SHORT):
                continue
            twin = _covering(source.nodes, span(olds[low], olds[high] + 1))
            alike = twin.category == node.category
            bonus = _SAME_HEAD * (alike + (source.head(twin) == sentence.head(node)))
            regions[Region(first(twin.stree), twin.stree.bit_length(), start, end)] = bonus
            regions.setdefault(Region(olds[low], olds[high] + 1, news[low], news[high] + 1), 0.0)
        heard = list(pairs.items())
        ranked = []
        for region, bonus in regions.items():
            whole = not source.meaningful & ~span(region.old_start, region.old_end)
            same, likeness = _estimate(source, sentence, region, heard)
            if likeness >= self._least(whole):
                ranked.append((same * (1 + likeness) + bonus, bonus, region))
        ranked.sort(reverse=True)
        return [(bonus, region) for _, bonus, region in ranked[:_REGIONS]]

    def _phrases(self, sentence: Sentence, base: ExampleBase, similar: set[int]) -> Iterator[Match]:
        heard, kinds = sentence.heard, sentence.kinds
        neighbours = pairwise(positions(sentence.meaningful))
        unseen = {
            right: left for left, right in neighbours if not base.adjoin(sentence, left, right)
        }
        for index, start in enumerate(heard):
            keys: list[str] = []
            for last in heard[index : index + LONGEST_PHRASE] if kinds[start] != MARK else ():
                if unseen.get(last, -1) >= start:
                    break
                keys.append(sentence.keys[last])
                votes = base.translations(keys) if kinds[last] >= CONTENT else []
                if votes and (
                    match := self._elect(sentence, base, start, last + 1, votes, similar)
                ):
                    yield match

    def _elect(
        self,
        sentence: Sentence,
        base: ExampleBase,
        start: int,
        end: int,
        votes: list[tuple[int, str]],
        near: set[int],
    ) -> Match | None:
        """The commonest translation. Examples like this sentence count double; the newest wins."""
        words = span(start, end)
        tally: Counter[str] = Counter()
        for number, text in votes:
            tally[text] += 2 if number in near else 1
        [(text, count)] = tally.most_common(1)
        kinds = [kind for kind in sentence.kinds[start:end] if kind >= CONTENT]
        if min(kinds) > NAME:
            return None
        if any(atom & words and atom & ~words for atom in sentence.atoms):
            return None
        example = base[next(number for number, own in votes if own == text)]
        agreeing = sum(own == text for _, own in votes)
        is_agreed = agreeing >= self._thresholds.word_votes and 2 * count > tally.total()
        if len(kinds) == 1 and not is_agreed and text != example.target:
            return None
        parts = [Part(self._convert(text, example.script), start, end)]
        share = count / (tally.total() + 0.5)
        gain = sentence.weight(start, end) * (1 + share) / 2
        whole = text == example.target
        return Match(example.id, start, end, words, parts, share, gain, whole, example.script)


def _covering(nodes: list[Node], words: int) -> Node:
    return next(node for node in nodes if node.stree & words == words)


def _estimate(
    source: Sentence, sentence: Sentence, region: Region, pairs: list[tuple[int, int]]
) -> tuple[float, float]:
    """The weight of the equal words, and about the most that the similarity could be."""
    old_start, old_end, start, end = region
    inside = [(a, b) for a, b in pairs if start <= b < end and old_start <= a < old_end]
    same = sum([sentence.weights[new] for _, new in inside])
    gone = source.weight(old_start, old_end) - sum([source.weights[old] for old, _ in inside])
    longer = max(same + gone, sentence.weight(start, end))
    variable = sum([kind > CONTENT for kind in sentence.kinds[start:end]])
    return same, min(1.0, (same + 0.75 * min(variable, longer - same)) / longer)
