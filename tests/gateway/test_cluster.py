"""Two gateways in front of real workers and a real broker."""

import os

import httpx
import pytest

from tests.gateway.serving import Gateway, code_of, long_text
from tests.harness.processes import wait_for

SOURCE, TARGET = "O gato comeu o peixe.", "貓把魚吃了。"


@pytest.fixture(scope="module")
def replicas(cluster, tmp_path_factory):
    directory = tmp_path_factory.mktemp("replicas")
    settings = cluster.settings | {"TMPDIR": directory}
    gateways = [Gateway(directory, **settings) for _ in range(2)]
    try:
        yield [gateway.wait_until_ready() for gateway in gateways]
    finally:
        for gateway in gateways:
            gateway.stop()


def test_translating_through_kafka(replicas, embedded):
    gateway, texts = replicas[0], [SOURCE, "Bom dia."]
    assert gateway.translate(SOURCE)["text"] == embedded.translate(SOURCE)
    answer = gateway.http.post("/translate", json={"q": texts, "source": "pt", "target": "zt"})
    assert answer.json()["translatedText"] == [embedded.translate(text) for text in texts]
    corrupt = {"data": "AAAA", "format": "docx"}
    refused = gateway.http.post("/v1/translate", json=corrupt)
    assert refused.status_code == 400
    assert refused.json()["error"] == gateway.result(gateway.submit(**corrupt))["error"]


def test_a_result_is_read_from_any_replica_and_after_a_kill(replicas, cluster, embedded):
    first, second = replicas
    [assembler] = cluster.workers["assemble"]
    texts, id = [long_text(40), SOURCE], 'same "submission":"id"'
    assembler.pause()
    try:
        tickets = [first.submit(id=id, text=text, filename="aviso.txt") for text in texts]
        first.kill()
        assert second.http.get(f"/v1/documents/{tickets[0]}").status_code == 202
    finally:
        assembler.resume()
        first.start()
    for gateway in (second, first.wait_until_ready()):
        assert [gateway.result(t)["text"] for t in tickets] == list(map(embedded.translate, texts))
    file = second.http.get(f"/v1/documents/{tickets[1]}/file")
    assert file.text == embedded.translate(SOURCE)
    assert file.headers["content-disposition"].endswith("aviso.zh-Hant.txt")


@pytest.mark.skipif(bool(os.environ.get("PONTE_BOOTSTRAP")), reason="pauses the broker")
def test_nothing_is_acknowledged_until_kafka_has_it(replicas, broker):
    broker.pause()
    try:
        with pytest.raises(httpx.ReadTimeout):
            replicas[0].http.post("/v1/documents", json={"text": SOURCE}, timeout=0.7)
        assert replicas[0].http.get("/health").is_success
    finally:
        broker.resume()


def test_a_ticket_needs_its_secret(replicas):
    submission, _, secret = replicas[0].submit(text=SOURCE).rpartition("-")
    for ticket in (submission, f"{submission}-{'0' * 32}", f"99-0-{secret}", f"0-99999-{secret}"):
        assert code_of(replicas[1].http.get(f"/v1/documents/{ticket}")) == (404, "not_found")


def test_a_correction_reaches_the_workers_and_the_other_replica(replicas, embedded):
    first, second = replicas
    try:
        answer = first.http.post("/v1/corrections", json={"source": SOURCE, "target": TARGET})
        assert answer.json()["used"]
        assert first.http.get("/v1/memory").json()["entries"] == answer.json()["entries"]
        wait_for(lambda: second.translate(SOURCE)["text"] == TARGET, "the workers", 20)
        wait_for(lambda: second.http.get("/v1/memory").json()["entries"], "the replica", 20)
        [found] = second.http.post("/v1/explain", json={"text": SOURCE}).json()["sentences"]
        assert found["segment"]["target"] == TARGET
    finally:
        first.empty_memory()
    expected = embedded.translate(SOURCE)
    wait_for(lambda: second.translate(SOURCE)["text"] == expected, "the deletion", 20)
