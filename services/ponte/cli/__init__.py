"""The `ponte` command. Each module imports its heavy parts inside its commands, to start fast."""

import atexit
import gc
import io
import sys
from importlib import import_module
from typing import Annotated, NoReturn

import typer

from ponte.errors import PonteError

_MODULES = ("translate", "grammar", "memory", "serve", "cluster", "train")


def main() -> None:
    arguments = sys.argv[1:]
    if isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(encoding="utf-8")  # The locale's own may have no Chinese.
    # Most of what Ponte allocates is cached for good, and looking it over for cycles is waste.
    gc.set_threshold(500_000, 20, 20)
    atexit.register(gc.freeze)
    # Setting up every command would take longer than translating a page.
    app = _application(_MODULES[:1] if arguments[:1] == ["translate"] else _MODULES)
    try:
        status = app(arguments or ["--help"], prog_name="ponte", standalone_mode=False)
    except PonteError as error:
        _fail(error.message, 1)
    except typer.Abort:
        _fail("cancelled", 1)
    except typer.TyperException as error:
        context = getattr(error, "ctx", None)
        command = context.command_path if context else "ponte"
        cause = " ".join(error.format_message().split()).rstrip(".")
        if not cause:  # a group with no command has shown its help instead
            sys.exit(error.exit_code)
        _fail(f"{cause} (see `{command} --help`)", error.exit_code)
    sys.exit(status if isinstance(status, int) else 0)


def _application(modules: tuple[str, ...]) -> typer.Typer:
    app = typer.Typer(
        callback=_ponte,
        add_completion=False,
        pretty_exceptions_enable=False,
        context_settings={"help_option_names": ["--help", "-h"]},
    )
    for name in modules:
        app.add_typer(import_module(f"ponte.cli.{name}").app)
    return app


def _print_version(wanted: bool) -> None:
    if not wanted:
        return
    from importlib.machinery import EXTENSION_SUFFIXES
    from importlib.metadata import version

    from libcsg import parser

    is_compiled = parser.__file__.endswith(tuple(EXTENSION_SUFFIXES))
    print(f"ponte {version('ponte-mt')} ({'compiled' if is_compiled else 'interpreted'})")
    raise typer.Exit


def _ponte(
    version: Annotated[
        bool,
        typer.Option(
            "--version",
            callback=_print_version,
            is_eager=True,
            help="Show the version, and whether the parser is compiled.",
        ),
    ] = False,
) -> None:
    """Translate Portuguese documents into Chinese."""


def _fail(message: str, status: int) -> NoReturn:
    print(f"ponte: {message}", file=sys.stderr)
    sys.exit(status)
