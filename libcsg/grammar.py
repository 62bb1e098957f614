"""A constraint-based synchronous grammar (Wong et al. 2005), as data."""

from typing import Final

from libcsg.constraints import Assignment, Constraint
from libcsg.errors import Problem
from libcsg.features import FeatureSystem
from libcsg.lattice import Word

TEXT: Final = 0
LINK: Final = 1  # parts `first` up to `last` of the symbol at `slot`
ATTRIBUTE: Final = 2  # the attribute `text` of that symbol's head word
EVERY_PART: Final = 1 << 20


class Item:
    """One element of a target rule."""

    def __init__(
        self, kind: int, text: str = "", slot: int = -1, first: int = 0, last: int = EVERY_PART
    ) -> None:
        self.kind = kind
        self.text = text
        self.slot = slot
        self.first = first
        self.last = last


class Target:
    """A target rule. `index` is its place in `Grammar.targets`, or -1 for a pattern's.

    `head` is the slot of the source head, and `anchors` are the slots of the literal words that
    its own text translates.
    """

    def __init__(self, parts: list[list[Item]], head: int, place: str, text: str) -> None:
        self.parts = parts
        self.head = head
        self.place = place
        self.text = text
        self.index = -1
        self.anchors: list[int] = []
        self.hard: list[Constraint] = []
        self.soft: list[Constraint] = []
        self.assignments: list[Assignment] = []
        self.weight = 0.0
        # A target that is the whole head and nothing else hands the head's parts up as they are.
        sole = parts[0][0] if len(parts) == 1 and len(parts[0]) == 1 else None
        whole = sole is not None and sole.kind == LINK and sole.last - sole.first == EVERY_PART
        self.passes = head if sole is not None and whole and sole.slot == head else -1


class Production:
    """A source rule with its targets, most specific first. `tests` has a list for each slot."""

    def __init__(self, symbol: int, source: list[int], head: int, place: str, text: str) -> None:
        self.symbol = symbol
        self.source = source
        self.head = head
        self.place = place
        self.text = text
        self.tests: list[list[Constraint]] = [[] for _ in source]
        self.targets: list[Target] = []
        self.conditions = ""


class Example:
    """A source text, and the translation that the production at `place` should help to give."""

    def __init__(self, source: str, target: str, place: str, line: int) -> None:
        self.source = source
        self.target = target
        self.place = place
        self.line = line


class Shape:
    """What a short-form pattern reduces to, given the category of its first word."""

    def __init__(self, symbol: int, assignments: list[Assignment]) -> None:
        self.symbol = symbol
        self.assignments = assignments


class Grammar:
    """Symbols are integers that index `names`. Weights add up, and the largest wins."""

    def __init__(self) -> None:
        self.features = FeatureSystem()
        # The path of each file, by the name that places give it.
        self.files: dict[str, str] = {}
        self.names: list[str] = []
        self.symbols: dict[str, int] = {}
        self.literals: dict[str, int] = {}
        self.categories: list[int] = []
        self.start = -1
        self.productions: list[Production] = []
        self.targets: list[Target] = []
        self.examples: list[Example] = []
        # Productions of words alone, by their first word: they stay outside the parser's table.
        self.lexicon: dict[str, list[tuple[list[str], Word, float]]] = {}
        self.preterminals: list[int] = []
        self.phrasal: list[Production] = []
        # Each symbol ranks above those that unary rules derive it from.
        self.ranks: list[int] = []
        # The cost of a symbol as a piece of a fitted parse, and of a word on its own.
        self.fragments: dict[int, float] = {}
        self.word_cost = 1000.0
        # For a symbol that keeps only some features: their masks, a word at a time.
        self.kept: dict[int, list[int]] = {}
        self.wildcard = -1
        # Attributes that targets print in place of a word, and so that a user's term must replace.
        self.wordings: list[str] = []
        self.term_shapes: dict[int, Shape] = {}
        self.pattern_shapes: dict[int, Shape] = {}
        # Takeda's four preferences.
        self.preferences = {"heads": 1.0, "terminals": 0.5, "violation": 5.0, "step": 0.01}

    def symbol(self, name: str) -> int:
        if name not in self.symbols:
            self.symbols[name] = len(self.names)
            self.names.append(name)
        return self.symbols[name]

    def literal(self, word: str) -> int:
        return self.literals.setdefault(word.lower(), self.symbol(f'"{word.lower()}"'))

    def is_literal(self, symbol: int) -> bool:
        return self.names[symbol].startswith('"')

    def problem(self, place: str, cause: str, remedy: str, column: int = 1) -> Problem:
        file, _, line = place.rpartition(":")
        return Problem(self.files.get(file, file), int(line), column, cause, remedy)
