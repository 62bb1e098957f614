"""The records of the private topics: a small envelope in a header, and a message as the value.

The envelope alone is enough to route a record, store it or report its failure, so a value that
kills whoever reads it need not be read again.
"""

import hashlib
import re
from dataclasses import dataclass, replace
from typing import Any, Literal, TypeVar

import orjson

from ponte.errors import PonteError
from ponte.messages import Chunk, Options, Segment, Skeleton, TranslatedChunk

__all__ = [
    "Envelope",
    "read_chunk",
    "read_envelope",
    "read_skeleton",
    "read_translated",
    "trace_of",
]

_TRACEPARENT = re.compile(rb"00-(?!0{32})[0-9a-f]{32}-(?!0{16})[0-9a-f]{16}-[0-9a-f]{2}")
_Message = TypeVar("_Message", Chunk, Options, Segment, Skeleton, TranslatedChunk)


@dataclass(frozen=True, slots=True)
class Envelope:
    """`source`, `offset` and `accepted` are the document's place and time in the documents topic.

    A `head` opens a submission with its skeleton, or with an `error` if it was refused; a `failure`
    stands in for a chunk; an `expiry` fails whatever was opened before `offset` of its partition.
    `home` is the assembler's partition, and `cut` tells one segmentation from another.
    """

    kind: Literal["head", "chunk", "failure", "expiry"]
    source: int
    offset: int
    accepted: int
    home: int
    id: str | None = None
    trace: str = ""
    cut: str = ""
    chunks: int = 0
    index: int = 0
    segments: int = 0
    words: int = 0
    error: dict[str, str] | None = None

    @property
    def submission(self) -> str:
        return f"{self.source}-{self.offset}"

    def failed(self, stage: str, error: PonteError) -> "Envelope":
        cause = {"stage": stage, "code": error.code, "message": error.message[:1000]}
        return replace(self, kind="head" if self.kind == "head" else "failure", error=cause)

    def headers(self) -> list[tuple[str, bytes]]:
        return [("ponte", orjson.dumps(self)), ("traceparent", self.trace.encode())]

    def log_fields(self) -> dict[str, Any]:
        return {"id": self.id, "submission": self.submission, "trace_id": self.trace[3:35]}


def read_envelope(record: Any) -> Envelope | None:
    """None for a record that no worker wrote. Fields from a later release are ignored."""
    try:
        fields = orjson.loads(dict(record.headers)["ponte"])
        return Envelope(**{name: fields[name] for name in Envelope.__slots__ if name in fields})
    except (KeyError, TypeError, ValueError):
        return None


def trace_of(record: Any) -> str:
    """The sender's W3C trace context, or a new one that is the same if the record is replayed."""
    given = dict(record.headers or ()).get("traceparent") or b""
    if _TRACEPARENT.fullmatch(given):
        return given.decode()
    place = f"{record.topic} {record.partition} {record.offset} {record.timestamp}"
    digits = hashlib.blake2b(place.encode(), digest_size=24).hexdigest()
    return f"00-{digits[:32]}-{digits[32:]}-00"


def read_chunk(value: bytes) -> Chunk:
    fields = orjson.loads(value)
    return _built(Chunk, fields | {"options": _built(Options, fields["options"])})


def read_skeleton(value: bytes) -> Skeleton:
    return _built(Skeleton, orjson.loads(value))


def read_translated(value: bytes) -> TranslatedChunk:
    fields = orjson.loads(value)
    segments = [_built(Segment, each) for each in fields["segments"]]
    return _built(TranslatedChunk, fields | {"segments": segments})


def _built(message: type[_Message], fields: dict[str, Any]) -> _Message:
    known = message.__dataclass_fields__.keys()
    if fields.keys() - known:
        fields = {name: fields[name] for name in known & fields.keys()}
    return message(**fields)
