"""The /v1 routes for the memory: examples and their trees, glossary terms, and patterns."""

from typing import Annotated, Any, Literal

from fastapi import APIRouter, Depends, Query, Request
from pydantic import Field

from ponte.gateway import memory_tasks
from ponte.gateway.access import require
from ponte.gateway.lanes import SHORT_CHARACTERS
from ponte.gateway.schemas import Schema, StrictRoute
from ponte.gateway.service import Service, Serving
from ponte.gateway.settings import Right
from ponte.memory.entries import DEFAULT_WEIGHT, Entry, make_entry

__all__ = ["Correction", "correct", "router"]

router = APIRouter(prefix="/v1", tags=["memory"], route_class=StrictRoute)

_MOST_NODES = 2000

Kind = Literal["example", "term", "pattern"]
Interval = Annotated[
    list[Annotated[list[int], Field(min_length=2, max_length=2)]],
    Field(max_length=200, description="Runs of [start, end], from 0, with the end left out."),
]


class Pair(Schema):
    source: str = Field(description="Portuguese.")
    target: str = Field(description="Chinese, in either script.")


class EntryBody(Pair):
    kind: Kind = Field("example", description="The terms are the glossary.")
    weight: float = Field(DEFAULT_WEIGHT, description="A pattern's, for each of its words.")
    note: str = ""

    def entry(self) -> Entry:
        return make_entry(self.kind, self.source, self.target, self.weight, self.note)


class StoredEntry(EntryBody):
    id: str = Field(description="Follows from the texts, so an edit may change it.")
    edited: bool = Field(description="Whether an example has an edited tree.")


class Entries(Schema):
    entries: list[StoredEntry]
    counts: dict[Kind, int] = Field(description="Of the whole memory.")


class Correction(Pair):
    learn: bool = Field(False, description="Also learn patterns from it, as `ponte learn` does.")


class Corrected(Schema):
    entries: list[StoredEntry]
    used: bool = Field(
        description="False if a glossary term overrules it, or its sentences cannot be paired."
    )


class TreeNode(Schema):
    category: str
    snode: Interval
    stree: Interval
    stc: Interval
    invert: bool = False
    children: list[int] = Field(default_factory=list)


class Tree(Schema):
    """A Translation Corresponding Tree. The nodes come children first."""

    words: list[str] = Field(max_length=_MOST_NODES)
    target: str
    nodes: list[TreeNode] = Field(max_length=_MOST_NODES)


class Problems(Schema):
    problems: list[str]


async def _may_write(request: Request, service: Serving) -> None:
    require(Right.write, request, service.settings)


_WRITES = [Depends(_may_write)]


@router.get("/memory", response_model=Entries)
async def search(
    service: Serving,
    q: Annotated[str, Query(max_length=500, description="Words in either language.")] = "",
    kind: Kind | None = None,
    limit: Annotated[int, Query(ge=1, le=1000)] = 20,
    offset: Annotated[int, Query(ge=0)] = 0,
) -> dict[str, Any]:
    """Entries that hold every word, shortest first; with no words, the newest."""
    entries, counts = await service.lanes.short.ask(memory_tasks.search, q, kind, limit, offset)
    return {"entries": [_shown(entry) for entry in entries], "counts": counts}


@router.post("/memory", status_code=201, dependencies=_WRITES)
async def add(body: EntryBody, service: Serving) -> StoredEntry:
    """Store an entry. A term or a pattern replaces any with the same Portuguese."""
    return await _store(body.entry(), service)


@router.get("/memory/{id}")
async def read(id: str, service: Serving) -> StoredEntry:
    """An entry, or one of the shipped examples that a segment names."""
    return _shown(await service.lanes.short.ask(memory_tasks.find, id, shipped=True))


@router.put("/memory/{id}", dependencies=_WRITES)
async def change(id: str, body: EntryBody, service: Serving) -> StoredEntry:
    """Put another entry in this one's place."""
    changes = await service.lanes.short.ask(memory_tasks.replacement, id, body.entry())
    await service.engine.store(changes)
    return _shown(next(entry for _, entry in changes if entry))


@router.delete("/memory/{id}", status_code=204, dependencies=_WRITES)
async def delete(id: str, service: Serving) -> None:
    await service.lanes.short.ask(memory_tasks.find, id)
    await service.engine.store([(id, None)])


@router.get("/memory/{id}/tree", response_model=Tree)
async def read_tree(id: str, service: Serving) -> dict[str, Any]:
    """An example's tree: the edited one, or else the one that Ponte builds."""
    return await service.lanes.short.ask(memory_tasks.tree, id)


@router.put("/memory/{id}/tree", dependencies=_WRITES)
async def edit_tree(id: str, body: Tree, service: Serving) -> StoredEntry:
    """Store an example's tree, if it is valid. A shipped example is copied to the memory."""
    entry = await service.lanes.short.ask(memory_tasks.with_tree, id, body.model_dump())
    return await _store(entry, service)


@router.delete("/memory/{id}/tree", dependencies=_WRITES)
async def rebuild_tree(id: str, service: Serving) -> StoredEntry:
    """Go back to the tree that Ponte builds."""
    return await _store(await service.lanes.short.ask(memory_tasks.with_tree, id, None), service)


@router.post("/trees/check")
async def check_tree(body: Tree, service: Serving) -> Problems:
    """Every constraint that a tree breaks. Stores nothing."""
    return Problems(
        problems=await service.lanes.short.ask(memory_tasks.check_tree, body.model_dump())
    )


@router.post("/corrections", status_code=201, dependencies=_WRITES)
async def correct(body: Correction, service: Serving) -> Corrected:
    """Store a sentence's right translation, which the next translation of it uses."""
    is_long = body.learn or len(body.source) > SHORT_CHARACTERS
    lane = service.lanes.long if is_long else service.lanes.short
    changes = await lane.ask(memory_tasks.correct, body.source, body.target, body.learn)
    await service.engine.store(changes)
    used = await lane.run(memory_tasks.is_used, body.source, body.target)
    return Corrected(entries=[_shown(entry) for _, entry in changes if entry], used=used)


async def _store(entry: Entry, service: Service) -> StoredEntry:
    await service.engine.store([(entry.id, entry)])
    return _shown(entry)


def _shown(entry: Entry) -> StoredEntry:
    fields = {name: getattr(entry, name) for name in ("id", *EntryBody.model_fields)}
    return StoredEntry(**fields, edited=entry.tree is not None)
