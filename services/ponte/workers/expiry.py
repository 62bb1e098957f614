"""Fails the submissions that can no longer be completed.

Age alone proves nothing, since the workers may be down or behind. An old submission only starts a
sweep: stage by stage, note where the input ends and wait for the stage to commit that far. By then
every chunk that will ever come is in the assembler's log, and an expiry record goes in behind them.
"""

import asyncio
import time
from collections.abc import AsyncIterator, Callable

import structlog
from aiokafka.errors import KafkaError

from ponte.errors import PonteError
from ponte.kafka.connection import Connection
from ponte.kafka.inspector import Inspector
from ponte.kafka.topics import INPUTS
from ponte.workers.envelope import Envelope
from ponte.workers.reassembly import Reassembly
from ponte.workers.settings import Settings

__all__ = ["expiries"]

_CAUSE = {
    "stage": "assemble",
    "code": "incomplete",
    "message": "part of the document was lost between stages; replay its dead letter",
}

log = structlog.get_logger()


async def expiries(
    settings: Settings, inspector: Inspector, state: Callable[[], Reassembly]
) -> AsyncIterator[list[Envelope]]:
    """The expiry records to write, as they fall due. A rebalance replaces what `state` returns."""
    pause = min(settings.reassembly_timeout / 4, 5)
    while True:
        await asyncio.sleep(pause)
        cutoff = int((time.time() - settings.reassembly_timeout) * 1000)
        overdue = state().overdue(cutoff)
        if not overdue:
            continue
        try:
            await _wait_for_stages(settings.connection, inspector, pause)
        except (KafkaError, OSError, PonteError) as error:
            log.warning("cannot check for lost chunks", cause=repr(error))
            continue
        homes = overdue.keys() & state().overdue(cutoff).keys()
        yield [Envelope("expiry", 0, overdue[home] + 1, 0, home, error=_CAUSE) for home in homes]


async def _wait_for_stages(connection: Connection, inspector: Inspector, pause: float) -> None:
    for stage in ("segment", "parse", "lookup", "generate"):
        partitions = await inspector.partitions(*map(connection.topic, INPUTS[stage]))
        ends = await inspector.ends(partitions)
        while True:
            committed = await inspector.committed(connection.group(stage), partitions)
            if all(committed[partition] >= end for partition, end in ends.items()):
                break
            await asyncio.sleep(pause)
