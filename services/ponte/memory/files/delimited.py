"""TSV and CSV, whether a script wrote them with no quoting or a spreadsheet did with it."""

import csv
import io
import re
from collections.abc import Iterable, Sequence

from ponte.errors import PonteError
from ponte.memory.files.columns import has_chinese

_LINE_END = re.compile(r"\r\n|\r|\n")
_HINT = re.compile(r'\A"?sep=(.)"?[\r\n]+')
_FORMULA = re.compile(r"'*\s*[=+\-@]")
_CELL = r'(?: *"(?P<quoted>(?:[^"]|"")*+)" *|(?P<bare>(?!")[^{0}\r\n]*+))(?P<end>{0}|\r\n|\r|\n|\Z)'


def read(text: str) -> list[list[str]]:
    if hint := _HINT.match(text):
        text = text[hint.end() :]
    delimiter = hint[1] if hint else _delimiter(text)
    rows = _read_tsv(text) if delimiter == "\t" else _read_csv(text, delimiter)
    if len(rows) > 1 and len(rows[-1]) < len(rows[-2]) and any(map(str.strip, rows[-1])):
        ends_abruptly = not text.endswith(("\n", "\r")) and not any(map(has_chinese, rows[-1]))
        if ends_abruptly:
            raise PonteError("corrupt", f"is cut short in row {len(rows)}; export it again")
    return [[_unguarded(cell) for cell in row] for row in rows]


def write(rows: Iterable[Sequence[str]], delimiter: str) -> bytes:
    """With a byte-order mark for CSV, without which Excel misreads UTF-8."""
    buffer = io.StringIO()
    writer = csv.writer(buffer, delimiter=delimiter, lineterminator="\r\n")
    writer.writerows([f"'{cell}" if _FORMULA.match(cell) else cell for cell in row] for row in rows)
    return buffer.getvalue().encode("utf-8-sig" if delimiter == "," else "utf-8")


def _unguarded(cell: str) -> str:
    return cell[1:] if cell.startswith("'") and _FORMULA.match(cell) else cell


def _delimiter(text: str) -> str:
    """The one that most often divides a line into a Portuguese cell and a Chinese one."""
    lines = _LINE_END.split(text[:200_000])[:500]

    def score(delimiter: str) -> tuple[int, bool, int]:
        widths = []
        for line in lines:
            cells = [cell for cell in line.split(delimiter) if cell.strip()]
            if len({has_chinese(cell) for cell in cells}) == 2:
                widths.append(len(cells))
        return len(widths), delimiter == "\t", -len(set(widths))

    return max("\t;,|", key=score)


def _read_csv(text: str, delimiter: str) -> list[list[str]]:
    rows, _, stopped = _scan(text, delimiter)
    if stopped:
        raise PonteError(
            "corrupt",
            f"has an unclosed or stray quotation mark in row {len(rows)}, or is cut short there; "
            "export it again",
        )
    return rows


def _read_tsv(text: str) -> list[list[str]]:
    plain = [line.split("\t") for line in _LINE_END.split(text)]
    if '"' not in text:
        return plain
    rows, quoted, stopped = _scan(text, "\t")
    # A quotation that opens on one plain row and closes on another would swallow the rows between.
    swallows = any("\t" in cell and has_chinese(cell) for cell in quoted)
    if not quoted or swallows:
        return plain
    doubled = any('"' in cell for cell in quoted)
    bare_quotes = sum('"' in cell for row in rows for cell in row) > sum('"' in c for c in quoted)
    if stopped:
        if doubled and not bare_quotes and text.count('"') % 2 and not text.endswith("\n"):
            raise PonteError("corrupt", f"is cut short in row {len(rows)}; export it again")
        return plain
    # A spreadsheet quotes the cells that need it, or all its text; a writer quotes speech.
    texts = sum(any(map(str.isalpha, cell)) for row in rows for cell in row)
    forced = doubled or any(re.search("[\t\r\n]", cell) for cell in quoted)
    habitual = len(quoted) >= texts or all(re.search("[,;]", cell) for cell in quoted)
    return rows if forced or (habitual and not bare_quotes and not _is_speech(plain)) else plain


def _is_speech(rows: list[list[str]]) -> bool:
    """Whether a quoted cell's translation has quotation marks of its own."""
    starts = ({cell[:1] for cell in row} for row in rows)
    return any('"' in marks and marks & {"「", "“"} for marks in starts)


def _scan(text: str, delimiter: str) -> tuple[list[list[str]], list[str], bool]:
    """The rows, the cells among them that were quoted, and whether a fault stopped the scan.

    The csv module does not tell which cells were quoted, and that is the evidence for a dialect.
    """
    pattern = re.compile(_CELL.format(re.escape(delimiter)))
    rows: list[list[str]] = [[]]
    quoted, position = [], 0
    while match := pattern.match(text, position):
        cell = match["bare"]
        if cell is None:
            cell = match["quoted"].replace('""', '"')
            quoted.append(cell)
        rows[-1].append(cell)
        if not match["end"]:
            return rows, quoted, False
        if match["end"] != delimiter:
            rows.append([])
        position = match.end()
    return rows, quoted, True
