"""What the routes ask of whatever translates: this machine, or a cluster."""

from dataclasses import dataclass
from typing import Protocol

from ponte.errors import PonteError
from ponte.memory.records import Change
from ponte.messages import Document

__all__ = ["Engine", "Submission", "unknown_ticket"]


@dataclass(slots=True)
class Submission:
    """Whoever holds the `ticket`, which cannot be guessed, may read the result.

    `result` is the result message, once there is one. `progress` runs from 0 to 1, if known.
    """

    ticket: str
    id: str
    submission: str
    format: str
    filename: str
    progress: float | None = None
    result: bytes | None = None


class Engine(Protocol):
    def is_live(self) -> bool:
        """False if only a restart can help."""

    async def ready(self) -> bool: ...

    async def translate(self, documents: list[Document], trace: str | None) -> list[bytes]:
        """The result messages, in order. Raises the `PonteError` of a document that fails."""

    async def submit(self, document: Document, filename: str, trace: str | None) -> Submission: ...

    async def find(self, ticket: str, wait: float) -> Submission:
        """Waits up to `wait` seconds for the result."""

    async def store(self, changes: list[Change]) -> None:
        """Returns once the changes are safe, and this gateway reads them back."""


def unknown_ticket() -> PonteError:
    return PonteError("not_found", "the ticket is unknown or has expired; send the document again")
