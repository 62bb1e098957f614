"""Fixtures for any test that needs Kafka.

`bootstrap`    the address of the one broker of the test run, or PONTE_BOOTSTRAP
`cluster`      five running stages, shared by all tests: leave them running and the memory empty
`feed`         a plain client of `cluster`
`new_cluster`  makes a cluster with its own topics and no worker yet, and ends it after the test
"""

import contextlib
import os
import shutil

import pytest

__all__ = ["bootstrap", "broker", "cluster", "feed", "new_cluster", "quick"]


def need(present, reason):
    """A missing tool skips the test, except in CI."""
    if not present:
        (pytest.fail if os.environ.get("CI") else pytest.skip)(reason)


def need_java():
    need(shutil.which("java") and shutil.which("mvn"), "Kafka needs Java and Maven")


@pytest.fixture(scope="session")
def broker(tmp_path_factory):
    """A test that stops it must start it again."""
    from tests.harness.processes import Broker

    need_java()
    with Broker(tmp_path_factory.mktemp("broker")) as process:
        yield process


@pytest.fixture(scope="session")
def bootstrap(request):
    return os.environ.get("PONTE_BOOTSTRAP") or request.getfixturevalue("broker").bootstrap


@pytest.fixture(scope="session")
def quick():
    """Notice a dead worker soon. Other people's brokers allow no less than 6 s."""
    return {"PONTE_SESSION_TIMEOUT": 6 if os.environ.get("PONTE_BOOTSTRAP") else 2}


@pytest.fixture(scope="session")
def cluster(bootstrap, tmp_path_factory):
    from tests.harness.processes import Cluster

    with Cluster(bootstrap, tmp_path_factory.mktemp("cluster")) as running:
        yield running.create_topics().start()


@pytest.fixture(scope="session")
def feed(cluster):
    from tests.harness.feed import Feed

    with Feed(cluster) as client:
        yield client


@pytest.fixture
def new_cluster(bootstrap, quick, tmp_path):
    from tests.harness.processes import Cluster

    with contextlib.ExitStack() as stack:

        def make(**settings):
            made = Cluster(bootstrap, tmp_path, **quick | settings)
            return stack.enter_context(made).create_topics()

        yield make
