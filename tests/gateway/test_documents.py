import base64
import io
import json
import zipfile
from pathlib import Path

import pytest

from ponte import Document, Options, wire
from tests.gateway.serving import code_of, long_text

TEXT = "O prazo termina hoje. O director assinou o contrato."
SAMPLES = Path(__file__).parents[2] / "samples"


@pytest.mark.parametrize("text", [TEXT, long_text(), ""], ids=["short", "long", "empty"])
def test_a_result_equals_the_embedded_one(gateway, embedded, text):
    result = gateway.translate(text, id="a1", target="zh_cn", metadata={"case": [1]})
    document = Document("a1", text, options=Options("zh-Hans"), metadata={"case": [1]})
    expected = json.loads(wire.write_result(embedded.translate_document(document)))
    assert result["submission"]
    assert result | {"submission": ""} == expected


def test_a_glossary_and_alternatives(gateway):
    result = gateway.translate("O prazo termina hoje.", glossary={"prazo": "死線"}, alternatives=2)
    [segment] = result["segments"]
    assert "死線" in result["text"]
    assert 1 <= len(segment["alternatives"]) <= 2
    assert segment["target"] not in segment["alternatives"]


def test_submit_poll_and_download(gateway, embedded):
    page = "<p>O prazo termina <b>hoje</b>.</p>"
    sent = gateway.http.post("/v1/documents", json={"text": page, "filename": "C:\\x\\notícia.htm"})
    assert (sent.status_code, sent.json()["status"]) == (202, "pending")
    result = gateway.http.get(sent.headers["location"], params={"wait": 60}).json()
    assert result["text"] == embedded.translate(page, format="html")
    assert result["submission"] == sent.json()["submission"]
    file = gateway.http.get(sent.headers["location"] + "/file")
    assert file.text == result["text"]
    name = "not%C3%ADcia.zh-Hant.htm"
    assert file.headers["content-disposition"] == f"attachment; filename*=UTF-8''{name}"


def test_a_word_file_comes_back_as_one(gateway, embedded):
    original = next(SAMPLES.glob("*.docx")).read_bytes()
    sent = gateway.http.post("/v1/files", files={"file": ("a.docx", original)})
    file = gateway.http.get(sent.headers["location"] + "/file?wait=60")
    data = base64.b64encode(original).decode()
    expected = embedded.translate_document(Document("a", data=data, format="docx")).data

    def body(archive):
        return zipfile.ZipFile(io.BytesIO(archive)).read("word/document.xml")

    assert body(file.content) == body(base64.b64decode(expected)) != body(original)


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1252"])
def test_an_upload_in_any_encoding(gateway, embedded, encoding):
    text = "A decisão é pública."
    sent = gateway.http.post("/v1/files", files={"file": ("a.txt", text.encode(encoding))})
    assert gateway.result(sent.json()["ticket"])["text"] == embedded.translate(text)


def test_a_corrupt_file_fails_with_its_cause(gateway):
    fields = {"data": base64.b64encode(b"PK not a zip").decode(), "format": "docx", "metadata": 7}
    refusal = gateway.http.post("/v1/translate", json=fields)
    ticket = gateway.submit(**fields)
    result = gateway.result(ticket)
    assert (result["status"], result["metadata"]) == ("failed", 7)
    assert (refusal.status_code, refusal.json()["error"]) == (400, result["error"])
    assert gateway.http.get(f"/v1/documents/{ticket}/file").json()["error"] == result["error"]


@pytest.mark.parametrize(
    ("body", "code"),
    [
        ("{", "bad_json"),
        ("[]", "bad_json"),
        ("", "bad_json"),
        ('{"text": "\\ud800"}', "bad_json"),
        ("[" * 100_000, "bad_json"),
        ("{}", "missing_text"),
        ('{"text": 5}', "bad_field"),
        ('{"text": "a", "alternatives": 99}', "bad_field"),
        ('{"text": "a", "target": "fr"}', "unknown_target"),
        ('{"text": "a", "format": "pdf"}', "unknown_format"),
        ('{"data": "¿"}', "bad_field"),
    ],
    ids=lambda value: value[:30],
)
def test_a_bad_request_names_its_cause(gateway, body, code):
    headers = {"Content-Type": "application/json"}
    assert code_of(gateway.http.post("/v1/translate", content=body, headers=headers)) == (400, code)


def test_what_does_not_exist(gateway):
    assert code_of(gateway.http.get("/v1/documents/memory.db")) == (404, "not_found")
    assert code_of(gateway.http.get("/v1/nothing")) == (404, "not_found")
    assert code_of(gateway.http.get("/v1/translate")) == (405, "wrong_method")


def test_the_manual_lists_the_routes_that_openapi_describes(gateway):
    paths = gateway.http.get("/v1/openapi.json").json()["paths"]
    manual = (Path(__file__).parents[2] / "docs" / "http.md").read_text()
    described = {f"{method.upper()} {path}" for path in paths for method in paths[path]}
    assert "POST /v1/translate" in described
    assert [route for route in described if f"`{route}`" not in manual] == []
