"""`ponte learn`: turn corrections into patterns, and add, list or remove patterns."""

import sys
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from ponte.cli.translate import Memory as MemoryPath
from ponte.errors import PonteError

if TYPE_CHECKING:
    from ponte.learning import Lesson
    from ponte.memory import Entry
    from ponte.memory.records import Change
    from ponte.resources import Resources

# Above any that learning gives at first, so that what a person wrote wins.
_WRITTEN_WEIGHT = 4.0
_MOST_SHOWN = 5
_OUTCOMES = {
    "right": "already right",
    "lexicalised": "lexicalised and reweighted",
    "phrase": "mended by phrase patterns",
    "whole": "stored whole",
    "skipped": "skipped, as their sentences cannot be paired",
}


def learn(
    pairs: Annotated[
        Path | None, typer.Argument(metavar="[PAIRS]", help="Corrections: TMX, TSV, CSV or xlsx.")
    ] = None,
    memory: MemoryPath = None,
    bootstrap: Annotated[
        str | None,
        typer.Option(metavar="HOST:PORT", envvar="PONTE_BOOTSTRAP", help="A cluster's memory."),
    ] = None,
    add: Annotated[
        list[str] | None,
        typer.Option(metavar="PATTERN", help="Add one, such as 'dar entrada em * = 提交至 *'."),
    ] = None,
    weight: Annotated[
        float, typer.Option(metavar="N", help="For each word of an added pattern.")
    ] = _WRITTEN_WEIGHT,
    listing: Annotated[bool, typer.Option("--list", help="List what has been learned.")] = False,
    remove: Annotated[
        list[str] | None, typer.Option(metavar="ID|SOURCE", help="Remove what --list shows.")
    ] = None,
    remove_all: Annotated[
        bool, typer.Option("--remove-all", help="Remove all that --list shows.")
    ] = False,
    dry_run: Annotated[
        bool, typer.Option("--dry-run", help="List the changes, and make none.")
    ] = False,
    as_json: Annotated[bool, typer.Option("--json", help="Report as JSON.")] = False,
) -> None:
    """Turn corrections into weighted patterns in the memory."""
    from ponte.learning.shelf import Shelf
    from ponte.memory.files import read_pairs

    if sum(map(bool, (pairs, add, listing, remove, remove_all))) != 1:
        raise PonteError(
            "bad_option", "give one of PAIRS, --add, --list, --remove and --remove-all"
        )
    if not (memory or bootstrap):
        raise PonteError("no_memory", "learning needs a memory; give --memory PATH or --bootstrap")
    corrections = read_pairs(pairs) if pairs else []
    changes = _written(add or [], weight)
    with Shelf(memory, bootstrap, create=bool(pairs or add), dry_run=dry_run) as shelf:
        lesson = _learn(corrections, shelf.resources) if pairs else None
        if listing:
            _list(shelf.learned(), as_json)
            return
        gone = shelf.learned() if remove_all else [e for n in remove or [] for e in shelf.named(n)]
        changes += lesson.changes if lesson else [(entry.id, None) for entry in gone]
        shelf.apply(changes)
    if dry_run and not as_json:
        _list([entry for _, entry in changes if entry] + gone, as_json)
    _report(lesson, corrections, changes, dry_run, as_json)


def _written(lines: list[str], weight: float) -> "list[Change]":
    from libcsg.errors import PatternError
    from libcsg.short_form import Wildcard, read_pattern, split_pattern
    from ponte.memory import pattern
    from ptzh.pair import load_pair

    changes: list[Change] = []
    for line in lines:
        pair = load_pair()
        try:
            source, target = split_pattern(line)
            read = read_pattern(source, target, weight, "", pair.patterns().words)
        except PatternError as error:
            raise PonteError("bad_pattern", str(error)) from None
        for element in read.source:
            if isinstance(element, Wildcard) and element.symbol not in ("", *pair.grammar.symbols):
                cause = f"the grammar has no symbol {element.symbol}"
                raise PonteError("bad_pattern", f"{cause}; use one that 'ponte explain' shows")
        entry = pattern(source, target, weight, "written")
        changes.append((entry.id, entry))
    return changes


def _learn(corrections: list[tuple[str, str]], resources: "Resources") -> "Lesson":
    from ponte import learning
    from ponte.progress import progress_bar

    done = 0.0
    with progress_bar(1, "Learning") as advance:

        def reach(share: float) -> None:
            nonlocal done
            advance(share - done)
            done = share

        return learning.learn(corrections, resources, reach)


def _list(entries: "list[Entry]", as_json: bool) -> None:
    import orjson

    from ponte.memory.records import entry_to_data

    for entry in entries:
        if as_json:
            print(orjson.dumps({"id": entry.id, **entry_to_data(entry)}).decode())
        else:
            weight = f"{entry.weight:g}" if entry.kind == "pattern" else "-"
            text = " ".join(f"{entry.source} = {entry.target}".split())
            print(f"{entry.id}\t{weight}\t{entry.note}\t{text}")


def _report(
    lesson: "Lesson | None",
    corrections: list[tuple[str, str]],
    changes: "list[Change]",
    dry_run: bool,
    as_json: bool,
) -> None:
    import orjson

    counts = lesson.counts() if lesson else {}
    stored = sum(entry is not None for _, entry in changes)
    removed = len(changes) - stored
    if as_json:
        if lesson:
            counts |= {"pairs": len(corrections), "differing": len(lesson.differing)}
        print(orjson.dumps({**counts, "stored": stored, "removed": removed}).decode())
        return
    for name, count in counts.items():
        if count or name != "skipped":
            print(f"{count:>6}  {_OUTCOMES[name]}")
    print(f"Entries {'to be ' * dry_run}stored: {stored}; removed: {removed}")
    if lesson and lesson.differing:
        print(
            f"ponte: {len(lesson.differing)} of the pairs still come out otherwise: a later pair or"
            " a glossary term disagrees, or the sentences cannot be paired",
            file=sys.stderr,
        )
        for at, text in list(lesson.differing.items())[:_MOST_SHOWN]:
            print(f"  pair {at + 1}: {corrections[at][0][:60]} → {text[:40]}", file=sys.stderr)
