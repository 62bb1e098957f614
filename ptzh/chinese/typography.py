"""Join generated pieces into Chinese text, with its punctuation and spacing."""

from typing import Final

from libcsg.generation import Piece
from ptzh.tables import read_lists

_LISTS: Final = read_lists("chinese/joins")
_ONCE: Final = frozenset(_LISTS["once"])
_PAUSES: Final = "，、"
_STOPS: Final = "，、。；：？！）」』"
_CLAUSE_ENDS: Final = "，。；：？！）」"
_STRENGTHS: Final = {"的??": 0, "的?": 1}
# In characters: two 的 this far apart do not clash.
_FAR: Final = 6
_JOINERS: Final = frozenset(_LISTS["joiner"])
_NO_ASPECT: Final = frozenset(_LISTS["no-aspect"])
_BEFORE_QI: Final = frozenset(_LISTS["before-qi"])
_REFUSALS: Final = frozenset(_LISTS["refusal"])
_CHOOSING: Final = frozenset(_LISTS["choosing"])
_CLASHES: Final = {
    word: _LISTS[name] for name in _LISTS if name.startswith("after ") for word in name.split()[1:]
}
_CODE: Final = "<code>"
_CODAL: Final = frozenset(["則?", "所?"])
_ONES: Final = frozenset(_LISTS["one"])
_NOT_PARTICLE: Final = tuple(_LISTS["not-particle"])
_TENSES: Final = frozenset(_LISTS["tense"])
_LATER: Final = "<later>"
_LATER_END: Final = "</later>"
_OPENINGS: Final = "，、；：（「『"


def _release(placed: list[Piece], waiting: list[Piece]) -> None:
    placed += waiting
    waiting.clear()


def _postpone(pieces: list[Piece]) -> list[Piece]:
    """Move what a rule put between <later> and </later> to the end of its clause."""
    outer: list[tuple[list[Piece], list[Piece], int]] = []
    placed: list[Piece] = []
    waiting: list[Piece] = []
    depth = 0
    for piece in pieces:
        text = piece.text
        if text == _LATER:
            outer.append((placed, waiting, depth))
            placed, waiting, depth = [Piece("，", piece.start, piece.start)], [], 0
        elif text != _LATER_END:
            if waiting:
                if depth == 0 and text.removeprefix(_CODE)[:1] in _CLAUSE_ENDS:
                    _release(placed, waiting)
                elif text == "（" or text == "「":
                    depth += 1
                elif text == "）" or text == "」":
                    depth -= 1
            placed.append(piece)
        elif outer:
            clause = placed + waiting
            placed, waiting, depth = outer.pop()
            waiting += clause
    placed += waiting
    while outer:
        before, waiting, _ = outer.pop()
        placed = before + waiting + placed
    return placed


def _thin(pieces: list[Piece]) -> list[Piece]:
    """Of two 的 close together, drop the weaker, or the earlier of two weak ones."""
    kept: list[Piece] = []
    last, strength, distance = -1, 0, 0
    for piece in pieces:
        text = piece.text
        own = _STRENGTHS.get(text, 2 if text.endswith("的") else -1)
        if own < 0:
            distance += _FAR if text[:1] in _STOPS or text in _JOINERS else len(text)
            kept.append(piece)
            continue
        if last >= 0 and distance + (len(text) - 1 if own == 2 else 0) < _FAR:
            if own < strength:
                continue
            if strength < 2:
                del kept[last]
        kept.append(Piece("的", piece.start, piece.end) if own < 2 else piece)
        last, strength, distance = len(kept) - 1, own, 0
    return kept


