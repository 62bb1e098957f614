import io
import sys
from dataclasses import dataclass

import pytest

from ponte.cli import main


@dataclass
class Ran:
    code: int
    out: str
    err: str


@pytest.fixture
def ponte(tmp_path, monkeypatch, capsys):
    """The command line, in this process, so that the language pack is loaded once."""
    monkeypatch.chdir(tmp_path)
    monkeypatch.delenv("PONTE_BOOTSTRAP", raising=False)

    def run(*arguments, input=""):
        monkeypatch.setattr(sys, "argv", ["ponte", *map(str, arguments)])
        monkeypatch.setattr(sys, "stdin", io.TextIOWrapper(io.BytesIO(input.encode())))
        capsys.readouterr()
        with pytest.raises(SystemExit) as ended:
            main()
        return Ran(ended.value.code, *capsys.readouterr())

    return run
