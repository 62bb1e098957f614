"""A file on its way in, as a document, and on its way out, as a download."""

import base64
import secrets
from pathlib import PurePosixPath
from typing import Any
from urllib.parse import quote

from fastapi import Response
from starlette.datastructures import UploadFile

from ponte import formats, wire
from ponte.errors import PonteError
from ponte.gateway import tasks
from ponte.gateway.lanes import SHORT_CHARACTERS
from ponte.gateway.service import Service
from ponte.messages import Document

__all__ = ["document_of", "download", "plain_name", "read_upload", "translated_file"]

_MEDIA_TYPES = {
    "text": "text/plain; charset=utf-8",
    "markdown": "text/markdown; charset=utf-8",
    "html": "text/html; charset=utf-8",
    "docx": "application/vnd.openxmlformats-officedocument.wordprocessingml.document",
    "xliff": "application/xliff+xml",
}
_SMALL_RESULT_BYTES = 100 * SHORT_CHARACTERS


def document_of(fields: dict[str, Any], max_bytes: int) -> Document:
    """A checked document, from the fields of a request."""
    defaults = {
        "id": secrets.token_hex(8),
        "format": formats.format_of(fields.get("filename") or ""),
    }
    given = {name: value for name, value in fields.items() if value is not None}
    document = wire.document_from(defaults | given, "")
    if document.text is None:
        wire.check_size(len((document.data or "").rstrip("=")) * 3 // 4, max_bytes)
    else:
        wire.check_size(len(document.text.encode()), max_bytes)
    return document


async def read_upload(file: UploadFile) -> dict[str, Any]:
    """The fields that stand for an uploaded file."""
    return {"filename": file.filename, "data": base64.b64encode(await file.read()).decode()}


def plain_name(filename: str | None, document: Document) -> str:
    """The translation's name: `aviso.docx` becomes `aviso.zh-Hant.docx`."""
    printable = "".join(c for c in (filename or "").replace("\\", "/") if c.isprintable())
    path = PurePosixPath(printable)
    suffixes = [suffix for suffix, name in formats.SUFFIXES.items() if name == document.format]
    suffix = path.suffix if path.suffix.lower() in suffixes else suffixes[0]
    return f"{path.stem.strip('. ')[:100] or 'translation'}.{document.options.target}{suffix}"


async def download(service: Service, ticket: str, wait: float) -> Response:
    found = await service.engine.find(ticket, wait)
    if found.result is None:
        raise PonteError("pending", "the document is still being translated; ask again shortly")
    # As an attachment, a user's HTML never runs as a page of this site.
    headers = {"Content-Disposition": f"attachment; filename*=UTF-8''{quote(found.filename)}"}
    content = await translated_file(service, found.result)
    return Response(content, headers=headers, media_type=_MEDIA_TYPES[found.format])


async def translated_file(service: Service, result: bytes) -> bytes:
    lanes = service.lanes
    lane = lanes.short if len(result) < _SMALL_RESULT_BYTES else lanes.long
    return await lane.ask(tasks.content, result)
