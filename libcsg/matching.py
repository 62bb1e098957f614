"""Find patterns' words in one sentence, and turn the matches into arcs and productions."""

from collections.abc import Callable
from typing import Final

from libcsg.constraints import HEAD, TARGET_HEAD, Constraint
from libcsg.grammar import Grammar, Production
from libcsg.lattice import Arc, Lattice, Word
from libcsg.short_form import Pattern, Wildcard
from libcsg.tree import pattern_target

# A lemma whose reading trails the token's best by more than this is probably another word.
_DOUBT: Final = 1.0
# What it costs a phrase to take its category from its second word.
_SECOND_WORD: Final = 1.0
# Enough to settle a tie.
_SLIGHT: Final = 0.05


class Matcher:
    """`places` has, for each word by which a pattern may name a token, those tokens."""

    def __init__(
        self,
        grammar: Grammar,
        lattice: Lattice,
        arcs: list[Arc],
        words: Callable[[str], list[str]],
        relatives: Callable[[str], list[str]],
    ) -> None:
        self.grammar = grammar
        self.lattice = lattice
        self.arcs = arcs
        self.words = words
        self.productions: list[Production] = []
        self.fresh = len(grammar.names)
        self.bound = [False] * len(lattice.tokens)
        self.readings: list[list[Arc]] = [[] for _ in lattice.tokens]
        self.forms = [[own[0], *relatives(own[0])] for own in lattice.keys]
        self.keys = [self.forms[at] + own[1:] for at, own in enumerate(lattice.keys)]
        for arc in arcs:
            if not grammar.is_literal(arc.word.symbol):
                self.readings[arc.start].append(arc)
                if arc.end == arc.start + 1 and arc.word.lemma not in self.keys[arc.start]:
                    self.keys[arc.start].append(arc.word.lemma)
        self.places: dict[str, list[int]] = {}
        for position, own in enumerate(self.keys):
            for key in own:
                places = self.places.setdefault(key, [])
                if position not in places[-1:]:
                    places.append(position)

    def apply(self, patterns: list[Pattern], whole: Pattern | None) -> list[Production]:
        terms = self._bind([pattern for pattern in patterns if pattern.binding])
        if whole is not None and all(term in str(whole.target[0]) for term in terms):
            default = self.grammar.features.default
            word = Word(self.grammar.start, "", default, [str(whole.target[0])], {}, whole.place)
            self.arcs[:] = [Arc(0, len(self.keys), word, 0.0)]
            return []
        for pattern in patterns:
            if not pattern.binding:
                starts = [self._starts(run) for run in pattern.runs]
                if len(pattern.source) == 1:
                    for start in starts[0]:
                        self.arcs += self._phrase(pattern, start, pattern.weight)
                elif all(starts):
                    self._rules(pattern, starts)
        return self.productions

    def _starts(self, run: list[str]) -> list[int]:
        return [
            start
            for start in self.places[run[0]]
            if start + len(run) <= len(self.keys)
            and all(word in self.keys[start + offset] for offset, word in enumerate(run))
            and not any(self.bound[start : start + len(run)])
        ]

    def _exact(self, run: list[str], start: int) -> int:
        return sum([self.keys[start + offset][0] == word for offset, word in enumerate(run)])

    def _bind(self, terms: list[Pattern]) -> list[str]:
        """Put terms in place of all other readings of their words; return their translations."""
        matches = [(term, start) for term in terms for start in self._starts(term.runs[0])]
        matches.sort(
            key=lambda m: (-len(m[0].runs[0]), -m[0].weight, -self._exact(m[0].runs[0], m[1]), m[1])
        )
        added: list[Arc] = []
        translations: list[str] = []
        for term, start in matches:
            run = term.runs[0]
            end = start + len(run)
            if any(self.bound[start:end]):
                continue
            arcs = self._phrase(term, start, 0.0)
            if len(run) == 1 and self._is_doubtful(run[0], start):
                # The noun `contrato` is also a form of `contratar`: the parse must choose.
                displaced = self._named(run[0], start, 1)
                self.arcs[:] = [arc for arc in self.arcs if arc not in displaced] + arcs
                continue
            self.bound[start:end] = [True] * len(run)
            added += arcs
            translations.append(str(term.target[0]))
        if added:
            self.arcs[:] = [a for a in self.arcs if not any(self.bound[a.start : a.end])] + added
        return translations

    def _has_lemma(self, arc: Arc, word: str) -> bool:
        return arc.word.lemma == word or " ".join(self.words(arc.word.lemma)) == word

    def _named(self, word: str, start: int, length: int) -> list[Arc]:
        """The readings of a token, or of a run of `length`, that a pattern's first word names."""
        written = word in self.forms[start]
        return [
            arc
            for arc in self.readings[start]
            if (length > 1 and arc.end == start + length)
            or (arc.end == start + 1 and (written or self._has_lemma(arc, word)))
        ]

    def _is_doubtful(self, word: str, start: int) -> bool:
        if word in self.forms[start]:
            return False
        named = [arc.weight for arc in self._named(word, start, 1)]
        every = [arc.weight for arc in self.readings[start] if arc.end == start + 1]
        return not named or max(named) < max(every) - _DOUBT

    def _heads(self, run: list[str], start: int) -> list[Arc]:
        """The best reading of each kind that a run of words can take its features from."""
        heads: dict[tuple[int, ...], Arc] = {}
        named = self._named(run[0], start, len(run))
        if not named and len(run) > 1:
            named = [arc for arc in self.readings[start] if arc.end == start + 1]
        for arc in named:
            kind = (arc.word.symbol, *arc.word.features)
            if kind not in heads or arc.weight > heads[kind].weight:
                heads[kind] = arc
        if not heads and (len(run) > 1 or run[0] in self.forms[start]):
            # An unknown word is of whichever category lets the sentence parse.
            grammar = self.grammar
            for symbol in dict.fromkeys([grammar.wildcard, *grammar.preterminals]):
                blank = Word(symbol, run[0], grammar.features.default, [], {}, "")
                heads[(symbol,)] = Arc(start, start + 1, blank, -_SLIGHT if heads else 0.0)
        return list(heads.values())

    def _phrase(self, pattern: Pattern, start: int, bonus: float) -> list[Arc]:
        """The readings of a pattern that has no wildcard. `bonus` counts for each word."""
        run = pattern.runs[0]
        end = start + len(run)
        weight = bonus * len(run) + _SLIGHT * (self._exact(run, start) - len(run))
        heads = self._heads(run, start)
        arcs: list[Arc] = []
        for head in heads:
            own = weight + (
                head.weight if head.end == end and len(run) == 1 else min(head.weight, 0)
            )
            arcs.append(Arc(start, end, self._word(pattern, head.word), own))
            if head.end == end and self._keeps_frame(head.word):
                arcs.append(Arc(start, end, self._reworded(pattern, head.word), own - _SLIGHT))
        if len(run) > 1 and not any(head.end == end for head in heads):
            # `alto comissário` is a noun.
            symbols = [arc.word.symbol for arc in arcs]
            for head in self._heads(run[1:2], start + 1):
                word = self._word(pattern, head.word)
                if word.symbol not in symbols:
                    arcs.append(Arc(start, end, word, weight + min(head.weight, 0) - _SECOND_WORD))
        return arcs

    def _word(self, pattern: Pattern, head: Word) -> Word:
        """A pattern as a word like `head`, in the shape that the grammar gives its category."""
        symbol, features = head.symbol, head.features
        shape = self.grammar.term_shapes.get(symbol)
        if shape is not None:
            symbol, features = shape.symbol, features.copy()
            for assignment in shape.assignments:
                assignment.apply(features, [])
        text = str(pattern.target[0])
        attributes = head.attributes.copy()
        attributes.pop("target", "")
        for name in self.grammar.wordings:
            attributes[name] = text
        run = pattern.runs[0]
        lemma = head.lemma if len(run) == 1 else " ".join(run)
        return Word(symbol, lemma, features, [text], attributes, pattern.place)

    def _keeps_frame(self, head: Word) -> bool:
        """Whether the shape would clear features, such as a verb's preposition, that can stay."""
        shape = self.grammar.term_shapes.get(head.symbol)
        if shape is None or shape.symbol != head.symbol or not head.parts:
            return False
        cleared = any(a.feature.read(head.features) != a.bits for a in shape.assignments)
        return cleared and not any(name in head.attributes for name in self.grammar.wordings)

    def _reworded(self, pattern: Pattern, head: Word) -> Word:
        word = self._word(pattern, head)
        parts = head.parts.copy()
        parts[parts.index(max(parts, key=len))] = word.parts[0]
        return Word(head.symbol, head.lemma, head.features, parts, word.attributes, word.place)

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
            for head in self._heads(run, start):
                old = head.word
                if old.symbol not in openers:
                    openers[old.symbol] = self._symbol()
                    opened = [openers[old.symbol], *source[1:]]
                    self._production(pattern, old.symbol, opened, slots)
                attributes = {k: v for k, v in old.attributes.items() if k not in grammar.wordings}
                word = Word(openers[old.symbol], old.lemma, old.features, [], attributes, "")
                self.arcs.append(Arc(start, start + len(run), word, min(head.weight, 0.0)))

    def _symbol(self) -> int:
        self.fresh += 1
        return self.fresh - 1

    def _production(self, pattern: Pattern, head: int, source: list[int], slots: list[int]) -> None:
        shape = self.grammar.pattern_shapes.get(head)
        symbol = head if shape is None else shape.symbol
        production = Production(symbol, source, 0, pattern.place, pattern.text)
        target = pattern_target(pattern.target, 0, slots, pattern.place, pattern.text)
        target.weight = pattern.weight * sum([len(run) for run in pattern.runs])
        if shape is not None:
            target.assignments = shape.assignments
        for slot, element in enumerate(pattern.source):
            if isinstance(element, Wildcard) and element.head:
                constraint = Constraint(HEAD, slot, f"{element.head}:*")
                constraint.lemmas = self._lemmas(element.head)
                production.tests[slot].append(constraint)
                target.weight += self.grammar.preferences["heads"]
            if isinstance(element, Wildcard) and element.target_head:
                constraint = Constraint(TARGET_HEAD, slot, f"{element.target_head}:*")
                constraint.lemmas = [element.target_head]
                constraint.soft = True
                constraint.penalty = self.grammar.preferences["violation"]
                target.soft.append(constraint)
        production.targets.append(target)
        self.productions.append(production)

    def _lemmas(self, word: str) -> list[str]:
        """The lemmas, as the lexicon spells them, that a head constraint stands for here."""
        named = [arc for at in self.places.get(word, []) for arc in self._named(word, at, 1)]
        return [word] + [arc.word.lemma for arc in named]
