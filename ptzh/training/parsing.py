"""Train the grammar's weights on Bosque, by the averaged passive-aggressive perceptron.

Each sentence is parsed twice: as it is, and with a cost on every constituent and reading that the
treebank contradicts. The weights then move from the first tree towards the second.
"""

import random
from collections import Counter
from collections.abc import Iterator
from pathlib import Path
from typing import Any

from libcsg.forest import COVER, Node
from libcsg.grammar import Production
from libcsg.lattice import Arc, Lattice, Word
from libcsg.parser import Parser
from libcsg.preferences import WIDTHS, Preference, width_class
from ptzh.pair import Pair
from ptzh.portuguese.tagger import TAGS
from ptzh.trained import rule_key, save_weights
from ptzh.training.brackets import Parsed, read_parsed, words_of_tokens, wrong_spans

_EPOCHS = 2
_LONGEST = 40
# What a fault costs when looking for the better tree, and what a break between fragments counts as.
_GUIDANCE = 2.5
_BREAK = 0.8
_LARGEST_STEP = 0.04
_SMALLEST_KEPT = 0.03

# The rule's index, the slot, then a width class, a lemma, or a lemma and its head's.
_Feature = tuple[Any, ...]


class _Case:
    """A sentence's lattice, and what the treebank says against parts of it."""

    def __init__(self, pair: Pair, parsed: Parsed) -> None:
        tokens, self.lattice = pair.builder.build(parsed.sentence.text)
        words = words_of_tokens(parsed, tokens)
        self.wrong = wrong_spans(parsed, words)
        self.misread = {
            (arc.start, arc.word)
            for arc in self.lattice.arcs
            if arc.end == arc.start + 1
            and len(words[arc.start]) == 1
            and not _fits(pair, arc.word, parsed.sentence.words[words[arc.start][0]].label)
        }

    def guided(self) -> Lattice:
        plain = self.lattice
        lattice = Lattice(plain.tokens, plain.texts, plain.keys)
        lattice.arcs = [
            Arc(a.start, a.end, a.word, a.weight - _GUIDANCE * ((a.start, a.word) in self.misread))
            for a in plain.arcs
        ]
        lattice.brackets = [[-_GUIDANCE * wrong for wrong in row] for row in self.wrong]
        return lattice

    def faults(self, root: Node) -> float:
        total = -_BREAK
        for node in _nodes(root):
            if node.symbol == COVER:
                total += _BREAK
            elif len(node.best.children) > 1:
                total += self.wrong[node.start][node.end]
            elif not node.best.children:
                total += (node.start, node.word) in self.misread
        return total


def _fits(pair: Pair, word: Word, tag: str) -> bool:
    kind = pair.grammar.names[word.symbol]
    form = pair.grammar.features.feature("form")
    if kind == "v" and form.read(word.features) == form.bits("part", False):
        kind = "part"
    indexes = pair.builder.tags.get(kind)
    return indexes is None or any(TAGS[i if i >= 0 else ~i] == tag for i in indexes)


def _nodes(root: Node) -> Iterator[Node]:
    waiting = [root]
    while waiting:
        node = waiting.pop()
        yield node
        waiting += node.best.children


