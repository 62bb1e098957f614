"""The running parts that the routes share, and how a route gets at them."""

import re
from dataclasses import dataclass
from typing import Annotated

from fastapi import Depends, Request

from ponte.gateway.engine import Engine
from ponte.gateway.lanes import Lanes
from ponte.gateway.settings import Settings

__all__ = ["Service", "Serving", "Trace"]

_TRACEPARENT = re.compile(r"[0-9a-f]{2}-[0-9a-f]{32}-[0-9a-f]{16}-[0-9a-f]{2}")


@dataclass(frozen=True, slots=True)
class Service:
    settings: Settings
    lanes: Lanes
    engine: Engine


async def _service(request: Request) -> Service:
    service: Service = request.app.state.service
    return service


async def _trace(request: Request) -> str | None:
    header = request.headers.get("traceparent", "")
    return header if _TRACEPARENT.fullmatch(header) else None


Serving = Annotated[Service, Depends(_service)]
Trace = Annotated[str | None, Depends(_trace)]
