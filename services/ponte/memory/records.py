"""An entry as a record of the compacted memory topic, keyed by its id. No value deletes it."""

from dataclasses import replace
from typing import Any

import orjson

from ponte.errors import PonteError
from ponte.memory.entries import DEFAULT_WEIGHT, Entry, make_entry

__all__ = ["Change", "entry_from", "entry_to_data", "read_record", "write_record"]

VERSION = 1

# An id, and its entry or None for a deletion.
Change = tuple[str, Entry | None]


def entry_to_data(entry: Entry) -> dict[str, Any]:
    data: dict[str, Any] = {"kind": entry.kind, "source": entry.source, "target": entry.target}
    if entry.kind == "pattern":
        data["weight"] = entry.weight
    if entry.note:
        data["note"] = entry.note
    if entry.links:
        data["links"] = entry.links
    if entry.tree:
        data["tree"] = entry.tree.to_data()
    return data


def entry_from(data: Any) -> Entry:
    """The checked entry that JSON data describes. Unknown fields are ignored."""
    match data:
        case {"version": int(version)} if version > VERSION:
            raise PonteError("bad_version", f"the entry has version {version}; upgrade Ponte")
        case {"source": str(source), "target": str(target)}:
            pass
        case _:
            raise PonteError("bad_entry", "an entry is an object with a source and a target")
    kind, note = data.get("kind", "example"), data.get("note") or ""
    weight, links = data.get("weight", DEFAULT_WEIGHT), data.get("links") or []
    if not (isinstance(kind, str) and isinstance(note, str) and isinstance(weight, int | float)):
        raise PonteError("bad_entry", "an entry's kind and note are text, and its weight a number")
    if not (isinstance(links, list | tuple) and all(map(_is_link, links))):
        raise PonteError("bad_entry", "an entry's links are pairs of words")
    entry = make_entry(kind, source, target, weight, note)
    return replace(entry, links=tuple(map(tuple, links))).with_tree(data.get("tree"))


def _is_link(link: Any) -> bool:
    match link:
        case [str(word), str(translation)]:
            return bool(word and translation)
    return False


def write_record(entry: Entry) -> tuple[bytes, bytes]:
    """The key and the value."""
    return entry.id.encode(), orjson.dumps({"version": VERSION, **entry_to_data(entry)})


def read_record(key: bytes | None, value: bytes | None) -> Change:
    """The change for `Memory.apply`. Raises `PonteError` for a record that should be skipped."""
    if not key:
        raise PonteError("bad_entry", "a memory record needs the entry's id as its key")
    name = key.decode(errors="replace")
    if not value:
        return name, None
    try:
        entry = entry_from(orjson.loads(value))
    except orjson.JSONDecodeError:
        raise PonteError("bad_json", "the memory record is not JSON") from None
    if name != entry.id:
        # Compaction and tombstones go by the key, so under another the entry could come back.
        raise PonteError("bad_entry", f"the memory record's key must be {entry.id}")
    return name, entry
