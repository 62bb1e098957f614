"""The abbreviations that the sentence splitter and the tokeniser share."""

import re
import unicodedata
from typing import Final

from ptzh.tables import read_table

__all__ = ["LETTER", "Abbreviation", "abbreviation_at"]

# Latin letters, with combining accents and ligatures, as the inside of a character class.
LETTER: Final = "A-Za-zÀ-ÖØ-öø-ɏ\u0300-\u036f\u1e00-\u1eff\ufb00-\ufb06"


class Abbreviation:
    def __init__(self, word: str, use: str) -> None:
        self.word = word
        self.use = use


def _key(written: str) -> str:
    key = "".join(unicodedata.normalize("NFC", written).lower().split())
    key = key.replace("°", "º").replace(".º", "º").replace(".ª", "ª").replace("(a)", "")
    return key.rstrip(".")


def _read() -> dict[str, Abbreviation]:
    known: dict[str, Abbreviation] = {}
    for spellings, expansion, use in read_table("portuguese/abbreviations", 3):
        for spelling in spellings.split():
            known[_key(spelling)] = Abbreviation(expansion or spellings.split()[0], use)
    return known


_KNOWN: Final = _read()
_STEMS: Final = frozenset(re.split("[./ºª]", key)[0] for key in _KNOWN)
_STEM: Final = re.compile(f"[{LETTER}]{{1,7}}")
_PIECE: Final = re.compile(
    rf"(?:\.\s?|\.?-|/)?[{LETTER}]{{1,7}}(?![{LETTER}])(?:\.?[ºª°]s?|\(a\))?"
)
_FIGURE: Final = re.compile(r"\s{0,3}\d")
_MOST_PIECES: Final = 4


def abbreviation_at(text: str, start: int) -> tuple[int, Abbreviation] | None:
    """The longest abbreviation that begins at `start`, after the position where it ends."""
    stem = _STEM.match(text, start)
    if stem is None or unicodedata.normalize("NFC", stem.group()).lower() not in _STEMS:
        return None
    found: tuple[int, Abbreviation] | None = None
    position = start
    for _ in range(_MOST_PIECES):
        piece = _PIECE.match(text, position)
        if piece is None:
            break
        position = piece.end()
        key = _key(text[start:position])
        entry = _KNOWN.get(key)
        if entry is not None:
            end = _end(text, start, position, key, entry)
            if end:
                found = (end, entry)
    return found


def _end(text: str, start: int, position: int, key: str, entry: Abbreviation) -> int:
    """Where the abbreviation ends, with its dot if it owns one; 0 if it is none here."""
    dotted = text.startswith(".", position) and not text.startswith("...", position)
    if "/" in key:
        return position
    if "º" in key or "ª" in key:
        # `nº. 2` and `Srª. Ana` carry a late dot, but the one after `V. Ex.ª` is a full stop.
        late = dotted and entry.use != "final" and position + 1 < len(text)
        return position + 1 if late else position
    if not dotted:
        return position if "." in key and " " not in text[start:position] else 0
    end = position + 1
    if entry.use == "number" and _FIGURE.match(text, end) is None:
        return 0
    if entry.use == "name" and (end == len(text) or not text[start].isupper()):
        return 0
    return end
