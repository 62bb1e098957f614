"""Cut grammar files into statements and tokens.

A statement starts in the first column and runs on over indented lines.
"""

import codecs
import os
import re
import unicodedata
from pathlib import Path
from typing import Final

from libcsg.errors import Problem

_TOKEN: Final = re.compile(
    r'"(?:[^"\\]|\\.)*"|#.*|->|→|!=|[{}\[\]();,|*?~=:<>"]|(?:(?!->|!=)[^\s{}\[\]();,|*?~=:<>"→])+'
)
_SIGNED: Final = re.compile(r"[+-]\d+(\.\d+)?")
_PHASES: Final = {"feature": 0, "flag": 0, "category": 0, "prefer": 0, "kinds": 1, "agreement": 1}
PUNCTUATION: Final = frozenset([*"{}[]();,|*?~=:<>", "->", "!=", ""])


class NotationError(Exception):
    def __init__(self, problem: Problem) -> None:
        super().__init__(str(problem))
        self.problem = problem


class Statement:
    """A statement's tokens, with a cursor. `file` is `path` as seen from the first file."""

    def __init__(self, path: str, file: str, line: int) -> None:
        self.path = path
        self.file = file
        self.place = f"{file}:{line}"
        self.tokens: list[str] = []
        self.positions: list[tuple[int, int]] = []
        self.examples: list[tuple[str, str, int]] = []
        self.cursor = 0

    def is_production(self) -> bool:
        first = self.tokens[0]
        is_shape = first in ("term", "pattern") and "{" not in self.tokens
        return "->" in self.tokens and not is_shape and first not in PUNCTUATION

    def phase(self) -> int:
        return 2 if self.is_production() else _PHASES.get(self.tokens[0], 2)

    def peek(self, ahead: int = 0) -> str:
        index = self.cursor + ahead
        return self.tokens[index] if index < len(self.tokens) else ""

    def take(self) -> str:
        token = self.peek()
        self.cursor += 1
        return token

    def accept(self, token: str) -> bool:
        found = self.peek() == token
        self.cursor += found
        return found

    def expect(self, token: str) -> None:
        found = self.take()
        if found != token:
            wanted = f"'{token}'" if token else "the end of the statement"
            raise self.error(f"expected {wanted} but found {_shown(found)}", "see the notation")

    def name(self) -> str:
        token = self.take()
        if token in PUNCTUATION or token == '"':
            remedy = "put punctuation in double quotes, and close every bracket and quote"
            raise self.error(f"expected a name or word but found {_shown(token)}", remedy)
        return token

    def names(self, until: str = "") -> list[str]:
        names = []
        while self.peek() not in PUNCTUATION and self.peek() != until:
            names.append(self.take())
        return names

    def at_number(self) -> bool:
        return _SIGNED.fullmatch(self.peek()) is not None

    def number(self) -> float:
        token = self.take()
        if not re.fullmatch(r"[+-]?\d+(\.\d+)?", token):
            raise self.error(f"expected a number but found {_shown(token)}", "write one, like 1.5")
        return float(token)

    def text(self, start: int) -> str:
        """The tokens read since `start`, spaced for a reader."""
        text = " ".join(self.tokens[start : self.cursor])
        text = re.sub(r"(?<=[\[(:~]) | (?=[\]),;*?:(])", "", text)
        return re.sub(r"(?<=\w) \[", "[", text)

    def error(self, cause: str, remedy: str, at: int = -1) -> NotationError:
        """An error at token `at`, by default the last one taken."""
        index = at if at >= 0 else max(self.cursor - 1, 0)
        line, column = self.positions[min(index, len(self.positions) - 1)]
        return NotationError(Problem(self.path, line, column, cause, remedy))

    def find(self, name: str) -> int:
        """The last token read that mentions this name, or -1."""
        mention = re.compile(rf"(?<!\w){re.escape(name)}(?!\w)")
        for index in range(min(self.cursor, len(self.tokens)) - 1, -1, -1):
            if mention.search(self.tokens[index]):
                return index
        return -1


def _shown(token: str) -> str:
    return f"'{token}'" if token else "the end of the statement"


def unquote(token: str) -> str:
    return re.sub(r"\\(.)", r"\1", token[1:-1]) if token.startswith('"') else token


def encoding_of(data: bytes) -> str:
    if data.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
        return "utf-16"
    return "utf-8-sig" if data.startswith(codecs.BOM_UTF8) else "utf-8"


def _decode(path: Path) -> str:
    data = path.read_bytes()
    return data.decode(encoding_of(data))


def read_statements(
    path: Path, text: str | None, problems: list[Problem], within: tuple[Path, ...] = ()
) -> list[Statement]:
    """The statements of `text`, or else of the file, with each `include` replaced by its own."""
    try:
        content = _decode(path) if text is None else text
    except (OSError, UnicodeError) as error:
        cause = error.strerror if isinstance(error, OSError) else "not UTF-8"
        remedy = "name a grammar file saved as UTF-8"
        problems.append(Problem(str(path), 1, 1, f"cannot read it ({cause})", remedy))
        return []
    statements = []
    within = (*within, path.resolve())
    file = Path(os.path.relpath(within[-1], within[0].parent)).as_posix()
    for statement in _cut(unicodedata.normalize("NFC", content), str(path), file, problems):
        if statement.tokens[0] != "include" or len(statement.tokens) != 2:
            statements.append(statement)
            continue
        included = path.parent / unquote(statement.tokens[1])
        if included.resolve() in within:
            problems.append(statement.error("this file includes itself", "remove it", 1).problem)
        else:
            statements += read_statements(included, None, problems, within)
    return statements


def _cut(content: str, path: str, file: str, problems: list[Problem]) -> list[Statement]:
    statements: list[Statement] = []
    for number, line in enumerate(content.splitlines(), 1):
        stripped = line.strip()
        if not stripped or stripped.startswith("#"):
            continue
        if stripped.startswith(">"):
            source, arrow, target = stripped[1:].partition("=>")
            if statements and arrow:
                statements[-1].examples.append((source.strip(), target.strip(), number))
            else:
                remedy = "write '> source => translation' under a production"
                problems.append(Problem(path, number, 1, "a misplaced example", remedy))
            continue
        if not statements or not (line[0].isspace() or line[0] == "}"):
            statements.append(Statement(path, file, number))
        statement = statements[-1]
        for match in _TOKEN.finditer(line):
            token = match.group()
            if not token.startswith("#"):
                statement.tokens.append("->" if token == "→" else token)
                statement.positions.append((number, match.start() + 1))
    return statements