def _as_in_codes(pieces: list[Piece]) -> list[Piece]:
    """Macau's codes write 之 for 的, mark no tense, and alone print 則? and 所?.

    A mark of punctuation says that the sentence is from one.
    """
    is_code = any(piece.text.startswith(_CODE) for piece in pieces)
    written: list[Piece] = []
    for index, piece in enumerate(pieces):
        text = piece.text
        if text in _CODAL:
            text = text[0] if is_code else ""
        elif is_code:
            text = text.removeprefix(_CODE)
            if text == "的":
                following = pieces[index + 1].text if index + 1 < len(pieces) else "。"
                is_last = following.startswith(_CODE) or following[:1] in _STOPS
                text = "者" if is_last else "之"
            elif text.startswith("的") and not text.startswith(_NOT_PARTICLE):
                text = "之" + text[1:]
            elif piece.start == piece.end and len(text) == 1 and text not in _STOPS:
                is_measure = index > 0 and pieces[index - 1].text in _ONES
                text = "" if is_measure or text in _TENSES else text
        written.append(piece if text == piece.text else Piece(text, piece.start, piece.end))
    return written


def _without_clash(last: str, piece: Piece) -> Piece:
    for opening in _CLASHES[last]:
        if piece.text.startswith(opening) and len(piece.text) <= len(opening) + 2:
            return Piece(piece.text[len(opening) :], piece.start, piece.end)
    return piece


def _reword(kept: list[Piece], piece: Piece) -> bool:
    """Mend a word that reads wrongly beside its neighbour. True if that has placed the piece."""
    last, text = kept[-1], piece.text
    if text == "之" and last.text in _BEFORE_QI and piece.start < piece.end:
        kept.append(Piece("其", piece.start, piece.end))
        return True
    if last.text == "被" and text in _REFUSALS:
        kept[-1] = Piece("不獲" + text[1:], piece.start, piece.end)
        return True
    if last.text == "其" and text[0] in "。，；" and last.start < last.end:
        kept[-1] = Piece("之", last.start, last.end)
    elif last.text == "不" and text[0] == "不":
        kept[-1] = Piece("並非", last.start, last.end)
    return False


def _tidy(pieces: list[Piece]) -> list[Piece]:
    """Drop a function word or a pause that two rules each supplied."""
    kept: list[Piece] = []
    for piece in pieces:
        text = piece.text
        if not text:
            continue
        if not kept:
            kept.append(piece)
            continue
        last = kept[-1].text
        if text in _ONCE and last.endswith(text):
            continue
        if text == "嗎" and any(earlier.text in _CHOOSING for earlier in kept):
            continue
        if text == "」" and last[-1] == "》" and len(kept) > 1 and kept[-2].text == "「":
            del kept[-2]  # A title has its own marks.
            continue
        if _reword(kept, piece):
            continue
        if last in _CLASHES:
            piece = _without_clash(last, piece)
            text = piece.text
            if not text:
                continue
        if (last in _ONCE and text.startswith(last)) or (last == "了" and text in _NO_ASPECT):
            kept.pop()
        elif text[0] in _PAUSES and last[-1] in _OPENINGS:
            if len(text) == 1:
                continue
            piece = Piece(text[1:], piece.start, piece.end)
        elif len(last) == 1 and last in _PAUSES and text[0] in _STOPS:
            kept.pop()
        kept.append(piece)
    return kept


def _is_spaced(before: str, after: str) -> bool:
    """Words in Latin letters and figures keep a space between them; Chinese takes none."""
    if before >= "\u2e80" or after >= "\u2e80":
        return False
    return (before.isalnum() or before in ".)&%") and (after.isalnum() or after in "(&")


def set_type(pieces: list[Piece]) -> list[Piece]:
    """The pieces to print, one after another, with any spaces as inserted pieces."""
    written: list[Piece] = []
    depth = 0
    for piece in _tidy(_as_in_codes(_thin(_postpone(pieces)))):
        text = piece.text
        if text == "「":
            depth += 1
            if depth % 2 == 0:
                piece = Piece("『", piece.start, piece.end)
        elif text == "」" and depth:
            depth -= 1
            if depth % 2 == 1:
                piece = Piece("』", piece.start, piece.end)
        if written and _is_spaced(written[-1].text[-1], text[0]):
            written.append(Piece(" ", piece.start, piece.start))
        written.append(piece)
    return written
