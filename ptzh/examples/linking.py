"""Link the words of a pair: by the lexicon, by co-occurrence, and by shared characters."""

import re
from collections.abc import Iterator, Sequence
from functools import lru_cache
from typing import NamedTuple

from libtct import Node
from libtct.alignment import Link, TargetWord
from libtct.cooccurrence import Leftover
from libtct.intervals import Interval, first, hull, positions, runs, span, union
from libtct.sentence import CONTENT, FIGURE, NAME, SILENT, Sentence
from ptzh.chinese.script import to_simplified
from ptzh.examples.chinese import HAN, fold
from ptzh.examples.cues import CUES
from ptzh.examples.fragments import fragments_of
from ptzh.examples.portuguese import content_key
from ptzh.pair import Analysis, load_pair
from ptzh.portuguese.tokens import tokenise

__all__ = ["Linker", "leftover", "word_key"]

_MOST_PLACES = 12
_FULL_WORDS = re.compile(f"(?:(?![{''.join(CUES['particle'])}])[{HAN}])+")


class _Candidate(NamedTuple):
    score: float
    start: int
    end: int
    characters: Interval


@lru_cache(maxsize=50_000)
def _wordings(word: str) -> tuple[str, ...]:
    texts = load_pair().translations(word) if word.strip() else []
    return tuple(dict.fromkeys(folded for text in texts for folded in _scripts(text)))


@lru_cache(maxsize=50_000)
def _scripts(text: str) -> tuple[str, ...]:
    return tuple(dict.fromkeys((fold(text), fold(to_simplified(text)))))


def word_key(word: str) -> str:
    """What co-occurrence counts a word as. It needs no lexicon, so it outlasts a language pack."""
    return word.lower().removesuffix("s")


def leftover(source: str, target: str) -> Leftover:
    """The words and the Chinese that the lexicon does not pair, found without a parse."""
    text = fold(target)
    words, found = [], []
    for token in tokenise(source):
        if not token.whole and content_key(token.word):
            present = [wording for wording in _wordings(token.word) if wording in text]
            if present:
                found.append(max(present, key=len))
            else:
                words.append(word_key(token.text))
    for wording in sorted(found, key=len, reverse=True):
        text = text.replace(wording, " ", 1)
    return words, _FULL_WORDS.findall(text)


