"""What the worker loop needs from a stage, and the parts that the stages share."""

import sqlite3
from abc import ABC, abstractmethod
from collections.abc import Awaitable, Callable
from dataclasses import dataclass
from typing import Any

import structlog

from ponte.errors import PonteError
from ponte.kafka.dead_letters import write_letter
from ponte.workers.envelope import Envelope
from ponte.workers.metrics import Metrics
from ponte.workers.settings import Settings

__all__ = ["Deliver", "Handler", "Output", "Record", "too_large"]

Record = Any  # Faust's Message, with its timestamp in milliseconds
# Not the message's fault, so the worker exits without acknowledging it.
_MACHINE_FAULTS = (OSError, MemoryError, sqlite3.OperationalError)

log = structlog.get_logger()


@dataclass(slots=True)
class Output:
    """A record to send. If Kafka finds it too large, `instead` gives what to send in its place.

    The `leading` outputs of one input partition share a partition, and arrive in order, first.
    A `value` that is a function is made only as it is sent, so that many need not be held at once.
    """

    topic: str
    key: str | None
    value: bytes | Callable[[], bytes]
    headers: list[tuple[str, bytes]]
    partition: int | None = None
    leading: bool = False
    # It is given the output, as a closure over it would be a cycle that keeps the value in memory.
    instead: Callable[["Output"], list["Output"]] | None = None

    def content(self) -> bytes:
        return self.value if isinstance(self.value, bytes) else self.value()


Deliver = Callable[[list[list[Output]]], Awaitable[None]]


class Handler(ABC):
    """A stage without state needs only `handle` and `refuse`."""

    #: Whether to commit as soon as outputs are delivered, so that a crash seldom repeats them.
    commits_at_once = False

    def __init__(self, settings: Settings, metrics: Metrics) -> None:
        self.settings = settings
        self.metrics = metrics
        self.topic = settings.connection.topic

    @abstractmethod
    async def handle(self, record: Record) -> list[Output]:
        """A fault of the message becomes outputs; anything raised stops the worker."""

    @abstractmethod
    async def refuse(self, record: Record, error: PonteError) -> list[Output]:
        """Fail the record's document without reading the record's value."""

    def restore(self, states: dict[int, Any]) -> None:  # noqa: B027
        """Forget everything, and take up these partitions from the states in their checkpoints."""

    def recall(self, record: Record) -> None:  # noqa: B027
        """Rebuild state from a record whose outputs were delivered before a restart."""

    def restart_point(self, partition: int, done: int) -> tuple[int, Any]:
        """The offset from which to read again after a restart, and the state to begin with."""
        return done, None

    async def accompany(self, deliver: Deliver) -> None:  # noqa: B027
        """Background work, for as long as the worker runs."""

    def blame(self, envelope: Envelope, error: Exception) -> PonteError:
        """Why the document fails, given what its stage raised."""
        if isinstance(error, PonteError):
            return error
        if isinstance(error, _MACHINE_FAULTS):
            raise error
        log.error("stage raised", **envelope.log_fields(), exc_info=error)
        return PonteError(
            "stage_error",
            f"{self.settings.stage} raised {type(error).__name__}; "
            "see its log, and replay the dead letter after a fix",
        )

    def to_assembler(self, envelope: Envelope, value: bytes = b"") -> Output:
        output = Output(
            self.topic("assemble"),
            envelope.submission,
            value,
            envelope.headers(),
            envelope.home,
            leading=envelope.kind == "head",
        )
        return self._or_failure(output, envelope) if value else output

    def to_stage(
        self, name: str, key: str, envelope: Envelope, value: bytes | Callable[[], bytes]
    ) -> Output:
        return self._or_failure(Output(self.topic(name), key, value, envelope.headers()), envelope)

    def failure(self, envelope: Envelope, error: PonteError) -> list[Output]:
        """Only the assembler announces outcomes, so that a submission cannot get two."""
        log.warning("refused", **envelope.log_fields(), code=error.code, cause=error.message)
        return [self.to_assembler(envelope.failed(self.settings.stage, error))]

    def stray(self, record: Record) -> list[Output]:
        """A record of a private topic that belongs to no submission."""
        place = f"{record.topic}:{record.partition}:{record.offset}"
        error = PonteError("stray_record", "this topic is private; send to the documents topic")
        return [self.dead_letter(None, place, record.timestamp, error, record.value)]

    def dead_letter(
        self,
        id: str | None,
        submission: str,
        accepted: int,
        error: PonteError,
        record: bytes | None,
        stage: str = "",
        trace: str = "",
    ) -> Output:
        stage = stage or self.settings.stage
        self.metrics.dead_letters.labels(stage, error.code).inc()

        def letter(value: bytes | None) -> Output:
            written = write_letter(id, submission, accepted, stage, error, value)
            headers = [("traceparent", trace.encode())] if trace else []
            return Output(self.topic("dead-letters"), id, written, headers)

        output = letter(record)
        output.instead = lambda _: [letter(None)]
        return output

    def _or_failure(self, output: Output, envelope: Envelope) -> Output:
        output.instead = lambda refused: self.failure(envelope, too_large(refused))
        return output


def too_large(output: Output) -> PonteError:
    return PonteError(
        "too_large",
        f"a record of {len(output.content()):,} bytes does not fit in {output.topic}; "
        "split the document, or raise the topic's max.message.bytes",
    )
