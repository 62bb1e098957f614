"""`ponte translate` and `ponte evaluate`."""

from pathlib import Path
from typing import Annotated, Any

import typer

from ponte.errors import PonteError
from ponte.messages import MAX_DOCUMENT_BYTES, Document, Options

app = typer.Typer()


def _option(name: str, metavar: str | None, text: str, *aliases: str, **limits: Any) -> Any:
    variable = "PONTE_" + name.upper().replace("-", "_")
    return typer.Option(
        f"--{name}", *aliases, metavar=metavar, envvar=variable, help=text, **limits
    )


Engine = Annotated[str, _option("engine", "NAME", "hybrid, examples or rules.")]
Memory = Annotated[Path | None, _option("memory", "PATH", "Your memory file.")]
Glossary = Annotated[
    Path | None, _option("glossary", "FILE", "Terms that win over all else: TSV, CSV or xlsx.")
]
Jobs = Annotated[
    int | None, _option("jobs", "N", "Processes; by default one a core, up to 8.", min=1, max=256)
]
Bootstrap = Annotated[
    str | None, _option("bootstrap", "HOST:PORT", "Translate on a cluster, through Kafka.")
]
Server = Annotated[
    str | None, _option("server", "URL", "Translate through a gateway; its key is PONTE_API_KEY.")
]


@app.command()
def translate(
    inputs: Annotated[
        list[Path] | None,
        typer.Argument(metavar="[FILE|DIR]...", help="By default, standard input.", readable=False),
    ] = None,
    output: Annotated[
        str | None, _option("output", "PATH", "A file, or a folder for several inputs.", "-o")
    ] = None,
    to: Annotated[str, _option("to", "CODE", "zh-Hant or zh-Hans.")] = "zh-Hant",
    format: Annotated[
        str | None,
        _option("format", "NAME", "text, markdown, html, docx or xliff; by default, by file name."),
    ] = None,
    lines: Annotated[bool, _option("lines", None, "One output line for each input line.")] = False,
    as_json: Annotated[bool, _option("json", None, "Write the result message.")] = False,
    alternatives: Annotated[
        int, _option("alternatives", "N", "Other translations of each sentence, in --json.")
    ] = 0,
    engine: Engine = "hybrid",
    memory: Memory = None,
    glossary: Glossary = None,
    jobs: Jobs = None,
    bootstrap: Bootstrap = None,
    server: Server = None,
    max_bytes: Annotated[
        int, _option("max-document-bytes", "N", "The largest file to accept.", min=1)
    ] = MAX_DOCUMENT_BYTES,
) -> None:
    """Translate standard input, files or folders."""
    from ponte.backends import Backend
    from ponte.batch import Batch
    from ponte.formats import format_name

    options = _options(to, engine, glossary, alternatives)
    template = Document("", options=options, lines=lines, segments=as_json)
    backend = Backend(memory, jobs, bootstrap, max_bytes, server)
    batch = Batch(backend, template, format and format_name(format), as_json)
    batch.run(inputs or [], output, [path for path in (memory, glossary) if path])
    if batch.failures:
        raise typer.Exit(1)


@app.command()
def evaluate(
    pairs: Annotated[
        Path, typer.Argument(metavar="PAIRS", help="Sources and references: TMX, TSV, CSV or xlsx.")
    ],
    output: Annotated[
        Path | None,
        typer.Option(
            "--output", "-o", metavar="PATH", help="Write each pair's translation as TSV."
        ),
    ] = None,
    to: Annotated[
        str | None, _option("to", "CODE", "zh-Hant or zh-Hans; by default, as the references.")
    ] = None,
    as_json: Annotated[bool, _option("json", None, "Write the scores as JSON.")] = False,
    engine: Engine = "hybrid",
    memory: Memory = None,
    glossary: Glossary = None,
    jobs: Jobs = None,
    bootstrap: Bootstrap = None,
    server: Server = None,
    # Pairs are always scored line by line; this lets one set of options serve both commands.
    lines: Annotated[bool, typer.Option("--lines", hidden=True)] = False,
) -> None:
    """Score translations against references: chrF, BLEU, word coverage and full parses."""
    import orjson

    from ponte import evaluation
    from ponte.backends import Backend
    from ponte.disk import identity, write_file
    from ponte.memory.files import delimited, read_pairs

    if output and identity(output) in {identity(p) for p in (pairs, memory, glossary) if p}:
        raise PonteError("overwrite", f"{output} is an input; give --output another path")
    references = read_pairs(pairs)
    script = evaluation.script_of([chinese for _, chinese in references])
    options = _options(to or script, engine, glossary)
    if options.target != script:
        typer.echo(f"ponte: the references look like {script}, so scores will be low", err=True)
    backend = Backend(memory, jobs, bootstrap, server=server)
    scores, rows = evaluation.evaluate(references, options, backend)
    typer.echo(orjson.dumps(scores).decode() if as_json else evaluation.report(scores))
    if output:
        table = [(row.source, row.reference, row.translation) for row in rows]
        write_file(output, delimited.write([("source", "reference", "translation"), *table], "\t"))


def _options(to: str, engine: str, glossary: Path | None, alternatives: int = 0) -> Options:
    from ponte.wire import make_options

    terms = {}
    if glossary:
        from ponte.memory.files import read_glossary

        terms = read_glossary(glossary)
    return make_options(to, engine, terms, alternatives)
