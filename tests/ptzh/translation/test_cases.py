"""Model-written sentences, each with what its translation must and must not have."""

import json
import re
from pathlib import Path

import pytest

from ponte import Translator

CASES = [
    json.loads(line) for line in (Path(__file__).parent / "cases.jsonl").open(encoding="utf-8")
]


@pytest.fixture(scope="module")
def translator():
    return Translator()


@pytest.mark.parametrize("case", CASES, ids=[case["name"] for case in CASES])
def test_case(case, translator):
    words = case.get("args", [])
    options = {name.lstrip("-"): value for name, value in zip(words[::2], words[1::2], strict=True)}
    output = translator.translate(case["input"], **options)
    assert [p for p in case.get("has", []) if not re.search(p, output, re.S)] == [], output
    assert [p for p in case.get("lacks", []) if re.search(p, output, re.S)] == [], output
    if "like" in case:
        assert translator.translate(case["like"], **options) == output
