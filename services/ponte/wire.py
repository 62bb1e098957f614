"""The public JSON of documents and results, read into messages and written from them."""

from dataclasses import fields
from typing import Any, TypeVar

import orjson

from ponte.errors import PonteError
from ponte.formats import format_name
from ponte.messages import MAX_DOCUMENT_BYTES, VERSION, Document, Options, Result, Segment

__all__ = [
    "ENGINES",
    "MAX_ALTERNATIVES",
    "check_size",
    "document_from",
    "failure",
    "identify",
    "make_options",
    "read_document",
    "read_result",
    "target_script",
    "write_document",
    "write_result",
]

ENGINES = ("hybrid", "examples", "rules")
MAX_ALTERNATIVES = 10
MAX_ID_CHARACTERS = 1024
MAX_METADATA_DEPTH = 100

_SCRIPTS = {
    **dict.fromkeys(("zh-hant", "zh-mo", "zh-hk", "zh-tw", "zt"), "zh-Hant"),
    **dict.fromkeys(("zh-hans", "zh", "zh-cn", "zh-sg"), "zh-Hans"),
}
_KINDS = {str: "a string", bool: "true or false", int: "a whole number", dict: "an object"}
_T = TypeVar("_T")


def target_script(code: str) -> str:
    """`zh-Hant` or `zh-Hans`, for any accepted spelling of a language code."""
    subtags = code.strip().lower().replace("_", "-").split("-")
    if script := _SCRIPTS.get("-".join(subtags[:2])):
        return script
    raise PonteError("unknown_target", f"unknown target {code[:40]!r}; use zh-Hant or zh-Hans")


def make_options(
    target: str = "zh-Hant",
    engine: str = "hybrid",
    glossary: dict[str, str] | None = None,
    alternatives: int = 0,
) -> Options:
    """Check a user's choices."""
    if engine not in ENGINES:
        raise PonteError(
            "unknown_engine", f"unknown engine {engine[:40]!r}; use {', '.join(ENGINES)}"
        )
    if not 0 <= alternatives <= MAX_ALTERNATIVES:
        raise PonteError("bad_field", f"alternatives must be from 0 to {MAX_ALTERNATIVES}")
    for term, translation in (glossary or {}).items():
        if not (term.strip() and isinstance(translation, str) and translation.strip()):
            raise PonteError(
                "bad_field", f"glossary entry {term[:40]!r} needs a term and a translation, as text"
            )
    return Options(target_script(target), engine, dict(glossary or {}), alternatives)


def check_size(size: int, max_bytes: int) -> None:
    if size > max_bytes:
        raise PonteError(
            "too_large", f"the document is over the limit of {max_bytes:,} bytes; split it"
        )


