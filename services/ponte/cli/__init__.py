"""The `ponte` command. Each module imports its heavy parts inside its commands, to start fast."""

import sys

import typer

from ponte.cli import cluster, grammar, memory, serve, train, translate
from ponte.errors import PonteError

app = typer.Typer(
    help="Translate Portuguese documents into Chinese.",
    no_args_is_help=True,
    add_completion=False,
    pretty_exceptions_enable=False,
)
for _module in (translate, grammar, memory, serve, cluster, train):
    app.add_typer(_module.app)


def main() -> None:
    try:
        app(prog_name="ponte")
    except PonteError as error:
        print(f"ponte: {error}", file=sys.stderr)
        sys.exit(1)
