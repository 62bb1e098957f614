"""Kafka is absent, goes away, or refuses what the workers send."""

import pytest

from ponte.kafka.broker import free_port
from tests.harness.documents import MARK, assert_promise_kept, document, marked, mixed
from tests.harness.faulty import Faults
from tests.harness.feed import Feed
from tests.harness.fixtures import need_java
from tests.harness.processes import FAULTY_PONTE, STAGES, Broker, Cluster, get, wait_for

REASSEMBLY_SECONDS = 2


@pytest.fixture(scope="module")
def late(tmp_path_factory):
    """Workers that were started before their broker, with what their probes said meanwhile."""
    need_java()
    directory, port = tmp_path_factory.mktemp("outage"), free_port()
    faults = Faults(directory)
    settings = {"FAULTS": faults.path, "PONTE_REASSEMBLY_TIMEOUT": REASSEMBLY_SECONDS}
    with Cluster(f"127.0.0.1:{port}", directory, PONTE_STALL_TIMEOUT=2, **settings) as cluster:
        workers = [cluster.add(stage, FAULTY_PONTE) for stage in STAGES]
        wait_for(lambda: all(w.events("waiting for Kafka") for w in workers), "the first tries")
        probes = {(get(w.port, "/health")[0], get(w.port, "/ready")[0]) for w in workers}
        with Broker(directory, port) as broker, Feed(cluster.create_topics()) as feed:
            cluster.wait_until_ready()
            yield broker, feed, faults, probes


def test_a_broker_that_is_absent_at_start_up(late):
    _, feed, _, probes = late
    assert probes == {(200, 503)}
    documents = [document("first", 3)]
    assert_promise_kept(feed, documents, feed.send(*documents))


def test_a_broker_restart_with_an_outage_longer_than_the_reassembly_time_out(late):
    broker, feed, faults, _ = late
    cluster = feed.cluster
    [assembler], [parser] = cluster.workers["assemble"], cluster.workers["parse"]
    documents = [marked("open", 40), *mixed(20, seed=2)]
    faults.set("generate", "hang", MARK)
    submissions = feed.send(*documents)
    wait_for(lambda: faults.hung(cluster.workers["generate"]), "work in every stage")
    wait_for(lambda: assembler.metric("ponte_pending_documents"), "an open document")
    broker.stop()
    faults.clear()
    wait_for(lambda: get(parser.port, "/ready")[0] == 503, "readiness to fail")
    age = "ponte_oldest_pending_seconds"
    before = assembler.metric(age)
    wait_for(lambda: assembler.metric(age) > before + 1.5 * REASSEMBLY_SECONDS, "the time-out")
    assert get(parser.port, "/health")[0] == 200
    broker.start()
    wait_for(broker.ready, "the broker")
    assert_promise_kept(feed, documents, submissions)
    assert all(worker.running for worker in cluster.everyone())


def test_a_worker_that_gives_up_during_an_outage_exits_and_loses_nothing(late):
    broker, feed, faults, _ = late
    cluster = feed.cluster
    assert cluster.remove("segment") == 0
    worker = cluster.add("segment", FAULTY_PONTE, PONTE_SEND_TIMEOUT=1, PONTE_SESSION_TIMEOUT=3)
    faults.set("segment", "hang", MARK)
    documents = [marked("unsent")]
    submissions = feed.send(*documents)
    wait_for(lambda: faults.hung([worker]), "the worker to be in mid-batch")
    broker.kill()
    faults.clear()
    assert worker.popen.wait(120) == 1
    assert [event["code"] for event in worker.events() if "code" in event] == ["send_failed"]
    broker.start()
    wait_for(broker.ready, "the broker")
    assert_promise_kept(feed, documents, submissions, cluster.revive)


def test_a_rejected_send_stops_the_worker_without_losing_its_input(new_cluster):
    cluster = new_cluster(PONTE_SEND_TIMEOUT=1).start(["segment", "parse"])
    [parser] = cluster.workers["parse"]
    with Feed(cluster) as feed:
        feed.admin(lambda admin: admin.delete_topics([cluster.topic("lookup")]))
        wait_for(lambda: cluster.topic("lookup") not in feed.topics(), "the topic to go")
        documents = [document(f"rejected-{n}", 2) for n in range(4)]
        submissions = feed.send(*documents)
        assert parser.popen.wait(120) == 1
        assert [event["code"] for event in parser.events() if "code" in event] == ["send_failed"]
        cluster.create_topics().revive()
        cluster.start(["lookup", "generate", "assemble"])
        assert_promise_kept(feed, documents, submissions, cluster.revive)


def test_a_result_too_large_for_its_topic_loses_its_segments_and_then_fails(cluster, feed):
    sent = document("large", 60)
    [whole] = feed.translate(sent)
    with feed.limited("translations", 2500):
        [lean] = feed.translate(sent)
    assert (lean["text"], "segments" in lean) == (whole["text"], False)
    assert lean["notes"] == ["segments left out, as the result would not fit in the topic"]
    with feed.limited("translations", 500):
        [failed] = feed.translate(sent)
        feed.settle()
    assert (failed["status"], failed["error"]["code"]) == ("failed", "too_large")
    assert feed.letters[failed["submission"]][0]["error"] == failed["error"]


def test_a_chunk_too_large_for_its_topic_fails_only_its_document(cluster, feed):
    with feed.limited("lookup", 2000):
        large, small = feed.translate(document("large", 32), {"id": "small", "text": "Bom dia."})
    assert (large["error"]["code"], small["status"]) == ("too_large", "translated")
