"""Readings of numbers, ordinals, dates, codes and list markers."""

import re
from typing import Final

from libcsg.grammar import Grammar
from libcsg.lattice import Lattice, Word
from ptzh.chinese.numerals import spell
from ptzh.portuguese.figures import (
    Figure,
    chinese_date,
    chinese_time,
    read_figure,
    read_ordinal,
    roman,
)
from ptzh.portuguese.tokens import Token

_LARGEST_SPELT: Final = 100_000
_TELEPHONE: Final = re.compile(r"[+(][0-9+() ]{7,}|[0-9]+(?: [0-9]+)+")


class Figures:
    def __init__(self, grammar: Grammar) -> None:
        self._grammar = grammar
        self._structures: dict[str, list[int]] = {}

    def word(self, category: str, text: str, items: str, attributes: dict[str, str]) -> Word:
        """A word that no entry describes."""
        features = self._structures.get(items)
        if features is None:
            features = self._structures[items] = self._grammar.features.structure(items.split())
        return Word(self._grammar.symbols[category], text, features, [text], attributes, "figure")

    def add(
        self, lattice: Lattice, tokens: list[Token], at: int, cardinal: float, ordinal: float
    ) -> int:
        """Add what begins at this token, with the tagger's weights, and say where it ends."""
        token = tokens[at]
        kind = token.kind
        if kind == "word" or kind == "number" or kind == "ordinal":
            figure = read_figure(tokens, at)
            if figure is not None:
                weight = cardinal if figure.end == at + 1 else 3.0 * (figure.end - at - 1)
                alone = figure.spelled and figure.value == 1
                word = self._cardinal(figure, token)
                lattice.add(at, figure.end, word, weight - 1.0 if alone else weight)
                return figure.end
            figure = read_ordinal(tokens, at)
            if figure is None:
                return at
            word = self.word(
                "ord",
                figure.chinese,
                "small" if figure.value <= 31 else "",
                {"digits": str(figure.value)},
            )
            weight = ordinal + 2.0 * (figure.end - at - 1) if figure.spelled else 0.0
            lattice.add(at, figure.end, word, weight + 0.2)
            return figure.end
        if kind == "date":
            word = self.word("code", chinese_date(token), "sem=day sg", {})
        elif kind == "time":
            word = self.word("code", chinese_time(token), "sem=day clock", {})
        elif kind == "marker":
            word = self.word("mark", token.text, "", {"label": token.text.lstrip("(")})
        elif kind == "code" or kind == "opaque":
            is_dialled = kind == "code" and _TELEPHONE.fullmatch(token.word) is not None
            word = self.word("code", token.text, "dialled" if is_dialled else "", {})
        else:
            return at
        lattice.add(at, at + 1, word, 0.0)
        return at + 1

    def add_roman(self, lattice: Lattice, token: Token, at: int) -> bool:
        value = roman(token.text) if token.text.isupper() else None
        if value is None or value > 89:
            return False
        text = spell(value)
        word = self.word("num", token.text, "roman", {"count": token.text, "spelled": text})
        lattice.add(at, at + 1, word, 0.0)
        return True

    def _cardinal(self, figure: Figure, token: Token) -> Word:
        text = figure.chinese
        whole = figure.value == int(figure.value) and figure.value < _LARGEST_SPELT
        value = int(figure.value) if whole else -1
        items = "sg" if value == 1 else "pl"
        if figure.spelled:
            items += " spelled"
        if figure.scaled:
            items += " scaled"
        if 0 <= value <= 31:
            items += " small"
        if 1000 <= value <= 2100 and text == token.word and text.isdigit():
            items += " year"
        pair = figure.spelled and text[0] == "二" and text[1:2] != "十"
        attributes = {
            "count": "兩" + text[1:] if pair else text,
            "spelled": spell(value) if whole and text.isdigit() else text,
        }
        return self.word("num", text, items, attributes)
