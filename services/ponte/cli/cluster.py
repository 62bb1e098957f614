"""The commands that run Ponte on Kafka."""

import os
import sys
from enum import StrEnum
from pathlib import Path
from typing import Annotated

import typer

from ponte.errors import PonteError

app = typer.Typer()
topics = typer.Typer(help="Manage the Kafka topics.", no_args_is_help=True)
dead_letters = typer.Typer(help="Inspect and resend what failed.", no_args_is_help=True)
app.add_typer(topics, name="topics")
app.add_typer(dead_letters, name="dead-letters")


class Stage(StrEnum):
    segment = "segment"
    parse = "parse"
    lookup = "lookup"
    generate = "generate"
    assemble = "assemble"


Bootstrap = Annotated[
    str, typer.Option(envvar="PONTE_BOOTSTRAP", metavar="H:P", help="Kafka's address.")
]
Partitions = Annotated[
    int,
    typer.Option(envvar="PONTE_PARTITIONS", min=1, help="Also the most workers a stage can use."),
]
BrokerPort = Annotated[
    int, typer.Option(envvar="PONTE_BROKER_PORT", min=1, max=65535, help="Kafka's port.")
]
Ids = Annotated[
    list[str] | None,
    typer.Option("--id", envvar="PONTE_ID", help="Only this document; repeatable."),
]
Code = Annotated[str | None, typer.Option(envvar="PONTE_CODE", help="Only this error code.")]
Replayed = Annotated[
    bool, typer.Option("--all", envvar="PONTE_ALL", help="Include those already replayed.")
]


@app.command()
def broker(
    port: BrokerPort = 9092,
    directory: Annotated[
        Path, typer.Option("--dir", envvar="PONTE_BROKER_DIR", help="Where Kafka keeps its data.")
    ] = Path(".ponte/kafka"),
) -> None:
    """Run a single-node Apache Kafka on loopback, in the foreground."""
    from ponte.kafka.broker import prepare_broker

    command = prepare_broker(directory, port)
    print(f"Starting Kafka at 127.0.0.1:{port}", file=sys.stderr, flush=True)
    os.execv(command[0], command)


@topics.command()
def create(
    bootstrap: Bootstrap,
    partitions: Partitions = 12,
    replication: Annotated[
        int | None,
        typer.Option(
            envvar="PONTE_REPLICATION", min=1, help="Copies; by default 3, or one for each broker."
        ),
    ] = None,
    wait: Annotated[
        float, typer.Option(envvar="PONTE_WAIT", min=0, help="Seconds to wait for the broker.")
    ] = 120,
) -> None:
    """Create the topics, waiting for the broker to be ready. Safe to repeat."""
    import asyncio

    from ponte.kafka.connection import Connection
    from ponte.kafka.topics import create_topics

    connection = Connection.from_environment(bootstrap)
    for name, new in asyncio.run(create_topics(connection, partitions, replication, wait)).items():
        print(name, "created" if new else "exists")


@app.command()
def worker(
    stage: Annotated[Stage, typer.Argument(envvar="PONTE_STAGE", show_default=False)],
    bootstrap: Bootstrap,
    metrics_port: Annotated[
        int,
        typer.Option(
            envvar="PONTE_METRICS_PORT",
            min=0,
            max=65535,
            help="Serves /metrics, /health and /ready; 0 takes a free port and logs it.",
        ),
    ] = 0,
    metrics_host: Annotated[
        str, typer.Option(envvar="PONTE_METRICS_HOST", help="The address that port listens on.")
    ] = "127.0.0.1",
) -> None:
    """Run one stage on Kafka. SIGTERM finishes the work in hand and stops."""
    from ponte.kafka.connection import Connection
    from ponte.workers.settings import Settings

    settings = Settings.from_environment(stage.value, Connection.from_environment(bootstrap))
    from ponte.workers.process import run_worker

    run_worker(settings, metrics_host, metrics_port)


@app.command()
def up(
    port: Annotated[
        int, typer.Option(envvar="PONTE_PORT", min=1, max=65535, help="The gateway's port.")
    ] = 5000,
    broker_port: BrokerPort = 9092,
    metrics_port: Annotated[
        int,
        typer.Option(
            envvar="PONTE_METRICS_PORT", min=1, max=65000, help="The first of the workers' ports."
        ),
    ] = 9400,
    directory: Annotated[
        Path, typer.Option("--dir", envvar="PONTE_DIR", help="For Kafka's data and the logs.")
    ] = Path(".ponte"),
    parse_workers: Annotated[
        int, typer.Option(envvar="PONTE_PARSE_WORKERS", min=1, max=256, help="Parse processes.")
    ] = 1,
    partitions: Partitions = 12,
) -> None:
    """Run a broker, the five stages and the gateway on this machine. Ctrl-C stops them all."""
    import asyncio

    from ponte.kafka.local import Ports, run_locally

    ports = Ports(port, broker_port, metrics_port)
    asyncio.run(run_locally(directory, ports, parse_workers, partitions))


@dead_letters.command("list")
def list_(
    bootstrap: Bootstrap,
    ids: Ids = None,
    code: Code = None,
    replayed_too: Replayed = False,
    json: Annotated[
        bool, typer.Option("--json", envvar="PONTE_JSON", help="Whole records, one a line.")
    ] = False,
) -> None:
    """Show what failed and has not been replayed: time, submission, id, stage and cause."""
    import asyncio

    import orjson

    from ponte.kafka.connection import Connection
    from ponte.kafka.dead_letters import Selection, list_letters

    async def show() -> None:
        selection = Selection(tuple(ids or ()), code, replayed_too)
        async for letter in list_letters(Connection.from_environment(bootstrap), selection):
            if json:
                print(orjson.dumps(letter).decode())
            else:
                fields = (letter.get(name) for name in ("accepted", "submission", "id", "stage"))
                _row(*fields, letter["error"]["code"], letter["error"]["message"])

    asyncio.run(show())


@dead_letters.command()
def replay(
    bootstrap: Bootstrap, ids: Ids = None, code: Code = None, replayed_too: Replayed = False
) -> None:
    """Send failed documents again, each as a new submission."""
    import asyncio

    from ponte.kafka.connection import Connection
    from ponte.kafka.dead_letters import Selection, replay_letters

    async def resend() -> None:
        connection = Connection.from_environment(bootstrap)
        selection = Selection(tuple(ids or ()), code, replayed_too)
        sent = gone = 0
        async for letter, submission in replay_letters(connection, selection):
            _row(letter.get("id"), letter["submission"], submission or "gone")
            sent, gone = sent + bool(submission), gone + (not submission)
        print(f"{sent} replayed", file=sys.stderr)
        if gone:
            raise PonteError(
                "document_gone", f"Kafka no longer holds {gone} of them; send those from the source"
            )

    asyncio.run(resend())


def _row(*fields: object) -> None:
    """An id is anyone's text: it may not break the row or drive the terminal."""
    texts = ("-" if field is None else str(field) for field in fields)
    print("\t".join("".join(c if c.isprintable() else ascii(c)[1:-1] for c in t) for t in texts))
