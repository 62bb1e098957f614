"""Weigh each reading by the tagger and by the words around it, and keep those that could win."""

import math
from typing import Final

from libcsg.grammar import Grammar
from libcsg.lattice import Lattice, Word
from ptzh.lattice.figures import Figures
from ptzh.lattice.guesses import Guesser
from ptzh.lattice.hyphens import cut_hyphens
from ptzh.lattice.pronouns import move_pronouns
from ptzh.lattice.weights import Weights, read_register, read_tags, read_weights
from ptzh.lexicon.readings import CAPITAL, CAPITALS, LOWER, Form, Lexicon, Reading
from ptzh.portuguese.tagger import tag_scores
from ptzh.portuguese.tokens import Token, tokenise
from ptzh.tables import read_lists

_CUES: Final = read_lists("portuguese/cues")
_REFLEXIVE: Final = frozenset(_CUES["reflexive"])
_SUBJUNCTIVE: Final = frozenset(_CUES["subjunctive"])
_NUMBERED: Final = frozenset(_CUES["numbered"])
_SPEAKING: Final = frozenset(_CUES["speaking"])
_DROPPED: Final = -1000.0
# In log probability: how far a reading may trail the token's best, and what a weaker tag costs.
_TAG_MARGIN: Final = 6.0
_WEAKER_TAG: Final = 1.0
# In tokens: how far off a `near` word counts, and a frame's preposition may stand.
_NEARBY: Final = 9
_FRAME_REACH: Final = 14
_LONGEST_TALK: Final = 30
_EXCLAIMING: Final = frozenset("?!")


class Builder:
    def __init__(self, lexicon: Lexicon, grammar: Grammar) -> None:
        self.lexicon = lexicon
        self.grammar = grammar
        self.weights = Weights(read_weights("lattice"))
        self.tags = read_tags()
        self.register = read_register()
        self.figures = Figures(grammar)
        self.guesser = Guesser(lexicon, grammar)
        self.sense = grammar.features.feature("sem")
        self.human = self.sense.bits("human", False)
        self.reflexive = grammar.features.feature("refl")

    def build(self, text: str, every_meaning: bool = False) -> tuple[list[Token], Lattice]:
        """`every_meaning` keeps the meanings that nothing speaks for, as alternatives."""
        tokens = cut_hyphens(tokenise(text), self.lexicon, self.guesser)
        scores = tag_scores(tokens)
        move_pronouns(tokens, scores, self.lexicon)
        lattice = _Sentence(self, tokens, scores, every_meaning).build()
        lattice.text = text
        return tokens, lattice


def _case(token: Token) -> int:
    if not token.text[0].isupper():
        return LOWER
    return CAPITALS if token.text.isupper() else CAPITAL


