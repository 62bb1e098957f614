"""Translates through Kafka, and keeps nothing that another replica would need.

A ticket is the submission, which is the document's place in its topic, and a secret that the
record there carries in a header. The record's time says where to start looking for the result.
"""

import asyncio
import contextlib
import hmac
import re
import secrets
import time
from collections import OrderedDict
from collections.abc import Iterator
from dataclasses import dataclass, replace

import orjson
from aiokafka import AIOKafkaConsumer, TopicPartition

from ponte import wire
from ponte.errors import PonteError
from ponte.gateway.engine import Submission, unknown_ticket
from ponte.gateway.lanes import Lanes, size_of
from ponte.gateway.replica import Replica
from ponte.gateway.settings import Settings
from ponte.kafka.client import Client, reported
from ponte.kafka.connection import Connection
from ponte.kafka.inspector import Inspector
from ponte.memory.records import Change
from ponte.messages import Document

__all__ = ["Cluster"]

_HEADER = "ponte-ticket"
_TICKET = re.compile(r"([0-9]{1,6})-([0-9]{1,18})-([0-9a-f]{32})")
_REMEMBERED_SEARCHES = 10_000
# The brokers that lead the two topics need not agree on the time.
_CLOCK_SKEW_MS = 5000
_KAFKA_SECONDS = 30


@dataclass(slots=True)
class _Search:
    """No record before `positions` in the results' topic is this submission's."""

    entry: Submission
    since: int
    positions: dict[TopicPartition, int]


class Cluster:
    def __init__(
        self,
        connection: Connection,
        client: Client,
        inspector: Inspector,
        replica: Replica,
        lanes: Lanes,
        settings: Settings,
    ) -> None:
        self._connection, self._client, self._inspector = connection, client, inspector
        self._replica, self._lanes, self._settings = replica, lanes, settings
        self._searches: OrderedDict[str, _Search] = OrderedDict()
        self._searching = 0

    def is_live(self) -> bool:
        return self._replica.error is None

    async def ready(self) -> bool:
        return self.is_live() and await self._client.ready()

    async def translate(self, documents: list[Document], trace: str | None) -> list[bytes]:
        with self._lanes.of(*documents).place(size_of(*documents)):
            sent = [asyncio.create_task(self._client.translate(d, trace)) for d in documents]
            try:
                results = await asyncio.wait_for(asyncio.gather(*sent), self._settings.timeout)
            except TimeoutError:
                raise PonteError(
                    "no_result",
                    f"the cluster gave no result in {self._settings.timeout:g} s; "
                    "check its workers, or send the document to /v1/documents",
                ) from None
            finally:
                for task in sent:
                    task.cancel()
        for result in results:
            if result.error:
                raise PonteError(result.error["code"], result.error["message"])
        return [wire.write_result(result) for result in results]

    async def submit(self, document: Document, filename: str, trace: str | None) -> Submission:
        secret = secrets.token_hex(16)
        headers = [(_HEADER, orjson.dumps([secret, document.format, filename]))]
        if trace:
            headers.append(("traceparent", trace.encode()))
        with self._lanes.of(document).place(size_of(document)):
            record = wire.write_document(document)
            submission = await self._client.submit_record(document.id, record, headers)
        ticket = f"{submission}-{secret}"
        return Submission(ticket, document.id, submission, document.format, filename)

    async def find(self, ticket: str, wait: float) -> Submission:
        with self._reading():
            async with asyncio.timeout(_KAFKA_SECONDS + wait):
                search = self._searches.get(ticket) or await self._open(ticket)
                return replace(search.entry, result=await self._scan(search, wait))

    async def store(self, changes: list[Change]) -> None:
        with self._lanes.short.place(), reported():
            await asyncio.wait_for(self._replica.store(changes), _KAFKA_SECONDS)

    @contextlib.contextmanager
    def _reading(self) -> Iterator[None]:
        if self._searching >= self._settings.max_queue:
            raise PonteError("busy", "too many results are being awaited; try again shortly")
        self._searching += 1
        try:
            with reported():
                yield
        finally:
            self._searching -= 1

    async def _open(self, ticket: str) -> _Search:
        if not (match := _TICKET.fullmatch(ticket)):
            raise unknown_ticket()
        topic = self._connection.topic("documents")
        partition = TopicPartition(topic, int(match[1]))
        if partition not in await self._inspector.partitions(topic):
            raise unknown_ticket()
        record = await self._inspector.record(partition, int(match[2]))
        if record is None or _HEADER not in dict(record.headers):
            raise unknown_ticket()
        secret, format, filename = orjson.loads(dict(record.headers)[_HEADER])
        if not hmac.compare_digest(secret, match[3]):
            raise unknown_ticket()
        submission = f"{record.partition}-{record.offset}"
        entry = Submission(ticket, record.key.decode(), submission, format, filename)
        search = self._searches[ticket] = _Search(entry, record.timestamp - _CLOCK_SKEW_MS, {})
        if len(self._searches) > _REMEMBERED_SEARCHES:
            self._searches.popitem(last=False)
        return search

    async def _scan(self, search: _Search, wait: float) -> bytes | None:
        """Reads all that the topic holds now, and then what comes within `wait` seconds."""
        deadline = time.monotonic() + wait
        partitions = await self._inspector.partitions(self._connection.topic("translations"))
        ends = await self._inspector.ends(partitions)
        key, positions = search.entry.id.encode(), search.positions
        options = self._connection.client_options() | {"fetch_max_wait_ms": 50}
        consumer = AIOKafkaConsumer(**options, auto_offset_reset="earliest")
        try:
            await consumer.start()
            if new := {tp: search.since for tp in partitions if tp not in positions}:
                found = await consumer.offsets_for_times(new)
                positions |= {tp: at.offset if at else ends[tp] for tp, at in found.items()}
            consumer.assign(partitions)
            for partition in partitions:
                consumer.seek(partition, positions[partition])
            while time.monotonic() < deadline or any(positions[tp] < ends[tp] for tp in ends):
                batches = await consumer.getmany(timeout_ms=100)
                for partition in partitions:
                    for record in batches.get(partition, ()):
                        if record.key == key and _answers(record.value, search.entry):
                            positions[partition] = record.offset
                            return bytes(record.value)
                    positions[partition] = await consumer.position(partition)
            return None
        finally:
            await asyncio.gather(consumer.stop(), return_exceptions=True)


def _answers(result: bytes | None, entry: Submission) -> bool:
    """Without parsing it all: only `version` and `id`, whose quotes are escaped, come earlier."""
    match = re.search(rb'[{,]"submission":"([^"]*)"', result or b"")
    return match is not None and match[1] == entry.submission.encode()
