"""Tell the line ends that a program put in to fit a width from those that the writer meant."""

import re
from collections.abc import Iterator
from itertools import groupby, pairwise

BULLET = r"\A\s*(?:(?:[-*+•◦▪●·–>]|#{1,6})\s+)+"
COLUMN_GAP = (
    r"(?=[\t|│._]|  )"  # only for speed
    r"(?:\t+|(?<=[^\s.!?]) {3,}(?=\S)|(?<=\S) {4,}(?=\S)|[|│]|[._]{4,})"
)

_NARROWEST = 30
_BULLET = re.compile(BULLET)
_COLUMN_GAP = re.compile(COLUMN_GAP)
_NUMBERED = re.compile(r"\s*\(?(?:\d{1,3}(?:\.\d{1,3})*|[a-zA-Z]|[ivxIVX]{1,5})(?:[.)]| [-–—])\s")
_FIELD = re.compile(r"\s*[A-ZÀ-Ý][\w.º-]*(?: [\w.º-]+){0,3}:\s")
_HEADING = re.compile(
    r"\s*(?:#|(?:Art(?:igo|\.º?)|Cap[ií]tulo|(?:Subs|S)ec?ção|T[ií]tulo|Anexo|Cláusula) [\dIVX])"
)
_ADDRESS = re.compile(r"\s*(?:Rua|Avenida|Av\.|Alameda|Estrada|Travessa|Largo|Praça|Exm[oa]s?\.) ")
_FINISHED = re.compile(r"[.!?:;…][\"'”»)]*$")
_UNFINISHED = re.compile(
    r"(?:^|\s)(?:[dn]?[oa]s?|aos?|às?|de|em|e|ou|que|com|por|para|pel[oa]s?|uma?|sem|sobre|entre"
    r"|n\.?º|art\.|artigos?|Sra?\.|Dra?\.)$|\w[-\u00ad]$"
)


def unwrap(lines: list[str], ends: list[str]) -> Iterator[tuple[str, str]]:
    """Yield each paragraph, with its wraps still inside, and the line end that follows it."""
    for _, group in groupby(range(len(lines)), lambda at: not lines[at].strip()):
        block = list(group)
        joined = _wraps([lines[at].rstrip() for at in block])
        paragraph: list[str] = []
        for at, continues in zip(block, joined, strict=True):
            if continues:
                paragraph += [lines[at], ends[at]]
            else:
                yield "".join(paragraph) + lines[at], ends[at]
                paragraph = []


def _wraps(lines: list[str]) -> list[bool]:
    """For each line of a block, whether the next one continues it."""
    pairs = list(pairwise(lines))
    possible = [may_wrap(line, following) for line, following in pairs]
    certain = [may and _breaks_a_phrase(*pair) for may, pair in zip(possible, pairs, strict=True)]
    widths = [len(line) for (line, _), sure in zip(pairs, certain, strict=True) if sure]
    if not widths:
        return [False] * len(lines)
    # The block is wrapped, so a line also continues if the next word would not have fitted on it.
    width = max(widths)
    return [
        sure or (may and len(line) <= width + 10 and len(line) + len(following.split()[0]) >= width)
        for (line, following), may, sure in zip(pairs, possible, certain, strict=True)
    ] + [False]


def may_wrap(line: str, following: str) -> bool:
    """Whether nothing shows that the two lines are meant to stand apart."""
    if not line or _has_columns(line) or _has_columns(following):
        return False
    if _BULLET.match(following):
        return False
    if _NUMBERED.match(following):
        # "nos termos do n.º / 2. O prazo" ends a sentence; "a) o nome; e / b) a idade" is a list.
        return bool(re.search(r"(?:n\.?º|artigo|alínea)$", line[-10:]))
    if _UNFINISHED.search(line[-12:]):
        return True
    apart = _HEADING.match(line) or _ADDRESS.match(line) or line.isupper()
    return not (apart or _FIELD.match(following) or _HEADING.match(following))


def _has_columns(line: str) -> bool:
    return "\u3400" <= line[-1:] <= "\u9fff" or bool(_COLUMN_GAP.search(line.lstrip()))


def _breaks_a_phrase(line: str, following: str) -> bool:
    if _UNFINISHED.search(line[-12:]):
        return len(line) >= _NARROWEST // 2
    if len(line) < _NARROWEST or _FINISHED.search(line[-6:]):
        return False
    if following.lstrip(' \t(«"“')[:1].islower():
        return True
    # Before a name or a figure, only a full line of prose that ends in a plain word is a wrap.
    full = len(line) >= max(2 * _NARROWEST, len(following) - 10) and not _FIELD.match(line)
    ends_sentence = bool(_FINISHED.search(following[-6:])) and line.split()[-1].islower()
    return full and ends_sentence and not re.match(r"\s*(?:[OA]s?|Uma?) ", following)
