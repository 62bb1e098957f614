import pytest
from starlette.requests import HTTPConnection

from ponte import PonteError
from ponte.gateway.access import require, right_of
from ponte.gateway.settings import Right, Settings, read_keys
from tests.gateway.serving import code_of
from tests.harness.processes import ponte

READER = {"Authorization": "Bearer reader-secret"}
WRITER = {"X-API-Key": "writer-secret"}
PAIR = {"source": "Bom dia, vizinho.", "target": "鄰居，早晨。"}
SUGGESTION = {"q": PAIR["source"], "s": PAIR["target"], "source": "pt", "target": "zt"}


def request_with(**headers):
    raw = [(name.encode(), value.encode()) for name, value in headers.items()]
    return HTTPConnection({"type": "http", "headers": raw})


def writing_routes(gateway):
    paths = gateway.http.get("/v1/openapi.json").json()["paths"]
    routes = [
        (method, path.replace("{id}", "example-1"))
        for path in paths
        for method in paths[path]
        if method != "get" and path.startswith(("/v1/memory", "/v1/corrections"))
    ]
    assert len(routes) >= 6
    return routes


@pytest.mark.parametrize("host", ["0.0.0.0", "::", "", "ponte.example"])
def test_beyond_loopback_there_must_be_keys_or_a_decision(host):
    with pytest.raises(PonteError, match="PONTE_API_KEYS"):
        Settings(host)
    assert right_of(request_with(host="10.0.0.7"), Settings(host, keys={"k": Right.write})) == 0
    opened = Settings(host, anonymous=Right.translate)
    assert right_of(request_with(host="gateway:5000"), opened) is Right.translate


def test_a_bad_key_list_is_refused_without_showing_it(monkeypatch):
    monkeypatch.setenv("PONTE_API_KEYS", "a,\n b:write, a:translate\n")
    assert read_keys() == {"a": Right.translate, "b": Right.write}
    done = ponte("serve", "--port", 0, PONTE_API_KEYS="good,hush:admin")
    assert done.returncode == 1
    assert "entry 2" in done.stderr
    assert "hush" not in done.stderr


def test_translating_needs_a_key(guarded):
    for headers in ({}, {"Authorization": "Bearer reader"}, {"X-API-Key": "é".encode()}):
        refused = guarded.http.post("/v1/translate", json={"text": "Sim."}, headers=headers)
        assert code_of(refused) == (401, "bad_key")
    assert code_of(guarded.http.get("/v1/memory")) == (401, "bad_key")
    assert guarded.http.post("/detect", data={"q": "Sim."}).status_code == 403
    for headers in (READER, WRITER):
        assert guarded.http.post("/v1/translate", json={"text": "Sim."}, headers=headers).is_success
    for path in ("/", "/health", "/ready", "/metrics", "/languages", "/v1/openapi.json"):
        assert guarded.http.get(path).status_code == 200


def test_writing_is_a_separate_right(guarded):
    for method, path in writing_routes(guarded):
        refused = guarded.http.request(method, path, json=PAIR, headers=READER)
        assert code_of(refused) == (403, "read_only")
    assert guarded.http.post("/suggest", data=SUGGESTION, headers=READER).status_code == 403
    assert guarded.http.get("/v1/memory?q=vizinho", headers=READER).json()["entries"] == []
    assert guarded.http.post("/suggest", data=SUGGESTION | {"api_key": "writer-secret"}).is_success
    assert guarded.http.get("/v1/memory?q=vizinho", headers=READER).json()["entries"]


@pytest.mark.parametrize(
    "headers",
    [
        {"Origin": "https://other.example"},
        {"Origin": "http://127.0.0.1:1"},
        {"Origin": "null"},
        {"Sec-Fetch-Site": "same-site"},
    ],
)
def test_another_origin_cannot_write(gateway, headers):
    for method, path in writing_routes(gateway):
        refused = gateway.http.request(method, path, json=PAIR, headers=headers)
        assert code_of(refused) == (403, "cross_origin")
        assert "access-control-allow-origin" not in refused.headers
    assert gateway.http.post("/suggest", data=SUGGESTION, headers=headers).status_code == 403
    assert gateway.http.get("/v1/memory").json()["entries"] == []


def test_a_foreign_name_for_this_address_gains_nothing(gateway):
    headers = {"Host": "other.example", "Origin": "http://other.example"}
    assert code_of(gateway.http.get("/v1/memory", headers=headers)) == (403, "unknown_host")
    assert gateway.http.post("/suggest", data=SUGGESTION, headers=headers).status_code == 403


def test_the_public_url_is_an_origin_of_its_own():
    request = request_with(host="ponte.example", origin="https://ponte.example")
    with pytest.raises(PonteError, match="--public-url"):
        require(Right.write, request, Settings(anonymous=Right.write))
    assert require(Right.write, request, Settings(public_url="https://ponte.example/mt")) is None


def test_keys_and_texts_stay_out_of_logs_and_metrics(guarded):
    fields = {"q": "Segredíssimo", "source": "pt", "target": "zh", "api_key": "reader-secret"}
    assert guarded.http.post("/translate", params=fields).is_success
    assert guarded.http.get("/v1/memory?q=Segredo", headers=WRITER).is_success
    assert guarded.http.get("/Segredo").status_code == 404
    assert guarded.http.post("/v1/translate", json={"text": ["Segredo"]}, headers=READER).is_error
    seen = guarded.log.read_text() + guarded.http.get("/metrics").text
    assert guarded.metric("ponte_http_requests_total", route="/translate", status="200") >= 1
    assert {"/translate", "/v1/memory"} <= {event["route"] for event in guarded.events("request")}
    assert "Segred" not in seen
    assert "-secret" not in seen
