"""Read a production: `S -> NP1 VP* NP2 {[NP1 VP NP2 ; constraints ; assignments] weight}`."""

import re
from typing import Final

from libcsg.constraints import HEAD, Constraint
from libcsg.grammar import ATTRIBUTE, EVERY_PART, LINK, TEXT, Grammar, Item, Production, Target
from libcsg.lattice import Word
from libcsg.notation.conditions import (
    ABSENT,
    ConstraintReader,
    item_assignments,
    item_constraint,
    read_bracket,
    read_items,
)
from libcsg.notation.statements import Statement, unquote

_REFERENCE: Final = re.compile(r"([^.^]+)(?:\^([1-9]\d*)(\+)?|\.(\w+))?")
# A bare word of this shape is a misspelt symbol, not text.
_SYMBOL_LIKE: Final = re.compile(r"[A-Z]{2,}[a-z]*\d*|[A-Z]\d+")
_MOST_OPTIONAL: Final = 5


class _Element:
    """A symbol of the source rule, as written."""

    def __init__(self, label: str, symbol: int) -> None:
        self.label = label
        self.symbol = symbol
        self.items: list[str] = []
        self.head = False
        self.optional = False


def read_productions(
    statement: Statement, grammar: Grammar, agreements: dict[str, list[list[list[str]]]]
) -> None:
    """Add each alternative, once for every choice among its optional symbols."""
    name = statement.name()
    results = read_bracket(statement)
    statement.expect("->")
    while True:
        start = statement.cursor
        elements = _source(statement, grammar)
        text = f"{name} -> {statement.text(start)}"
        body = statement.cursor
        for present in _expansions(statement, elements):
            statement.cursor = body
            reader = _Reader(statement, grammar, agreements, elements, present, results)
            reader.read(grammar.symbols[name], text)
        if not statement.accept("|"):
            break
    statement.expect("")


def _source(statement: Statement, grammar: Grammar) -> list[_Element]:
    elements: list[_Element] = []
    while statement.peek() != "{":
        if statement.peek() in ("", "|"):
            raise statement.error("the source rule has no target", "add one, as in {[NP VP]}")
        token = statement.name()
        items = []
        if statement.accept(":") and statement.peek() != "[":
            items.append(f"head={unquote(token)}")
            token = statement.name()
        symbol = grammar.symbols.get(token, grammar.symbols.get(token.rstrip("0123456789")))
        if symbol is None or token.startswith('"'):
            if _SYMBOL_LIKE.fullmatch(token):
                remedy = "give it a production, declare it with 'category', or quote it as a word"
                raise statement.error(f"unknown symbol '{token}'", remedy)
            symbol = grammar.literal(unquote(token))
        element = _Element(token, symbol)
        element.head = statement.accept("*")
        element.items = items + read_bracket(statement)
        element.head |= statement.accept("*")
        element.optional = statement.accept("?")
        if not grammar.is_literal(symbol) and any(other.label == token for other in elements):
            raise statement.error(f"'{token}' occurs twice", f"number them: {token}1, {token}2")
        elements.append(element)
    if all(element.optional for element in elements):
        raise statement.error("the source rule can be empty", "mark the symbol ? where it is used")
    if sum(element.head for element in elements) > 1:
        raise statement.error("the source rule has two heads", "mark one symbol with *")
    if any(element.head and element.optional for element in elements):
        raise statement.error("the head is optional", "write two productions")
    return elements


def _expansions(statement: Statement, elements: list[_Element]) -> list[list[_Element]]:
    if sum(element.optional for element in elements) > _MOST_OPTIONAL:
        raise statement.error(f"over {_MOST_OPTIONAL} optional symbols", "split the production")
    expansions: list[list[_Element]] = [[]]
    for element in elements:
        without = expansions if element.optional else []
        expansions = [[*chosen, element] for chosen in expansions] + without
    return expansions


