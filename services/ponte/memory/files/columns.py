"""Find the Portuguese and the Chinese in a table, past its title rows and its header."""

import re
import unicodedata
from collections import Counter
from collections.abc import Sequence

from ponte.errors import PonteError
from ponte.formats.cutting import HAN

_Row = Sequence[str]

_HAN = re.compile(f"[{HAN}]")
_LATIN = re.compile("[A-Za-zÀ-ÿ]")
_PORTUGUESE_SIGNS = re.compile(r"[ãõçáéíóúâêô]|\b(?:de|d?[oa]s?|e|em|que|para)\b", re.IGNORECASE)
_PORTUGUESE = re.compile(r"\b(?:pt|portugues[ae]?)\b|^por$|葡")
_CHINESE = re.compile(r"\b(?:zho?|zt|cn|chi|chines[ae]?)\b|中文|[漢汉][語语]|[繁簡简][體体中]")
_SOURCE = re.compile(
    r"\b(?:source|src|origem|original|fonte|term[os]*|texto?|frase)\b|原文|[術术][語语]|[來来]源"
)
_TARGET = re.compile(
    r"\b(?:target|tgt|trg|destino|alvo|traducao|translation|reference|ref)\b|[譯译][文名]|翻[譯译]"
)
_TITLE_ROWS = 12
_SAMPLE_ROWS = 2000


def has_chinese(text: str) -> bool:
    return bool(_HAN.search(text))


def pairs_in(table: Sequence[_Row]) -> list[tuple[str, str]]:
    rows = [(number, row) for number, row in enumerate(table, 1) if any(map(str.strip, row))]
    header: _Row = ()
    for index, (_, row) in enumerate(rows[:_TITLE_ROWS]):
        # Above a header there may be a bilingual title, but not a run of pairs.
        if _is_header(row) and sum(_is_pair(above) for _, above in rows[:index]) <= 1:
            header, rows = row, rows[index + 1 :]
            break
    sample = [row for _, row in rows[:_SAMPLE_ROWS] if _is_pair(row)]
    if not sample:
        return []
    portuguese, chinese = _columns(header, sample)
    width = len(header) or Counter(map(len, sample)).most_common(1)[0][0]
    pairs = []
    for number, row in rows:
        source, target = _cell(row, portuguese), _cell(row, chinese)
        if has_chinese(source) and not has_chinese(target) and _LATIN.search(target):
            source, target = target, source
        elif not has_chinese(target) and any(map(has_chinese, row[width:])):
            raise PonteError(
                "corrupt", f"row {number} has too many cells; put its text in quotation marks"
            )
        if row != header:
            pairs.append((source, target))
    return pairs


def _cell(row: _Row, column: int) -> str:
    return row[column] if column < len(row) else ""


def _label(cell: str) -> str:
    """A cell that is short enough to be a heading, without case or accents."""
    plain = re.sub("[\u0300-\u036f]", "", unicodedata.normalize("NFD", cell.strip().lower()))
    return plain.replace("_", " ") if len(plain) <= 40 and len(plain.split()) <= 4 else ""


def _is_header(row: _Row) -> bool:
    labels = [_label(cell) for cell in row]
    sources = {at for at, x in enumerate(labels) if _PORTUGUESE.search(x) or _SOURCE.search(x)}
    targets = {at for at, x in enumerate(labels) if _CHINESE.search(x) or _TARGET.search(x)}
    # In the pair "texto em chinês, 中文文本" a cell names both sides, which no heading does.
    named = {at for at in targets if not has_chinese(labels[at]) and _CHINESE.search(labels[at])}
    if _is_pair(row) and named and not any(map(_PORTUGUESE.search, labels)):
        return False
    if _is_pair(row) and any(_PORTUGUESE.search(x) and _CHINESE.search(x) for x in labels):
        return False
    return bool(sources and targets and len(sources | targets) > 1)


def _is_pair(row: _Row) -> bool:
    chinese = [at for at, cell in enumerate(row) if has_chinese(cell)]
    latin = [at for at, cell in enumerate(row) if _LATIN.search(cell)]
    return bool(chinese and latin and len({*chinese, *latin}) > 1)


def _columns(header: _Row, sample: list[_Row]) -> tuple[int, int]:
    """The content decides which columns may be each language, and the header chooses among them."""
    columns = [[_cell(row, at) for row in sample] for at in range(max(map(len, sample)))]
    density = [len(_HAN.findall("".join(c))) / max(len("".join(c)), 1) for c in columns]
    filled = [sum(map(has_chinese, column)) for column in columns]

    def named(at: int, *patterns: re.Pattern[str]) -> list[bool]:
        return [bool(pattern.search(_label(_cell(header, at)))) for pattern in patterns]

    def as_chinese(at: int) -> tuple[object, ...]:
        fits = density[at] >= max(density) / 3
        return fits, named(at, _CHINESE, _TARGET), filled[at] >= 0.8 * max(filled), -at

    chinese = max(range(len(columns)), key=as_chinese)

    def as_portuguese(at: int) -> tuple[object, ...]:
        cells = [cell for cell in columns[at] if _LATIN.search(cell)]
        # A column of notes is mostly empty, one of categories repeats, and ids end in figures.
        texts = len({cell for cell in cells if not re.fullmatch(r"\S*\d", cell.strip())})
        signs = any(map(_PORTUGUESE_SIGNS.search, cells))
        fits = bool(cells) and density[at] < 0.5
        full = 2 * texts > len(sample)
        return fits, named(at, _PORTUGUESE, _SOURCE), full, signs, -abs(at - chinese), -at

    return max(set(range(len(columns))) - {chinese}, key=as_portuguese), chinese
