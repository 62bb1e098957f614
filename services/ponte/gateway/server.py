"""Starts the gateway's parts in order, serves until a signal, and stops them."""

import asyncio
import contextlib
import signal
import socket
import sys
import tempfile
from pathlib import Path

import uvicorn

from ponte.errors import PonteError
from ponte.gateway import tasks
from ponte.gateway.application import application
from ponte.gateway.embedded import Embedded
from ponte.gateway.engine import Engine
from ponte.gateway.lanes import Lanes
from ponte.gateway.metrics import Metrics
from ponte.gateway.service import Service
from ponte.gateway.settings import Settings
from ponte.logs import configure_logs
from ponte.memory import Memory
from ponte.messages import Document

__all__ = ["run_gateway"]

_DRAIN_SECONDS = 20
# Some clients put the whole text in the query string.
_MAX_HEAD_BYTES = 256 * 1024


def run_gateway(settings: Settings) -> None:
    configure_logs("gateway")
    # uvicorn drains on a signal and then raises it again; this makes that end in a clean-up.
    signal.signal(signal.SIGTERM, lambda *_: signal.raise_signal(signal.SIGINT))
    signal.signal(signal.SIGINT, signal.default_int_handler)
    with (
        _bound(settings) as listener,
        tempfile.TemporaryDirectory(prefix="ponte-", ignore_cleanup_errors=True) as scratch,
        contextlib.suppress(KeyboardInterrupt),
    ):
        asyncio.run(_serve(settings, listener, Path(scratch)))


async def _serve(settings: Settings, listener: socket.socket, scratch: Path) -> None:
    metrics = Metrics()
    async with contextlib.AsyncExitStack() as stack:
        memory = settings.memory or scratch / "memory.ponte"
        Memory(memory, create=True).close()
        lanes = Lanes(memory, settings, metrics)
        stack.callback(lanes.close)
        # So that the first user waits for no loading.
        await lanes.short.ask(tasks.translate, Document("start", "Bom dia."))
        engine = await _engine(settings, lanes, memory, scratch, stack)
        config = uvicorn.Config(
            application(Service(settings, lanes, engine), metrics),
            http="h11",
            ws="none",
            lifespan="off",
            log_config=None,
            access_log=False,
            server_header=False,
            timeout_graceful_shutdown=_DRAIN_SECONDS,
            h11_max_incomplete_event_size=_MAX_HEAD_BYTES,
        )
        listener.listen(config.backlog)
        _announce(settings, listener.getsockname()[1])
        await uvicorn.Server(config).serve([listener])


async def _engine(
    settings: Settings, lanes: Lanes, memory: Path, scratch: Path, stack: contextlib.AsyncExitStack
) -> Engine:
    if not settings.bootstrap:
        return stack.enter_context(contextlib.closing(Embedded(lanes, scratch, settings)))
    from ponte.gateway.cluster import Cluster
    from ponte.gateway.replica import Replica
    from ponte.kafka.client import Client
    from ponte.kafka.connection import Connection
    from ponte.kafka.inspector import Inspector

    connection = Connection.from_environment(settings.bootstrap)
    client = await stack.enter_async_context(Client(connection))
    inspector = await stack.enter_async_context(Inspector(connection))
    replica = await stack.enter_async_context(Replica(connection, memory))
    return Cluster(connection, client, inspector, replica, lanes, settings)


def _bound(settings: Settings) -> socket.socket:
    listener = socket.socket(socket.AF_INET6 if ":" in settings.host else socket.AF_INET)
    listener.setsockopt(socket.SOL_SOCKET, socket.SO_REUSEADDR, 1)
    listener.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
    try:
        listener.bind((settings.host, settings.port))
    except OSError as error:
        listener.close()
        raise PonteError(
            "port_in_use",
            f"cannot listen on {settings.host}:{settings.port} ({error.strerror}); "
            "change --host or --port",
        ) from None
    return listener


def _announce(settings: Settings, port: int) -> None:
    host = f"[{settings.host}]" if ":" in settings.host else settings.host
    lines = [f"Ponte is at http://{host}:{port}; Ctrl-C stops it."]
    if not (settings.memory or settings.bootstrap):
        lines.append("Corrections and terms last only until then; --memory FILE keeps them.")
    print(*lines, sep="\n", file=sys.stderr, flush=True)
