"""A healthy cluster, as a plain Kafka client and the command line see it."""

import base64
import contextlib
import json
from pathlib import Path

import pytest

from ponte.kafka.connection import Connection
from ponte.kafka.memory_topic import publish_changes
from ponte.memory import example
from tests.harness.documents import assert_promise_kept, document, mixed
from tests.harness.processes import STAGES, wait_for

TRACE = "0af7651916cd43dd8448eb211c80319c"


def test_short_and_long_documents_match_the_embedded_pipeline_with_two_parsers(cluster, feed):
    first, second = cluster.workers["parse"][0], cluster.add("parse")
    try:
        wait_for(second.ready, "the second parser")
        wait_for(lambda: cluster.shared_out("parse"), "the parsers to share the partitions")
        before = first.metric("ponte_segments_total")
        documents = [document("one", 1), document("long", 500)]
        assert assert_promise_kept(feed, documents, feed.send(*documents)) == 0
        shares = (
            first.metric("ponte_segments_total") - before,
            second.metric("ponte_segments_total"),
        )
        assert sum(shares) == 501
        assert min(shares) > 0
    finally:
        assert cluster.remove("parse") == 0


def test_mixed_documents_match_the_embedded_pipeline(feed):
    documents = list(mixed(40, seed=1))
    assert assert_promise_kept(feed, documents, feed.send(*documents)) == 0


def test_the_same_id_sent_again_with_new_text_never_mixes_versions(feed):
    documents = [document("same", 40, seed) for seed in range(4)]
    submissions = feed.send(*documents)
    assert len(set(submissions)) == 4
    assert_promise_kept(feed, documents, submissions)


@pytest.mark.parametrize(
    ("record", "id", "code"),
    [
        (b"O prazo termina hoje.", None, "bad_json"),
        (b"\xff\xfe{", None, "bad_json"),
        (b"", None, "bad_json"),
        (b"[1]", None, "bad_json"),
        ({"text": "Bom dia."}, None, "missing_id"),
        ({"id": "b1"}, "b1", "missing_text"),
        ({"id": 7, "text": "Bom dia."}, "7", "bad_field"),
        ({"id": "b2", "text": 7}, "b2", "bad_field"),
        ({"id": "b3", "text": "Bom dia.", "format": "papyrus"}, "b3", "unknown_format"),
        ({"id": "b4", "text": "Bom dia.", "target": "fr"}, "b4", "unknown_target"),
        ({"id": "b5", "data": "not base64!"}, "b5", "bad_field"),
        ({"id": "b6", "text": "Bom dia.", "version": 2}, "b6", "unknown_version"),
        ({"id": "b7", "text": "a" * (8 * 1024 * 1024 + 1)}, "b7", "too_large"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_a_bad_record_is_a_dead_letter_and_blocks_nothing(feed, record, id, code):
    bad, good = feed.send(record, document("after", 1), partition=0)
    assert feed.wait([good])[0]["status"] == "translated"
    [letter] = wait_for(lambda: feed.letters.get(bad), "the dead letter")
    assert (letter["id"], letter["stage"], letter["error"]["code"]) == (id, "segment", code)
    if isinstance(record, dict):
        assert json.loads(letter["record"]) == record
    elif "record" in letter:
        assert letter["record"].encode() == record
    else:
        assert base64.b64decode(letter["record_base64"]) == record
    if id is None:
        feed.settle()
        assert bad not in feed.results
    else:
        [result] = feed.wait([bad])
        assert (result["id"], result["status"], result["error"]) == (id, "failed", letter["error"])


def test_a_stray_record_on_a_private_topic_is_a_dead_letter(cluster, feed):
    for topic in ("lookup", "assemble"):
        [place] = feed.send(b"hello", topic=topic)
        name = f"{cluster.topic(topic)}:{place.replace('-', ':')}"
        [letter] = wait_for(lambda name=name: feed.letters.get(name), "the dead letter")
        assert (letter["error"]["code"], letter["record"]) == ("stray_record", "hello")


def test_a_result_is_keyed_by_id_and_returns_metadata_untouched(feed):
    metadata = {"nested": [1, None, "澳門"]}
    [result] = feed.translate(document("chave-é", 2) | {"metadata": metadata, "segments": False})
    assert result["key"].decode() == "chave-é"
    assert result["metadata"] == metadata
    assert "segments" not in result


def test_a_traceparent_reaches_every_log_and_the_result(cluster, feed):
    header = f"00-{TRACE}-b7ad6b7169203331-01".encode()
    [result] = feed.wait(feed.send(document("traced", 1), headers=[("traceparent", header)]))
    assert result["headers"]["traceparent"] == header
    for stage in STAGES:
        events = [e for e in cluster.workers[stage][0].events() if e.get("trace_id") == TRACE]
        assert {event["id"] for event in events} == {"traced"}, stage


def test_a_worker_listens_only_on_its_metrics_port_on_loopback(cluster):
    for worker in cluster.everyone():
        process = Path("/proc", str(worker.popen.pid))
        own = set()
        for descriptor in (process / "fd").iterdir():
            with contextlib.suppress(FileNotFoundError):
                own.add(str(descriptor.readlink()))
        tables = (path.read_text().splitlines()[1:] for path in (process / "net").glob("tcp*"))
        rows = [line.split() for table in tables for line in table]
        listening = [row[1] for row in rows if row[3] == "0A" and f"socket:[{row[9]}]" in own]
        assert listening == [f"0100007F:{worker.port:04X}"]


def test_every_log_line_is_json(cluster, feed):
    feed.translate(document("logged", 1))
    for worker in cluster.everyone():
        for line in worker.log.read_text().split("\n")[:-1]:
            assert {"event", "level", "service", "timestamp"} <= json.loads(line).keys()


def test_language_workers_follow_the_memory_topic_and_skip_a_bad_record(cluster, feed):
    connection = Connection(cluster.bootstrap, cluster.prefix)
    entry = example("O navio chegou a Zanzibar.", "船已抵達桑給巴爾。")
    sent = {"id": "remembered", "text": entry.source}

    def versions():
        workers = [worker for stage in STAGES[1:4] for worker in cluster.workers[stage]]
        samples = [sample for worker in workers for sample in worker.samples()]
        return {sample.labels["memory"] for sample in samples if sample.name == "ponte_worker_info"}

    feed.send(b"not an entry", topic="memory", key=b"bad")
    feed.run(publish_changes(connection, [(entry.id, entry)]))
    try:
        [version] = wait_for(lambda: "" not in (now := versions()) and now, "the change")
        [result] = feed.translate(sent)
        assert (result["text"], result["memories"]) == (entry.target, [version])
        wait_for(cluster.add("generate").ready, "a new worker")
        assert versions() == {version}
        assert cluster.remove("generate") == 0
    finally:
        feed.run(publish_changes(connection, [(entry.id, None)]))
        wait_for(lambda: versions() == {""}, "the deletion")
    assert feed.translate(sent)[0]["segments"][0]["origin"] != "memory"
