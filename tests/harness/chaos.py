"""Rounds of documents, with one random fault in each."""

import asyncio
import contextlib
import random
import sys
import time

from tests.harness.documents import audit, mixed
from tests.harness.feed import Feed
from tests.harness.processes import STAGES, Cluster, wait_for

SESSION_SECONDS = 3
WORKER_FAULTS = ("kill", "kill", "kill", "pause", "pause", "terminate", "scale")
BROKER_FAULTS = ("kill broker", "stop broker")


def run_chaos(broker, directory, count, faults, seed, kinds=WORKER_FAULTS + BROKER_FAULTS):
    """The counts of lost, wrong, falsely failed and repeated."""
    rng = random.Random(seed)
    documents, submissions = list(mixed(count, seed)), []
    settings = {"PONTE_SESSION_TIMEOUT": SESSION_SECONDS, "PONTE_REASSEMBLY_TIMEOUT": 5}
    with (
        Cluster(broker.bootstrap, directory, 6, **settings) as cluster,
        Feed(cluster.create_topics().start()) as feed,
    ):
        plan = zip(range(faults), _shuffled(kinds, rng), _shuffled(STAGES, rng), strict=False)
        for number, fault, stage in plan:
            batch = documents[number * count // faults : (number + 1) * count // faults]
            watch = _Watch(cluster.workers[stage])
            sending = asyncio.run_coroutine_threadsafe(feed.send_all(batch), feed.loop)
            worker = watch.busy_worker(rng.randint(1, max(1, len(batch) // 2)), cluster.revive)
            _strike(fault, stage, worker, cluster, broker)
            print(f"{number + 1:3}. {fault}, with {worker.log.stem} at work", file=sys.stderr)
            # Recovery from this fault runs on into the next round.
            with contextlib.suppress(TimeoutError):
                feed.wait(submissions, 600, cluster.revive)
            submissions += sending.result(600)
        with contextlib.suppress(TimeoutError):
            feed.wait(submissions, 600, cluster.revive)
            feed.settle(cluster.revive)
    return audit(documents, submissions, feed.results)


def _shuffled(choices, rng):
    """Each comes up before any comes up again."""
    while True:
        yield from rng.sample(choices, len(choices))


class _Watch:
    """A worker logs a document while it handles it, before it sends the outputs and commits."""

    def __init__(self, workers):
        self._read = {worker: worker.log.stat().st_size for worker in workers}

    def busy_worker(self, documents, meanwhile):
        """The one that has just logged a document, once they have logged this many."""
        deadline = time.monotonic() + 600
        while time.monotonic() < deadline:
            for worker, start in self._read.items():
                with worker.log.open("rb") as log:
                    log.seek(start)
                    documents -= log.read().count(b'"submission"')
                    self._read[worker] = log.tell()
                if documents <= 0:
                    return worker
            meanwhile()
            time.sleep(0.002)
        raise TimeoutError("the stage did no work")


def _strike(fault, stage, worker, cluster, broker):
    if fault == "kill":
        worker.kill()
    elif fault == "terminate":
        worker.stop()
    elif fault == "pause":
        worker.pause()
        if len(cluster.workers[stage]) == 1:
            cluster.add(stage)
        time.sleep(2 * SESSION_SECONDS)
        worker.resume()
    elif fault == "scale":
        if len(cluster.workers[stage]) > 1:
            cluster.remove(stage, worker)
        else:
            cluster.add(stage)
    else:
        broker.kill() if fault == "kill broker" else broker.stop()
        broker.start()
        wait_for(broker.ready, "the broker", 600)
    cluster.revive()
