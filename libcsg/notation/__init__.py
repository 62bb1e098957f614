"""Read the grammar notation that docs/notation.md describes."""

from pathlib import Path

from libcsg.errors import FeatureError, GrammarError, Problem
from libcsg.grammar import Example, Grammar
from libcsg.notation.completion import complete
from libcsg.notation.declarations import declare
from libcsg.notation.productions import read_productions
from libcsg.notation.statements import NotationError, Statement, read_statements

__all__ = ["load_grammar", "read_grammar"]


def load_grammar(path: str | Path) -> Grammar:
    """Read a grammar file and those it includes. `GrammarError` lists every problem."""
    problems: list[Problem] = []
    return _build(read_statements(Path(path), None, problems), str(path), problems)


def read_grammar(text: str, name: str = "grammar") -> Grammar:
    """Read a grammar from text. `GrammarError` lists every problem."""
    problems: list[Problem] = []
    return _build(read_statements(Path(name), text, problems), name, problems)


def _build(statements: list[Statement], name: str, problems: list[Problem]) -> Grammar:
    grammar = Grammar()
    agreements: dict[str, list[list[list[str]]]] = {}
    rules = [statement for statement in statements if statement.is_production()]
    for statement in statements:
        grammar.files[statement.file] = statement.path
    for statement in rules:
        grammar.symbol(statement.tokens[0])
    # Features and categories come first, since any other statement may name them.
    for statement in sorted(statements, key=Statement.phase):
        try:
            if statement.is_production():
                read_productions(statement, grammar, agreements)
                grammar.examples += [
                    Example(source, target, statement.place, line)
                    for source, target, line in statement.examples
                ]
            else:
                declare(statement, grammar, agreements)
        except NotationError as error:
            problems.append(error.problem)
        except FeatureError as error:
            at = statement.find(error.name)
            problems.append(statement.error(str(error), error.remedy, at).problem)
    if not rules and not problems:
        problems.append(
            Problem(name, 1, 1, "no production", "write one, as in S -> NP VP {[NP VP]}")
        )
    if rules:
        problems += complete(grammar, grammar.symbols[rules[0].tokens[0]])
    if problems:
        raise GrammarError(sorted(problems, key=lambda p: (p.file, p.line, p.column)))
    return grammar
