"""Which source tokens each word of a correction translates.

The machine's own translation knows its sources, so what the two share is linked first. The other
meanings of the remaining tokens come next, then co-occurrence, and last the position of a gap.
"""

from collections.abc import Iterable
from itertools import pairwise
from typing import Final

from libcsg.lattice import split_words, word_spans
from libcsg.learning.attempts import Attempt

Span = tuple[int, int]

# In units, which are words or Chinese characters: the most that one token may be guessed to mean.
_UNITS_FOR_A_TOKEN: Final = 5


class Alignment:
    """`links` has, for each unit of the reference, the tokens that it translates, or None.

    `breaks` are the offsets at which the reference's words begin.
    """

    def __init__(self, attempt: Attempt, reference: str, breaks: set[int]) -> None:
        self.attempt = attempt
        self.reference = reference
        self.spans = word_spans(reference)
        self.units = [reference[start:end] for start, end in self.spans]
        self.starts_word = [start in breaks for start, _ in self.spans] + [True]
        self.links: list[Span | None] = [None] * len(self.units)
        self.guessed = [False] * len(self.units)
        # The runs of units that nothing but their position explains.
        self.gaps: list[Span] = []
        # The machine's units, each with its tokens and the reference unit that matches it.
        self._own: list[str] = []
        self._sources: list[Span] = []
        for piece in attempt.pieces:
            for unit in split_words(piece.text):
                self._own.append(unit)
                self._sources.append((piece.start, piece.end))
        self._matches = [-1] * len(self._own)
        self._taken = [False] * len(self.units)

    def link(self, hints: dict[str, list[str]], particles: str) -> None:
        """`hints` has more meanings, by stem."""
        self._tile(2)
        self._link_meanings([token.meanings for token in self.attempt.tokens])
        self._link_meanings([hints.get(token.stem, []) for token in self.attempt.tokens])
        self._tile(1)
        self._fill_gaps(particles)
        self._complete_words(particles)

    def text(self, start: int, end: int) -> str:
        return self.reference[self.spans[start][0] : self.spans[end - 1][1]] if start < end else ""

    def linked_tokens(self) -> set[int]:
        return {at for link in self.links if link is not None for at in range(*link)}

    def project(self, start: int, end: int) -> Span | None:
        """The units that translate these tokens, if they hold no other token's translation."""
        own = [at for at, k in enumerate(self.links) if k and k[0] < end and start < k[1]]
        if not own:
            return None
        for link in self.links[own[0] : own[-1] + 1]:
            if link is not None and (link[0] < start or end < link[1]):
                return None
        return own[0], own[-1] + 1

    def _tile(self, shortest: int) -> None:
        """Match the longest common runs first; among equals, those at like positions."""
        places: dict[str, list[int]] = {}
        for at, unit in enumerate(self.units):
            if not self._taken[at]:
                places.setdefault(unit, []).append(at)
        done = self.linked_tokens() - {
            token
            for i, j in enumerate(self._matches)
            if j >= 0
            for token in range(*self._sources[i])
        }
        runs: list[tuple[int, float, int, int]] = []
        for i, unit in enumerate(self._own):
            start, end = self._sources[i]
            if shortest > 1 or (start < end and start not in done):
                for j in places.get(unit, []):
                    distance = abs(i / len(self._own) - j / len(self.units))
                    runs.append((-self._common(i, j), distance, i, j))
        for _, _, i, j in sorted(runs):
            length = self._common(i, j)
            for offset in range(length if length >= shortest else 0):
                start, end = self._sources[i + offset]
                self._matches[i + offset] = j + offset
                self._taken[j + offset] = True
                self.links[j + offset] = (start, end) if start < end else None

    def _common(self, i: int, j: int) -> int:
        first = i
        while i < len(self._own) and j < len(self.units) and self._own[i] == self.units[j]:
            if self._matches[i] >= 0 or self._taken[j]:
                break
            i, j = i + 1, j + 1
        return i - first

    def _link_meanings(self, meanings: Iterable[Iterable[str]]) -> None:
        done = self.linked_tokens()
        count = len(self.attempt.tokens)
        found: list[tuple[int, float, int, int]] = []
        for token, own in enumerate(meanings):
            if token not in done and self.attempt.tokens[token].is_content:
                for meaning in own:
                    units = split_words(meaning) if meaning in self.reference else []
                    for at in range(len(self.units) if units else 0):
                        if self.units[at : at + len(units)] == units:
                            found.append(
                                (-len(units), abs(at / len(self.units) - token / count), token, at)
                            )
        for length, _, token, at in sorted(found):
            if token not in done and not any(self._taken[at : at - length]):
                done.add(token)
                self._taken[at : at - length] = [True] * -length
                self.links[at : at - length] = [(token, token + 1)] * -length

    def _fill_gaps(self, particles: str) -> None:
        """Give a free run of the reference to the one unmatched run that has its neighbours."""
        claims: dict[Span, list[tuple[int, Span]]] = {}
        gaps = _free_runs(
            [taken or not u[0].isalnum() for taken, u in zip(self._taken, self.units, strict=True)]
        )
        self.gaps = [self._trimmed(*gap, particles) for gap in gaps]
        anchors = self._anchors()
        for first, last in _free_runs([bool(anchor) for anchor in anchors]):
            sources = [s for s in self._sources[first:last] if s[0] < s[1]]
            if not sources:
                continue
            tokens = min(s[0] for s in sources), max(s[1] for s in sources)
            before = max(anchors[first - 1]) + 1 if first else 0
            after = min(anchors[last]) if last < len(anchors) else len(self.units)
            for gap in gaps:
                sides = (gap[0] == before) + (gap[1] == after)
                if sides:
                    claims.setdefault(gap, []).append((sides, tokens))
        used: set[Span] = set()
        for (start, end), rivals in sorted(claims.items(), key=lambda claim: -max(claim[1])[0]):
            sides, tokens = max(rivals)
            if tokens in used or sum(own == sides for own, _ in rivals) > 1:
                continue
            start, end = self._trimmed(start, end, particles)
            if end - start <= _UNITS_FOR_A_TOKEN * (tokens[1] - tokens[0]):
                used.add(tokens)
                self.links[start:end] = [tokens] * (end - start)
                self.guessed[start:end] = [sides < 2] * (end - start)

    def _trimmed(self, start: int, end: int, particles: str) -> Span:
        while start < end and self.units[start] in particles:
            start += 1
        while start < end and self.units[end - 1] in particles:
            end -= 1
        return start, end

    def _complete_words(self, particles: str) -> None:
        """A word of which one character is linked belongs to that token altogether."""
        starts = [at for at, is_start in enumerate(self.starts_word) if is_start]
        for start, end in pairwise(starts):
            links = {link for link in self.links[start:end] if link is not None}
            if len(links) == 1 and self.units[end - 1] not in particles:
                self.links[start:end] = [links.pop()] * (end - start)

    def _anchors(self) -> list[list[int]]:
        """For each of the machine's units, where the reference has it or its token's meaning."""
        matched = {self._sources[i] for i, j in enumerate(self._matches) if j >= 0}
        return [
            [j]
            if j >= 0
            else []
            if source in matched
            else [at for at, k in enumerate(self.links) if k and source[0] <= k[0] < source[1]]
            for j, source in zip(self._matches, self._sources, strict=True)
        ]


