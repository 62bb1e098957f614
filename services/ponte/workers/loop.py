"""The loop that every stage shares. One `Session` lasts from an assignment to its revocation.

1. Read each partition's checkpoint, and seek to it.
2. Fetch a batch.
3. Handle its records, in offset order.
4. Send the outputs, and wait until Kafka has them all.
5. Only then move the checkpoints past those records, and commit.

A partition whose last owner died may hold the record that killed it. Its next records are handled
one at a time, each under a committed mark, so that the deaths are counted against the right one.
"""

import asyncio
import time
from collections import defaultdict
from dataclasses import replace
from typing import Protocol

import structlog
from aiokafka import TopicPartition

from ponte.errors import PonteError
from ponte.workers.checkpoint import Checkpoint
from ponte.workers.delivery import Delivery
from ponte.workers.handler import Handler, Output, Record
from ponte.workers.health import Health

__all__ = ["Evicted", "Session", "Source"]

_SUSPECT_RECORDS = 32
# What was handled since the last commit is repeated after a crash.
_COMMIT_SECONDS = 0.5
# A batch is cut short at either limit, to keep outputs flowing and rebalances quick.
# Only a backlog fills one, and shorter ones cost more CPU in every later stage.
_SLICE_SECONDS = 0.5
_SLICE_BYTES = 1024 * 1024

log = structlog.get_logger()


class Evicted(Exception):
    """The group has gone on without this worker, which must wait for a new assignment."""


class Source(Protocol):
    async def resume(self) -> dict[TopicPartition, tuple[Checkpoint, int]]:
        """Seek to the checkpoints, and return each with its partition's end."""

    async def fetch(self) -> tuple[list[Record], dict[TopicPartition, int]]:
        """Some records, and the offsets at which the next fetch will go on."""

    async def dispatch(self, records: list[Record]) -> None:
        """Pass records to the agent, and wait until it has been through `Session.process`."""

    async def commit(self, checkpoints: dict[TopicPartition, Checkpoint]) -> None:
        """Raises `Evicted` if the partitions are no longer ours."""


