"""What every request passes first: the key, the size limits, the log and the metrics."""

import time

import structlog
from starlette.datastructures import MutableHeaders
from starlette.requests import ClientDisconnect, HTTPConnection
from starlette.types import ASGIApp, Message, Receive, Scope, Send

from ponte.errors import PonteError
from ponte.gateway.access import require
from ponte.gateway.bugs import unexpected
from ponte.gateway.metrics import Metrics
from ponte.gateway.refusals import refusal
from ponte.gateway.settings import Right, Settings

__all__ = ["Guard"]

_OPEN = ("/v1/openapi.json", "/v1/status")
_UNLOGGED = ("/health", "/ready", "/metrics")
_SMALL_BODY_BYTES = 64 * 1024
_LARGEST_BODIES_HELD = 8
_MOST_DRAINED_BYTES = 256 * 1024 * 1024
_HEADERS = {
    "Content-Security-Policy": "default-src 'self'; base-uri 'none'; form-action 'none'; "
    "frame-ancestors 'none'; object-src 'none'",
    "X-Content-Type-Options": "nosniff",
    "Referrer-Policy": "same-origin",
    "Cache-Control": "no-store",
}

log = structlog.get_logger()


class Guard:
    def __init__(self, app: ASGIApp, settings: Settings, metrics: Metrics) -> None:
        self._app, self._settings, self._metrics = app, settings, metrics
        self._held = 0

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        if scope["type"] != "http":
            return await self._app(scope, receive, send)
        started, status, received, unread = time.monotonic(), 0, 0, True

        async def counted() -> Message:
            nonlocal received, unread
            message = await receive()
            unread = message.get("more_body", False)
            received += len(message.get("body", b""))
            self._held += len(message.get("body", b""))
            self._check_size(received)
            return message

        async def stamped(message: Message) -> None:
            nonlocal status
            if message["type"] == "http.response.start":
                status = message["status"]
                MutableHeaders(scope=message).update(_HEADERS)
                if status >= 400 and unread:
                    await self._drain(scope, receive)
            await send(message)

        try:
            self._admit(HTTPConnection(scope))
            await self._app(scope, counted, stamped)
        except ClientDisconnect:
            status = 499
        except Exception as error:
            coded = error if isinstance(error, PonteError) else unexpected(error)
            if not status:
                await refusal(scope["path"], coded)(scope, receive, stamped)
        finally:
            self._held -= received
            self._record(scope, status, time.monotonic() - started)

    def _admit(self, request: HTTPConnection) -> None:
        path = request.scope["path"]
        if path.startswith("/v1/") and path not in _OPEN:
            require(Right.translate, request, self._settings)
        self._check_size(int(request.headers.get("content-length", 0)))

    def _check_size(self, size: int) -> None:
        most = self._settings.max_body_bytes
        if size > most:
            limit = self._settings.max_bytes
            raise PonteError(
                "too_large", f"the request is over the limit of {limit:,} bytes; split it"
            )
        if size > _SMALL_BODY_BYTES and self._held > _LARGEST_BODIES_HELD * most:
            raise PonteError("busy", "too many large requests are under way; try again shortly")

    async def _drain(self, scope: Scope, receive: Receive) -> None:
        """A client that is cut off while it sends sees a broken pipe, not the refusal."""
        headers = HTTPConnection(scope).headers
        if "expect" in headers or headers.get("connection", "").lower() != "close":
            return
        left = _MOST_DRAINED_BYTES
        while left > 0 and (message := await receive()).get("more_body"):
            left -= len(message["body"])

    def _record(self, scope: Scope, status: int, seconds: float) -> None:
        # The route's pattern, never the URL: that may hold a key, a text or a ticket.
        route = getattr(scope.get("route"), "path", "other")
        self._metrics.requests.labels(route, status).inc()
        self._metrics.seconds.labels(route).observe(seconds)
        if route not in _UNLOGGED:
            method = scope["method"][:10]
            log.info(
                "request", method=method, route=route, status=status, seconds=round(seconds, 3)
            )
