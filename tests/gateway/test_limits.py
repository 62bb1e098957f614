import os
import signal
import sys
import urllib.error
import urllib.request
from pathlib import Path

import pytest

from tests.gateway.serving import code_of, long_text, serving
from tests.harness.processes import ponte, wait_for

KEY = {"X-API-Key": "reader-secret"}
on_linux = pytest.mark.skipif(sys.platform != "linux", reason="finds processes in /proc")


def lanes_of(gateway):
    """The gateway's translating processes, oldest first."""
    pid = gateway.popen.pid
    children = Path(f"/proc/{pid}/task/{pid}/children").read_text().split()
    return [int(c) for c in children if "spawn_main" in Path(f"/proc/{c}/cmdline").read_text()]


def test_too_large_however_it_is_sent(guarded):
    def post(path, **request):
        return guarded.http.post(path, headers=KEY | request.pop("headers", {}), **request)

    too_large = (413, "too_large")
    assert code_of(post("/v1/translate", json={"text": "é" * 150_001})) == too_large
    assert code_of(post("/v1/documents", json={"text": "a" * 600_000})) == too_large
    assert code_of(post("/v1/files", files={"file": ("a.txt", b"a" * 300_001)})) == too_large
    unmeasured = {
        "content": iter([b" " * 100_000] * 6),
        "headers": {"Content-Type": "application/json"},
    }
    assert code_of(post("/v1/translate", **unmeasured)) == too_large
    texts = {"q": ["a" * 200_000] * 2, "source": "pt", "target": "zh"}
    assert post("/translate", json=texts).status_code == 413


def test_a_client_that_sends_everything_first_still_sees_the_refusal(guarded):
    with pytest.raises(urllib.error.HTTPError) as refusal:
        urllib.request.urlopen(guarded.url + "/translate", b"q=" + b"a" * 20_000_000)
    assert refusal.value.code == 413


@on_linux
def test_long_documents_fill_only_their_own_queue_and_outlast_a_kill(tmp_path, embedded):
    text = long_text()
    with serving(tmp_path, "--max-queue", 2, TMPDIR=tmp_path) as gateway:
        tickets = [gateway.submit(text=text)]
        wait_for(lambda: len(lanes_of(gateway)) == 2, "the process for long work")
        processes = lanes_of(gateway)
        # Held still, so that the documents take as long as this test needs.
        os.kill(processes[1], signal.SIGSTOP)
        tickets.append(gateway.submit(text=text))
        refused = gateway.http.post("/v1/documents", json={"text": text})
        assert code_of(refused) == (429, "busy")
        assert refused.headers["retry-after"]
        assert gateway.metric("ponte_http_queued_requests", lane="long") == 2
        assert gateway.http.get("/health").json() == {"status": "ok"}
        assert gateway.translate("Bom dia.")["text"] == embedded.translate("Bom dia.")
        assert gateway.http.get(f"/v1/documents/{tickets[0]}").status_code == 202
        assert code_of(gateway.http.get(f"/v1/documents/{tickets[0]}/file")) == (409, "pending")

        os.kill(processes[1], signal.SIGKILL)
        assert [gateway.result(ticket)["text"] for ticket in tickets] == [
            embedded.translate(text)
        ] * 2
        assert gateway.metric("ponte_http_queued_requests", lane="long") == 0

        processes = lanes_of(gateway)
        assert list(tmp_path.glob("ponte-*"))
        assert gateway.stop() == 0
        assert not list(tmp_path.glob("ponte-*"))
        assert "Traceback" not in gateway.log.read_text()
        wait_for(
            lambda: not any(Path(f"/proc/{p}/cwd").exists() for p in processes), "the lanes", 20
        )


def test_a_long_document_takes_turns_with_a_longer_one(gateway):
    longer, long = gateway.submit(text=long_text(3000)), gateway.submit(text=long_text())
    assert gateway.result(long)["status"] == "translated"
    assert 0 < gateway.http.get(f"/v1/documents/{longer}").json()["progress"] < 1


def test_a_port_in_use_or_a_bad_memory_stops_the_start(gateway, tmp_path):
    (tmp_path / "notes.txt").write_text("These are not a memory.\n" * 20)
    for options, cause in [
        (("--port", gateway.port), "--port"),
        (("--port", 0, "--memory", tmp_path / "notes.txt"), "notes.txt"),
    ]:
        done = ponte("serve", *options)
        [line] = done.stderr.splitlines()
        assert done.returncode == 1
        assert cause in line
