"""A Portuguese sentence as tokens, each of which knows the characters that it came from."""

import re
import unicodedata
from typing import Final

from ptzh.portuguese.abbreviations import LETTER, abbreviation_at
from ptzh.portuguese.clitics import split_clitics
from ptzh.portuguese.shapes import INVISIBLE, MARKER, NUMBER, OPENING_MARKER, PLAIN, SHAPE, SPACE
from ptzh.tables import read_lists, read_table

__all__ = ["Token", "tokenise"]


class Token:
    """`text` is `sentence[start:end]`, and `word` its lower-case, normalised form.

    `kind` is word, number, ordinal, code, date, time, marker, opaque, symbol or punct. The halves
    of a contraction share a span, and have the written word as `whole`. A clitic's `word` begins
    with a hyphen.
    """

    def __init__(
        self, start: int, end: int, text: str, word: str, kind: str, whole: str = ""
    ) -> None:
        self.start = start
        self.end = end
        self.text = text
        self.word = word
        self.kind = kind
        self.whole = whole

    def __repr__(self) -> str:
        fields = (self.start, self.end, self.text, self.word, self.kind, self.whole)
        return f"Token{fields!r}"


_CONTRACTIONS: Final = {row[0]: row[1].split() for row in read_table("portuguese/contractions", 2)}
_CUES: Final = {name: frozenset(words) for name, words in read_lists("portuguese/cues").items()}
_PLAINER: Final = str.maketrans("\u2010\u2011’", "--'", INVISIBLE)
_HYPHEN: Final = re.compile("[-\u2010\u2011]")
_INITIALS: Final = re.compile(rf"(?:[A-Z]\.){{2,9}}(?:[A-Z](?![{LETTER}]))?|[A-ZÀ-Ý]\.(?=\s*\w)")
_MEASURE: Final = re.compile(f"({NUMBER})([A-Za-z]{{1,3}}[23]?)(?:/[a-z]+)?")
_PRICE: Final = re.compile(f"([A-Z]{{3}})(?:{NUMBER})")
_NUMBER: Final = re.compile(NUMBER)
_SCALES: Final = " ".join(
    [row[2] for row in read_table("portuguese/numerals", 3) if row[0] == "scale"]
).split()
_SCALED_RANGE: Final = re.compile(rf"([0-9]{{1,3}})-[0-9]{{1,3}}\s(?i:{'|'.join(_SCALES)})\b")
_DIGITS: Final = re.compile("[0-9]+")


def tokenise(sentence: str) -> list[Token]:
    """The tokens of one sentence. Together they cover every visible character."""
    return _Scanner(sentence).scan()


def _normalise(text: str) -> str:
    if text.isascii():
        return text.lower()
    plain = text.translate(_PLAINER)
    return unicodedata.normalize("NFC" if plain[-1:] in "²³" else "NFKC", plain).lower()


def _unit(text: str) -> str:
    word = text.lower().replace("2", "²").replace("3", "³")
    # 5G and 3T are names, where 5g and 3t are weights.
    return word if word in _CUES["unit"] and not (len(text) == 1 and text.isupper()) else ""


