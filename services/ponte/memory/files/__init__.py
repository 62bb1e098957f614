"""Files of Portuguese–Chinese pairs: TMX 1.4, TSV, CSV and xlsx."""

import os
import re
from collections.abc import Iterable
from pathlib import Path

from ponte.disk import read_file, write_file
from ponte.errors import PonteError
from ponte.formats.cleaning import clean
from ponte.formats.decoding import decode
from ponte.memory.files import delimited, tmx, xlsx
from ponte.memory.files.columns import has_chinese, pairs_in

__all__ = ["MAX_FILE_BYTES", "dump_pairs", "read_glossary", "read_pairs", "write_pairs"]

MAX_FILE_BYTES = 256 * 1024 * 1024

_LINE = re.compile(r"[^\t\n]+")
_XML = re.compile(rb"[\xef\xbb\xbf\xff\xfe\s]*<(?:\?xml|!DOCTYPE tmx|tmx)")


def read_pairs(path: str | os.PathLike[str]) -> list[tuple[str, str]]:
    """Every (Portuguese, Chinese) pair, in order. A faulty file raises `PonteError`, whole."""
    try:
        found = _read(Path(path))
        pairs = [(_as_in_documents(_tidy(pt)), _tidy(zh)) for pt, zh in found]
        pairs = [pair for pair in pairs if all(pair)]
        if not any(has_chinese(chinese) for _, chinese in pairs):
            raise PonteError(
                "no_pairs",
                "has no Portuguese–Chinese pair; give TMX, or a table with a column for each",
            )
    except PonteError as error:
        raise PonteError(error.code, f"{path}: {error}") from None
    return pairs


def read_glossary(path: str | os.PathLike[str]) -> dict[str, str]:
    """Terms and their translations. Of two rows for one term, the later wins."""
    terms = {clean(term)[0].strip(): " ".join(zh.split()) for term, zh in read_pairs(path)}
    terms.pop("", None)
    return terms


def write_pairs(path: str | os.PathLike[str], pairs: Iterable[tuple[str, str]]) -> None:
    """The suffix chooses the format."""
    write_file(Path(path), dump_pairs(pairs, Path(path).suffix))


def dump_pairs(pairs: Iterable[tuple[str, str]], kind: str) -> bytes:
    """`kind` is tmx, tsv, csv or xlsx, with or without a dot."""
    rows = [("pt", "zh"), *pairs]
    match kind.lower().removeprefix("."):
        case "tmx":
            return tmx.write(rows[1:])
        case "tsv":
            return delimited.write(rows, "\t")
        case "csv":
            return delimited.write(rows, ",")
        case "xlsx":
            return xlsx.write(rows)
    raise PonteError("unknown_format", f"cannot write {kind!r}; use .tmx, .tsv, .csv or .xlsx")


def _read(path: Path) -> list[tuple[str, str]]:
    data = read_file(path, MAX_FILE_BYTES)
    suffix = path.suffix.lower()
    if suffix in (".xlsx", ".xlsm") or data.startswith(b"PK\x03\x04"):
        return [pair for sheet in xlsx.read(data, MAX_FILE_BYTES) for pair in pairs_in(sheet)]
    if suffix == ".tmx" or _XML.match(data[:400].replace(b"\0", b"")):
        return tmx.read(data)
    return pairs_in(delimited.read(decode(data)))


def _as_in_documents(portuguese: str) -> str:
    """Cleaned as a document's sentences are, or none of them would ever match it."""
    return _LINE.sub(lambda line: clean(line[0])[0], portuguese).strip()


def _tidy(cell: str) -> str:
    return cell.replace("\r\n", "\n").replace("\ufeff", "").strip()
