"""The assemble worker, which alone announces outcomes: results, failures and dead letters."""

import asyncio
import time
from dataclasses import replace
from typing import Any

import structlog
from aiokafka import TopicPartition
from aiokafka.errors import KafkaError

from ponte import wire
from ponte.errors import PonteError
from ponte.kafka.inspector import Inspector
from ponte.messages import Result
from ponte.stages.assemble import assemble
from ponte.workers.envelope import Envelope, read_envelope, read_skeleton, read_translated
from ponte.workers.expiry import expiries
from ponte.workers.handler import Deliver, Handler, Output, Record, too_large
from ponte.workers.metrics import Metrics
from ponte.workers.reassembly import Closed, Reassembly
from ponte.workers.settings import Settings

__all__ = ["Assembler"]

log = structlog.get_logger()


class Assembler(Handler):
    # Work repeated here is a repeated result, which users see.
    commits_at_once = True

    def __init__(self, settings: Settings, metrics: Metrics, inspector: Inspector) -> None:
        super().__init__(settings, metrics)
        self._inspector = inspector
        self._reassembly = Reassembly({})

    def restore(self, states: dict[int, Any]) -> None:
        self._reassembly.close()
        self._reassembly = Reassembly({home: dict(seen or {}) for home, seen in states.items()})

    def recall(self, record: Record) -> None:
        self._closed_by(record)

    def restart_point(self, partition: int, done: int) -> tuple[int, Any]:
        return self._reassembly.restart_point(partition, done)

    async def handle(self, record: Record) -> list[Output]:
        return await self._outcomes(record, None)

    async def refuse(self, record: Record, error: PonteError) -> list[Output]:
        return await self._outcomes(record, error)

    async def accompany(self, deliver: Deliver) -> None:
        async def expire() -> None:
            async for due in expiries(self.settings, self._inspector, lambda: self._reassembly):
                await deliver([[self.to_assembler(each) for each in due]])

        async def measure() -> None:
            while True:
                now = time.time()
                oldest = min(self._reassembly.oldest().values(), default=now * 1000)
                self.metrics.pending.set(self._reassembly.pending)
                self.metrics.oldest.set(max(0.0, now - oldest / 1000))
                await asyncio.sleep(0.5)

        await asyncio.gather(expire(), measure())

    def _closed_by(self, record: Record) -> list[Closed] | None:
        envelope = read_envelope(record)
        if envelope is None:
            return None
        return self._reassembly.add(
            record.partition, record.offset, record.timestamp, envelope, record.value or b""
        )

    async def _outcomes(self, record: Record, refusal: PonteError | None) -> list[Output]:
        closed = self._closed_by(record)
        if closed is None:
            return self.stray(record)
        outputs = []
        for each in closed:
            if each.error:
                error = PonteError(each.error["code"], each.error["message"])
                outputs += await self._failed(each.head, each.error["stage"], error)
            elif refusal:
                outputs += await self._failed(each.head, "assemble", refusal)
            else:
                outputs += await self._translated(each)
        return outputs

    async def _translated(self, closed: Closed) -> list[Output]:
        head = closed.head
        try:
            chunks = [read_translated(part) for part in closed.parts[1:]]
            result = assemble(read_skeleton(closed.parts[0]), chunks)
            output = self._result(head, result)
        except Exception as error:
            return await self._failed(head, "assemble", self.blame(head, error))
        self.metrics.count(head)
        self._note(head, result)
        return [output]

    async def _failed(self, head: Envelope, stage: str, error: PonteError) -> list[Output]:
        record = await self._original(head)
        id, metadata = (head.id, None) if record is None else wire.identify(record)
        outputs = [self._letter(head, id, stage, error, record)]
        if id is not None:
            result = wire.failure(id, head.submission, error, metadata)
            outputs.append(self._result(head, result))
            self._note(head, result)
        return outputs

    def _letter(
        self, head: Envelope, id: str | None, stage: str, error: PonteError, record: bytes | None
    ) -> Output:
        return self.dead_letter(
            id, head.submission, head.accepted, error, record, stage, head.trace
        )

    def _result(self, head: Envelope, result: Result) -> Output:
        headers = [("traceparent", head.trace.encode())]
        output = Output(self.topic("translations"), result.id, wire.write_result(result), headers)

        def without(part: str) -> list[Output]:
            note = f"{part} left out, as the result would not fit in the topic"
            changes: dict[str, Any] = {part: None, "notes": [*result.notes, note]}
            return [self._result(head, replace(result, **changes))]

        def failed(refused: Output) -> list[Output]:
            error = too_large(refused)
            failure = wire.failure(result.id, result.submission, error, result.metadata)
            letter = self._letter(head, result.id, "assemble", error, None)
            # In this order, so that a topic which takes nothing at all causes no dead letter.
            return [self._result(head, failure), letter]

        if result.segments:
            output.instead = lambda _: without("segments")
        elif result.error is None:
            output.instead = failed
        elif result.metadata is not None:
            output.instead = lambda _: without("metadata")
        return output

    async def _original(self, head: Envelope) -> bytes | None:
        """Read back on failure, so that the healthy path need not carry each document twice."""
        source = TopicPartition(self.topic("documents"), head.source)
        while True:
            try:
                record = await self._inspector.record(source, head.offset)
            except KafkaError as error:
                log.warning("cannot read the document back", **head.log_fields(), cause=repr(error))
                await asyncio.sleep(1)
            else:
                found = record is not None and record.timestamp == head.accepted
                return (record.value or b"") if record and found else None

    def _note(self, head: Envelope, result: Result) -> None:
        seconds = max(0.0, time.time() - head.accepted / 1000)
        self.metrics.latency.observe(seconds)
        self.metrics.results.labels(result.status).inc()
        fields = head.log_fields() | {"id": result.id, "seconds": round(seconds, 3)}
        log.info(result.status, **fields, **(result.error or {}))
