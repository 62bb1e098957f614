"""Faust's aiokafka transport, with Ponte's client settings and with commits left to the loop.

Faust's own commits cannot carry the metadata that reassembly and crash counting need, and it clears
its queues during a rebalance. Here a batch is fetched only after the last has left the agent, so
there is never anything in those queues to lose.

Faust's consumer stays in its thread to keep the group's membership and to commit. The records come
through `Fetcher`, since that thread and its full fetches would cost more than most stages' work.
"""

import asyncio
import time
from collections.abc import Coroutine, Iterable, Mapping
from typing import TYPE_CHECKING, Any, TypeVar, cast

import aiokafka
from aiokafka import OffsetAndMetadata, TopicPartition
from aiokafka.coordinator.assignors.roundrobin import RoundRobinPartitionAssignor
from aiokafka.errors import CommitFailedError, IllegalStateError, KafkaError
from faust.transport.drivers import aiokafka as driver

from ponte.workers.checkpoint import Checkpoint
from ponte.workers.handler import Output, Record
from ponte.workers.loop import Evicted

if TYPE_CHECKING:
    from ponte.workers.application import StageApp

__all__ = ["Assignment", "Transport"]

_T = TypeVar("_T")
_BULK_RECORDS = 2
_POLL_SECONDS = 5


class _Listener(aiokafka.ConsumerRebalanceListener):  # type: ignore[misc]
    """Runs in the consumer's thread, and holds the rebalance until the app has answered."""

    def __init__(self, thread: driver.AIOKafkaConsumerThread) -> None:
        self._thread = thread
        self._app = cast("StageApp", thread.app)

    async def on_partitions_revoked(self, revoked: Iterable[TopicPartition]) -> None:
        await _in_loop(self._app.loop, self._app.end_session())

    async def on_partitions_assigned(self, assigned: Iterable[TopicPartition]) -> None:
        self._thread._ensure_consumer().pause(*assigned)
        await _in_loop(self._app.loop, self._app.begin_session(set(assigned)))


class _ConsumerThread(driver.AIOKafkaConsumerThread):
    def _create_worker_consumer(self, transport: driver.Transport) -> Any:
        settings = cast("StageApp", self.app).settings
        session_ms = int(settings.session_timeout * 1000)
        return aiokafka.AIOKafkaConsumer(
            **settings.connection.client_options(),
            client_id=self.app.conf.id,
            group_id=self.app.conf.id,
            partition_assignment_strategy=[RoundRobinPartitionAssignor],
            enable_auto_commit=False,
            auto_offset_reset="earliest",
            isolation_level="read_committed",
            consumer_timeout_ms=60_000,  # how often it wakes to find its partitions paused
            session_timeout_ms=session_ms,
            heartbeat_interval_ms=min(session_ms // 6, 3000),
            rebalance_timeout_ms=60_000,
            request_timeout_ms=max(session_ms, 60_000) + 5000,
            max_poll_interval_ms=int(max(settings.stall_timeout, 300) * 2000),
        )


class _Consumer(driver.Consumer):
    RebalanceListener = _Listener

    def _new_consumer_thread(self) -> _ConsumerThread:
        return _ConsumerThread(self, loop=self.loop, beacon=self.beacon)

    def _to_message(self, tp: Any, record: Any) -> Any:
        message = super()._to_message(tp, record)
        message.timestamp = record.timestamp  # Exact, in milliseconds: it is part of an identity.
        return message

    async def verify_all_partitions_active(self) -> None:
        """The liveness probe does this job."""


class _Producer(driver.Producer):
    def _settings_auth(self) -> Mapping[str, Any]:
        return cast("StageApp", self.app).settings.connection.client_options()

    async def send_whole(self, outputs: list[Output]) -> tuple[int, "asyncio.Future[object]"]:
        """Queue as many as fit in one batch of the first's partition; Kafka takes all or none."""
        kafka, count = self._ensure_producer(), 0
        batch = kafka.create_batch()
        for output in outputs:
            key = output.key.encode() if output.key else None
            if not batch.append(
                timestamp=None, key=key, value=output.content(), headers=output.headers
            ):
                break
            count += 1
        batch.close()
        return count, await kafka.send_batch(
            batch, outputs[0].topic, partition=outputs[0].partition
        )


class Transport(driver.Transport):
    Consumer = _Consumer
    Producer = _Producer


class Assignment:
    """The loop's `Source`: the partitions of one generation of the group."""

    def __init__(self, app: "StageApp", partitions: set[TopicPartition]) -> None:
        self._app = app
        self._faust = cast(_Consumer, app.consumer)
        self._kafka = self._faust._thread._ensure_consumer()
        self._thread_loop = self._faust._thread.thread_loop
        self._partitions = partitions
        self._polled_at = 0.0
        size, (short, *bulk) = app.settings.batch_size, app.settings.inputs
        self._limits = {short: size} | dict.fromkeys(bulk, min(size, _BULK_RECORDS))

    async def resume(self) -> dict[TopicPartition, tuple[Checkpoint, int]]:
        resumed = await _in_loop(self._thread_loop, self._resume()) if self._partitions else {}
        await self._app.fetcher.assign({tp: each.offset for tp, (each, _) in resumed.items()})
        return resumed

    async def fetch(self) -> tuple[list[Record], dict[TopicPartition, int]]:
        if time.monotonic() > self._polled_at + _POLL_SECONDS:
            # It returns nothing, but raises the group's errors, and an unpolled consumer leaves.
            await _in_loop(self._thread_loop, self._kafka.getmany())
            self._polled_at = time.monotonic()
        return await self._app.fetcher.fetch(self._limits)

    async def dispatch(self, records: list[Record]) -> None:
        done = self._app.expect(len(records))
        for record in records:
            partition: Any = TopicPartition(record.topic, record.partition)
            await self._faust.callback(self._faust._to_message(partition, record))
        await done

    async def commit(self, checkpoints: dict[TopicPartition, Checkpoint]) -> None:
        offsets = {tp: OffsetAndMetadata(c.offset, c.metadata()) for tp, c in checkpoints.items()}
        try:
            await _in_loop(self._thread_loop, self._kafka.commit(offsets))
        except (CommitFailedError, IllegalStateError):
            raise Evicted from None

    async def leave(self) -> None:
        await _in_loop(self._thread_loop, self._kafka.stop())

    async def _resume(self) -> dict[TopicPartition, tuple[Checkpoint, int]]:
        partitions = list(self._partitions)
        committed = await self._kafka._coordinator.fetch_committed_offsets(partitions)
        starts = await self._kafka.beginning_offsets(partitions)
        ends = await self._kafka.end_offsets(partitions)
        resumed = {}
        for partition in partitions:
            checkpoint = Checkpoint(starts[partition], starts[partition])
            if partition in committed and committed[partition].offset >= 0:
                stored = Checkpoint.read(*committed[partition])
                # Past the end, it describes records that the broker has since lost.
                checkpoint = stored if stored.done <= ends[partition] else checkpoint
            resumed[partition] = checkpoint, ends[partition]
        return resumed


async def _in_loop(loop: asyncio.AbstractEventLoop, call: Coroutine[Any, Any, _T]) -> _T:
    try:
        return await asyncio.wrap_future(asyncio.run_coroutine_threadsafe(call, loop))
    except asyncio.CancelledError:
        # aiokafka lets the cancellation of its own tasks escape, which would end ours in silence.
        if (task := asyncio.current_task()) and not task.cancelling():
            raise KafkaError("the client cancelled the call") from None
        raise
