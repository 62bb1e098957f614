import http.server
import threading

import pytest

from ponte import Document, PonteError
from ponte.kafka.broker import free_port
from ponte.remote import translate_documents
from tests.gateway.serving import long_text
from tests.harness.processes import ponte


def test_results_come_in_order_through_a_full_queue(guarded, embedded, monkeypatch):
    monkeypatch.setenv("PONTE_API_KEY", "reader-secret")
    texts = [long_text(), *(f"Faltam {n} dias." for n in range(12))]
    documents = [Document(str(n), text) for n, text in enumerate(texts)]
    bad = [Document("corrupt", data="AAAA", format="docx"), Document("large", "a" * 400_000)]
    corrupt, large, *results = translate_documents([*bad, *documents], guarded.url)
    assert [result.text for result in results] == [embedded.translate(text) for text in texts]
    assert corrupt.error == embedded.translate_document(bad[0]).error
    assert (large.id, large.error["code"]) == ("large", "too_large")


def test_the_command(gateway, embedded):
    done = ponte("translate", "--server", gateway.url + "/", input="O prazo termina hoje.\n")
    assert done.stdout == embedded.translate("O prazo termina hoje.\n"), done.stderr


def test_each_mistake_names_its_remedy(guarded, monkeypatch):
    monkeypatch.delenv("PONTE_API_KEY", raising=False)
    for server, remedy in [
        (guarded.url, "PONTE_API_KEY"),
        (guarded.url + "/elsewhere", "not as Ponte"),
        (f"http://127.0.0.1:{free_port()}", "ponte serve"),
        ("127.0.0.1:5000", "must be a URL"),
    ]:
        with pytest.raises(PonteError, match=remedy):
            list(translate_documents([Document("a", "Sim.")], server))


def test_a_redirect_is_not_followed():
    seen = []

    class Redirecting(http.server.BaseHTTPRequestHandler):
        def do_POST(self):
            seen.append(self.path)
            self.rfile.read(int(self.headers.get("Content-Length", 0)))
            self.send_response(302)
            self.send_header("Location", "/moved")
            self.end_headers()

        do_GET = do_POST

    with http.server.HTTPServer(("127.0.0.1", 0), Redirecting) as server:
        threading.Thread(target=server.serve_forever, args=(0.01,), daemon=True).start()
        with pytest.raises(PonteError, match="302"):
            url = f"http://127.0.0.1:{server.server_port}"
            list(translate_documents([Document("a", "Sim.")], url))
        server.shutdown()
    assert seen == ["/v1/translate"]
