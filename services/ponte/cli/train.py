"""`ponte train`: rebuild the shipped weights from public corpora."""

from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Annotated

import typer

from ponte.errors import PonteError

app = typer.Typer()
train = typer.Typer(help="Rebuild the shipped weights from public corpora.", no_args_is_help=True)
app.add_typer(train, name="train")

Data = Annotated[
    Path, typer.Argument(envvar="PONTE_TREEBANKS", help="The folder that holds the corpora.")
]
Output = Annotated[
    Path | None,
    typer.Option(
        "--output",
        "-o",
        envvar="PONTE_WEIGHTS_OUTPUT",
        help="A folder for the weights, in place of replacing the shipped ones.",
    ),
]


@train.command()
def tagger(data: Data, output: Output = None) -> None:
    """Train the Portuguese part-of-speech tagger on UD Bosque, and print its accuracy."""
    with _training(output) as folder:
        from ptzh.training import portuguese

        _report(portuguese.train(data, folder))


@train.command()
def chinese(data: Data, output: Output = None) -> None:
    """Train the Chinese segmenter, tagger and name recogniser, and print their scores."""
    with _training(output) as folder:
        import ptzh.training.chinese

        _report(ptzh.training.chinese.train(data, folder))


@train.command()
def weights(data: Data, output: Output = None) -> None:
    """Tune the weights of readings, registers and confidence on the `train` corpora."""
    with _training(output) as folder:
        import ptzh.training.weights

        _report(ptzh.training.weights.train(data, folder))


@contextmanager
def _training(output: Path | None) -> Iterator[Path]:
    """The folder for the weights, with the faults of training turned into one line."""
    from ptzh.maxent.model import WEIGHTS

    folder = output or WEIGHTS
    try:
        folder.mkdir(parents=True, exist_ok=True)
        yield folder
    except ModuleNotFoundError as error:
        message = f"training needs {error.name}; install it with pip install 'ponte-mt[train]'"
        raise PonteError("missing-dependency", message) from error
    except ValueError as error:
        raise PonteError("bad-treebank", str(error)) from error
    except OSError as error:
        message = f"cannot write to {folder} ({error.strerror}); name another folder with --output"
        raise PonteError("cannot-write", message) from error


def _report(scores: dict[str, float]) -> None:
    width = max(map(len, scores))
    for name, score in scores.items():
        print(f"{name:{width}}  {score:.4f}")
