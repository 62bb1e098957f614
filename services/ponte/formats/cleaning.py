"""Undo what word processors and PDF exports do to text, remembering where each character was."""

import re
import unicodedata
from array import array
from collections.abc import Sequence

_INVISIBLE = "\u00ad\u200b\u200e\u200f\u2060\ufeff"
_BLANK = rf"[\s{_INVISIBLE}]"
_ODD = re.compile(
    # The look-ahead is only for speed: it spares plain text the alternatives.
    r"(?![!-,.-~][^\u0300-\u036f]| [!-~])(?:"
    r"(?P<broken>\u00ad[ \t]*[\r\n]\s*)"
    # A word wrapped at its own hyphen, which Portuguese may repeat on the next line.
    r"|(?P<hyphen>(?<=[^\W\d_])-[ \t]*[\r\n]\s*-?(?=[^\W\d_])|[\u2010\u2011])"
    rf"|(?P<blank>{_BLANK}{{2,}}|[^\S ]|[{_INVISIBLE}])"
    r"|(?P<accent>[^\W\d_][\u0300-\u036f]+)"
    r"|(?P<ligature>[\ufb00-\ufb06]))"
)
_BEFORE_ORDINAL = re.compile(r"(?:\d|\b[Nn]|\w(?=\.))\.?\Z")
_RAISED_ORDINAL = re.compile(r"\.?[oaºª]s?\s?")


def clean(raw: str) -> tuple[str, Sequence[int]]:
    """The clean text, and for each of its offsets, the end included, the offset in `raw`."""
    pieces, origins, done = [], array("q"), 0
    for match in _ODD.finditer(raw):
        replacement = _replacement(match)
        pieces += [raw[done : match.start()], replacement]
        origins.extend(range(done, match.start()))
        origins.extend([match.start()] * len(replacement))
        done = match.end()
    if not pieces:
        return raw, range(len(raw) + 1)
    origins.extend(range(done, len(raw) + 1))
    return "".join(pieces) + raw[done:], origins


def raised_ordinal(before: str, raised: str) -> str | None:
    """The plain spelling of superscript text that stands for an ordinal sign, as in `n.º`."""
    if _BEFORE_ORDINAL.search(before) and _RAISED_ORDINAL.fullmatch(raised):
        return raised.replace("o", "º").replace("a", "ª")
    return None


def _replacement(match: re.Match[str]) -> str:
    match match.lastgroup:
        case "hyphen":
            return "-"
        case "blank":
            return " " if match[0].strip(_INVISIBLE) else ""
        case "accent":
            return unicodedata.normalize("NFC", match[0])
        case "ligature":
            return unicodedata.normalize("NFKC", match[0])
    return ""
