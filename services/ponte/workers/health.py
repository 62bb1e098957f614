"""The probes and /metrics, served from a thread so that they answer while the stage computes."""

import asyncio
import contextlib
import threading
import time
from collections.abc import Iterator
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer

from aiokafka import TopicPartition
from aiokafka.errors import KafkaError
from prometheus_client import CONTENT_TYPE_LATEST, generate_latest

from ponte.errors import PonteError
from ponte.kafka.inspector import Inspector
from ponte.workers.metrics import Metrics
from ponte.workers.settings import Settings

__all__ = ["Health"]


class Health:
    def __init__(self, settings: Settings, metrics: Metrics) -> None:
        #: In the group, with the state of its partitions rebuilt.
        self.caught_up = False
        #: The next offset to handle in each partition of the latest assignment.
        self.positions: dict[TopicPartition, int] = {}
        self._settings, self._metrics = settings, metrics
        self._reachable = True
        self._working = False
        self._lag = 0
        self._progress_at = time.monotonic()
        metrics.ready.set_function(self.is_ready)

    def is_ready(self) -> bool:
        return self.caught_up and self._reachable

    def is_live(self) -> bool:
        """A restart cures a stuck stage or consumer, but not an absent broker."""
        waiting = self._reachable and (self._working or self._lag > 0)
        return not waiting or time.monotonic() < self._progress_at + self._settings.stall_timeout

    def progressed(self) -> None:
        now = time.monotonic()
        if self._working:
            self._metrics.busy.inc(now - self._progress_at)
        self._progress_at = now

    @contextlib.contextmanager
    def working(self) -> Iterator[None]:
        self.progressed()
        self._working = True
        try:
            yield
        finally:
            self.progressed()
            self._working = False

    async def watch_lag(self, inspector: Inspector) -> None:
        """On a connection of its own, since a stalled consumer does not see its lag grow."""
        while True:
            positions = self.positions
            try:
                ends = await inspector.ends(positions)
            except (KafkaError, OSError):
                self._reachable = False
            else:
                if not self._working and not (self._lag and self._reachable):
                    self.progressed()
                lags = dict.fromkeys(self._settings.inputs, 0)
                for partition, end in ends.items():
                    lags[partition.topic] += max(0, end - positions[partition])
                for topic, lag in lags.items():
                    self._metrics.lag.labels(self._settings.stage, topic).set(lag)
                self._lag, self._reachable = sum(lags.values()), True
            await asyncio.sleep(min(2, self._settings.stall_timeout / 4))

    def serve(self, host: str, port: int) -> int:
        """Returns the port."""
        probes = {"/health": self.is_live, "/ready": self.is_ready}
        registry = self._metrics.registry

        class Routes(BaseHTTPRequestHandler):
            timeout = 10

            def do_GET(self) -> None:
                path, kind = self.path.partition("?")[0], "application/json"
                if path == "/metrics":
                    status, body, kind = 200, generate_latest(registry), CONTENT_TYPE_LATEST
                elif path not in probes:
                    status, body = 404, b'{"error": "try /metrics, /health or /ready"}'
                elif probes[path]():
                    status, body = 200, b'{"status": "ok"}'
                else:
                    status, body = 503, b'{"status": "unavailable"}'
                with contextlib.suppress(OSError):
                    self.send_response(status)
                    self.send_header("Content-Type", kind)
                    self.send_header("Content-Length", str(len(body)))
                    self.end_headers()
                    self.wfile.write(body)

            def log_message(self, format: str, *args: object) -> None:
                """Probes would drown the log."""

        try:
            server = ThreadingHTTPServer((host, port), Routes)
        except OSError as error:
            raise PonteError(
                "port_in_use",
                f"cannot listen on {host}:{port} ({error.strerror}); change --metrics-port",
            ) from None
        threading.Thread(target=server.serve_forever, args=(60,), daemon=True).start()
        return server.server_port
