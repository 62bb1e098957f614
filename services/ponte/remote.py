"""Translates through a gateway: the client behind `--server`."""

import http.client
import os
import queue
import re
import threading
import time
import urllib.request
from collections.abc import Iterable, Iterator
from concurrent.futures import Future
from typing import Any
from urllib.parse import quote, urlsplit

import orjson

from ponte import wire
from ponte.errors import PonteError
from ponte.gateway.settings import is_loopback
from ponte.messages import Document, Result

__all__ = ["translate_documents"]

_WINDOW = 4
# Anything longer goes by ticket, so that no proxy on the way sees a request stand idle.
_DIRECT_BYTES = 16 * 1024
_POLL_SECONDS = 20
_SILENCE_SECONDS = 330
_PATIENCE_SECONDS = 120
_PASSING = (429, 502, 503)


def translate_documents(documents: Iterable[Document], server: str) -> Iterator[Result]:
    """One result for each document, in the same order. The key is PONTE_API_KEY."""
    gateway = _Gateway(server, os.environ.get("PONTE_API_KEY", "").strip())
    pending: queue.Queue[Future[Result] | None] = queue.Queue(_WINDOW)

    def send(document: Document, outcome: Future[Result]) -> None:
        try:
            outcome.set_result(gateway.translate(document))
        except Exception as error:
            outcome.set_exception(error)

    # Daemon threads: the next document may wait on a person, and Ctrl-C must wait for nothing.
    def feed() -> None:
        outcome: Future[Result]
        try:
            for document in documents:
                pending.put(outcome := Future())
                threading.Thread(target=send, args=(document, outcome), daemon=True).start()
            pending.put(None)
        except Exception as error:
            pending.put(outcome := Future())
            outcome.set_exception(error)

    threading.Thread(target=feed, daemon=True).start()
    while outcome := pending.get():
        yield outcome.result()


class _Gateway:
    def __init__(self, server: str, key: str) -> None:
        if not re.fullmatch(r"https?://(\[[0-9a-fA-F:]+\]|[\w.-]+)(:\d{1,5})?(/[!-~]*)?", server):
            raise PonteError("bad_option", "--server must be a URL like http://127.0.0.1:5000")
        if not re.fullmatch("[!-~]*", key):
            raise PonteError("bad_setting", "PONTE_API_KEY must be one key, in printable ASCII")
        self._url = server.rstrip("/")
        self._headers = {"Content-Type": "application/json"}
        if key:
            self._headers["Authorization"] = f"Bearer {key}"
        # Built by hand to follow no redirect, which would take the key and the text elsewhere.
        self._opener = urllib.request.OpenerDirector()
        self._opener.add_handler(urllib.request.HTTPHandler())
        self._opener.add_handler(urllib.request.HTTPSHandler())
        if not is_loopback(urlsplit(server).hostname or ""):
            self._opener.add_handler(urllib.request.ProxyHandler())

    def translate(self, document: Document) -> Result:
        record = wire.write_document(document)
        route = "translate" if len(record) <= _DIRECT_BYTES else "documents"
        status, body = self._request(route, record)
        while status == 202:
            ticket = quote(str(_object(body).get("ticket")), safe="")
            status, body = self._request(f"documents/{ticket}?wait={_POLL_SECONDS}")
        if status == 200 and body.startswith(b"{"):
            return wire.read_result(body)
        cause = _object(body).get("error")
        if not (isinstance(cause, dict) and cause.keys() >= {"code", "message"}):
            raise PonteError(
                "bad_server", f"{self._url} answered {status}, and not as Ponte; check --server"
            )
        error = PonteError(cause["code"], cause["message"])
        if status in (400, 413, 500):
            return wire.failure(document.id, "", error, document.metadata)
        if status == 401:
            raise PonteError(error.code, f"{self._url} needs a valid key; set PONTE_API_KEY")
        raise error

    def _request(self, route: str, body: bytes | None = None) -> tuple[int, bytes]:
        """Sits out a full queue, and a restart of the gateway while it polls."""
        request = urllib.request.Request(f"{self._url}/v1/{route}", body, self._headers)
        deadline, pause = time.monotonic() + _PATIENCE_SECONDS, 0.1
        while True:
            try:
                with self._opener.open(request, timeout=_SILENCE_SECONDS) as response:
                    if response.status not in _PASSING or time.monotonic() > deadline:
                        return response.status, response.read()
            except (OSError, OverflowError, http.client.HTTPException) as error:
                if body or time.monotonic() > deadline:
                    reason = getattr(error, "reason", error)
                    cause = getattr(reason, "strerror", None) or type(reason).__name__
                    raise PonteError(
                        "no_server",
                        f"cannot reach {self._url} ({cause}); "
                        "check --server, or start one with `ponte serve`",
                    ) from None
            time.sleep(pause)
            pause = min(2 * pause, 2)


def _object(body: bytes) -> dict[str, Any]:
    try:
        value = orjson.loads(body)
    except orjson.JSONDecodeError:
        return {}
    return value if isinstance(value, dict) else {}
