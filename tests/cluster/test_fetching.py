"""What a worker reads: committed records only, from whichever broker leads, past any gap."""

import asyncio
import contextlib
import json

import pytest
from aiokafka import AIOKafkaProducer
from aiokafka.admin import RecordsToDelete
from aiokafka.client import AIOKafkaClient

from ponte.kafka.broker import free_port, prepare_broker
from ponte.workers.fetcher import Fetcher
from tests.harness.documents import assert_promise_kept, document, mixed
from tests.harness.feed import Feed, submission_of
from tests.harness.fixtures import need_java
from tests.harness.processes import Broker, Cluster, wait_for


@pytest.fixture
def reading(new_cluster):
    """A feed with no workers, the partitions of its documents, and a fetcher on its loop."""
    with Feed(new_cluster()) as feed:
        partitions = sorted(feed.partitions("documents"))

        async def open_fetcher():
            client = AIOKafkaClient(**feed.options)
            await client.bootstrap()
            fetcher = Fetcher(client, feed.beginnings)
            await fetcher.assign(dict.fromkeys(partitions, 0))
            return client, fetcher

        client, fetcher = feed.run(open_fetcher())
        yield feed, partitions, fetcher
        feed.run(fetcher.assign({}))
        feed.run(client.close())


def read(feed, fetcher, count, at_once=4):
    values = []
    while len(values) < count:
        records, _ = feed.run(fetcher.fetch({feed.cluster.topic("documents"): at_once}))
        assert len(records) <= at_once
        values += [record.value for record in records]
    return values


def test_a_backlog_on_one_partition_does_not_hold_up_another(reading):
    feed, _, fetcher = reading
    backlog = [b"%d" % number for number in range(400)]
    feed.send(*backlog, partition=0)
    values = read(feed, fetcher, 4)
    feed.send(b"late", partition=1)
    while b"late" not in values:
        feed.run(asyncio.sleep(0.06))  # as if at work on the last batch
        values += read(feed, fetcher, 1)
    assert len(values) < 200
    values += read(feed, fetcher, 401 - len(values))
    assert [value for value in values if value != b"late"] == backlog


def test_reading_goes_on_after_records_that_retention_deleted(reading):
    feed, [first, *_], fetcher = reading
    feed.send(b"a", b"b", b"c", partition=0)
    feed.admin(lambda admin: admin.delete_records({first: RecordsToDelete(2)}))
    assert read(feed, fetcher, 1) == [b"c"]


def test_a_new_assignment_forgets_the_old_one(reading):
    feed, [first, second, _], fetcher = reading
    feed.send(b"a", b"b", b"c", partition=0)
    assert read(feed, fetcher, 1, at_once=1) == [b"a"]
    feed.run(fetcher.assign({second: 0}))
    feed.send(b"x", partition=1)
    assert read(feed, fetcher, 1) == [b"x"]
    feed.run(fetcher.assign({first: 1}))
    assert read(feed, fetcher, 2) == [b"b", b"c"]


def test_a_document_of_an_aborted_transaction_is_not_translated(cluster, feed):
    async def send(name, is_kept):
        async with AIOKafkaProducer(**feed.options, transactional_id=cluster.prefix) as producer:
            await producer.begin_transaction()
            value = json.dumps(document(name, 1)).encode()
            sent = await producer.send_and_wait(cluster.topic("documents"), value, partition=0)
            await (producer.commit_transaction() if is_kept else producer.abort_transaction())
        return submission_of(sent)

    aborted, kept = feed.run(send("aborted", False)), feed.run(send("kept", True))
    assert feed.wait([kept])[0]["status"] == "translated"
    feed.settle()  # which needs the commits to pass the transactions' markers
    assert aborted not in feed.results


def two_brokers(directory):
    """The first is also the controller. The second has no room for a fetch session."""
    controller, ports = f"127.0.0.1:{free_port()}", [free_port(), free_port()]
    shared = {
        "controller.quorum.voters": f"1@{controller}",
        "offsets.topic.replication.factor": "2",
        "broker.heartbeat.interval.ms": "500",
        "broker.session.timeout.ms": "4000",
    }
    first, second = (f"PLAINTEXT://127.0.0.1:{port}" for port in ports)
    own = [
        {"listeners": f"{first},CONTROLLER://{controller}"},
        {
            "listeners": second,
            "node.id": "2",
            "process.roles": "broker",
            "max.incremental.fetch.session.cache.slots": "0",
        },
    ]
    for port, properties in zip(ports, own, strict=True):
        home = directory / str(port)
        same_cluster = ["--cluster-id=cG9udGUtdHdvLW5vZGVzIQ"]
        yield Broker(home, port, prepare_broker(home, port, shared | properties, same_cluster))


def test_kill_9_of_one_of_two_brokers(tmp_path):
    need_java()
    with contextlib.ExitStack() as stack:
        first, second = (stack.enter_context(each) for each in two_brokers(tmp_path))
        cluster = stack.enter_context(Cluster(first.bootstrap, tmp_path)).create_topics().start()
        feed = stack.enter_context(Feed(cluster))
        [topic] = feed.admin(lambda admin: admin.describe_topics([cluster.topic("parse")]))
        assert {partition["leader"] for partition in topic["partitions"]} == {1, 2}
        documents = list(mixed(200, seed=5))
        submissions = feed.send(*documents[:20])
        feed.wait(submissions)
        [parser] = cluster.workers["parse"]
        parser.pause()
        submissions += feed.send(*documents[20:])
        parser.resume()
        wait_for(lambda: len(feed.results) > 20, "work in every stage")
        second.kill()
        assert_promise_kept(feed, documents, submissions)
        assert all(worker.running for worker in cluster.everyone())
