"""Takeda's short-form patterns, such as `leave * = quitter *`, and terms, which have no wildcard.

Patterns stay outside the LR table. Those whose words occur in a sentence become lattice arcs or
productions for that sentence alone, so adding one costs nothing until it is used.
"""

import re
from collections.abc import Callable
from typing import Final

from libcsg.constraints import HEAD, Constraint
from libcsg.errors import PatternError
from libcsg.grammar import Grammar, Production
from libcsg.lattice import Arc, Lattice, Word, split_words
from libcsg.tree import pattern_target

_WILDCARD: Final = re.compile(r"(?:([^\s:*]+):)?(?:([A-Z][A-Za-z]*):)?\*(\d?)")
_TARGET_WILDCARD: Final = re.compile(r"(?:(?<!\S)[^\s:*]+:)?\*(\d?)")
_MOST_WILDCARDS: Final = 4


class Wildcard:
    """Any constituent of `symbol`, or of the grammar's default, with this `head` if it has one."""

    def __init__(self, head: str, symbol: str) -> None:
        self.head = head
        self.symbol = symbol


class Pattern:
    """`source` has runs of words and wildcards; `target` has texts and the wildcards' slots."""

    def __init__(
        self,
        source: list[list[str] | Wildcard],
        target: list[str | int],
        weight: float,
        place: str,
        text: str,
    ) -> None:
        self.source = source
        self.target = target
        self.weight = weight
        self.place = place
        self.text = text
        self.runs = [element for element in source if isinstance(element, list)]


def plain_words(text: str) -> list[str]:
    return split_words(text.lower())


class Patterns:
    """A set of patterns. `words` cuts a pattern's text into the keys that a lattice offers."""

    def __init__(self, words: Callable[[str], list[str]] = plain_words) -> None:
        self._words = words
        self._index: dict[str, dict[str, Pattern]] = {}

    def __len__(self) -> int:
        return sum(len(patterns) for patterns in self._index.values())

    def add_term(self, source: str, target: str, weight: float = 2.0, place: str = "term") -> None:
        """Add a term, in which `*` is an ordinary character. `weight` counts for each word."""
        words = self._words(source)
        if not words or not target.strip():
            raise PatternError(f"the term '{source}' needs both a source and a translation")
        self._store(source, Pattern([words], [target], weight, place, f"{source} = {target}"))

    def add(self, source: str, target: str, weight: float = 2.0, place: str = "pattern") -> None:
        """Add a pattern, replacing any with the same source. `weight` counts for each word."""
        text = f"{source} = {target}"
        elements: list[list[str] | Wildcard] = []
        labels: dict[str, int] = {}
        position = 0
        for match in _WILDCARD.finditer(source):
            if words := self._words(source[position : match.start()]):
                elements.append(words)
            if labels.setdefault(match[3] or str(len(labels) + 1), len(elements)) != len(elements):
                raise PatternError(f"'{text}' numbers two wildcards alike; write *1, *2")
            head, symbol = match[1] or "", match[2] or ""
            if head.isupper() and not symbol:
                head, symbol = "", head
            elements.append(Wildcard(head.lower(), symbol))
            position = match.end()
        if words := self._words(source[position:]):
            elements.append(words)
        if len(elements) == len(labels):
            raise PatternError(f"'{text}' could rewrite its own result for ever; give it a word")
        if len(labels) > _MOST_WILDCARDS:
            raise PatternError(f"'{text}' has over {_MOST_WILDCARDS} wildcards; split it")
        self._store(source, Pattern(elements, _target(target, labels, text), weight, place, text))

    def remove(self, source: str) -> bool:
        return any(patterns.pop(source, None) is not None for patterns in self._index.values())

    def _store(self, source: str, pattern: Pattern) -> None:
        # The longest word is likely the rarest, so few sentences will look at this pattern.
        anchor = max((word for run in pattern.runs for word in run), key=len)
        self._index.setdefault(anchor, {})[source] = pattern

    def candidates(self, keys: dict[str, list[int]]) -> list[Pattern]:
        """The patterns that have every word among these, in an order that no history affects."""
        found = [
            pattern
            for key in keys
            if key in self._index
            for pattern in self._index[key].values()
            if _has_words(pattern, keys)
        ]
        return sorted(found, key=lambda pattern: pattern.text)


def _has_words(pattern: Pattern, keys: dict[str, list[int]]) -> bool:
    return all(word in keys for run in pattern.runs for word in run)


def _target(target: str, labels: dict[str, int], text: str) -> list[str | int]:
    items: list[str | int] = []
    used: list[str] = []
    position = 0
    for match in _TARGET_WILDCARD.finditer(target):
        used.append(match[1] or str(len(used) + 1))
        items += [target[position : match.start()].strip(), labels.get(used[-1], -1)]
        position = match.end()
    items.append(target[position:].strip())
    if sorted(used) != sorted(labels):
        raise PatternError(f"'{text}' must have the same wildcards on both sides, each once")
    if not target.strip():
        raise PatternError(f"'{text}' has no translation; write it after the =")
    return [item for item in items if item != ""]