class _Learner:
    def __init__(self, pair: Pair) -> None:
        self.grammar = grammar = pair.grammar
        self.parser = pair.parser
        self.guide = Parser(grammar, pair.parser.budget)
        self.guide.costs = [c + _GUIDANCE * _BREAK if c >= 0 else c for c in self.guide.costs]
        self.rules = {t.index: n for n, rule in enumerate(grammar.phrasal) for t in rule.targets}
        for rule in grammar.phrasal:
            slots = [at for at, symbol in enumerate(rule.source) if not grammar.is_literal(symbol)]
            rule.preferences = [Preference(slot, rule.head) for slot in slots]
        self.weights: dict[_Feature, float] = {}
        # Each update times the step at which it was made, from which the average follows.
        self.stamped: dict[_Feature, float] = {}
        self.steps = 0

    def features(self, root: Node) -> Counter[_Feature]:
        found: Counter[_Feature] = Counter()
        for node in _nodes(root):
            if node.best.target is not None:
                number = self.rules[node.best.target.index]
                rule, children = self.grammar.phrasal[number], node.best.children
                found[number,] += 1
                for at, preference in enumerate(rule.preferences):
                    child = children[preference.slot]
                    found[number, at, child.word.lemma] += 1
                    if len(children) > 1 and child.best.children:
                        found[number, at, width_class(child)] += 1
                    if preference.slot != rule.head:
                        found[number, at, child.word.lemma, children[rule.head].word.lemma] += 1
        return found

    def learn(self, case: _Case) -> None:
        self.steps += 1
        found = self.parser.parse(case.lattice).root
        if found is None or not case.faults(found):
            return
        cost = self.grammar.word_cost
        self.grammar.word_cost += _GUIDANCE * _BREAK
        better = self.guide.parse(case.guided()).root
        self.grammar.word_cost = cost
        if better is None or (gain := case.faults(found) - case.faults(better)) <= 0:
            return
        change = self.features(better)
        change.subtract(self.features(found))
        size = sum(count * count for count in change.values())
        behind = found.weight - (better.weight + _GUIDANCE * case.faults(better))
        if size:
            step = min(_LARGEST_STEP, max(0.0, behind + gain) / size)
            for feature, count in change.items():
                if count:
                    self._add(feature, step * count)

    def _add(self, feature: _Feature, amount: float) -> None:
        weight = self.weights[feature] = self.weights.get(feature, 0.0) + amount
        self.stamped[feature] = self.stamped.get(feature, 0.0) + amount * self.steps
        rule = self.grammar.phrasal[feature[0]]
        if len(feature) == 1:
            for target in rule.targets:
                target.weight += amount
        else:
            _set(rule.preferences[feature[1]], feature[2:], weight)

    def averaged(self) -> dict[str, Any]:
        rules = self.grammar.phrasal
        kept = [[Preference(p.slot, p.head) for p in rule.preferences] for rule in rules]
        biases = [0.0] * len(rules)
        for feature, last in self.weights.items():
            weight = round(last - self.stamped[feature] / self.steps, 2)
            if len(feature) == 1:
                biases[feature[0]] = weight
            elif abs(weight) >= _SMALLEST_KEPT:
                _set(kept[feature[0]][feature[1]], feature[2:], weight)
        return {
            rule_key(self.grammar, rule): [biases[number], _rows(rule, kept[number])]
            for number, rule in enumerate(rules)
        }


def _set(preference: Preference, key: _Feature, weight: float) -> None:
    if isinstance(key[0], int):
        preference.widths[key[0]] = weight
    elif len(key) == 1:
        preference.lemmas[key[0]] = weight
    else:
        preference.pairs.setdefault(key[0], {})[key[1]] = weight


def _rows(rule: Production, preferences: list[Preference]) -> list[list[Any]]:
    return [
        [p.slot, p.widths, p.lemmas, p.pairs]
        for p in preferences
        if p.lemmas or p.pairs or p.widths != [0.0] * WIDTHS
    ]


def _cases(pair: Pair, data: Path, part: str) -> list[_Case]:
    treebank = read_parsed(data, f"pt_bosque-ud-{part}.conllu")
    return [_Case(pair, parsed) for parsed in treebank if len(parsed.heads) <= _LONGEST]


def fault_rate(pair: Pair, data: Path) -> float:
    """Wrong constituents, wrong readings and breaks for each hundred tokens of Bosque dev."""
    cases = _cases(pair, data, "dev")
    roots = [(case, pair.parser.parse(case.lattice).root) for case in cases]
    faults = sum(case.faults(root) for case, root in roots if root is not None)
    return 100 * faults / sum(len(case.lattice.tokens) for case in cases)


def train(data: Path, output: Path) -> dict[str, float]:
    pair = Pair(None)
    before = fault_rate(pair, data)
    cases = _cases(pair, data, "train")
    learner = _Learner(pair)
    order = random.Random(1)
    for _ in range(_EPOCHS):
        order.shuffle(cases)
        for case in cases:
            learner.learn(case)
    path = output / "parse.gz"
    save_weights(learner.averaged(), path)
    return {
        "Faults in 100 tokens of Bosque dev, stated weights": before,
        "Faults in 100 tokens of Bosque dev, trained weights": fault_rate(Pair(path), data),
    }
