"""The clients default to public hosts, so each is given the gateway's loopback URL."""

import deep_translator
import pytest
from libretranslatepy import LibreTranslateAPI

TEXT = "O director assinou a decisão."
PAIR = {"source": "pt", "target": "zt"}


def test_libretranslatepy(guarded, embedded):
    client = LibreTranslateAPI(guarded.url, "reader-secret")
    assert client.translate(TEXT, "pt", "zt") == embedded.translate(TEXT)
    assert client.detect(TEXT) == [{"confidence": 100, "language": "pt"}]
    assert "zh" in {each["code"]: each["targets"] for each in client.languages()}["pt"]


def test_deep_translator(gateway, guarded, embedded):
    def translate(server, key):
        options = {"custom_url": server.url + "/", "api_key": key}
        return deep_translator.LibreTranslator(source="pt", target="zh", **options).translate(TEXT)

    expected = embedded.translate(TEXT, to="zh-Hans")
    assert translate(gateway, "anything") == translate(guarded, "reader-secret") == expected
    with pytest.raises(deep_translator.exceptions.AuthorizationException):
        translate(guarded, "anything")


def test_a_list_with_placeholders_as_weblate_sends_it(gateway, embedded):
    texts = ["O prazo de [X12X] dias termina hoje.", "", TEXT]
    answer = gateway.http.post("/translate", json={"q": texts, **PAIR, "source": "auto"}).json()
    assert answer["translatedText"] == [embedded.translate(text) for text in texts]
    assert "[X12X]" in answer["translatedText"][0]
    assert [each["language"] for each in answer["detectedLanguage"]] == ["pt"] * 3


def test_html_in_a_multipart_form(gateway, embedded):
    page = "<p>O prazo termina <b>hoje</b>.</p>"
    fields = {name: (None, value) for name, value in {"q": page, "format": "html", **PAIR}.items()}
    answer = gateway.http.post("/translate", files=fields).json()
    assert answer == {"translatedText": embedded.translate(page, format="html")}


def test_alternatives_are_whole_texts(gateway):
    fields = {"q": "O prazo termina hoje.\n\n第一章", "alternatives": 2, **PAIR}
    answer = gateway.http.post("/translate", data=fields).json()
    assert answer["alternatives"]
    assert answer["translatedText"] not in answer["alternatives"]
    assert all(other.endswith("\n\n第一章") for other in answer["alternatives"])


def test_detection(gateway):
    def detect(text):
        [found] = gateway.http.post("/detect", data={"q": text}).json()
        return found["language"], found["confidence"]

    assert detect("期限今日屆滿。") == ("zh-Hant", 100)
    assert detect("期限今日届满。") == ("zh-Hans", 100)
    assert detect("The weather was awful throughout the week")[1] < 30


def test_a_file_downloads_without_the_key(guarded, embedded):
    fields = {"api_key": "reader-secret", **PAIR}
    sent = guarded.http.post(
        "/translate_file", data=fields, files={"file": ("á b.md", f"# {TEXT}")}
    )
    url = sent.json()["translatedFileUrl"]
    assert url.startswith(guarded.url + "/")
    assert guarded.http.get(url).text == embedded.translate(f"# {TEXT}", format="markdown")


@pytest.mark.parametrize("name", ["a.pdf", "a.docx"])
def test_a_file_that_cannot_be_read_is_refused_at_once(gateway, name):
    sent = gateway.http.post("/translate_file", data=PAIR, files={"file": (name, b"%PDF-1.7")})
    assert sent.status_code == 400
    assert isinstance(sent.json()["error"], str)


def test_a_suggestion_is_used(gateway):
    suggestion = {"q": TEXT, "s": "局長已簽署該決定。", **PAIR}
    assert gateway.http.post("/suggest", data=suggestion).json() == {"success": True}
    answer = gateway.http.post("/translate", data={"q": TEXT, **PAIR}).json()
    assert answer == {"translatedText": "局長已簽署該決定。"}


@pytest.mark.parametrize(
    ("change", "cause"),
    [
        ({"q": None}, "missing q"),
        ({"q": [1]}, "list of strings"),
        ({"source": None}, "missing source"),
        ({"source": "en"}, "'en' is not supported"),
        ({"target": "en"}, "unknown target"),
        ({"format": ["docx"]}, "text or html"),
        ({"alternatives": -1}, "whole number"),
    ],
)
def test_errors_are_plain_messages(gateway, change, cause):
    response = gateway.http.post("/translate", json={"q": TEXT, **PAIR} | change)
    assert response.status_code == 400
    assert cause in response.json()["error"]
