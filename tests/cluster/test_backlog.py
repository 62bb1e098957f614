"""More work than the workers can do soon."""

from tests.harness.documents import assert_promise_kept, document
from tests.harness.feed import Feed
from tests.harness.processes import wait_for

MEGABYTE = 1024 * 1024
RESIDENT = "process_resident_memory_bytes"


def test_one_8_mb_document_does_not_hold_up_short_ones(new_cluster):
    cluster = new_cluster(PONTE_SESSION_TIMEOUT=30).start()
    [parser] = cluster.workers["parse"]
    text = document("huge", 90_000)["text"].encode()[: 8 * MEGABYTE - 100_000]
    with Feed(cluster) as feed:
        [huge] = feed.send({"id": "huge", "text": text.decode(errors="ignore")})
        wait_for(lambda: sum(feed.ends("parse-bulk").values()) > 2500, "its chunks to queue")
        wait_for(lambda: parser.metric("ponte_segments_total"), "work on it to begin")
        # The gauge is refreshed on a timer, which the short documents may outrun.
        wait_for(lambda: parser.metric("ponte_consumer_lag_records") > 2000, "its lag to show")
        before = parser.metric("ponte_segments_total")
        results = feed.translate(*(document(f"short-{n}", 2) for n in range(6)))
        assert {result["status"] for result in results} == {"translated"}
        assert huge not in feed.results
        # Counted in work, not time: the short ones waited for under a tenth of the long one.
        assert parser.metric("ponte_segments_total") - before < 9000
        assert parser.metric("ponte_consumer_lag_records") > 2000


def test_a_large_backlog_stays_in_kafka_and_not_in_memory(new_cluster):
    """Metadata of 128 MB in all passes through the segmenter and waits in the assembler."""
    cluster = new_cluster(PONTE_SESSION_TIMEOUT=30).start(["segment", "assemble"])
    workers = [segmenter, assembler] = cluster.everyone()
    before = [worker.metric(RESIDENT) for worker in workers]
    documents = [document(f"b{n}", 1) | {"metadata": "x" * (MEGABYTE // 2)} for n in range(256)]
    with Feed(cluster) as feed:
        segmenter.pause()
        submissions = feed.send(*documents)
        segmenter.resume()
        wait_for(lambda: assembler.metric("ponte_pending_documents") == 256, "all to be open")
        for worker, start in zip(workers, before, strict=True):
            assert worker.peak_memory() - start < 64 * MEGABYTE, worker.log.name
        cluster.start(["parse", "lookup", "generate"])
        assert_promise_kept(feed, documents, submissions)
