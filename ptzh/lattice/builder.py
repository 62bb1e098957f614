"""Give each word and term its readings, weighted by the tagger and the context."""

from typing import Final

from libcsg.grammar import Grammar
from libcsg.lattice import Lattice, Word
from ptzh.lattice.capitals import Capitals
from ptzh.lattice.context import DROPPED, REFLEXIVE, Context
from ptzh.lattice.figures import Figures
from ptzh.lattice.guesses import Guesser
from ptzh.lattice.hyphens import cut_hyphens
from ptzh.lattice.pronouns import move_pronouns
from ptzh.lattice.terms import find_terms
from ptzh.lattice.weights import Evidence
from ptzh.lexicon.readings import LOWER, Form, Lexicon, Reading
from ptzh.portuguese.tagger import TAGS, tag_scores
from ptzh.portuguese.tokens import Token, tokenise
from ptzh.tables import read_lists

# In log probability: how far a reading may trail the token's best, and what a weaker tag costs.
_TAG_MARGIN: Final = 6.0
_WEAKER_TAG: Final = 1.0
# What it costs to read a contraction as a verb (consigo), or as any other word (pelo).
_WHOLE_VERB: Final = -3.0
_WHOLE_OTHER: Final = -5.0
_SPEAKERS: Final = frozenset(read_lists("portuguese/cues")["speaker"])
_ADP: Final = TAGS.index("ADP")
_DET: Final = TAGS.index("DET")
_NOUN: Final = TAGS.index("NOUN")
# A term of these kinds leaves its last noun's complement with nothing to attach to.
_CLOSED: Final = frozenset(["v", "part", "adv"])
_STRANDING: Final = -2.0
_SURE: Final = -0.3
_LIKELY_NAME: Final = 0.3
_NEEDLESS_CAPITAL: Final = -2.0


class Builder:
    def __init__(self, lexicon: Lexicon, grammar: Grammar) -> None:
        self.lexicon = lexicon
        self.grammar = grammar
        self.evidence = Evidence()
        self.figures = Figures(grammar)
        self.guesser = Guesser(lexicon, grammar)

    def build(self, text: str, every_meaning: bool = False) -> tuple[list[Token], Lattice]:
        """`every_meaning` keeps the meanings that nothing speaks for, as alternatives."""
        tokens = cut_hyphens(tokenise(text), self.lexicon, self.guesser)
        scores = tag_scores(tokens)
        move_pronouns(tokens, scores, self.lexicon)
        return tokens, _Sentence(self, text, tokens, scores, every_meaning).build()


