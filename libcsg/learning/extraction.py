"""The patterns that an aligned correction suggests."""

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import combinations
from typing import Final

from libcsg.learning.alignment import Alignment, Span
from libcsg.learning.attempts import Model, Token

_MOST_WORDS: Final = 9
_MOST_WORDS_BESIDE_WILDCARDS: Final = 6
_WIDEST: Final = 30
_MOST_LOOSE: Final = 3
_MOST_GAPS: Final = 3


@dataclass(frozen=True)
class Candidate:
    """A pattern. `runs` are its words' stems, and `texts` its target without the wildcards."""

    source: str
    target: str
    runs: tuple[tuple[str, ...], ...]
    texts: tuple[str, ...]
    wildcards: int

    @property
    def words(self) -> int:
        return sum([len(run) for run in self.runs])


@dataclass(frozen=True)
class Sighting:
    """A candidate in one correction.

    It is `plausible` if it is a constituent with little unexplained text, `sure` if it has none and
    no guess, and `needed` if the machine's translation lacks it.
    `fillers` are the words that its wildcards stood for.
    """

    candidate: Candidate
    span: Span
    plausible: bool
    sure: bool
    needed: bool
    content: int
    unknown: bool
    fillers: tuple[str, ...]


class Extractor:
    """With `heads`, each wildcard is bound to its head word, which is Takeda's lexicalisation."""

    def __init__(self, alignment: Alignment, model: Model, written: str, heads: bool) -> None:
        self._alignment = alignment
        self._model = model
        self._written = written
        self._heads = heads
        self._tokens = alignment.attempt.tokens
        self._linked = alignment.linked_tokens()
        branches = alignment.attempt.tree.branches
        self._constituents = {(branch.start, branch.end) for branch in branches}
        self._holes: dict[Span, tuple[Span, str]] = {}
        for branch in branches:
            if branch.symbol == model.wildcard:
                units = alignment.project(branch.start, branch.end)
                if units is not None:
                    self._holes[branch.start, branch.end] = units, branch.word.lemma

    def sightings(self) -> Iterator[Sighting]:
        tokens = self._tokens
        # A run that is no constituent must at least begin one, and cut through no lexical entry.
        starts = {start for start, end in self._constituents if end - start > 1}
        ends = {end for _, end in self._constituents}
        spans = {
            (start, end)
            for start in starts
            for end in range(start + 1, min(len(tokens), start + _MOST_WORDS) + 1)
            if end in ends and tokens[start].is_content and tokens[end - 1].is_content
        }
        for span in sorted(spans | self._constituents):
            units = self._alignment.project(*span) if span[1] - span[0] <= _WIDEST else None
            if units is not None:
                for holes in self._choices(span):
                    for wider in self._widenings(units):
                        found = self._sighting(span, wider, holes, wider == units)
                        if found is not None:
                            yield found

    def guesses(self) -> Iterator[Sighting]:
        """Each unknown word with each gap, since such a word often upsets the order around it."""
        texts = [self._alignment.text(*gap) for gap in self._alignment.gaps]
        for at, token in enumerate(self._tokens):
            for text in texts if token.kind == "unknown" and len(texts) <= _MOST_GAPS else []:
                if _is_plain([token], [text]):
                    candidate = Candidate(token.word, text, ((token.stem,),), (text,), 0)
                    yield Sighting(candidate, (at, at + 1), True, False, True, 1, True, ())

    def _choices(self, span: Span) -> Iterator[tuple[Span, ...]]:
        start, end = span
        if end - start <= _MOST_WORDS and self._tokens[end - 1].is_content:
            yield ()
        if span in self._constituents:
            inside = sorted(h for h in self._holes if start <= h[0] and h[1] <= end and h != span)
            for holes in [*combinations(inside, 1), *combinations(inside, 2)]:
                words = end - start - sum([last - first for first, last in holes])
                apart = len(holes) == 1 or holes[0][1] < holes[1][0]
                if apart and words <= _MOST_WORDS_BESIDE_WILDCARDS:
                    yield holes

    def _widenings(self, units: Span) -> list[Span]:
        """The units, and the same with the unexplained words on either side."""
        start, end = units
        while self._is_free(start - 1):
            start -= 1
        while self._is_free(end):
            end += 1
        return sorted({(a, b) for a in (start, units[0]) for b in (end, units[1])})

    def _is_free(self, at: int) -> bool:
        alignment = self._alignment
        if not 0 <= at < len(alignment.units) or alignment.links[at] is not None:
            return False
        return alignment.units[at][0].isalpha() and alignment.units[at] not in self._model.particles

    def _sighting(
        self, span: Span, units: Span, holes: tuple[Span, ...], tight: bool
    ) -> Sighting | None:
        edges = [span[0], *[at for hole in holes for at in hole], span[1]]
        runs = [range(start, end) for start, end in zip(edges[::2], edges[1::2], strict=True)]
        own = [at for run in runs for at in run]
        tokens = [self._tokens[at] for at in own]
        order = sorted(holes, key=lambda hole: self._holes[hole][0])
        edges = [units[0], *[at for hole in order for at in self._holes[hole][0]], units[1]]
        texts = [self._alignment.text(a, b) for a, b in zip(edges[::2], edges[1::2], strict=True)]
        content = [at for at in own if self._tokens[at].is_content]
        # A content word with no translation here would be dropped wherever the pattern applied.
        if not self._linked.issuperset(content) or not (holes or tokens[0].is_content):
            return None
        if not _is_plain(tokens, texts) or not all(self._alignment.starts_word[e] for e in edges):
            return None
        if len(content) > 1 and _is_one_meaning("".join(texts), tokens):
            return None
        marks = {hole: f"*{n}" if len(holes) > 1 else "*" for n, hole in enumerate(holes, 1)}
        # A target that has the grammar's own particles may be right for this inflection alone.
        inflects = not any(particle in "".join(texts) for particle in self._model.particles)
        source = [self._words(runs[0], inflects, alone=not holes)]
        target = [texts[0]]
        for index, hole in enumerate(holes):
            head = self._holes[hole][1]
            bound = f"{head}:" if self._heads and head.isalpha() else ""
            source += [bound.lower() + marks[hole], self._words(runs[index + 1], inflects, False)]
            target += [marks[order[index]], texts[index + 1]]
        candidate = Candidate(
            " ".join(filter(None, source)),
            " ".join(filter(None, target)),
            tuple(tuple(self._tokens[at].stem for at in run) for run in runs if run),
            tuple(filter(None, texts)),
            len(holes),
        )
        inside = [at for a, b in zip(edges[::2], edges[1::2], strict=True) for at in range(a, b)]
        loose = sum([self._is_free(at) for at in inside])
        plausible = tight and span in self._constituents and loose <= _MOST_LOOSE
        sure = plausible and not loose and not any(self._alignment.guessed[at] for at in inside)
        needed = not all(text in self._written for text in candidate.texts)
        if not holes and not needed:
            needed = self._own_text(span) != candidate.target
        elif not needed:
            needed = self._alignment.text(*units) not in self._written and self._heads
        unknown = any(token.kind == "unknown" for token in tokens)
        fillers = tuple(self._holes[hole][1] for hole in holes)
        return Sighting(candidate, span, plausible, sure, needed, len(content), unknown, fillers)

    def _own_text(self, span: Span) -> str:
        """What the machine wrote for these tokens, with all that it put between their words."""
        pieces = self._alignment.attempt.pieces
        own = [
            at
            for at, p in enumerate(pieces)
            if p.start < p.end and p.start < span[1] and span[0] < p.end
        ]
        return "".join([piece.text for piece in pieces[own[0] : own[-1] + 1]]) if own else ""

    def _words(self, run: range, inflects: bool, alone: bool) -> str:
        """An opening word stands as its lemma, to match in every tense, unless others agree."""
        tokens = [self._tokens[at] for at in run]
        words = [token.word for token in tokens]
        if tokens and inflects and (tokens[0].is_verb or (alone and len(run) == 1)):
            words[0] = tokens[0].stem
        return self._model.write(words)


def _is_one_meaning(text: str, tokens: list[Token]) -> bool:
    """Whether one word of a phrase accounts for all of its supposed translation."""
    return any(text in meaning for token in tokens for meaning in token.meanings)


def _is_plain(tokens: list[Token], texts: list[str]) -> bool:
    """Figures and punctuation stay with the grammar, so that no pattern can change them."""
    text = "".join(texts)
    if not text or any(token.kind in ("figure", "mark") for token in tokens):
        return False
    return all(character.isalpha() or character in " '’-·、" for character in text)