class _Scanner:
    """Each step adds the tokens that begin at `start`, and returns where the next may begin."""

    def __init__(self, text: str) -> None:
        self.text = text
        self.tokens: list[Token] = []
        self.brackets = 0

    def scan(self) -> list[Token]:
        text = self.text
        size = len(text)
        position = 0
        while position < size:
            if text[position] == " ":
                position += 1
                continue
            plain = PLAIN.match(text, position)
            if plain is not None:
                written: str = plain.group()
                position = self.add_word(position, written, written.lower())
            else:
                position = self.step(position)
        return self.tokens

    def add(self, start: int, end: int, word: str, kind: str) -> int:
        self.tokens.append(Token(start, end, self.text[start:end], word, kind))
        return end

    def add_word(self, start: int, written: str, word: str) -> int:
        end = start + len(written)
        halves = _CONTRACTIONS.get(word)
        if halves is None:
            self.tokens.append(Token(start, end, written, word, "word"))
        else:
            for half in halves:
                self.tokens.append(Token(start, end, written, half, "word", word))
        return end

    def behind(self, distance: int) -> str:
        return self.tokens[-distance].word if distance <= len(self.tokens) else ""

    def step(self, start: int) -> int:
        text = self.text
        first = text[start]
        if first == "," or (first == "." and start + 1 == len(text)):
            return self.add(start, start + 1, first, "punct")
        space = SPACE.match(text, start)
        if space is not None and space.end() > start:
            return space.end()
        end = self.marker_end(start)
        if end:
            return self.add(start, end, text[start:end].lower(), "marker")
        match = SHAPE.match(text, start)
        assert match is not None
        shape = match.lastgroup or ""
        end = match.end()
        written = text[start:end]
        if shape == "word":
            option = match.start("option")
            return self.abbreviation(start) or self.word(start, end if option < 0 else option, end)
        if shape == "punct":
            return self.punctuation(start, end)
        if shape == "number":
            return self.number(start, end)
        if shape == "ordinal":
            return self.ordinal(start, end)
        if shape == "code":
            return self.code(start, end)
        if shape == "symbol" or shape == "sign":
            word = written.replace("º", "°").replace("−", "-").lower()
            return self.add(start, end, "".join(word.split()), "symbol")
        if shape == "opaque" or shape == "foreign":
            return self.add(start, end, written, "opaque")
        return self.add(start, end, written.lower(), "code" if shape == "telephone" else shape)

    def marker_end(self, start: int) -> int:
        previous = self.behind(1)
        linked = previous in _CUES["link"]
        lettered = MARKER.match(self.text, start)
        if lettered is not None:
            cited = previous in _CUES["item"] or (
                linked and len(self.tokens) > 1 and self.tokens[-2].kind == "marker"
            )
            apart = start == 0 or not self.text[start - 1].isalnum()
            # Inside brackets, the `)` of `(vitamina C)` closes them.
            if cited or (apart and (self.brackets == 0 or self.text[start] == "(")):
                return lettered.end()
        opening = previous in ("", ":", ";") or (linked and self.behind(2) == ";")
        if (opening and self.brackets == 0) or previous in _CUES["item"]:
            numbered = OPENING_MARKER.match(self.text, start)
            if numbered is not None and abbreviation_at(self.text, start) is None:
                return numbered.end()
        return 0

    def abbreviation(self, start: int) -> int:
        found = abbreviation_at(self.text, start)
        initials = _INITIALS.match(self.text, start)
        if initials is not None and (found is None or initials.end() > found[0]):
            return self.add(start, initials.end(), initials.group().lower(), "word")
        if found is None:
            return 0
        return self.add(start, found[0], found[1].word, "word")

    def word(self, start: int, stem_end: int, end: int) -> int:
        """`stem_end` comes before an optional ending such as the `(s)` of `aluno(s)`."""
        stem = self.text[start:stem_end]
        word = _normalise(stem)
        if word.startswith("d'") and (stem.isupper() or stem[:3].islower()):
            return self.add(start, start + 2, "de", "word")
        if "-" in word and self.clitics(start, end, stem, word):
            return end
        return self.add_word(start, self.text[start:end], word)

    def clitics(self, start: int, end: int, stem: str, word: str) -> bool:
        shapes = word.split("-")
        parts: list[str] = _HYPHEN.split(stem)
        if len(shapes) == 3 and shapes[2] == "se":  # a verb with a prefix: sub-roga-se
            shapes, parts = ["-".join(shapes[:2]), "se"], ["-".join(parts[:2]), parts[2]]
        found = split_clitics(shapes)
        if found is None:
            return False
        verb, groups = found
        if parts[1][0].isupper() and not stem.isupper() and parts[1] != "Se":
            return False  # Anexo-A, Chi-Lo
        position = start + len(parts[0])
        enclitic = len(groups) == len(parts) - 1 and start + len(stem) == end
        self.add(start, position if enclitic else end, verb, "word")
        for index, pronouns in enumerate(groups):
            after = position + 1 + len(parts[index + 1])
            for pronoun in pronouns:
                self.add(position, after, "-" + pronoun, "word")
            position = after
        return True

    def number(self, start: int, end: int) -> int:
        written = self.text[start:end]
        dialled = len(written.split()) > 2 and any(
            self.behind(distance) in _CUES["dial"] for distance in (1, 2, 3)
        )
        amount = not dialled and _NUMBER.fullmatch(written) is not None
        return self.add(start, end, " ".join(written.split()), "number" if amount else "code")

    def ordinal(self, start: int, end: int) -> int:
        written = self.text[start:end]
        digits = _DIGITS.match(written)
        assert digits is not None
        sign = written[digits.end() :]
        if sign == "°" and self.behind(1) in _CUES["degree"]:
            return self.number(start, end - 1)
        word = digits.group() + (".ª" if "ª" in sign or "a" in sign else ".º")
        if sign[-1].isupper():
            word += "-" + sign[-1].lower()
        return self.add(start, end, word, "ordinal")

    def code(self, start: int, end: int) -> int:
        written = self.text[start:end]
        if _unit(written):
            return self.add(start, end, _unit(written), "word")
        scaled = _SCALED_RANGE.match(self.text, start)
        if scaled is not None:
            return self.number(start, scaled.end(1))
        measure = _MEASURE.fullmatch(written)
        if measure is not None and _unit(measure.group(2)):
            return self.number(start, start + measure.end(1))
        price = _PRICE.fullmatch(written)
        if price is not None and price.group(1).lower() in _CUES["currency"]:
            return self.add(start, start + 3, price.group(1).lower(), "word")
        return self.add(start, end, _normalise(written), "code")

    def punctuation(self, start: int, end: int) -> int:
        text = self.text
        mark = text[start]
        before = text[start - 1] if start else " "
        after = text[end] if end < len(text) else " "
        if mark in "([":
            self.brackets += 1
        elif mark in ")]":
            self.brackets = max(0, self.brackets - 1)
        elif mark in "“„‘‹":
            mark = "«"
        elif mark in "”’›":
            mark = "»"
        elif mark in "\"'":
            free = before.isspace() or before in "([–—-/" or self.behind(1) == "«"
            led = before in ":\ufffc" and after.isalnum()
            mark = "«" if (free or led) and not after.isspace() and after not in ",;)" else "»"
        elif mark == "." and end - start > 1:
            mark = "…"
        elif mark == "-" or "\u2010" <= mark <= "\u2015":
            if mark == "-" and after.isdigit() and (before.isspace() or before == "("):
                return self.add(start, end, "-", "symbol")  # a minus sign
            mark = "–"
        return self.add(start, end, mark, "punct")
