"""Seeded documents, and the comparison of a cluster's results with the embedded pipeline's."""

import json
import random
from collections import Counter

from ponte import wire
from ponte.errors import PonteError
from ponte.resources import Resources
from ponte.stages.assemble import assemble
from ponte.stages.generate import generate
from ponte.stages.lookup import lookup
from ponte.stages.parse import parse
from ponte.stages.segment import segment

MARK = "zanzibar"
_SUBJECTS = ("O tribunal", "A comissão", "O director dos serviços", "A empresa", "O requerente")
_VERBS = ("aprovou", "não recebeu", "deve apresentar", "publica", "pode rever")
_OBJECTS = ("o relatório anual", "a nova proposta", "os documentos em falta", "o contrato")
_ENDINGS = ("no prazo de {} dias", "nos termos do artigo {}.º", "e paga {} patacas")


def sentence(rng):
    ending = rng.choice(_ENDINGS).format(rng.randrange(2, 9999))
    return f"{rng.choice(_SUBJECTS)} {rng.choice(_VERBS)} {rng.choice(_OBJECTS)} {ending}."


def document(id, sentences, seed=None):
    rng = random.Random(id if seed is None else seed)
    ends = ("\n\n" if n % 5 == 4 else " " for n in range(sentences))
    return {"id": id, "text": "".join(sentence(rng) + end for end in ends).strip()}


def marked(id, sentences=1):
    """Its last sentence has the word that injected faults look for."""
    made = document(id, sentences - 1)
    return made | {"text": f"{made['text']} O navio chegou a {MARK}.".strip()}


def mixed(count, seed):
    """Mostly short; some long, marked up, empty, bad, or an earlier id with new text."""
    rng = random.Random(seed)
    for number in range(count):
        size = rng.choices((0, 1, 3, 10, 40, 150), (1, 45, 35, 16, 2, 1))[0]
        id = f"{seed}-{rng.randrange(number + 1) if rng.random() < 0.1 else number}"
        made = document(id, size, rng.random()) | {"metadata": {"number": number}}
        kind = rng.random()
        if kind < 0.1:
            made |= {"format": "markdown", "text": f"# {sentence(rng)}\n\n{made['text']}\n"}
        elif kind < 0.2:
            made |= {"format": "html", "text": f"<p><b>{sentence(rng)}</b> {made['text']}</p>"}
        elif kind < 0.3:
            made["target"] = "zh-Hans"
        elif kind < 0.32:
            made["format"] = "papyrus"
        yield made


def embedded(sent, resources):
    """The five stages in this process."""
    try:
        skeleton, chunks = segment(wire.read_document(json.dumps(sent).encode(), "", 1 << 30))
        done = [generate(lookup(parse(c, resources), resources), resources) for c in chunks]
        result = assemble(skeleton, done)
    except PonteError as error:
        result = wire.failure(sent["id"], "", error, sent.get("metadata"))
    return json.loads(wire.write_result(result))


def audit(documents, submissions, results):
    """Counts of lost, wrong, falsely failed and repeated, looking at every copy of every result."""
    resources = Resources(None)
    counts = Counter({"lost": 0, "wrong": 0, "falsely failed": 0, "repeated": 0})
    for sent, submission in zip(documents, submissions, strict=True):
        copies = [_outcome(copy) for copy in results.get(submission, ())]
        expected = _outcome(embedded(sent, resources))
        if not copies:
            counts["lost"] += 1
        elif expected["status"] != "failed" and any(c["status"] == "failed" for c in copies):
            counts["falsely failed"] += 1
        elif any(copy != expected for copy in copies):
            counts["wrong"] += 1
        counts["repeated"] += max(0, len(copies) - 1)
    return dict(counts)


def assert_promise_kept(feed, documents, submissions, meanwhile=lambda: None):
    """Returns the number of repeats."""
    feed.wait(submissions, meanwhile=meanwhile)
    feed.settle(meanwhile)
    counts = audit(documents, submissions, feed.results)
    repeated = counts.pop("repeated")
    assert counts == {"lost": 0, "wrong": 0, "falsely failed": 0}
    return repeated


def _outcome(result):
    return {k: result.get(k) for k in ("id", "status", "text", "segments", "metadata", "error")}
