"""The records of the dead-letter topic: writing, listing and replaying them."""

import base64
from collections.abc import AsyncIterator
from dataclasses import dataclass
from datetime import UTC, datetime
from typing import Any

import orjson
from aiokafka import AIOKafkaProducer, TopicPartition

from ponte.errors import PonteError
from ponte.kafka.client import Client
from ponte.kafka.connection import Connection
from ponte.kafka.inspector import Inspector
from ponte.messages import VERSION

__all__ = ["Selection", "list_letters", "replay_letters", "write_letter"]

Letter = dict[str, Any]


@dataclass(frozen=True, slots=True)
class Selection:
    """An empty field selects everything."""

    ids: tuple[str, ...] = ()
    code: str | None = None
    replayed_too: bool = False

    def holds(self, letter: Letter) -> bool:
        return (
            (not self.ids or letter.get("id") in self.ids)
            and self.code in (None, letter["error"]["code"])
            and (self.replayed_too or not letter["replayed"])
        )


def write_letter(
    id: str | None,
    submission: str,
    accepted: int,
    stage: str,
    error: PonteError,
    record: bytes | None,
) -> bytes:
    """`accepted` is in Unix milliseconds, and `record` is the document as it was sent."""
    letter: Letter = {
        "version": VERSION,
        "id": id,
        "submission": submission,
        "accepted": _moment(accepted),
        "stage": stage,
        "error": {"code": error.code, "message": error.message},
    }
    if record is not None:
        try:
            letter["record"] = record.decode()
        except UnicodeDecodeError:
            letter["record_base64"] = base64.b64encode(record).decode()
    return orjson.dumps(letter)


async def list_letters(connection: Connection, selection: Selection) -> AsyncIterator[Letter]:
    """Oldest first and once each, with `replayed` added."""
    async with Inspector(connection) as inspector:
        replayed = {record.key async for record in inspector.records(connection.topic("replayed"))}
        seen = set()
        async for record in inspector.records(connection.topic("dead-letters")):
            letter = _read(record.value)
            if letter and (key := _identity(letter)) not in seen:
                seen.add(key)
                letter["replayed"] = key in replayed
                if selection.holds(letter):
                    yield letter


async def replay_letters(
    connection: Connection, selection: Selection
) -> AsyncIterator[tuple[Letter, str | None]]:
    """Each letter with its new submission, or None if its document is no longer to be had."""
    async with (
        Client(connection) as client,
        Inspector(connection) as inspector,
        AIOKafkaProducer(**connection.client_options(), acks="all") as producer,
    ):
        async for letter in list_letters(connection, selection):
            value = await _document(letter, connection, inspector)
            submission = None
            if value is not None:
                submission = await client.submit_record(letter.get("id"), value, [])
                # Noted second, so that an interrupted replay sends twice rather than never.
                topic = connection.topic("replayed")
                await producer.send_and_wait(topic, submission.encode(), _identity(letter))
            yield letter, submission


async def _document(letter: Letter, connection: Connection, inspector: Inspector) -> bytes | None:
    if "record" in letter:
        return str(letter["record"]).encode()
    if "record_base64" in letter:
        return base64.b64decode(letter["record_base64"])
    partition, _, offset = letter["submission"].partition("-")
    if not (partition.isdecimal() and offset.isdecimal()):
        return None
    source = TopicPartition(connection.topic("documents"), int(partition))
    record = await inspector.record(source, int(offset))
    return record.value if record and _moment(record.timestamp) == letter["accepted"] else None


def _read(value: bytes | None) -> Letter | None:
    try:
        letter: Letter = orjson.loads(value or b"")
        error = letter["error"]
        needed = letter["submission"], letter["accepted"], letter["stage"], error["code"]
        return letter if all(isinstance(x, str) for x in (*needed, error["message"])) else None
    except (ValueError, KeyError, TypeError):
        return None


def _identity(letter: Letter) -> bytes:
    return f"{letter['submission']} {letter['accepted']}".encode()


def _moment(milliseconds: int) -> str:
    return datetime.fromtimestamp(milliseconds / 1000, UTC).isoformat(timespec="milliseconds")
