"""The written shapes of tokens, as one regular expression whose groups name them."""

import re
from typing import Final

from ptzh.portuguese.abbreviations import LETTER

__all__ = ["INVISIBLE", "MARKER", "NUMBER", "OPENING_MARKER", "PLAIN", "SHAPE", "SPACE"]

INVISIBLE: Final = "\u00ad\u200b\u200c\u200d\u200e\u200f\u2060\ufeff"

_L: Final = f"[{LETTER}]"
_A: Final = f"[{LETTER}0-9]"
_HYPHEN: Final = "[-\u2010\u2011]"
_GAP: Final = "[ \u00a0\u2009\u202f]"
_RUN: Final = f"{_L}+(?:[{INVISIBLE}]+{_L}+)*"
_ALONE: Final = f"(?!{_A}|[-/.:,][0-9])"
_ROMAN: Final = "(?:[ivx]{2,5}|[IVX]{2,5})"
_LEVELS: Final = r"[0-9]{1,3}(?:\.[0-9]{1,2}){0,4}"
_ADDRESS: Final = r"[^\s<>\"«»“”\ufffc\u3000-\u303f\uff00-\uffef]"
_ADDRESS_END: Final = r"(?:\([\w%-]{1,80}\)|[\w/=#&%~+-])"
_SUFFIXES: Final = "com|org|net|gov|edu|int|info|io|mo|pt|br|cn|hk|pdf|docx?|xlsx?|txt|html?|js|zip"

# Portuguese groups with dots or spaces, then English groups, which Macau also prints.
NUMBER: Final = (
    r"[1-9][0-9]{0,2}(?:\.[0-9]{3}){1,9}(?:,[0-9]+)?"
    rf"|[1-9][0-9]{{0,2}}(?:{_GAP}[0-9]{{3}}){{1,9}}(?:,[0-9]+)?"
    r"|[1-9][0-9]{0,2}(?:(?:,[0-9]{3}){1,9}\.[0-9]+|(?:,[0-9]{3}){2,9})"
    r"|[0-9]+(?:[,.][0-9]+)?"
)

