"""Keep a cluster under a steady load, and show each worker's memory over time.

    python bench/soak.py [--minutes 20] [--rate 5]

Exits with 1 if a document is lost, or a worker grows by over 5% in the second half.
"""

import argparse
import sys
import tempfile
import time
from pathlib import Path

sys.path.insert(0, str(Path(__file__).resolve().parents[1]))

from tests.harness.documents import mixed
from tests.harness.feed import Feed
from tests.harness.processes import STAGES, Broker, Cluster

SAMPLES = 10
MOST_GROWTH = 0.05


def soak(cluster: Cluster, feed: Feed, seconds: float, rate: float) -> list[list[float]]:
    """Megabytes resident in each worker, at even steps."""
    total = int(seconds * rate)
    submissions, rows = [], []
    start = time.monotonic()
    print("minute", *(f"{stage:>9}" for stage in STAGES), "documents")
    for number, document in enumerate(mixed(total, seed=1), 1):
        time.sleep(max(0, start + number / rate - time.monotonic()))
        submissions += feed.send(document)
        if number * SAMPLES // total > len(rows):
            rows.append(
                [w.metric("process_resident_memory_bytes") / 1e6 for w in cluster.everyone()]
            )
            minute, sizes = (time.monotonic() - start) / 60, (f"{mb:9.1f}" for mb in rows[-1])
            print(f"{minute:6.1f}", *sizes, f"{len(feed.results):9}", flush=True)
    feed.wait(submissions, 600)
    return rows


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("--minutes", type=float, default=20)
    parser.add_argument("--rate", type=float, default=5, help="documents a second")
    options = parser.parse_args()
    with (
        tempfile.TemporaryDirectory(prefix="ponte-soak-") as scratch,
        Broker(Path(scratch)) as broker,
        Cluster(broker.bootstrap, Path(scratch)) as cluster,
        Feed(cluster.create_topics().start(), keep=lambda result: None) as feed,
    ):
        rows = soak(cluster, feed, options.minutes * 60, options.rate)
    growth = [last / half - 1 for half, last in zip(rows[SAMPLES // 2 - 1], rows[-1], strict=True)]
    print("growth", *(f"{each:9.1%}" for each in growth), "in the second half")
    return int(max(growth) > MOST_GROWTH)


if __name__ == "__main__":
    sys.exit(main())
