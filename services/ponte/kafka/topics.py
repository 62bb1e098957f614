"""The topics, which stage reads which, and their creation."""

import asyncio
import time

from aiokafka.admin import NewTopic
from aiokafka.errors import KafkaError, TopicAlreadyExistsError, for_code

from ponte.errors import PonteError
from ponte.kafka.connection import Connection
from ponte.kafka.inspector import Inspector

__all__ = ["INPUTS", "create_topics"]

# Long documents travel in a lane of their own, so that short ones do not queue behind them.
INPUTS = {
    "segment": ("documents",),
    "parse": ("parse", "parse-bulk"),
    "lookup": ("lookup", "lookup-bulk"),
    "generate": ("generate", "generate-bulk"),
    "assemble": ("assemble",),
}
_DAY_MS = 24 * 3600 * 1000


async def create_topics(
    connection: Connection, partitions: int, replication: int | None, wait: float
) -> dict[str, bool]:
    """Each topic's name, and whether it is new. One that exists is left as it is."""
    deadline = time.monotonic() + wait
    created: dict[str, bool] = {}
    while True:
        try:
            async with Inspector(connection) as inspector:
                copies = replication or min(3, await inspector.brokers())
                topics = _topics(connection, partitions, copies)
                response = await inspector.admin.create_topics(topics)
                for name, code, message in response.topic_errors:
                    if code and for_code(code) is not TopicAlreadyExistsError:
                        cause = (message or for_code(code).__name__).rstrip(".")
                        raise PonteError(
                            "topic_refused",
                            f"Kafka refused to create {name} ({cause}); "
                            "check --replication and the user's rights",
                        )
                    created[name] = created.get(name, False) or not code
                await inspector.ends(await inspector.partitions(*created))
                return dict(sorted(created.items()))
        except PonteError as error:
            if error.code not in ("no_broker", "no_topic") or time.monotonic() > deadline:
                raise
        except KafkaError as error:
            if time.monotonic() > deadline:
                raise PonteError(
                    "no_broker", f"Kafka is not ready ({type(error).__name__}); try again later"
                ) from None
        await asyncio.sleep(0.25)


def _topics(connection: Connection, partitions: int, copies: int) -> list[NewTopic]:
    def topic(name: str, count: int, **own: str) -> NewTopic:
        settings = {
            "max.message.bytes": str(connection.max_record_bytes),
            # Latency and the order of submissions are read off the broker's clock.
            "message.timestamp.type": "LogAppendTime",
            "min.insync.replicas": str(max(1, copies - 1)),
            "retention.ms": str(7 * _DAY_MS),
        } | {key.replace("_", "."): value for key, value in own.items()}
        return NewTopic(connection.topic(name), count, copies, topic_configs=settings)

    return [
        *(topic(name, partitions) for names in INPUTS.values() for name in names),
        topic("translations", partitions),
        topic("dead-letters", 1, retention_ms=str(30 * _DAY_MS)),
        topic("replayed", 1, retention_ms=str(60 * _DAY_MS)),
        # One partition gives every follower the same order, and one offset names a version.
        topic("memory", 1, cleanup_policy="compact", retention_ms="-1"),
    ]
