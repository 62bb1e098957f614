"""Reading the memory, and working out changes to it, as a lane's processes run them."""

from dataclasses import replace
from typing import Any

from libtct import TCT, Node, StructureError, intervals
from ponte.errors import PonteError
from ponte.memory import Entry, example
from ponte.memory.records import Change
from ponte.resources import Resources

__all__ = ["apply", "check_tree", "correct", "find", "replacement", "search", "tree", "with_tree"]


def search(
    resources: Resources, text: str, kind: str | None, limit: int, offset: int
) -> tuple[list[Entry], dict[str, int]]:
    return resources.memory.search(text, kind, limit, offset), resources.memory.counts()


def find(resources: Resources, id: str) -> Entry:
    if not (entry := resources.memory.get(id)):
        raise PonteError("not_found", f"the memory has no entry {id[:40]!r}; search for it")
    return entry


def apply(resources: Resources, changes: list[Change]) -> None:
    resources.apply(changes)


def replacement(resources: Resources, id: str, new: Entry) -> list[Change]:
    old = find(resources, id)
    if new.id == id:
        return [(id, replace(new, links=old.links, tree=old.tree))]
    return [(new.id, new), (id, None)]


def correct(resources: Resources, source: str, target: str) -> list[Change]:
    entry = example(source, target, "correction")
    return [(entry.id, resources.memory.get(entry.id) or entry)]


def tree(resources: Resources, id: str) -> dict[str, Any]:
    return resources.memory.tree(id).to_data()


def with_tree(resources: Resources, id: str, data: dict[str, Any] | None) -> Entry:
    return find(resources, id).with_tree(data)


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
