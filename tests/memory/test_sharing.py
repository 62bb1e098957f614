"""The memory commands against a real cluster, and the light client."""

import json

from ponte import Document, Translator
from ponte.memory import term
from ponte.memory.light_client import LightClient
from tests.harness.processes import wait_for

FINE = "A multa é de 500 patacas.", "罰金定為500澳門元。"


def test_the_light_client_sends_only_what_the_memory_lacks(office, path):
    office.knows(FINE, ("Bom dia.", "早晨。"))
    office.memory.put([term("edital", "榜文"), term("segredo", "秘密")])
    server, sent = Translator(), []

    def remote(documents):
        sent.extend(documents)
        return server.translate_documents(documents)

    client = LightClient(path, remote, 10_000)
    known = "<p>Bom dia. A multa é de <b>70</b> patacas.</p>"
    text = client.translate(Document("a", known, format="html")).text
    assert (text, sent) == ("<p>早晨。罰金定為<b>70</b>澳門元。</p>", [])
    document = Document("b", known + "<p>Os <i>editais</i> são azuis.</p>", format="html")
    assert client.translate(document).text == office.translator.translate_document(document).text
    [request] = sent
    assert (request.text, request.options.glossary) == ("Os editais são azuis.", {"edital": "榜文"})
    assert client.translate(Document("c", "a" * 10_001)).error["code"] == "too_large"


def test_running_workers_take_an_import_and_a_deletion(new_cluster, office, path, tmp_path):
    cluster = new_cluster().start()
    address = "--bootstrap", cluster.bootstrap

    def run(*arguments, input=None):
        done = cluster.ponte(*arguments, *address, input=input)
        assert done.returncode == 0, done.stderr
        return done.stdout

    (tmp_path / "pairs.tsv").write_text("\t".join(FINE))
    assert "1 added" in run("memory", "import", tmp_path / "pairs.tsv")
    assert "0 added" in run("memory", "import", tmp_path / "pairs.tsv")
    office.knows(("Bom dia.", "早晨。"))
    text = "Bom dia. A multa é de 70 patacas."

    def translated():
        return run("translate", "--memory", path, input=text).strip()

    wait_for(lambda: translated() == "早晨。罰金定為70澳門元。", "the example to be used")
    run("memory", "delete", json.loads(run("memory", "search", "multa", "--json"))["id"])
    wait_for(lambda: "罰金定為" not in translated(), "the example to be forgotten")
