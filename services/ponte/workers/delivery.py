"""Sends a batch's outputs and returns only when Kafka has every one."""

import asyncio
import contextlib
import time
from collections.abc import Awaitable, Callable, Collection

import structlog
from aiokafka.errors import KafkaError, MessageSizeTooLargeError, RecordListTooLargeError

from ponte.errors import PonteError
from ponte.workers.handler import Output

__all__ = ["Delivery"]

#: Queues a record, and returns the future of its delivery.
Send = Callable[[Output], Awaitable["asyncio.Future[object]"]]
#: Queues the first so many of one partition's records as a single batch.
SendWhole = Callable[[list[Output]], Awaitable[tuple[int, "asyncio.Future[object]"]]]

_TOO_LARGE = (MessageSizeTooLargeError, RecordListTooLargeError)

log = structlog.get_logger()


class Delivery:
    def __init__(self, send: Send, send_whole: SendWhole, timeout: float) -> None:
        self._send, self._send_whole = send, send_whole
        self._timeout = timeout

    async def deliver(self, partitions: Collection[list[Output]]) -> None:
        """Takes each input partition's outputs. Raises `PonteError` if Kafka keeps refusing."""
        leading = [[each for each in outputs if each.leading] for outputs in partitions]
        # A batch arrives whole or not at all, and what is left goes one by one. So each partition's
        # order holds even when a send has to be retried.
        for output in await self._batched([outputs for outputs in leading if outputs]):
            await self._together([output])
        await self._together(
            [each for outputs in partitions for each in outputs if not each.leading]
        )

    async def _batched(self, runs: list[list[Output]]) -> list[Output]:
        """Send a batch from the start of each run, and return all that was not delivered."""
        queued = []
        with contextlib.suppress(KafkaError):
            for run in runs:
                queued.append(await self._send_whole(run))
        left: list[Output] = []
        for run, (count, delivered) in zip(runs, queued, strict=False):
            try:
                await delivered
            except (KafkaError, OSError):
                count = 0
            left += run[count:]
        return left + [output for run in runs[len(queued) :] for output in run]

    async def _together(self, outputs: list[Output]) -> None:
        deadline = time.monotonic() + self._timeout
        pause = 0.1
        while refused := await self._attempt(outputs):
            outputs = []
            for output, error in refused:
                # Kafka refuses whole batches, so only a record sent alone is known to be too large.
                if isinstance(error, _TOO_LARGE) and output.instead:
                    alone = await self._attempt([output])
                    if alone and isinstance(alone[0][1], _TOO_LARGE):
                        for substitute in output.instead(output):
                            await self._together([substitute])
                    elif alone:
                        outputs.append(output)
                else:
                    outputs.append(output)
            if not outputs:
                return
            topic, cause = refused[0][0].topic, type(refused[0][1]).__name__
            if time.monotonic() > deadline:
                raise PonteError(
                    "send_failed",
                    f"Kafka did not take a record for {topic} in {self._timeout:g} s ({cause}); "
                    "nothing is lost: fix the broker or the topic, and restart this worker",
                )
            log.warning("send failed; retrying", topic=topic, cause=cause, records=len(outputs))
            await asyncio.sleep(pause)
            pause = min(2 * pause, 2)

    async def _attempt(self, outputs: list[Output]) -> list[tuple[Output, Exception]]:
        refused: list[tuple[Output, Exception]] = []
        queued = []
        for number, output in enumerate(outputs):
            try:
                queued.append((output, await self._send(output)))
            except _TOO_LARGE as error:
                refused.append((output, error))
            except KafkaError as error:
                # Queueing failed only after a time-out, which the rest need not each sit through.
                refused += [(each, error) for each in outputs[number:]]
                break
        for output, delivered in queued:
            try:
                await delivered
            except (KafkaError, OSError) as error:
                refused.append((output, error))
        return refused
