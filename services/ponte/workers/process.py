"""A worker's life: load, wait for Kafka, run the Faust application, drain on SIGTERM."""

import asyncio
import contextlib
import gc
import io
import itertools
import os
import signal
from collections.abc import Coroutine
from typing import Any, TextIO, cast

import structlog
import uvloop
from aiokafka.client import AIOKafkaClient
from aiokafka.errors import KafkaError

from ponte.errors import PonteError
from ponte.kafka.inspector import Inspector
from ponte.kafka.topics import INPUTS
from ponte.logs import configure_logs
from ponte.workers.application import StageApp
from ponte.workers.fetcher import Fetcher
from ponte.workers.handler import Handler
from ponte.workers.health import Health
from ponte.workers.metrics import Metrics
from ponte.workers.settings import Settings

__all__ = ["run_worker"]

log = structlog.get_logger()


class _Notices(io.TextIOBase):
    """Logs what is printed for a person, such as that the language pack is being compiled."""

    def write(self, text: str) -> int:
        if text.strip():
            log.info(text.strip())
        return len(text)


def run_worker(settings: Settings, host: str, port: int) -> None:
    """Never returns: exits with 0 after a drain, or with 1 and no commit on a fault."""
    configure_logs(settings.stage)
    metrics = Metrics(settings.stage)
    health = Health(settings, metrics)
    log.info("starting", metrics_port=health.serve(host, port))
    status = 1
    try:
        with contextlib.redirect_stderr(cast(TextIO, _Notices())):
            uvloop.new_event_loop().run_until_complete(_Worker(settings, metrics, health).run())
        log.info("stopped")
        status = 0
    except PonteError as error:
        log.error(error.message, code=error.code)
    except BaseException:
        log.exception("crashed")
    finally:
        # Faust's consumer thread is no daemon: it would hold the partitions of a dead worker.
        os._exit(status)


async def _collect_cycles() -> None:
    """The command collects seldom, which parsing needs, but a rare cycle may hold a document."""
    for minute in itertools.count(1):
        await asyncio.sleep(60)
        # A full collection also walks every cached word, and documents would wait for it.
        gc.collect(1 if minute % 15 else 2)


class _Worker:
    def __init__(self, settings: Settings, metrics: Metrics, health: Health) -> None:
        self._settings, self._metrics, self._health = settings, metrics, health
        self._app: StageApp | None = None
        self._tasks: set[asyncio.Task[None]] = set()
        self._stop = asyncio.Event()
        self._fault: BaseException | None = None

    async def run(self) -> None:
        for number in (signal.SIGTERM, signal.SIGINT):
            asyncio.get_running_loop().add_signal_handler(number, self._stop.set)
        self._spawn(self._start())
        await self._stop.wait()
        if self._app:
            try:
                async with asyncio.timeout(3 if self._fault else self._settings.drain_timeout):
                    await self._app.drain()
                    await self._app.leave()
            except TimeoutError:
                log.warning("could not drain in time; uncommitted work will be repeated")
        for task in self._tasks:
            task.cancel()
        if self._tasks:
            await asyncio.wait(self._tasks, timeout=1)
        if self._fault:
            raise self._fault

    def _spawn(self, work: Coroutine[Any, Any, None]) -> asyncio.Task[None]:
        """Run it in the background, and stop the worker if it raises."""

        def finished(task: asyncio.Task[None]) -> None:
            self._tasks.discard(task)
            if task.cancelled() and self._stop.is_set():
                return
            fault = RuntimeError(f"{work} was cancelled") if task.cancelled() else task.exception()
            if fault:
                self._fault = self._fault or fault
                self._stop.set()

        task = asyncio.create_task(work)
        self._tasks.add(task)
        task.add_done_callback(finished)
        return task

    async def _start(self) -> None:
        inspector = await self._connect()
        handler = await self._handler(inspector)
        fetcher = Fetcher(await self._client(), inspector.beginnings)
        # What is loaded by now lives for ever, so the collector need not walk it again.
        gc.freeze()
        self._spawn(_collect_cycles())
        self._app = app = StageApp(handler, self._health, fetcher, self._spawn)
        await app.start()
        self._spawn(self._health.watch_lag(inspector))
        self._spawn(handler.accompany(app.delivery.deliver))
        await app.wait_until_stopped()
        if not self._stop.is_set():
            raise app.crash_reason or RuntimeError("Faust stopped by itself")

    async def _connect(self) -> Inspector:
        connection = self._settings.connection
        names = (*INPUTS[self._settings.stage], "assemble", "memory")
        topics = [connection.topic(name) for name in names]
        pause = 0.2
        while True:
            try:
                async with contextlib.AsyncExitStack() as stack:
                    inspector = await stack.enter_async_context(Inspector(connection))
                    await inspector.partitions(*topics)
                    stack.pop_all()
                    return inspector
            except (PonteError, KafkaError) as error:
                if isinstance(error, PonteError) and error.code == "refused":
                    raise
                log.warning("waiting for Kafka", cause=str(error))
            await asyncio.sleep(pause)
            pause = min(1.5 * pause, 3)

    async def _client(self) -> AIOKafkaClient:
        """For fetches alone, as one that waits for records holds up its connection."""
        connection = self._settings.connection
        name = connection.group(self._settings.stage)
        client = AIOKafkaClient(**connection.client_options(), client_id=name)
        await client.bootstrap()
        await client.set_topics(self._settings.inputs)
        return client

    async def _handler(self, inspector: Inspector) -> Handler:
        """Each stage imports only its own parts, which keeps the others' out of its memory."""
        settings, metrics = self._settings, self._metrics
        if settings.stage == "segment":
            from ponte.workers.segmenter import Segmenter

            homes = await inspector.partitions(settings.connection.topic("assemble"))
            return Segmenter(settings, metrics, len(homes))
        if settings.stage == "assemble":
            from ponte.workers.assembler import Assembler

            return Assembler(settings, metrics, inspector)

        from ponte.kafka.memory_topic import follow_changes
        from ponte.memory.records import Change
        from ponte.resources import Resources
        from ponte.workers.chunk_worker import ChunkWorker

        resources, caught_up = Resources(), asyncio.Event()

        def apply(changes: list[Change]) -> None:
            resources.apply(changes)
            metrics.versions(resources.pack_version, resources.memory_version)

        # On the stage's event loop, so never in the middle of a chunk. The generator follows too:
        # it parses again a chunk that another pack made.
        self._spawn(follow_changes(settings.connection, apply, caught_up))
        await caught_up.wait()
        return ChunkWorker(settings, metrics, resources)
