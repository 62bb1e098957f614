"""The plain tables under `data/`: one row a line, fields between `|`, and `#` comment lines."""

import os
import unicodedata
from pathlib import Path

__all__ = ["DATA", "read_lists", "read_table"]

DATA = Path(os.environ.get("PONTE_DATA") or Path(__file__).parent / "data")


def read_table(name: str, width: int) -> list[list[str]]:
    """The rows of `data/NAME.txt`, each padded with empty fields to `width`."""
    path = DATA / f"{name}.txt"
    rows = []
    content = unicodedata.normalize("NFC", path.read_text("utf-8-sig"))
    for number, line in enumerate(content.splitlines(), 1):
        if not line.strip() or line.lstrip().startswith("#"):
            continue
        fields = [field.strip() for field in line.split("|")]
        if len(fields) > width:
            raise ValueError(f"{path}:{number}: too many fields; write at most {width}")
        rows.append(fields + [""] * (width - len(fields)))
    return rows


def read_lists(name: str) -> dict[str, list[str]]:
    """A table of `list | word word ...` rows. Rows that name the same list add up."""
    lists: dict[str, list[str]] = {}
    for key, words in read_table(name, 2):
        lists.setdefault(key, []).extend(words.split())
    return lists
