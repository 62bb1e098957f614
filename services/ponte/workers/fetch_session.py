"""Incremental fetches from one broker (KIP-227), which aiokafka's consumer does not make.

The broker remembers which partitions are wanted and from where, so a request and its answer name
only those that changed. Listing two dozen quiet partitions costs more than handling a sentence.
"""

from collections import defaultdict
from typing import Any

from aiokafka import TopicPartition
from aiokafka.client import AIOKafkaClient
from aiokafka.errors import for_code
from aiokafka.protocol.api import Request
from aiokafka.protocol.fetch import FetchRequest_v11

__all__ = ["READ_COMMITTED", "FetchSession"]

READ_COMMITTED = 1
# These bound what is buffered. Kafka still returns a larger record, by itself.
_PARTITION_BYTES = 512 * 1024
_RESPONSE_BYTES = 2 * 1024 * 1024
_UNKNOWN = -1


class _Fetch(Request[FetchRequest_v11]):  # type: ignore[misc]
    API_KEY = FetchRequest_v11.API_KEY

    def __init__(self, **fields: Any) -> None:
        self._fields = fields

    def build(self, request_struct_class: type[FetchRequest_v11]) -> FetchRequest_v11:
        return request_struct_class(**self._fields)


class FetchSession:
    def __init__(self, client: AIOKafkaClient, broker: int) -> None:
        self._client, self._broker = client, broker
        self._id = 0
        self._epoch = 0
        self._known: dict[TopicPartition, int] = {}

    async def fetch(self, wanted: dict[TopicPartition, int], wait_ms: int) -> list[Any]:
        """The topics of a `FetchResponse_v11`, from these offsets. One call at a time."""
        epoch, known = self._epoch, self._known
        # Unless an answer comes, what the broker remembers is in doubt. Epoch 0 starts afresh.
        self._epoch, self._known = 0, {}
        changed, dropped = defaultdict(list), defaultdict(list)
        for tp, offset in wanted.items():
            if known.get(tp) != offset:
                changed[tp.topic].append(
                    (tp.partition, _UNKNOWN, offset, _UNKNOWN, _PARTITION_BYTES)
                )
        for tp in known.keys() - wanted.keys():
            dropped[tp.topic].append(tp.partition)
        request = _Fetch(
            replica_id=_UNKNOWN,
            max_wait_time=wait_ms,
            min_bytes=1,
            max_bytes=_RESPONSE_BYTES,
            isolation_level=READ_COMMITTED,
            session_id=self._id,
            session_epoch=epoch,
            topics=list(changed.items()),
            forgotten_topics_data=list(dropped.items()),
            rack_id="",
        )
        response = await self._client.send(self._broker, request)
        if response.error_code:
            raise for_code(response.error_code)()
        self._id = response.session_id
        if self._id:  # A broker with no room for a session answers all the same.
            self._epoch, self._known = epoch % (2**31 - 1) + 1, wanted
        return list(response.topics)
