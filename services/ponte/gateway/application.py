"""The routes put together, with the probes, the metrics and the workbench's files."""

from importlib.metadata import version
from pathlib import Path

from fastapi import APIRouter, Depends, FastAPI, Request, Response
from fastapi.exceptions import RequestValidationError
from fastapi.responses import FileResponse, JSONResponse
from fastapi.security import HTTPBearer
from prometheus_client import CONTENT_TYPE_LATEST, generate_latest
from starlette.exceptions import HTTPException

from ponte.errors import PonteError
from ponte.gateway import documents, libretranslate, memory
from ponte.gateway.access import right_of
from ponte.gateway.guard import Guard
from ponte.gateway.metrics import Metrics
from ponte.gateway.refusals import refuse
from ponte.gateway.schemas import ERRORS, Status
from ponte.gateway.service import Service, Serving

__all__ = ["application"]

_STATIC = Path(__file__).with_name("static")
# Named here, since some systems' tables give scripts a type that browsers refuse.
_MEDIA_TYPES = {".css": "text/css", ".js": "text/javascript", ".svg": "image/svg+xml"}
_ASSETS = {path.name: path for path in _STATIC.iterdir() if path.suffix in _MEDIA_TYPES}

_about = APIRouter(tags=["gateway"])
_plain = APIRouter(include_in_schema=False)


def application(service: Service, metrics: Metrics) -> FastAPI:
    app = FastAPI(
        title="Ponte",
        summary="Portuguese-to-Chinese translation",
        version=version("ponte-mt"),
        openapi_url="/v1/openapi.json",
        # FastAPI's pages of documentation load their scripts from another site.
        docs_url=None,
        redoc_url=None,
        redirect_slashes=False,
        generate_unique_id_function=lambda route: route.name,
    )
    app.state.service, app.state.metrics = service, metrics
    described_key = Depends(HTTPBearer(auto_error=False, description="An API key"))
    for router in (documents.router, memory.router, _about):
        app.include_router(router, dependencies=[described_key], responses=ERRORS)
    app.include_router(libretranslate.router)
    app.include_router(_plain)
    for kind in (PonteError, RequestValidationError, HTTPException):
        app.add_exception_handler(kind, refuse)
    app.add_middleware(Guard, settings=service.settings, metrics=metrics)
    return app


@_about.get("/v1/status")
async def status(request: Request, service: Serving) -> Status:
    """What this gateway is, and what the caller may do. Needs no key."""
    settings = service.settings
    return Status.model_validate(
        {
            "version": request.app.version,
            "mode": "cluster" if settings.bootstrap else "embedded",
            "right": right_of(request, settings).name,
            "keys": bool(settings.keys),
            "durable": bool(settings.bootstrap or settings.memory),
            "max_bytes": settings.max_bytes,
        }
    )


@_plain.api_route("/health", methods=["GET", "HEAD"])
async def health(service: Serving) -> Response:
    return _probe(service.engine.is_live())


@_plain.api_route("/ready", methods=["GET", "HEAD"])
async def ready(service: Serving) -> Response:
    return _probe(await service.engine.ready())


def _probe(is_well: bool) -> Response:
    return JSONResponse({"status": "ok" if is_well else "unavailable"}, 200 if is_well else 503)


@_plain.get("/metrics")
async def metrics(request: Request) -> Response:
    samples = generate_latest(request.app.state.metrics.registry)
    return Response(samples, media_type=CONTENT_TYPE_LATEST)


@_plain.api_route("/", methods=["GET", "HEAD"])
async def workbench() -> Response:
    return FileResponse(_STATIC / "index.html", media_type="text/html")


@_plain.get("/static/{name}")
async def asset(name: str) -> Response:
    if name not in _ASSETS:
        raise HTTPException(404)
    return FileResponse(_ASSETS[name], media_type=_MEDIA_TYPES[_ASSETS[name].suffix])
