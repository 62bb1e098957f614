"""`ponte grammar`, `ponte explain` and `ponte learn`."""

import sys
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from ponte.cli.learn import learn
from ponte.cli.translate import Engine, Glossary, Memory
from ponte.errors import PonteError

if TYPE_CHECKING:
    from ponte.grammars import OwnWords, Shipped

app = typer.Typer()
_grammar = typer.Typer(help="Work on any CSG file, in any languages.", no_args_is_help=True)
app.add_typer(_grammar, name="grammar")

_File = Annotated[
    Path | None, typer.Argument(metavar="[FILE]", help="By default, the shipped grammar.")
]


def _count(number: int, noun: str) -> str:
    return f"{number} {noun}{'' if number == 1 else 's'}"


def _open(path: Path | None) -> "OwnWords | Shipped":
    from libcsg import GrammarError
    from ponte.grammars import open_grammar

    try:
        return open_grammar(path)
    except GrammarError as error:
        others = len(error.problems) - 1
        more = f" ('ponte grammar check' lists {others} more)" if others else ""
        raise PonteError("bad_grammar", f"{error.problems[0]}{more}") from None


@_grammar.command()
def check(
    file: _File = None,
    update: Annotated[
        bool, typer.Option("--update", help="Make each example's result its target, in the file.")
    ] = False,
    strict: Annotated[bool, typer.Option("--strict", help="Fail on warnings too.")] = False,
) -> None:
    """Report errors and warnings, and run the rules' examples."""
    from ponte import grammars

    found = grammars.check(file, update)
    for kind, problems in (("warning", found.warnings), ("error", found.errors)):
        for p in problems:
            print(f"{p.file}:{p.line}:{p.column}: {kind}: {p.cause}; {p.remedy}")
    for outcome in found.updated:
        old = f"  (was {outcome.example.target})" if outcome.example.target else ""
        print(f"updated: {outcome.example.source} => {outcome.translation}{old}")
    counts = [(found.rules, "rule"), (found.examples, "example")] if found.rules else []
    counts += [(len(found.errors), "error"), (len(found.warnings), "warning")]
    print(", ".join(_count(*count) for count in counts))
    if found.errors or (strict and found.warnings):
        raise typer.Exit(1)


@_grammar.command()
def run(
    file: Annotated[Path, typer.Argument(metavar="FILE", help="The grammar.")],
    sentences: Annotated[
        list[str] | None,
        typer.Argument(metavar="[SENTENCE]...", help="By default, each line of standard input."),
    ] = None,
    best: Annotated[
        int | None,
        typer.Option(metavar="K", min=1, max=1000, help="The K best translations, with weights."),
    ] = None,
    tree: Annotated[bool, typer.Option("--tree", help="Show each derivation.")] = False,
    patterns: Annotated[
        Path | None, typer.Option(metavar="FILE", help="Patterns, one `source = target` a line.")
    ] = None,
) -> None:
    """Translate with a grammar file."""
    from ponte.formats.decoding import decode
    from ponte.grammars import load_patterns, show

    runner = _open(file)
    if patterns:
        load_patterns(runner, patterns)
    for sentence in sentences or decode(sys.stdin.buffer.read()).splitlines():
        results = (list(runner.best(sentence, best)) if best else []) or [runner.derive(sentence)]
        for text, derivation in results:
            print(f"{derivation.weight:.2f}\t{text}" if best else text)
            if tree and derivation.roots:
                print(show(runner, sentence, derivation))
        if results[0][1].roots and not results[0][1].full:
            print(f"ponte: no full parse of '{sentence}'; --tree shows the pieces", file=sys.stderr)


@_grammar.command()
def table(file: _File = None) -> None:
    """Print the ACTION/GOTO and CONSTRAINT-RULE tables."""
    from libcsg.listing import format_tables

    print(format_tables(_open(file).grammar))


@app.command()
def explain(
    sentence: Annotated[
        str, typer.Argument(metavar="SENTENCE", help="Portuguese; - reads it from standard input.")
    ],
    svg: Annotated[Path | None, typer.Option(metavar="PATH", help="Also draw it.")] = None,
    as_json: Annotated[
        bool, typer.Option("--json", help="Write it as JSON, a line a sentence.")
    ] = False,
    to: Annotated[
        str, typer.Option(metavar="CODE", envvar="PONTE_TO", help="zh-Hant or zh-Hans.")
    ] = "zh-Hant",
    engine: Engine = "hybrid",
    memory: Memory = None,
    glossary: Glossary = None,
) -> None:
    """Show a sentence's tree, its rules with file and line, and the examples used."""
    import orjson

    from ponte.disk import identity, write_file
    from ponte.explain import as_svg, as_text, explain_text
    from ponte.formats.decoding import decode
    from ponte.memory.files import read_glossary
    from ponte.resources import Resources
    from ponte.wire import make_options

    if svg and identity(svg) in {identity(path) for path in (memory, glossary) if path}:
        raise PonteError("overwrite", f"{svg} is an input; give --svg another path")
    options = make_options(to, engine, read_glossary(glossary) if glossary else None)
    text = decode(sys.stdin.buffer.read()) if sentence == "-" else sentence
    found = explain_text(text, Resources(memory), options)
    if svg:
        write_file(svg, as_svg(found).encode())
    if as_json:
        print("\n".join(orjson.dumps(one.to_data()).decode() for one in found))
    else:
        print("\n\n".join(map(as_text, found)))


app.command()(learn)
