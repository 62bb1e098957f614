"""The segment worker: a submission becomes a head for the assembler, and chunks for the parser."""

import hashlib
from dataclasses import replace
from functools import partial

import orjson
import structlog

from ponte import wire
from ponte.errors import PonteError
from ponte.stages.segment import segment
from ponte.workers.envelope import Envelope, trace_of
from ponte.workers.handler import Handler, Output, Record
from ponte.workers.metrics import Metrics
from ponte.workers.settings import Settings

__all__ = ["Segmenter"]

# A document of more chunks than this takes the bulk lane.
_BULK_CHUNKS = 4

log = structlog.get_logger()


class Segmenter(Handler):
    def __init__(self, settings: Settings, metrics: Metrics, homes: int) -> None:
        super().__init__(settings, metrics)
        self._homes = homes

    async def handle(self, record: Record) -> list[Output]:
        head = self._head(record)
        try:
            limit = self.settings.max_document_bytes
            document = wire.read_document(record.value or b"", head.submission, limit)
            head = replace(head, id=document.id)
            skeleton, chunks = segment(document)
            layout = orjson.dumps(skeleton)
            cut = hashlib.blake2b(layout, digest_size=8)
            for chunk in chunks:
                cut.update(orjson.dumps(chunk.sentences))
        except Exception as error:
            return self.failure(head, self.blame(head, error))

        words = [sum(len(sentence.split()) for sentence in chunk.sentences) for chunk in chunks]
        segments = sum(len(chunk.sentences) for chunk in chunks)
        head = replace(
            head, cut=cut.hexdigest(), chunks=len(chunks), segments=segments, words=sum(words)
        )
        self.metrics.count(head)
        log.info("segmented", **head.log_fields(), chunks=head.chunks, words=head.words)

        lane = "parse-bulk" if len(chunks) > _BULK_CHUNKS else "parse"
        outputs = [self.to_assembler(head, layout)]
        for chunk, count in zip(chunks, words, strict=True):
            envelope = replace(
                head, kind="chunk", index=chunk.index, segments=len(chunk.sentences), words=count
            )
            # Each carries the glossary, so together they can be far larger than the document.
            value = partial(orjson.dumps, chunk)
            outputs.append(self.to_stage(lane, f"{head.submission}/{chunk.index}", envelope, value))
        return outputs

    async def refuse(self, record: Record, error: PonteError) -> list[Output]:
        return self.failure(self._head(record), error)

    def _head(self, record: Record) -> Envelope:
        return Envelope(
            "head",
            record.partition,
            record.offset,
            record.timestamp,
            home=record.partition % self._homes,
            id=record.key[: wire.MAX_ID_CHARACTERS].decode(errors="replace")
            if record.key
            else None,
            trace=trace_of(record),
        )