# Earlier shapes win. A repeat that may fail is bounded, which keeps the time linear.
_SHAPES: Final = {
    "opaque": (
        rf"(?i:(?:https?|ftp)://|www\.){_ADDRESS}{{0,4000}}{_ADDRESS_END}"
        rf"|{_A}[\w.+-]{{0,63}}@[\w-]{{1,63}}(?:\.[A-Za-z0-9-]{{1,63}})+"
        rf"|{_A}[\w-]{{1,62}}(?:\.[\w-]{{1,63}}){{0,4}}\.(?:{_SUFFIXES})\b"
        rf"(?:/(?:{_ADDRESS}{{0,4000}}{_ADDRESS_END})?)?"
        r"|(?<![0-9])%(?:[0-9]{1,2}\$|\(\w{1,60}\))?[-+0#]?[0-9]{0,2}(?:\.[0-9]{1,2})?l{0,2}"
        r"[sdifuxS@](?![a-zà-ÿ])|(?<![0-9])%(?:[0-9]{1,2}|[A-Z_]{3,40}%?)"
        r"|\{\{[^{}]{0,120}\}\}|[$%]?\{[^{}]{0,120}\}|\[X[0-9]{1,6}X\]|\ufffc"
        r"|</?[A-Za-z][\w:-]{0,40}(?:\s[\w:-]{1,40}=[^<>]{0,400})?\s?/?>"
        rf"|(?<!\w)[@#]{_L}\w*|{_A}{{1,60}}(?:_{_A}+)+"
    ),
    "date": (
        r"(?:(?:0?[1-9]|[12][0-9]|3[01])(?P<mark>[-/.])(?:0?[1-9]|1[0-2])(?P=mark)[12][0-9]{3}"
        r"|[12][0-9]{3}(?P<iso>[-/])(?:0[1-9]|1[0-2])(?P=iso)(?:0[1-9]|[12][0-9]|3[01]))"
        rf"(?!{_A}|[/.][0-9]|/[A-Z])"
    ),
    "time": (
        r"(?:[01]?[0-9]|2[0-4])"
        r"(?:(?::[0-5][0-9]){1,2}h?|[hH][0-5][0-9](?:min|m)?|h)"
        rf"(?!{_A}|[:.][0-9])"
    ),
    "ordinal": (
        r"[0-9]{1,5}(?:\.?[ºª]s?|\.°|°(?!\s?[CF]\b|\s?[NSEW]\b|[0-9])|\.[oa]s?|o)"
        rf"(?!{_A})(?:{_HYPHEN}[A-Z](?!{_A}))?"
    ),
    "telephone": (
        rf"(?:\+[0-9]{{1,3}}|\(\+[0-9]{{1,3}}\)|\(853\))(?:{_GAP}?[0-9]{{3,4}}){{2,4}}{_ALONE}"
        rf"|[2368][0-9]{{3}}{_GAP}[0-9]{{4}}{_ALONE}"
    ),
    # A range or a rate of amounts is cut into numbers, so that each is converted.
    "number": (
        rf"(?:{NUMBER})(?!{_A}|[-/.:,][0-9]|[-/][A-Z](?![a-z])|–[0-9]{{4}}\b)"
        r"|(?:[0-9.]{1,20},[0-9]{1,9}(?=[-/][0-9])"
        r"|[0-9][0-9.]{0,20}(?=-[0-9]{1,9}(?:,[0-9]|(?:\.[0-9]{3})+(?![-/.0-9]))))"
    ),
    "symbol": r"(?:MOP|HK|US|NT|R)\$|[°º]\s?[CF]\b|§§",
    "code": (
        rf"(?=[0-9]|{_L}{{1,40}}(?:{_HYPHEN}{_L}{{1,40}}){{0,2}}{_HYPHEN}?[0-9]|[A-Z]{{1,9}}/[0-9])"
        rf"{_A}+(?:(?:{_HYPHEN}|/){_A}+|(?<=[0-9])[.:,–][0-9]{_A}*)*"
    ),
    "word": (
        rf"{_RUN}(?:(?:{_HYPHEN}|['’]){_RUN})*(?:(?<=m)[²³])?"
        r"(?P<option>(?:\((?i:s|a|as|es|os|is|ões|ns|m)\)){1,2})?"
    ),
    "punct": r"\.{3,}|-{2,}|[.,;:!?¿¡…()\[\]{}«»“”„‘’‹›\"'/\\|*_•·\u2010-\u2015-]",
    "sign": r"[%‰€$£¥₹°ºª+−±×÷=<>≤≥≈~^&§#@©®™¼½¾]",
    # Chinese with its punctuation, emoji with their joiners, and any other script.
    "foreign": r"[^\s\x00-\u024f\u2010-\u2027€\ufffc]+|[\s\S]",
}

SHAPE: Final = re.compile("|".join(f"(?P<{name}>{shape})" for name, shape in _SHAPES.items()))
SPACE: Final = re.compile(rf"[\s{INVISIBLE}]*")
# Most tokens are bare words, which this finds without trying the other shapes.
PLAIN: Final = re.compile(r"[A-Za-zÀ-ÖØ-öø-ÿ]+(?=[ ,;]|\Z)")
MARKER: Final = re.compile(rf"\(?(?:[A-Za-z]|{_ROMAN})\)")
OPENING_MARKER: Final = re.compile(
    rf"\(?{_LEVELS}\)|(?:{_LEVELS}|[a-z]|{_ROMAN}|I)\.(?=\s+\S)|[•▪◦●■]"
    r"|\A[0-9]{1,2}\s[-–—](?=\s+[^\s0-9])|\A[0-9]{1,2}(?:\.[0-9]{1,2})+(?=\s+[A-ZÀ-Ý][a-zà-ÿ ])"
)
