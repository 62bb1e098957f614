"""The commands that run Ponte on Kafka, as a user runs them."""

import contextlib
import json
import os
import shutil
import signal
import socket
from pathlib import Path
from urllib.parse import urlencode

import pytest

from ponte import Translator
from ponte.errors import PonteError
from ponte.kafka.broker import check_port, free_port
from tests.harness.documents import document
from tests.harness.fixtures import need_java
from tests.harness.processes import PONTE, Process, get, ponte, wait_for

TEXT = "O prazo termina hoje.\n"


def assert_one_line(done, cause):
    assert done.returncode != 0
    assert (done.stdout, done.stderr.count("\n")) == ("", 1), done.stderr
    assert cause in done.stderr


def test_translate_through_kafka_writes_the_same_files_as_embedded(cluster, tmp_path):
    samples = shutil.copytree(Path(__file__).parents[2] / "samples", tmp_path / "in")
    (samples / "long.txt").write_text(document("long", 40)["text"])
    (samples / "old.txt").write_bytes("A acção é válida.\r\n".encode("cp1252"))
    (tmp_path / "terms.tsv").write_text("prazo\t限期\n")
    arguments = ["translate", samples, "--to", "zh", "--glossary", tmp_path / "terms.tsv"]
    assert cluster.ponte(*arguments, "-o", tmp_path / "kafka").returncode == 0
    assert ponte(*arguments, "-o", tmp_path / "embedded").returncode == 0
    kafka, embedded = (
        {path.name: path.read_bytes() for path in (tmp_path / name).glob("[!.]*")}
        for name in ("kafka", "embedded")
    )
    assert {Path(name).suffix for name in kafka} >= {".txt", ".md", ".html", ".docx", ".xlf"}
    assert kafka == embedded


def test_creating_the_topics_again_changes_nothing(cluster, feed):
    done = cluster.ponte("topics", "create", "--partitions", 5)
    assert done.returncode == 0
    assert {line.split()[1] for line in done.stdout.splitlines()} == {"exists"}
    assert len(feed.partitions("documents")) == 3
    assert feed.settings("memory")["cleanup.policy"] == "compact"


def test_mistakes_with_a_running_broker_get_one_line(cluster):
    elsewhere = {"PONTE_TOPIC_PREFIX": f"{cluster.prefix}-none"}
    assert_one_line(cluster.ponte("translate", input=TEXT, **elsewhere), "ponte topics create")
    assert_one_line(cluster.ponte("dead-letters", "list", **elsewhere), "ponte topics create")
    assert_one_line(
        cluster.ponte("topics", "create", "--replication", 99, **elsewhere), "--replication"
    )


def test_translate_gives_up_on_a_cluster_with_no_workers(new_cluster):
    done = new_cluster().ponte("translate", input=TEXT, PONTE_RESULT_TIMEOUT=0.5)
    assert_one_line(done, "all five stages")


@pytest.mark.parametrize("command", ["translate", "topics create --wait 0", "dead-letters list"])
def test_an_absent_broker_gets_one_line(command):
    done = ponte(*command.split(), "--bootstrap", f"127.0.0.1:{free_port()}", input=TEXT)
    assert_one_line(done, "cannot reach Kafka")


@pytest.mark.parametrize(
    ("settings", "cause"),
    [
        ({"PONTE_BOOTSTRAP": "localhost"}, "HOST:PORT"),
        ({"PONTE_TOPIC_PREFIX": "a b"}, "PONTE_TOPIC_PREFIX"),
        ({"PONTE_BATCH_SIZE": "many"}, "PONTE_BATCH_SIZE"),
        ({"PONTE_LOG_LEVEL": "loud"}, "PONTE_LOG_LEVEL"),
    ],
)
def test_a_worker_with_a_bad_setting_gets_one_line(settings, cause):
    settings = {"PONTE_BOOTSTRAP": f"127.0.0.1:{free_port()}"} | settings
    assert_one_line(ponte("worker", "parse", **settings), cause)


def test_a_port_in_use_gets_one_line(tmp_path):
    with socket.create_server(("127.0.0.1", 0)) as taken:
        port = taken.getsockname()[1]
        assert_one_line(ponte("broker", "--port", port, "--dir", tmp_path), "change --port")
        worker = ["worker", "parse", "--bootstrap", f"127.0.0.1:{free_port()}"]
        assert_one_line(ponte(*worker, "--metrics-port", port), "change --metrics-port")


def test_the_broker_says_what_to_install(tmp_path):
    command = ["broker", "--port", free_port(), "--dir", tmp_path]
    assert_one_line(ponte(*command, PATH=tmp_path), "install default-jre-headless")
    (tmp_path / "java").touch(0o755)
    assert_one_line(ponte(*command, PATH=tmp_path, XDG_CACHE_HOME=tmp_path), "install maven")


def test_up_serves_restarts_a_dead_worker_and_stops_everything_on_ctrl_c(tmp_path):
    need_java()
    port, broker = free_port(), free_port()
    command = [*PONTE, "up", "--port", port, "--broker-port", broker, "--dir", tmp_path / "up"]
    settings = {
        "PONTE_METRICS_PORT": free_range(5),
        "PONTE_SESSION_TIMEOUT": 3,
        "PONTE_PARTITIONS": 2,
    }
    up = Process(command, tmp_path / "up.log", settings)

    def children():
        lists = Path(f"/proc/{up.popen.pid}/task").glob("*/children")
        return [Path("/proc", pid) for each in lists for pid in each.read_text().split()]

    try:
        wait_for(lambda: "Ready" in up.log.read_text() or not up.running, "it to be ready", 600)
        assert up.running, up.log.read_text()
        [parser] = [each for each in children() if b"\0parse\0" in (each / "cmdline").read_bytes()]
        os.kill(int(parser.name), signal.SIGKILL)
        status, body = get(
            port, "/translate", urlencode({"q": TEXT, "source": "pt", "target": "zt"}).encode()
        )
        assert (status, json.loads(body)) == (200, {"translatedText": Translator().translate(TEXT)})
        started = children()
        assert len(started) == 7
    finally:
        up.popen.send_signal(signal.SIGINT)
        status = up.popen.wait(120)
    assert status == 0
    assert not any(each.exists() for each in started)


def free_range(count):
    """The first of some free ports in a row, below those that the system hands out."""
    for first in range(20_000, 30_000, count):
        with contextlib.suppress(PonteError):
            for port in range(first, first + count):
                check_port(port, "")
            return first
    raise AssertionError("no free ports")
