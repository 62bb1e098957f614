"""Submits documents to a cluster and follows their results, with repeats hidden."""

import asyncio
import contextlib
import queue
import sys
import threading
from collections import OrderedDict
from collections.abc import AsyncIterator, Iterable, Iterator
from concurrent.futures import Future
from typing import Any, Self

from aiokafka import AIOKafkaConsumer, AIOKafkaProducer
from aiokafka.errors import KafkaError, MessageSizeTooLargeError

from ponte import wire
from ponte.errors import PonteError
from ponte.kafka.connection import Connection, number_setting
from ponte.kafka.inspector import Inspector
from ponte.messages import Document, Result

__all__ = ["Client", "reported", "translate_documents"]

_REMEMBERED_RESULTS = 100_000
_SUBMIT_SECONDS = 60
_WINDOW = 128
_NOTICE_SECONDS = 30


class Client:
    """Use as `async with Client(connection) as client`. Every fault is a `PonteError`."""

    def __init__(self, connection: Connection) -> None:
        self._connection = connection
        self._stack = contextlib.AsyncExitStack()
        self._watches: dict[bytes, set[asyncio.Queue[bytes]]] = {}
        self._producer: Any = None
        self._connecting = asyncio.Lock()

    async def __aenter__(self) -> Self:
        async with contextlib.AsyncExitStack() as stack:
            self._inspector = await stack.enter_async_context(Inspector(self._connection))
            with reported():
                await self._inspector.partitions(self._connection.topic("documents"))
                consumer = await stack.enter_async_context(self._consumer(None))
            self._dispatcher = asyncio.create_task(self._dispatch(consumer))
            stack.callback(self._dispatcher.cancel)
            self._stack = stack.pop_all()
        return self

    async def __aexit__(self, *_: object) -> None:
        await self._drop(self._producer)
        await self._stack.aclose()

    async def ready(self) -> bool:
        """Whether Kafka answers now."""
        try:
            async with asyncio.timeout(3):
                await self._inspector.partitions(self._connection.topic("documents"))
        except (KafkaError, OSError, PonteError):
            return False
        return not self._dispatcher.done()

    async def submit(self, document: Document, traceparent: str | None = None) -> str:
        """Returns the submission once every in-sync replica has the document."""
        headers = [("traceparent", traceparent.encode())] if traceparent else []
        return await self.submit_record(document.id, wire.write_document(document), headers)

    async def submit_record(
        self, key: str | None, value: bytes, headers: list[tuple[str, bytes]]
    ) -> str:
        topic = self._connection.topic("documents")
        wire.check_size(len(value), self._connection.max_record_bytes - 8192)
        producer = None
        with reported():
            try:
                async with asyncio.timeout(_SUBMIT_SECONDS):
                    producer = await self._connected()
                    sent = await producer.send_and_wait(
                        topic, value, key.encode() if key else None, headers=headers
                    )
            except (KafkaError, TimeoutError):
                # An idempotent producer cannot go on after a refusal, and never gives up by itself.
                await self._drop(producer)
                raise
        return f"{sent.partition}-{sent.offset}"

    async def translate(self, document: Document, traceparent: str | None = None) -> Result:
        """Submit, and wait for the outcome however long it takes; the caller sets any time-out."""
        # Watch the id first: the result may come before Kafka says which submission is ours.
        key, watch = document.id.encode(), asyncio.Queue[bytes]()
        self._watches.setdefault(key, set()).add(watch)
        try:
            submission = await self.submit(document, traceparent)
            while value := await watch.get():
                result = _read(value)
                if result and result.submission == submission:
                    return result
            raise PonteError("kafka_failed", "cannot read results from Kafka; check access to them")
        finally:
            self._watches[key].discard(watch)
            if not self._watches[key]:
                del self._watches[key]

    @contextlib.asynccontextmanager
    async def follow(self, since: float | None = None) -> AsyncIterator[AsyncIterator[Result]]:
        """Everyone's results, once each, from entering the block or from the Unix time `since`."""

        async def results(consumer: Any) -> AsyncIterator[Result]:
            seen: OrderedDict[int, None] = OrderedDict()
            with reported():
                async for record in consumer:
                    result = _read(record.value)
                    if result and (key := hash((result.id, result.submission))) not in seen:
                        seen[key] = None
                        if len(seen) > _REMEMBERED_RESULTS:
                            seen.popitem(last=False)
                        yield result

        async with self._consumer(since) as consumer:
            yield results(consumer)

    @contextlib.asynccontextmanager
    async def _consumer(self, since: float | None) -> AsyncIterator[Any]:
        consumer = AIOKafkaConsumer(
            **self._connection.client_options(), auto_offset_reset="earliest"
        )
        try:
            with reported():
                topic = self._connection.topic("translations")
                starts = await self._inspector.ends(await self._inspector.partitions(topic))
                await consumer.start()
                if since is not None:
                    found = await consumer.offsets_for_times(
                        dict.fromkeys(starts, int(since * 1e3))
                    )
                    starts |= {tp: at.offset for tp, at in found.items() if at}
                consumer.assign(list(starts))
                for partition, offset in starts.items():
                    consumer.seek(partition, offset)
            yield consumer
        finally:
            await asyncio.gather(consumer.stop(), return_exceptions=True)

    async def _dispatch(self, consumer: Any) -> None:
        while True:
            try:
                record = await consumer.getone()
            except KafkaError:
                for watch in [each for watches in self._watches.values() for each in watches]:
                    watch.put_nowait(b"")
                await asyncio.sleep(1)
            else:
                for watch in self._watches.get(record.key, ()) if record.value else ():
                    watch.put_nowait(record.value)

    async def _connected(self) -> Any:
        async with self._connecting:
            if self._producer is None:
                producer = AIOKafkaProducer(
                    **self._connection.client_options(),
                    enable_idempotence=True,
                    max_request_size=self._connection.max_record_bytes,
                )
                try:
                    await producer.start()
                except BaseException:
                    await self._drop(producer)
                    raise
                self._producer = producer
            return self._producer

    async def _drop(self, producer: Any) -> None:
        if producer is self._producer:
            self._producer = None
        if producer is not None:
            with contextlib.suppress(KafkaError, TimeoutError):
                await asyncio.wait_for(producer.stop(), 2)


