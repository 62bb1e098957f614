"""The stages, as a lane's processes run them.

Whatever is large crosses the gateway's process as bytes, which cost its event loop nothing.
"""

import base64
import pickle
import re

import orjson

from ponte import wire
from ponte.errors import PonteError
from ponte.explain import explain_text
from ponte.messages import Document
from ponte.resources import Resources
from ponte.stages.assemble import assemble
from ponte.stages.segment import segment
from ponte.translator import translate_chunk
from ptzh.chinese.script import script_of
from ptzh.pair import load_pair
from ptzh.portuguese.tokens import tokenise

__all__ = ["content", "detect", "explain", "join", "split", "translate", "translate_part"]

_HAN = re.compile(r"[\u3400-\u9fff]")


def translate(resources: Resources, document: Document) -> bytes:
    skeleton, chunks = segment(document)
    return wire.write_result(assemble(skeleton, [translate_chunk(c, resources) for c in chunks]))


def split(resources: Resources, document: Document) -> tuple[bytes, list[bytes]]:
    skeleton, chunks = segment(document)
    return pickle.dumps(skeleton), [pickle.dumps(chunk) for chunk in chunks]


def translate_part(resources: Resources, chunk: bytes) -> bytes:
    return pickle.dumps(translate_chunk(pickle.loads(chunk), resources))


def join(resources: Resources, skeleton: bytes, chunks: list[bytes]) -> bytes:
    return wire.write_result(assemble(pickle.loads(skeleton), [pickle.loads(c) for c in chunks]))


def explain(resources: Resources, document: Document) -> bytes:
    found = explain_text(document.text or "", resources, document.options)
    return orjson.dumps({"sentences": [each.to_data() for each in found]})


def content(resources: Resources, result: bytes) -> bytes:
    """The translated file in a result message."""
    value = orjson.loads(result)
    if error := value.get("error"):
        raise PonteError(error["code"], error["message"])
    return base64.b64decode(value["data"]) if "data" in value else str(value["text"]).encode()


def detect(resources: Resources, texts: list[str]) -> list[tuple[str, int]]:
    """Chinese or Portuguese, and the percentage of each text's words that bear it out."""
    lexicon = load_pair().lexicon
    found: list[tuple[str, int]] = []
    for text in texts:
        words = [t.word for t in tokenise(_HAN.sub(" ", text)) if t.kind == "word"]
        known = sum(bool(lexicon.form(word).readings) for word in words)
        # A Chinese word has about two characters.
        chinese = len(_HAN.findall(text)) / 2
        language = (script_of(text) or "zh-Hant") if chinese > len(words) else "pt"
        share = (known if language == "pt" else chinese) / (len(words) + chinese or 1)
        found.append((language, round(100 * share)))
    return found
