"""The memory topic: writing changes to it, and keeping a copy of the memory in step with it."""

import asyncio
import contextlib
from collections.abc import Awaitable, Callable, Iterable
from typing import Any

import structlog
from aiokafka import AIOKafkaConsumer, AIOKafkaProducer
from aiokafka.errors import KafkaError

from ponte.errors import PonteError
from ponte.kafka.client import reported
from ponte.kafka.connection import Connection
from ponte.kafka.inspector import Inspector
from ponte.memory.records import Change, read_record, write_record

__all__ = ["follow_changes", "publish_changes", "read_changes"]

# Applying a batch holds up the follower's other work.
_BATCH = 200

log = structlog.get_logger()


async def publish_changes(connection: Connection, changes: Iterable[Change]) -> int:
    """Returns once Kafka has them all, with the offset after the last. Raises `PonteError`."""
    topic, end = connection.topic("memory"), 0
    async with Inspector(connection) as inspector:
        with reported():
            await inspector.partitions(topic)
    producer = AIOKafkaProducer(**connection.client_options(), acks="all", compression_type="gzip")
    try:
        with reported():
            await producer.start()
            queued: list[Awaitable[Any]] = []
            for id, entry in changes:
                key, value = write_record(entry) if entry else (id.encode(), None)
                queued.append(await producer.send(topic, value, key, partition=0))
            for sent in await asyncio.gather(*queued):
                end = max(end, sent.offset + 1)
    finally:
        with contextlib.suppress(KafkaError, TimeoutError):
            await asyncio.wait_for(producer.stop(), 2)
    return end


async def read_changes(connection: Connection) -> list[Change]:
    """All that the topic holds now, in order, less what cannot be read."""
    async with Inspector(connection) as inspector:
        with reported():
            records = [record async for record in inspector.records(connection.topic("memory"))]
    return _changes(records, lambda record, error: None)


async def follow_changes(
    connection: Connection, apply: Callable[[list[Change]], object], caught_up: asyncio.Event
) -> None:
    """Pass every change to `apply`, from the first, until cancelled. It outlasts an outage.

    `caught_up` is set once all that the topic held at the start has been applied.
    """

    def skip(record: Any, error: PonteError) -> None:
        log.warning("memory record skipped", offset=record.offset, cause=error.message)

    options = connection.client_options() | {"fetch_max_wait_ms": 5000}
    consumer = AIOKafkaConsumer(**options, auto_offset_reset="earliest")
    try:
        with reported():
            async with Inspector(connection) as inspector:
                ends = await inspector.ends(await inspector.partitions(connection.topic("memory")))
            await consumer.start()
            consumer.assign(list(ends))
            while True:
                if not caught_up.is_set() and all(
                    [await consumer.position(partition) >= end for partition, end in ends.items()]
                ):
                    caught_up.set()
                wait = 60_000 if caught_up.is_set() else 200
                batch = await consumer.getmany(timeout_ms=wait, max_records=_BATCH)
                if changes := _changes([r for records in batch.values() for r in records], skip):
                    apply(changes)
                await asyncio.sleep(0)
    finally:
        await asyncio.gather(consumer.stop(), return_exceptions=True)


def _changes(records: list[Any], skip: Callable[[Any, PonteError], None]) -> list[Change]:
    changes = []
    for record in records:
        try:
            changes.append(read_record(record.key, record.value))
        except PonteError as error:
            skip(record, error)
    return changes