def read_document(record: bytes, submission: str, max_bytes: int = MAX_DOCUMENT_BYTES) -> Document:
    """Raises `PonteError` for a bad record; `identify` then says whose it was."""
    # The limit is on what the record holds, which JSON's escapes make up to six times as long.
    check_size(len(record) // 6, max_bytes)
    document = document_from(_parsed(record), submission)
    if len(record) > max_bytes:
        content = (
            len((document.text or "").encode()) + len((document.data or "").rstrip("=")) * 3 // 4
        )
        extras = (document.metadata, document.options.glossary)
        check_size(content + sum(len(orjson.dumps(each)) for each in extras if each), max_bytes)
    return document


def document_from(value: dict[str, Any], submission: str) -> Document:
    """Check a JSON object that is already parsed. Null is the same as absent."""
    if _field(value, "version", int, VERSION) > VERSION:
        raise PonteError("unknown_version", f"only version {VERSION} is read; upgrade Ponte")
    name = _field(value, "id", str, "")
    if not name:
        raise PonteError("missing_id", 'the document has no id; add one, as in "id": "a1"')
    if len(name) > MAX_ID_CHARACTERS:
        raise PonteError("bad_field", f"id is over {MAX_ID_CHARACTERS} characters; shorten it")
    given = [key for key in ("text", "data") if value.get(key) is not None]
    if not given:
        raise PonteError("missing_text", "the document has no content; give it text or data")
    if len(given) > 1:
        raise PonteError("bad_field", "the document has both text and data; keep one")
    content = _field(value, given[0], str, "")
    if _is_too_deep(value.get("metadata")):
        raise PonteError(
            "too_deep", f"metadata is nested over {MAX_METADATA_DEPTH} levels deep; flatten it"
        )
    return Document(
        name,
        text=content if given == ["text"] else None,
        data=content if given == ["data"] else None,
        format=format_name(_field(value, "format", str, "text")),
        options=make_options(
            _field(value, "target", str, "zh-Hant"),
            _field(value, "engine", str, "hybrid"),
            _field(value, "glossary", dict, {}),
            _field(value, "alternatives", int, 0),
        ),
        lines=_field(value, "lines", bool, False),
        segments=_field(value, "segments", bool, True),
        metadata=value.get("metadata"),
        submission=submission,
    )


def identify(record: bytes) -> tuple[str | None, Any]:
    """The id and metadata of a record, however bad the rest of it is; None for what it lacks."""
    try:
        value = _parsed(record)
    except PonteError:
        return None, None
    name, metadata = value.get("id"), value.get("metadata")
    if type(name) is int:
        name = str(name)
    usable = isinstance(name, str) and 0 < len(name) <= MAX_ID_CHARACTERS
    return name if usable else None, None if _is_too_deep(metadata) else metadata


def write_document(document: Document) -> bytes:
    options = document.options
    return _dumped(
        {
            "id": document.id,
            "text": document.text,
            "data": document.data,
            "format": document.format,
            "target": options.target,
            "engine": options.engine,
            "glossary": options.glossary or None,
            "alternatives": options.alternatives or None,
            "lines": document.lines or None,
            "segments": document.segments,
            "metadata": document.metadata,
        }
    )


def failure(id: str, submission: str, error: PonteError, metadata: Any = None) -> Result:
    cause = {"code": error.code, "message": error.message}
    return Result(id, submission, "failed", metadata=metadata, error=cause)


def write_result(result: Result) -> bytes:
    value = {field.name: getattr(result, field.name) for field in fields(Result)}
    return _dumped(value | {"notes": result.notes or None})


def read_result(record: bytes) -> Result:
    value = _parsed(record)
    try:
        result = Result(**_known(Result, value))
        if value.get("segments") is not None:
            result.segments = [Segment(**_known(Segment, item)) for item in value["segments"]]
    except TypeError:
        raise PonteError("bad_result", "the answer is not a result; check the address") from None
    return result


def _parsed(record: bytes) -> dict[str, Any]:
    try:
        value = orjson.loads(record.removeprefix(b"\xef\xbb\xbf"))
    except orjson.JSONDecodeError as error:
        raise PonteError(
            "bad_json", f"the record is not JSON ({error.msg}); send a JSON object in UTF-8"
        ) from None
    if not isinstance(value, dict):
        raise PonteError("bad_json", 'the record is not a JSON object; send {"id": …, "text": …}')
    return value


def _dumped(value: dict[str, Any]) -> bytes:
    present = {key: item for key, item in value.items() if item is not None}
    return orjson.dumps({"version": VERSION, **present})


def _field(value: dict[str, Any], name: str, kind: type[_T], default: _T) -> _T:
    item = value.get(name)
    if item is None:
        return default
    if type(item) is not kind:
        raise PonteError("bad_field", f"{name} must be {_KINDS[kind]}")
    return item


def _known(message: type[Result] | type[Segment], value: dict[str, Any]) -> dict[str, Any]:
    return {field.name: value[field.name] for field in fields(message) if field.name in value}


def _is_too_deep(value: Any) -> bool:
    """orjson reads deeper values than it can write, which would fail only at the last stage."""
    level = [value]
    for _ in range(MAX_METADATA_DEPTH + 1):
        containers = [item for item in level if isinstance(item, dict | list)]
        if not containers:
            return False
        level = [x for c in containers for x in (c.values() if isinstance(c, dict) else c)]
    return True