class _Reader:
    """Reads the targets for one expansion of a source rule."""

    def __init__(
        self,
        statement: Statement,
        grammar: Grammar,
        agreements: dict[str, list[list[list[str]]]],
        elements: list[_Element],
        present: list[_Element],
        results: list[str],
    ) -> None:
        self.statement = statement
        self.grammar = grammar
        self.present = present
        self.results = results
        self.slots = {
            element.label: present.index(element) if element in present else ABSENT
            for element in elements
            if not grammar.is_literal(element.symbol)
        }
        self.literals = [i for i, e in enumerate(present) if grammar.is_literal(e.symbol)]
        marked = [slot for slot, element in enumerate(present) if element.head]
        self.head = (marked or [slot for slot in self.slots.values() if slot != ABSENT] or [0])[0]
        self.constraints = ConstraintReader(statement, self.slots, grammar.features, agreements)
        # What is written on a literal describes it: `livro:[sem:book]`.
        self.described = [item for slot in self.literals for item in present[slot].items]

    def read(self, symbol: int, text: str) -> None:
        statement, grammar = self.statement, self.grammar
        source = [element.symbol for element in self.present]
        production = Production(symbol, source, self.head, statement.place, text)
        for slot, element in enumerate(self.present):
            if slot not in self.literals:
                tests = [item_constraint(i, slot, grammar.features) for i in element.items]
                production.tests[slot] = tests
        targets = self._targets()
        weight = statement.number() if statement.at_number() else 0.0
        start = statement.cursor + 1
        shared = self.constraints.read() if statement.accept("where") else []
        production.conditions = statement.text(start)
        preferences = grammar.preferences
        for target in targets:
            target.hard += [c for c in shared if not c.soft and c.slot != ABSENT]
            target.soft += [c for c in shared if c.soft and c.slot != ABSENT]
            tests = [test for own in production.tests for test in own] + target.hard
            heads = sum(test.kind == HEAD and test.wanted for test in tests)
            target.weight += weight + preferences["heads"] * heads - preferences["step"]
            target.weight += preferences["terminals"] * len(self.literals)
            target.index = len(grammar.targets)
            grammar.targets.append(target)
        production.targets = sorted(targets, key=lambda target: -len(target.hard))
        grammar.productions.append(production)
        if not self.slots and all(i.kind == TEXT for t in targets for p in t.parts for i in p):
            self._add_words(production)
        else:
            grammar.phrasal.append(production)

    def _add_words(self, production: Production) -> None:
        """A production of words alone is a lexical entry, with a meaning for each target."""
        grammar = self.grammar
        tokens = [grammar.names[symbol][1:-1] for symbol in production.source]
        named = {
            item.partition("=")[0]: item.partition("=")[2]
            for item in self.described
            if item.startswith(("head=", "target=", "."))
        }
        lemma = named.pop("head", " ".join(tokens))
        attributes = {name.removeprefix("."): value for name, value in named.items()}
        for target in production.targets:
            features = list(grammar.features.default)
            for assignment in target.assignments:
                assignment.apply(features, [])
            parts = [" ".join(item.text for item in part) for part in target.parts]
            word = Word(production.symbol, lemma, features, parts, attributes, production.place)
            grammar.lexicon.setdefault(tokens[0], []).append((tokens, word, target.weight))

    def _targets(self) -> list[Target]:
        statement = self.statement
        statement.expect("{")
        targets = []
        if statement.accept("∅") or statement.peek() == "}":
            targets.append(self._finish(Target([[]], self.head, statement.place, "[]"), []))
        while not statement.accept("}"):
            target = self._target()
            if target is not None:
                targets.append(target)
            statement.accept(",")
        return targets

    def _target(self) -> Target | None:
        """None if a hard constraint tests a symbol that this expansion leaves out."""
        statement = self.statement
        start = statement.cursor
        statement.expect("[")
        place = f"{statement.file}:{statement.positions[start][0]}"
        parts: list[list[Item]] = [[]]
        constraints: list[Constraint] = []
        while statement.peek() not in (";", "]"):
            if statement.accept(","):
                parts.append([])
            else:
                parts[-1] += self._item(constraints)
        if statement.accept(";"):
            constraints += self.constraints.read()
        items = read_items(statement) if statement.accept(";") else []
        statement.expect("]")
        target = Target(parts, self.head, place, statement.text(start))
        target.hard = [constraint for constraint in constraints if not constraint.soft]
        target.soft = [c for c in constraints if c.soft and c.slot != ABSENT]
        if statement.at_number():
            target.weight = statement.number()
        if any(constraint.slot == ABSENT for constraint in target.hard):
            return None
        return self._finish(target, items)

    def _finish(self, target: Target, items: list[str]) -> Target:
        described = [i for i in self.described if not i.startswith(("head=", "target=", "."))]
        items = self.results + described + items
        target.assignments = item_assignments(items, self.slots, self.grammar.features)
        target.anchors = self.literals
        return target

    def _item(self, constraints: list[Constraint]) -> list[Item]:
        statement = self.statement
        token = statement.name()
        head = ""
        if statement.accept(":"):
            head, token = unquote(token), statement.name()
        statement.accept("*")
        match = _REFERENCE.fullmatch(token)
        if match is None or match[1] not in self.slots:
            label = match[1] if match else token
            if head or _SYMBOL_LIKE.fullmatch(label) or (self.slots and self._is_symbol(label)):
                remedy = (
                    f"name one of {', '.join(self.slots) or 'its symbols'}, or quote it as text"
                )
                raise statement.error(f"'{label}' is not in the source rule", remedy)
            return [Item(TEXT, unquote(token))] if token not in ("∅", '""') else []
        slot = self.slots[match[1]]
        if slot == ABSENT:
            return []
        if head:
            constraint = item_constraint(f"target={head}", slot, self.grammar.features)
            constraint.soft = True
            constraint.penalty = self.grammar.preferences["violation"]
            constraints.append(constraint)
        if match[4]:
            return [Item(ATTRIBUTE, match[4], slot)]
        if not match[2]:
            return [Item(LINK, "", slot)]
        part = int(match[2])
        return [Item(LINK, "", slot, part - 1, EVERY_PART if match[3] else part)]

    def _is_symbol(self, label: str) -> bool:
        return label[0] != '"' and label.rstrip("0123456789") in self.grammar.symbols
