"""The /v1 routes that translate: at once, by ticket, or with an explanation."""

from typing import Annotated, Any

from fastapi import APIRouter, Form, Query, Response, UploadFile

from ponte.gateway import tasks
from ponte.gateway.engine import Submission
from ponte.gateway.files import document_of, download, plain_name, read_upload
from ponte.gateway.schemas import DocumentBody, Explained, Receipt, StrictRoute, TextBody
from ponte.gateway.service import Service, Serving, Trace
from ponte.messages import Result

__all__ = ["router"]

router = APIRouter(prefix="/v1", tags=["documents"], route_class=StrictRoute)

Wait = Annotated[float, Query(ge=0, le=60, description="Seconds to wait for the result.")]
_Optional = Annotated[str | None, Form()]


@router.post("/translate", response_model=Result)
async def translate(body: DocumentBody, service: Serving, trace: Trace) -> Response:
    """Translate a document, and answer with its result."""
    document = document_of(dict(body), service.settings.max_bytes)
    [result] = await service.engine.translate([document], trace)
    return Response(result, media_type="application/json")


@router.post("/documents", status_code=202, response_model=Receipt)
async def submit(body: DocumentBody, service: Serving, trace: Trace) -> Response:
    """Queue a document. On a cluster, the answer comes only once Kafka has it."""
    return await _submit(dict(body), service, trace)


@router.post("/files", status_code=202, response_model=Receipt)
async def upload(
    file: UploadFile,
    service: Serving,
    trace: Trace,
    format: _Optional = None,
    target: _Optional = None,
    engine: _Optional = None,
) -> Response:
    """Queue a document that comes as a file in a form."""
    fields = {"format": format, "target": target, "engine": engine}
    return await _submit(fields | await read_upload(file), service, trace)


@router.get(
    "/documents/{ticket}",
    response_model=Result,
    responses={202: {"model": Receipt, "description": "No result yet"}},
)
async def poll(ticket: str, service: Serving, wait: Wait = 0) -> Response:
    """A submission's result, whose status is `translated` or `failed`."""
    found = await service.engine.find(ticket, wait)
    return (
        Response(found.result, media_type="application/json") if found.result else _receipt(found)
    )


@router.get("/documents/{ticket}/file", response_class=Response)
async def file(ticket: str, service: Serving, wait: Wait = 0) -> Response:
    """The translated file; 409 until there is one."""
    return await download(service, ticket, wait)


@router.post("/explain", response_model=Explained)
async def explain(body: TextBody, service: Serving) -> Response:
    """For each sentence of a short text: its tree, its rules and its examples."""
    document = document_of(dict(body), service.settings.max_bytes)
    # In front of a cluster, the first explanation has to build the examples' trees.
    lane = service.lanes.long if service.settings.bootstrap else service.lanes.of(document)
    return Response(await lane.ask(tasks.explain, document), media_type="application/json")


async def _submit(fields: dict[str, Any], service: Service, trace: str | None) -> Response:
    document = document_of(fields, service.settings.max_bytes)
    name = plain_name(fields["filename"], document)
    return _receipt(await service.engine.submit(document, name, trace))


def _receipt(entry: Submission) -> Response:
    receipt = Receipt(
        ticket=entry.ticket, id=entry.id, submission=entry.submission, progress=entry.progress
    )
    headers = {"Location": f"/v1/documents/{entry.ticket}"}
    return Response(receipt.model_dump_json(), 202, headers, "application/json")
