"""A stored example, taken apart into the smallest units that its tree lets one replace."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from libtct.intervals import Interval, first, hull, span
from libtct.sentence import CONTENT, MARK, Sentence
from libtct.tct import Node

__all__ = ["Example", "Marks"]

LONGEST_PHRASE = 8
_SHORT_PHRASE = 3
_UNSURE_SHARE = 0.4


class Marks(NamedTuple):
    """Characters of a translation: particles and punctuation, numbers and codes, and negation.

    `numeral` has all that could be a number, and `literal` what is unlikely to be anything else.
    """

    light: Interval
    literal: Interval
    numeral: Interval
    negative: Interval


@dataclass(slots=True)
class Example:
    """The nodes of `source` have their STC in `target`, which is written in `script`.

    `units` pair words with characters. `glue` pairs the words of a node with characters that it
    adds to theirs. The characters in `unsure` are not known to translate any one word, and the
    words in `vague` have no known translation.
    """

    id: str
    source: Sentence
    target: str
    marks: Marks
    script: str = ""
    units: list[tuple[Interval, Interval]] = field(init=False, default_factory=list)
    glue: list[tuple[Interval, Interval]] = field(init=False, default_factory=list)
    unsure: Interval = field(init=False, default=0)
    vague: Interval = field(init=False, default=0)

    def __post_init__(self) -> None:
        meaningful, light = self.source.meaningful, self.marks.light
        reach: list[Interval] = []
        placed = 0
        for node in self.source.nodes:
            below = 0
            for child in node.children:
                below |= reach[child]
            reach.append(node.stc | below)
            own = node.stc & ~below
            if not own:
                continue
            loose = node.stree & meaningful & ~placed
            if not below:
                self.units.append((loose or node.stree, own))
            elif loose and own & ~light:
                self.units.append((loose, own & ~light))
                self.glue.append((node.stree, own & light))
                if not self._is_plain(node, own & ~light):
                    self.unsure |= own & ~light
                    self.vague |= loose
            else:
                self.glue.append((node.stree, own))
                self.unsure |= own & ~light
                continue
            placed |= loose
        self.vague |= meaningful & ~placed

    def _is_plain(self, node: Node, rest: Interval) -> bool:
        """In a short phrase that is translated in one piece, the rest stands for the rest."""
        is_short = (node.stree & self.source.meaningful).bit_count() <= _SHORT_PHRASE
        is_root = node is self.source.nodes[-1]
        return is_short and not is_root and node.stc == hull(node.stc) and rest == hull(rest)

    def translation(self, start: int, end: int) -> Interval:
        """The unbroken run of characters that translates these words and no others, or 0."""
        words = span(start, end)
        meaningful = self.source.meaningful
        if not meaningful & ~words:
            return span(0, len(self.target))
        inside = outside = placed = 0
        for own, characters in self.units:
            if own & ~words:
                outside |= characters
            else:
                inside |= characters
                placed |= own
        for own, characters in self.glue:
            if not own & ~words:
                inside |= characters
        run = hull(inside)
        # What lies between these words, but belongs to a larger phrase, may translate anything.
        unsure = run & self.unsure
        if unsure & ~inside or unsure.bit_count() > _UNSURE_SHARE * run.bit_count():
            return 0
        if run & outside or words & meaningful & ~placed or run & self.unsure & self.marks.literal:
            return 0
        return run

    def phrases(self) -> Iterator[tuple[list[str], str]]:
        """The keys and the translation of each short run of words that has one."""
        source, heard = self.source, self.source.heard
        for index, start in enumerate(heard):
            if source.kinds[start] == MARK:
                continue
            keys = []
            for last in heard[index : index + LONGEST_PHRASE]:
                keys.append(source.keys[last])
                if source.kinds[last] >= CONTENT and (run := self._phrase(start, last + 1)):
                    yield keys.copy(), self.target[first(run) : run.bit_length()]

    def _phrase(self, start: int, end: int) -> Interval:
        run = self.translation(start, end)
        if run == span(0, len(self.target)):
            # The whole translation also has the sentence's marks and function words.
            return run if start <= self.source.heard[0] and end > self.source.heard[-1] else 0
        return run

    def to_data(self) -> list[Any]:
        source = self.source
        nodes = [
            [n.category, *[f"{own:x}" for own in (n.snode, n.stree, n.stc)], n.invert, n.children]
            for n in source.nodes
        ]
        words = [source.keys, source.kinds, source.senses]
        return [self.id, *words, nodes, self.target, [f"{m:x}" for m in self.marks], self.script]

    @classmethod
    def from_data(cls, data: list[Any]) -> "Example":
        id, keys, kinds, senses, rows, target, marks, script = data
        nodes = [
            Node(category, int(snode, 16), int(stree, 16), int(stc, 16), invert, tuple(children))
            for category, snode, stree, stc, invert, children in rows
        ]
        source = Sentence(keys, kinds, senses, nodes)
        return cls(id, source, target, Marks(*[int(mark, 16) for mark in marks]), script)