class Session:
    def __init__(
        self, source: Source, handler: Handler, delivery: Delivery, health: Health
    ) -> None:
        self._source, self._handler, self._delivery, self._health = (
            source,
            handler,
            delivery,
            health,
        )
        self._metrics = handler.metrics
        self._checkpoints: dict[TopicPartition, Checkpoint] = {}
        self._uncommitted: set[TopicPartition] = set()
        self._committed_at = 0.0
        self._suspect_until: dict[TopicPartition, int] = {}
        self._positions: dict[TopicPartition, int] = {}
        self._ending = False
        self._fetching: asyncio.Task[object] | None = None

    def end(self) -> None:
        """Make `run` finish the work in hand, commit and return."""
        self._ending = True
        if self._fetching:
            self._fetching.cancel()

    async def run(self) -> None:
        try:
            await self._begin()
            while not self._ending:
                records, positions = await self._fetch()
                if records:
                    await self._source.dispatch(records)
                if not self._ending:
                    # Positions also pass transaction markers and deleted records.
                    self._advance(positions)
                    await self._commit_if_due()
            for partition, checkpoint in self._checkpoints.items():
                self._note(partition, replace(checkpoint, held=self._is_suspect(partition)))
            await self._commit()
        except Evicted:
            log.warning("evicted from the group; uncommitted work will be repeated")
        finally:
            self._health.caught_up = False
            self._handler.restore({})

    async def process(self, records: list[Record]) -> None:
        self._metrics.batch_size.observe(len(records))
        outputs: dict[TopicPartition, list[Output]] = defaultdict(list)
        reached: dict[TopicPartition, int] = {}
        began, size = time.monotonic(), 0
        with self._health.working():
            for record in records:
                if self._ending:
                    break
                partition = TopicPartition(record.topic, record.partition)
                self._check_order(partition, record.offset)
                if record.offset < self._checkpoints[partition].done:
                    self._handler.recall(record)
                elif record.offset < self._suspect_until.get(partition, 0):
                    await self._settle(outputs, reached)
                    outputs[partition] += await self._handle_suspect(partition, record)
                else:
                    outputs[partition] += await self._handle(record)
                reached[partition] = record.offset + 1
                size += len(record.value or b"")
                if size > _SLICE_BYTES or time.monotonic() > began + _SLICE_SECONDS:
                    await self._settle(outputs, reached)
                    began, size = time.monotonic(), 0
            await self._settle(outputs, reached)

    async def _begin(self) -> None:
        resumed = await self._source.resume()
        for partition, (checkpoint, end) in resumed.items():
            if checkpoint.held:
                self._suspect_until[partition] = min(end, checkpoint.done + _SUSPECT_RECORDS)
            self._note(partition, replace(checkpoint, held=True))
            self._positions[partition] = checkpoint.offset
        self._handler.restore({tp.partition: each.state for tp, each in self._checkpoints.items()})
        await self._commit()
        self._health.positions = self._positions
        self._advance({})
        log.info("assigned", partitions=[f"{tp.topic}:{tp.partition}" for tp in sorted(resumed)])

    async def _fetch(self) -> tuple[list[Record], dict[TopicPartition, int]]:
        self._fetching = fetching = asyncio.create_task(self._source.fetch())
        await asyncio.wait([fetching])
        return ([], {}) if fetching.cancelled() else fetching.result()

    async def _handle(self, record: Record) -> list[Output]:
        self._metrics.queue_wait.observe(max(0.0, time.time() - record.timestamp / 1000))
        began = time.perf_counter()
        outputs = await self._handler.handle(record)
        self._metrics.processing.observe(time.perf_counter() - began)
        return outputs

    async def _handle_suspect(self, partition: TopicPartition, record: Record) -> list[Output]:
        before = self._checkpoints[partition]
        if before.crashes >= self._handler.settings.max_crashes:
            error = PonteError(
                "stage_crashed",
                f"{self._handler.settings.stage} died on it {before.crashes} times in a row; "
                "see its log, and replay the dead letter after a fix",
            )
            return await self._handler.refuse(record, error)
        self._note(partition, replace(before, crashes=before.crashes + 1))
        await self._commit()
        outputs = await self._handle(record)
        # Cleared before sending, since a broker that refuses outputs is not this record's fault.
        self._note(partition, replace(before, crashes=0))
        await self._commit()
        return outputs

    async def _settle(
        self, outputs: dict[TopicPartition, list[Output]], reached: dict[TopicPartition, int]
    ) -> None:
        if reached:
            await self._delivery.deliver(outputs.values())
            self._advance(reached)
            is_urgent = self._handler.commits_at_once and any(outputs.values())
            outputs.clear()
            reached.clear()
            await (self._commit() if is_urgent else self._commit_if_due())

    def _advance(self, positions: dict[TopicPartition, int]) -> None:
        for partition, position in positions.items():
            self._check_order(partition, position)
            if position == self._positions[partition]:
                continue
            self._positions[partition] = position
            self._health.progressed()
            if position > self._checkpoints[partition].done:
                offset, state = self._handler.restart_point(partition.partition, position)
                self._note(partition, Checkpoint(offset, position, state, held=True))
        self._health.caught_up = self._health.caught_up or all(
            self._positions[partition] >= checkpoint.done
            for partition, checkpoint in self._checkpoints.items()
        )

    def _check_order(self, partition: TopicPartition, offset: int) -> None:
        """New records at old offsets would be taken for ones already handled."""
        if offset < self._positions[partition]:
            raise PonteError(
                "log_truncated", f"{partition.topic} lost records or was made anew; restart"
            )

    def _is_suspect(self, partition: TopicPartition) -> bool:
        return self._checkpoints[partition].done < self._suspect_until.get(partition, 0)

    def _note(self, partition: TopicPartition, checkpoint: Checkpoint) -> None:
        self._checkpoints[partition] = checkpoint
        self._uncommitted.add(partition)

    async def _commit_if_due(self) -> None:
        if time.monotonic() >= self._committed_at + _COMMIT_SECONDS:
            await self._commit()

    async def _commit(self) -> None:
        if self._uncommitted:
            await self._source.commit({tp: self._checkpoints[tp] for tp in self._uncommitted})
            self._uncommitted.clear()
            self._committed_at = time.monotonic()
