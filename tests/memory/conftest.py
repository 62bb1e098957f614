import pytest
from typer.testing import CliRunner

from ponte import Document, Options, Translator
from ponte.cli.memory import commands
from ponte.memory import Memory, example


@pytest.fixture(autouse=True)
def no_settings(monkeypatch):
    for name in ("MEMORY", "SENTENCE_CACHE"):
        monkeypatch.delenv(f"PONTE_{name}", raising=False)


@pytest.fixture
def path(tmp_path):
    return tmp_path / "office.ponte"


@pytest.fixture
def command(path):
    """Runs `ponte memory ...` on the test's file, and gives its output."""

    def run(*arguments, memory=path):
        line = [*map(str, arguments), "--memory", str(memory)]
        result = CliRunner().invoke(
            commands, line, env={"PONTE_BOOTSTRAP": None}, catch_exceptions=False
        )
        assert result.exit_code == 0, result.output
        return result.stdout

    return run


class Office:
    """A translator, and a second connection to its memory, as another process would have."""

    def __init__(self, path):
        self.memory = Memory(path, create=True)
        self.translator = Translator(path)

    def knows(self, *pairs):
        entries = [example(*pair) for pair in pairs]
        self.memory.put(entries)
        return [entry.id for entry in entries]

    def result(self, text, **options):
        return self.translator.translate_document(Document("a", text, options=Options(**options)))

    def segment(self, text, **options):
        [segment] = self.result(text, **options).segments
        return segment

    def __call__(self, text, **options):
        return self.result(text, **options).text


@pytest.fixture
def office(path):
    return Office(path)
