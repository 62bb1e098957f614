"""`ponte serve`."""

import os
from enum import Enum
from pathlib import Path
from typing import Annotated, Any

import typer

from ponte.messages import MAX_DOCUMENT_BYTES

app = typer.Typer()

_MOST_DEFAULT_JOBS = 4


Anonymous = Enum("Anonymous", {"none": "none", "translate": "translate", "write": "write"})


def _option(variable: str, text: str, metavar: str | None = None, **limits: Any) -> Any:
    return typer.Option(envvar=f"PONTE_{variable}", help=text, metavar=metavar, **limits)


@app.command()
def serve(
    host: Annotated[
        str, _option("HOST", "Beyond loopback, needs PONTE_API_KEYS or --anonymous.", "ADDRESS")
    ] = "127.0.0.1",
    port: Annotated[int, _option("PORT", "0 takes a free one.", "N", min=0, max=65535)] = 5000,
    bootstrap: Annotated[
        str | None, _option("BOOTSTRAP", "Be a front to the cluster on this Kafka.", "HOST:PORT")
    ] = None,
    memory: Annotated[
        Path | None, _option("MEMORY", "Your memory file, which keeps corrections.", "PATH")
    ] = None,
    anonymous: Annotated[
        Anonymous | None, _option("ANONYMOUS", "What a request without a key may do.")
    ] = None,
    public_url: Annotated[
        str | None, _option("PUBLIC_URL", "The address that users see, behind a proxy.", "URL")
    ] = None,
    jobs: Annotated[
        int | None,
        _option("JOBS", "Processes for short work, and as many for long.", "N", min=1, max=256),
    ] = None,
    max_bytes: Annotated[
        int, _option("MAX_BYTES", "The largest document to accept.", "N", min=1)
    ] = MAX_DOCUMENT_BYTES,
    max_queue: Annotated[
        int, _option("MAX_QUEUE", "Unfinished short requests, and as many long.", "N", min=1)
    ] = 64,
    request_timeout: Annotated[
        float, _option("REQUEST_TIMEOUT", "How long a request waits for the cluster.", "S", min=0.1)
    ] = 300,
) -> None:
    """Serve the HTTP API and the workbench."""
    from ponte.gateway.settings import Right, Settings, read_keys

    settings = Settings(
        host,
        port,
        bootstrap,
        memory,
        read_keys(),
        None if anonymous is None else Right[anonymous.name],
        public_url,
        jobs or (1 if bootstrap else min(os.cpu_count() or 1, _MOST_DEFAULT_JOBS)),
        max_bytes,
        max_queue,
        request_timeout,
    )
    from ponte.gateway.server import run_gateway

    run_gateway(settings)
