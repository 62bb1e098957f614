"""A plain Kafka client, which knows only the public topics and hides no repeat."""

import asyncio
import contextlib
import json
import threading
import time
from collections import defaultdict

from aiokafka import AIOKafkaConsumer, AIOKafkaProducer, TopicPartition
from aiokafka.admin import AIOKafkaAdminClient
from aiokafka.admin.config_resource import ConfigResource, ConfigResourceType

from ponte.kafka.topics import INPUTS
from tests.harness.processes import wait_for


class Feed:
    """`results` and `letters` hold every record, by submission, with `headers` and `received`."""

    def __init__(self, cluster, keep=None, **options):
        self.cluster = cluster
        self.results, self.letters = defaultdict(list), defaultdict(list)
        self.options = {"bootstrap_servers": cluster.bootstrap, **options}
        self._keep = keep or (lambda value: value)
        self.loop = asyncio.new_event_loop()

    def __enter__(self):
        threading.Thread(target=self.loop.run_forever, daemon=True).start()
        self.run(self._open())
        return self

    def __exit__(self, *_):
        self.run(self._close())
        self.loop.call_soon_threadsafe(self.loop.stop)

    def run(self, coroutine, timeout=180):
        return asyncio.run_coroutine_threadsafe(coroutine, self.loop).result(timeout)

    def admin(self, call):
        async def once():
            admin = AIOKafkaAdminClient(**self.options)
            await admin.start()
            try:
                return await call(admin)
            finally:
                await admin.close()

        return self.run(once())

    def send(self, *documents, topic="documents", **options):
        """Each is a JSON object or raw bytes. Returns their submissions."""
        return self.run(self.send_all(documents, topic, **options))

    async def send_all(self, documents, topic="documents", **options):
        sent = [await self.queue(each, topic, **options) for each in documents]
        return [submission_of(await each) for each in sent]

    async def queue(self, document, topic="documents", key=None, **options):
        if isinstance(document, dict):
            key = str(document["id"]).encode() if "id" in document else None
            document = json.dumps(document, ensure_ascii=False).encode()
        return await self._producer.send(self.cluster.topic(topic), document, key, **options)

    def wait(self, submissions, timeout=180, meanwhile=lambda: None):
        """The first result of each."""

        def arrived():
            meanwhile()
            return all(each in self.results for each in submissions)

        wait_for(arrived, "results", timeout)
        return [self.results[each][0] for each in submissions]

    def translate(self, *documents):
        return self.wait(self.send(*documents))

    def ends(self, topic):
        partitions = self.partitions(topic)
        return self.run(self._offsets.end_offsets(partitions))

    async def beginnings(self, partitions):
        return await self._offsets.beginning_offsets(partitions)

    def partitions(self, topic):
        name = self.cluster.topic(topic)
        return [TopicPartition(name, n) for n in self.run(self._producer.partitions_for(name))]

    def move_group(self, stage, offsets):
        """Set a stopped stage's offsets, as an operator can."""

        async def move():
            group = f"{self.cluster.prefix}-{stage}"
            options = {"group_id": group, "enable_auto_commit": False, **self.options}
            async with AIOKafkaConsumer(**options) as consumer:
                consumer.assign(list(offsets))
                await consumer.commit(offsets)

        self.run(move())

    @contextlib.contextmanager
    def limited(self, topic, size):
        """Make the broker refuse the topic's batches of more than `size` bytes."""

        def apply(limit):
            # This call replaces all of a topic's settings.
            settings = {"max.message.bytes": limit, "message.timestamp.type": "LogAppendTime"}
            resource = ConfigResource(ConfigResourceType.TOPIC, self.cluster.topic(topic), settings)
            self.admin(lambda admin: admin.alter_configs([resource]))
            wait_for(lambda: settings.items() <= self.settings(topic).items(), "the new limit")

        before = self.settings(topic)["max.message.bytes"]
        apply(str(size))
        try:
            yield
        finally:
            apply(before)

    def topics(self):
        return self.admin(lambda admin: admin.list_topics())

    def settings(self, topic):
        resource = ConfigResource(ConfigResourceType.TOPIC, self.cluster.topic(topic))
        [response] = self.admin(lambda admin: admin.describe_configs([resource]))
        return {entry[0]: entry[1] for entry in response.resources[0][4]}

    def settle(self, meanwhile=lambda: None):
        """Wait until no stage has anything left, so that no further record can appear."""
        for stage, topics in INPUTS.items():
            ends = {tp: end for topic in topics for tp, end in self.ends(topic).items() if end}

            def drained(stage=stage, ends=ends):
                meanwhile()
                group = f"{self.cluster.prefix}-{stage}"
                done = self.admin(lambda admin: admin.list_consumer_group_offsets(group))
                return all(tp in done and done[tp].offset >= end for tp, end in ends.items())

            wait_for(drained, f"{stage} to drain")
        ends = self.ends("translations") | self.ends("dead-letters")
        wait_for(lambda: all(self._read[tp] >= end for tp, end in ends.items()), "the last records")

    async def _open(self):
        self._producer = AIOKafkaProducer(
            **self.options, enable_idempotence=True, max_request_size=64 * 1024 * 1024
        )
        self._consumer = AIOKafkaConsumer(**self.options, auto_offset_reset="earliest")
        self._offsets = AIOKafkaConsumer(**self.options)
        for client in (self._producer, self._consumer, self._offsets):
            await client.start()
        topics = [self.cluster.topic(name) for name in ("translations", "dead-letters")]
        partitions = [
            TopicPartition(topic, number)
            for topic in topics
            for number in await self._producer.partitions_for(topic)
        ]
        self._consumer.assign(partitions)
        self._read = dict.fromkeys(partitions, 0)
        self._reader = asyncio.create_task(self._collect())

    async def _collect(self):
        async for record in self._consumer:
            extra = {"headers": dict(record.headers), "key": record.key, "received": time.time()}
            value = json.loads(record.value) | extra
            if record.topic.endswith("translations"):
                self.results[value["submission"]].append(self._keep(value))
            else:
                self.letters[value["submission"]].append(value)
            self._read[TopicPartition(record.topic, record.partition)] = record.offset + 1

    async def _close(self):
        self._reader.cancel()
        clients = (self._producer, self._consumer, self._offsets)
        await asyncio.wait([asyncio.create_task(each.stop()) for each in clients], timeout=5)


def submission_of(sent):
    return f"{sent.partition}-{sent.offset}"
