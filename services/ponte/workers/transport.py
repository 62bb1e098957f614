"""Faust's aiokafka transport, with Ponte's client settings and with commits left to the loop.

Faust's own commits cannot carry the metadata that reassembly and crash counting need, and it clears
its queues during a rebalance. Here a batch is fetched only after the last has left the agent, so
there is never anything in those queues to lose.
"""

import asyncio
from collections.abc import Coroutine, Iterable, Mapping
from typing import TYPE_CHECKING, Any, TypeVar, cast

import aiokafka
from aiokafka import OffsetAndMetadata, TopicPartition
from aiokafka.coordinator.assignors.roundrobin import RoundRobinPartitionAssignor
from aiokafka.errors import CommitFailedError, IllegalStateError, KafkaError
from faust.transport.drivers import aiokafka as driver

from ponte.workers.checkpoint import Checkpoint
from ponte.workers.handler import Record
from ponte.workers.loop import Evicted

if TYPE_CHECKING:
    from ponte.workers.application import StageApp

__all__ = ["Assignment", "Transport"]

_T = TypeVar("_T")
_BULK_RECORDS = 2
_FETCH_WAIT_MS = 500
_PARTIAL_FETCH_WAIT_MS = 100


class _Listener(aiokafka.ConsumerRebalanceListener):  # type: ignore[misc]
    """Runs in the consumer's thread, and holds the rebalance until the app has answered."""

    def __init__(self, thread: driver.AIOKafkaConsumerThread) -> None:
        self._app = cast("StageApp", thread.app)

    async def on_partitions_revoked(self, revoked: Iterable[TopicPartition]) -> None:
        await _in_loop(self._app.loop, self._app.end_session())

    async def on_partitions_assigned(self, assigned: Iterable[TopicPartition]) -> None:
        await _in_loop(self._app.loop, self._app.begin_session(set(assigned)))


class _KafkaConsumer(aiokafka.AIOKafkaConsumer):  # type: ignore[misc]
    """aiokafka leaves out of a fetch the partitions whose records are still buffered, and cannot
    refill them until it returns. Such a fetch must not wait long for the quiet partitions.
    """

    async def start(self) -> None:
        await super().start()
        fetcher = self._fetcher
        plan = fetcher._get_actions_per_node

        def planned(assignment: Any) -> Any:
            wait = _PARTIAL_FETCH_WAIT_MS if fetcher._records else _FETCH_WAIT_MS
            fetcher._fetch_max_wait_ms = wait
            return plan(assignment)

        fetcher._get_actions_per_node = planned


class _ConsumerThread(driver.AIOKafkaConsumerThread):
    def _create_worker_consumer(self, transport: driver.Transport) -> Any:
        settings = cast("StageApp", self.app).settings
        session_ms = int(settings.session_timeout * 1000)
        return _KafkaConsumer(
            **settings.connection.client_options(),
            client_id=self.app.conf.id,
            group_id=self.app.conf.id,
            partition_assignment_strategy=[RoundRobinPartitionAssignor],
            enable_auto_commit=False,
            auto_offset_reset="earliest",
            isolation_level="read_committed",
            # These bound what is buffered. Kafka still returns a larger record, by itself.
            max_partition_fetch_bytes=512 * 1024,
            fetch_max_bytes=2 * 1024 * 1024,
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
        self._short = [tp for tp in partitions if tp.topic == app.settings.inputs[0]]
        self._bulk = [tp for tp in partitions if tp.topic != app.settings.inputs[0]]

    async def resume(self) -> dict[TopicPartition, tuple[Checkpoint, int]]:
        return await _in_loop(self._thread_loop, self._resume()) if self._partitions else {}

    async def fetch(self) -> tuple[list[Record], dict[TopicPartition, int]]:
        return await _in_loop(self._thread_loop, self._fetch())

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
            self._kafka.seek(partition, checkpoint.offset)
            resumed[partition] = checkpoint, ends[partition]
        return resumed

    async def _fetch(self) -> tuple[list[Record], dict[TopicPartition, int]]:
        size = self._app.settings.batch_size
        few = min(size, _BULK_RECORDS) if self._bulk else size
        batch: dict[TopicPartition, list[Record]] = {}
        for lane, limit in ((self._short, size), (self._bulk, few)):
            if lane:
                batch |= await self._kafka.getmany(*lane, max_records=limit)
        if not batch:
            batch = await self._kafka.getmany(timeout_ms=_FETCH_WAIT_MS, max_records=few)
        positions = {}
        if not batch:
            state = self._kafka._subscription.subscription.assignment.state_value
            states = {partition: state(partition) for partition in self._partitions}
            positions = {tp: s.position for tp, s in states.items() if s and s.has_valid_position}
        return [record for records in batch.values() for record in records], positions


async def _in_loop(loop: asyncio.AbstractEventLoop, call: Coroutine[Any, Any, _T]) -> _T:
    try:
        return await asyncio.wrap_future(asyncio.run_coroutine_threadsafe(call, loop))
    except asyncio.CancelledError:
        # aiokafka lets the cancellation of its own tasks escape, which would end ours in silence.
        if (task := asyncio.current_task()) and not task.cancelling():
            raise KafkaError("the client cancelled the call") from None
        raise
