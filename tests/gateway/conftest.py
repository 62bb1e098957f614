import pytest

from ponte import Translator
from tests.gateway.serving import serving


@pytest.fixture(scope="session")
def shared_gateway(tmp_path_factory):
    directory = tmp_path_factory.mktemp("gateway")
    with serving(directory, "--memory", directory / "office.ponte") as running:
        yield running


@pytest.fixture
def gateway(shared_gateway):
    """With no keys, and an empty memory."""
    yield shared_gateway
    shared_gateway.empty_memory()


@pytest.fixture(scope="session")
def guarded(tmp_path_factory):
    """With keys, tight limits and a temporary memory."""
    options = ("--max-bytes", 300_000, "--max-queue", 2)
    keys = "reader-secret, writer-secret:write"
    with serving(tmp_path_factory.mktemp("guarded"), *options, PONTE_API_KEYS=keys) as running:
        yield running


@pytest.fixture(scope="session")
def embedded():
    return Translator()


@pytest.fixture(autouse=True)
def no_proxy(monkeypatch):
    monkeypatch.setenv("no_proxy", "127.0.0.1,localhost")