class _Sentence:
    def __init__(
        self, builder: Builder, tokens: list[Token], scores: list[list[float]], every: bool
    ) -> None:
        self.builder = builder
        self.weights = builder.weights
        self.tokens = tokens
        self.scores = scores
        self.every = every
        self.words = [token.word for token in tokens]
        self.forms = [builder.lexicon.form(word) for word in self.words]
        self.cases = [_case(token) for token in tokens]
        texts = [token.text for token in tokens]
        self.lattice = Lattice(self.words, texts, [form.keys for form in self.forms])
        # For each token, the most that any reading of it alone has gained.
        self.gains = [0.0] * len(tokens)
        self.places: dict[str, list[int]] = {}
        self.domains: dict[str, int] = {}
        self.opening = next((at for at, t in enumerate(tokens) if t.kind == "word"), 0)
        self.shouting = all(
            self.cases[at] == CAPITALS for at, token in enumerate(tokens) if token.kind == "word"
        )

    def build(self) -> Lattice:
        terms: list[tuple[int, int, Form]] = []
        for at, form in enumerate(self.forms):
            self._note(at, form)
            if form.continues:
                self._find_terms(at, at + 1, form.key, None, terms)
            for lemma, tags in form.verbs:
                if self.builder.lexicon.term("+" + lemma) is not None:
                    self._find_terms(at, at + 1, "+" + lemma, tags, terms)
                    if at + 1 < len(self.words) and self.words[at + 1] in _REFLEXIVE:
                        self._find_terms(at, at + 2, "+" + lemma, tags, terms)
        for start, _, form in terms:
            self._note(start, form)
        if self.words:
            self._note_register()
        figure_end = 0
        for at, token in enumerate(self.tokens):
            if at >= figure_end:
                cardinal, ordinal = self._tagged(at, "num"), self._tagged(at, "ord")
                if token.kind != "word" or not self.forms[at].readings:
                    cardinal = ordinal = 0.0
                scale = self.weights.tagger
                figure_end = self.builder.figures.add(
                    self.lattice, self.tokens, at, scale * cardinal, scale * ordinal
                )
            self._add_token(at, at < figure_end)
        for start, end, form in terms:
            self._add_term(start, end, form)
        return self.lattice

    def _note(self, at: int, form: Form) -> None:
        for lemma in form.lemmas:
            self.places.setdefault(lemma, []).append(at)
        for domain in form.domains:
            self.domains[domain] = self.domains.get(domain, 0) + 1

    def _note_register(self) -> None:
        """Legal writing shows in its common words, and talk in its persons and its brevity."""
        total = 0.0
        for form in self.forms:
            total += self.builder.register.get(form.key, 0.0)
        votes = max(-1, min(3, math.floor(total * self.weights.register)))
        self.domains["@law"] = max(0, self.domains.get("@law", 0) + votes)
        official = self.domains["@law"] + self.domains.get("@admin", 0)
        if official < 2 and len(self.words) <= _LONGEST_TALK:
            personal = (
                any([form.is_personal for form in self.forms]) or self.words[-1] in _EXCLAIMING
            )
            short = len(self.words) < _LONGEST_TALK // 3 and self.words[-1] == "." and not official
            self.domains["@talk"] = 3 if personal else 2 if short else 0

    def _find_terms(
        self,
        start: int,
        at: int,
        key: str,
        tags: list[str] | None,
        found: list[tuple[int, int, Form]],
    ) -> None:
        while at < len(self.forms):
            key = key + " " + self.forms[at].key
            term = self.builder.lexicon.term(key, tags)
            if term is None:
                return
            at += 1
            if term.readings:
                found.append((start, at, term))
            if not term.continues:
                return

    def _tagged(self, at: int, kind: str) -> float:
        """The log probability that the token is of this kind."""
        indexes = self.builder.tags.get(kind)
        if indexes is None:
            return 0.0
        scores = self.scores[at]
        best = _DROPPED
        for index in indexes:
            score = scores[index] if index >= 0 else scores[~index] - _WEAKER_TAG
            if score > best:
                best = score
        return best

    def _is_near(self, reading: Reading, start: int, end: int) -> bool:
        for lemma in reading.near:
            if lemma in self.places:
                for at in self.places[lemma]:
                    if start - _NEARBY <= at < start or end <= at < end + _NEARBY:
                        return True
        return False

    def _is_possible(self, reading: Reading, start: int, end: int) -> bool:
        words = self.words
        if reading.governs:
            reach = _FRAME_REACH if reading.kind != "n" and reading.kind != "adj" else 3
            if reading.governs not in words[end : end + reach]:
                dative = reading.governs == "a" and end < len(words) and words[end][0] == "-"
                if not dative:
                    return False
        if reading.reflexive and words[start - 1] != "se":
            followed = start + 1 < len(words) and words[start + 1] in _REFLEXIVE
            if not followed:
                return False
        if reading.kind == "sfut":
            return any(word in _SUBJUNCTIVE for word in words[max(0, start - 25) : start])
        return True

    def _weigh(self, reading: Reading, form: Form, start: int, end: int) -> float:
        """What the sentence says for this meaning."""
        if not self._is_possible(reading, start, end):
            return _DROPPED
        weights = self.weights
        weight = reading.weight
        if reading.respelt:
            weight += weights.other_spelling
        if reading.kind == "rare" or reading.kind == "sfut":
            weight -= 0.4
        if reading.personal and form.is_also_other and self.words[start - 1] not in _SPEAKING:
            weight += weights.homograph
        if form.is_function_word and reading.kind == "v":
            weight += weights.homograph
        if reading.governs:
            weight += weights.frame
        elif not reading.rank:
            # A default's own `near` words answer those of a later meaning.
            return weight + (0.5 if self._is_near(reading, start, end) else 0.0)
        evidence = 0.0
        if self._is_near(reading, start, end):
            evidence = weights.near
        for domain in reading.domains:
            others = self.domains.get(domain, 0) - (1 if domain in form.domains else 0)
            if others > 0:
                evidence += weights.domain * min(others, 4) * (0.6 if reading.near else 1.0)
        if not reading.rank and not reading.near:
            return weight
        if reading.rank:
            weight += weights.later_sense - 0.01 * reading.rank
        spoken_for = reading.weight + evidence + weights.later_sense > 0
        if reading.contextual and not spoken_for and not self.every:
            return _DROPPED
        if not evidence and (reading.near or reading.domains) and not reading.selects:
            weight += weights.no_evidence
        return weight + evidence

    def _add_term(self, start: int, end: int, form: Form) -> None:
        bonus = self.weights.word_of_term * (end - start - 1) + sum(self.gains[start:end])
        capitals = max(self.cases[start:end])
        for reading in form.readings:
            weight = self._weigh(reading, form, start, end)
            if weight == _DROPPED or (reading.case > capitals and end - start < 3):
                continue
            word = reading.word
            kind = reading.kind
            if form.key[0] == "+":
                weight += self.weights.tagger * self._tagged(start, kind)
                if self.words[start + 1] in _REFLEXIVE:
                    word = self._without_pronoun(word)
            elif kind == "n":
                weight += 0.5 * self.weights.tagger * self._tagged(start, kind)
            elif kind == "name":
                weight += 0.3 if capitals else -1.0
            self.lattice.add(start, end, word, weight + bonus)

    def _without_pronoun(self, word: Word) -> Word:
        features = word.features.copy()
        flag = self.builder.reflexive
        flag.write(features, flag.bits("no", False))
        return Word(word.symbol, word.lemma, features, word.parts, word.attributes, word.place)

    def _add_token(self, at: int, in_figure: bool) -> None:
        token, form, case = self.tokens[at], self.forms[at], self.cases[at]
        builder = self.builder
        readings = [reading for reading in form.readings if reading.case <= case]
        if token.kind != "word":
            if not readings and not in_figure:
                category = "punct" if token.kind == "punct" else "code"
                self.lattice.add(
                    at, at + 1, builder.figures.word(category, token.text, "", {}), 0.0
                )
            self._add_readings(at, readings)
            return
        if token.whole and at + 1 < len(self.tokens) and self.tokens[at + 1].start == token.start:
            self._add_whole(at, builder.lexicon.form(token.whole))
        if case != LOWER and self._joins_unknown_name(at):
            self.lattice.add(at, at + 1, builder.guesser.name(token.text), 0.0)
            return
        named = any(reading.case != LOWER for reading in readings)
        if case == CAPITALS and at and (self._is_numbered(at - 1) or self._is_regnal(at)):
            in_figure = builder.figures.add_roman(self.lattice, token, at) or in_figure
        if not readings and not in_figure:
            if (
                case == LOWER
                or len(token.word) > (6 if at == self.opening else 9)
                or "-" in token.word
            ):
                readings = builder.guesser.derived(token.word)
            if not readings and case == LOWER and self._links_names(at):
                self.lattice.add(at, at + 1, builder.guesser.name(token.text), 0.0)
                return
            if not readings and case == LOWER:
                readings = form.readings or builder.guesser.copies(token.word, token.text)
            elif not readings:
                self.lattice.add(at, at + 1, builder.guesser.name(token.text), 0.0)
                return
        if not self._add_readings(at, readings) and not in_figure:
            self._add_fallback(at, readings)
        if case != LOWER and not (named or token.whole or self.shouting or at == self.opening):
            weight = self.weights.common_word_as_name + self.weights.tagger * self._tagged(
                at, "name"
            )
            acronym = case == CAPITALS and self.cases[at - 1] != CAPITALS and len(token.text) < 5
            if acronym or (at and (self._is_unknown_name(at - 1) or self._is_person(at - 1))):
                weight = 0.3
            self.lattice.add(at, at + 1, builder.guesser.name(token.text), weight)

    def _is_unknown_name(self, at: int) -> bool:
        if at < 0 or at >= len(self.tokens) or self.cases[at] != CAPITAL:
            return False
        token = self.tokens[at]
        unknown = token.kind == "word" and not self.forms[at].readings
        return unknown and not (at == self.opening and self.builder.guesser.derived(token.word))

    def _is_person(self, at: int) -> bool:
        sense = self.builder.sense
        return self.cases[at] == CAPITAL and any(
            reading.case == CAPITAL and sense.read(reading.word.features) == self.builder.human
            for reading in self.forms[at].readings
        )

    def _joins_unknown_name(self, at: int) -> bool:
        """A person's name is written in one script, so it stays as it is if a part is unknown."""
        if not self.weights.whole_names or not self._is_person(at):
            return False
        return self._is_unknown_name(at - 1) or self._is_unknown_name(at + 1)

    def _links_names(self, at: int) -> bool:
        """A short foreign word inside a name, as in `Bank of Xanadu`."""
        capitals = [case != LOWER for case in self.cases[max(0, at - 2) : at + 3]]
        return at > 0 and len(self.words[at]) < 4 and sum(capitals) > 1

    def _is_regnal(self, at: int) -> bool:
        return self.words[at][0] in "ivx" and self._is_person(at - 1)

    def _is_numbered(self, at: int) -> bool:
        kinds = [reading.kind for reading in self.forms[at].readings]
        return self.words[at] in _NUMBERED or "cite" in kinds

    def _add_whole(self, at: int, form: Form) -> None:
        """A contraction that is also a word, such as `pelo` or `consigo`."""
        for reading in form.readings:
            weight = self._weigh(reading, form, at, at + 2)
            if weight != _DROPPED and reading.case == LOWER:
                self.lattice.add(
                    at, at + 2, reading.word, weight - (3.0 if reading.personal else 5.0)
                )

    def _add_readings(self, at: int, readings: list[Reading]) -> bool:
        form = self.forms[at]
        best = _DROPPED
        kept: list[Reading] = []
        tagged: list[float] = []
        weights: list[float] = []
        for reading in readings:
            weight = self._weigh(reading, form, at, at + 1)
            if weight != _DROPPED:
                score = self._tagged(at, reading.kind)
                if reading.kind in self.builder.tags:
                    best = max(best, score)
                if reading.case != LOWER and (at == self.opening or self.shouting):
                    weight -= 0.5
                kept.append(reading)
                tagged.append(score)
                weights.append(weight)
        for index, reading in enumerate(kept):
            behind = max(0.0, best - tagged[index])
            if behind <= _TAG_MARGIN:
                weight = weights[index] - self.weights.tagger * behind
                self.lattice.add(at, at + 1, reading.word, weight)
                self.gains[at] = max(self.gains[at], weight)
        return bool(kept)

    def _add_fallback(self, at: int, readings: list[Reading]) -> None:
        """A word whose every meaning wants a pronoun or preposition that the sentence lacks."""
        for reading in readings[:1]:
            word = reading.word
            items = ["prep=none", "-hasp", "-refl", "-fronted"]
            features = self.builder.grammar.features.structure(items, word.features)
            parts = [max(word.parts, key=len)]
            plain = Word(word.symbol, word.lemma, features, parts, word.attributes, word.place)
            self.lattice.add(at, at + 1, plain, 0.0)
