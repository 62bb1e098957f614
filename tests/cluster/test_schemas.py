"""The schemas in docs/schemas describe what the public topics really carry."""

import base64
import json
from dataclasses import fields
from pathlib import Path

import jsonschema
import pytest

from ponte import wire
from ponte.errors import PonteError
from ponte.memory import example, pattern, term, write_record
from ponte.messages import Result, Segment
from tests.harness.documents import document, mixed

SCHEMAS = Path(__file__).parents[2] / "docs" / "schemas"


def validator(topic):
    schema = json.loads((SCHEMAS / f"{topic}.json").read_text())
    jsonschema.Draft202012Validator.check_schema(schema)
    return jsonschema.Draft202012Validator(schema)


def check(topic, value):
    """Valid, with no field that the schema leaves unexplained."""
    value = {key: item for key, item in value.items() if key not in ("headers", "key", "received")}
    validator(topic).validate(value)
    assert value.keys() <= validator(topic).schema["properties"].keys()


def test_results_and_dead_letters_from_a_cluster(feed):
    data = base64.b64encode("Olá, mundo.".encode("cp1252")).decode()
    sent = [
        *mixed(12, seed=40),
        document("others", 1) | {"alternatives": 2},
        {"id": "d", "data": data},
    ]
    bad = feed.send(b"\xff", b"{}", {"id": "no-text"})
    for result in feed.wait([*feed.send(*sent), bad[2]]):
        check("translations", result)
    feed.settle()
    for submission in bad:
        check("dead-letters", feed.letters[submission][0])


def test_every_field_of_a_result_is_described():
    properties = validator("translations").schema["properties"]
    assert properties.keys() == {"version", *(field.name for field in fields(Result))}
    assert properties["segments"]["items"]["properties"].keys() == {f.name for f in fields(Segment)}


@pytest.mark.parametrize(
    "changes",
    [
        {},
        {"version": 1, "target": "ZH_cn", "format": "HTML", "unknown": 1, "metadata": [None]},
        {"engine": "rules", "glossary": {"a": "甲"}, "alternatives": 10, "segments": False},
        dict.fromkeys(("data", "format", "target", "engine", "glossary", "lines", "version")),
        {"text": None, "data": "QQ=="},
        {"text": ""},
        *({"id": value} for value in ("", None, 1, "x" * 1025)),
        *({"text": value} for value in (None, 1)),
        {"data": "QQ=="},
        {"version": 2},
        {"engine": "neural"},
        {"alternatives": 11},
        {"glossary": {"a": " "}},
        {"glossary": ["a"]},
        {"segments": "no"},
    ],
)
def test_the_schema_and_the_reader_accept_the_same_documents(changes):
    sent = {"id": "a1", "text": "Bom dia."} | changes
    try:
        read = wire.read_document(json.dumps(sent).encode(), "")
    except PonteError:
        assert not validator("documents").is_valid(sent)
    else:
        validator("documents").validate(sent)
        check("documents", json.loads(wire.write_document(read)))
        assert wire.read_document(wire.write_document(read), "") == read


@pytest.mark.parametrize(
    ("content", "fits"),
    [
        ({"text": "é" * 500}, True),
        ({"text": "é" * 501}, False),
        ({"data": base64.b64encode(bytes(1000)).decode()}, True),
        ({"data": base64.b64encode(bytes(1001)).decode()}, False),
        ({"text": "a", "metadata": "x" * 1000}, False),
        ({"text": "a", "glossary": {"a": "x" * 1000}}, False),
    ],
)
def test_the_size_limit_is_on_the_content_however_it_is_encoded(content, fits):
    record = json.dumps({"id": "a1", **content}).encode()
    if fits:
        assert wire.read_document(record, "", 1000).id == "a1"
    else:
        with pytest.raises(PonteError, match="over the limit of 1,000 bytes"):
            wire.read_document(record, "", 1000)


def test_memory_records():
    for entry in (
        example("Bom dia.", "早晨。", "nota"),
        term("edital", "告示"),
        pattern("dar *", "給 *"),
    ):
        check("memory", json.loads(write_record(entry)[1]))
