"""Takeda's three steps, automated: leave what is right, lexicalise what loses, add what is missing.

No pattern is kept on trust. Each is tried in the translator, and stays only if the corrections in
which it takes effect come out better.
"""

from collections.abc import Callable, Iterable
from dataclasses import dataclass
from typing import Final

from libcsg.learning.alignment import Alignment, cooccurring
from libcsg.learning.attempts import Attempt, Model, likeness
from libcsg.learning.extraction import Candidate, Extractor, Sighting
from libcsg.learning.selection import Evidence, Thresholds

OUTCOMES: Final = ("right", "lexicalised", "phrase", "whole")

# Short patterns are tried first, and a longer one only where they leave a fault.
_ROUNDS: Final = ((1, 2, False), (1, 9, True), (3, 4, False), (5, 9, False))
_RIVALS: Final = 20
_TRIALS: Final = 6
_MOST_MENDS: Final = 3
# In tokens: the longest sentence that is mended alone, and the longest that is aligned at all.
_MENDABLE: Final = 40
_ALIGNABLE: Final = 150
_REWEIGHTINGS: Final = (1, 2, 4)


@dataclass(frozen=True)
class Learned:
    """A short-form pattern, and the step that made it: lexicalised, phrase or whole."""

    source: str
    target: str
    weight: float
    step: str = ""


class _Sentence:
    def __init__(self, source: str, reference: str, attempt: Attempt) -> None:
        self.source = source
        self.reference = reference
        self.attempt = attempt
        self.was_right = self.is_right

    @property
    def is_right(self) -> bool:
        return self.attempt.text == self.reference

    def score(self) -> float:
        return likeness(self.attempt.text, self.reference) * len(self.reference)


