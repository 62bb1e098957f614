"""What Kafka costs: memory, CPU and latency of five workers on a local broker.

    python bench/cluster.py SENTENCES [--json]

SENTENCES has a Portuguese sentence on each line, before any tab. The sentence cache is off.
`--json` prints what `measure` returns.
"""

import argparse
import asyncio
import gc
import json
import os
import random
import statistics
import sys
import tempfile
import time
from collections.abc import Iterator
from itertools import count, cycle, islice
from pathlib import Path
from typing import Any
from unittest import mock

sys.path.insert(0, str(Path(__file__).resolve().parents[1]))

from ponte import Translator, wire
from ponte.kafka.connection import Connection
from ponte.kafka.memory_topic import publish_changes
from ponte.memory import example
from tests.harness.feed import Feed, submission_of
from tests.harness.processes import STAGES, Broker, Cluster

NO_CACHE = {"PONTE_SENTENCE_CACHE": "0"}
LOAD_SECONDS = 20
ROUNDS = 7


def measure(sentences: list[str], size: int = 300) -> dict[str, Any]:
    """`size` scales the number of documents timed. Times are in milliseconds."""
    with (
        tempfile.TemporaryDirectory(prefix="ponte-bench-") as scratch,
        Broker(Path(scratch)) as broker,
        Cluster(broker.bootstrap, Path(scratch), 12, **NO_CACHE) as cluster,
        Feed(cluster.create_topics().start(), keep=summary) as feed,
    ):
        figures = cpu(cluster, feed, list(islice(documents(sentences, 10), len(sentences) // 10)))
        figures |= latency(feed, documents(sentences, 1), size)
        figures |= {"new_example_used_ms": teaching(cluster, feed)}
        peaks = {stage: cluster.workers[stage][0].peak_memory() / 1e6 for stage in STAGES}
        assert all(copy[0] == "translated" for copies in feed.results.values() for copy in copies)
    return figures | {"memory_mb": peaks, "memory_per_worker_mb": max(peaks.values())}


def summary(result: dict[str, Any]) -> tuple[str, float, str]:
    return result["status"], result["received"], result.get("text", "")[:40]


def documents(sentences: list[str], length: int) -> Iterator[dict[str, str]]:
    source = cycle(sentences)
    for number in count():
        yield {"id": f"{length}-{number}", "text": "\n\n".join(islice(source, length))}


def cpu(cluster: Cluster, feed: Feed, batch: list[dict[str, str]]) -> dict[str, Any]:
    """The two sides take turns, so that a slow spell of the machine falls on both.

    The first round, in which both load what they need, is not counted.
    """

    def used() -> list[float]:
        return [worker.metric("process_cpu_seconds_total") for worker in cluster.everyone()]

    translator, rounds = uncached_translator(), []
    for _ in range(1 + ROUNDS):
        before = used()
        feed.wait(feed.send(*batch), 900)
        by_stage = [after - start for start, after in zip(before, used(), strict=True)]
        rounds.append([*by_stage, embedded_seconds(translator, batch)])
    *by_stage, alone = (sum(column) / ROUNDS for column in zip(*rounds[1:], strict=True))
    workers = sum(by_stage)
    words = sum(len(document["text"].split()) for document in batch)
    return {
        "cpu_over_embedded": workers / alone,
        "words_per_cpu_second": words / workers,
        "embedded_words_per_cpu_second": words / alone,
        "cpu_share": {stage: x / workers for stage, x in zip(STAGES, by_stage, strict=True)},
    }


def uncached_translator() -> Translator:
    with mock.patch.dict(os.environ, NO_CACHE):
        return Translator()


def embedded_seconds(translator: Translator, batch: list[dict[str, str]]) -> float:
    # As in `ponte translate`, the collector costs next to nothing.
    gc.disable()
    start = time.thread_time()
    for document in batch:
        translator.translate_document(wire.document_from(document, ""))
    seconds = time.thread_time() - start
    gc.enable()
    return seconds


def latency(feed: Feed, source: Iterator[dict[str, str]], size: int) -> dict[str, float]:
    idle = [delay for _ in range(size // 2) for delay in delays(feed, source, [0.02])]
    start = time.time()
    results = feed.wait(feed.send(*islice(source, 10 * size)), 900)
    highest = len(results) / (max(received for _, received, _ in results) - start)
    rng = random.Random(1)
    gaps = [rng.expovariate(highest / 2) for _ in range(int(LOAD_SECONDS * highest / 2))]
    loaded = delays(feed, source, gaps)
    return {
        "idle_p50_ms": statistics.median(idle),
        "highest_documents_per_second": highest,
        "loaded_p50_ms": statistics.median(loaded),
        "loaded_p99_ms": statistics.quantiles(loaded, n=100)[98],
    }


def delays(feed: Feed, source: Iterator[dict[str, str]], gaps: list[float]) -> list[float]:
    """An open loop: each delay counts from when the document was due, however late it was sent."""

    async def send() -> dict[str, float]:
        due, sent = time.time(), []
        for gap in gaps:
            due += gap
            await asyncio.sleep(due - time.time())
            sent.append((await feed.queue(next(source)), due))
        return {submission_of(await record): at for record, at in sent}

    due = feed.run(send(), 900)
    results = feed.wait(list(due), 900)
    return [
        1000 * (received - at) for (_, received, _), at in zip(results, due.values(), strict=True)
    ]


def teaching(cluster: Cluster, feed: Feed) -> float:
    """The longest of ten waits, from publishing an example to a result that uses it."""
    connection, waits = Connection(cluster.bootstrap, cluster.prefix), []
    for number in range(10):
        entry = example(f"O navio {number} chegou.", f"第{number}號船已抵達。")
        start = time.time()
        feed.run(publish_changes(connection, [(entry.id, entry)]))
        while True:
            [(_, received, text)] = feed.translate({"id": entry.id, "text": entry.source})
            if text == entry.target or received - start > 30:
                break
        waits.append(1000 * (received - start))
    return max(waits)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("sentences", type=Path)
    parser.add_argument("--size", type=int, default=300)
    parser.add_argument("--json", action="store_true")
    options = parser.parse_args()
    lines = options.sentences.read_text("utf-8-sig").splitlines()
    figures = measure(
        [text for line in lines if (text := line.split("\t")[0].strip())], options.size
    )
    if options.json:
        print(json.dumps(figures))
        return
    for name, value in figures.items():
        parts = value.items() if isinstance(value, dict) else [("", value)]
        print(f"{name:32}", ", ".join(f"{part} {x:.2f}".strip() for part, x in parts))


if __name__ == "__main__":
    main()