def apply_patterns(
    sets: list[Patterns], lattice: Lattice, arcs: list[Arc], grammar: Grammar
) -> list[Production]:
    """Add arcs for the patterns' words, and return productions for those with wildcards."""
    readings: list[list[Arc]] = [[] for _ in lattice.tokens]
    keys = [list(own) for own in lattice.keys]
    for arc in arcs:
        if not grammar.is_literal(arc.word.symbol):
            readings[arc.start].append(arc)
            if arc.end == arc.start + 1 and arc.word.lemma not in keys[arc.start]:
                keys[arc.start].append(arc.word.lemma)
    places: dict[str, list[int]] = {}
    for position, own in enumerate(keys):
        for key in own:
            places.setdefault(key, []).append(position)
    matcher = _Matcher(grammar, keys, places, readings, arcs)
    for patterns in sets:
        for pattern in patterns.candidates(places):
            matcher.match(pattern)
    return matcher.productions


class _Matcher:
    def __init__(
        self,
        grammar: Grammar,
        keys: list[list[str]],
        places: dict[str, list[int]],
        readings: list[list[Arc]],
        arcs: list[Arc],
    ) -> None:
        self.grammar = grammar
        self.keys = keys
        self.places = places
        self.readings = readings
        self.arcs = arcs
        self.productions: list[Production] = []
        self.fresh = len(grammar.names)

    def match(self, pattern: Pattern) -> None:
        starts = [self._starts(run) for run in pattern.runs]
        if not all(starts):
            return
        if len(pattern.source) == 1:
            for start in starts[0]:
                self._term(pattern, start)
        else:
            self._rules(pattern, starts)

    def _starts(self, run: list[str]) -> list[int]:
        return [
            start
            for start in self.places[run[0]]
            if start + len(run) <= len(self.keys)
            and all(word in self.keys[start + offset] for offset, word in enumerate(run))
        ]

    def _heads(self, start: int, length: int) -> list[Arc]:
        """The best reading of each kind that a run of words can take its features from."""
        heads: dict[tuple[int, ...], Arc] = {}
        for arc in self.readings[start]:
            if arc.end in (start + 1, start + length):
                kind = (arc.word.symbol, *arc.word.features)
                if kind not in heads or arc.weight > heads[kind].weight:
                    heads[kind] = arc
        return list(heads.values())

    def _term(self, pattern: Pattern, start: int) -> None:
        grammar = self.grammar
        length = len(pattern.runs[0])
        blank = Word(grammar.wildcard, "", grammar.features.default, [], {}, "")
        for head in self._heads(start, length) or [Arc(start, start + 1, blank, 0.0)]:
            symbol, features = head.word.symbol, head.word.features
            shape = grammar.term_shapes.get(symbol)
            if shape is not None:
                symbol, features = shape.symbol, features.copy()
                for assignment in shape.assignments:
                    assignment.apply(features, [])
            lemma = " ".join(pattern.runs[0])
            parts = [str(pattern.target[0])]
            word = Word(symbol, lemma, features, parts, head.word.attributes, pattern.place)
            weight = min(head.weight, 0.0) + pattern.weight * length
            self.arcs.append(Arc(start, start + length, word, weight))

    def _rules(self, pattern: Pattern, starts: list[list[int]]) -> None:
        """A pattern is headed by its first element: a wildcard, or the reading of a word."""
        grammar = self.grammar
        source: list[int] = []
        for element in pattern.source:
            if isinstance(element, Wildcard):
                named = grammar.symbols.get(element.symbol, -1)
                source.append(named if element.symbol else grammar.wildcard)
            else:
                source.append(self._symbol())
        if -1 in source:
            return
        slots = [slot for slot, symbol in enumerate(source) if symbol >= len(grammar.names)]
        for slot, run, positions in zip(slots, pattern.runs, starts, strict=True):
            if slot:
                word = Word(source[slot], " ".join(run), grammar.features.default, [], {}, "")
                self.arcs += [Arc(start, start + len(run), word, 0.0) for start in positions]
        if slots[0]:
            self._production(pattern, source[0], source, slots)
            return
        run = pattern.runs[0]
        openers: dict[int, int] = {}
        for start in starts[0]:
            for head in self._heads(start, len(run)):
                old = head.word
                if old.symbol not in openers:
                    openers[old.symbol] = self._symbol()
                    opened = [openers[old.symbol], *source[1:]]
                    self._production(pattern, old.symbol, opened, slots)
                word = Word(openers[old.symbol], old.lemma, old.features, [], old.attributes, "")
                self.arcs.append(Arc(start, start + len(run), word, min(head.weight, 0.0)))

    def _symbol(self) -> int:
        self.fresh += 1
        return self.fresh - 1

    def _production(self, pattern: Pattern, head: int, source: list[int], slots: list[int]) -> None:
        shape = self.grammar.pattern_shapes.get(head)
        symbol = head if shape is None else shape.symbol
        production = Production(symbol, source, 0, pattern.place, pattern.text)
        target = pattern_target(pattern.target, 0, slots, pattern.place, pattern.text)
        target.weight = pattern.weight * sum(len(run) for run in pattern.runs)
        if shape is not None:
            target.assignments = shape.assignments
        for slot, element in enumerate(pattern.source):
            if isinstance(element, Wildcard) and element.head:
                constraint = Constraint(HEAD, slot, f"{element.head}:*")
                constraint.lemmas = [element.head]
                production.tests[slot].append(constraint)
                target.weight += self.grammar.preferences["heads"]
        production.targets.append(target)
        self.productions.append(production)
