"""Excel workbooks."""

import io
import re
import warnings
from collections.abc import Iterable, Sequence

from ponte.errors import PonteError
from ponte.formats.archive import unpack

_MAX_COLUMNS = 64
_MAX_ROWS = 1_048_576
_MAX_CELL_CHARACTERS = 32_767
# Excel writes control characters, and an underscore that would look like one of them, as _xHHHH_.
_ESCAPED = re.compile(r"_x00([01][0-9A-F]|5F)_")
_LIKE_ESCAPE = re.compile(r"_(?=x[0-9A-Fa-f]{4}_)")


def read(data: bytes, max_bytes: int) -> list[list[list[str]]]:
    """The rows of each visible sheet. A formula gives the value that was last saved with it."""
    from openpyxl import load_workbook

    unpack(data, "xlsx", max_bytes)
    sheets = []
    try:
        with warnings.catch_warnings(action="ignore"):  # about styles, which are not read
            book = load_workbook(io.BytesIO(data), read_only=True, data_only=True)
            for sheet in book.worksheets:
                if sheet.sheet_state == "visible":
                    rows = sheet.iter_rows(1, _MAX_ROWS, 1, _MAX_COLUMNS, values_only=True)
                    sheets.append([_cells(row) for row in rows])
    except Exception:  # openpyxl passes on whatever its parsers raise
        raise PonteError("corrupt", "is damaged or not a workbook; save it again as xlsx") from None
    return sheets


def write(rows: Iterable[Sequence[str]]) -> bytes:
    from openpyxl import Workbook
    from openpyxl.cell.cell import ILLEGAL_CHARACTERS_RE

    book = Workbook()
    sheet = book.worksheets[0]
    for number, row in enumerate(rows, 1):
        if number > _MAX_ROWS or max(map(len, row)) > _MAX_CELL_CHARACTERS:
            raise PonteError("too_large", f"row {number} does not fit in xlsx; export as TMX")
        for column, text in enumerate(row, 1):
            legal = ILLEGAL_CHARACTERS_RE.sub("", text)
            cell = sheet.cell(number, column, _LIKE_ESCAPE.sub("_x005F_", legal))
            cell.data_type = "s"  # or a leading "=" would make it a formula
            cell.number_format = "@"
    for letter in "AB":
        sheet.column_dimensions[letter].width = 70
    buffer = io.BytesIO()
    book.save(buffer)
    return buffer.getvalue()


def _unescaped(escape: re.Match[str]) -> str:
    return chr(int(escape[1], 16))


def _cells(row: Sequence[object]) -> list[str]:
    cells = ["" if value is None else _ESCAPED.sub(_unescaped, str(value)) for value in row]
    while cells and not cells[-1]:
        cells.pop()
    return cells