class Learner:
    """`patterns` starts as what is `known`, and holds what is known after `learn`, by source."""

    def __init__(
        self,
        model: Model,
        known: Iterable[Learned] = (),
        thresholds: Thresholds | None = None,
        progress: Callable[[float], None] | None = None,
    ) -> None:
        self.patterns: dict[str, Learned] = {}
        self._model = model
        self._thresholds = thresholds or Thresholds()
        self._progress = progress
        self._set = model.patterns()
        self._sentences: list[_Sentence] = []
        self._evidence = Evidence([], self._thresholds)
        self._hints: dict[str, list[str]] = {}
        self._tried: set[Candidate] = set()
        for pattern in known:
            self._put(pattern.source, pattern)

    def learn(self, pairs: Iterable[tuple[str, str]]) -> dict[str, str]:
        """Learn from (sentence, translation) pairs, and give each sentence's outcome.

        Of two translations of one sentence, the later is learned.
        """
        before = dict(self.patterns)
        self._sentences = [_Sentence(s, t, self._attempt(s)) for s, t in dict(pairs).items()]
        tokens = [(sentence.attempt.tokens, sentence.reference) for sentence in self._sentences]
        self._evidence = Evidence(tokens, self._thresholds)
        self._tried.clear()
        for sentence in self._wrong():
            # An earlier correction of this very sentence hides its parse.
            if _whole(sentence.source) in self.patterns:
                self._put(_whole(sentence.source), None)
                sentence.attempt = self._attempt(sentence.source)
        steps: list[Callable[[], None]] = [self._lexicalise, self._add_phrases, self._mend_each]
        self._report(0.1)
        for step in steps:
            step()
        self._store_whole()
        self._report(1.0)
        new = {s: pattern.step for s, pattern in self.patterns.items() if pattern != before.get(s)}
        return {sentence.source: _outcome(sentence, new) for sentence in self._sentences}

    def _report(self, share: float) -> None:
        if self._progress is not None:
            self._progress(share)

    def _attempt(self, source: str) -> Attempt:
        return self._model.attempts(source, self._set, 1)[0]

    def _wrong(self, longest: int = 1 << 30) -> list[_Sentence]:
        return [s for s in self._sentences if not s.is_right and len(s.attempt.tokens) <= longest]

    def _put(self, source: str, pattern: Learned | None) -> Learned | None:
        """Set or remove the pattern for a source, and return the one that it had."""
        old = self.patterns.pop(source, None)
        self._set.remove(source)
        if pattern is not None:
            self.patterns[source] = pattern
            self._set.add(source, pattern.target, pattern.weight, source)
        return old

    def _refresh(self, candidates: Iterable[Candidate]) -> set[int]:
        """Translate again the sentences that have the words of these candidates."""
        numbers = {n for candidate in candidates for n in self._evidence.holding(candidate)}
        for number in numbers:
            self._sentences[number].attempt = self._attempt(self._sentences[number].source)
        return numbers

    def _align(self, attempt: Attempt, reference: str) -> Alignment:
        alignment = Alignment(attempt, reference, self._model.breaks(reference))
        alignment.link(self._hints, self._model.particles)
        return alignment

    def _lexicalise(self) -> None:
        """Where the right derivation exists but loses, favour its phrases with these heads."""
        for sentence in self._wrong(_MENDABLE):
            if sentence.is_right or not _may_be_derived(sentence):
                continue
            for rival in self._model.attempts(sentence.source, self._set, _RIVALS):
                if rival.text == sentence.reference:
                    alignment = self._align(rival, sentence.reference)
                    extractor = Extractor(alignment, self._model, sentence.attempt.text, True)
                    found = [s for s in extractor.sightings() if s.content + len(s.fillers) > 1]
                    self._mend(sentence, found, "lexicalised")
        self._report(0.25)

    def _add_phrases(self) -> None:
        """Add the patterns that the corrections agree on."""
        alignments = [self._align(s.attempt, s.reference) for s in self._wrong(_ALIGNABLE)]
        self._hints = cooccurring(alignments, self._model.particles)
        # The first parses show every word, which a pattern's would hide.
        first = [sentence.attempt for sentence in self._sentences]
        alignments = [
            self._align(attempt, s.reference if len(attempt.tokens) <= _ALIGNABLE else "")
            for attempt, s in zip(first, self._sentences, strict=True)
        ]
        for count, (shortest, longest, wildcards) in enumerate(_ROUNDS, 1):
            sightings = [
                (number, sighting)
                for number, alignment in enumerate(alignments)
                for sighting in Extractor(
                    alignment, self._model, self._sentences[number].attempt.text, False
                ).sightings()
                if shortest <= sighting.candidate.words <= longest
                and wildcards == bool(sighting.candidate.wildcards)
            ]
            self._try_together(self._evidence.choose(sightings))
            self._report(0.25 + 0.5 * count / len(_ROUNDS))

    def _try_together(self, candidates: list[Candidate]) -> None:
        """One pass tests them all: a sentence's gain is shared by the patterns that it used."""
        scores = [sentence.score() for sentence in self._sentences]
        replaced = {c.source: self._put(c.source, _weighted(c, "phrase")) for c in candidates}
        gains = dict.fromkeys(replaced, 0.0)
        for number in sorted(self._refresh(candidates)):
            sentence = self._sentences[number]
            used = sentence.attempt.places() & gains.keys()
            for source in used:
                gains[source] += (sentence.score() - scores[number]) / len(used)
        dropped = {source for source, gain in gains.items() if gain <= 0}
        for source in sorted(dropped):
            self._put(source, replaced[source])
        for sentence in self._sentences:
            if sentence.attempt.places() & dropped:
                sentence.attempt = self._attempt(sentence.source)

    def _mend_each(self) -> None:
        """A correction that a few patterns explain completely is evidence enough for them."""
        for sentence in self._wrong(_MENDABLE):
            if not sentence.is_right:
                alignment = self._align(sentence.attempt, sentence.reference)
                extractor = Extractor(alignment, self._model, sentence.attempt.text, False)
                found = [*extractor.sightings(), *extractor.guesses()]
                self._mend(sentence, [s for s in found if s.content], "phrase")
        self._report(0.9)

    def _mend(self, sentence: _Sentence, sightings: list[Sighting], step: str) -> None:
        """Add the smallest patterns that make this sentence right, or else none."""
        sightings.sort(key=lambda s: (s.content, not s.sure, s.span[1] - s.span[0]))
        wanted = dict.fromkeys(s.candidate for s in sightings if s.needed and s.plausible)
        first = sentence.attempt
        kept: list[tuple[Candidate, Learned | None]] = []
        trials = 0
        for candidate in wanted:
            if sentence.is_right or len(kept) == _MOST_MENDS or trials == _TRIALS:
                break
            present = kept and all(text in sentence.attempt.text for text in candidate.texts)
            if not (present and not candidate.wildcards) and self._evidence.allows(candidate):
                trials += 1
                old = self.patterns.get(candidate.source)
                if self._improves(sentence, candidate, step):
                    kept.append((candidate, old))
                else:
                    self._put(candidate.source, old)
        if sentence.is_right:
            self._drop_spare(sentence, kept)
            self._refresh([candidate for candidate, _ in kept])
            return
        sentence.attempt = first
        for candidate, old in reversed(kept):
            self._put(candidate.source, old)

    def _drop_spare(
        self, sentence: _Sentence, kept: list[tuple[Candidate, Learned | None]]
    ) -> None:
        used = sentence.attempt.places()
        for candidate, old in reversed(kept):
            if candidate.source not in used:
                self._put(candidate.source, old)

    def _improves(self, sentence: _Sentence, candidate: Candidate, step: str) -> bool:
        """Raise the pattern's weight until it is used, and keep the result if that is better."""
        for factor in _REWEIGHTINGS:
            self._put(candidate.source, _weighted(candidate, step, factor))
            attempt = self._attempt(sentence.source)
            if candidate.source in attempt.places():
                reference = sentence.reference
                if likeness(attempt.text, reference) > likeness(sentence.attempt.text, reference):
                    sentence.attempt = attempt
                    return True
                break
        return False

    def _store_whole(self) -> None:
        """The last resort. Such a pattern takes effect in its own sentence alone."""
        for sentence in self._sentences:
            if sentence.is_right:
                sentence.attempt = self._attempt(sentence.source)
        for sentence in self._wrong():
            source = _whole(sentence.source)
            self._put(source, Learned(source, sentence.reference, 0.0, "whole"))


def _whole(source: str) -> str:
    return f"^ {source} $"


def _weighted(candidate: Candidate, step: str, factor: int = 1) -> Learned:
    """One word must not break up the lexicon's own terms; a longer pattern beats its parts."""
    words = candidate.words
    weight = 0.6 if words == 1 and not candidate.wildcards else 1.8 + 0.1 * words
    return Learned(candidate.source, candidate.target, round(weight * factor, 2), step)


def _may_be_derived(sentence: _Sentence) -> bool:
    """Whether the lexicon has most of the reference, without which a search is hopeless."""
    attempt = sentence.attempt
    known = set(attempt.text).union(*[m for token in attempt.tokens for m in token.meanings])
    missing = sum([character not in known for character in sentence.reference])
    return missing <= 2 + len(sentence.reference) // 10


def _outcome(sentence: _Sentence, new: dict[str, str]) -> str:
    if not sentence.is_right:
        return "whole"
    steps = {new.get(place) for place in sentence.attempt.places()}
    if sentence.was_right:
        return "right"
    return "lexicalised" if steps & {"lexicalised", "phrase"} == {"lexicalised"} else "phrase"
