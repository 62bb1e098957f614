"""Seeded random grammars, against lark's Earley parser and against brute force."""

import itertools
import random
from functools import cache

import lark
import pytest
from lark.parsers.earley_forest import SymbolNode

from libcsg import UNBOUNDED, Budget, Translator, generate, join, read_grammar

SYMBOLS = ["S", "A", "B", "C"]
WORDS = ["x", "y"]
VALUES = ["p", "q", "r"]


def random_rules(rng, optional=False):
    """(symbol, source) pairs: ambiguous, left- and right-recursive, with no unary cycle."""
    rules = {(symbol, (rng.choice(WORDS),)) for symbol in SYMBOLS}
    for _ in range(rng.randint(4, 9)):
        symbol = rng.choice(SYMBOLS)
        later = SYMBOLS[SYMBOLS.index(symbol) + 1 :]
        length = rng.choice([1, 2, 2, 2, 3, 4])
        source = [rng.choice((later if length == 1 else SYMBOLS) + WORDS) for _ in range(length)]
        if optional and length > 2:
            source[rng.randrange(length)] += "?"
        rules.add((symbol, tuple(source)))
    return sorted(rules)


def sentences(rng, count):
    return [[rng.choice(WORDS) for _ in range(rng.randint(1, 7))] for _ in range(count)]


def label(name, slot):
    bare = name.rstrip("?")
    return f"{bare}{slot}" if bare in SYMBOLS else bare


def written(source):
    return " ".join(label(n, i) + "?" * n.endswith("?") for i, n in enumerate(source))


def earley(rules):
    """An optional symbol becomes a symbol with an empty rule."""
    lines = [
        f"maybe_{n.lower()}: {n.lower() if n in SYMBOLS else repr(n)} |" for n in SYMBOLS + WORDS
    ]
    for symbol in SYMBOLS:
        options = [
            " ".join(
                f"maybe_{n[0].lower()}" if "?" in n else n.lower() if n in SYMBOLS else repr(n)
                for n in source
            )
            for own, source in rules
            if own == symbol
        ]
        lines.append(f"{symbol.lower()}: {' | '.join(options)}")
    return lark.Lark(
        "\n".join(lines).replace("'", '"'), start="s", ambiguity="forest", lexer="basic"
    )


def earley_count(parser, words):
    counts = {}

    def count(node):
        if not isinstance(node, SymbolNode):
            return 1
        if id(node) not in counts:
            counts[id(node)] = sum(count(p.left) * count(p.right) for p in node.children)
        return counts[id(node)]

    try:
        return count(parser.parse("".join(words)))
    except lark.UnexpectedInput:
        return 0


@pytest.mark.parametrize("optional", [False, True])
def test_acceptance_and_derivation_counts_agree_with_earley(optional):
    counts = []
    for seed in range(70):
        rng = random.Random(seed)
        rules = random_rules(rng, optional)
        text = "start S\n" + "\n".join(f"{s} -> {written(source)} {{[t]}}" for s, source in rules)
        translator, oracle = Translator(read_grammar(text), UNBOUNDED), earley(rules)
        for words in sentences(rng, 12):
            counts.append(translator.parse(" ".join(words), False, True).count())
            assert counts[-1] == earley_count(oracle, words), (text, words)
    assert counts.count(0) > 60
    assert sum(count > 1 for count in counts) > 60


