"""A stage as a Faust application: one agent on the stage's topics, with no tables and no web."""

import asyncio
import contextlib
from collections.abc import Callable, Coroutine, Iterable
from typing import Any, cast

import faust
import faust.app
from aiokafka import TopicPartition
from aiokafka.errors import KafkaError
from faust.exceptions import ConsumerNotStarted, ProducerSendError
from faust.tables import TableManager

from ponte.workers.delivery import Delivery
from ponte.workers.fetcher import Fetcher
from ponte.workers.handler import Handler, Output, Record
from ponte.workers.health import Health
from ponte.workers.loop import Session
from ponte.workers.transport import Assignment, Transport

__all__ = ["StageApp"]

#: Starts a task whose fault stops the worker.
Spawn = Callable[[Coroutine[Any, Any, None]], asyncio.Task[None]]


class _NoTables(TableManager):
    async def wait_until_tables_registered(self) -> None:
        """There are none."""

    async def wait_until_recovery_completed(self) -> bool:
        return False


class StageApp(faust.App):
    class BootStrategy(faust.app.BootStrategy):
        def tables(self) -> Iterable[Any]:
            return []

    def __init__(self, handler: Handler, health: Health, fetcher: Fetcher, spawn: Spawn) -> None:
        self.fetcher = fetcher
        self.settings = settings = handler.settings
        super().__init__(
            settings.connection.group(settings.stage),
            broker=[f"kafka://{server}" for server in settings.connection.bootstrap.split(",")],
            loop=asyncio.get_running_loop(),
            key_serializer="raw",
            value_serializer="raw",
            web_enabled=False,
            topic_allow_declare=False,
            topic_disable_leader=True,
            stream_wait_empty=False,
            stream_buffer_maxsize=max(4096, 4 * settings.batch_size),
            producer_acks=-1,
            producer_linger=0,
            producer_max_batch_size=256 * 1024,
            producer_max_request_size=settings.connection.max_record_bytes,
            producer_request_timeout=min(30, settings.send_timeout),
            # Every Kafka client can read gzip, so the public topics have it.
            producer_compression_type="gzip" if settings.stage == "assemble" else "zstd",
            TableManager=_NoTables,
        )
        self.finalize()
        self.transport = Transport(self.conf.broker, self, loop=self.loop)
        self.delivery = Delivery(self._send, self._send_whole, settings.send_timeout)
        self._handler, self._health, self._spawn = handler, health, spawn
        self._session: Session | None = None
        self._running: asyncio.Task[None] | None = None
        self._draining = False
        self.agent(self.topic(*settings.inputs, acks=False), name=settings.stage)(self._work)

    async def on_first_start(self) -> None:
        """Faust would make a data directory here, and the file system may be read-only."""

    async def _work(self, stream: Any) -> None:
        # The last record of a fetch ends the batch. `noack_take` would wait on a timer instead,
        # which delays every hop and wakes an idle worker hundreds of times a second.
        batch: list[Record] = []
        async for event in stream.noack().events():
            batch.append(event.message)
            if len(batch) < self._batch_size:
                continue
            try:
                assert self._session
                await self._session.process(batch)
            except Exception as error:
                # Faust would log it, restart the agent and go on without these records.
                self._batch_done.set_exception(error)
            else:
                self._batch_done.set_result(None)
            batch = []

    def expect(self, records: int) -> asyncio.Future[None]:
        """Announce the next batch; the future is done when the agent has processed it."""
        self._batch_size = records
        self._batch_done: asyncio.Future[None] = self.loop.create_future()
        return self._batch_done

    async def begin_session(self, partitions: set[TopicPartition]) -> None:
        await self.end_session()
        if self._draining:
            return
        await self.topics.on_partitions_assigned(partitions)
        self.flow_control.resume()
        source = Assignment(self, partitions)
        self._session = Session(source, self._handler, self.delivery, self._health)
        self._running = self._spawn(self._session.run())

    async def end_session(self) -> None:
        if self._session and self._running:
            self._session.end()
            await asyncio.wait([self._running])

    async def drain(self) -> None:
        self._draining = True
        await self.end_session()

    async def leave(self) -> None:
        """Hand the partitions over now, rather than after the session time-out."""
        with contextlib.suppress(KafkaError, ConsumerNotStarted):
            await Assignment(self, set()).leave()

    async def _send_whole(self, outputs: list[Output]) -> Any:
        return await cast(Any, self.producer).send_whole(outputs)

    async def _send(self, output: Output) -> Any:
        key = output.key.encode() if output.key else None
        try:
            return await self.producer.send(
                output.topic, key, output.content(), output.partition, None, output.headers
            )
        except ProducerSendError as error:
            raise error.__cause__ or KafkaError(error) from None
