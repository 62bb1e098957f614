"""Looks at topics, offsets and single records, without joining any group."""

import asyncio
import logging
import ssl
from collections.abc import AsyncIterator, Collection
from typing import Any, Self

from aiokafka import AIOKafkaConsumer, ConsumerRecord, TopicPartition
from aiokafka.admin import AIOKafkaAdminClient
from aiokafka.conn import collect_hosts, create_conn
from aiokafka.errors import (
    BrokerResponseError,
    KafkaError,
    OffsetOutOfRangeError,
    TopicAuthorizationFailedError,
)

from ponte.errors import PonteError
from ponte.kafka.connection import Connection

__all__ = ["Inspector"]

# Unsupported mechanism, SASL where the listener has none, and a wrong user or password.
_LOGIN_ERRORS = (33, 34, 58)

# Without a handler, logging prints aiokafka's retries beside the one line that a user should get.
logging.getLogger("aiokafka").addHandler(logging.NullHandler())


class Inspector:
    """Opening raises `PonteError`: `no_broker`, or `refused` for a bad login or certificate."""

    def __init__(self, connection: Connection) -> None:
        self._connection = connection
        self._reading = asyncio.Lock()
        options = connection.client_options() | {"request_timeout_ms": 15_000}
        self.admin = AIOKafkaAdminClient(**options)
        self._consumer = AIOKafkaConsumer(
            **options, auto_offset_reset="none", fetch_max_wait_ms=10, enable_auto_commit=False
        )

    async def __aenter__(self) -> Self:
        try:
            await self.admin.start()
            await self._consumer.start()
        except BaseException as error:
            await self.__aexit__()
            if isinstance(error, KafkaError | OSError):
                raise await _diagnosis(self._connection) from None
            raise
        return self

    async def __aexit__(self, *_: object) -> None:
        # aiokafka lets the cancellation of a task that has not yet started escape from stop().
        await asyncio.gather(self._consumer.stop(), self.admin.close(), return_exceptions=True)

    async def brokers(self) -> int:
        return len((await self.admin.describe_cluster())["brokers"])

    async def partitions(self, *topics: str) -> list[TopicPartition]:
        found = []
        for topic in await self.admin.describe_topics(list(topics)):
            name = topic["topic"]
            if topic["error_code"] == TopicAuthorizationFailedError.errno:
                raise PonteError("refused", f"this Kafka user may not use {name}; grant it access")
            if not topic["partitions"]:
                raise PonteError("no_topic", f"there is no topic {name}; run `ponte topics create`")
            found += [TopicPartition(name, each["partition"]) for each in topic["partitions"]]
        return sorted(found)

    async def ends(self, partitions: Collection[TopicPartition]) -> dict[TopicPartition, int]:
        return dict(await self._consumer.end_offsets(list(partitions))) if partitions else {}

    async def beginnings(self, partitions: Collection[TopicPartition]) -> dict[TopicPartition, int]:
        return dict(await self._consumer.beginning_offsets(list(partitions))) if partitions else {}

    async def committed(
        self, group: str, partitions: Collection[TopicPartition]
    ) -> dict[TopicPartition, int]:
        """Where the group would start reading each partition."""
        offsets = await self.admin.list_consumer_group_offsets(group, partitions=list(partitions))
        starts = await self.beginnings(partitions)
        return {
            tp: max(at, offsets[tp].offset if tp in offsets else 0) for tp, at in starts.items()
        }

    async def record(self, partition: TopicPartition, offset: int) -> ConsumerRecord | None:
        """None once retention has deleted it."""
        if offset >= (await self.ends([partition]))[partition]:
            return None
        async with self._reading:
            self._consumer.assign([partition])
            self._consumer.seek(partition, offset)
            try:
                record = await self._consumer.getone()
            except OffsetOutOfRangeError:
                return None
            finally:
                self._consumer.pause(partition)
        return record if record.offset == offset else None

    async def records(self, topic: str) -> AsyncIterator[Any]:
        """All that the topic holds now."""
        partitions = await self.partitions(topic)
        starts, ends = await self.beginnings(partitions), await self.ends(partitions)
        options = self._connection.client_options() | {"fetch_max_wait_ms": 10}
        for partition in partitions:
            if starts[partition] == ends[partition]:
                continue
            async with AIOKafkaConsumer(**options, auto_offset_reset="earliest") as consumer:
                consumer.assign([partition])
                while await consumer.position(partition) < ends[partition]:
                    batch = await consumer.getmany(timeout_ms=500)
                    for record in batch.get(partition, ()):
                        if record.offset < ends[partition]:
                            yield record


async def _diagnosis(connection: Connection) -> PonteError:
    """aiokafka reports every failure to connect alike, so try once more to learn the cause."""
    options = connection.client_options()
    for host, port, _ in collect_hosts(options.pop("bootstrap_servers")):
        try:
            (await create_conn(host, port, request_timeout_ms=3000, **options)).close()
        except ssl.SSLCertVerificationError as error:
            return PonteError(
                "refused",
                f"Kafka's certificate is not trusted ({error.verify_message.rstrip('.')}); "
                "check PONTE_KAFKA_CA_FILE and the broker's name",
            )
        except BrokerResponseError as error:
            if error.errno in _LOGIN_ERRORS:
                return PonteError(
                    "refused",
                    f"Kafka refused the login ({type(error).__name__}); check "
                    "PONTE_KAFKA_SASL_MECHANISM, PONTE_KAFKA_USERNAME and PONTE_KAFKA_PASSWORD",
                )
        except (KafkaError, OSError):
            continue
    return PonteError(
        "no_broker",
        f"cannot reach Kafka at {connection.bootstrap}; check the address and "
        "the PONTE_KAFKA_* settings for TLS and SASL, or start one with `ponte up`",
    )
