"""A real `ponte serve`, on loopback."""

import contextlib
import sys

import httpx

from ponte.kafka.broker import free_port
from tests.harness.processes import Process, wait_for


class Gateway(Process):
    def __init__(self, directory, *options, **settings):
        port = free_port()
        self.url = f"http://127.0.0.1:{port}"
        self.http = httpx.Client(base_url=self.url, trust_env=False, timeout=120)
        command = [sys.executable, "-m", "ponte", "serve", "--port", port, "--jobs", 1, *options]
        super().__init__(command, directory / f"gateway-{port}.log", settings, port)

    def wait_until_ready(self):
        wait_for(self.ready, "the gateway")
        return self

    def translate(self, text, **fields):
        response = self.http.post("/v1/translate", json={"text": text, **fields})
        assert response.status_code == 200, response.text
        return response.json()

    def submit(self, **fields):
        response = self.http.post("/v1/documents", json=fields)
        assert response.status_code == 202, response.text
        return response.json()["ticket"]

    def result(self, ticket):
        response = self.http.get(f"/v1/documents/{ticket}?wait=60")
        assert response.status_code == 200, response.text
        return response.json()

    def empty_memory(self):
        for entry in self.http.get("/v1/memory?limit=1000").json()["entries"]:
            self.http.delete(f"/v1/memory/{entry['id']}").raise_for_status()


@contextlib.contextmanager
def serving(directory, *options, **settings):
    gateway = Gateway(directory, *options, **settings)
    try:
        yield gateway.wait_until_ready()
    finally:
        gateway.http.close()
        gateway.stop()


def code_of(response):
    return response.status_code, response.json()["error"]["code"]


def long_text(sentences=70):
    """Several chunks, and enough Chinese, which costs nothing, to pass every limit on length."""
    return "".join(f"Faltam {n} dias.\n\n" for n in range(sentences)) + "附件。\n\n" * 2000
