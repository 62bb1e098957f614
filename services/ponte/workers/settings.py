"""What an operator can set on a worker. docs/operations.md says when to."""

from dataclasses import dataclass

from ponte.kafka.connection import Connection, number_setting
from ponte.kafka.topics import INPUTS
from ponte.messages import MAX_DOCUMENT_BYTES

__all__ = ["Settings"]


@dataclass(frozen=True, slots=True)
class Settings:
    """Times are in seconds."""

    stage: str
    connection: Connection
    max_document_bytes: int
    batch_size: int
    max_crashes: int
    session_timeout: float
    send_timeout: float
    stall_timeout: float
    drain_timeout: float
    reassembly_timeout: float

    @classmethod
    def from_environment(cls, stage: str, connection: Connection) -> "Settings":
        return cls(
            stage,
            connection,
            max_document_bytes=int(number_setting("PONTE_MAX_BYTES", MAX_DOCUMENT_BYTES)),
            batch_size=max(1, int(number_setting("PONTE_BATCH_SIZE", 32))),
            max_crashes=max(1, int(number_setting("PONTE_MAX_CRASHES", 3))),
            session_timeout=number_setting("PONTE_SESSION_TIMEOUT", 30),
            send_timeout=number_setting("PONTE_SEND_TIMEOUT", 120),
            stall_timeout=number_setting("PONTE_STALL_TIMEOUT", 300),
            drain_timeout=number_setting("PONTE_DRAIN_TIMEOUT", 45),
            reassembly_timeout=number_setting("PONTE_REASSEMBLY_TIMEOUT", 600),
        )

    @property
    def inputs(self) -> list[str]:
        """The stage's topic, then its bulk lane if it has one."""
        return [self.connection.topic(name) for name in INPUTS[self.stage]]