class Weighted:
    """A random grammar with features, heads, targets and weights, and its every derivation."""

    def __init__(self, rng):
        self.rules = []
        lines = ["start S", "feature f = p q r", "prefer heads 0 terminals 0 step 0"]
        for symbol, source in random_rules(rng):
            slots = [slot for slot, name in enumerate(source) if name in SYMBOLS]
            head = rng.choice(slots) if slots else 0
            targets = [self._target(rng, source, slots) for _ in range(rng.randint(1, 3))]
            self.rules.append((symbol, source, head, targets))
            names = [label(n, i) + "*" * (i == head) for i, n in enumerate(source)]
            body = ", ".join(target["text"] for target in targets)
            lines.append(f"{symbol} -> {' '.join(names)} {{{body}}}")
        self.text = "\n".join(lines)

    def _target(self, rng, source, slots):
        order = [*rng.sample(slots, len(slots)), f"t{rng.randrange(4)}"]
        tests = [self._test(rng, source, slots) for _ in range(rng.randint(0, 2) if slots else 0)]
        hard = [test for test in tests if rng.random() < 0.5]
        soft = [(test, rng.randint(1, 8) / 4) for test in tests if test not in hard]
        sets = rng.sample(VALUES, rng.randint(1, 2)) if not slots or rng.random() < 0.3 else []
        weight = rng.randint(-8, 8) / 4
        items = " ".join(i if isinstance(i, str) else label(source[i], i) for i in order)
        conditions = [text for text, _ in hard] + [f"{t[0]} ~{cost}" for t, cost in soft]
        assigned = f"f={'+'.join(sets)}" if sets else ""
        text = f"[{items}; {', '.join(conditions)}; {assigned}] {weight:+}"
        return {"text": text, "order": order, "hard": hard, "soft": soft, "sets": sets, "w": weight}

    def _test(self, rng, source, slots):
        """A constraint's text, and its meaning over (text, weight, values, head) children."""
        one, other = rng.choice(slots), rng.choice(slots)
        name, value, word = label(source[one], one), rng.choice(VALUES), rng.choice(WORDS)
        return rng.choice(
            [
                (f"{name}.f = {value}", lambda c: value in c[one][2]),
                (f"{name}.f != {value}", lambda c: value not in c[one][2]),
                (f"{name}.f = {label(source[other], other)}.f", lambda c: c[one][2] & c[other][2]),
                (f"{name}.head = {word}", lambda c: c[one][3] == word),
            ]
        )

    def derivations(self, words):
        @cache
        def derive(name, start, end):
            if name in WORDS:
                return [("", 0, None, name)] if words[start:end] == [name] else []
            found = []
            for symbol, source, head, targets in self.rules:
                for cuts in itertools.combinations(range(start + 1, end), len(source) - 1):
                    if symbol == name:
                        spans = itertools.pairwise([start, *cuts, end])
                        parts = [derive(n, *span) for n, span in zip(source, spans, strict=True)]
                        for children in itertools.product(*parts):
                            found += self._apply(source, head, targets, children)
            return found

        return derive("S", 0, len(words))

    def _apply(self, source, head, targets, children):
        lexical = all(name in WORDS for name in source)
        if not lexical:
            ordered = sorted(targets, key=lambda target: -len(target["hard"]))
            targets = [t for t in ordered if all(test(children) for _, test in t["hard"])][:1]
        for target in targets:
            text = " ".join(i if isinstance(i, str) else children[i][0] for i in target["order"])
            weight = target["w"] + sum(child[1] for child in children)
            weight -= sum(cost for (_, test), cost in target["soft"] if not test(children))
            lemma = " ".join(source) if lexical else children[head][3]
            yield text, weight, set(target["sets"]) or children[head][2], lemma


def test_weights_and_translations_agree_with_brute_force():
    ambiguous = 0
    for seed in range(110):
        rng = random.Random(seed)
        grammar = Weighted(rng)
        translator = Translator(read_grammar(grammar.text), UNBOUNDED)
        for words in sentences(rng, 8):
            words = words[:5]
            sentence = " ".join(words)
            forest = translator.parse(sentence, False, True)
            if forest.count() > 400:
                continue
            expected = sorted((text, weight) for text, weight, *_ in grammar.derivations(words))
            trees = list(forest.trees())
            assert sorted((join(generate(t)), t.weight) for t in trees) == expected, grammar.text
            weights = sorted((weight for _, weight in expected), reverse=True)
            assert [tree.weight for tree in trees] == weights
            best = translator.parse(sentence).best()
            assert best.full == bool(expected)
            if expected:
                assert (join(generate(best)), best.weight) in expected
                assert best.weight == weights[0]
                distinct = [(text, t.weight) for text, t in translator.translations(sentence)]
                assert sorted(distinct) == sorted(dict(expected).items())
                assert distinct == sorted(distinct, key=lambda found: -found[1])
                ambiguous += len(distinct) > 1
    assert ambiguous > 60


@pytest.mark.parametrize("budget", [Budget(), Budget(beam=1, margin=0.5, reductions=3, span=3)])
def test_a_fitted_parse_keeps_every_word_whatever_the_budget(budget):
    for seed in range(60):
        rng = random.Random(seed)
        translator = Translator(read_grammar(Weighted(rng).text), budget)
        words = [rng.choice([*WORDS, *WORDS, "z"]) for _ in range(rng.randint(1, 16))]
        tree = translator.parse(" ".join(words)).best()
        leaves = [branch for branch in tree.branches if branch.target is None]
        assert [at for leaf in leaves for at in range(leaf.start, leaf.end)] == [*range(len(words))]
        assert join(generate(tree)).count("z") == words.count("z")
