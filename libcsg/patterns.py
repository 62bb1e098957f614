"""A user's patterns and terms, which change while a translator runs.

Patterns stay outside the LR table. Those whose words occur in a sentence become lattice arcs or
productions for that sentence alone, so adding one costs nothing until it is used.
"""

from collections.abc import Callable

from libcsg.errors import PatternError
from libcsg.grammar import Grammar, Production
from libcsg.lattice import Arc, Lattice, split_words
from libcsg.matching import Matcher
from libcsg.short_form import Pattern, read_pattern, split_pattern, whole_sentence


def plain_words(text: str) -> list[str]:
    return split_words(text.lower())


def _no_relatives(word: str) -> list[str]:
    return []


class Patterns:
    """A set of patterns and terms.

    `words` cuts a pattern's text into the keys that a lattice offers. A pattern's word matches a
    token that has it as a key or a lemma, or among the `relatives` of its key.
    """

    def __init__(
        self,
        words: Callable[[str], list[str]] = plain_words,
        relatives: Callable[[str], list[str]] = _no_relatives,
    ) -> None:
        self.words = words
        self.relatives = relatives
        self._index: dict[str, dict[tuple[str, bool], Pattern]] = {}
        self._anchors: dict[tuple[str, bool], str] = {}

    def __len__(self) -> int:
        return len(self._anchors)

    def add_term(self, source: str, target: str, weight: float = 2.0, place: str = "term") -> None:
        """Add a term, which always wins, and in which `*` is an ordinary character.

        Of terms that overlap, the longest wins, and then the one of greatest `weight`.
        """
        words = self.words(source)
        if not words or not target.strip():
            raise PatternError(f"the term '{source}' needs both a source and a translation")
        pattern = Pattern([words], [target], weight, place, f"{source} = {target}")
        pattern.binding = True
        self._store(source, pattern)

    def add(self, source: str, target: str, weight: float = 2.0, place: str = "pattern") -> None:
        """Add a pattern, replacing any with the same source. `weight` counts for each word."""
        self._store(source, read_pattern(source, target, weight, place, self.words))

    def add_lines(self, text: str, name: str = "patterns") -> None:
        """Add each `source = target` line. Blank lines and `#` comments are passed over."""
        for number, line in enumerate(text.splitlines(), 1):
            if line.strip() and not line.lstrip().startswith("#"):
                try:
                    source, target = split_pattern(line.strip())
                    self.add(source, target, place=f"{name}:{number}")
                except PatternError as error:
                    raise PatternError(f"{name}:{number}: {error}") from None

    def remove(self, source: str) -> bool:
        """Remove the pattern and the term with this source, and say whether there was one."""
        keys = [key for key in ((source, False), (source, True)) if key in self._anchors]
        for key in keys:
            del self._index[self._anchors.pop(key)][key]
        return bool(keys)

    def _store(self, source: str, pattern: Pattern) -> None:
        if pattern.runs:
            # The longest word is likely the rarest, so few sentences will look at this pattern.
            anchor = max([word for run in pattern.runs for word in run], key=len)
        else:
            anchor = _sentence_key(source[2:-2])
        self._anchors[source, pattern.binding] = anchor
        self._index.setdefault(anchor, {})[source, pattern.binding] = pattern

    def candidates(self, keys: dict[str, list[int]]) -> list[Pattern]:
        """The patterns that have every word among these, in an order that no history affects."""
        found: list[Pattern] = []
        for key in keys:
            if key in self._index:
                found += [p for p in self._index[key].values() if _has_words(p, keys)]
        return sorted(found, key=lambda pattern: pattern.text)

    def sentence(self, text: str) -> Pattern | None:
        """The pattern for this whole sentence; for choice, one in the same capitals."""
        found = self._index.get(_sentence_key(text))
        if not found:
            return None
        written = " ".join(text.split())
        return found[min(found, key=lambda key: (whole_sentence(key[0]) != written, key))]


def _sentence_key(text: str) -> str:
    return "^ " + " ".join(text.lower().split())


def _has_words(pattern: Pattern, keys: dict[str, list[int]]) -> bool:
    for run in pattern.runs:
        for word in run:
            if word not in keys:
                return False
    return True


def apply_patterns(
    sets: list[Patterns], lattice: Lattice, arcs: list[Arc], grammar: Grammar
) -> list[Production]:
    """Change `arcs` for the patterns' words, and return productions for those with wildcards."""
    sets = [patterns for patterns in sets if len(patterns)]
    if not sets or not lattice.tokens:
        return []
    matcher = Matcher(grammar, lattice, arcs, sets[0].words, sets[0].relatives)
    found: list[Pattern] = []
    whole: Pattern | None = None
    for patterns in sets:
        found += patterns.candidates(matcher.places)
        whole = patterns.sentence(lattice.text) or whole
    return matcher.apply(found, whole)