def _free_runs(taken: list[bool]) -> list[Span]:
    runs: list[Span] = []
    for at, is_taken in enumerate(taken):
        if not is_taken and runs and runs[-1][1] == at:
            runs[-1] = runs[-1][0], at + 1
        elif not is_taken:
            runs.append((at, at + 1))
    return runs


def cooccurring(alignments: list[Alignment], particles: str) -> dict[str, list[str]]:
    """For a stem, the unexplained texts that turn up in most corrections where it is unlinked."""
    joint: dict[str, dict[str, int]] = {}
    stems: dict[str, int] = {}
    texts: dict[str, int] = {}
    for alignment in alignments:
        pairs = list(zip(alignment.links, alignment.guessed, alignment.units, strict=True))
        sure = {at for k, guessed, _ in pairs if k and not guessed for at in range(*k)}
        tokens = alignment.attempt.tokens
        left = {t.stem for at, t in enumerate(tokens) if t.is_content and at not in sure}
        taken = [bool(k and not g) or u in particles or not u[0].isalpha() for k, g, u in pairs]
        free = {
            alignment.text(start, end)
            for first, last in _free_runs(taken)
            for start in range(first, last)
            for end in range(start + 1, min(last, start + _UNITS_FOR_A_TOKEN) + 1)
        }
        for text in free:
            texts[text] = texts.get(text, 0) + 1
        for stem in left:
            stems[stem] = stems.get(stem, 0) + 1
            counts = joint.setdefault(stem, {})
            for text in free:
                counts[text] = counts.get(text, 0) + 1
    hints = {}
    for stem, counts in joint.items():
        dice = [
            (2 * n / (stems[stem] + texts[t]), len(t), t)
            for t, n in counts.items()
            if n > 1 and len(t) > 1
        ]
        hints[stem] = [text for score, _, text in sorted(dice, reverse=True)[:2] if score >= 0.5]
    return hints