def translate_documents(documents: Iterable[Document], bootstrap: str) -> Iterator[Result]:
    """One result for each document, in the same order, with many in flight at once."""
    connection = Connection.from_environment(bootstrap)
    patience = number_setting("PONTE_RESULT_TIMEOUT", 3600)
    pending: queue.Queue[Future[Result] | None] = queue.Queue(_WINDOW)
    with _client_in_thread(connection) as (client, loop):
        # A thread of its own, since the next document may wait on a person who wants this result.
        def feed() -> None:
            try:
                for document in documents:
                    if loop.is_closed():
                        return
                    pending.put(asyncio.run_coroutine_threadsafe(_outcome(client, document), loop))
                pending.put(None)
            except BaseException as error:
                failed: Future[Result] = Future()
                failed.set_exception(error)
                pending.put(failed)

        threading.Thread(target=feed, daemon=True).start()
        while future := pending.get():
            yield _awaited(future, patience)


async def _outcome(client: Client, document: Document) -> Result:
    try:
        return await client.translate(document)
    except PonteError as error:
        if error.code != "too_large":
            raise
        return wire.failure(document.id, "", error, document.metadata)


def _awaited(future: Future[Result], patience: float) -> Result:
    with contextlib.suppress(TimeoutError):
        return future.result(min(patience, _NOTICE_SECONDS))
    if patience > _NOTICE_SECONDS:
        print("ponte: still waiting for the cluster; are all five stages up?", file=sys.stderr)
        with contextlib.suppress(TimeoutError):
            return future.result(patience - _NOTICE_SECONDS)
    raise PonteError(
        "no_result",
        f"no result in {patience:g} s, though the document stays queued; "
        "check that all five stages are running, or raise PONTE_RESULT_TIMEOUT",
    )


@contextlib.contextmanager
def _client_in_thread(connection: Connection) -> Iterator[tuple[Client, asyncio.AbstractEventLoop]]:
    opened: Future[tuple[Client, asyncio.AbstractEventLoop]] = Future()
    closing = asyncio.Event()

    async def serve() -> None:
        try:
            async with Client(connection) as client:
                opened.set_result((client, asyncio.get_running_loop()))
                await closing.wait()
        except Exception as error:
            if not opened.done():
                opened.set_exception(error)

    thread = threading.Thread(target=lambda: asyncio.run(serve()), daemon=True)
    thread.start()
    client, loop = opened.result()
    try:
        yield client, loop
    finally:
        loop.call_soon_threadsafe(closing.set)
        thread.join(5)


def _read(value: bytes | None) -> Result | None:
    """Someone else's stray record on the topic is no reason to stop."""
    try:
        return wire.read_result(value or b"")
    except PonteError:
        return None


@contextlib.contextmanager
def reported() -> Iterator[None]:
    """Turn Kafka's faults into a `PonteError`."""
    try:
        yield
    except MessageSizeTooLargeError:
        raise PonteError(
            "too_large", "the document is over the topic's max.message.bytes; split it"
        ) from None
    except (KafkaError, OSError) as error:
        raise PonteError(
            "kafka_failed",
            f"the request to Kafka failed ({type(error).__name__}); check the broker and try again",
        ) from None
