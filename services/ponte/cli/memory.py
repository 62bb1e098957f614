"""`ponte memory`: the examples, glossary terms and learned patterns, in a file or on a cluster."""

import sys
from enum import StrEnum
from pathlib import Path
from typing import Annotated

import typer

from ponte.errors import PonteError

app = typer.Typer()
commands = typer.Typer(no_args_is_help=True)
app.add_typer(commands, name="memory", help="Manage examples, glossary terms and patterns.")


class Kind(StrEnum):
    example = "example"
    term = "term"
    pattern = "pattern"


File = Annotated[
    Path | None,
    typer.Option("--memory", metavar="PATH", envvar="PONTE_MEMORY", help="Your memory file."),
]
Bootstrap = Annotated[
    str | None,
    typer.Option(metavar="HOST:PORT", envvar="PONTE_BOOTSTRAP", help="A cluster's memory instead."),
]
Terms = Annotated[bool, typer.Option("--glossary", help="Glossary terms, instead of examples.")]
Json = Annotated[bool, typer.Option("--json", help="JSON instead of text.")]
Id = Annotated[str, typer.Argument(help="As `search` or a result's `examples` gives it.")]


@commands.command("import")
def import_(
    paths: Annotated[
        list[Path],
        typer.Argument(metavar="FILE...", help="TMX, TSV, CSV, xlsx, jsonl, sstc.", readable=False),
    ],
    memory: File = None,
    bootstrap: Bootstrap = None,
    glossary: Terms = False,
) -> None:
    """Add earlier translations. A faulty file changes nothing."""
    from ponte.memory.exchange import read_entries
    from ponte.memory.importing import linked, news
    from ponte.memory.index import Index
    from ponte.memory.location import Location
    from ponte.progress import progress_bar

    kind = "term" if glossary else "example"
    entries = [entry for path in paths for entry in read_entries(path, kind)]
    with Location(memory, bootstrap, create=True) as location:
        before = sum(location.memory.counts().values())
        changed = news(location.memory, entries)
        with progress_bar(len(changed), "Storing") as advance:
            for block in linked(changed, location.memory, advance):
                location.apply([(entry.id, entry) for entry in block])
        added = sum(location.memory.counts().values()) - before
        if memory and location.memory.counts()["example"]:
            Index(location.memory).update(quietly=True)
    updated, same = len(changed) - added, len(entries) - len(changed)
    print(f"{len(entries):,} read: {added:,} added, {updated:,} updated, {same:,} already there")


@commands.command()
def export(
    path: Annotated[
        Path | None,
        typer.Argument(metavar="[FILE]", help="By default, standard output.", readable=False),
    ] = None,
    output: Annotated[Path | None, typer.Option("--output", "-o", hidden=True)] = None,
    memory: File = None,
    bootstrap: Bootstrap = None,
    glossary: Terms = False,
    format: Annotated[
        str | None,
        typer.Option(metavar="NAME", help="tmx, tsv, csv, xlsx, sstc, or jsonl for a full backup."),
    ] = None,
) -> None:
    """Write the pairs as they came in. The file's suffix chooses the format."""
    from ponte.disk import identity, write_file
    from ponte.memory.exchange import dump_entries
    from ponte.memory.location import Location
    from ponte.progress import progress_bar

    path = path or output
    if path and memory and identity(path) == identity(memory):
        raise PonteError("bad_option", f"{path} is the memory itself; export to another file")
    format = (format or (path.suffix[1:] if path else "tsv")).lower()
    if glossary and format == "sstc":
        raise PonteError("bad_option", "terms have no trees; export them as tsv, csv or xlsx")
    kind = "term" if glossary else None if format == "jsonl" else "example"
    with Location(memory, bootstrap) as location:
        entries = location.memory.entries(kind)
        with progress_bar(len(entries), "Exporting") as advance:
            data = dump_entries(location.memory, entries, format, advance)
    if path:
        write_file(path, data)
        print(f"{len(entries):,} written to {path}", file=sys.stderr)
    else:
        sys.stdout.buffer.write(data)


@commands.command()
def search(
    words: Annotated[
        list[str] | None, typer.Argument(metavar="[WORD]...", help="In either language.")
    ] = None,
    memory: File = None,
    bootstrap: Bootstrap = None,
    kind: Annotated[Kind | None, typer.Option(help="Only these entries.")] = None,
    limit: Annotated[int, typer.Option(metavar="N", min=1, help="At most so many.")] = 20,
    as_json: Json = False,
) -> None:
    """Print the Portuguese, the Chinese and the id of entries with these words, or like them."""
    import orjson

    from ponte.memory.location import Location
    from ponte.memory.records import entry_to_data

    text, name = " ".join(words or []), kind.value if kind else None
    with Location(memory, bootstrap) as location:
        found = location.memory.search(text, name, limit)
        found = found or location.memory.nearest(text, name, limit)
    for entry in found:
        if as_json:
            print(orjson.dumps({"id": entry.id, **entry_to_data(entry)}).decode())
        else:
            cells = [" ".join(own.split()) for own in (entry.source, entry.target, entry.id)]
            print("\t".join(cells))
    if not found:
        print("Nothing found.", file=sys.stderr)


@commands.command()
def stats(memory: File = None, bootstrap: Bootstrap = None, as_json: Json = False) -> None:
    """Count the entries, and give the version that results name."""
    import orjson

    from ponte.memory.location import Location

    with Location(memory, bootstrap) as location:
        counts = {f"{kind}s": count for kind, count in location.memory.counts().items()}
        figures = {**counts, "version": location.memory.version or "none"}
    lines = [f"{name:<9}{value}" for name, value in figures.items()]
    print(orjson.dumps(figures).decode() if as_json else "\n".join(lines))


@commands.command()
def delete(
    ids: Annotated[list[str], typer.Argument(metavar="ID...", help="As `search` gives them.")],
    memory: File = None,
    bootstrap: Bootstrap = None,
) -> None:
    """Remove entries. If one is not there, none is removed."""
    from ponte.memory.location import Location

    with Location(memory, bootstrap) as location:
        for id in ids:
            if not location.memory.get(id):
                raise PonteError("not_found", f"the memory has no {id[:40]!r}; search for its id")
        location.apply([(id, None) for id in dict.fromkeys(ids)])
    print(f"{len(set(ids)):,} deleted")


@commands.command()
def tree(
    id: Id,
    memory: File = None,
    bootstrap: Bootstrap = None,
    svg: Annotated[Path | None, typer.Option(metavar="PATH", help="Draw it.")] = None,
    edited: Annotated[
        Path | None, typer.Option("--set", metavar="FILE", help="Store this edited tree.")
    ] = None,
) -> None:
    """Print an example's tree, draw it, or replace it with an edited one."""
    from libtct import StructureError, draw, read_tct, write_tct
    from ponte.disk import identity, read_file, write_file
    from ponte.formats.decoding import decode
    from ponte.memory.location import Location

    if svg and memory and identity(svg) == identity(memory):
        raise PonteError("bad_option", f"{svg} is the memory itself; draw to another file")
    with Location(memory, bootstrap) as location:
        entry = location.memory.example(id)
        if edited:
            try:
                entry = entry.with_tree(read_tct(decode(read_file(edited, 1 << 20))))
            except (PonteError, StructureError) as error:
                raise PonteError("bad_tree", f"{edited}: {error}") from None
            location.apply([(id, entry)])
        found = location.memory.tree(id)
    if svg:
        write_file(svg, draw(found).encode())
    print(write_tct(found), end="")