class _Sentence:
    def __init__(
        self,
        builder: Builder,
        text: str,
        tokens: list[Token],
        scores: list[list[float]],
        every: bool,
    ) -> None:
        self.builder = builder
        self.weights = builder.evidence.weights
        self.tokens = tokens
        self.scores = scores
        self.words = [token.word for token in tokens]
        self.forms = [builder.lexicon.form(word) for word in self.words]
        self.capitals = Capitals(tokens, self.forms, builder.guesser, builder.grammar)
        self.context = Context(builder.evidence, self.words, every)
        self.in_terms: set[int] = set()
        texts = [token.text for token in tokens]
        self.lattice = Lattice(self.words, texts, [form.keys for form in self.forms], text)

    def build(self) -> Lattice:
        if not self.tokens:
            return self.lattice
        terms = find_terms(self.tokens, self.forms, self.builder.lexicon)
        for at, form in enumerate(self.forms):
            self.context.note(at, form)
        for start, _, form in terms:
            self.context.note(start, form)
        self.context.note_register(self.forms)
        for start, end, form in terms:
            self._add_term(start, end, form)
            self.in_terms.update(range(start, end))
        figure_end = 0
        for at, token in enumerate(self.tokens):
            if at >= figure_end:
                is_word = token.kind == "word" and len(self.forms[at].readings) > 0
                scale = self.weights.tagger if is_word else 0.0
                cardinal, ordinal = scale * self._tagged(at, "num"), scale * self._tagged(at, "ord")
                figure_end = self.builder.figures.add(
                    self.lattice, self.tokens, at, cardinal, ordinal
                )
            self._add_token(at, at < figure_end)
            # No clause begins right after an article or a preposition, unless a rule expects one.
            if at and max(self.scores[at - 1][_ADP], self.scores[at - 1][_DET]) > _SURE:
                self.lattice.restarts[at] = False
        return self.lattice

    def _tagged(self, at: int, kind: str) -> float:
        """The log probability that the token is of this kind."""
        indexes = self.builder.evidence.tags.get(kind)
        if indexes is None:
            return 0.0
        scores = self.scores[at]
        best = DROPPED
        for index in indexes:
            score = scores[index] if index >= 0 else scores[~index] - _WEAKER_TAG
            if score > best:
                best = score
        return best

    def _add_term(self, start: int, end: int, form: Form) -> None:
        bonus = self.weights.word_of_term * (end - start - 1)
        case = max(self.capitals.cases[start:end])
        for reading in form.readings:
            weight = self.context.weigh(reading, form, start, end)
            if weight == DROPPED or (reading.case > case and end - start < 3):
                continue
            word = reading.word
            if form.key[0] == "+":
                weight += self.weights.tagger * self._tagged(start, reading.kind)
                if self.words[start + 1] in REFLEXIVE:
                    word = self._changed(word, ["-refl"], word.parts)
            elif reading.kind == "n":
                tagged = max(self._tagged(start, "n"), self._tagged(start + 1, "n") - _WEAKER_TAG)
                weight += 0.5 * self.weights.tagger * tagged
            elif reading.kind == "name":
                weight += 2 * _LIKELY_NAME if case else -1.0
            if reading.kind in _CLOSED and not reading.governs and self._goes_on(end):
                weight += _STRANDING
            self.lattice.add(start, end, word, weight + bonus)

    def _goes_on(self, end: int) -> bool:
        """Whether a noun ends here that has a complement: `no local | da prova`."""
        is_followed = end < len(self.words) and self.words[end] == "de"
        return is_followed and self.scores[end - 1][_NOUN] > _SURE

    def _changed(self, word: Word, items: list[str], parts: list[str]) -> Word:
        features = self.builder.grammar.features.structure(items, word.features)
        return Word(word.symbol, word.lemma, features, parts, word.attributes, word.place)

    def _add_name(self, at: int, weight: float) -> None:
        self.lattice.add(at, at + 1, self.builder.guesser.name(self.tokens[at].text), weight)

    def _add_token(self, at: int, in_figure: bool) -> None:
        token, capitals, builder = self.tokens[at], self.capitals, self.builder
        case = capitals.cases[at]
        readings = [reading for reading in self.forms[at].readings if reading.case <= case]
        if token.kind != "word":
            if not readings and not in_figure:
                category = "punct" if token.kind == "punct" else "code"
                word = builder.figures.word(category, token.text, "", {})
                self.lattice.add(at, at + 1, word, 0.0)
            self._add_readings(at, readings, 0.0)
            return
        if token.whole and at + 1 < len(self.tokens) and self.tokens[at + 1].start == token.start:
            self._add_whole(at, builder.lexicon.form(token.whole))
        if case != LOWER and capitals.joins_unknown_name(at):
            self._add_name(at, 0.0)
            return
        if capitals.may_be_roman(at):
            in_figure = builder.figures.add_roman(self.lattice, token, at) or in_figure
        if not readings and not in_figure:
            self._add_guesses(at)
            return
        if not self._add_readings(at, readings, 0.0) and not in_figure:
            # Every meaning wants a pronoun or a preposition that the sentence lacks.
            word = readings[0].word
            items = ["prep=none", "-hasp", "-refl", "-fronted"]
            self.lattice.add(at, at + 1, self._changed(word, items, [max(word.parts, key=len)]), 0)
        if case == LOWER or token.whole or capitals.shouting or at == capitals.opening:
            return
        if all(reading.case == LOWER for reading in readings):
            tagged = self.weights.tagger * self._tagged(at, "name")
            likely = capitals.continues_name(at)
            self._add_name(
                at, _LIKELY_NAME if likely else self.weights.common_word_as_name + tagged
            )

    def _add_guesses(self, at: int) -> None:
        token, guesser = self.tokens[at], self.builder.guesser
        is_lower = self.capitals.cases[at] == LOWER
        shortest = 7 if at == self.capitals.opening else 10
        derivable = is_lower or len(token.word) >= shortest or "-" in token.word
        readings = guesser.derived(token.word) if derivable else []
        if not readings and is_lower and not self.capitals.links_names(at):
            readings = self.forms[at].readings or guesser.copies(token.word, token.text)
        cost = self.weights.guess * (3 if at in self.in_terms else 1)
        if not self._add_readings(at, readings, cost):
            self._add_name(at, 0.0)

    def _add_whole(self, at: int, form: Form) -> None:
        for reading in form.readings:
            weight = self.context.weigh(reading, form, at, at + 2)
            if weight != DROPPED and reading.case == LOWER:
                cost = _WHOLE_VERB if reading.personal and reading.kind == "v" else _WHOLE_OTHER
                self.lattice.add(at, at + 2, reading.word, weight + cost)

    def _add_readings(self, at: int, readings: list[Reading], offset: float) -> bool:
        """Evidence ranks a word's readings, and must not help the word against a term or a rule."""
        form, capitals = self.forms[at], self.capitals
        is_name = capitals.is_given_name(at)
        best = DROPPED
        gain = 0.0
        kept: list[tuple[Reading, float, float]] = []
        for reading in readings:
            weight = self.context.weigh(reading, form, at, at + 1)
            if weight != DROPPED:
                # The tagger has met too few speakers to know `eu como`.
                spoken = reading.personal and self.words[at - 1] in _SPEAKERS
                score = 0.0 if spoken else self._tagged(at, reading.kind)
                if score > best and reading.kind in self.builder.evidence.tags:
                    best = score
                if reading.case != LOWER and (at == capitals.opening or capitals.shouting):
                    weight -= 0.5
                elif reading.case != LOWER:
                    weight += _LIKELY_NAME
                elif (reading.kind == "v" and capitals.stands_out(at)) or is_name:
                    weight += _NEEDLESS_CAPITAL
                kept.append((reading, score, weight))
        arcs = self.lattice.arcs
        first = len(arcs)
        for reading, score, weight in kept:
            behind = max(0.0, best - score)
            if behind <= _TAG_MARGIN or self.context.every:
                weight -= self.weights.tagger * behind
                gain = max(gain, weight)
                self.lattice.add(at, at + 1, reading.word, weight + offset)
        for index in range(first, len(arcs) if gain else 0):
            arcs[index].weight -= gain
        return len(kept) > 0
