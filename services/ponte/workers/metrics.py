"""A worker's Prometheus metrics. No label takes its values from a document."""

from importlib.metadata import version
from itertools import product

from prometheus_client import (
    CollectorRegistry,
    Counter,
    Gauge,
    Histogram,
    ProcessCollector,
    disable_created_metrics,
)

from ponte.kafka.topics import INPUTS
from ponte.messages import Segment
from ponte.workers.envelope import Envelope

__all__ = ["Metrics"]

_SECONDS = (0.001, 0.005, 0.01, 0.025, 0.05, 0.1, 0.25, 0.5, 1, 2.5, 5, 15, 60, 300, 900, 3600)
_CONFIDENCE = (0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9, 1)
_BATCH = (1, 2, 4, 8, 16, 32, 64, 128)


class Metrics:
    def __init__(self, stage: str) -> None:
        disable_created_metrics()  # type: ignore[no-untyped-call]
        self.registry = registry = CollectorRegistry()
        ProcessCollector(registry=registry)
        self._stage = stage

        def counter(name: str, meaning: str) -> Counter:
            return Counter(f"ponte_{name}", meaning, ["stage"], registry=registry).labels(stage)

        def histogram(name: str, meaning: str, buckets: tuple[float, ...] = _SECONDS) -> Histogram:
            whole = Histogram(
                f"ponte_{name}", meaning, ["stage"], buckets=buckets, registry=registry
            )
            return whole.labels(stage)

        def gauge(name: str, meaning: str, *labels: str) -> Gauge:
            return Gauge(f"ponte_{name}", meaning, labels, registry=registry)

        self._documents = counter("documents", "Documents through the stage.")
        self._segments = counter("segments", "Sentences through the stage.")
        self._words = counter("words", "Source words through the stage.")
        self.busy = counter("busy_seconds", "Time at work; its rate is the busy fraction.")
        self.processing = histogram("processing_seconds", "Time to handle one record.")
        self.queue_wait = histogram("queue_wait_seconds", "Time a record waited in its topic.")
        self.batch_size = histogram("batch_records", "Records in a batch.", _BATCH)
        self.lag = gauge("consumer_lag_records", "Records waiting.", "stage", "topic")
        self.ready = gauge("worker_ready", "1 while /ready passes.", "stage").labels(stage)
        self._info = gauge("worker_info", "Versions in use.", "stage", "version", "pack", "memory")
        self._release = version("ponte-mt")
        self._versions: tuple[str, str] | None = None
        self.versions("", "")
        self.dead_letters = Counter(
            "ponte_dead_letters",
            "Dead letters written, by the stage that failed.",
            ["stage", "code"],
            registry=registry,
        )
        if stage == "generate":
            self._unknown = counter("unknown_words", "Words missing from the lexicon.")
            self._confidence = histogram("confidence_ratio", "Sentences' confidence.", _CONFIDENCE)
            self._origins = Counter(
                "ponte_segment_origins", "Sentences by origin.", ["origin"], registry=registry
            )
            for origin in ("memory", "examples", "rules", "fragments"):
                self._origins.labels(origin)
        if stage == "assemble":
            self.latency = histogram("end_to_end_seconds", "From acceptance to the outcome.")
            self.pending = gauge("pending_documents", "Documents that wait for chunks.")
            self.oldest = gauge("oldest_pending_seconds", "Age of the oldest of those.")
            self.results = Counter("ponte_results", "Outcomes.", ["status"], registry=registry)
            for status in ("translated", "failed"):
                self.results.labels(status)
            # Prometheus sees no increase in a series that is born at 1.
            self.dead_letters.labels(stage, "incomplete")
            for failing, code in product(INPUTS, ("stage_error", "stage_crashed")):
                self.dead_letters.labels(failing, code)

    def count(self, envelope: Envelope) -> None:
        if envelope.index == 0:
            self._documents.inc()
        self._segments.inc(envelope.segments)
        self._words.inc(envelope.words)

    def grade(self, segments: list[Segment]) -> None:
        self._unknown.inc(sum(len(segment.unknown) for segment in segments))
        for segment in segments:
            self._origins.labels(segment.origin).inc()
            self._confidence.observe(segment.confidence)

    def versions(self, pack: str, memory: str) -> None:
        if (pack, memory) != self._versions:
            self._versions = pack, memory
            self._info.clear()
            self._info.labels(self._stage, self._release, pack, memory).set(1)
