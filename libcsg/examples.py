"""Run the examples that a grammar's rules carry, and write their results back."""

from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path

from libcsg.errors import Problem
from libcsg.grammar import Example, Grammar
from libcsg.notation.statements import encoding_of
from libcsg.tree import Tree


@dataclass(frozen=True)
class Outcome:
    """What an example gave. `error` is a wrong translation; `warning` is a poor example."""

    example: Example
    translation: str
    error: Problem | None
    warning: Problem | None


def run_examples(grammar: Grammar, translate: Callable[[str], tuple[str, Tree]]) -> list[Outcome]:
    """`translate` gives a text's translation, and its tree by this grammar."""
    rules = {t.index: p.place for p in grammar.productions for t in p.targets}
    outcomes = []
    for example in grammar.examples:
        translation, tree = translate(example.source)
        place = f"{example.place.rpartition(':')[0]}:{example.line}"
        error = warning = None
        if not example.target or translation != example.target:
            wanted = f"not '{example.target}'" if example.target else "and has no target"
            cause = f"'{example.source}' gives '{translation}', {wanted}"
            error = grammar.problem(place, cause, "mend the rule, or accept it with --update")
        used = {rules.get(b.target.index) if b.target else b.word.place for b in tree.branches}
        if example.place not in used:
            cause = f"'{example.source}' does not use its rule"
            warning = grammar.problem(place, cause, "change the example, or the weights")
        elif len(tree.roots) > 1:
            cause = f"'{example.source}' parses only in {len(tree.roots)} fragments"
            warning = grammar.problem(place, cause, "change the example, or add the missing rule")
        outcomes.append(Outcome(example, translation, error, warning))
    return outcomes


def updated_files(outcomes: list[Outcome]) -> dict[Path, bytes]:
    """The files of the failed examples, with each one's translation as its target."""
    changes: dict[Path, dict[int, str]] = {}
    for outcome in outcomes:
        if outcome.error is not None:
            own = changes.setdefault(Path(outcome.error.file), {})
            own[outcome.error.line] = outcome.translation
    files = {}
    for path, translations in changes.items():
        data = path.read_bytes()
        encoding = encoding_of(data)
        lines = data.decode(encoding).splitlines(keepends=True)
        for number, translation in translations.items():
            line = lines[number - 1]
            ending = line[len(line.rstrip("\r\n")) :]
            lines[number - 1] = f"{line.partition('=>')[0]}=> {translation}".rstrip() + ending
        files[path] = "".join(lines).encode(encoding)
    return files
