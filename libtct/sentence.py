"""A parsed sentence, as matching sees it."""

from dataclasses import dataclass, field
from itertools import accumulate

from libtct.intervals import Interval, first
from libtct.tct import Node

__all__ = ["CONTENT", "FIGURE", "FUNCTION", "MARK", "NAME", "NEGATION", "SILENT", "Sentence"]

# The kinds of word. A silent one, such as an article, leaves no trace in the translation. From
# CONTENT on a word has meaning, and from NAME on a mistake in it changes the facts.
SILENT, MARK, FUNCTION, CONTENT, NAME, FIGURE, NEGATION = range(7)
_WEIGHTS = (0.0, 0.1, 0.25, 1.0, 1.0, 1.0, 1.0)


@dataclass(slots=True)
class Sentence:
    """Words with equal `keys` translate alike. `senses` are bit masks, and 0 is unknown.

    `nodes` come children first. `atoms` are the runs of words that the rules translate only as a
    whole, and `terms` those whose translation the user has fixed.
    """

    keys: list[str]
    kinds: list[int]
    senses: list[int]
    nodes: list[Node]
    atoms: list[Interval] = field(default_factory=list)
    terms: list[tuple[Interval, str]] = field(default_factory=list)
    heard: list[int] = field(init=False)
    meaningful: Interval = field(init=False)
    weights: list[float] = field(init=False)
    _totals: list[float] = field(init=False)

    def __post_init__(self) -> None:
        self.heard = [at for at, kind in enumerate(self.kinds) if kind != SILENT]
        self.meaningful = sum([1 << at for at in self.heard if self.kinds[at] >= CONTENT])
        self.weights = [_WEIGHTS[kind] for kind in self.kinds]
        self._totals = list(accumulate(self.weights, initial=0.0))

    def weight(self, start: int, end: int) -> float:
        return self._totals[end] - self._totals[start]

    def head(self, node: Node) -> str:
        return self.keys[first(node.snode)] if node.snode else ""

    def shape(self, node: Node) -> str:
        """The categories of a node and its children."""
        return " ".join([node.category, *[self.nodes[at].category for at in node.children]])
