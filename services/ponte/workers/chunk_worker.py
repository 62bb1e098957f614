"""The parse, lookup and generate workers: one chunk in, one chunk out, in the same lane."""

from collections.abc import Callable

import orjson
import structlog

from ponte.errors import PonteError
from ponte.messages import Chunk, Options, TranslatedChunk
from ponte.resources import Resources
from ponte.stages import generate, lookup, parse
from ponte.workers.envelope import read_chunk, read_envelope
from ponte.workers.handler import Handler, Output, Record
from ponte.workers.metrics import Metrics
from ponte.workers.settings import Settings

__all__ = ["ChunkWorker"]

_STAGES: dict[str, Callable[[Chunk, Resources], Chunk | TranslatedChunk]] = {
    "parse": parse.parse,
    "lookup": lookup.lookup,
    "generate": generate.generate,
}
_NEXT = {"parse": "lookup", "lookup": "generate"}
# So many neighbours go on to the same partition, where they can share one compressed batch.
_RUN = 16

log = structlog.get_logger()


class ChunkWorker(Handler):
    def __init__(self, settings: Settings, metrics: Metrics, resources: Resources) -> None:
        super().__init__(settings, metrics)
        self._resources = resources
        # Whatever loads on first use does so now, before the worker is ready, and a fault in it
        # stops the worker instead of failing documents.
        # The generator would look up an unparsed chunk, and build trees that it has no use for.
        options = Options(engine="rules" if settings.stage == "generate" else "hybrid")
        _STAGES[settings.stage](Chunk("", "", 0, options, ["O prazo termina."]), resources)
        metrics.versions(resources.pack_version, resources.memory_version)

    async def handle(self, record: Record) -> list[Output]:
        envelope = read_envelope(record)
        if envelope is None:
            return self.stray(record)
        stage = self.settings.stage
        try:
            chunk = _STAGES[stage](read_chunk(record.value), self._resources)
            value = orjson.dumps(chunk)
        except Exception as error:
            return self.failure(envelope, self.blame(envelope, error))

        self.metrics.count(envelope)
        note = log.debug if envelope.index else log.info
        note("chunk done", **envelope.log_fields(), chunk=envelope.index, chunks=envelope.chunks)
        if isinstance(chunk, TranslatedChunk):
            self.metrics.grade(chunk.segments)
            return [self.to_assembler(envelope, value)]
        lane = "" if record.topic == self.topic(stage) else "-bulk"
        key = f"{record.partition}/{record.offset // _RUN}"
        return [self.to_stage(_NEXT[stage] + lane, key, envelope, value)]

    async def refuse(self, record: Record, error: PonteError) -> list[Output]:
        envelope = read_envelope(record)
        return self.failure(envelope, error) if envelope else self.stray(record)
