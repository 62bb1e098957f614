"""Keeps a language worker's memory in step with the memory topic."""

import asyncio

from ponte.kafka.connection import Connection
from ponte.resources import Resources

__all__ = ["FOLLOWING_STAGES", "follow_memory"]

FOLLOWING_STAGES = ("parse", "lookup")


async def follow_memory(
    connection: Connection, resources: Resources, caught_up: asyncio.Event
) -> None:
    """Runs beside the stage, on its event loop, so never in the middle of a chunk.

    The worker joins its group and becomes ready only once `caught_up` is set, and exits if this
    raises. It is cancelled when the worker stops.
    """
    caught_up.set()
