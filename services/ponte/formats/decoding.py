"""Turn the bytes of a text file into text, and refuse what is not text."""

import codecs
import re

from ponte.errors import PonteError

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
OFFICE_BINARY = b"\xd0\xcf\x11\xe0"
_SIGNATURES = {
    b"%PDF-": "a PDF file; export it as DOCX or text",
    b"{\\rtf": "an RTF file; save it as DOCX",
    OFFICE_BINARY: "an old or encrypted Office file; save it as DOCX with no password",
    b"PK\x03\x04": "a zip archive or an Office file; only DOCX is read, with the format docx",
    b"\x89PNG": "an image; extract its text first",
    b"\xff\xd8\xff": "an image; extract its text first",
}
_CONTROL = re.compile("[\x00-\x08\x0e-\x19]")
_CHINESE_CODE_PAGES = ("cp950", "big5hkscs", "gb18030")


def decode(source: str | bytes, declared: str | None = None) -> str:
    """Go by the byte-order mark, else UTF-8 if it fits, else the `declared` or likely code page."""
    if isinstance(source, str):
        return source.removeprefix("\ufeff")
    for signature, kind in _SIGNATURES.items():
        if source.startswith(signature):
            raise PonteError("unsupported_type", f"this is {kind}")
    encoding = next((name for mark, name in _MARKS if source.startswith(mark)), None)
    encoding = encoding or _unmarked_utf16(source)
    if not encoding and b"\0" in source:
        raise _binary()
    try:
        text = source.decode(encoding or "utf-8")
    except UnicodeDecodeError as error:
        if encoding or _is_damaged_utf8(source):
            raise PonteError(
                "bad_encoding",
                f"the text is damaged or cut short at byte {error.start}; save it again as UTF-8",
            ) from None
        text = _legacy(source, declared)
    if "\x00" in text or len(_CONTROL.findall(text, 0, 4096)) > 40:
        raise _binary()
    return text


def _binary() -> PonteError:
    return PonteError("unsupported_type", "this is binary data; save it as text or DOCX")


def _unmarked_utf16(source: bytes) -> str | None:
    head = source[:4096]
    even, odd = head[0::2].count(0), head[1::2].count(0)
    if len(source) % 2 or max(even, odd) <= max(len(head) // 10, 4 * min(even, odd)):
        return None
    return "utf-16-le" if odd > even else "utf-16-be"


def _is_damaged_utf8(source: bytes) -> bool:
    text = source.decode("utf-8", "replace")
    broken = text.count("\ufffd")
    return len(text) - len(text.encode("ascii", "ignore")) - broken > 2 * broken


def _legacy(source: bytes, declared: str | None) -> str:
    try:
        # As in browsers, a label of Latin-1 means Windows-1252.
        if declared and not re.fullmatch("iso8859-1|utf.*", codecs.lookup(declared).name):
            return source.decode(declared)
    except (LookupError, ValueError):
        pass
    if chinese := _chinese(source):
        return chinese
    western, mac = source.decode("cp1252", "replace"), source.decode("mac_roman")
    text = max(western, mac, key=lambda text: len(re.findall("[áâãàçéêíóôõúºª“”–]", text)))
    if "\ufffd" in text:
        raise PonteError("bad_encoding", "the encoding is not recognised; save the file as UTF-8")
    return text


def _chinese(source: bytes) -> str | None:
    """Read Big5 or GB18030, if the bytes look like neither Portuguese nor noise."""
    sample = source[:1_000_000]
    # Portuguese has at most two accented letters together (ção); a Chinese word has four bytes.
    words = re.findall(rb"(?:[\xa1-\xfe][\x40-\x7e\xa1-\xfe]){2,}", sample)
    if not any(re.search(rb"[\x80-\xff]{3}|[\xa1-\xbf].[\xa1-\xc6]", word) for word in words):
        return None
    best, best_share = None, 0.8
    for encoding in _CHINESE_CODE_PAGES:
        try:
            text = source.decode(encoding)
        except UnicodeDecodeError:
            continue
        # A wrong code page yields rare characters, or ideographs in the middle of Latin words.
        wide = re.findall("[^\x00-\xff]", text[:100_000])
        stray = len(re.findall("[A-Za-z][\u3400-\ufaff]{1,2}[a-z]", text[:100_000]))
        share = (sum(map(_is_common, wide)) - 2 * stray) / max(len(wide), 1)
        if share > best_share:
            best, best_share = text, share
    return best


def _is_common(character: str) -> bool:
    """Whether it is punctuation or a first-level character in Big5 or GB2312."""
    return (
        b"\xa1\x40" <= character.encode("big5", "ignore") <= b"\xc6\x7e"
        or b"\xa1\xa1" <= character.encode("gb2312", "ignore") <= b"\xa3\xfe"
        or b"\xb0\xa1" <= character.encode("gb2312", "ignore") <= b"\xd7\xf9"
    )
