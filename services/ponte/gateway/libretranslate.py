"""LibreTranslate's wire format, so that its clients and plug-ins work unchanged."""

import re
from collections.abc import AsyncIterator
from pathlib import PurePath
from typing import Annotated, Any
from urllib.parse import parse_qsl, quote

import orjson
from fastapi import APIRouter, Depends, Request, Response
from starlette.datastructures import UploadFile

from ponte import formats, wire
from ponte.errors import PonteError
from ponte.gateway import memory, tasks
from ponte.gateway.access import require
from ponte.gateway.files import document_of, download, plain_name, read_upload, translated_file
from ponte.gateway.schemas import read_json
from ponte.gateway.service import Service, Serving, Trace
from ponte.gateway.settings import Right

__all__ = ["router"]

router = APIRouter(include_in_schema=False)

MAX_TEXTS = 1000
_DETECTED_CHARACTERS = 400
_PORTUGUESE = re.compile(r"auto|pb|pt(?:[-_]\w+)?", re.IGNORECASE)
_TARGETS = {
    "zh": "Chinese",
    "zh-Hans": "Chinese (Simplified)",
    "zh-Hant": "Chinese (Traditional)",
    "zt": "Chinese (traditional)",
}


async def _fields(request: Request, service: Serving) -> AsyncIterator[dict[str, Any]]:
    """From the query string, and from a JSON or form body, once the caller's key is checked."""
    fields = _form(request.scope["query_string"])
    kind = request.headers.get("content-type", "").lower()
    try:
        if kind.startswith("multipart/"):
            most = service.settings.max_body_bytes
            fields |= await request.form(max_files=1, max_fields=20, max_part_size=most)
        elif (body := await request.body()) and ("json" in kind or body.startswith(b"{")):
            if not isinstance(value := read_json(body), dict):
                raise PonteError("bad_json", 'send a JSON object, as in {"q": "Bom dia."}')
            fields |= value
        else:
            fields |= _form(body)
        key = fields["api_key"] = str(fields.get("api_key") or "")
        require(Right.translate, request, service.settings, key)
        yield fields
    finally:
        await request.close()


Fields = Annotated[dict[str, Any], Depends(_fields)]


@router.post("/translate")
async def translate(fields: Fields, service: Serving, trace: Trace) -> dict[str, Any]:
    texts, target, count = _texts(fields), _target(fields), _count(fields)
    if (format := fields.get("format") or "text") not in ("text", "html"):
        raise PonteError("unknown_format", "format must be text or html")
    shared = {"target": target, "format": format, "alternatives": count, "segments": count > 0}
    wire.check_size(sum(len(text.encode()) for text in texts), service.settings.max_bytes)
    documents = [document_of(shared | {"text": t}, service.settings.max_bytes) for t in texts]
    results = [orjson.loads(each) for each in await service.engine.translate(documents, trace)]
    answer: dict[str, list[Any]] = {"translatedText": [result["text"] for result in results]}
    if fields["source"].lower() == "auto":
        answer["detectedLanguage"] = await _detected(texts, service)
    if count:
        answer["alternatives"] = [_alternatives(result, format) for result in results]
    is_list = isinstance(fields["q"], list)
    return {name: values if is_list else values[0] for name, values in answer.items()}


@router.post("/translate_file")
async def translate_file(
    request: Request, fields: Fields, service: Serving, trace: Trace
) -> dict[str, str]:
    if not isinstance(file := fields.get("file"), UploadFile):
        raise _missing("file")
    if PurePath(file.filename or "").suffix.lower() not in formats.SUFFIXES:
        kinds = ", ".join(formats.SUFFIXES)
        raise PonteError("unknown_format", f"this type of file is not supported; send {kinds}")
    given = await read_upload(file) | {"target": _target(fields), "segments": False}
    document = document_of(given, service.settings.max_bytes)
    entry = await service.engine.submit(document, plain_name(file.filename, document), trace)
    # Clients expect a file that cannot be read to be refused here, not at the download.
    if result := (await service.engine.find(entry.ticket, service.settings.timeout)).result:
        await translated_file(service, result)
    base = (service.settings.public_url or str(request.base_url)).rstrip("/")
    return {"translatedFileUrl": f"{base}/download_file/{entry.ticket}/{quote(entry.filename)}"}


