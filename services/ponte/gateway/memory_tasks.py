"""Reading the memory, and working out changes to it, as a lane's processes run them."""

from dataclasses import replace
from typing import Any

from libtct import TCT, Node, StructureError, intervals
from ponte import learning
from ponte.errors import PonteError
from ponte.learning.sentences import sentence_pairs
from ponte.memory import Entry, example
from ponte.memory.records import Change
from ponte.messages import Document, Options
from ponte.resources import Resources
from ponte.stages.parse import parse
from ponte.stages.segment import segment
from ptzh.chinese.script import script_of

__all__ = [
    "apply",
    "check_tree",
    "correct",
    "find",
    "is_used",
    "replacement",
    "search",
    "tree",
    "with_tree",
]

_NOTE = "correction"


def search(
    resources: Resources, text: str, kind: str | None, limit: int, offset: int
) -> tuple[list[Entry], dict[str, int]]:
    return resources.memory.search(text, kind, limit, offset), resources.memory.counts()


def find(resources: Resources, id: str, shipped: bool = False) -> Entry:
    if not (entry := resources.example(id) if shipped else resources.memory.get(id)):
        raise PonteError("not_found", f"the memory has no entry {id[:40]!r}; search for it")
    return entry


def apply(resources: Resources, changes: list[Change]) -> None:
    resources.apply(changes)


def replacement(resources: Resources, id: str, new: Entry) -> list[Change]:
    old = find(resources, id)
    if new.id == id:
        return [(id, replace(new, links=old.links, tree=old.tree))]
    return [(new.id, new), (id, None)]


def correct(resources: Resources, source: str, target: str, learn: bool) -> list[Change]:
    """The pair as it came, and its sentences, since a translation looks those up one by one."""
    whole = example(source, target, _NOTE)
    sentences = sentence_pairs(whole.source, whole.target, resources.pair.translate)
    entries = {e.id: e for e in (whole, *(example(*pair, _NOTE) for pair in sentences if pair[1]))}
    learned = learning.learn([(source, target)], resources).changes if learn else []
    kept = [(id, resources.memory.get(id) or entry) for id, entry in entries.items()]
    return [*(change for change in learned if change[0] not in entries), *kept]


def is_used(resources: Resources, source: str, target: str) -> bool:
    """Whether every sentence now comes from the memory, which a glossary term can prevent."""
    options = Options(script_of(target) or "zh-Hant")
    chunks = segment(Document("correction", source, options=options, lines=True))[1]
    return all(isinstance(hit, dict) for chunk in chunks for hit in parse(chunk, resources).parses)


def tree(resources: Resources, id: str) -> dict[str, Any]:
    memory = resources.memory if resources.memory.get(id) else resources.shipped.memory
    return memory.tree(id).to_data()


def with_tree(resources: Resources, id: str, data: dict[str, Any] | None) -> Entry:
    return find(resources, id, shipped=True).with_tree(data)


def check_tree(resources: Resources, data: dict[str, Any]) -> list[str]:
    """Every broken constraint, where storing the tree would name only the first."""
    try:
        nodes = [
            Node(
                node["category"],
                intervals.from_runs(node["snode"]),
                intervals.from_runs(node["stree"]),
                intervals.from_runs(node["stc"]),
                node["invert"],
                tuple(node["children"]),
            )
            for node in data["nodes"]
        ]
    except StructureError as error:
        return [str(error)]
    return TCT(data["words"], data["target"], nodes).problems()
