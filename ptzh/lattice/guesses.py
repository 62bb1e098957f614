"""Readings of words that the lexicon lacks: derived from a known word, or kept as written."""

from typing import Final

from libcsg.grammar import Grammar
from libcsg.lattice import Word
from ptzh.lexicon.readings import LOWER, Lexicon, Reading
from ptzh.portuguese.inflection import derivations, guess

UNKNOWN: Final = "unknown"
NAME: Final = "unknown name"
_CACHED: Final = 10_000
_LONGEST: Final = 40


class Guesser:
    def __init__(self, lexicon: Lexicon, grammar: Grammar) -> None:
        self._lexicon = lexicon
        self._grammar = grammar
        self._derived: dict[str, list[Reading]] = {}
        self._latin = grammar.features.structure(["latin", "sem=human+org+city"])

    def name(self, text: str) -> Word:
        return Word(self._grammar.symbols["name"], text, self._latin, [text], {}, NAME)

    def derived(self, word: str) -> list[Reading]:
        found = self._derived.get(word)
        if found is None:
            found = (self._affixed(word) or self._compound(word)) if len(word) < _LONGEST else []
            if len(self._derived) >= _CACHED:
                self._derived.clear()
            self._derived[word] = found
        return found

    def _defaults(self, word: str, category: str) -> list[Reading]:
        symbol = self._grammar.symbols[category]
        return [
            reading
            for reading in self._lexicon.form(word).readings
            if (reading.word.symbol == symbol or (category == "adj" and reading.kind == "part"))
            and not (reading.rank or reading.governs or reading.reflexive or reading.case != LOWER)
        ]

    def _affixed(self, word: str) -> list[Reading]:
        found: list[Reading] = []
        chosen = ""
        for base, category, template in derivations(word):
            if found and base != chosen:
                break
            chosen = base
            for reading in self._defaults(base, "adj" if category == "adv" else category):
                old = reading.word
                parts = [template.replace("{}", old.parts[0]), *old.parts[1:]]
                if category == "adv":
                    symbol, features = self._grammar.symbols["adv"], self._grammar.features.default
                    new = Word(symbol, word, features, parts, {"plain": old.parts[0]}, old.place)
                    return [Reading(new, "adv")]
                new = Word(old.symbol, word, old.features, parts, old.attributes, old.place)
                found.append(Reading(new, reading.kind))
        return found

    def _compound(self, word: str) -> list[Reading]:
        """Two adjectives keep their order; of two nouns the first is the head."""
        first, hyphen, second = word.partition("-")
        for head, other in (("adj", "adj"), ("n", "adj"), ("n", "n")) if hyphen else ():
            ones, others = self._defaults(first, head), self._defaults(second, other)
            if ones and others:
                old, extra = ones[0].word, others[0].word
                if head == "adj":
                    old, extra = extra, old
                parts = [extra.parts[0] + old.parts[0]]
                new = Word(old.symbol, word, old.features, parts, old.attributes, old.place)
                return [Reading(new, head)]
        return []

    def copies(self, word: str, text: str) -> list[Reading]:
        """The word as it is written, in each category that its ending allows."""
        found: list[Reading] = []
        default = self._grammar.features.default
        guesses = guess(word[-_LONGEST:])
        for category in dict.fromkeys([own[0] for own in guesses] + ["n"]):
            tags = [tag for own, _, tag in guesses if own == category] or [""]
            symbol = self._grammar.symbols[category]
            for inflection in self._lexicon.inflections(category, tags):
                attributes = {"measure": "個", "plain": text}
                copy = Word(symbol, word, inflection.of(default), [text], attributes, UNKNOWN)
                found.append(Reading(copy, inflection.kind))
        return found
