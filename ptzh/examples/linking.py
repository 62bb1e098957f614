"""Link the words of a pair: by the lexicon, by co-occurrence, and by shared characters."""

from collections.abc import Iterator, Sequence
from itertools import pairwise
from typing import NamedTuple

from libtct.alignment import Link, TargetWord
from libtct.intervals import Interval, first, hull, positions, runs, span, union
from libtct.sentence import CONTENT, FIGURE, MARK, NAME, SILENT, Sentence
from ptzh.examples.chinese import fold
from ptzh.examples.cues import CUES
from ptzh.examples.fragments import fragments_of
from ptzh.examples.wordings import figure_wordings, in_both_scripts, word_key, wordings
from ptzh.pair import Analysis

__all__ = ["Linker"]

_MOST_PLACES = 12
_LEAST_SHARED = 0.4
_CERTAIN = 1000.0
_DRIFT = 0.05
_AS_BY_RULES = 0.3


class _Candidate(NamedTuple):
    score: float
    start: int
    end: int
    characters: Interval


class Linker:
    """Each step adds to `links`, from the surest evidence to the weakest."""

    def __init__(self, analysis: Analysis, words: list[str], source: Sentence, target: str) -> None:
        self.links: list[Link] = []
        self._words = words
        self._source = source
        self._text = fold(target)
        self._linked = self._taken = 0
        self._fragments = fragments_of(analysis.tree)
        self._leaves = [branch for branch in analysis.tree.branches if branch.target is None]
        self._inner = union(n.stree for n in source.nodes if n.category in CUES["indivisible"])
        self._by_rules = fold("".join(fragment.text for fragment in self._fragments))
        self._written: dict[Interval, list[str]] = {}
        for text, start, end, inserted in self._fragments:
            if not inserted:
                self._written.setdefault(span(start, end), []).append(text)

    @property
    def taken(self) -> Interval:
        """The characters that have a link."""
        return self._taken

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
            if not words & self._source.meaningful:
                continue
            chosen = leaf.word.parts + self._written.get(words, [])
            scores = {own: 0.3 for text in chosen for own in in_both_scripts(text)}
            if kinds[leaf.start] == FIGURE:
                spelt = [text for name, text in leaf.word.attributes.items() if name != "measure"]
                texts = *leaf.word.parts, *spelt, self._words[leaf.start]
                units = {"", self._unit_after(leaf.start)}
                forms = [own for text in texts for own in figure_wordings(text)]
                scores |= {own + unit: 0.3 for own in forms for unit in sorted(units)}
            elif leaf.end > leaf.start + 1:
                scores = dict.fromkeys(wordings(leaf.word.lemma), 0.2) | scores
            for wording, score in scores.items():
                if wording not in self._text:
                    continue
                score += len(wording) + 0.2 * (leaf.end - leaf.start)
                candidates += [
                    _Candidate(score, leaf.start, leaf.end, place)
                    for place in self._places(wording)
                ]
        inner = [
            _Candidate(len(wording) + 0.2, at, at + 1, place)
            for at in positions(self._source.meaningful)
            for wording in (*wordings(self._words[at]), fold(self._words[at]))
            if wording in self._text
            for place in self._places(wording)
        ]
        self._choose(candidates + inner)
        for term in [link for link in self.links if link.words & (link.words - 1)]:
            self._within(term, inner)

    def _unit_after(self, word: int) -> str:
        """The 年 or 日 that the rules put after a date's figure, which no other word may take."""
        for before, after in pairwise(self._fragments) if self._inner >> word & 1 else ():
            if before.start == word and after.inserted and not before.inserted:
                return fold(after.text) if not span(after.start, after.end) & ~self._inner else ""
        return ""

    def _choose(self, candidates: list[_Candidate]) -> None:
        """The longest first; among equals, the one nearest the translation of its neighbours."""
        places: dict[int, set[int]] = {}
        claims: dict[int, set[int]] = {}
        for candidate in candidates:
            places.setdefault(candidate.start, set()).add(first(candidate.characters))
            claims.setdefault(first(candidate.characters), set()).add(candidate.start)
        anchors = {first(link.words): link.characters for link in self.links}
        for candidate in candidates:
            if len(places[candidate.start]) == len(claims[first(candidate.characters)]) == 1:
                anchors[candidate.start] = candidate.characters

        def rank(candidate: _Candidate) -> tuple[float, float]:
            score, start, end, characters = candidate
            if start in anchors:
                return -score, -_CERTAIN
            pull = sum(
                1 / (self._apart(at, start, end) * (1 + _gap(own, characters)))
                for at, own in anchors.items()
            )
            low, high = first(characters), characters.bit_length()
            around = self._text[max(0, low - 1) : high], self._text[low : high + 1]
            # The rules' own Chinese shows what the word is likely to stand beside.
            pull += _AS_BY_RULES * sum(len(t) > high - low and t in self._by_rules for t in around)
            drift = abs(start / len(self._words) - first(characters) / len(self._text))
            return -score, _DRIFT * drift - pull

        for _, start, end, characters in sorted(candidates, key=rank):
            if not (span(start, end) & self._linked or characters & self._taken):
                self._add(span(start, end), characters)

    def _apart(self, word: int, start: int, end: int) -> float:
        """A mark between two words sets them further apart than a word does."""
        between = self._source.kinds[word + 1 : start] + self._source.kinds[end:word]
        return 1 + sum([kind >= CONTENT for kind in between]) + 2 * between.count(MARK)

    def _within(self, term: Link, inner: list[_Candidate]) -> None:
        """The words of a term may account for parts of its translation."""
        words, free = term
        for _, start, _, characters in sorted(inner, reverse=True):
            if words >> start & 1 and characters & free == characters != term.characters:
                self.links.append(Link(1 << start, characters))
                words &= ~(1 << start)
                free &= ~characters

    def by_cooccurrence(
        self, associations: Sequence[tuple[str, str]], words: Sequence[TargetWord]
    ) -> None:
        made: dict[Interval, int] = {}
        for key, wording in associations:
            for at in positions(self.loose):
                if word_key(self._words[at]) != key or self._source.kinds[at] == FIGURE:
                    continue
                places = [own for p in self._places(fold(wording)) if (own := _trimmed(p, words))]
                count = len(self.links)
                self._choose([_Candidate(0.0, at, at + 1, place) for place in places])
                if len(self.links) > count:
                    made[self.links[count].characters] = count
                for characters, number in made.items() if self.loose >> at & 1 else ():
                    if any(place & characters for place in places) and self._share(number, at):
                        break

    def _share(self, number: int, word: int) -> bool:
        """Neighbours that go with the same Chinese translate as one."""
        words, characters = self.links[number]
        both = hull(words | 1 << word)
        if both & ~words & self._source.meaningful & ~(1 << word) or both & ~words & self._linked:
            return False
        self.links[number] = Link(both, characters)
        self._linked |= both
        return True

    def by_names(self, found: Sequence[Interval]) -> None:
        """A name takes the Chinese name that holds part of it; the rest pair off, if as many."""
        named = union(1 << at for at, kind in enumerate(self._source.kinds) if kind == NAME)
        unknown = []
        for words in (span(*run) for run in runs(named) if span(*run) & self.loose):
            own = self._characters(words)
            for characters in found:
                if own and characters & self._taken == own:
                    self.links = [link for link in self.links if link.words & ~words]
                    self._add(words, characters)
            if not words & self._linked:
                unknown.append(words)
        free = [characters for characters in found if not characters & self._taken]
        if len(unknown) == len(free):
            for words, characters in zip(unknown, free, strict=True):
                self._add(words, characters)

    def by_characters(self, words: Sequence[TargetWord]) -> None:
        """A synonym mostly shares a character with the lexicon's word: 數目 and 數量."""
        free = [w for w in words if not span(w.start, w.end) & self._taken]
        phrases = [
            (at, at + 1, wordings(self._words[at]))
            for at in positions(self.loose)
            if self._source.kinds[at] == CONTENT
        ]
        phrases += [
            (leaf.start, leaf.end, (fold("".join(leaf.word.parts)),))
            for leaf in self._leaves
            if leaf.end > leaf.start + 1
            and max(self._source.kinds[leaf.start : leaf.end]) == CONTENT
        ]
        candidates = []
        for word in free:
            own = set(self._text[word.start : word.end]) - CUES["particle"]
            for start, end, texts in phrases:
                size = word.end - word.start
                dice = max((2 * len(own & set(t)) / (size + len(t)) for t in texts), default=0)
                if dice >= _LEAST_SHARED:
                    candidates.append(_Candidate(dice, start, end, span(word.start, word.end)))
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
        wanted: list[tuple[int, int, Sequence[str]]] = [
            (start, end, in_both_scripts(text))
            for text, start, end, _ in self._fragments
            if text not in CUES["particle"] and text[0].isalnum()
        ]
        for at, kind in enumerate(source.kinds):
            if SILENT < kind < CONTENT and not (self._linked | self._inner) >> at & 1:
                texts = [text for text in wordings(self._words[at]) if text not in CUES["particle"]]
                wanted.append((at, at + 1, [*texts, fold(self._words[at])]))
        free = " ".join([self._text[a:b] for a, b in runs(span(0, len(self._text)) & ~self._taken)])
        for start, end, own in sorted(wanted, key=lambda want: want[1] - want[0]):
            if present := [text for text in own if text in free]:
                self._beside(span(start, end), present, own)
        aspects = [text for text in sorted(CUES["aspect"]) if text in free]
        for node in source.nodes if aspects else ():
            if node.category in CUES["verbal-head"] and node.stree & self._linked:
                self._beside(node.stree, aspects, aspects)

    def by_tense(self) -> None:
        """An aspect's mark that stands apart belongs to the next verb, and must go with it."""
        verbs = sorted(
            (first(characters), node.stree)
            for node in self._source.nodes
            if node.category in CUES["verbal-head"] and (characters := self._characters(node.stree))
        )
        for at, character in enumerate(self._text):
            later = [words for start, words in verbs if start > at]
            if later and character in CUES["aspect-before"] and not self._taken >> at & 1:
                self._add(later[0], 1 << at)

    def _beside(self, words: Interval, present: list[str], texts: Sequence[str]) -> None:
        places = [p for text in present for p in self._places(text) if not p & self._taken]
        own = self._characters(words) if places else 0
        if any(self._text[start:end] in texts for start, end in runs(own)):
            return
        is_minor = not (own or words & self._source.meaningful)
        # The second half of 在…內 stands beside what it encloses.
        is_far = is_minor or len(self._written.get(words, ())) > 1
        for characters in [own, *(self._neighbours(words) if places and is_far else ())]:
            for place in places:
                if (place << 1 | place >> 1) & characters:
                    self.links.append(Link(words, place))
                    self._taken |= place
                    self._linked |= words if is_minor else 0
                    return

    def _neighbours(self, words: Interval) -> list[Interval]:
        """What a function word or a mark is likely to stand beside, the likeliest first."""
        found = []
        if not self._words[first(words)].isalpha():
            if words.bit_length() == len(self._words):
                found.append(1 << len(self._text))
            before = [link for link in self.links if link.words < words]
            after = [link for link in self.links if first(link.words) > first(words)]
            found += [max(before).characters] if before else []
            found += [min(after).characters] if after else []
        for node in self._source.nodes:
            if node.stree & words == words and (
                characters := self._characters(node.stree & ~words)
            ):
                found.append(characters)
                break
        return found

    def _characters(self, words: Interval) -> Interval:
        return union(link.characters for link in self.links if not link.words & ~words)


def _gap(one: Interval, other: Interval) -> int:
    return max(0, first(one) - other.bit_length(), first(other) - one.bit_length())


def _trimmed(characters: Interval, words: Sequence[TargetWord]) -> Interval:
    """Less function words at its ends, and the ends of words that it only runs into."""
    touched = [word for word in words if span(word.start, word.end) & characters]
    whole = [w for w in touched if w.category and not span(w.start, w.end) & ~characters]
    if whole:
        return span(whole[0].start, whole[-1].end)
    return characters if len(touched) == 1 and touched[0].category else 0


def _continues(text: str, at: int, step: int) -> bool:
    """Whether the number or Latin word at this place goes on in this direction."""
    here, beyond = text[at], text[at + step] if 0 <= at + step < len(text) else " "
    if here.isdigit():
        further = text[at + 2 * step] if 0 <= at + 2 * step < len(text) else " "
        return beyond.isdigit() or (beyond == "." and further.isdigit())
    if here in CUES["numeral"]:
        return beyond in CUES["numeral"]
    return here.isalpha() and beyond.isalpha() and max(here, beyond) < "\u2e80"
