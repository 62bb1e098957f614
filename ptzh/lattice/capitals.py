"""What capital letters say about names."""

from typing import Final

from libcsg.features import Feature
from libcsg.grammar import Grammar
from ptzh.lattice.guesses import Guesser
from ptzh.lexicon.readings import CAPITAL, CAPITALS, LOWER, Form
from ptzh.portuguese.tokens import Token
from ptzh.tables import read_lists

_CUES: Final = read_lists("portuguese/cues")
_NUMBERED: Final = frozenset(_CUES["numbered"])
_NATIVE: Final = tuple(_CUES["native"])


def _case(token: Token) -> int:
    if not token.text[0].isupper():
        return LOWER
    return CAPITALS if token.text.isupper() else CAPITAL


class Capitals:
    """`opening` is the first word, and a sentence is `shouting` if it is all in capitals."""

    def __init__(
        self, tokens: list[Token], forms: list[Form], guesser: Guesser, grammar: Grammar
    ) -> None:
        self.tokens = tokens
        self.forms = forms
        self.guesser = guesser
        self.sense = grammar.features.feature("sem")
        self.given = grammar.features.feature("given")
        self.cases = [_case(token) for token in tokens]
        words = [at for at, token in enumerate(tokens) if token.kind == "word"]
        self.opening = words[0] if words else 0
        self.shouting = all(self.cases[at] == CAPITALS for at in words)

    def stands_out(self, at: int) -> bool:
        """Whether the word has a capital that neither its place nor a heading explains."""
        if self.cases[at] == LOWER or self.shouting or at == self.opening:
            return False
        return self.tokens[at - 1].kind == "word" or self.cases[at] == CAPITALS

    def is_unknown_name(self, at: int) -> bool:
        if at < 0 or at >= len(self.tokens) or self.cases[at] != CAPITAL:
            return False
        token = self.tokens[at]
        unknown = token.kind == "word" and not self.forms[at].readings
        return unknown and not (at == self.opening and self.guesser.derived(token.word))

    def is_person(self, at: int) -> bool:
        if at < 0 or self.cases[at] != CAPITAL:
            return False
        return self._has_name(at, self.sense, "human")

    def is_given_name(self, at: int) -> bool:
        """A lone capitalised word that is a first name is one, whatever else it may be."""
        if not self.stands_out(at) or (at - 1 != self.opening and self.cases[at - 1] != LOWER):
            return False
        return self._has_name(at, self.given, "yes")

    def _has_name(self, at: int, feature: Feature, value: str) -> bool:
        bits = feature.bits(value, False)
        for reading in self.forms[at].readings:
            if reading.case == CAPITAL and feature.read(reading.word.features) == bits:
                return True
        return False

    def joins_unknown_name(self, at: int) -> bool:
        """A person's name is written in one script, so it stays as it is if a part is unknown."""
        unknown = self.is_unknown_name(at - 1) or self.is_unknown_name(at + 1)
        return unknown and self.is_person(at)

    def continues_name(self, at: int) -> bool:
        """Whether a common word is likelier to be a surname or an acronym."""
        if self.cases[at] == CAPITALS and self.cases[at - 1] != CAPITALS:
            return len(self.tokens[at].text) < 5
        return self.is_unknown_name(at - 1) or self.is_person(at - 1)

    def links_names(self, at: int) -> bool:
        """A foreign word beside another, or a short one inside a name: `Bank of Xanadu`."""
        for other in (at - 1, at + 1):
            if 0 <= other < len(self.tokens) and self.cases[other] == LOWER:
                token = self.tokens[other]
                known = self.forms[other].readings or self.guesser.derived(token.word)
                if token.kind == "word" and not known and not token.word.endswith(_NATIVE):
                    return not self.tokens[at].word.endswith(_NATIVE)
        capitals = [case != LOWER for case in self.cases[max(0, at - 2) : at + 3]]
        return at > 0 and len(self.tokens[at].word) < 4 and sum(capitals) > 1

    def may_be_roman(self, at: int) -> bool:
        if self.cases[at] != CAPITALS or at == 0:
            return False
        if self.tokens[at].word[0] in "ivx" and self.is_person(at - 1):
            return True
        kinds = [reading.kind for reading in self.forms[at - 1].readings]
        return self.tokens[at - 1].word in _NUMBERED or "cite" in kinds
