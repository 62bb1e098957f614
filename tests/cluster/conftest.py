import contextlib
from types import SimpleNamespace

import pytest

from tests.harness.faulty import Faults
from tests.harness.feed import Feed
from tests.harness.processes import FAULTY_PONTE, STAGES, Cluster


@pytest.fixture(scope="module")
def faulty_cluster(bootstrap, quick, tmp_path_factory):
    directory = tmp_path_factory.mktemp("faulty")
    faults = Faults(directory)
    settings = quick | {"FAULTS": faults.path, "PONTE_REASSEMBLY_TIMEOUT": 2}
    with Cluster(bootstrap, directory, **settings) as cluster:
        cluster.create_topics().start(command=FAULTY_PONTE)
        with Feed(cluster) as feed:
            yield SimpleNamespace(cluster=cluster, feed=feed, faults=faults)


@pytest.fixture
def rig(faulty_cluster):
    """A module's `cluster`, `feed` and `faults`, put back to one healthy worker for each stage.

    Its reassembly time-out is shorter than most faults, so each test also shows that waiting alone
    fails no document.
    """
    cluster = faulty_cluster.cluster
    cluster.wait_until_ready()
    yield faulty_cluster
    faulty_cluster.faults.clear()
    for stage in STAGES:
        while len(cluster.workers[stage]) > 1:
            cluster.remove(stage)
        with contextlib.suppress(IndexError):
            cluster.workers[stage][0].resume()
        if not cluster.workers[stage]:
            cluster.add(stage)
    cluster.revive()
