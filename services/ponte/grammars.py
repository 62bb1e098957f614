"""A grammar with the means to run it: a user's file alone, or the shipped one with its lexicon."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from itertools import islice
from pathlib import Path

from libcsg import GrammarError, PatternError, Patterns, Problem, Translator, Tree, load_grammar
from libcsg.examples import Outcome, run_examples, updated_files
from libcsg.lint import find_warnings
from libcsg.notation.statements import encoding_of
from libcsg.outline import outline, steps_of
from ponte.disk import read_file, write_file
from ponte.errors import PonteError
from ponte.messages import MAX_DOCUMENT_BYTES
from ptzh.tables import DATA

_SHIPPED = DATA / "grammar" / "ptzh.csg"


def _is_shipped(path: Path | None) -> bool:
    """The shipped files include one another, so any of them stands for the whole."""
    return path is None or (path.is_file() and path.resolve().parent == _SHIPPED.resolve().parent)


class OwnWords:
    """A grammar whose productions hold its words."""

    def __init__(self, path: Path) -> None:
        self._translator = Translator(load_grammar(path))
        self.grammar = self._translator.grammar
        self.patterns = self._translator.patterns

    def derive(self, text: str) -> tuple[str, Tree]:
        return self._translator.derive(text)

    def best(self, text: str, count: int) -> Iterator[tuple[str, Tree]]:
        return islice(self._translator.translations(text), count)

    def words(self, text: str) -> list[str]:
        return self._translator.tokens(text)


class Shipped:
    """The Portuguese–Chinese grammar, run through the language pair."""

    def __init__(self) -> None:
        from ptzh.lexicon.source import LexiconError
        from ptzh.pair import load_pair

        try:
            self._pair = load_pair()
        except LexiconError as error:
            raise PonteError("bad_lexicon", str(error)) from None
        self.grammar = self._pair.grammar
        self.patterns: Patterns = self._pair.patterns()

    def derive(self, text: str) -> tuple[str, Tree]:
        return next(self.best(text, 1))

    def best(self, text: str, count: int) -> Iterator[tuple[str, Tree]]:
        analysis = self._pair.analyse(text, [self.patterns], count - 1)
        for tree in (analysis.tree, *analysis.others):
            yield self._pair.write(analysis, tree=tree).text, tree

    def words(self, text: str) -> list[str]:
        return [token.word for token in self._pair.builder.build(text)[0]]


def open_grammar(path: Path | None) -> OwnWords | Shipped:
    """Raises `GrammarError`."""
    return Shipped() if path is None or _is_shipped(path) else OwnWords(path)


def load_patterns(runner: OwnWords | Shipped, path: Path) -> None:
    try:
        data = read_file(path, MAX_DOCUMENT_BYTES)
        runner.patterns.add_lines(data.decode(encoding_of(data)), str(path))
    except UnicodeError:
        # The file may be in any two languages, so its code page cannot be guessed.
        raise PonteError("bad_encoding", f"{path}: is not UTF-8; save it as UTF-8") from None
    except PatternError as error:
        raise PonteError("bad_pattern", str(error)) from None
    except PonteError as error:
        raise PonteError(error.code, f"{path}: {error}") from None


def show(runner: OwnWords | Shipped, sentence: str, tree: Tree) -> str:
    words = runner.words(sentence)
    return outline(steps_of(tree, runner.grammar, lambda start, end: " ".join(words[start:end])))


@dataclass
class Findings:
    errors: list[Problem]
    warnings: list[Problem] = field(default_factory=list)
    rules: int = 0
    examples: int = 0
    updated: list[Outcome] = field(default_factory=list)


def check(path: Path | None, update: bool) -> Findings:
    """Read a grammar and run its examples. `update` makes each result the example's target."""
    try:
        runner = open_grammar(path)
    except GrammarError as error:
        return Findings(error.problems)
    outcomes = run_examples(runner.grammar, runner.derive)
    warnings = find_warnings(runner.grammar) + [o.warning for o in outcomes if o.warning]
    rules = len({production.place for production in runner.grammar.productions})
    findings = Findings([], warnings, rules, len(outcomes))
    if update:
        for file, data in updated_files(outcomes).items():
            write_file(file, data)
        findings.updated = [outcome for outcome in outcomes if outcome.error]
    else:
        findings.errors = [outcome.error for outcome in outcomes if outcome.error]
    return findings
