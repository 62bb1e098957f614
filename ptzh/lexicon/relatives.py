"""The forms, other than its lemma, by which a user's term may name a word of the text."""

from typing import Final

from ptzh.lexicon.readings import Lexicon
from ptzh.portuguese.inflection import feminines, guess, plurals

_CACHED: Final = 40_000
_LONGEST: Final = 40


class Relatives:
    """A term is often not written in lemmas, as `pessoa colectiva` and `águas residuais` show."""

    def __init__(self, lexicon: Lexicon) -> None:
        self._lexicon = lexicon
        self._found: dict[str, list[str]] = {}

    def of(self, key: str) -> list[str]:
        """The same noun or adjective in the other number; for an unknown word, its lemmas."""
        found = self._found.get(key)
        if found is None:
            if len(self._found) >= _CACHED:
                self._found.clear()
            wordlike = 2 < len(key) < _LONGEST and key.replace("-", "").isalpha()
            others = self._find(key) if wordlike else []
            found = self._found[key] = [other for other in dict.fromkeys(others) if other != key]
        return found

    def _nominal_lemmas(self, key: str) -> list[str]:
        readings = self._lexicon.form(key).readings
        return [r.word.lemma for r in readings if r.kind in ("n", "adj", "part", "cite")]

    def _find(self, key: str) -> list[str]:
        form = self._lexicon.form(key)
        lemmas = form.lemmas + [lemma for _, lemma, _ in guess(key)] + [key[:-1], key[:-2]]
        singulars = [one for lemma in lemmas for one in [lemma, *feminines(lemma)]]
        others = [one for one in singulars if one and key in plurals(one)] + plurals(key)
        if not form.readings:
            return others + [lemma for _, lemma, _ in guess(key)]
        own = self._nominal_lemmas(key)
        return [one for one in others if any(lemma in own for lemma in self._nominal_lemmas(one))]
