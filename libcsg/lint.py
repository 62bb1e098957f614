"""Warnings: parts of a well-formed grammar that can never take effect."""

from collections.abc import Iterator

from libcsg.constraints import AGREE, HEAD, SHORTER, TARGET_HEAD, VALUE, Constraint
from libcsg.errors import Problem
from libcsg.features import Feature
from libcsg.grammar import Grammar, Production, Target
from libcsg.lattice import split_words


def find_warnings(grammar: Grammar) -> list[Problem]:
    """Unreachable rules, rules that can match no text, shadowed targets, and features never set."""
    checks = (_unreachable, _barren, _shadowed, _unset, _unreadable)
    found = {problem for check in checks for problem in check(grammar)}
    return sorted(found, key=lambda problem: (problem.file, problem.line, problem.cause))


def _unreachable(grammar: Grammar) -> Iterator[Problem]:
    reached = {grammar.start}
    size = 0
    while size < len(reached):
        size = len(reached)
        for production in grammar.productions:
            if production.symbol in reached:
                reached.update(production.source)
    for production in grammar.productions:
        if production.symbol not in reached:
            name, start = grammar.names[production.symbol], grammar.names[grammar.start]
            cause = f"the rule is unreachable, since nothing leads from {start} to {name}"
            yield grammar.problem(production.place, cause, f"use {name} in a rule, or remove it")


def _barren(grammar: Grammar) -> Iterator[Problem]:
    fertile = {*grammar.categories, *grammar.literals.values()}
    size = -1
    while size < len(fertile):
        size = len(fertile)
        for production in grammar.productions:
            if fertile.issuperset(production.source):
                fertile.add(production.symbol)
    for production in grammar.productions:
        if production.symbol not in fertile:
            name = grammar.names[production.symbol]
            remedy = "give it a production that ends in words"
            yield grammar.problem(production.place, f"{name} derives no text", remedy)


def _unreadable(grammar: Grammar) -> Iterator[Problem]:
    if grammar.categories:
        return  # Its tokens come from outside too.
    for production in grammar.productions:
        for name in [grammar.names[s] for s in production.source if grammar.is_literal(s)]:
            words = split_words(name[1:-1])
            if len(words) != 1:
                cause = f"{name} never matches, since it is read as {len(words)} words"
                yield grammar.problem(production.place, cause, f"write {' '.join(words)}")


def _shadowed(grammar: Grammar) -> Iterator[Problem]:
    """Targets that no expansion of their production can choose."""
    hidden: dict[tuple[str, str, str], Target] = {}
    chosen: set[tuple[str, str, str]] = set()
    for production in grammar.phrasal:
        for index, target in enumerate(production.targets):
            key = (target.place, production.text, target.text)
            for earlier in production.targets[:index]:
                if _shadows(earlier, target, production):
                    hidden[key] = earlier
                    break
            else:
                chosen.add(key)
    for key, earlier in hidden.items():
        if key not in chosen:
            cause = f"the target {key[2]} is shadowed by {earlier.text}, which is tried first"
            yield grammar.problem(key[0], cause, "add a constraint to one, or remove it")


def _shadows(earlier: Target, later: Target, production: Production) -> bool:
    known = later.hard + [test for tests in production.tests for test in tests]
    return all(any(_implies(one, other) for one in known) for other in earlier.hard)


def _implies(one: Constraint, other: Constraint) -> bool:
    if (one.kind, one.slot, one.wanted) != (other.kind, other.slot, other.wanted):
        return False
    narrow, wide = (one, other) if one.wanted else (other, one)
    if one.kind == VALUE:
        return one.word == other.word and narrow.mask & ~wide.mask == 0
    if one.kind == SHORTER:
        return narrow.mask <= wide.mask
    if one.kind in (HEAD, TARGET_HEAD):
        return set(narrow.lemmas) <= set(wide.lemmas)
    return one.text == other.text


def _unset(grammar: Grammar) -> Iterator[Problem]:
    """Features that constraints test, though every symbol has their default."""
    if grammar.categories:
        return  # A lexicon outside the grammar may set any feature.
    assigned = {a.feature.name for target in grammar.targets for a in target.assignments}
    unset = [f for name, f in grammar.features.features.items() if name not in assigned]
    for production in grammar.phrasal:
        waiting = [test for tests in production.tests for test in tests]
        waiting += [c for target in production.targets for c in target.hard + target.soft]
        while waiting:
            constraint = waiting.pop()
            waiting += [c for option in constraint.options for c in option]
            for feature in unset:
                if _reads(constraint, feature):
                    cause = f"the feature '{feature.name}' is unknown to every word and rule"
                    remedy = "set it somewhere, or remove the constraint"
                    yield grammar.problem(production.place, cause, remedy)


def _reads(constraint: Constraint, feature: Feature) -> bool:
    if constraint.kind == AGREE:
        sides = [
            (constraint.word, constraint.shift),
            (constraint.other_word, constraint.other_shift),
        ]
        return (feature.word, feature.shift) in sides
    overlap = constraint.mask & feature.full << feature.shift
    return constraint.kind == VALUE and constraint.word == feature.word and overlap != 0