class Linker:
    """Each step adds to `links`, from the surest evidence to the weakest."""

    def __init__(self, analysis: Analysis, words: list[str], source: Sentence, target: str) -> None:
        self.links: list[Link] = []
        self._analysis = analysis
        self._words = words
        self._source = source
        self._text = fold(target)
        self._linked = self._taken = 0
        self._leaves = [branch for branch in analysis.tree.branches if branch.target is None]

    @property
    def loose(self) -> Interval:
        """The words with meaning that have no link yet."""
        return self._source.meaningful & ~self._linked

    def _add(self, words: Interval, characters: Interval) -> None:
        self.links.append(Link(words, characters))
        self._linked |= words
        self._taken |= characters

    def _places(self, wording: str) -> Iterator[Interval]:
        """Where it stands, other than inside a longer number or Latin word."""
        text, at = self._text, -1
        for _ in range(_MOST_PLACES if wording else 0):
            if (at := text.find(wording, at + 1)) < 0:
                return
            end = at + len(wording)
            if not (_continues(text, at, -1) or _continues(text, end - 1, 1)):
                yield span(at, end)

    def by_lexicon(self) -> None:
        kinds, candidates = self._source.kinds, []
        for leaf in self._leaves:
            words = span(leaf.start, leaf.end)
            chosen = [folded for part in leaf.word.parts for folded in _scripts(part)]
            scores = dict.fromkeys(chosen, 0.3)
            if not words & self._source.meaningful:
                continue
            if kinds[leaf.start] == FIGURE:
                spelt = [text for name, text in leaf.word.attributes.items() if name != "measure"]
                scores |= {fold(text): 0.2 for text in (*spelt, self._words[leaf.start])}
            elif leaf.end > leaf.start + 1:
                scores = dict.fromkeys(_wordings(leaf.word.lemma), 0.2) | scores
            for wording, score in scores.items():
                score += len(wording) + 0.2 * (leaf.end - leaf.start)
                candidates += [
                    _Candidate(score, leaf.start, leaf.end, place)
                    for place in self._places(wording)
                ]
        inner = [
            _Candidate(len(wording) + 0.2, at, at + 1, place)
            for at in positions(self._source.meaningful)
            for wording in (*_wordings(self._words[at]), fold(self._words[at]))
            for place in self._places(wording)
        ]
        self._choose(candidates + inner)
        for term in [link for link in self.links if link.words & (link.words - 1)]:
            self._within(term, inner)

    def _choose(self, candidates: list[_Candidate]) -> None:
        """The longest first; among equals, the one nearest the translation of its neighbours."""
        places: dict[int, set[int]] = {}
        claims: dict[int, set[int]] = {}
        for candidate in candidates:
            places.setdefault(candidate.start, set()).add(first(candidate.characters))
            claims.setdefault(first(candidate.characters), set()).add(candidate.start)
        anchors = {first(link.words): first(link.characters) for link in self.links}
        for word, (place, *others) in places.items():
            if not others and len(claims[place]) == 1:
                anchors[word] = place

        def rank(candidate: _Candidate) -> tuple[float, float]:
            word, place = candidate.start, first(candidate.characters)
            if word in anchors:
                return -candidate.score, 0.0
            pull = sum(1 / (abs(at - word) * (1 + abs(own - place))) for at, own in anchors.items())
            drift = abs(word / len(self._words) - place / len(self._text))
            return -candidate.score, 0.02 * drift - pull

        for _, start, end, characters in sorted(candidates, key=rank):
            if not (span(start, end) & self._linked or characters & self._taken):
                self._add(span(start, end), characters)

    def _within(self, term: Link, inner: list[_Candidate]) -> None:
        """The words of a term may account for parts of its translation."""
        words, free = term
        for _, start, _, characters in sorted(inner, reverse=True):
            if words >> start & 1 and characters & free == characters != term.characters:
                self.links.append(Link(1 << start, characters))
                words &= ~(1 << start)
                free &= ~characters

    def by_cooccurrence(self, associations: Sequence[tuple[str, str]]) -> None:
        made: dict[str, int] = {}
        for key, wording in associations:
            for at in positions(self.loose):
                if word_key(self._words[at]) != key:
                    continue
                count = len(self.links)
                places = self._places(fold(wording))
                self._choose([_Candidate(0.0, at, at + 1, place) for place in places])
                if len(self.links) > count:
                    made[wording] = count
                elif wording in made:
                    self._share(made[wording], at)

    def _share(self, number: int, word: int) -> None:
        """Neighbours that go with the same Chinese translate as one."""
        words, characters = self.links[number]
        both = hull(words | 1 << word)
        if not both & ~words & self._source.meaningful & ~(1 << word):
            self.links[number] = Link(both, characters)
            self._linked |= both

    def by_names(self, names: Sequence[tuple[int, int, str]]) -> None:
        """Names that the lexicon lacks take the names found in the Chinese, if as many, in order."""
        loose = union(1 << at for at in positions(self.loose) if self._source.kinds[at] == NAME)
        free = [span(start, end) for start, end, _ in names if not span(start, end) & self._taken]
        if len(runs(loose)) == len(free):
            for (start, end), characters in zip(runs(loose), free, strict=True):
                self._add(span(start, end), characters)

    def by_characters(self, words: Sequence[TargetWord]) -> None:
        """A synonym mostly shares a character with the lexicon's word: 數目 and 數量."""
        free = [w for w in words if w.category and not span(w.start, w.end) & self._taken]
        candidates = []
        for at in positions(self.loose):
            if self._source.kinds[at] != CONTENT:
                continue
            for word in free:
                own = set(self._text[word.start : word.end])
                dice = [
                    2 * len(own & set(wording)) / (len(own) + len(wording))
                    for wording in _wordings(self._words[at])
                ]
                if max(dice, default=0) >= 0.4:
                    place = span(word.start, word.end)
                    candidates.append(_Candidate(max(dice), at, at + 1, place))
        self._choose(candidates)

    def complete_words(self, words: Sequence[TargetWord]) -> None:
        """A link to part of a Chinese word takes the rest of it, if no other link has any."""
        for word in words:
            characters = span(word.start, word.end)
            if characters & self._taken not in (0, characters):
                touching = [link for link in self.links if link.characters & characters]
                owner = max(touching, key=lambda link: link.words.bit_count())
                alone = all(not link.words & ~owner.words for link in touching)
                if alone and self._source.kinds[first(owner.words)] == CONTENT:
                    self._add(owner.words, characters & ~self._taken)

    def by_position(self) -> None:
        """Function words, marks and what the rules insert, where they stand beside their phrase."""
        source = self._source
        wanted: list[tuple[int, int, Sequence[str], bool]] = []
        for text, start, end, inserted in fragments_of(self._analysis.tree):
            if fold(text) not in CUES["particle"] and any(map(str.isalnum, text)):
                wanted.append((start, end, _scripts(text), True))
        for at, kind in enumerate(source.kinds):
            if SILENT < kind < CONTENT:
                texts = [t for t in _wordings(self._words[at]) if t not in CUES["particle"]]
                wanted.append((at, at + 1, [*texts, fold(self._words[at])], False))
        for start, end, wordings, again in sorted(wanted, key=lambda own: own[1] - own[0]):
            words = span(start, end)
            if again or not words & self._linked:
                self._beside(words, wordings)
        for node in source.nodes:
            if node.category in CUES["verbal-head"] and node.stree & self._linked:
                self._beside(node.stree, sorted(CUES["aspect"]))

    def _beside(self, words: Interval, wordings: Sequence[str]) -> None:
        places = [p for text in wordings for p in self._places(text) if not p & self._taken]
        if not places:
            return
        own = union(link.characters for link in self.links if not link.words & ~words)
        if own and any(self._text[a:b] in wordings for a, b in runs(own)):
            return
        around = [own] if own or words & self._source.meaningful else self._phrases_around(words)
        for characters in around:
            for place in places:
                if (place << 1 | place >> 1) & characters:
                    self.links.append(Link(words, place))
                    self._taken |= place
                    self._linked |= (
                        words & ~self._source.meaningful if words.bit_count() == 1 else 0
                    )
                    return

    def _phrases_around(self, words: Interval) -> list[Interval]:
        """The characters of the next words that have any, then of the phrase that holds these."""
        found = []
        for node in self._source.nodes:
            if node.stree & words == words and (characters := self._characters(node)):
                found.append(characters)
                break
        before = [link for link in self.links if link.words < words]
        if before and not self._words[first(words)].isalpha():
            found.insert(0, max(before).characters & 1 << max(before).characters.bit_length() - 1)
            if words.bit_length() == len(self._words):
                found.insert(0, 1 << len(self._text))
        return found

    def _characters(self, node: Node) -> Interval:
        return union(link.characters for link in self.links if not link.words & ~node.stree)


def _continues(text: str, at: int, step: int) -> bool:
    """Whether the number or Latin word at this place goes on in this direction."""
    here, beyond = text[at], text[at + step] if 0 <= at + step < len(text) else " "
    if here.isdigit():
        further = text[at + 2 * step] if 0 <= at + 2 * step < len(text) else " "
        return beyond.isdigit() or (beyond == "." and further.isdigit())
    if here in CUES["numeral"]:
        return beyond in CUES["numeral"]
    return here.isalpha() and beyond.isalpha() and max(here, beyond) < "\u2e80"