@router.get("/download_file/{ticket}/{name}")
async def download_file(ticket: str, service: Serving) -> Response:
    """Clients send no key here: the ticket is the proof."""
    return await download(service, ticket, service.settings.timeout)


@router.post("/detect")
async def detect(fields: Fields, service: Serving) -> list[dict[str, Any]]:
    return await _detected([" ".join(_texts(fields))], service)


@router.post("/suggest")
async def suggest(request: Request, fields: Fields, service: Serving) -> dict[str, bool]:
    require(Right.write, request, service.settings, fields["api_key"])
    _target(fields)
    correction = memory.Correction(
        source=_text(fields, "q"), target=_text(fields, "s"), learn=False
    )
    await memory.correct(correction, service)
    return {"success": True}


@router.api_route("/languages", methods=["GET", "POST"])
async def languages() -> list[dict[str, Any]]:
    return [
        {"code": "pt", "name": "Portuguese", "targets": list(_TARGETS)},
        *({"code": code, "name": name, "targets": []} for code, name in _TARGETS.items()),
    ]


def _form(encoded: bytes) -> dict[str, Any]:
    try:
        return dict(parse_qsl(encoded.decode(), True, errors="strict", max_num_fields=100))
    except ValueError:
        raise PonteError("bad_field", "the fields cannot be read; encode them in UTF-8") from None


def _text(fields: dict[str, Any], name: str) -> str:
    if not (value := fields.get(name)):
        raise _missing(name)
    if not isinstance(value, str):
        raise PonteError("bad_field", f"{name} must be a string")
    return value


def _texts(fields: dict[str, Any]) -> list[str]:
    texts = fields.get("q")
    if not (texts and isinstance(texts, list)):
        return [_text(fields, "q")]
    if len(texts) > MAX_TEXTS:
        raise PonteError("too_large", f"q has over {MAX_TEXTS:,} texts; send them in batches")
    if not all(isinstance(text, str) for text in texts):
        raise PonteError("bad_field", "q must be a string or a list of strings")
    return texts


def _target(fields: dict[str, Any]) -> str:
    if not _PORTUGUESE.fullmatch(source := _text(fields, "source")):
        raise PonteError("unknown_source", f"{source[:40]!r} is not supported; use pt or auto")
    return wire.target_script(_text(fields, "target"))


def _count(fields: dict[str, Any]) -> int:
    if not re.fullmatch("[0-9]{1,6}", count := str(fields.get("alternatives") or 0)):
        raise PonteError("bad_field", "alternatives must be a whole number, 0 or more")
    return min(int(count), wire.MAX_ALTERNATIVES)


def _missing(name: str) -> PonteError:
    return PonteError("bad_field", f"Invalid request: missing {name} parameter")


async def _detected(texts: list[str], service: Service) -> list[dict[str, Any]]:
    beginnings = [text[:_DETECTED_CHARACTERS] for text in texts]
    found = await service.lanes.short.ask(tasks.detect, beginnings)
    return [{"confidence": confidence, "language": language} for language, confidence in found]


def _alternatives(result: dict[str, Any], format: str) -> list[str]:
    """Whole texts: the nth has each sentence's nth alternative. Markup has no place in those."""
    segments, text = result.get("segments", []) if format == "text" else [], result["text"]
    variants = []
    for rank in range(max((len(segment["alternatives"]) for segment in segments), default=0)):
        pieces, done = [], 0
        for segment in segments:
            if (
                rank < len(segment["alternatives"])
                and (at := text.find(segment["target"], done)) >= 0
            ):
                pieces += [text[done:at], segment["alternatives"][rank]]
                done = at + len(segment["target"])
        variants.append("".join(pieces) + text[done:])
    return [variant for variant in dict.fromkeys(variants) if variant != text]
