"""Entries to and from files: plain pairs, a full backup (.jsonl), and S-SSTC (.sstc)."""

import re
from collections.abc import Callable, Sequence
from pathlib import Path
from typing import Any

import orjson

from libtct import StructureError, SynchronousSSTC, from_sstc, to_sstc
from ponte.disk import read_file
from ponte.errors import PonteError
from ponte.formats.decoding import decode
from ponte.memory import files
from ponte.memory.entries import Entry, example, make_entry
from ponte.memory.records import entry_from, write_record
from ponte.memory.store import Memory

__all__ = ["dump_entries", "read_entries"]

_FORMATS = ("tmx", "tsv", "csv", "xlsx", "jsonl", "sstc")


def read_entries(path: Path, kind: str) -> list[Entry]:
    """All of them, or `PonteError`. `kind` is what a file of plain pairs holds."""
    suffix = path.suffix.lower()
    if suffix not in (".jsonl", ".sstc"):
        pairs = files.read_glossary(path).items() if kind == "term" else files.read_pairs(path)
    try:
        if suffix in (".jsonl", ".sstc"):
            return _read_lines(path, entry_from if suffix == ".jsonl" else _from_sstc)
        return [make_entry(kind, source, target) for source, target in pairs]
    except PonteError as error:
        raise PonteError(error.code, f"{path}: {error}") from None


def _read_lines(path: Path, read: Callable[[Any], Entry]) -> list[Entry]:
    entries = []
    lines = re.split("\r\n?|\n", decode(read_file(path, files.MAX_FILE_BYTES)))
    for number, line in enumerate(lines, 1):
        try:
            entries += [read(orjson.loads(line))] if line.strip() else []
        except orjson.JSONDecodeError:
            raise PonteError("bad_json", f"line {number} is not JSON; is it cut short?") from None
        except (PonteError, StructureError) as error:
            raise PonteError("bad_entry", f"line {number}: {error}") from None
    if not entries:
        raise PonteError("no_pairs", "has no entry; give a file that `ponte memory export` wrote")
    return entries


def _from_sstc(data: Any) -> Entry:
    tree = from_sstc(SynchronousSSTC.from_data(data))
    return example(str(data.get("text") or " ".join(tree.words)), tree.target).with_tree(tree)


def dump_entries(
    memory: Memory, entries: Sequence[Entry], format: str, advance: Callable[[float], None]
) -> bytes:
    if format not in _FORMATS:
        raise PonteError("unknown_format", f"cannot write {format!r}; use {', '.join(_FORMATS)}")
    if format == "jsonl":
        return b"".join(write_record(entry)[1] + b"\n" for entry in entries)
    if format != "sstc":
        return files.dump_pairs([(entry.source, entry.target) for entry in entries], format)
    lines = []
    for entry in entries:
        data = {"text": entry.source} | to_sstc(memory.tree(entry.id)).to_data()
        lines.append(orjson.dumps(data) + b"\n")
        advance(1)
    return b"".join(lines)
