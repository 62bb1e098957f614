"""Reads a worker's partitions on the stage's own event loop, and only when the stage wants more."""

import asyncio
import time
from collections import defaultdict
from collections.abc import Awaitable, Callable
from itertools import islice
from typing import Any

import structlog
from aiokafka import TopicPartition
from aiokafka.client import AIOKafkaClient
from aiokafka.consumer.fetcher import PartitionRecords
from aiokafka.errors import KafkaError, OffsetOutOfRangeError, TopicAuthorizationFailedError
from aiokafka.record import MemoryRecords

from ponte.errors import PonteError
from ponte.workers.fetch_session import READ_COMMITTED, FetchSession
from ponte.workers.handler import Record

__all__ = ["Fetcher"]

Offsets = dict[TopicPartition, int]

_IDLE_WAIT_MS = 500
# With records in hand, the other partitions are asked this often, and waited for this long at most.
_TOP_UP_SECONDS = 0.05
_RETRY_SECONDS = 0.1

log = structlog.get_logger()


class Fetcher:
    """`beginnings` says where to go on when a partition no longer has the offset that is due."""

    def __init__(
        self,
        client: AIOKafkaClient,
        beginnings: Callable[[list[TopicPartition]], Awaitable[Offsets]],
    ) -> None:
        self._client, self._beginnings = client, beginnings
        self._sessions: dict[int, FetchSession] = {}
        self._requests: dict[int, asyncio.Task[None]] = {}
        self._asked_at = 0.0
        # A partition is either waiting for records from an offset, or has some in hand.
        self._waiting: Offsets = {}
        self._in_hand: dict[TopicPartition, PartitionRecords] = {}
        self._moved: Offsets = {}

    async def assign(self, offsets: Offsets) -> None:
        """Drop whatever was fetched or asked for, and read these partitions from now on."""
        for request in self._requests.values():
            request.cancel()
        await asyncio.gather(*self._requests.values(), return_exceptions=True)
        self._requests, self._waiting, self._in_hand, self._moved = {}, dict(offsets), {}, {}

    async def fetch(self, limits: dict[str, int]) -> tuple[list[Record], Offsets]:
        """Up to so many records of each topic, and the new position of each partition that moved.

        With none to give, it waits for a while and may still return none.
        """
        is_due = self._in_hand and time.monotonic() > self._asked_at + _TOP_UP_SECONDS
        if is_due and (asked := self._ask(0)):
            await asyncio.wait(asked, timeout=_TOP_UP_SECONDS)
        records = self._take(limits)
        if not records and not self._moved:
            self._ask(_IDLE_WAIT_MS)
            if self._requests:
                await asyncio.wait(self._requests.values(), return_when=asyncio.FIRST_COMPLETED)
            else:
                await asyncio.sleep(_IDLE_WAIT_MS / 1000)
            records = self._take(limits)
        moved, self._moved = self._moved, {}
        return records, moved

    def _take(self, limits: dict[str, int]) -> list[Record]:
        """The partitions take turns, so that one's backlog does not hold up the others."""
        records: list[Record] = []
        for topic, room in limits.items():
            for tp in [tp for tp in self._in_hand if tp.topic == topic]:
                fetched = self._in_hand.pop(tp)
                taken = list(islice(fetched, room))
                records += taken
                room -= len(taken)
                self._moved[tp] = fetched.next_fetch_offset
                if not room:
                    self._in_hand[tp] = fetched
                    break
                self._waiting[tp] = fetched.next_fetch_offset
        return records

    def _ask(self, wait_ms: int) -> list[asyncio.Task[None]]:
        """Send a request to each broker that leads a waiting partition and has none to answer."""
        self._asked_at = time.monotonic()
        for broker in [broker for broker, request in self._requests.items() if request.done()]:
            self._requests.pop(broker).result()
        wanted: dict[int, Offsets] = defaultdict(dict)
        for tp, offset in self._waiting.items():
            leader = self._client.cluster.leader_for_partition(tp)
            wanted[-1 if leader is None else leader][tp] = offset
        asked = {
            broker: asyncio.create_task(self._request(broker, offsets, wait_ms))
            for broker, offsets in wanted.items()
            if broker not in self._requests
        }
        self._requests |= asked
        return [request for broker, request in asked.items() if broker >= 0]

    async def _request(self, broker: int, wanted: Offsets, wait_ms: int) -> None:
        try:
            if broker >= 0 and await self._read(broker, wanted, wait_ms):
                return
        except (KafkaError, OSError) as error:
            log.debug("fetch failed; retrying", broker=broker, cause=repr(error))
        self._client.force_metadata_update()
        await asyncio.sleep(_RETRY_SECONDS)

    async def _read(self, broker: int, wanted: Offsets, wait_ms: int) -> bool:
        """False if the broker refused a partition, as when another has come to lead it."""
        if broker not in self._sessions:
            self._sessions[broker] = FetchSession(self._client, broker)
        is_served = True
        for topic, answers in await self._sessions[broker].fetch(wanted, wait_ms):
            for partition, code, _end, _stable, _start, aborted, _replica, data in answers:
                tp = TopicPartition(topic, partition)
                if not code:
                    self._keep(tp, wanted[tp], MemoryRecords(data or b""), aborted)
                elif code == OffsetOutOfRangeError.errno:
                    beginning = await self._beginnings([tp])
                    if self._waiting.get(tp) == wanted[tp]:
                        self._waiting |= beginning
                        self._moved |= beginning
                elif code == TopicAuthorizationFailedError.errno:
                    raise PonteError(
                        "refused", f"this Kafka user may not read {topic}; grant it access"
                    )
                else:
                    is_served = False
        return is_served

    def _keep(self, tp: TopicPartition, offset: int, records: MemoryRecords, aborted: Any) -> None:
        # While its leader changes, a partition can be in the answers of two brokers.
        if records.has_next() and self._waiting.get(tp) == offset:
            del self._waiting[tp]
            self._in_hand[tp] = PartitionRecords(
                tp, records, aborted, offset, None, None, True, READ_COMMITTED
            )
