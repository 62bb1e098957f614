"""What a sentence says for each meaning of its words: neighbours, domains and register."""

import math
from typing import Final

from ptzh.lattice.weights import Evidence
from ptzh.lexicon.readings import Form, Reading
from ptzh.tables import read_lists

DROPPED: Final = -1000.0

_CUES: Final = read_lists("portuguese/cues")
REFLEXIVE: Final = frozenset(_CUES["reflexive"])
_SUBJUNCTIVE: Final = frozenset(_CUES["subjunctive"])
_SPEAKING: Final = frozenset(_CUES["speaking"])
_RELATIVES: Final = frozenset(_CUES["relative"])
_FRONTING: Final = frozenset(_CUES["fronting"])
_EXCLAIMING: Final = frozenset("?!")
# In tokens: how far off a `near` word counts, a frame's preposition may stand, and talk may run.
_NEARBY: Final = 9
_FRAME_REACH: Final = 14
_LONGEST_TALK: Final = 30
_SHORT: Final = 10
# More words of a domain than this prove nothing more.
_MOST_VOTES: Final = 4
_STRONGLY_LEGAL: Final = 3


class Context:
    """`every` keeps the meanings that nothing speaks for, as alternatives."""

    def __init__(self, evidence: Evidence, words: list[str], every: bool) -> None:
        self.evidence = evidence
        self.weights = evidence.weights
        self.words = words
        self.every = every
        self.places: dict[str, list[int]] = {}
        self.domains: dict[str, int] = {}

    def note(self, at: int, form: Form) -> None:
        for lemma in form.lemmas:
            self.places.setdefault(lemma, []).append(at)
        for domain in form.domains:
            self.domains[domain] = self.domains.get(domain, 0) + 1

    def note_register(self, forms: list[Form]) -> None:
        """Legal writing shows in its common words, and talk in its persons and its brevity."""
        legal = codal = 0.0
        personal = self.words[-1] in _EXCLAIMING
        for form in forms:
            legal += self.evidence.legal.get(form.key, 0.0)
            codal += self.evidence.codal.get(form.key, 0.0)
            personal = personal or form.is_personal
        votes = max(-1, min(_STRONGLY_LEGAL, math.floor(legal * self.weights.register)))
        law = self.domains["@law"] = max(0, self.domains.get("@law", 0) + votes)
        if votes == _STRONGLY_LEGAL and codal > self.weights.code_threshold:
            self.domains["@code"] = _MOST_VOTES
        official = law + self.domains.get("@admin", 0)
        if official < 2 and len(forms) <= _LONGEST_TALK:
            short = len(forms) < _SHORT and self.words[-1] == "." and not official
            self.domains["@talk"] = 3 if personal else 2 if short else 0

    def weigh(self, reading: Reading, form: Form, start: int, end: int) -> float:
        if not self._is_possible(reading, start, end):
            return DROPPED
        weights = self.weights
        weight = reading.weight + self._prior(reading, form, start)
        near = len(reading.near) > 0 and self._is_near(reading, start, end)
        if not reading.rank and not reading.governs:
            # A default's own `near` words answer those of a later meaning.
            return weight + (weights.near_default if near else 0.0)
        if reading.governs:
            weight += weights.frame
        if not reading.rank and not reading.near:
            return weight
        evidence = weights.near if near else 0.0
        for domain in reading.domains:
            others = self.domains.get(domain, 0) - (1 if domain in form.domains else 0)
            if others > 0:
                share = weights.domain_beside_near if reading.near else 1.0
                evidence += weights.domain * min(others, _MOST_VOTES) * share
        spoken_for = evidence > 0 and reading.weight + evidence + weights.later_sense > 0
        if reading.contextual and not spoken_for and not self.every:
            return DROPPED
        if reading.rank:
            weight += weights.later_sense - 0.01 * reading.rank
        if not evidence and not reading.selects:
            if reading.domains and not reading.near:
                weight += weights.other_domain
            elif reading.near:
                weight += weights.no_evidence
        return weight + evidence

    def _prior(self, reading: Reading, form: Form, start: int) -> float:
        """How likely the written word is to be this word at all."""
        weights = self.weights
        weight = weights.other_spelling if reading.respelt else 0.0
        if reading.kind == "rare" or reading.kind == "sfut":
            weight += weights.rare_form
        if not (reading.personal and self.words[start - 1] in _SPEAKING):
            if form.is_function_word and reading.verb:
                weight += 2 * weights.homograph
            elif reading.personal and form.is_also_other:
                weight += weights.homograph
        if len(form.verbs) > 1 and reading.verb:
            commonness = self.evidence.verbs
            best = max([commonness.get(lemma, 0.0) for lemma, _ in form.verbs])
            weight += weights.rarer_verb * (best - commonness.get(reading.verb, 0.0))
        return weight

    def _is_near(self, reading: Reading, start: int, end: int) -> bool:
        for lemma in reading.near:
            if lemma in self.places:
                for at in self.places[lemma]:
                    if start - _NEARBY <= at < start or end <= at < end + _NEARBY:
                        return True
        return False

    def _is_before(self, reading: Reading, start: int) -> bool:
        """Whether its preposition is a relative's (`de que dispõe`) or opens the clause."""
        words, preposition = self.words, reading.governs
        for at in range(max(1, start - _NEARBY), start):
            if words[at] in _RELATIVES and preposition in words[max(0, at - 2) : at]:
                return True
        if reading.verb and preposition in _FRONTING:
            for at in range(max(0, start - _FRAME_REACH), start - 1):
                if words[at] == preposition and (at == 0 or words[at - 1][-1] in ",;:.)"):
                    return True
        return False

    def _is_possible(self, reading: Reading, start: int, end: int) -> bool:
        words = self.words
        if reading.governs:
            reach = _FRAME_REACH if reading.kind != "n" and reading.kind != "adj" else 3
            if reading.governs not in words[end : end + reach]:
                dative = reading.governs == "a" and end < len(words) and words[end][0] == "-"
                if not dative and not self._is_before(reading, start):
                    return False
        if reading.reflexive and words[start - 1] != "se":
            followed = start + 1 < len(words) and words[start + 1] in REFLEXIVE
            if not followed:
                return False
        if reading.kind == "sfut":
            return not _SUBJUNCTIVE.isdisjoint(words[max(0, start - 25) : start])
        return True
