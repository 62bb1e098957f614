"""Choose the candidates that the corrections, taken together, bear out."""

from dataclasses import dataclass

from libcsg.learning.attempts import Token
from libcsg.learning.extraction import Candidate, Sighting


@dataclass(frozen=True)
class Thresholds:
    """`precision` is the least share of the sentences with a pattern's words that have its target.

    The others count the corrections that must show a pattern: of one known word, of several words
    when no correction shows it for sure, and with wildcards.
    """

    precision: float = 0.4
    word: float = 3
    phrase: float = 2
    wildcard: float = 3


class Evidence:
    """The corrections, indexed by their stems."""

    def __init__(self, sentences: list[tuple[list[Token], str]], thresholds: Thresholds) -> None:
        self._thresholds = thresholds
        self._stems = [_spaced([token.stem for token in tokens]) for tokens, _ in sentences]
        self._references = [reference for _, reference in sentences]
        self._index: dict[str, set[int]] = {}
        for number, (tokens, _) in enumerate(sentences):
            for token in tokens:
                self._index.setdefault(token.stem, set()).add(number)

    def holding(self, candidate: Candidate) -> list[int]:
        """The sentences that have a candidate's words."""
        stems = [stem for run in candidate.runs for stem in run]
        fewest = min([self._index.get(stem, set()) for stem in stems], key=len)
        runs = [_spaced(list(run)) for run in candidate.runs]
        return sorted(n for n in fewest if all(run in self._stems[n] for run in runs))

    def precision(self, candidate: Candidate) -> float:
        references = [self._references[number] for number in self.holding(candidate)]
        agreeing = sum([all(t in text for t in candidate.texts) for text in references])
        return agreeing / max(1, len(references))

    def allows(self, candidate: Candidate) -> bool:
        least = self._thresholds.precision
        # A wildcard's words often occur where it does not apply, which the count cannot see.
        return self.precision(candidate) >= (least / 2 if candidate.wildcards else least)

    def choose(self, sightings: list[tuple[int, Sighting]]) -> list[Candidate]:
        """For each source, its best supported target, if that is one that the machine misses."""
        seen: dict[Candidate, dict[int, Sighting]] = {}
        for number, sighting in sightings:
            own = seen.setdefault(sighting.candidate, {})
            if number not in own or sighting.needed:
                own[number] = sighting
        best: dict[str, tuple[tuple[int, int, str], Candidate]] = {}
        for candidate, own in seen.items():
            rank = len(own), len(candidate.target), candidate.target
            rival = best.get(candidate.source)
            if (rival is None or rank > rival[0]) and self._is_supported(list(own.values())):
                best[candidate.source] = rank, candidate
        return [
            candidate
            for _, candidate in best.values()
            if any(s.needed for s in seen[candidate].values()) and self.allows(candidate)
        ]

    def _is_supported(self, sightings: list[Sighting]) -> bool:
        thresholds, first = self._thresholds, sightings[0]
        if first.candidate.wildcards:
            return len({sighting.fillers for sighting in sightings}) >= thresholds.wildcard
        if first.content == 1 and not first.unknown:
            # A lone character is more often a scrap of a compound than a translation.
            return len(sightings) >= thresholds.word and len(first.candidate.target) > 1
        return len(sightings) >= thresholds.phrase or any(s.sure for s in sightings)


def _spaced(stems: list[str]) -> str:
    return f"\t{chr(9).join(stems)}\t"
